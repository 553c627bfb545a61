package org.plusminus;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plusminus.platform.input.Bundled;
import org.plusminus.platform.input.Form;

/**
 * The files and sheets of a laboratory of any size, as untidy as real ones. Its analysers use makers' codes, its EQA provider
 * other names and units, and a third or more of its measurands are its own, which the catalogue does not know.
 */
final class SimulatedLaboratory {
    static final LocalDate END = LocalDate.now(ZoneOffset.UTC).withDayOfMonth(1).minusDays(1);
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("dd.MM.yyyy");
    private static final int DAYS = 240;

    /** @param apart half of the difference between its two analysers */
    record Assay(String code, String elsewhere, String unit, double low, double high, double cv, double apart) {
        boolean inHouse() {
            return code.startsWith("LC-MS");
        }
    }

    final List<Assay> assays = new ArrayList<>(List.of(
            new Assay("GLUC3", "Glucose", "mmol/L", 3.4, 16.8, 0.012, 0),
            new Assay("CREP2", "Créatinine", "µmol/L", 78, 340, 0.012, 0),
            new Assay("CHOL2", "Cholestérol total", "mmol/L", 2.9, 7.0, 0.012, 0.055),
            new Assay("K", "Potassium", "mmol/L", 3.5, 6.2, 0.006, 0),
            new Assay("HGB", "Hémoglobine", "g/dL", 6.1, 16.2, 0.006, 0)));
    private final Random random = new Random(1);

    SimulatedLaboratory(int size) {
        for (Form entry : Bundled.rows("/library/analytes.csv")) {
            String code = entry.raw("names").split("[|?@]", -1)[0];
            double low =
                    Math.sqrt(Math.max(0.01, entry.requiredNumber("usual_from")) * entry.requiredNumber("usual_to"));
            if (assays.size() < size * 2 / 3
                    && !code.isEmpty()
                    && !entry.raw("name").matches("Glucose|Creatinine|Cholesterol|Potassium|Haemoglobin|pH")
                    && assays.stream().noneMatch(one -> one.code.equalsIgnoreCase(code))) {
                assays.add(new Assay(code, entry.raw("name"), entry.raw("unit"), low, low * 1.5, 0.008, 0));
            }
        }
        while (assays.size() < size) {
            String name = "LC-MS compound " + assays.size();
            assays.add(new Assay(name, name, "µg/L", 20 + assays.size(), 400, 0.03, 0));
        }
    }

    /** Two levels. One glucose of 3.41 is typed as 34.1, and one creatinine of 78 as 780. */
    String iqc() {
        StringBuilder export =
                new StringBuilder("QC export\r\n\r\nDate;Time;Test;Level;Lot;Instrument;Reagent lot;Result;Unit\r\n");
        for (int ago = DAYS - 1; ago >= 0; ago--) {
            for (int i = 0; i < assays.size(); i++) {
                for (int run = 0; run < (i < 3 ? 4 : ago % 6 == 0 ? 2 : 0); run++) {
                    export.append(result(assays.get(i), ago, run));
                }
            }
        }
        return export.toString();
    }

    private String result(Assay assay, int ago, int run) {
        double value = (run % 2 == 0 ? assay.low : assay.high)
                * (1 + (run < 2 ? 1 : -1) * assay.apart + assay.cv * random.nextGaussian());
        double typed =
                ago == 60 && run == 0 ? Map.of("GLUC3", 34.1, "CREP2", 780.0).getOrDefault(assay.code, value) : value;
        return String.format(
                Locale.GERMANY,
                "%s;07:3%d;%s;%d;%s;Analyser %s;R%d;%s;%s\r\n",
                DAY.format(END.minusDays(ago)),
                run,
                ago % 7 == 0 ? assay.code + " " : assay.code,
                run % 2 + 1,
                ago < 100 ? "4712" : "4711",
                run < 2 ? "A" : "B",
                9 - ago / 70,
                figure(typed),
                ago % 5 == 0 ? assay.unit.replace("/dL", "/dl") : assay.unit);
    }

    private static String figure(double value) {
        return new BigDecimal(value, new MathContext(4))
                .stripTrailingZeros()
                .toPlainString()
                .replace('.', ',');
    }

    /** With haemoglobin in g/L, and an analyte that the laboratory does not measure. The laboratory's own are under its own names. */
    String eqa() {
        StringBuilder export =
                new StringBuilder("Date;Analyte;Sample;Unit;Result;Assigned value;Standard uncertainty\n");
        for (int round = 0; round < 6; round++) {
            for (Assay assay : assays) {
                double target = "HGB".equals(assay.code) ? 10 * assay.low : assay.low;
                export.append(String.join(
                                ";",
                                END.minusMonths(round).toString(),
                                assay.inHouse() ? assay.code : assay.elsewhere,
                                "S" + round,
                                "HGB".equals(assay.code) ? "g/L" : assay.unit,
                                figure(target * (round % 2 == 0 ? 1.004 : 0.996)),
                                figure(target),
                                figure(target / 500)))
                        .append('\n');
            }
            export.append(END.minusMonths(round))
                    .append(";Homocystine urinaire;S")
                    .append(round)
                    .append(";µmol/L;12,4;12,1;0,2\n");
        }
        return export.toString();
    }

    /** Its own limits, for all that no source may know. */
    String limits() {
        return "Test\tTEa %\tSource\tComment\n"
                + assays.stream()
                        .skip(5)
                        .map(one -> one.code + "\t±" + (one.inHouse() ? 30 : 10) + "%\tQuality manual, annex 4\tagreed")
                        .collect(Collectors.joining("\n"));
    }

    /** All but the last three measurands are shared out among so many calibrators. Each sheet has an analyte too many. */
    String calibrator(int number, int of) {
        return "Calibrator:\tMulti Cal " + (number + 1) + "\nManufacturer:\tSimulated maker\nLot: 70" + number
                + "\n\nAnalyte\tCalibrator value\tUnit\tU % (k=2)\tTraceable to\n"
                + IntStream.range(0, assays.size() - 3)
                        .filter(i -> i % of == number)
                        .mapToObj(assays::get)
                        .map(one -> String.join(
                                "\t",
                                "GLUC3".equals(one.code) ? "Glucose" : one.code,
                                String.format(Locale.ROOT, "%.4f", one.low),
                                one.unit,
                                "0.9",
                                "Simulated RM " + (number + 1)))
                        .collect(Collectors.joining("\n"))
                + "\nZirconium\t4.1\tmg/L\t2.0\t";
    }

    String details() {
        return "Measurand\tSection\tMeasurement procedure\n"
                + assays.stream()
                        .filter(Assay::inHouse)
                        .map(one -> one.code + "\tToxicology\tIn-house LC-MS/MS")
                        .collect(Collectors.joining("\n"));
    }
}

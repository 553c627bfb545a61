package org.plusminus.benchmark;

import java.io.BufferedWriter;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The simulated records of a laboratory network: 300 measurands, each with three levels on two analysers. A control lot
 * lasts a year, a calibrator lot half a year and a reagent lot a quarter, each measurand's from a day of its own.
 *
 * @param years back from today
 * @param results IQC results in all
 */
record Network(LocalDate today, int years, int results) {

    static final int MEASURANDS = 300;
    static final int FILE_ROWS = 1_000_000;
    private static final int SERIES = MEASURANDS * 3 * 2;
    private static final int SECTIONS = 10;
    private static final DateTimeFormatter SECOND = DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss");

    static String name(int measurand) {
        return "Analyte %03d".formatted(measurand + 1);
    }

    private static double mean(int measurand, int level) {
        return (2 + measurand % 97) * Math.pow(3, level);
    }

    private static double cv(int measurand) {
        return 0.01 + measurand % 7 * 0.005;
    }

    int files() {
        return results / FILE_ROWS;
    }

    LocalDate start() {
        return today.plusDays(1).minusYears(years);
    }

    /** A million results in the order of time, as middleware exports them. A part below zero lies before the start. */
    void writeResults(int part, Path file) throws IOException {
        Random random = new Random(part);
        double secondsApart = 86_400.0 * ChronoUnit.DAYS.between(start(), today.plusDays(1)) / results;
        try (BufferedWriter out = Files.newBufferedWriter(file)) {
            out.write("time,measurand,level,control_lot,analyser,calibrator_lot,reagent_lot,value,unit\n");
            for (long row = (long) part * FILE_ROWS; row < (part + 1L) * FILE_ROWS; row++) {
                LocalDateTime time = start().atStartOfDay().plusSeconds((long) (row * secondsApart));
                int series = Math.floorMod(row, SERIES);
                int measurand = series / 3 % MEASURANDS;
                long day = time.toLocalDate().toEpochDay() + measurand;
                double value = mean(measurand, series % 3) * (1 + cv(measurand) * random.nextGaussian());
                out.write(String.join(
                        ",",
                        SECOND.format(time),
                        name(measurand),
                        Integer.toString(series % 3 + 1),
                        "C" + day / 364,
                        series < SERIES / 2 ? "Analyser A" : "Analyser B",
                        "K" + (day + 30) / 182,
                        "R" + (day + 60) / 91,
                        BigDecimal.valueOf(Math.round(100 * value), 2).toPlainString(),
                        "mmol/L\n"));
            }
        }
    }

    /** The other records, by the kind of their import. One measurand in seven fails. */
    Map<String, String> others() {
        Random random = new Random(years);
        StringBuilder measurands = new StringBuilder("measurand,unit,section\n");
        StringBuilder limits = new StringBuilder("measurand,kind,percent,source\n");
        StringBuilder eqa =
                new StringBuilder("measurand,date,scheme,sample,analyser,value,assigned_value,peer_sd,peer_count\n");
        StringBuilder calibrators = new StringBuilder(
                "measurand,lot,in_use_from,in_use_to,assigned_value,expanded_uncertainty_percent,k\n");
        for (int measurand = 0; measurand < MEASURANDS; measurand++) {
            String name = name(measurand);
            measurands.append(line(name, "mmol/L", "Section " + (measurand % SECTIONS + 1)));
            limits.append(line(name, "total-error", 7.5, "Simulated"));
            for (int round = 0; round < 12 * years; round++) {
                double target = mean(measurand, round % 3);
                for (String analyser : List.of("Analyser A", "Analyser B")) {
                    double value = Math.round(100 * target * (1 + cv(measurand) * random.nextGaussian())) / 100.0;
                    eqa.append(line(
                            name,
                            today.minusMonths(round),
                            "Simulated scheme",
                            "S" + round,
                            analyser,
                            value,
                            target,
                            target / 25,
                            40));
                }
            }
            int shift = measurand + 30;
            for (long lot = (start().toEpochDay() + shift) / 182; lot <= (today.toEpochDay() + shift) / 182; lot++) {
                LocalDate from = LocalDate.ofEpochDay(182 * lot - shift);
                calibrators.append(line(name, "K" + lot, from, from.plusDays(181), mean(measurand, 0), 1.2, 2));
            }
        }
        Map<String, String> files = new LinkedHashMap<>();
        files.put("measurands", measurands.toString());
        files.put("specifications", limits.toString());
        files.put("eqa", eqa.toString());
        files.put("calibrators", calibrators.toString());
        return files;
    }

    private static String line(Object... cells) {
        return Stream.of(cells).map(Object::toString).collect(Collectors.joining(",", "", "\n"));
    }
}

package org.plusminus.imports;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plusminus.imports.options.ImportKind;

class TablesTest {
    private static final String[] FIELDS = {"time", "measurand", "level", "unit", "value"};

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Date;Analyte;QC level;Units;Result", "DATUM;Messgröße;Kontrollniveau;Einheit;Messwert",
                        "Date;Paramètre;Niveau;Unite;RESULTAT",
                "Fecha;Analito;Nivel;Unidad;Resultado", "Data;Exame;Nível;Unidade;Valor",
                        "Data;Analita;Livello;Unità di misura;Risultato",
                "datum;Bepaling;Niveau;Eenheid; Uitslag "
            })
    void headersInSevenLanguages(String header) {
        assertThat(Sample.of(header + "\n2025-01-13;Glucose;1;mmol/L;5,1").read(FIELDS))
                .containsExactly("2025-01-13|Glucose|1|mmol/L|5.1");
    }

    @Test
    void titlesBlankRowsRepeatedHeadersAndTotalsAreNoData() {
        Sample file = Sample.of("""
                QC report
                Test:;Glucose
                Date:;2025-02-01

                Date;Test;Level;Result (mmol/L)
                2025-01-13;Glucose;1;5,1
                ;;;
                QC report
                Date;Test;Level;Result (mmol/L)
                2025-01-14;Glucose;1;5,3
                Mean;;;5,2
                Total (n = 2);;;2046.4
                Page 1 of 1
                """);

        assertThat(file.read(FIELDS))
                .containsExactly("2025-01-13|Glucose|1|mmol/L|5.1", "2025-01-14|Glucose|1|mmol/L|5.3");
    }

    @Test
    void aFirstRowOfDataIsData() {
        Sample file = Sample.of("7,2025-01-13 07:30,Glucose,Control,5.1\n8,2025-01-14 07:30,Glucose,Control,5.3");

        assertThat(file.refusal().message()).contains("no header", "column.time");
        assertThat(file.with("column.time=2&column.measurand=3&column.value=5").read("time", "value"))
                .containsExactly("2025-01-13 07:30|5.1", "2025-01-14 07:30|5.3");
    }

    @Test
    void aHeaderSplitOverTwoRows() {
        Sample file = Sample.of("Date,Test,Control,Reagent,Result\n,,lot,lot,mmol/L\n2025-01-13,Glucose,C1,R1,5.1");

        assertThat(file.read("control_lot", "reagent_lot", "unit", "value")).containsExactly("C1|R1|mmol/L|5.1");
    }

    @Test
    void aColumnForEachMeasurand() {
        Sample file = Sample.of(
                "Run,Date,Level,Glucose (mmol/L),Na [mmol/L],C3,Factor II,Operator\n7,2025-01-13,1,5.1,140,1.2,88,XY");

        assertThat(file.read(FIELDS))
                .containsExactly(
                        "2025-01-13|Glucose|1|mmol/L|5.1",
                        "2025-01-13|Na|1|mmol/L|140",
                        "2025-01-13|C3|1||1.2",
                        "2025-01-13|Factor II|1||88");
    }

    @Test
    void aColumnForEachLevel() {
        assertThat(Sample.of("Date,Test,Level 1,Level 2\n2025-01-13,Glucose,5.1,15.2")
                        .read("measurand", "level", "value"))
                .containsExactly("Glucose|Level 1|5.1", "Glucose|Level 2|15.2");
        assertThat(Sample.of("Date,Low,High\n2025-01-13,5.1,15.2")
                        .with("fixed.measurand=Glucose")
                        .read("measurand", "level", "value"))
                .containsExactly("Glucose|Low|5.1", "Glucose|High|15.2");
        assertThat(Sample.of("Date,Low,High\n2025-01-13,5.1,15.2").refusal().field())
                .isEqualTo("column.measurand");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ",Glucose,,Urea,\nDate,L1,L2,L1,L2",
                "Date,Glucose,,Urea,\n,L1,L2,L1,L2",
                "Date,Glucose L1,Glucose L2,Urea_L1,Urea_L2"
            })
    void aColumnForEachMeasurandAndLevel(String header) {
        assertThat(Sample.of(header + "\n2025-01-13,5.1,15.2,4,20").read("measurand", "level", "value"))
                .containsExactly("Glucose|L1|5.1", "Glucose|L2|15.2", "Urea|L1|4", "Urea|L2|20");
    }

    @Test
    void aLongTableWithUnknownNamesIsNotTakenForAWideOne() {
        Sample file = Sample.of("Datum;Prüfgröße;Zahl\n2025-01-13;Glucose;5,1\n2025-01-13;Natrium;140");

        assertThat(file.refusal().field()).isEqualTo("column.measurand");
        assertThat(file.with("column.measurand=prufgrosse&column.value=Zahl").read("measurand", "value"))
                .containsExactly("Glucose|5.1", "Natrium|140");
    }

    @Test
    void twoColumnsThatCouldBeTheValueAreAQuestion() {
        assertThat(Sample.of("Date,Test,Result,Concentration\n2025-01-13,A,1,2")
                        .refusal()
                        .message())
                .contains("column 3", "column 4", "column.value");
    }

    @Test
    void aDecimalCommaBetweenCommasIsNotCutOff() {
        assertThat(Sample.of("time,measurand,value\n2025-01-13,A,5,1")
                        .read("value")
                        .get(0))
                .startsWith("INVALID The row has 4 cells");
        assertThat(Sample.of("time,measurand,value,excluded\n2025-01-13,A,5,1,")
                        .read("value")
                        .get(0))
                .contains("needs quotation marks");
    }

    @Test
    void aSecondHeaderInAnotherOrderStopsTheFile() {
        assertThat(Sample.of(
                                "time,measurand,level,value\n2025-01-13,A,1,5\ntime,measurand,value,level\n2025-01-14,A,5,1")
                        .refusal()
                        .line())
                .isEqualTo(3);
    }

    @Test
    void aStrayQuotationMarkDoesNotSwallowRows() {
        assertThat(Sample.of("time,measurand,value,x\n2025-01-13,A,5,\"a\n2025-01-14,A,6,b\n2025-01-15,A,7,c\"")
                        .refusal()
                        .line())
                .isEqualTo(2);
        assertThat(Sample.of("time,measurand,value,x\n2025-01-13,A,5,\"a\n2025-01-14,A,6,b")
                        .refusal()
                        .message())
                .contains("quotation mark");
    }

    @Test
    void aComparatorInItsOwnColumnMakesALimit() {
        assertThat(Sample.of("time,measurand,sign,value\n2025-01-13,A,<,0.2\n2025-01-13,A,=,0.3")
                        .read("value"))
                .satisfiesExactly(
                        first -> assertThat(first).contains("is a limit"),
                        second -> assertThat(second).isEqualTo("0.3"));
    }

    @Test
    void columnsLinedUpWithSpaces() {
        Sample file = Sample.of(
                "Date              Test           Result\n----------------  -------------  ------\n2025-01-13 07:30  Total protein     5,1\n2025-01-14 07:30                    5,2");

        assertThat(file.read("time", "measurand", "value"))
                .satisfiesExactly(
                        first -> assertThat(first).isEqualTo("2025-01-13 07:30|Total protein|5.1"),
                        second -> assertThat(second).startsWith("INVALID"));
    }

    @Test
    void patientsAreLeftOutAndTheirColumnsCannotBeMapped() {
        Sample file = Sample.of(
                "Date,Patient ID,Test,Level,Result\n2025-01-13,,A,1,5.1\n2025-01-13,4711,A,1,9.9\n2025-01-13,QC-2,A,2,7");

        assertThat(file.read("value")).containsExactly("5.1", "NO_CONTROL of patients, or not marked as controls", "7");
        assertThat(file.with("column.control_lot=2").refusal().message()).contains("about patients");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Sample name | QC1 | Surname",
                "Sample ID | QC-2 | 2603010045",
                "Sample type | Control | Serum",
                "Sample | Level 1 | 17",
                "Pat.-Name | '' | Surname",
                "Geb.-Datum | '' | 1970-01-01"
            })
    void aSampleThatIsNotMarkedAsAControlIsLeftOut(String column, String control, String patient) {
        Sample file = Sample.of(
                "Date;Test;Result;" + column + "\n2025-01-13;A;5.1;" + control + "\n2025-01-13;A;9.9;" + patient);

        assertThat(file.read("value")).containsExactly("5.1", "NO_CONTROL of patients, or not marked as controls");
    }

    @Test
    void aLevelOrTheUsersWordMarksAControlToo() {
        assertThat(Sample.of("Date;Test;Sample ID;Level;Result\n2025-01-13;A;4711;1;5.1")
                        .read("value"))
                .containsExactly("5.1");
        assertThat(Sample.of("Date;Test;Sample;Result\n2025-01-13;A;Pool A;5.1")
                        .with("controlsOnly=true")
                        .read("level"))
                .containsExactly("Pool A");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Date;Test;Level;Reading;Low;High", "Date;Test;Lot;Normal;Elevated;High"})
    void columnsThatMayNotBeLevelsAreAQuestion(String header) {
        assertThat(Sample.of(header + "\n2025-01-13;A;1;5.1;4.5;5.5").refusal().field())
                .isEqualTo("column.value");
    }

    @Test
    void onRequestEveryColumnOfNumbersIsALevel() {
        assertThat(Sample.of("Date;Test;Normal;Elevated\n2025-01-13;A;92;200")
                        .with("shape=wide")
                        .read("measurand", "level", "value"))
                .containsExactly("A|Normal|92", "A|Elevated|200");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Result 1;Result 2", "Result;Result 2", "Rep 1;Rep 2"})
    void aColumnForEachReplicate(String columns) {
        assertThat(Sample.of("Date;Test;Level;" + columns + "\n2025-01-13;A;1;5.1;5.2")
                        .read("measurand", "level", "value"))
                .containsExactly("A|1|5.1", "A|1|5.2");
    }

    @Test
    void aLotOrAStatusBelongsToItsOwnHeading() {
        assertThat(Sample.of(
                                ";;Level 1;;;Level 2;\nDate;Test;Lot;Result;Status;Lot;Result\n2025-01-13;A;C1;5.1;rejected;C2;15.1")
                        .read("level", "control_lot", "value", "status"))
                .containsExactly("Level 1|C1|5.1|rejected", "Level 2|C2|15.1|");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Date;Test;Result;Dim\n2025-01-13;Glu;92;mg/dL",
                "Unit: mg/dL\nDate;Test;Result\n2025-01-13;Glu;92",
                "Date;Glu\nUnit;mg/dL\n2025-01-13;92",
                ";Glu\n;mg/dL\nDate;L1\n2025-01-13;92"
            })
    void aUnitIsFoundWhereverItStands(String text) {
        assertThat(Sample.of(text).read("measurand", "unit", "value")).containsExactly("Glu|mg/dL|92");
    }

    @Test
    void aSectionOfAnotherAnalyserStopsTheFileUnlessTheFirstHasAHeadingToo() {
        String sections = "Date;Test;Level;Result\n2025-01-13;A;1;5\nAnalyser: Y\n2025-01-13;A;1;6";
        assertThat(Sample.of(sections).refusal().line()).isEqualTo(3);
        assertThat(Sample.of("Analyser: X\n" + sections).read("analyser", "value"))
                .containsExactly("X|5", "Y|6");
    }

    @Test
    void aFileThatIsCutOffDoesNotStoreHalfANumber() {
        Sample file = Sample.of("Date;Test;Result;Lot\n" + "2025-01-13;Na;140.2;C1\n".repeat(12) + "2025-01-14;Na;14");

        assertThat(file.read("value").get(12)).contains("ends in the middle");
    }

    @Test
    void oneColumnKeepsItsDecimalCommas() {
        assertThat(Sample.of("value\n5,1\n5,2")
                        .with("fixed.measurand=A&fixed.time=2025-01-13")
                        .read("value"))
                .containsExactly("5.1", "5.2");
    }

    @Test
    void aRelativeSdIsNotTakenForAnSd() {
        Sample file =
                Sample.of("Month,Test,n,Mean,SD (%)\n2025-01,A,30,5.1,2.5").as(ImportKind.IQC_SUMMARIES);

        assertThat(file.refusal().field()).isEqualTo("column.sd");
    }

    @Test
    void aStrayByteDoesNotSpoilUtf8() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        bytes.write("time,measurand,value\n2025-01-13,Créatinine,1\n".getBytes(StandardCharsets.UTF_8));
        bytes.write("2025-01-14,Créatinine,2".getBytes("windows-1252"));

        assertThat(new Sample(bytes.toByteArray(), ImportKind.IQC, "").read("measurand"))
                .containsExactly("Créatinine", "Créatinine");
    }

    @Test
    void cyrillicInItsCodePage() throws IOException {
        byte[] bytes = "time;measurand;value\n2025-01-13;Глюкоза в сыворотке крови;5,1\n2025-01-13;Общий белок;70"
                .getBytes("windows-1251");

        assertThat(new Sample(bytes, ImportKind.IQC, "").read("measurand"))
                .containsExactly("Глюкоза в сыворотке крови", "Общий белок");
    }

    @ParameterizedTest
    @CsvSource({"%PDF-1.7, PDF", "<html><table>, web page", "' ', empty"})
    void whatIsNoTableIsNamed(String content, String word) {
        assertThat(Sample.of(content).refusal().message()).contains(word);
    }

    @Test
    void twoThousandColumnsAreReadAndSixThousandRefused() {
        IntFunction<Sample> wide = columns -> Sample.of(IntStream.range(0, columns)
                        .mapToObj(i -> "M" + i + "x")
                        .collect(Collectors.joining(",", "date,", "\n2025-01-13"))
                + ",1.5".repeat(columns));

        assertThat(wide.apply(2000).read("measurand", "value")).hasSize(2000).endsWith("M1999x|1.5");
        assertThat(wide.apply(6000).refusal().message()).contains("Line 1 has more than 5", "columns");
        assertThat(wide.apply(20_000).refusal().message()).contains("Line 1 has more than 5", "columns");
    }
}

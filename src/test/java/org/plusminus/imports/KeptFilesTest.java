package org.plusminus.imports;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plusminus.imports.files.CodePages;
import org.plusminus.imports.files.Sheet;
import org.plusminus.imports.files.SourceFile;
import org.plusminus.imports.layouts.ColumnGuesses;
import org.plusminus.imports.layouts.Layouts;
import org.plusminus.imports.options.ImportKind;
import org.plusminus.imports.options.ImportOptions;
import org.plusminus.platform.input.SpreadsheetText;
import org.plusminus.records.LotNumbers;

/** Tables as people keep them, and what must not be misread in them. */
class KeptFilesTest {
    private static final String PATIENT = "NO_CONTROL of patients, or not marked as controls";
    private static final String[] FIELDS = {"time", "measurand", "level", "unit", "value"};

    @ParameterizedTest
    @CsvSource({
        "Sample ID;Batch #, 900001;3",
        "Probennummer;Charge, 900001;A771",
        "Sample ID;Lot, 900001;7",
        "Auftragsnummer;Material, 900001;Serum",
        "Sample ID;Level, 900001;",
        "Sample ID;Level, 900001;NA",
        "Sample type;Patient name, Control;Surname",
        "Sample ID;Type, 900001;Normal",
        "Sample ID;Control, 900001;FALSE",
        "Sample ID;QC level, 900001;0",
        "Name;Sex, Surname;M",
        "Specimen #, 900001",
        "Patient ID;Surname, CQ1001;Surname"
    })
    void aRowNeedsRealEvidenceOfAControl(String columns, String cells) {
        assertThat(Sample.of("Date;Test;Result;" + columns + "\n2025-01-13;Na;131.2;" + cells)
                        .read("value"))
                .containsExactly(PATIENT);
    }

    @ParameterizedTest
    @CsvSource({
        "'', Sample No;Material, 17;Liquichek Level 1",
        "'', Lab ID, 4711",
        "'', Specimen, Serum",
        "'', QC, N",
        "Near patient testing, Note, x",
        "Patient pool, Note, x",
        "'', Op;Limit, <;150"
    })
    void whatOnlyLooksLikeAPatientsOrALimitIsRead(String title, String columns, String cells) {
        assertThat(Sample.of(title + "\nDate;Test;Result;" + columns + ("\n2025-01-13;Na;131.2;" + cells).repeat(2))
                        .read("value"))
                .containsExactly("131.2", "131.2");
    }

    @Test
    void aSectionOfPatientsStopsTheFile() {
        assertThat(Sample.of(
                                "Level 1\nDate;Test;Result\n2025-01-13;Na;140\nLevel 2\n2025-01-13;Na;150\nPatients\n2025-01-13;Na;128")
                        .refusal()
                        .line())
                .isEqualTo(6);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ",,,AB,recalibrated\n2025-01-14,141,4.1,AB,",
                ",not run,not run,,\n2025-01-14,141,4.1,AB,",
                "2025-01-14,141,4.1,AB,\nDate,Signature,,,"
            })
    void aRemarkOrAFooterIsNoSecondHeader(String rows) {
        assertThat(Sample.of("Date,Na,K,Operator,Comment\n2025-01-13,140,4,AB,\n" + rows)
                        .read("measurand", "value"))
                .contains("Na|140", "Na|141");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Na\nMultiqual\nLot 7\nDate;Result\n2025-01-13;140\nK\nMultiqual\nLot 8\nDate;Result\n2025-01-13;4",
                "Lot: 7\nNa\nDate;Result\n2025-01-13;140\nLot: 8\nNa\nDate;Result\n2025-01-14;\nWeek 10\nK\nDate;Result\n2025-01-13;4"
            })
    void aSubtitleIsNoMeasurandAndAnOuterHeadingLasts(String text) {
        assertThat(Sample.of(text).read("measurand", "control_lot", "value"))
                .filteredOn(row -> !row.endsWith("|"))
                .containsExactly("Na|7|140", "K|8|4");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Na\nDate;Result\n2025-01-13;140\nRecalibrated\n2025-01-14;141\nK\nDate;Result\n2025-01-13;4",
                "Na\nDate;Result;Note\n2025-01-13;140;\nK;;new electrode\n2025-01-13;4;\nCl\n2025-01-13;99;",
                "Level 1\nTest;2025-01-13;2025-01-14\nNa;140;141\nLevel 2\nTest;2025-01-13;2025-01-14\nNa;160;161",
                "QC\nLevel 1;2025-01-13;2025-01-14\nNa;140;141\nLevel 2;2025-01-13;2025-01-14\nNa;160;161"
            })
    void sectionsThatCouldBeMixedAreRefused(String text) {
        assertThat(Sample.of(text).refusal().line()).isEqualTo(4);
    }

    @Test
    void withDatesAcrossNoNumberIsDroppedAndALevelMayComeLast() {
        assertThat(Sample.of("Test;13/03/2025;14/03/2025;15/03/205;;Level\nNa;140;141;142;143;2")
                        .read("time", "level", "value"))
                .map(row -> row.split(" ")[0])
                .containsExactly("2025-03-13|2|140", "2025-03-14|2|141", "INVALID", "INVALID");
    }

    @Test
    void aTitleMaySayThatTheRowsArePatients() {
        assertThat(Sample.of("Report type: Patients\nDate;Test;Result;Batch\n2025-01-13;Na;131.2;3")
                        .read("value"))
                .containsExactly(PATIENT);
    }

    private static Sample batches(IntFunction<String> ofRow) {
        return Sample.of(IntStream.range(0, 24)
                .mapToObj(i -> "2025-03-%02d;A;1;5;%s".formatted(1 + i / 2, ofRow.apply(i)))
                .collect(Collectors.joining("\n", "Date;Test;Level;Result;Batch\n", "")));
    }

    @Test
    void aBatchIsJudgedByItsContent() {
        assertThat(batches(i -> "R-250" + i / 2).read("control_lot")).containsOnly("");
        assertThat(batches(i -> "" + (1 + i % 2)).read("control_lot")).containsOnly("");
        assertThat(batches(i -> "" + (1 + i / 12)).read("control_lot")).containsOnly("1", "2");
        assertThat(batches(i -> "A771").read("control_lot")).containsOnly("A771");
        assertThat(batches(i -> "" + i / 12).with("column.control_lot=Batch").read("control_lot"))
                .containsOnly("0", "1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"NA", "nan", "NaN", "NULL", "null", "None", "#N/A", "<NA>", "n/a", "--"})
    void aPlaceholderIsNeitherALotNorAReason(String nothing) {
        assertThat(Sample.of("Date;Test;Level;Result;Lot;Reagent lot;Exclusion reason\n2025-01-13;NA;1;140"
                                + (";" + nothing).repeat(3))
                        .read("measurand", "control_lot", "reagent_lot", "excluded"))
                .containsExactly("NA|||");
    }

    @ParameterizedTest
    @CsvSource({
        "55101 EXP OCT 2026, 55101 exp10/2026, true",
        "Lot55101, #55101, true",
        "A-771, a771, true",
        "55 101, 55101, true",
        "1.11.24, 11.1.24, false",
        "A771, A772, false",
        "771-1, 7711, false",
        "771 A, 771 B, false"
    })
    void spellingsOfALot(String one, String other, boolean same) {
        assertThat(LotNumbers.key(one).equals(LotNumbers.key(other))).isEqualTo(same);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Date;Test;Result;Unit;Qualifier\n2025-01-13;A;0.2;g/L;<",
                "Sign;Date;Test;Result\n> ULOQ;2025-01-13;A;90",
                "Date;Test;Result;Flag\n2025-01-13;A;0.2;≤",
                "Date;Level;A;B;A qualifier\n2025-01-13;1;0.2;5;<"
            })
    void aSignAnywhereInTheRowMakesALimit(String text) {
        List<String> read = Sample.of(text).read("value");
        assertThat(read.get(0)).contains("is a limit");
        assertThat(read.subList(1, read.size())).isSubsetOf("5");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"Date,Level,Zn,Se,Cd", ",,Zn,Se,Cd", "Date,Level,25-OH D3,B12,4581", "Datum,Stufe,Zn,Se,Cd"})
    void aSecondHeaderWithOtherAnalytesStopsTheFile(String second) {
        assertThat(Sample.of("Date,Level,Cu,Fe,Pb\n2025-01-13,1,5,6,7\n" + second + "\n2025-01-14,1,8,9,10")
                        .refusal()
                        .line())
                .isEqualTo(3);
    }

    @ParameterizedTest
    @CsvSource({
        "５．１, |5.1",
        "5.1 mmol/L, mmol/L|5.1",
        "5.1mmol/l, mmol/l|5.1",
        "7.2 10^9/L, 10^9/L|7.2",
        "41/µL, /µL|41",
        "11.2 s, s|11.2",
        "5.1 H, INVALID",
        "10³, INVALID"
    })
    void whatIsTypedWithAValue(String cell, String read) {
        assertThat(Sample.of("Date;Test;Result\n２０２５-０１-１３;A;" + cell)
                        .read("time", "unit", "value")
                        .get(0)
                        .split(" ")[0]
                        .replace("2025-01-13|", ""))
                .isEqualTo(read);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "QC report\nGlucose (mmol/L)\nLevel 1\nDate;Result\n2025-01-13;5.1\nLevel 2\nDate;Result\n2025-01-13;15\nPage 1 of 2\nQC report\nUrea\nLevel 1\nDate;Result\n2025-01-14;4",
                "Test: Glucose;Level: Level 1;Unit: mmol/L\nDate;Result;\n2025-01-13;5.1;\nLevel:;Level 2;\n2025-01-13;15;\nMean;15;\nTest: Urea, Level: Level 1;;\n2025-01-14;4;",
                "Date;Level;Result\nGlucose (mmol/L)\n2025-01-13;Level 1;5.1\n2025-01-13;Level 2;15\nUrea\n2025-01-14;Level 1;4",
                "Test;Level;Unit;2025-01-13;2025-01-14;Mean\nGlucose;Level 1;mmol/L;5.1;;5.1\nGlucose;Level 2;mmol/L;15;;15\nUrea;Level 1;;;4;4",
                "Date;13.01.2025;15.01.2025\nGlucose (mmol/L) Level 1;5.1;\nGlucose (mmol/L) Level 2;15;\nOperator;1;2\nDate;14.01.2025\nUrea Level 1;4"
            })
    void sectionsUnderHeadingsAndDatesAcross(String text) {
        assertThat(Sample.of(text).read(FIELDS))
                .filteredOn(row -> !row.endsWith("|"))
                .containsExactly(
                        "2025-01-13|Glucose|Level 1|mmol/L|5.1",
                        "2025-01-13|Glucose|Level 2|mmol/L|15",
                        "2025-01-14|Urea|Level 1||4");
    }

    @Test
    void withDatesAcrossARowMayGiveTheLotOrAPatient() {
        assertThat(Sample.of(";2025-01-13;2025-01-14\nGlucose;5.1;9.9\nLot;A1;\nPatient ID;;4711")
                        .read("measurand", "control_lot", "value"))
                .containsExactly("Glucose|A1|5.1", PATIENT);
        assertThat(Sample.of(";2025-01-13;2025-01-14\nGlucose;;\nL1;5.1;5.2\nUrea;;\nL1;4;4.1")
                        .refusal()
                        .line())
                .isEqualTo(4);
    }

    @Test
    void columnsAreProposedFromTheirCells(@TempDir Path folder) throws IOException {
        Path file = Files.write(
                folder.resolve("a.csv"),
                IntStream.range(0, 60)
                        .mapToObj(i -> "%d,2025-01-%02d 09:03:20,7747%d,5953%d,%s,PCCC%d,%s,%d.0,mmol/L,%s,Approved"
                                .formatted(
                                        2700 + i,
                                        1 + i / 4,
                                        i % 2,
                                        i % 2,
                                        i % 4 < 2 ? "K-I" : "CL-I",
                                        1 + i % 2,
                                        (i % 4 < 2 ? 4 : 90) + i % 2 + "." + i,
                                        i % 4 < 2 ? 4 : 90,
                                        i % 3 == 0 ? "-1s" : "Average"))
                        .toList());
        assertThat(ColumnGuesses.of(
                        Layouts.read(SourceFile.open(file, null).get(0), ImportKind.IQC, ImportOptions.NONE)))
                .isEqualTo(Map.of(
                        "time", 2, "control_lot", 4, "measurand", 5, "level", 6, "value", 7, "unit", 9, "status", 11));
    }

    @ParameterizedTest
    @CsvSource({
        "GBK, 葡萄糖, true",
        "GBK, 钾, true",
        "GBK, 淀粉酶, true",
        "EUC-KR, 요산, true",
        "Shift_JIS, 体嘉表, true",
        "windows-1250, Żelazo, true",
        "windows-1250, Białko, true",
        "windows-1250, Hořčík, true",
        "windows-1250, Močovina, true",
        "windows-1254, Şeker, true",
        "windows-1251, Калий, true",
        "IBM850, Harnsäure, true",
        "windows-1252, Fibrinogène, false",
        "windows-1252, Größe µ, false",
        "windows-1252, Concentração, false",
        "windows-1252, Hæmoglobin, false",
        "windows-1252, Attività, false",
        "UTF-8, Żelazo, false"
    })
    void aCodePageInDoubtIsSpelledOut(String encoding, String name, boolean doubtful, @TempDir Path folder)
            throws IOException {
        Sheet sheet = SourceFile.open(Files.write(folder.resolve("a.csv"), (name + ";5").getBytes(encoding)), null)
                .get(0);
        List<String> spellings = CodePages.doubts(
                        sheet, Stream.of(sheet.head().get(0).text(0)))
                .stream()
                .map(CodePages.Spelling::names)
                .toList();
        assertThat(spellings.isEmpty() ? "no doubt" : spellings.contains(name) ? "offered" : spellings)
                .isEqualTo(doubtful ? "offered" : "no doubt");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "Semi;=1+1; | Semi;'=1+1;",
                "=1 | '=1",
                "'=1 | ''=1",
                "a; @b | a;' @b",
                "a;\"+b | a;'\"+b",
                "-5.1 | -5.1",
                "a;b | a;b",
                "a;'b | a;'b"
            })
    void noCellOfAnExportStartsAFormulaWhateverItIsSplitAt(String text, String guarded) {
        assertThat(SpreadsheetText.guard(text)).isEqualTo(guarded);
        assertThat(SpreadsheetText.unguard(guarded)).isEqualTo(text);
    }
}

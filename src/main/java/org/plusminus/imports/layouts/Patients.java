package org.plusminus.imports.layouts;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plusminus.imports.fields.ImportKind;
import org.plusminus.imports.files.Row;
import org.plusminus.input.Texts;
import org.plusminus.input.WordList;

/** Leaves out the rows of an ordinary table that are patients', or that are not of controls. */
final class Patients {
    static final String REASON = "of patients, or not marked as controls";

    private static final WordList WORDS = WordList.load("values.txt");
    private static final Set<String> CONTROL = WORDS.letters("control");
    private static final Set<String> PATIENT_SAMPLES = WORDS.letters("patient sample");
    private static final Set<String> OTHER_SAMPLES = WORDS.letters("other sample");

    private final ImportKind kind;
    private final List<Integer> identifying;
    private final List<Integer> sampleTypes;

    private Patients(Table table, ImportKind kind) {
        this.kind = kind;
        identifying = columnsOn(table, "patient");
        sampleTypes = kind.dated() ? columnsOn(table, "sample type") : List.of();
    }

    static Table leftOutOf(Table table, ImportKind kind) {
        Patients patients = new Patients(table, kind);
        if (patients.identifying.isEmpty() && patients.sampleTypes.isEmpty()) {
            return table;
        }
        return table.extended(table.layout(), List.of(), row -> Stream.of(patients.sort(row)));
    }

    static Row skipped(int line) {
        return Row.notData(line, Row.Standing.SKIPPED, REASON);
    }

    private static List<Integer> columnsOn(Table table, String list) {
        return IntStream.range(0, table.columns().size())
                .filter(i -> table.columns().get(i).isOn(list))
                .boxed()
                .toList();
    }

    private Row sort(Row row) {
        List<String> types = sampleTypes.stream()
                .map(column -> Texts.letters(row.text(column)))
                .toList();
        List<String> identity = identifying.stream()
                .map(row::text)
                .filter(text -> !Texts.letters(text).isEmpty())
                .toList();
        boolean control = Stream.concat(identity.stream(), sampleTypes.stream().map(row::text))
                .anyMatch(Patients::namesControl);
        if (types.stream().anyMatch(PATIENT_SAMPLES::contains) || (!identity.isEmpty() && !control)) {
            return skipped(row.line());
        }
        return kind == ImportKind.IQC && types.stream().anyMatch(OTHER_SAMPLES::contains)
                ? Row.notData(row.line(), Row.Standing.SKIPPED, "of calibrators or blanks")
                : row;
    }

    /** "QC", "QC-1102" or "Kontrolle 2", and not a patient's number that happens to hold such letters. */
    private static boolean namesControl(String text) {
        return Stream.of(Texts.words(text).split(" "))
                .anyMatch(word -> CONTROL.contains(word.replaceAll("[0-9]{1,2}$", "")));
    }
}

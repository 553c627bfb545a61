package org.plusminus.imports.layouts;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.plusminus.catalogue.Units;
import org.plusminus.imports.fields.ImportKind;
import org.plusminus.imports.fields.ImportOptions;
import org.plusminus.imports.fields.Shape;
import org.plusminus.imports.fields.Vocabulary;
import org.plusminus.imports.files.Cell;
import org.plusminus.imports.files.Row;
import org.plusminus.input.NumberText;
import org.plusminus.input.Texts;

/** Unfolds a table of IQC results with a column for each measurand, each level, or both, into one result a row. */
final class WideTable {
    static final String LAYOUT = "Table with a column for each measurand or level";

    private static final ImportKind KIND = ImportKind.IQC;
    private static final int SAMPLE = 60;
    private static final Pattern LEVEL_AT_END = Pattern.compile("(.+?)[\\s_/-]+((?:\\p{L}+[ _]?)?[0-9]|\\p{L}+)");

    /** What a column of results is of; "" for what its name does not say. */
    record Series(int column, String measurand, String level, String unit) {}

    private WideTable() {}

    /** The table as it is, unless it is wide. */
    static Table unfolded(Table table, ImportOptions options) {
        boolean asked = options.shape() == Shape.WIDE;
        boolean valueKnown = options.gives("value")
                || (has(table, "value")
                        && table.columns().stream()
                                        .filter(column -> is(column, "value"))
                                        .count()
                                == 1);
        if (options.shape() == Shape.LONG || (!asked && (valueKnown || !table.headed()))) {
            return table;
        }
        boolean measurandKnown = options.fixed().containsKey("measurand") || has(table, "measurand");
        List<Row> sample = table.firstRows(SAMPLE);
        List<Series> series = new ArrayList<>();
        boolean unexplained = false;
        for (int i = 0; i < table.columns().size(); i++) {
            Column column = table.columns().get(i);
            if (isCandidate(column)) {
                Series one = series(i, column);
                boolean fits = !measurandKnown || one.measurand.isEmpty() || asked;
                if (fits && holdsNumbers(sample, i)) {
                    series.add(one);
                } else {
                    unexplained |= !measurandKnown && !holdsNumbers(sample, i);
                }
            }
        }
        // A column of text that nothing explains may name the measurands of a long table, so then the user must say.
        if (series.isEmpty() || (unexplained && !asked)) {
            return table;
        }
        return unfold(table, series);
    }

    private static Table unfold(Table table, List<Series> series) {
        int width = table.columns().size();
        Table unfolded = table.extended(
                LAYOUT,
                List.of("measurand", "level", "unit", "value"),
                row -> series.stream()
                        .map(one -> row.extended(
                                        width,
                                        Cell.of(one.measurand),
                                        Cell.of(one.level),
                                        Cell.of(one.unit),
                                        row.cell(one.column))
                                .remarked(table.columns().get(one.column).describe(one.column))));
        Map<String, Integer> preset = new HashMap<>(unfolded.preset());
        Map<String, Function<Series, String>> parts =
                Map.of("measurand", Series::measurand, "level", Series::level, "unit", Series::unit);
        // What no column's name says may have a column of its own.
        parts.forEach((field, part) -> preset.compute(
                field,
                (key, index) -> series.stream().allMatch(one -> part.apply(one).isEmpty()) ? null : index));
        List<Column> columns = new ArrayList<>(table.columns());
        Stream.of("Measurand in the heading", "Level in the heading", "Unit in the heading", "Result under the heading")
                .map(Column::derived)
                .forEach(columns::add);
        return new Table(LAYOUT, table.sheet(), table.signature(), columns, preset, table.notes(), unfolded.rows());
    }

    private static boolean isCandidate(Column column) {
        boolean resultOfGroup = !column.upper().isEmpty() && is(column, "value");
        boolean known = column.names().stream().anyMatch(name -> Vocabulary.knows(KIND, name));
        return !column.label().isEmpty()
                && !column.aboutPatients()
                && !column.isOn("other")
                && !column.isOn("sample type")
                && (!known || resultOfGroup);
    }

    private static Series series(int index, Column column) {
        String unit = Stream.of(column.label(), column.upper())
                .map(Vocabulary::unitIn)
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
        String upper = Vocabulary.withoutUnit(column.upper());
        String lower = Vocabulary.withoutUnit(column.name());
        if (!upper.isEmpty() && LevelNames.rank(lower) > 0) {
            return new Series(index, upper, lower, unit);
        }
        if (LevelNames.rank(upper) > 0 && !is(column, "value") && !Units.looksLikeOne(lower) && !lower.isEmpty()) {
            return new Series(index, lower, upper, unit);
        }
        String name = is(column, "value") ? upper : Vocabulary.withoutUnit(column.label());
        if (LevelNames.rank(name) > 0) {
            return new Series(index, "", name, unit);
        }
        Matcher split = LEVEL_AT_END.matcher(name);
        // A bare number or numeral is part of the name, as in "Factor II" or "CA 19-9".
        boolean hasLevel = split.matches()
                && LevelNames.rank(split.group(2)) > 0
                && !split.group(2).matches("(?i)[0-9]|i+");
        return hasLevel
                ? new Series(
                        index,
                        Vocabulary.withoutUnit(split.group(1)),
                        split.group(2),
                        unit.isEmpty() ? Vocabulary.unitIn(split.group(1)) : unit)
                : new Series(index, name, "", unit);
    }

    /** So does a column that is empty at first. */
    private static boolean holdsNumbers(List<Row> sample, int column) {
        List<String> texts = sample.stream()
                .map(row -> row.text(column))
                .filter(text -> !Texts.letters(text).isEmpty())
                .toList();
        return texts.stream()
                                .filter(text -> NumberText.isNumber(text.replaceAll("[<>%]", "")))
                                .count()
                        * 2
                >= texts.size();
    }

    private static boolean has(Table table, String field) {
        return table.columns().stream().anyMatch(column -> is(column, field));
    }

    private static boolean is(Column column, String field) {
        return column.names().stream()
                .anyMatch(name -> Vocabulary.rank(KIND, KIND.field(field).orElseThrow(), name) >= 0);
    }
}

package org.plusminus.editing;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.plusminus.imports.fields.Field;
import org.plusminus.input.Form;
import org.plusminus.input.Texts;

/** Nobody types a thousands mark, but a block that is pasted from a spreadsheet may have them. */
final class ThousandsMarks {
    /** The field that says that there are none. */
    private static final String DECIMALS = "decimals";

    private static final Pattern DOUBTFUL = Pattern.compile("-?[1-9][0-9]{0,2}[.,][0-9]{3}");

    private ThousandsMarks() {}

    /** Rejects a cell such as 1,012, unless the table's other figures show what its mark is. */
    static void check(Form form, List<Field> columns) {
        if (Boolean.TRUE.equals(form.yesOrNo(DECIMALS))) {
            return;
        }
        List<String> cells = IntStream.rangeClosed(1, form.rows())
                .boxed()
                .flatMap(row -> columns.stream().filter(Field::numeric).map(column -> column.name() + "." + row))
                .toList();
        List<String> plain = cells.stream()
                .map(form::raw)
                .filter(DOUBTFUL.asMatchPredicate().negate())
                .toList();
        boolean commas = plain.stream().anyMatch(text -> text.contains(","));
        boolean points = plain.stream().anyMatch(text -> text.contains("."));
        boolean hundreds = plain.stream().anyMatch(text -> text.matches("[1-9][0-9]{2}"));
        for (String cell : cells) {
            String text = form.raw(cell);
            if (DOUBTFUL.matcher(text).matches() && (text.contains(",") ? !commas : !points && (commas || hundreds))) {
                form.reject(cell, Texts.quoted(text) + " may have a thousands mark. If it has, leave the mark out.");
                form.reject(DECIMALS, "If the marks are decimal ones, say so.");
            }
        }
    }
}

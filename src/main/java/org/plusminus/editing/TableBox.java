package org.plusminus.editing;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plusminus.platform.input.Form;
import org.plusminus.platform.ui.Option;
import org.plusminus.records.fields.Field;

/**
 * A box or a list in a form's table.
 *
 * @param label its column and its row
 * @param options none for a box
 * @param list the id of the names that it proposes, or ""
 */
public record TableBox(
        String name,
        String value,
        String label,
        List<Option> options,
        @Nullable String error,
        boolean numeric,
        String list,
        String example) {

    /** A list also gets a value that is none of its options, such as a pasted word, so that it is refused there and not lost. */
    public static TableBox of(Field column, List<Option> choices, Form form, String name, String row) {
        String value = form.raw(name);
        List<Option> options = new ArrayList<>();
        if (!choices.isEmpty()) {
            options.addAll(Option.orNone("", choices));
            if (options.stream().noneMatch(option -> option.value().equals(value))) {
                options.add(new Option(value, value));
            }
        }
        return new TableBox(
                name, value, column.label() + ", " + row, options, form.error(name), column.numeric(), "", "");
    }

    TableBox proposing(String names, String placeholder) {
        return new TableBox(name, value, label, options, error, numeric, names, placeholder);
    }
}

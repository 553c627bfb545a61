package org.plusminus.editing.sheets;

import java.util.List;
import org.plusminus.editing.Editing;
import org.plusminus.estimates.Estimate;
import org.plusminus.imports.options.ImportKind;
import org.plusminus.platform.input.Form;
import org.plusminus.records.fields.Field;

/** One topic of the set-up. The frame gives it its page, its filter, pasting, and setting many rows at once. */
public interface Sheet {
    /** Its part of the address. */
    String code();

    /** Whose names for columns a pasted table may use. */
    ImportKind vocabulary();

    List<Field> columns();

    default boolean closes(Gap gap) {
        return gap.sheet().equals(code());
    }

    /** The columns after the name, where a pasted table has no headings. */
    default List<String> pastedOrder() {
        return columns().stream().map(Field::name).toList();
    }

    /** A row for each of them. */
    List<SheetRow> rows(List<Estimate> estimates);

    /** Whether the changed cells take the place of something that the laboratory has recorded, which needs a reason. */
    default boolean overwrites(SheetRow row, Form changes) {
        return changes.fields().stream()
                .anyMatch(column -> !row.stored().raw(column).isEmpty());
    }

    /**
     * Stores one row, or refuses it with errors that name its columns.
     *
     * @param changes the cells that have changed
     * @param whole the page's form, with a "reason"
     */
    void save(SheetRow row, Form changes, Form whole, Editing.Edits edits);
}

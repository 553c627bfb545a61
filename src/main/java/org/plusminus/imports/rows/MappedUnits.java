package org.plusminus.imports.rows;

import java.util.Map;
import java.util.Optional;
import org.plusminus.imports.fields.Field;
import org.plusminus.imports.fields.ImportKind;
import org.plusminus.imports.fields.Vocabulary;
import org.plusminus.imports.layouts.Table;

final class MappedUnits {
    private MappedUnits() {}

    /** The unit in the heading of the result's column, as in "Result (mmol/L)". */
    static Optional<String> ofHeading(Table table, ImportKind kind, Map<String, Integer> columns) {
        return kind.fields().stream()
                .filter(Field::amount)
                .map(field -> columns.getOrDefault(field.name(), -1))
                .filter(column -> column >= 0)
                .map(column -> Vocabulary.unitIn(table.columns().get(column).label()))
                .filter(unit -> !unit.isEmpty())
                .findFirst();
    }
}

package org.plusminus.records.listings;

import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.plusminus.records.fields.Field;
import org.plusminus.records.fields.KindDefinition;

/**
 * Where the fields of a kind of record are, in SQL. The record is r, and its measurand m.
 *
 * @param day what a period is applied to, or null
 */
public record RecordQuery(
        RecordKind kind, String tables, @Nullable String day) {

    public static RecordQuery of(RecordKind kind) {
        return new RecordQuery(
                kind, kind.definition().tables(), kind.day().map(Field::column).orElse(null));
    }

    private static String column(Field field) {
        return field.type() == Field.Type.MONTH ? "to_char(" + field.column() + ", 'YYYY-MM')" : field.column();
    }

    /** The records of a withdrawn measurand are withdrawn with it. */
    String withdrawal(String column) {
        return kind.has("measurand") ? "coalesce(r." + column + ", m." + column + ")" : "r." + column;
    }

    /** Not by {@link #withdrawal}, of which the planner guesses that it is hardly ever null. */
    String counting() {
        return "r.withdrawn_at is null" + (kind.has("measurand") ? " and m.withdrawn_at is null" : "");
    }

    public String select() {
        boolean fromFiles = kind.importable() && !kind.is(KindDefinition.Trait.CATALOGUE);
        return "select r.id, r.version, " + withdrawal("withdrawn_at") + " as withdrawn_at, "
                + withdrawal("withdrawn_reason") + " as withdrawn_reason, "
                + (kind.has("measurand") ? "m.id" : "null::integer") + " as measurand_id, "
                + (kind.lotKind() == null ? "null::integer" : "t.id") + " as lot_id, "
                + (kind.importable() ? "r.import_id" : "0") + " as import_id, "
                + (fromFiles ? "r.source_line, r.original_of, " : "0 as source_line, null::bigint as original_of, ")
                + (kind.has("time") ? "r.timed, " : "")
                + kind.fields().stream()
                        .map(field -> column(field) + " as " + field.name())
                        .collect(Collectors.joining(", "))
                + " from " + tables;
    }

    /** All that a search looks in. */
    String text() {
        return kind.fields().stream()
                .map(RecordQuery::column)
                .collect(Collectors.joining(", ", "concat_ws(' ', ", ")"));
    }

    String name() {
        return kind.has("measurand") ? "m.name_key" : "r.name_key";
    }
}

package org.plusminus.records.listings;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.NotFoundException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.plusminus.platform.database.Sql;
import org.plusminus.platform.database.Where;
import org.plusminus.platform.ui.DataTable;
import org.plusminus.platform.ui.Downloads;
import org.plusminus.platform.ui.Paging;
import org.plusminus.records.fields.Field;
import org.plusminus.records.fields.KindDefinition;

/** Reads records of any kind. Those that files bring have their import's columns, so an export imports again. */
@ApplicationScoped
public class RecordListings {

    private final Sql sql;

    RecordListings(Sql sql) {
        this.sql = sql;
    }

    public long count(Selection selection) {
        RecordQuery query = RecordQuery.of(selection.kind());
        Where where = selection.where(query);
        return sql.number("select count(*) from " + query.tables() + where.clause(), where.parameters());
    }

    public StoredRecord get(RecordKind kind, long id) {
        return sql.first(RecordQuery.of(kind).select() + " where r.id = ?", row -> read(kind, row), id)
                .orElseThrow(NotFoundException::new);
    }

    /** The newest first where they have dates, else by name. */
    public List<StoredRecord> page(Selection selection, long offset, int limit) {
        RecordQuery query = RecordQuery.of(selection.kind());
        Where where = selection.where(query);
        String order = query.day() == null ? query.name() + ", r.id" : query.day() + " desc, r.id desc";

        // The ids alone are found without most of the joins, and without sorting every field of every record.
        String ids = "array(select r.id from " + query.tables() + where.clause() + " order by " + order + " offset "
                + offset + " limit " + limit + ")";
        return sql.list(
                query.select() + " where r.id = any(" + ids + ") order by " + order,
                row -> read(selection.kind(), row),
                where.parameters());
    }

    private StoredRecord read(RecordKind kind, ResultSet row) throws SQLException {
        KindDefinition.Steps steps = kind.definition().storage().steps();
        if (steps == null) {
            return StoredRecord.read(kind, row, List.of());
        }
        String columns = steps.fields().stream()
                .map(field -> field.column() + " as " + field.name())
                .collect(Collectors.joining(", "));
        String query =
                "select " + columns + " from " + steps.table() + " r where " + steps.owner() + " = ? order by position";
        Sql.RowReader<FieldValues> reader = step -> FieldValues.read(step, steps.fields(), List.of());
        return StoredRecord.read(kind, row, sql.list(query, reader, row.getLong("id")));
    }

    /** One page as a table, without the columns that the selection makes the same in every line. */
    public Listing listing(Selection selection, @Nullable String page, int rows) {
        Paging paging = Paging.of(page, count(selection));
        Predicate<Field> listed = field -> field.is(Field.Use.LISTED)
                && (selection.measurandId() == null
                        || selection.kind() == RecordKind.MEASURANDS
                        || !field.name().matches("measurand|unit"))
                && (selection.lotId() == null || !field.name().matches("calibrator|material|lot"));
        List<DataTable.Heading> headings = selection.kind().fields().stream()
                .filter(listed)
                .map(field -> new DataTable.Heading(
                        field.label(), field.numeric() ? DataTable.Format.EXACT : DataTable.Format.TEXT))
                .collect(Collectors.toCollection(ArrayList::new));
        headings.add(DataTable.text("Withdrawn because"));
        DataTable table = new DataTable(headings, new ArrayList<>());
        List<StoredRecord> records = paging.total() == 0 ? List.of() : page(selection, paging.offset(), rows);
        for (StoredRecord record : records) {
            List<@Nullable Object> values = new ArrayList<>();
            record.fields().values().stream()
                    .filter(value -> listed.test(value.field()))
                    .forEach(value -> values.add(value.readable()));
            values.add(record.withdrawnReason());
            table.lines().add(new DataTable.Line(values, record.source(), record.address()));
        }
        return new Listing(selection, table, paging);
    }

    public static List<String> exportHeader(Selection selection) {
        List<String> header = new ArrayList<>(
                selection.kind().fields().stream().map(Field::name).toList());
        if (!selection.kind().stepFields().isEmpty()) {
            header.add("steps");
        }
        if (selection.withdrawn()) {
            header.addAll(List.of("withdrawn_at", "withdrawn_reason"));
        }
        return header;
    }

    /** In a transaction, without which the driver would fetch every row at once. */
    @Transactional
    public void export(Selection selection, Downloads.Rows rows) {
        RecordQuery query = RecordQuery.of(selection.kind());
        Where where = selection.where(query);
        sql.each(
                query.select() + where.clause() + " order by " + query.name() + ", "
                        + (query.day() == null ? "" : query.day() + ", ") + "r.id",
                row -> rows.add(cells(read(selection.kind(), row)).toArray()),
                where.parameters());
    }

    private static List<@Nullable Object> cells(StoredRecord record) {
        List<@Nullable Object> cells = new ArrayList<>();
        record.fields().values().forEach(value -> cells.add(value.stored()));
        if (!record.kind().stepFields().isEmpty()) {
            cells.add(record.fields().steps().stream()
                    .map(step -> step.given().stream()
                            .map(value -> value.field().label() + ": " + value.shown())
                            .collect(Collectors.joining(", ")))
                    .collect(Collectors.joining(" → ")));
        }
        if (record.withdrawnAt() != null) {
            cells.add(record.withdrawnAt());
            cells.add(record.withdrawnReason());
        }
        return cells;
    }
}

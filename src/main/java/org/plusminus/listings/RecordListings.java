package org.plusminus.listings;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plusminus.imports.fields.Field;
import org.plusminus.imports.fields.ImportKind;
import org.plusminus.metrology.topdown.Period;
import org.plusminus.platform.Sql;
import org.plusminus.ui.DataTable;
import org.plusminus.ui.Downloads;

/** The stored records of each kind, in the columns of its import, so that an export imports again unchanged. */
@ApplicationScoped
public class RecordListings {
    private static final String CODE = "lower(replace(%s, '_', '-'))";
    private static final String LEVEL =
            " join control_level l on l.id = r.level_id left join control_lot c on c.id = r.control_lot_id";
    private static final String ANALYSER = " left join analyser a on a.id = r.analyser_id";

    private final Sql sql;

    /** @param day what a period is applied to, or null */
    private record Query(
            String columns, String tables, @Nullable String day) {}

    /** Null stands for every measurand, and for all time. */
    public record Selection(
            ImportKind kind,
            @Nullable Integer measurandId,
            @Nullable Period period,
            boolean excludedOnly) {}

    RecordListings(Sql sql) {
        this.sql = sql;
    }

    private static Query query(ImportKind kind) {
        return switch (kind) {
            case IQC ->
                new Query(
                        "r.measured_at as time, l.name as level, c.name as control_lot, a.name as analyser, r.excluded_reason as excluded, r.note as status, r.*",
                        "(select x.*, s.level_id, s.control_lot_id, s.analyser_id, s.calibrator_lot, s.reagent_lot, sl.measurand_id from iqc_result x"
                                + " join iqc_series s on s.id = x.series_id join control_level sl on sl.id = s.level_id) r"
                                + LEVEL + ANALYSER,
                        "r.measured_at");
            case IQC_SUMMARIES ->
                new Query(
                        "to_char(r.month, 'YYYY-MM') as month, l.name as level, c.name as control_lot, a.name as analyser, r.*",
                        "iqc_summary r" + LEVEL + ANALYSER,
                        "r.month");
            case IQC_TARGETS ->
                new Query("l.name as level, c.name as control_lot, l.commutable, r.*", "iqc_target r" + LEVEL, null);
            case EQA ->
                new Query(
                        "r.measured_on as date, a.name as analyser, " + code("target_type") + ", r.*",
                        "eqa_result r" + ANALYSER,
                        "r.measured_on");
            case CALIBRATORS ->
                new Query(
                        "t.material as calibrator, t.lot, r.*",
                        "calibrator_point r join calibrator_lot t on t.id = r.lot_id",
                        null);
            case CRM_CERTIFICATES ->
                new Query("t.material, t.lot, r.*", "crm_certificate r join crm_lot t on t.id = r.lot_id", null);
            case CRM_RESULTS ->
                new Query(
                        "r.measured_at as time, t.material, t.lot, a.name as analyser, r.*",
                        "crm_result r join crm_lot t on t.id = r.lot_id" + ANALYSER,
                        "r.measured_at");
            case SPECIFICATIONS -> new Query(code("kind") + ", " + code("tier") + ", r.*", "specification r", null);
            case MEASURANDS ->
                new Query(
                        Stream.of("pooling", "bias_source", "bias_scale", "calibrator_scaling", "model", "eqa_target")
                                        .map(RecordListings::code)
                                        .collect(Collectors.joining(", "))
                                + ", r.*",
                        "(select *, id as measurand_id, null::integer as source_line from measurand) r",
                        null);
        };
    }

    /** It comes before r.*, and of two columns of one name the driver reads the first. */
    private static String code(String column) {
        return CODE.formatted("r." + column) + " as " + column;
    }

    public long count(Selection selection) {
        return sql.number("select count(*)" + from(selection), parameters(selection));
    }

    /** The newest first. For one measurand, without its name and unit. */
    public DataTable page(Selection selection, long offset, int limit) {
        List<Field> fields = fields(selection.kind).stream()
                .filter(field -> selection.measurandId == null || !field.name().matches("measurand|unit"))
                .toList();
        List<DataTable.Heading> headings = fields.stream()
                .map(field -> new DataTable.Heading(
                        field.label(), field.numeric() ? DataTable.Format.EXACT : DataTable.Format.TEXT))
                .toList();
        String day = query(selection.kind).day;
        String order = " order by " + (day == null ? "m.name_key, r.id" : day + " desc, r.id desc") + " offset "
                + offset + " limit " + limit;
        return new DataTable(
                headings,
                sql.list(
                        select(selection) + order,
                        row -> new DataTable.Line(values(row, fields), source(row)),
                        parameters(selection)));
    }

    /** In a transaction, without which the driver would fetch every row at once. */
    @Transactional
    public void export(Selection selection, Downloads.Rows rows) {
        List<Field> fields = fields(selection.kind);
        String day = query(selection.kind).day;
        sql.each(
                select(selection) + " order by m.name_key, " + (day == null ? "" : day + ", ") + "r.id",
                row -> rows.add(values(row, fields).toArray()),
                parameters(selection));
    }

    private static List<Field> fields(ImportKind kind) {
        return kind.columns().stream()
                .map(name -> kind.field(name).orElseThrow())
                .toList();
    }

    private static String select(Selection selection) {
        return "select m.name as measurand, m.unit, " + query(selection.kind).columns + from(selection);
    }

    private static String from(Selection selection) {
        Query query = query(selection.kind);
        return " from " + query.tables + " join measurand m on m.id = r.measurand_id where r.withdrawn_at is null"
                + (selection.measurandId == null ? "" : " and m.id = ?")
                + (selection.period == null || query.day == null
                        ? ""
                        : " and " + query.day + " >= ? and " + query.day + " < ?")
                + (selection.excludedOnly && selection.kind == ImportKind.IQC
                        ? " and r.excluded_reason is not null"
                        : "");
    }

    private static Object[] parameters(Selection selection) {
        List<Object> parameters = new ArrayList<>();
        Optional.ofNullable(selection.measurandId).ifPresent(parameters::add);
        if (selection.period != null && query(selection.kind).day != null) {
            parameters.addAll(
                    List.of(selection.period.from(), selection.period.to().plusDays(1)));
        }
        return parameters.toArray();
    }

    private static List<@Nullable Object> values(ResultSet row, List<Field> fields) throws SQLException {
        List<@Nullable Object> values = new ArrayList<>();
        for (Field field : fields) {
            if (field.type() == Field.Type.TIME) {
                LocalDateTime time = row.getObject(field.name(), LocalDateTime.class);
                values.add(row.getBoolean("timed") ? time : time.toLocalDate());
            } else {
                values.add(
                        field.type() == Field.Type.DATE
                                ? row.getObject(field.name(), LocalDate.class)
                                : row.getObject(field.name()));
            }
        }
        return values;
    }

    private static DataTable.@Nullable Source source(ResultSet row) throws SQLException {
        int importId = row.getInt("import_id");
        return importId == 0 ? null : new DataTable.Source(importId, row.getInt("source_line"));
    }
}

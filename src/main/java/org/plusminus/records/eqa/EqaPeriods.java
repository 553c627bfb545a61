package org.plusminus.records.eqa;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.plusminus.metrology.topdown.EqaItem;
import org.plusminus.metrology.topdown.Period;
import org.plusminus.metrology.topdown.TargetType;
import org.plusminus.metrology.topdown.TargetUncertainty;
import org.plusminus.platform.database.Sql;
import org.plusminus.records.catalogue.Names;

/** Reads a period's EQA results for estimates. A laboratory has thousands a year, which as entities took a third of the time. */
public final class EqaPeriods {

    private static final String SELECT = """
            select measurand_id, measured_on, scheme, sample, analyser_id, value, assigned_value, target_type,
                standard_uncertainty, peer_sd, peer_count, assessment_sd, commutable is false, z from eqa_result""";

    private EqaPeriods() {}

    public static EqaItem item(Sql sql, int id) {
        Names names = Names.load(sql, List.of());
        return sql.first(SELECT + " where id = ?", row -> read(row, names), id).orElseThrow();
    }

    /** By the id of their measurand, in the order in which they were stored. */
    public static Map<Integer, List<EqaItem>> of(
            Sql sql, Collection<Integer> measurandIds, Period period, Names names) {
        Map<Integer, List<EqaItem>> items = new HashMap<>();
        Sql.RowVisitor reader = row ->
                items.computeIfAbsent(row.getInt(1), id -> new ArrayList<>()).add(read(row, names));
        String where = " where measurand_id = any(?) and measured_on between ? and ? and withdrawn_at is null";
        sql.each(SELECT + where + " order by id", reader, Sql.ids(measurandIds), period.from(), period.to());
        return items;
    }

    private static EqaItem read(ResultSet row, Names names) throws SQLException {
        return new EqaItem(
                row.getObject(2, LocalDate.class),
                row.getString(3),
                row.getString(4),
                names.analyser(row.getObject(5, Integer.class)),
                row.getDouble(6),
                row.getDouble(7),
                TargetType.valueOf(row.getString(8)),
                new TargetUncertainty(
                        row.getObject(9, Double.class),
                        row.getObject(10, Double.class),
                        row.getObject(11, Integer.class)),
                row.getObject(12, Double.class),
                row.getBoolean(13),
                row.getObject(14, Double.class));
    }
}

package org.plusminus.iqc;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.plusminus.metrology.statistics.Moments;
import org.plusminus.metrology.topdown.Period;
import org.plusminus.platform.Sql;

/** (n, mean, M2) for each series and month, so that an estimate reads raw results only at the edges of its period. */
@ApplicationScoped
public class MonthlyStatistics {
    /**
     * Over the rows r of one series and month. PostgreSQL's variance is the stable one of Youngs and Cramer; equal
     * values are caught first, so that their SD is exactly zero.
     */
    private static final String AGGREGATES = """
            count(v) as n,
            coalesce(case when min(v) = max(v) then min(v) else avg(v) end, 0) as mean,
            coalesce(case when min(v) = max(v) then 0 else var_pop(v) * count(v) end, 0) as m2,
            count(*) - count(v) as excluded
            """;

    private static final String ROWS = """
            from (select measured_at, case when excluded_reason is null then value end as v from iqc_result
                  where series_id = m.series_id and withdrawn_at is null
                    and measured_at >= %s and measured_at < %s) r
            having count(*) > 0
            """;

    private final Sql sql;

    record SeriesMonth(int seriesId, LocalDate month) {}

    /** The part of a series' month that lies in a period. */
    record Part(Series series, YearMonth month, Moments moments, long excluded, LocalDate first, LocalDate last) {}

    MonthlyStatistics(Sql sql) {
        this.sql = sql;
    }

    /** Computes the months anew from their results, which no sequence of changes can put out of step. */
    void refresh(Collection<SeriesMonth> months) {
        int[] series = months.stream().mapToInt(SeriesMonth::seriesId).toArray();
        String[] days = months.stream().map(one -> one.month.toString()).toArray(String[]::new);
        String changed = "unnest(?::integer[], ?::date[]) m(series_id, month)";
        sql.update("delete from iqc_month where (series_id, month) in (select * from " + changed + ")", series, days);
        sql.update(
                "insert into iqc_month select m.series_id, m.month, a.* from " + changed
                        + " cross join lateral (select " + AGGREGATES
                        + ", min(measured_at)::date, max(measured_at)::date "
                        + ROWS.formatted("m.month", "m.month + interval '1 month'") + ") a",
                series,
                days);
    }

    List<Part> of(Collection<Integer> measurandIds, Period period) {
        return sql.list(
                """
                with period as (select ?::date as first, ?::date as last),
                m as (select m.*, s.level_id, s.control_lot_id, s.analyser_id, s.calibrator_lot, s.reagent_lot,
                             m.first_day >= p.first and m.last_day <= p.last as whole,
                             greatest(m.first_day, p.first) as first, least(m.last_day, p.last) as last
                      from iqc_month m join iqc_series s on s.id = m.series_id join control_level l on l.id = s.level_id, period p
                      where l.measurand_id = any(?) and m.last_day >= p.first and m.first_day <= p.last)
                select level_id, control_lot_id, analyser_id, calibrator_lot, reagent_lot, month, series_id, first, last, n, mean, m2, excluded
                from m where whole
                union all
                select level_id, control_lot_id, analyser_id, calibrator_lot, reagent_lot, month, series_id, first, last, a.*
                from m cross join lateral (select
                """ + AGGREGATES + ROWS.formatted("m.first", "m.last + 1")
                        + ") a where not whole order by month, series_id",
                row -> new Part(
                        Series.read(row),
                        YearMonth.from(row.getObject("month", LocalDate.class)),
                        new Moments(row.getLong("n"), row.getDouble("mean"), row.getDouble("m2")),
                        row.getLong("excluded"),
                        row.getObject("first", LocalDate.class),
                        row.getObject("last", LocalDate.class)),
                period.from(),
                period.to(),
                Sql.ids(measurandIds));
    }

    /** The last day on which any measurand has a result or a summary. */
    public Optional<LocalDate> lastDay() {
        return sql.first("""
                select max(day) from (
                    select max(last_day) as day from iqc_month where month = (select max(month) from iqc_month)
                    union all
                    select (max(month) + interval '1 month')::date - 1 from iqc_summary where withdrawn_at is null) days
                having count(day) > 0""", row -> row.getObject(1, LocalDate.class));
    }

    public Optional<LocalDate> lastDay(int measurandId) {
        return sql.first("""
                select max(day) from (
                    select measurand_id, last_day as day
                    from iqc_month join iqc_series s on s.id = series_id join control_level l on l.id = s.level_id
                    union all
                    select measurand_id, (month + interval '1 month')::date - 1 from iqc_summary where withdrawn_at is null) days
                where measurand_id = ? having count(*) > 0""", row -> row.getObject(1, LocalDate.class), measurandId);
    }
}

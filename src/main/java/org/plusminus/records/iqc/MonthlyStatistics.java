package org.plusminus.records.iqc;

import jakarta.enterprise.context.ApplicationScoped;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plusminus.metrology.statistics.Groups;
import org.plusminus.metrology.statistics.Moments;
import org.plusminus.metrology.topdown.Period;
import org.plusminus.platform.database.Sql;

/** (n, mean, M2) for each series and month, so that an estimate reads raw results only at the edges of its period. */
@ApplicationScoped
public class MonthlyStatistics {
    /**
     * Over the rows r of one series and month. PostgreSQL's variance is the stable one of Youngs and Cramer; equal
     * values are caught first, so that their SD is exactly zero. The sample shows how the values cluster.
     */
    private static final String AGGREGATES = """
            count(v) as n,
            coalesce(case when min(v) = max(v) then min(v) else avg(v) end, 0) as mean,
            coalesce(case when min(v) = max(v) then 0 else var_pop(v) * count(v) end, 0) as m2,
            count(*) - count(v) as excluded,
            month_sample(string_agg(float4send(v::real), '')) as sample
            """;

    private static final String ROWS = """
            from (select measured_at, case when excluded_reason is null then value end as v from iqc_result
                  where series_id = m.series_id and withdrawn_at is null
                    and measured_at >= %s and measured_at < %s) r
            having count(*) > 0
            """;

    /** Days come as numbers, which the driver reads several times faster than dates. */
    private static final String IN_PERIOD = """
            with m as not materialized (
                select * from (select ?::date as first, ?::date as last, date 'epoch' as epoch) period, iqc_month
                join iqc_series s on s.id = series_id
                join (select id as level, measurand_id from control_level) l on level = level_id
                where measurand_id = any(?) and month between ? and ? and last_day >= first and first_day <= last)
            select %1$s, first_day - epoch, last_day - epoch, n, mean, m2, excluded, sample from m
            where first_day >= first and last_day <= last
            union all
            select %1$s, greatest(first_day, first) - epoch, least(last_day, last) - epoch, a.*
            from m cross join lateral (select %2$s %3$s) a
            where month in (date_trunc('month', first)::date, date_trunc('month', last)::date)
                and (first_day < first or last_day > last)""".formatted(
                    "series_id, level_id, control_lot_id, analyser_id, calibrator_lot, reagent_lot",
                    AGGREGATES,
                    ROWS.formatted("greatest(first_day, first)", "least(last_day, last) + 1"));

    /** The same columns of the logarithms, and then how many results have none. */
    private static final String OF_LOGARITHMS = """
            select series_id, level_id, control_lot_id, analyser_id, calibrator_lot, reagent_lot,
              greatest(first_day, first) - date 'epoch', least(last_day, last) - date 'epoch', a.*
            from (select ?::date as first, ?::date as last) period, iqc_month m
              join iqc_series s on s.id = series_id join (select id as level, measurand_id from control_level) l on level = level_id
              cross join lateral (select %s, count(*) filter (where unusable) from (
                select case when excluded_reason is null and value > 0 then log(value) end as v, excluded_reason is null and value <= 0 as unusable
                from iqc_result where series_id = m.series_id and withdrawn_at is null
                  and measured_at >= greatest(first_day, first) and measured_at < least(last_day, last) + 1) r having count(*) > 0) a
            where measurand_id = any(?) and month between ? and ?""".formatted(AGGREGATES);

    private final Sql sql;

    record SeriesMonth(int seriesId, LocalDate month) {}

    /** The part of a series' month that lies in a period. Its days count from 1970. Results that have no logarithm are among the excluded. */
    record Part(
            int seriesId,
            Series series,
            YearMonth month,
            Moments moments,
            long excluded,
            int firstDay,
            int lastDay,
            DoubleBuffer sample,
            long unusable) {}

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
                "insert into iqc_month (series_id, month, n, mean, m2, excluded, sample, first_day, last_day) select m.series_id, m.month, a.* from "
                        + changed
                        + " cross join lateral (select " + AGGREGATES
                        + ", min(measured_at)::date, max(measured_at)::date "
                        + ROWS.formatted("m.month", "m.month + interval '1 month'") + ") a",
                series,
                days);
    }

    /**
     * By measurand, a number that changes with any of its results in the period's months, also where no statistic does.
     * Each change writes its month anew, and xmin is the transaction that wrote a row.
     */
    public Map<Integer, Long> revisions(Collection<Integer> measurandIds, Period period) {
        Map<Integer, Long> revisions = new HashMap<>();
        sql.each(
                """
                select measurand_id, sum(m.xmin::text::bigint) from iqc_month m
                join iqc_series s on s.id = series_id join control_level l on l.id = level_id
                where measurand_id = any(?) and month between ? and ? group by 1""",
                row -> revisions.put(row.getInt(1), row.getLong(2)),
                Sql.ids(measurandIds),
                period.from().withDayOfMonth(1),
                period.to());
        return revisions;
    }

    /** Each level's by month, and then by series. Only a month that an end of the period cuts is read from its results. */
    Map<Integer, List<Part>> byLevel(Collection<Integer> measurandIds, Period period) {
        return parts(IN_PERIOD, measurandIds, period);
    }

    /** The same of the results' logarithms, for which every result is read. */
    Map<Integer, List<Part>> logarithmsByLevel(Collection<Integer> measurandIds, Period period) {
        return parts(OF_LOGARITHMS, measurandIds, period);
    }

    private Map<Integer, List<Part>> parts(String query, Collection<Integer> measurandIds, Period period) {
        boolean logarithms = OF_LOGARITHMS.equals(query);
        Map<Integer, Series> series = new HashMap<>();
        List<Part> parts = sql.list(
                query,
                row -> read(row, series, logarithms ? row.getLong(14) : 0),
                period.from(),
                period.to(),
                Sql.ids(measurandIds),
                period.from().withDayOfMonth(1),
                period.to());
        Map<Integer, List<Part>> byLevel = Groups.by(parts, part -> part.series.levelId());
        byLevel.values().parallelStream()
                .forEach(own -> own.sort(Comparator.comparing(Part::month).thenComparingInt(Part::seriesId)));
        return byLevel;
    }

    private static Part read(ResultSet row, Map<Integer, Series> known, long unusable) throws SQLException {
        int id = row.getInt(1);
        Series series = known.get(id);
        if (series == null) {
            series = Series.read(row);
            known.put(id, series);
        }
        LocalDate first = LocalDate.ofEpochDay(row.getInt(7));
        return new Part(
                id,
                series,
                YearMonth.of(first.getYear(), first.getMonthValue()),
                new Moments(row.getLong(9), row.getDouble(10), row.getDouble(11)),
                row.getLong(12),
                row.getInt(7),
                row.getInt(8),
                sample(row.getBytes(13)),
                unusable);
    }

    private static DoubleBuffer sample(byte[] stored) {
        FloatBuffer values = ByteBuffer.wrap(stored).asFloatBuffer();
        double[] sample = new double[values.capacity()];
        Arrays.setAll(sample, values::get);
        return DoubleBuffer.wrap(sample);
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

package org.plusminus.records.iqc;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.plusminus.platform.database.Sql;
import org.plusminus.records.LotNumbers;

/**
 * Reads and changes IQC results. Every change brings the monthly statistics up to date before it returns; the caller's
 * transaction must hold {@link Sql#lockRecords()}.
 */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
public class IqcStore {
    private static final int LARGE_IMPORT = 10_000;

    private static final String CHANGED = " returning series_id, date_trunc('month', measured_at)::date";

    /** What {@link #read} takes, by position: a million rows are read to find a file's duplicates. */
    private static final String COLUMNS =
            "id, series_id, date_part('epoch', measured_at)::bigint, timed, value, source_line, excluded_reason, note, by_hand or revised, withdrawn_at is null";

    private final Sql sql;
    private final MonthlyStatistics statistics;

    IqcStore(Sql sql, MonthlyStatistics statistics) {
        this.sql = sql;
        this.statistics = statistics;
    }

    /** A level's results from one day to another, both included, after those that a person has overruled. */
    public List<IqcResult> between(SeriesIndex index, int levelId, LocalDate from, LocalDate to) {
        return between(index, levelId, from, to, "true");
    }

    /** Only those that the first release read from messages. */
    public List<IqcResult> firstRead(SeriesIndex index, int levelId, LocalDate from, LocalDate to) {
        return between(index, levelId, from, to, "import_id in (select id from import_record where first_reader)");
    }

    /** Most of a level's series ended years ago, and their part of the results' index would have to come from the disk. */
    private List<IqcResult> between(SeriesIndex index, int levelId, LocalDate from, LocalDate to, String condition) {
        List<IqcResult> results = sql.list(
                "select r.* from iqc_series s cross join lateral (select " + COLUMNS + """
         from iqc_result
         where series_id = s.id and measured_at >= ? and measured_at < ? and (withdrawn_at is null or by_hand or revised) and %s offset 0) r
        where s.level_id = ? and (exists (select from iqc_month where series_id = s.id and last_day >= ? and first_day <= ? offset 0)
                               or exists (select from iqc_result where series_id = s.id and (by_hand or revised) offset 0))""".formatted(condition),
                row -> read(index, row),
                from,
                to.plusDays(1),
                levelId,
                from,
                to);
        results.sort(Comparator.comparing(result -> !result.overruled()));
        return results;
    }

    public IqcResult get(SeriesIndex index, long id) {
        return sql.first("select " + COLUMNS + " from iqc_result where id = ?", row -> read(index, row), id)
                .orElseThrow();
    }

    private static IqcResult read(SeriesIndex index, ResultSet row) throws SQLException {
        IqcResult.Ruling ruling = IqcResult.Ruling.NONE;
        if (row.getBoolean(9)) {
            ruling = row.getBoolean(10) ? IqcResult.Ruling.EXCLUSION_TAKEN_BACK : IqcResult.Ruling.WITHDRAWN;
        }
        return new IqcResult(
                row.getLong(1),
                index.get(row.getInt(2)),
                row.getLong(3),
                row.getBoolean(4),
                row.getDouble(5),
                row.getInt(6),
                row.getString(7),
                row.getString(8),
                ruling,
                0);
    }

    /** Stores a result that was typed, and returns its id. */
    public long addTyped(SeriesIndex index, IqcResult result) {
        int series = index.idOf(result.series());
        long id = sql.number(
                "insert into iqc_result (measured_at, value, series_id, timed) values (?, ?, ?, ?) returning id",
                result.moment().time(),
                result.value(),
                series,
                result.timed());
        statistics.refresh(List.of(monthOf(index, result)));
        return id;
    }

    /** Gives a stored result the series, time and value of another. */
    public void correct(SeriesIndex index, IqcResult stored, IqcResult right) {
        change(
                "measured_at = ?, value = ?, series_id = ?, timed = ? where id = ?",
                right.moment().time(),
                right.value(),
                index.idOf(right.series()),
                right.timed(),
                stored.id());
        statistics.refresh(List.of(monthOf(index, stored)));
    }

    private static MonthlyStatistics.SeriesMonth monthOf(SeriesIndex index, IqcResult result) {
        return new MonthlyStatistics.SeriesMonth(
                index.idOf(result.series()),
                result.moment().time().toLocalDate().withDayOfMonth(1));
    }

    public void takeBackExclusion(long id) {
        change("excluded_reason = null, excluded_by = null, by_hand = true where id = ?", id);
    }

    public void withdrawByHand(long id, Instant time, String reason) {
        change(
                "withdrawn_at = ?, withdrawn_reason = ?, by_hand = import_id is not null where id = ?",
                time,
                reason,
                id);
    }

    /** By level: the mean of its latest month. */
    public Map<Integer, Double> latestMeans() {
        Map<Integer, Double> means = new HashMap<>();
        sql.each("""
                select distinct on (level_id) level_id, mean from iqc_month join iqc_series s on s.id = series_id
                where n > 0 order by level_id, month desc, n desc""", row -> means.put(row.getInt(1), row.getDouble(2)));
        return means;
    }

    public void add(SeriesIndex index, List<IqcResult> results, int importId) {
        Set<MonthlyStatistics.SeriesMonth> months = IqcCopy.load(sql, index, results, importId);
        // The planner would take tables that were just filled for empty until autovacuum comes, and scan them in loops.
        boolean grown = results.size() >= LARGE_IMPORT
                && 2L * results.size()
                        >= sql.number("select reltuples::bigint from pg_class where oid = 'iqc_result'::regclass");
        if (grown) {
            // Rough figures do, since autovacuum soon comes to a table that has grown by half.
            sql.update("set local default_statistics_target = 10");
            sql.update(
                    "analyze measurand, control_level, control_lot, iqc_series, iqc_result (series_id, measured_at)");
        }
        statistics.refresh(months);
        if (grown) {
            sql.update("analyze iqc_month");
        }
    }

    /** Excludes stored results by their ids. Withdrawing the import that brought the exclusions takes them back. */
    public void exclude(Map<Long, String> reasons, @Nullable Integer importId) {
        change("""
                excluded_reason = given.reason, excluded_by = ?
                from unnest(?::bigint[], ?::text[]) given(result, reason) where id = given.result""", importId, ids(reasons.keySet()), reasons.values().toArray(String[]::new));
    }

    public void withdraw(Collection<Long> results, Instant time, String reason, @Nullable Integer replacedBy) {
        change(
                "withdrawn_at = ?, withdrawn_reason = ?, replaced_by = ?, by_hand = false where id = any(?)",
                time,
                reason,
                replacedBy,
                ids(results));
    }

    /** Withdraws what an analyser has corrected or taken back, so that an older file cannot bring it in again. */
    public void revise(Collection<Long> results, Instant time, String reason, int importId) {
        change(
                "withdrawn_at = ?, withdrawn_reason = ?, replaced_by = ?, by_hand = false, revised = true where id = any(?)",
                time,
                reason,
                importId,
                ids(results));
    }

    /** The same for a result that has not been stored. */
    public void addRevised(SeriesIndex index, IqcResult result, Instant time, String reason, int importId) {
        sql.update(
                "insert into iqc_result (measured_at, value, series_id, timed, import_id, source_line, withdrawn_at, withdrawn_reason, revised) values (?, ?, ?, ?, ?, ?, ?, ?, true)",
                result.moment().time(),
                result.value(),
                index.idOf(result.series()),
                result.timed(),
                importId,
                result.line(),
                time,
                reason);
    }

    /** Undoes an import: withdraws its results, and takes back its exclusions and replacements. */
    public void withdrawImport(int importId, Instant time, String reason) {
        change("""
                withdrawn_at = null, withdrawn_reason = null, replaced_by = null, revised = false
                where replaced_by = ? and not exists (select from import_record i where i.id = import_id and i.withdrawn_at is not null)""", importId);
        change(
                "withdrawn_at = ?, withdrawn_reason = ? where import_id = ? and withdrawn_at is null",
                time,
                reason,
                importId);
        change("excluded_reason = null, excluded_by = null where excluded_by = ?", importId);
        change("by_hand = false, revised = false where import_id = ? and (by_hand or revised)", importId);
    }

    /** Moves every result of a series, the withdrawn ones too, into another. */
    public void move(int fromSeries, int toSeries) {
        change("series_id = ? where series_id = ?", toSeries, fromSeries);
        sql.update("delete from iqc_month where series_id = ?", fromSeries);
    }

    /** Gives a calibrator lot's new number to the results of its measurands, unless another of their lots has the old one too. */
    public void renameCalibratorLot(SeriesIndex index, int lotId, String from, String to) {
        List<Integer> levels = sql.list("""
                select distinct l.id from calibrator_point p join control_level l on l.measurand_id = p.measurand_id
                where p.lot_id = ? and not exists (
                    select from calibrator_point q join calibrator_lot t on t.id = q.lot_id
                    where q.measurand_id = p.measurand_id and q.withdrawn_at is null and t.id <> p.lot_id and lower(t.lot) = lower(?))""", row -> row.getInt(1), lotId, from);
        for (int level : levels) {
            index.ofLevel(level).stream()
                    .filter(series -> LotNumbers.key(series.calibratorLot()).equals(LotNumbers.key(from))
                            && !series.calibratorLot().equals(index.label(to)))
                    .forEach(series -> move(
                            index.idOf(series),
                            index.idOf(new Series(
                                    level,
                                    series.controlLotId(),
                                    series.analyserId(),
                                    index.label(to),
                                    series.reagentLot()))));
        }
    }

    public void rescale(int measurandId, double factor) {
        change(
                "value = rescaled(value, ?) where series_id in (select s.id from iqc_series s join control_level l on l.id = level_id where measurand_id = ?)",
                factor,
                measurandId);
    }

    /** The update is what follows "set". */
    private void change(String update, @Nullable Object... parameters) {
        statistics.refresh(sql.list(
                "with changed as (update iqc_result set version = version + 1, " + update + CHANGED
                        + ") select distinct * from changed",
                row -> new MonthlyStatistics.SeriesMonth(row.getInt(1), row.getObject(2, LocalDate.class)),
                parameters));
    }

    private static long[] ids(Collection<Long> ids) {
        return ids.stream().mapToLong(Long::longValue).toArray();
    }
}

package org.plusminus.records.iqc;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.plusminus.metrology.statistics.Groups;
import org.plusminus.metrology.statistics.Moments;
import org.plusminus.metrology.topdown.IqcGroup;
import org.plusminus.metrology.topdown.LevelData;
import org.plusminus.metrology.topdown.Period;
import org.plusminus.records.Records;
import org.plusminus.records.catalogue.ControlLevel;
import org.plusminus.records.catalogue.Names;

/** Gathers the raw results, summaries and targets of a period, in a number of queries that does not grow. */
@ApplicationScoped
public class IqcPeriods {
    private final MonthlyStatistics statistics;
    private final Records records;

    IqcPeriods(MonthlyStatistics statistics, Records records) {
        this.statistics = statistics;
        this.records = records;
    }

    /** @param inLogarithms those of the measurands whose results are taken as their logarithms */
    public List<LevelRecords> of(
            Collection<Integer> measurandIds, Set<Integer> inLogarithms, Period period, Names names) {
        Map<Integer, List<MonthlyStatistics.Part>> raw = new HashMap<>(statistics.byLevel(measurandIds, period));
        if (!inLogarithms.isEmpty()) {
            raw.putAll(statistics.logarithmsByLevel(inLogarithms, period));
        }
        Map<Integer, List<IqcSummary>> summaries =
                Groups.by(records.of(IqcSummary.class, measurandIds), summary -> summary.levelId);
        Map<Integer, List<IqcTarget>> targets =
                Groups.by(records.of(IqcTarget.class, measurandIds), target -> target.levelId);
        return ControlLevel.<ControlLevel>list(
                        Records.OF_MEASURANDS + " order by id", Map.of("ids", measurandIds.toArray(Integer[]::new)))
                .parallelStream()
                .map(level -> gather(
                        level,
                        raw.getOrDefault(level.id, List.of()),
                        summaries.getOrDefault(level.id, List.of()),
                        targets.getOrDefault(level.id, List.of()),
                        period,
                        names,
                        inLogarithms.contains(level.measurandId)))
                .toList();
    }

    private static LevelRecords gather(
            ControlLevel level,
            List<MonthlyStatistics.Part> raw,
            List<IqcSummary> summaries,
            List<IqcTarget> targets,
            Period period,
            Names names,
            boolean inLogarithms) {
        int linear = 0;
        List<IqcGroup> groups = new ArrayList<>();
        List<MonthlyStatistics.Part> counting =
                raw.stream().filter(part -> part.moments().n() > 0).toList();
        LongSummaryStatistics days = new LongSummaryStatistics();
        for (MonthlyStatistics.Part part : counting) {
            days.accept(part.firstDay());
            days.accept(part.lastDay());
            groups.add(group(part.series(), part.month(), part.moments(), names));
        }
        SortedSet<YearMonth> superseded = new TreeSet<>();
        SortedSet<YearMonth> cut = new TreeSet<>();
        for (IqcSummary summary : summaries) {
            YearMonth month = YearMonth.from(summary.month);
            Series series = summary.series();
            if (!period.containsWhole(month)) {
                if (period.overlaps(summary.month, month.atEndOfMonth())) {
                    cut.add(month);
                }
            } else if (counting.stream()
                            .anyMatch(part ->
                                    part.month().equals(month) && part.series().mayBe(series))
                    || summaries.stream()
                            .anyMatch(finer ->
                                    finer.mayBe(summary) && finer.series().detail() > series.detail())) {
                superseded.add(month);
            } else if (inLogarithms) {
                linear++;
            } else {
                days.accept(summary.month.toEpochDay());
                days.accept(month.atEndOfMonth().toEpochDay());
                groups.add(group(series, month, Moments.ofSummary(summary.n, summary.mean, summary.sd), names));
            }
        }
        long unusable = raw.stream().mapToLong(MonthlyStatistics.Part::unusable).sum();
        LevelData data = new LevelData(
                level.name,
                groups,
                raw.stream().mapToLong(MonthlyStatistics.Part::excluded).sum() - unusable,
                targets.stream()
                        .map(one ->
                                new LevelData.Target(names.controlLot(one.controlLotId), one.target, one.uncertainty()))
                        .toList());
        return new LevelRecords(
                level,
                data,
                days.getCount() == 0 ? 0 : days.getMax() - days.getMin() + 1,
                List.copyOf(superseded),
                List.copyOf(cut),
                Grouping.of(counting.stream()
                        .map(part -> new Grouping.Stretch(
                                part.series(), part.moments().n(), part.firstDay(), part.lastDay(), part.sample()))
                        .toList()),
                unusable,
                linear);
    }

    private static IqcGroup group(Series series, YearMonth month, Moments moments, Names names) {
        return new IqcGroup(
                names.controlLot(series.controlLotId()),
                names.analyser(series.analyserId()),
                series.calibratorLot(),
                series.reagentLot(),
                month,
                moments);
    }
}

package org.plusminus.imports.storing;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.plusminus.metrology.statistics.Clusters;
import org.plusminus.metrology.statistics.Groups;
import org.plusminus.metrology.statistics.Moments;
import org.plusminus.platform.input.Texts;
import org.plusminus.platform.ui.Numbers;
import org.plusminus.records.iqc.Grouping;
import org.plusminus.records.iqc.IqcResult;

/** Notices what a mixed-up lot, level, material, unit or column leaves behind in a level's results. It warns, and changes nothing. */
final class LevelChecks {
    /** No control varies so much, and the usual units of one analyte differ by more. */
    private static final double RATIO = 2;

    private static final double MOSTLY = 0.8;
    private static final int FEWEST_TO_JUDGE = 3;

    private final ImportCounts tally;
    private final List<LevelFigures> figures = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    LevelChecks(ImportCounts tally) {
        this.tally = tally;
    }

    /** @param storedMean of the level's latest month, if it has one */
    void check(String measurand, String level, List<IqcResult> arriving, @Nullable Double storedMean) {
        List<Grouping.Stretch> stretches = Groups.by(
                        arriving.stream()
                                .filter(result -> result.excluded() == null)
                                .toList(),
                        IqcResult::series)
                .values()
                .stream()
                .map(LevelChecks::stretch)
                .toList();
        List<Moments> lots =
                Groups.by(stretches, one -> Optional.ofNullable(one.series().controlLotId())).values().stream()
                        .map(lot -> Moments.of(Grouping.values(lot)))
                        .toList();
        Moments all = Moments.merged(lots, lot -> lot);
        Grouping grouping = Grouping.of(stretches);
        long excluded = arriving.size() - all.n();
        List<LevelFigures.Doubt> doubts = new ArrayList<>();
        if (arriving.size() >= FEWEST_TO_JUDGE && excluded >= MOSTLY * arriving.size()) {
            doubts.add(LevelFigures.Doubt.MOSTLY_EXCLUDED);
        }
        if (grouping.shortLots() > 0) {
            doubts.add(LevelFigures.Doubt.SHORT_LOTS);
        }
        doubtOfValues(
                        measurand + ", " + Texts.level(level) + ",",
                        Grouping.values(stretches),
                        grouping.clusters(),
                        storedMean)
                .ifPresent(doubts::add);
        long freedom = all.n() - lots.size();
        Double cv = freedom == 0 || all.mean() == 0
                ? null
                : 100 * Math.sqrt(lots.stream().mapToDouble(Moments::m2).sum() / freedom) / Math.abs(all.mean());
        int named = (int) stretches.stream()
                .map(one -> one.series().controlLotId())
                .filter(Objects::nonNull)
                .distinct()
                .count();
        figures.add(new LevelFigures(
                measurand, level, all.n(), excluded, named, all.n() == 0 ? null : all.mean(), cv, doubts));
    }

    private static Grouping.Stretch stretch(List<IqcResult> series) {
        LongSummaryStatistics days =
                series.stream().mapToLong(IqcResult::epochDay).summaryStatistics();
        return new Grouping.Stretch(
                series.get(0).series(),
                series.size(),
                days.getMin(),
                days.getMax(),
                DoubleBuffer.wrap(series.stream().mapToDouble(IqcResult::value).toArray()));
    }

    private Optional<LevelFigures.Doubt> doubtOfValues(
            String level, double[] values, @Nullable Clusters clusters, @Nullable Double storedMean) {
        Arrays.sort(values);
        boolean positive = values.length > 0 && values[0] > 0;
        // Without the outer tenths, so that a few gross errors do not count.
        double low = positive ? values[values.length / 10] : 0;
        double high = positive ? values[values.length - 1 - values.length / 10] : 0;
        if (high > RATIO * low) {
            warnings.add(level + " has values from " + Numbers.figure(low) + " to " + Numbers.figure(high)
                    + ", even without its highest and lowest tenths. Are several levels, materials or units mixed?");
            return Optional.of(LevelFigures.Doubt.WIDE_RANGE);
        }
        if (clusters != null) {
            warnings.add(level + " has separate clusters of results, near " + Numbers.figure(clusters.low()) + " and "
                    + Numbers.figure(clusters.high())
                    + ". If they are of different control lots or levels, choose the column that tells them apart,"
                    + " or the imprecision, u_Rw, will be too large.");
            return Optional.of(LevelFigures.Doubt.CLUSTERS);
        }
        if (positive
                && storedMean != null
                && storedMean > 0
                && (low > RATIO * storedMean || RATIO * high < storedMean)) {
            warnings.add(level + " is near " + Numbers.figure(values[values.length / 2]) + " here, and near "
                    + Numbers.figure(storedMean) + " in the stored results. Is it the same level, in the same unit?");
            return Optional.of(LevelFigures.Doubt.UNLIKE_STORED);
        }
        return Optional.empty();
    }

    /** A wrong column affects every level, so it is said once and first. Only this touches the tally, so the checks can run on another thread. */
    void report() {
        tally.levels().addAll(figures);
        ofLevels(
                LevelFigures.Doubt.MOSTLY_EXCLUDED,
                "Nearly all results would be excluded",
                "Check that the columns of exclusion and status hold decisions, and not comments.");
        ofLevels(
                LevelFigures.Doubt.SHORT_LOTS,
                "Most control lots last less than a week, so the imprecision, u_Rw, would be only the repeatability, and too small",
                "If the column counts runs, choose no column for the control lot.");
        warnings.forEach(tally::warn);
    }

    private void ofLevels(LevelFigures.Doubt doubt, String lead, String advice) {
        List<String> levels = figures.stream()
                .filter(level -> level.doubts().contains(doubt))
                .map(level -> level.measurand() + " " + Texts.level(level.level()))
                .toList();
        if (!levels.isEmpty()) {
            tally.warn(lead + ": " + Texts.some(levels, 3) + ". " + advice);
        }
    }
}

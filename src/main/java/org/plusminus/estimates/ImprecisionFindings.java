package org.plusminus.estimates;

import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.plusminus.estimates.Finding.Code;
import org.plusminus.metrology.statistics.Groups;
import org.plusminus.metrology.statistics.Moments;
import org.plusminus.metrology.topdown.Imprecision;
import org.plusminus.metrology.topdown.IqcGroup;
import org.plusminus.metrology.topdown.LevelBudget;
import org.plusminus.metrology.topdown.LevelData;
import org.plusminus.metrology.topdown.Pooling;
import org.plusminus.metrology.topdown.Verdict;
import org.plusminus.platform.input.Texts;
import org.plusminus.platform.ui.Numbers;
import org.plusminus.records.iqc.Grouping;
import org.plusminus.records.iqc.LevelRecords;

/** What is to be said about the IQC results behind u_Rw. docs/methods.md states the thresholds. */
final class ImprecisionFindings {
    private static final int ENOUGH_MONTHS = 6;
    /** Six months of monthly results span only five. */
    private static final int ENOUGH_DAYS = 150;

    private static final double ANALYSER_SHARE = 0.25;
    private static final double EXCLUDED_SHARE = 0.05;
    private static final double WIDE_CV = 30;
    private static final double LOT_RATIO = 1.5;
    private static final double LOT_DISTANCE_IN_SD = 6;

    private ImprecisionFindings() {}

    static void find(Findings found) {
        int needed = found.settings().minimumResults();
        if (found.estimate().levels().isEmpty()) {
            found.add(
                    Code.NO_RESULTS,
                    "No IQC result counts in this period.",
                    "Import its IQC results, or choose another period.");
        }
        found.atLevels(
                Code.TOO_FEW_RESULTS,
                "A verdict needs " + needed + " results",
                level -> Findings.when(
                        level.verdict() == Verdict.TOO_FEW_RESULTS,
                        () -> Texts.count(level.imprecision().n(), "result")
                                + (level.imprecision().n() < needed
                                        ? ""
                                        : ", but too many of its control lots have only one, which shows no scatter")),
                "Import more results, or choose a longer period. For a new method, an approved precision study can give a provisional U until then.");
        found.atLevels(
                Code.UNDER_SIX_MONTHS,
                "The results come from fewer than six months",
                level -> found.estimate().records().stream()
                        .filter(records -> records.data().equals(level.data())
                                && (months(level) < ENOUGH_MONTHS || records.days() < ENOUGH_DAYS))
                        .findFirst()
                        .map(records -> Texts.count(records.days(), "day") + " in "
                                + Texts.count(months(level), "calendar month")),
                "So short a time sees few calibrations and lot changes, so U is likely too small. Add older results, or look again later.");
        found.atLevels(
                Code.COARSE_ROUNDING,
                "The SD is zero, so the results are too coarsely rounded to show their imprecision",
                level -> Findings.when(
                        Double.valueOf(0).equals(level.imprecision().uRw()), () -> ""),
                "U is too small. Export the results with one more decimal.");
        found.atLevels(
                Code.ANALYSERS_DISAGREE,
                "The analysers disagree, so a patient's result depends on which one measured it",
                level -> Optional.ofNullable(level.shares())
                        .filter(shares ->
                                shares.analysers() >= ANALYSER_SHARE && level.verdict() != Verdict.TOO_FEW_RESULTS)
                        .map(shares -> Numbers.share(shares.analysers()) + " of the scatter comes from that"),
                "The Analysis tab shows how far apart their controls lie. "
                        + (found.estimate().evidence().verifications().studies().stream()
                                        .anyMatch(Verifications.Entry::ofAnalysers)
                                ? "Your comparison under Verification studies shows"
                                : "Measure some 40 patients' samples on both to see")
                        + " whether patients' results differ too. Aligning the analysers would lower U.");
        found.atLevels(
                Code.CONTROL_LOTS_DIFFER,
                "Control lots under one level's name lie far apart",
                ImprecisionFindings::distantLots,
                "They may be different materials, whose common mean and U in percent describe neither. Import them as separate levels.");
        found.atLevels(
                Code.WIDE_SPREAD,
                "The results spread more widely than a control's usually do",
                level -> Optional.ofNullable(level.imprecision().uRw())
                        .map(level::percent)
                        .filter(cv -> cv > WIDE_CV && !level.data().groups().isEmpty())
                        .map(cv -> "CV " + Numbers.figure(cv) + " %"),
                "Unless the level is near zero, look for a gross error, or for several materials or units under one name.");
        provisional(found);
        findInGrouping(found);
        findInRecords(found, found.estimate().records());
    }

    private static void findInGrouping(Findings found) {
        Function<LevelBudget, Optional<Grouping>> grouping = level -> found.estimate().records().stream()
                .filter(records -> records.data().name().equals(level.name()))
                .findFirst()
                .map(LevelRecords::grouping);
        found.atLevels(
                Code.SHORT_CONTROL_LOTS,
                "Most control lots last less than a week, so U misses the changes from week to week and is too small",
                level -> grouping.apply(level)
                        .filter(one ->
                                one.shortLots() > 0 && level.imprecision().pooling() != Pooling.ALL_RESULTS)
                        .map(one -> Texts.count(one.shortLots(), "lot")),
                "If a number of the run was read as the lot, withdraw that import and repeat it without that column. Otherwise pool all results together, in the settings.");
        found.atLevels(
                Code.SEPARATE_CLUSTERS,
                "The results of one control lot fall into separate clusters",
                level -> grouping.apply(level)
                        .map(Grouping::clusters)
                        .map(one -> "near " + Numbers.figure(one.low()) + " and " + Numbers.figure(one.high())),
                "If they are of different control lots or levels, U is too large: withdraw that import and repeat it with the lot or the level. If the method has shifted, U rightly holds the shift.");
    }

    private static void findInRecords(Findings found, List<LevelRecords> records) {
        found.listing(
                Code.MANY_EXCLUSIONS,
                "More than 5 % of the results are excluded",
                records.stream()
                        .map(LevelRecords::data)
                        .filter(level -> level.excluded() > EXCLUDED_SHARE * total(level))
                        .map(level -> Texts.level(level.name()) + " (" + level.excluded() + " of " + total(level) + ")")
                        .toList(),
                "Check the reasons. Excluding results that patients' samples shared makes U too small.");
        found.listing(
                Code.SUMMARY_SUPERSEDED,
                "A monthly summary is left out where the month also has raw results, or summaries by lot or analyser",
                months(records, LevelRecords::superseded),
                "If those are incomplete, import the rest.");
        found.listing(
                Code.SUMMARY_OUTSIDE_PERIOD,
                "A monthly summary is left out where the period holds only a part of its month",
                months(records, LevelRecords::cut),
                "Choose a period of whole months to include it.");
    }

    private static long total(LevelData level) {
        return level.excluded() + IqcGroup.merged(level.groups()).n();
    }

    private static long months(LevelBudget level) {
        return level.data().byMonth().size();
    }

    private static List<String> months(List<LevelRecords> records, Function<LevelRecords, List<YearMonth>> which) {
        return records.stream()
                .flatMap(level -> which.apply(level).stream())
                .distinct()
                .sorted()
                .map(YearMonth::toString)
                .toList();
    }

    private static Optional<String> distantLots(LevelBudget level) {
        List<Moments> lots = Groups.by(level.data().groups(), IqcGroup::controlLot).values().stream()
                .map(IqcGroup::merged)
                .toList();
        if (lots.isEmpty()) {
            return Optional.empty();
        }
        double low = lots.stream().mapToDouble(Moments::mean).min().orElseThrow();
        double high = lots.stream().mapToDouble(Moments::mean).max().orElseThrow();
        double widestSd = lots.stream().mapToDouble(Moments::sd).max().orElseThrow();
        return Findings.when(
                (level.logarithmic() ? high - low > Math.log10(LOT_RATIO) : low > 0 && high > LOT_RATIO * low)
                        && high - low > LOT_DISTANCE_IN_SD * widestSd,
                () -> "means from " + Numbers.figure(low) + " to " + Numbers.figure(high));
    }

    private static void provisional(Findings found) {
        Estimate estimate = found.estimate();
        if (!estimate.provisional()) {
            return;
        }
        List<String> soFar = estimate.topDown().data().levels().stream()
                .map(level -> {
                    Imprecision own =
                            Imprecision.of(level.groups(), found.settings().pooling());
                    Double sd = own.uRw();
                    return Texts.level(level.name()) + " has " + Texts.count(own.n(), "result")
                            + (sd == null
                                    ? ""
                                    : " with an SD of " + Numbers.figure(sd) + " at " + Numbers.mean(own.mean(), sd)
                                            + estimate.unit());
                })
                .toList();
        estimate.evidence()
                .verifications()
                .provisional(estimate.topDown().period())
                .ifPresent(study -> found.add(
                        Code.PROVISIONAL,
                        "U is provisional: its imprecision comes from "
                                + study.origin().words()
                                + ", and not yet from IQC. A study sees few calibrations and lots, so patients' results are likely to vary more than this U says."
                                + (soFar.isEmpty() ? "" : " Of the IQC so far, " + String.join(", and ", soFar) + "."),
                        "Import IQC results as they come. They take the study's place as soon as one control level has "
                                + found.settings().minimumResults() + "."));
    }
}

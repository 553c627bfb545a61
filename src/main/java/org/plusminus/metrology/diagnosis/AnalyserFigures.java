package org.plusminus.metrology.diagnosis;

import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.plusminus.metrology.statistics.Doubles;
import org.plusminus.metrology.statistics.Groups;
import org.plusminus.metrology.statistics.Moments;
import org.plusminus.metrology.topdown.Assessment;
import org.plusminus.metrology.topdown.Imprecision;
import org.plusminus.metrology.topdown.IqcGroup;
import org.plusminus.metrology.topdown.LevelBudget;

/**
 * One analyser's part in a level.
 *
 * @param offset how far its results lie from the mean of all analysers; null where it shares no control lot with another
 * @param alone U from its own u_Rw, with the level's other terms and its limit; null where it has no u_Rw
 */
public record AnalyserFigures(
        String analyser,
        Imprecision imprecision,
        @Nullable Double offset,
        SortedMap<YearMonth, Double> offsetByMonth,
        @Nullable Assessment alone) {

    /** By name. Empty where one analyser has all results. */
    public static List<AnalyserFigures> of(LevelBudget level) {
        List<IqcGroup> groups = level.data().groups();
        Map<String, List<IqcGroup>> analysers = new TreeMap<>(Groups.by(groups, IqcGroup::analyser));
        return analysers.size() < 2
                ? List.of()
                : analysers.entrySet().stream()
                        .map(own -> of(level, own.getKey(), own.getValue()))
                        .toList();
    }

    private static AnalyserFigures of(LevelBudget level, String analyser, List<IqcGroup> own) {
        Imprecision imprecision = Imprecision.of(own, level.imprecision().pooling());
        Assessment whole = level.assessment();
        Double uRw = imprecision.uRw();
        SortedMap<YearMonth, Double> months = new TreeMap<>();
        Groups.by(level.data().groups(), IqcGroup::month)
                .forEach((month, all) -> offset(analyser, all).ifPresent(offset -> months.put(month, offset)));
        return new AnalyserFigures(
                analyser,
                imprecision,
                offset(analyser, level.data().groups()).orElse(null),
                months,
                whole == null || uRw == null
                        ? null
                        : whole.with(whole.combination().withImprecision(uRw)));
    }

    /** Within each control lot that it shares, weighted by its own results there. */
    private static Optional<Double> offset(String analyser, List<IqcGroup> groups) {
        Moments offsets = Moments.merged(Groups.by(groups, IqcGroup::controlLot).values(), lot -> {
            Moments all = IqcGroup.merged(lot);
            Moments own = IqcGroup.merged(lot.stream()
                    .filter(group -> group.analyser().equals(analyser))
                    .toList());
            return own.n() == 0 || own.n() == all.n()
                    ? Moments.NONE
                    : new Moments(own.n(), Doubles.difference(own.mean(), all.mean()), 0);
        });
        return offsets.n() == 0 ? Optional.empty() : Optional.of(offsets.mean());
    }
}

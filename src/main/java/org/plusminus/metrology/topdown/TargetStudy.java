package org.plusminus.metrology.topdown;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.plusminus.metrology.statistics.Doubles;
import org.plusminus.metrology.statistics.Groups;
import org.plusminus.metrology.statistics.Moments;
import org.plusminus.metrology.statistics.StudentTest;

/**
 * Bias from IQC groups or EQA results against their targets (Eq. 8 to 19).
 *
 * <p>b is the weighted mean error. u_b² is the weighted mean of u_μ² over the items plus the weighted population
 * variance of the errors. The relative figures leave out any target of zero.
 *
 * @param test on the relative errors, one value per item; null for fewer than two
 */
public record TargetStudy(
        BiasSource source,
        String title,
        List<Deviation> deviations,
        Bias absolute,
        @Nullable Bias relative,
        @Nullable StudentTest test)
        implements BiasStudy {

    private record IqcKey(String controlLot, String analyser, String calibratorLot) {}

    static Optional<TargetStudy> ofEqa(String title, List<EqaItem> items, boolean logarithmic) {
        return of(BiasSource.EQA, title, items.stream().map(EqaItem::deviation).toList(), logarithmic);
    }

    /** A group is one level, control lot, analyser and calibrator lot. One without a target is left out. */
    public static Optional<TargetStudy> ofIqc(List<LevelData> levels) {
        return ofIqc(levels, false);
    }

    static Optional<TargetStudy> ofIqc(List<LevelData> levels, boolean logarithmic) {
        List<Deviation> deviations = new ArrayList<>();
        for (LevelData level : levels) {
            if (level.targets().isEmpty()) {
                continue;
            }
            Groups.by(level.groups(), group -> new IqcKey(group.controlLot(), group.analyser(), group.calibratorLot()))
                    .forEach((key, groups) -> level.targetOf(key.controlLot)
                            .map(target -> deviation(level, key, IqcGroup.merged(groups), target))
                            .ifPresent(deviations::add));
        }
        return of(BiasSource.IQC, "IQC against targets", deviations, logarithmic);
    }

    private static Deviation deviation(LevelData level, IqcKey key, Moments results, LevelData.Target target) {
        String item = level.name()
                + (key.controlLot.isEmpty() ? "" : " · lot " + key.controlLot)
                + (key.calibratorLot.isEmpty() ? "" : " · calibrator " + key.calibratorLot)
                + (key.analyser.isEmpty() ? "" : " · " + key.analyser);
        Double uTarget = target.uncertainty().value();
        return new Deviation(item, key.analyser, results.n(), results.mean(), target.value(), uTarget);
    }

    /** The errors of logarithms are relative as they are. */
    private static Optional<TargetStudy> of(
            BiasSource source, String title, List<Deviation> deviations, boolean logarithmic) {
        if (deviations.isEmpty()) {
            return Optional.empty();
        }
        List<Deviation> relative = logarithmic ? deviations : relativeOf(deviations);
        Moments itemErrors = Moments.of(itemsOf(relative).stream()
                .mapToDouble(item -> mean(item, Deviation::error))
                .toArray());
        Bias proportional = logarithmic || relative.isEmpty() ? null : bias(relative);
        StudentTest test = StudentTest.of(itemErrors);
        return Optional.of(
                new TargetStudy(source, title, List.copyOf(deviations), bias(deviations), proportional, test));
    }

    private static Bias bias(List<Deviation> deviations) {
        Moments errors = Moments.merged(deviations, one -> new Moments(one.weight(), one.error(), 0));
        Moments targetVariances = Moments.merged(
                itemsOf(deviations),
                item -> new Moments(item.get(0).weight(), mean(item, one -> Math.pow(one.uTargetOrZero(), 2)), 0));
        // Errors of +0.8 and −0.8 have a mean of zero, and not of 1e-17.
        double size = deviations.stream()
                .mapToDouble(one -> Math.abs(one.result()))
                .max()
                .orElseThrow();
        return new Bias(
                Doubles.same(size + errors.mean(), size) ? 0 : errors.mean(),
                Math.sqrt(targetVariances.mean()),
                Math.sqrt(errors.m2() / errors.n()));
    }

    static List<Deviation> relativeOf(List<Deviation> deviations) {
        return deviations.stream()
                .filter(one -> one.target() != 0)
                .map(Deviation::relative)
                .toList();
    }

    static Collection<List<Deviation>> itemsOf(List<Deviation> deviations) {
        return Groups.by(deviations, Deviation::item).values();
    }

    static double mean(List<Deviation> deviations, ToDoubleFunction<Deviation> value) {
        return deviations.size() == 1
                ? value.applyAsDouble(deviations.get(0))
                : deviations.stream().mapToDouble(value).average().orElseThrow();
    }

    /** How many EQA participations or IQC groups it rests on. */
    public int items() {
        return itemsOf(deviations).size();
    }
}

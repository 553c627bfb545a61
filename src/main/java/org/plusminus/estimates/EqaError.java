package org.plusminus.estimates;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.plusminus.metrology.StoredFormat;
import org.plusminus.metrology.statistics.Doubles;
import org.plusminus.metrology.statistics.Groups;
import org.plusminus.metrology.topdown.Assessment;
import org.plusminus.metrology.topdown.EqaCheck;
import org.plusminus.metrology.topdown.Period;
import org.plusminus.metrology.topdown.UncertaintyProfile;
import org.plusminus.platform.ui.Axis;
import org.plusminus.platform.ui.Plot;

/**
 * One EQA result's error, as the plots show it. A review freezes it as it is.
 *
 * @param expanded U with k = 2 at the target; null without one, and in a review that was frozen without it
 */
@StoredFormat
public record EqaError(
        LocalDate date,
        String analyser,
        double target,
        double error,
        @Nullable Double expanded,
        boolean outside) {
    /** Of the period's results, each against the target that counts. */
    public static List<EqaError> of(Estimate estimate) {
        UncertaintyProfile profile = UncertaintyProfile.of(estimate.levels());
        return estimate.topDown().eqa().stream()
                .map(item -> new EqaError(
                        item.date(),
                        item.analyser(),
                        item.assignedValue(),
                        Doubles.difference(item.value(), item.assignedValue()),
                        profile == null ? null : Assessment.K_OF_LIMITS * profile.at(item.assignedValue()),
                        profile != null && !EqaCheck.isWithin(item, profile)))
                .toList();
    }

    /** The errors inside the band ±U, in percent unless a target is zero or a logarithm. Empty without a U. */
    public static Optional<Plot> band(List<EqaError> errors, String unit, boolean logarithmic) {
        if (errors.isEmpty() || errors.stream().anyMatch(one -> one.expanded == null)) {
            return Optional.empty();
        }
        boolean relative = !logarithmic && errors.stream().allMatch(one -> one.target > 0);
        List<EqaError> sorted = errors.stream()
                .sorted(Comparator.comparingDouble(EqaError::target))
                .toList();
        BiFunction<EqaError, Double, Plot.Point> point =
                (one, height) -> new Plot.Point(one.target, relative ? 100 * height / one.target : height);
        List<Plot.Point> edge = new ArrayList<>();
        sorted.forEach(one -> {
            double expanded = Objects.requireNonNull(one.expanded);
            edge.add(point.apply(one, expanded));
            edge.add(0, point.apply(one, -expanded));
        });
        edge.add(edge.get(0));
        List<Plot.Trace> traces = List.of(
                new Plot.Trace(
                        "Within U",
                        sorted.stream()
                                .filter(one -> !one.outside)
                                .map(one -> point.apply(one, one.error))
                                .toList()),
                new Plot.Trace(
                        "Outside U",
                        sorted.stream()
                                .filter(EqaError::outside)
                                .map(one -> point.apply(one, one.error))
                                .toList()),
                new Plot.Trace("±U", edge, Plot.Stroke.LINE));
        double furthest = Plot.furthest(traces) == 0 ? 1 : Plot.furthest(traces);
        String inUnit = unit.isEmpty() ? "" : " in" + unit;
        return Optional.of(new Plot(
                "EQA error against concentration",
                Axis.spanning("Target" + inUnit, sorted.get(0).target, sorted.get(sorted.size() - 1).target),
                Axis.spanning(relative ? "in % of the target" : inUnit, -furthest, furthest),
                traces,
                false,
                0.0));
    }

    /** Against the target and against time: in percent, unless a target is zero. None without results. */
    public static List<Plot> plots(List<EqaError> errors, String unit, boolean logarithmic, Period period) {
        if (errors.isEmpty()) {
            return List.of();
        }
        boolean relative = !logarithmic && errors.stream().allMatch(one -> one.target > 0);
        ToDoubleFunction<EqaError> error = one -> relative ? 100 * one.error / one.target : one.error;
        double furthest =
                errors.stream().mapToDouble(error).map(Math::abs).max().orElseThrow();
        String inUnit = unit.isEmpty() ? "" : " in" + unit;
        Axis y = Axis.spanning(
                relative ? "in % of the target" : inUnit, furthest == 0 ? -1 : -furthest, furthest == 0 ? 1 : furthest);
        Function<ToDoubleFunction<EqaError>, List<Plot.Trace>> traces =
                x -> Groups.by(errors, EqaError::analyser).entrySet().stream()
                        .map(own -> new Plot.Trace(
                                own.getKey(),
                                own.getValue().stream()
                                        .map(one -> new Plot.Point(x.applyAsDouble(one), error.applyAsDouble(one)))
                                        .toList()))
                        .toList();
        DoubleSummaryStatistics targets =
                errors.stream().mapToDouble(EqaError::target).summaryStatistics();
        return List.of(
                band(errors, unit, logarithmic)
                        .orElseGet(() -> new Plot(
                                "EQA error against concentration",
                                Axis.spanning("Target" + inUnit, targets.getMin(), targets.getMax()),
                                y,
                                traces.apply(EqaError::target),
                                false,
                                0.0)),
                new Plot(
                        "EQA error against time",
                        Axis.months(
                                YearMonth.from(period.from()),
                                YearMonth.from(period.to()).plusMonths(1)),
                        y,
                        traces.apply(one -> Axis.position(one.date)),
                        false,
                        0.0));
    }
}

package org.plusminus.metrology.topdown;

import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * u_c at any value: in a straight line between the levels' means. Below the lowest level its absolute u_c is kept, and
 * above the highest its relative u_c.
 *
 * @param points in the order of their values, and at least one
 * @param logarithmic whether values and u_c are logarithms, whose u_c is relative as it is
 */
public record UncertaintyProfile(List<Point> points, boolean logarithmic) {
    public UncertaintyProfile(List<Point> points) {
        this(points, false);
    }

    public record Point(double value, double uc) {}

    /** From the levels that have enough results; null if none has. */
    public static @Nullable UncertaintyProfile of(List<LevelBudget> levels) {
        return of(levels, Combination::uc);
    }

    /** The same of u_Rw alone. */
    public static @Nullable UncertaintyProfile ofImprecision(List<LevelBudget> levels) {
        return of(levels, Combination::uRw);
    }

    private static @Nullable UncertaintyProfile of(List<LevelBudget> levels, ToDoubleFunction<Combination> term) {
        for (LevelBudget level : levels) {
            // One percentage holds over the whole range of its EQA samples.
            if (level.estimator() instanceof LongTerm model) {
                return new UncertaintyProfile(DoubleStream.concat(
                                DoubleStream.of(
                                        model.line().lowest(), model.line().highest()),
                                levels.stream().mapToDouble(LevelBudget::mean))
                        .filter(value -> value > 0)
                        .distinct()
                        .sorted()
                        .mapToObj(value -> new Point(value, term.applyAsDouble(model.at(value))))
                        .toList());
            }
        }
        List<Point> points = levels.stream()
                .filter(level -> level.verdict() != Verdict.TOO_FEW_RESULTS)
                .map(LevelBudget::assessment)
                .filter(Objects::nonNull)
                .map(assessment -> new Point(assessment.mean(), term.applyAsDouble(assessment.combination())))
                .toList();
        return points.isEmpty()
                ? null
                : new UncertaintyProfile(points, levels.get(0).logarithmic());
    }

    public double at(double value) {
        Point below = points.get(0);
        if (value <= below.value) {
            return below.uc;
        }
        for (Point above : points) {
            if (value <= above.value) {
                return below.uc + (above.uc - below.uc) * (value - below.value) / (above.value - below.value);
            }
            below = above;
        }
        // A level at or below zero has no relative u_c that could hold above it.
        return below.value > 0 && !logarithmic ? below.uc * value / below.value : below.uc;
    }

    public boolean covers(double value) {
        return value >= points.get(0).value && value <= points.get(points.size() - 1).value;
    }
}

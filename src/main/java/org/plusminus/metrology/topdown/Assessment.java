package org.plusminus.metrology.topdown;

import org.jspecify.annotations.Nullable;
import org.plusminus.metrology.statistics.Doubles;

/**
 * An expanded uncertainty and its comparison with U_max.
 *
 * @param max U_max in the unit; null without a specification
 * @param logarithmic whether its figures are logarithms, so that it has no percentages
 */
public record Assessment(
        Combination combination,
        double mean,
        double k,
        @Nullable Double max,
        boolean logarithmic) {
    public Assessment(Combination combination, double mean, double k, @Nullable Double max) {
        this(combination, mean, k, max, false);
    }

    /** The coverage factor that specifications are built on. */
    public static final double K_OF_LIMITS = 2;

    public double uc() {
        return combination.uc();
    }

    public double expanded() {
        return k * uc();
    }

    public @Nullable Double expandedPercent() {
        return percent(expanded());
    }

    /** The U that is compared with U_max, whatever k is set. */
    public double judged() {
        return K_OF_LIMITS * uc();
    }

    public @Nullable Double judgedPercent() {
        return percent(judged());
    }

    public @Nullable Double maxPercent() {
        return max == null ? null : percent(max);
    }

    /** U / U_max. */
    public @Nullable Double ratio() {
        return max == null || max == 0 ? null : judged() / max;
    }

    /** The verdict on the figures, however few results they rest on. */
    public Verdict verdict() {
        if (max == null) {
            return Verdict.NO_SPECIFICATION;
        }
        return Doubles.exceeds(judged(), max) ? Verdict.NOT_ACCEPTABLE : Verdict.ACCEPTABLE;
    }

    public Assessment against(@Nullable Double otherMax) {
        return new Assessment(combination, mean, k, otherMax, logarithmic);
    }

    public Assessment with(Combination other) {
        return new Assessment(other, mean, k, max, logarithmic);
    }

    /** For logarithms: what a result is multiplied and divided by to give the ends of its interval. */
    public @Nullable Double factor() {
        return logarithmic ? Math.pow(10, expanded()) : null;
    }

    private @Nullable Double percent(double value) {
        return logarithmic ? null : Doubles.percent(value, mean);
    }
}

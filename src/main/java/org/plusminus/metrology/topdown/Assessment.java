package org.plusminus.metrology.topdown;

import org.jspecify.annotations.Nullable;
import org.plusminus.metrology.statistics.Doubles;

/**
 * An expanded uncertainty and its comparison with U_max.
 *
 * @param max U_max in the unit; null without a specification
 */
public record Assessment(
        Combination combination,
        double mean,
        double k,
        @Nullable Double max) {
    /** The coverage factor that specifications are built on. */
    public static final double K_OF_LIMITS = 2;

    public double uc() {
        return combination.uc();
    }

    public double expanded() {
        return k * uc();
    }

    public @Nullable Double expandedPercent() {
        return Doubles.percent(expanded(), mean);
    }

    /** The U that is compared with U_max, whatever k is set. */
    public double judged() {
        return K_OF_LIMITS * uc();
    }

    public @Nullable Double judgedPercent() {
        return Doubles.percent(judged(), mean);
    }

    public @Nullable Double maxPercent() {
        return max == null ? null : Doubles.percent(max, mean);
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
        return new Assessment(combination, mean, k, otherMax);
    }

    public Assessment with(Combination other) {
        return new Assessment(other, mean, k, max);
    }
}

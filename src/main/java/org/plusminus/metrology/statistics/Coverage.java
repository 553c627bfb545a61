package org.plusminus.metrology.statistics;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How a standard uncertainty is expanded: by a given k, or by the t quantile for a probability. Just one is null. */
public record Coverage(@Nullable Double k, @Nullable Double probability) {
    public static final double MOST_PROBABILITY = 0.9999;

    public static Coverage ofFactor(double k) {
        return new Coverage(k, null);
    }

    public static Coverage ofProbability(double probability) {
        return new Coverage(null, probability);
    }

    public double factor(double dof) {
        return k == null ? Quantiles.twoSided(Objects.requireNonNull(probability), dof) : k;
    }

    /** The probability that is asked for; for a given k, what k covers of a normal distribution. */
    public double promised() {
        return probability == null
                ? Math.min(MOST_PROBABILITY, 2 * Quantiles.below(Objects.requireNonNull(k)) - 1)
                : probability;
    }

    /** The k that keeps the promise at these degrees of freedom. */
    public double needed(double dof) {
        return Quantiles.twoSided(promised(), dof);
    }
}

package org.plusminus.metrology.statistics;

import org.apache.commons.math3.special.Beta;
import org.jspecify.annotations.Nullable;

/**
 * The two-sided F-test of two independent variances.
 *
 * @param f the first variance over the second
 * @param p twice the smaller tail
 */
public record VarianceTest(double f, long firstFreedom, long secondFreedom, double p) {
    private static final double LEVEL = 0.05;

    /** Null where a variance is zero or has no degree of freedom. */
    public static @Nullable VarianceTest of(double firstSd, long firstFreedom, double secondSd, long secondFreedom) {
        double f = Math.pow(firstSd / secondSd, 2);
        if (firstFreedom < 1 || secondFreedom < 1 || !Double.isFinite(f) || f == 0) {
            return null;
        }
        // Each tail from its own side, since 1 − cdf loses a small one.
        double lower = Beta.regularizedBeta(
                1 / (1 + secondFreedom / (firstFreedom * f)), firstFreedom / 2.0, secondFreedom / 2.0);
        double upper = Beta.regularizedBeta(
                1 / (1 + firstFreedom * f / secondFreedom), secondFreedom / 2.0, firstFreedom / 2.0);
        return new VarianceTest(f, firstFreedom, secondFreedom, Math.min(1, 2 * Math.min(lower, upper)));
    }

    public boolean significant() {
        return p < LEVEL;
    }
}

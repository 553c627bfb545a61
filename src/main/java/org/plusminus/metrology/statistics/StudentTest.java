package org.plusminus.metrology.statistics;

import org.jspecify.annotations.Nullable;

/**
 * The two-sided one-sample t-test of a mean against zero.
 *
 * @param t null where all values are equal; P is then 0, or 1 if they are all zero
 */
public record StudentTest(long n, double mean, @Nullable Double t, double p) {
    private static final double LEVEL = 0.05;

    /** Null for fewer than two values. */
    public static @Nullable StudentTest of(Moments values) {
        if (values.n() < 2) {
            return null;
        }
        if (values.standardError() == 0) {
            return new StudentTest(values.n(), values.mean(), null, values.mean() == 0 ? 1 : 0);
        }
        double t = values.mean() / values.standardError();

        return new StudentTest(values.n(), values.mean(), t, Quantiles.beyond(t, values.n() - 1.0));
    }

    public boolean significant() {
        return p < LEVEL;
    }
}

package org.plusminus.metrology.topdown;

import java.util.List;
import org.apache.commons.math3.special.Beta;
import org.jspecify.annotations.Nullable;
import org.plusminus.metrology.StoredFormat;
import org.plusminus.metrology.statistics.Doubles;

/**
 * Whether a period's EQA results lie within U as often as U claims.
 *
 * @param within how many have |ζ| ≤ 2. A target without an uncertainty counts as exact
 * @param p the chance of so many outside or more, if each has one of 5 %
 */
@StoredFormat
public record EqaCheck(int n, int within, double p, boolean holds) {
    public static final int FEWEST_RESULTS = 6;
    private static final double OUTSIDE = 0.05;
    static final double LEAST_P = 0.01;

    /** Null with too few results, or without a U. */
    public static @Nullable EqaCheck of(List<EqaItem> results, @Nullable UncertaintyProfile profile) {
        return profile == null || results.size() < FEWEST_RESULTS
                ? null
                : of(results.size(), (int)
                        results.stream().filter(item -> isWithin(item, profile)).count());
    }

    public static EqaCheck of(int n, int within) {
        // The upper tail of the binomial distribution, without the loss of digits in 1 − its lower one.
        double p = within == n ? 1 : Beta.regularizedBeta(OUTSIDE, (double) n - within, within + 1.0);
        return new EqaCheck(n, within, p, p >= LEAST_P);
    }

    public static boolean isWithin(EqaItem item, UncertaintyProfile profile) {
        Deviation one = item.deviation();
        return !Doubles.exceeds(
                Math.abs(one.error()),
                Assessment.K_OF_LIMITS * Math.hypot(profile.at(item.value()), one.uTargetOrZero()));
    }

    public static boolean fails(@Nullable EqaCheck check) {
        return check != null && !check.holds;
    }
}

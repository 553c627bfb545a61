package org.plusminus.metrology.control;

import org.jspecify.annotations.Nullable;
import org.plusminus.metrology.statistics.Doubles;
import org.plusminus.metrology.statistics.Moments;

/**
 * The mean and SD that a result is judged against.
 *
 * @param n the results that they are established from; null where they are fixed
 */
public record Limits(double mean, double sd, @Nullable Long n) {

    /** Fewer give too uncertain an SD for a rule to mean anything. */
    public static final int ENOUGH_RESULTS = 20;

    static Limits established(Moments results) {
        return new Limits(results.mean(), results.sd(), results.n());
    }

    /** Whether rules are applied against them. */
    public boolean judge() {
        return sd > 0 && (n == null || n >= ENOUGH_RESULTS);
    }

    /** In SDs from the mean. Where the SD is zero, any other value than the mean is infinitely far. */
    public double distance(double value) {
        double difference = Doubles.difference(value, mean);
        return difference == 0 ? 0 : difference / sd;
    }

    /** 1 beyond so many SDs above the mean, −1 beyond as many below it, and otherwise 0. A limit itself is inside. */
    int side(double value, int sds) {
        return Doubles.exceeds(value, mean + sds * sd) ? 1 : Doubles.exceeds(mean - sds * sd, value) ? -1 : 0;
    }
}

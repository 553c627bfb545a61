package org.plusminus.metrology.method;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One pipette, flask, weighing or certified content that goes into a solution or a sample.
 *
 * @param tolerance in the unit of the value
 * @param k null for a tolerance without one, which is taken as rectangular
 */
public record Handling(
        String name,
        double value,
        double tolerance,
        @Nullable Double k,
        int times) {
    /** Of one use. */
    public double relative() {
        return tolerance / (k == null ? Math.sqrt(3) : k) / value;
    }

    /** Σ times × (tolerance / k / value)². */
    public static double variance(List<Handling> all) {
        return all.stream()
                .mapToDouble(one -> one.times * Math.pow(one.relative(), 2))
                .sum();
    }
}

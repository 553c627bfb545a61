package org.plusminus.metrology.statistics;

import org.jspecify.annotations.Nullable;

/** Comparisons that the last bits of binary arithmetic cannot tip: 0.1 + 0.2 does not exceed 0.3. */
public final class Doubles {
    private static final double NOISE = 1e-12;

    private Doubles() {}

    public static boolean same(double a, double b) {
        return Math.abs(a - b) <= NOISE * Math.max(Math.abs(a), Math.abs(b));
    }

    public static boolean exceeds(double value, double limit) {
        return value > limit && !same(value, limit);
    }

    /** The part in percent of the whole's magnitude; null where the whole is zero. */
    public static @Nullable Double percent(double part, double whole) {
        return whole == 0 ? null : 100 * part / Math.abs(whole);
    }

    /** a − b, and exactly zero where they differ only by noise. */
    public static double difference(double a, double b) {
        return same(a, b) ? 0 : a - b;
    }
}

package org.plusminus.metrology.comparison;

import java.util.Arrays;
import java.util.stream.LongStream;
import org.apache.commons.math3.util.KthSelector;

/** The slopes between points, as Passing and Bablok rank them. */
final class Slopes {
    private static final int KEPT_PIVOTS = 1023;

    private final double[] values;
    private int count;
    private int belowMinusOne;

    Slopes(int most) {
        values = new double[most];
    }

    static Slopes between(Pair[] points) {
        Slopes all = new Slopes(points.length * (points.length - 1) / 2);
        for (int i = 1; i < points.length; i++) {
            for (int j = 0; j < i; j++) {
                all.add(points[i], points[j]);
            }
        }
        return all;
    }

    /** The points must be whole numbers, so that a slope of −1 is exactly that. It is left out, as are identical points. */
    void add(Pair one, Pair other) {
        double across = other.x() - one.x();
        double up = other.y() - one.y();
        if (up != -across) {
            values[count] = across == 0 ? Double.POSITIVE_INFINITY : up / across;
            belowMinusOne += values[count] < -1 ? 1 : 0;
            count++;
        }
    }

    int count() {
        return count;
    }

    double median() {
        double[] middle = ranked((count + 1) / 2, count / 2 + 1);
        return (middle[0] + middle[1]) / 2;
    }

    /** Counted from 1, and shifted by the number of slopes below −1. NaN where there is no such rank. */
    double[] ranked(long... ranks) {
        double[] work = Arrays.copyOf(values, count);
        // With the pivots kept, a rank near the last one costs next to nothing.
        int[] pivots = new int[KEPT_PIVOTS];
        Arrays.fill(pivots, -1);
        return LongStream.of(ranks)
                .map(rank -> rank + belowMinusOne - 1)
                .mapToDouble(place ->
                        place < 0 || place >= count ? Double.NaN : new KthSelector().select(work, pivots, (int) place))
                .toArray();
    }
}

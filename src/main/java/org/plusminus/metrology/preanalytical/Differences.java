package org.plusminus.metrology.preanalytical;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.plusminus.metrology.statistics.Doubles;
import org.plusminus.metrology.statistics.Interval;
import org.plusminus.metrology.statistics.Moments;
import org.plusminus.metrology.statistics.Quantiles;
import org.plusminus.metrology.statistics.StudentTest;

/**
 * The paired differences of an alternative treatment from the standard one.
 *
 * @param variance as measured, with that of the two analyses in it
 * @param n null where a summary does not say
 * @param range of the results themselves; null for a summary
 */
public record Differences(
        double mean,
        double variance,
        @Nullable Integer n,
        @Nullable Interval range) {
    public record Pair(double first, double second) {}

    /** Second minus first, of at least two pairs. */
    public static Differences of(List<Pair> pairs) {
        Moments differences = Moments.of(
                pairs.stream().mapToDouble(pair -> pair.second - pair.first).toArray());
        DoubleSummaryStatistics results = pairs.stream()
                .flatMapToDouble(pair -> DoubleStream.of(pair.first, pair.second))
                .summaryStatistics();
        // Equal differences, such as 5.1 − 5.0 and 7.3 − 7.2, are not equal in binary.
        double size = Math.max(Math.abs(results.getMin()), Math.abs(results.getMax()));
        return new Differences(
                Doubles.same(size + differences.mean(), size) ? 0 : differences.mean(),
                Doubles.same(size + differences.sd(), size) ? 0 : differences.variance(),
                pairs.size(),
                new Interval(results.getMin(), results.getMax()));
    }

    /** The analytical SD from duplicates, √(Σ d² / 2n). */
    public static double sdOfDuplicates(List<Pair> pairs) {
        return Math.sqrt(pairs.stream()
                        .mapToDouble(pair -> Math.pow(pair.second - pair.first, 2))
                        .sum()
                / (2 * pairs.size()));
    }

    /** The 95 % confidence interval of the mean. */
    public @Nullable Interval interval() {
        if (n == null) {
            return null;
        }
        double half = Quantiles.twoSided(0.95, n - 1.0) * Math.sqrt(variance / n);
        return new Interval(mean - half, mean + half);
    }

    /** Of the paired t-test. */
    public @Nullable Double p() {
        StudentTest test = n == null ? null : StudentTest.of(Moments.ofSummary(n, mean, Math.sqrt(variance)));
        return test == null ? null : test.p();
    }
}

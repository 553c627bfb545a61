package org.plusminus.metrology.comparison;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.plusminus.metrology.statistics.Quantiles;

/**
 * The regression of Passing and Bablok (J Clin Chem Clin Biochem 1983), which single wild pairs do not move. They give no interval
 * for the difference at a value, so that is the bootstrap's, from a fixed seed.
 */
public final class PassingBablok implements Regression {
    private static final int RESAMPLES = 1000;

    /** A resample of more than 200 pairs takes so many of its slopes at random, which widens the interval by up to a tenth. */
    private static final int MOST_SLOPES = 20_000;

    private static final int FEWEST_TO_RESAMPLE = 10;

    /** In units of the last decimal that was typed, and sorted, so that the order of the rows makes no difference. */
    private final Pair[] points;

    private final double unit;
    private final Bounded slope;
    private final Bounded intercept;
    private List<Line> resampled = List.of();

    private PassingBablok(List<Pair> pairs) {
        int decimals = pairs.stream()
                .flatMap(pair -> Stream.of(pair.x(), pair.y()))
                .mapToInt(
                        value -> BigDecimal.valueOf(value).stripTrailingZeros().scale())
                .max()
                .orElseThrow();
        DoubleUnaryOperator whole =
                value -> BigDecimal.valueOf(value).scaleByPowerOfTen(decimals).doubleValue();
        points = pairs.stream()
                .map(pair -> new Pair(whole.applyAsDouble(pair.x()), whole.applyAsDouble(pair.y())))
                .sorted(Comparator.comparingDouble(Pair::x).thenComparingDouble(Pair::y))
                .toArray(Pair[]::new);
        unit = Math.pow(10, decimals);
        Slopes slopes = Slopes.between(points);
        double n = points.length;
        double reach = Quantiles.normal((1 + Bounded.CONFIDENCE) / 2) * Math.sqrt(n * (n - 1) * (2 * n + 5) / 18);
        long rank = Math.round((slopes.count() - reach) / 2);
        Line line = through(points, slopes.median());
        double[] bounds = slopes.ranked(rank, slopes.count() - rank + 1);
        Line flattest = through(points, bounds[0]);
        Line steepest = through(points, bounds[1]);
        slope = Bounded.of(line.slope(), flattest.slope(), steepest.slope());
        intercept = Bounded.of(line.intercept(), steepest.intercept(), flattest.intercept());
    }

    /** Empty where no line rises. */
    public static Optional<PassingBablok> of(List<Pair> pairs) {
        return Optional.of(new PassingBablok(pairs)).filter(fit -> fit.line().rises());
    }

    private Line through(Pair[] sample, double steepness) {
        return Double.isFinite(steepness)
                ? new Line(
                        new Median()
                                        .evaluate(Stream.of(sample)
                                                .mapToDouble(point -> point.y() - steepness * point.x())
                                                .toArray())
                                / unit,
                        steepness)
                : Line.NONE;
    }

    @Override
    public Bounded intercept() {
        return intercept;
    }

    @Override
    public Bounded slope() {
        return slope;
    }

    @Override
    public Bounded differenceAt(double x) {
        if (resampled.isEmpty() && points.length >= FEWEST_TO_RESAMPLE) {
            resampled = IntStream.range(0, RESAMPLES)
                    .parallel()
                    .mapToObj(this::resample)
                    .toList();
        }
        double[] found = resampled.stream()
                .filter(Line::rises)
                .mapToDouble(line -> line.differenceAt(x))
                .sorted()
                .toArray();
        // Each resample without a line could lie in either tail.
        int tail = (int) Math.round(RESAMPLES * (1 - Bounded.CONFIDENCE) / 2) - 1 - (RESAMPLES - found.length);
        double value = line().differenceAt(x);
        // A median of rounded results moves in whole steps, and so can seem to be exact.
        double rounding = 0.5 / unit;
        return tail < 0
                ? new Bounded(value, null, null)
                : Bounded.of(
                        value,
                        Math.min(value - rounding, found[tail]),
                        Math.max(value + rounding, found[found.length - 1 - tail]));
    }

    private Line resample(int seed) {
        RandomGenerator random = new MersenneTwister(seed);
        int n = points.length;
        Pair[] sample =
                IntStream.range(0, n).mapToObj(i -> points[random.nextInt(n)]).toArray(Pair[]::new);
        if (n * (n - 1) / 2 <= MOST_SLOPES) {
            return through(sample, Slopes.between(sample).median());
        }
        Slopes some = new Slopes(MOST_SLOPES);
        for (int i = 0; i < MOST_SLOPES; i++) {
            some.add(sample[i % n], sample[random.nextInt(n)]);
        }
        return through(sample, some.median());
    }
}

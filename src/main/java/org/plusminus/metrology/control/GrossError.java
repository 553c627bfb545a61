package org.plusminus.metrology.control;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.jspecify.annotations.Nullable;
import org.plusminus.metrology.statistics.Groups;
import org.plusminus.metrology.statistics.Moments;

/**
 * A result so far from the others of its control that it looks like a blunder, and not like imprecision.
 *
 * @param usual the mean of the others
 * @param sd theirs
 * @param factor what would bring it among them, where that is a power of ten
 * @param level the other level whose results it lies among
 */
public record GrossError(
        ControlResult result,
        double usual,
        double sd,
        @Nullable Double factor,
        @Nullable String level) {

    private static final int FEWEST_RESULTS = 10;
    private static final double MAD_TO_SD = 1.4826;
    private static final int SET_ASIDE_SDS = 5;
    private static final int FAR_SDS = 6;
    private static final int NEAR_SDS = 4;
    private static final List<Double> SLIPS = List.of(0.001, 0.01, 0.1, 10.0, 100.0, 1000.0);

    /** With a wider spread, some power of ten would bring nearly any value near the mean. */
    private static final double WIDEST_CV_OF_A_SLIP = 0.125;

    /** More of them are a second material. */
    private static final double MOST_OF_A_LOT = 0.1;

    private static final int MOST_OF_A_SMALL_LOT = 5;

    /** So many in a row on one side are a shift. */
    private static final int SHIFT = 3;

    /** The mean and SD of a control without its outliers, which would widen the SD until they hid in it. */
    private record Bulk(ControlResult.Control control, double mean, double sd) {

        static Bulk of(List<ControlResult> results) {
            double[] sorted =
                    results.stream().mapToDouble(ControlResult::value).sorted().toArray();
            double median = sorted[sorted.length / 2];
            double[] deviations = Arrays.stream(sorted)
                    .map(value -> Math.abs(value - median))
                    .sorted()
                    .toArray();
            double step = step(sorted, median);
            double reach = SET_ASIDE_SDS * Math.max(MAD_TO_SD * deviations[sorted.length / 2], step);
            Moments rest = Moments.of(Arrays.stream(sorted)
                    .filter(value -> Math.abs(value - median) <= reach)
                    .toArray());
            return new Bulk(results.get(0).control(), rest.mean(), Math.max(rest.sd(), step));
        }

        /**
         * Of the rounding, which is the least that the SD can be: coarse results have a MAD of zero. The gap to one lone
         * value says nothing about it, and counts as at most a tenth of the median.
         */
        private static double step(double[] sorted, double median) {
            double gap = IntStream.range(1, sorted.length)
                    .mapToDouble(i -> sorted[i] - sorted[i - 1])
                    .filter(one -> one > 0)
                    .min()
                    .orElse(1);
            long neighbours = Arrays.stream(sorted)
                    .filter(value -> value != median && Math.abs(value - median) < 1.5 * gap)
                    .count();
            return neighbours > 1 || median == 0 ? gap : Math.min(gap, Math.abs(median) / 10);
        }

        /** 1 or −1 for a value that is not near the mean, and otherwise 0. */
        int side(double value) {
            return distance(value) > NEAR_SDS ? (int) Math.signum(value - mean) : 0;
        }

        double distance(double value) {
            return Math.abs(value - mean) / sd;
        }
    }

    /**
     * The median of a level's results, if one of them is at least twice or at most half of that, and beyond their scatter.
     * It asks less than {@link #among} does, since it only leads to a question.
     */
    public static OptionalDouble usualBeside(double value, double... others) {
        if (others.length < 2) {
            return OptionalDouble.empty();
        }
        double median = new Median().evaluate(others);
        double spread = MAD_TO_SD
                * new Median()
                        .evaluate(Arrays.stream(others)
                                .map(other -> Math.abs(other - median))
                                .toArray());
        boolean far = Math.abs(value - median) > FAR_SDS * spread
                && median > NEAR_SDS * spread
                && (value >= 2 * median || value <= median / 2);
        return far ? OptionalDouble.of(median) : OptionalDouble.empty();
    }

    /** As results are stored, where the chart has their logarithms. */
    public double usualAsGiven() {
        return result.antilog() == null ? usual : Math.pow(10, usual);
    }

    public double sdAsGiven() {
        return result.antilog() == null ? sd : sd * usualAsGiven() * Math.log(10);
    }

    /** Among results that count, in the order of time. */
    static List<GrossError> among(List<ControlResult> results) {
        List<List<ControlResult>> controls = Groups.by(results, ControlResult::control).values().stream()
                .filter(own -> own.size() >= FEWEST_RESULTS)
                .toList();
        List<Bulk> bulks = controls.stream().map(Bulk::of).toList();
        List<GrossError> found = new ArrayList<>();
        for (int i = 0; i < controls.size(); i++) {
            found.addAll(among(controls.get(i), bulks.get(i), bulks));
        }
        found.sort(Comparator.comparing(one -> one.result.time()));
        return found;
    }

    /** A slipped decimal is suspected however often it occurs, since no method shifts by a power of ten. */
    private static List<GrossError> among(List<ControlResult> own, Bulk bulk, List<Bulk> all) {
        List<GrossError> far = new ArrayList<>();
        int start = 0;
        while (start < own.size()) {
            int side = bulk.side(own.get(start).value());
            int end = start + 1;
            while (end < own.size() && bulk.side(own.get(end).value()) == side) {
                end++;
            }
            boolean shift = end - start >= SHIFT;
            own.subList(start, end).stream()
                    .filter(result -> bulk.distance(result.value()) > FAR_SDS)
                    .map(result -> explain(result, bulk, all))
                    .filter(one -> !shift || one.factor != null)
                    .forEach(far::add);
            start = end;
        }
        boolean few = far.stream().filter(one -> one.factor == null).count()
                <= Math.max(MOST_OF_A_SMALL_LOT, MOST_OF_A_LOT * own.size());
        return far.stream().filter(one -> few || one.factor != null).toList();
    }

    private static GrossError explain(ControlResult result, Bulk own, List<Bulk> all) {
        double value = result.value();
        Double factor = SLIPS.stream()
                .filter(slip -> result.antilog() == null
                        ? own.sd < WIDEST_CV_OF_A_SLIP * Math.abs(own.mean) && own.distance(value * slip) <= NEAR_SDS
                        : own.sd * NEAR_SDS < 0.5 && own.distance(value + Math.log10(slip)) <= NEAR_SDS)
                .findFirst()
                .orElse(null);
        String level = all.stream()
                .filter(other ->
                        !other.control.level().equals(own.control.level()) && other.distance(value) <= NEAR_SDS)
                .min(Comparator.comparingDouble(other -> other.distance(value)))
                .map(other -> other.control.level())
                .orElse(null);
        return new GrossError(result, own.mean, own.sd, factor, level);
    }
}

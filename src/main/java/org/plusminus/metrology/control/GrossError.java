package org.plusminus.metrology.control;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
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
    private static final double WIDEST_CV_OF_A_SLIP = 0.1;

    /** More of them, with no cause in sight, are a shift or a second material. */
    private static final double MOST_UNEXPLAINED = 0.02;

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
            // Coarsely rounded results have a MAD of zero, and one step is no blunder.
            double step = Math.pow(
                    10,
                    -Math.max(0, BigDecimal.valueOf(median).stripTrailingZeros().scale()));
            for (int i = 1; i < sorted.length; i++) {
                step = sorted[i] > sorted[i - 1] ? Math.min(step, sorted[i] - sorted[i - 1]) : step;
            }
            double reach = SET_ASIDE_SDS * Math.max(MAD_TO_SD * deviations[sorted.length / 2], step);
            Moments rest = Moments.of(Arrays.stream(sorted)
                    .filter(value -> Math.abs(value - median) <= reach)
                    .toArray());
            return new Bulk(results.get(0).control(), rest.mean(), Math.max(rest.sd(), step));
        }

        double distance(double value) {
            return Math.abs(value - mean) / sd;
        }
    }

    /** Among results that count, in the order of time. */
    static List<GrossError> among(List<ControlResult> results) {
        List<List<ControlResult>> controls = Groups.by(results, ControlResult::control).values().stream()
                .filter(own -> own.size() >= FEWEST_RESULTS)
                .toList();
        List<Bulk> bulks = controls.stream().map(Bulk::of).toList();
        List<GrossError> found = new ArrayList<>();
        for (int i = 0; i < controls.size(); i++) {
            Bulk bulk = bulks.get(i);
            List<GrossError> far = controls.get(i).stream()
                    .filter(result -> bulk.distance(result.value()) > FAR_SDS)
                    .map(result -> explain(result, bulk, bulks))
                    .toList();
            boolean few = far.stream().filter(one -> !one.explained()).count()
                    <= Math.max(2, MOST_UNEXPLAINED * controls.get(i).size());
            far.stream().filter(one -> few || one.explained()).forEach(found::add);
        }
        found.sort(Comparator.comparing(one -> one.result.time()));
        return found;
    }

    private static GrossError explain(ControlResult result, Bulk own, List<Bulk> all) {
        double value = result.value();
        Double factor = SLIPS.stream()
                .filter(slip ->
                        own.sd < WIDEST_CV_OF_A_SLIP * Math.abs(own.mean) && own.distance(value * slip) <= NEAR_SDS)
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

    private boolean explained() {
        return factor != null || level != null;
    }
}

package org.plusminus.estimates;

import java.math.RoundingMode;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plusminus.metrology.StoredFormat;
import org.plusminus.metrology.decisions.GreyZone;
import org.plusminus.metrology.topdown.Assessment;
import org.plusminus.metrology.topdown.UncertaintyProfile;
import org.plusminus.metrology.topdown.ValueScale;
import org.plusminus.platform.ui.Numbers;
import org.plusminus.records.catalogue.DecisionLimit;
import org.plusminus.records.catalogue.Examination;

/**
 * A decision limit or a cut-off, with the results that cannot be told from it.
 *
 * @param expanded U with k = 2 there; null without an estimate, outside the measuring interval, and outside a model's levels
 * @param extrapolated whether it lies outside the levels' means
 * @param greyZone null where U is, and in a review that was frozen without it
 * @param factor null unless U is that of the limit's logarithm
 */
@StoredFormat
public record Threshold(
        double value,
        String label,
        @Nullable Double expanded,
        boolean extrapolated,
        @Nullable GreyZone greyZone,
        @Nullable Double factor) {
    public static List<Threshold> of(Estimate estimate) {
        Examination examination = estimate.measurand().examined();
        UncertaintyProfile profile = UncertaintyProfile.of(estimate.levels());
        return examination.limits().stream()
                .map(limit ->
                        profile == null || !estimate.whyNoUAt(limit.value()).isEmpty()
                                ? new Threshold(limit.value(), limit.label(), null, false, null, null)
                                : at(limit, profile, estimate.scale()))
                .toList();
    }

    private static Threshold at(DecisionLimit limit, UncertaintyProfile profile, ValueScale scale) {
        double figure = scale.of(limit.value());
        double expanded = Assessment.K_OF_LIMITS * profile.at(figure);
        GreyZone zone = GreyZone.around(figure, value -> Assessment.K_OF_LIMITS * profile.at(value));
        return new Threshold(
                limit.value(),
                limit.label(),
                expanded,
                !profile.covers(figure),
                new GreyZone(
                        zone.low() == null ? null : scale.reported(zone.low()),
                        zone.high() == null ? null : scale.reported(zone.high())),
                scale == ValueScale.LOG10 ? Math.pow(10, expanded) : null);
    }

    /** U there, which must be known: in the unit, or as a factor. */
    public String size(String unit) {
        return factor == null ? Numbers.figure(expanded) + unit : "a factor of " + Numbers.figure(factor);
    }

    /** "6.77 to 7.24", the first and the last result in it at the digit of U; "" without one. */
    public String zone() {
        if (greyZone == null || expanded == null) {
            return "";
        }
        Double low = greyZone.low();
        Double high = greyZone.high();
        double digits = factor == null ? expanded : value - value / factor;
        return (low == null ? "anything" : Numbers.at(low, digits, RoundingMode.CEILING))
                + (high == null ? " and above" : " to " + Numbers.at(high, digits, RoundingMode.FLOOR));
    }
}

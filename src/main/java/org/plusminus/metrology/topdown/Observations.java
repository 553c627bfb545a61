package org.plusminus.metrology.topdown;

import org.jspecify.annotations.Nullable;

/**
 * What every model works from.
 *
 * @param settings with both scales absolute for a logarithmic measurand, whose figures are relative already
 * @param imprecision u_Rw at any value; null where no level has enough results
 */
public record Observations(
        MeasurandData data,
        EstimationSettings settings,
        Period period,
        BiasStudies studies,
        @Nullable UncertaintyProfile imprecision) {
    /** A source that was chosen by hand is never exchanged for one that suits the model. */
    boolean allows(BiasSource source) {
        return settings.biasSource() == BiasSource.AUTO || settings.biasSource() == source;
    }
}

package org.plusminus.metrology.topdown;

import org.jspecify.annotations.Nullable;

/** What one source says about a measurand's bias. */
public sealed interface BiasStudy permits CrmStudy, TargetStudy {
    /** {@code CRM}, {@code EQA} or {@code IQC}. */
    BiasSource source();

    String title();

    Bias absolute();

    /** Whether a correction against it is in force, which only a CRM can have. */
    default boolean corrected() {
        return false;
    }

    /** As fractions of the targets; null where every target is zero, and for logarithms. */
    @Nullable
    Bias relative();

    /** The bias at a level's mean; null where the scale is relative and there is no relative bias. */
    default @Nullable Bias at(double mean, Scale scale) {
        if (scale == Scale.ABSOLUTE) {
            return absolute();
        }
        Bias relative = relative();
        return relative == null ? null : relative.times(mean);
    }
}

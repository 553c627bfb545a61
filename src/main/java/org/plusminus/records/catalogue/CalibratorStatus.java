package org.plusminus.records.catalogue;

import org.jspecify.annotations.Nullable;
import org.plusminus.metrology.Labelled;
import org.plusminus.metrology.StoredFormat;

/** Why a measurand has no calibrator with an uncertainty. */
@StoredFormat
public enum CalibratorStatus implements Labelled {
    NO_CALIBRATOR("Has no calibrator"),
    CALCULATED("Is calculated by the analyser"),
    NO_STATED_UNCERTAINTY("The maker states no uncertainty");

    private final String label;

    CalibratorStatus(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }

    /** Whether there is no calibrator, so that neither its uncertainty nor its chain is missing. */
    public static boolean exempts(@Nullable CalibratorStatus status) {
        return status == NO_CALIBRATOR || status == CALCULATED;
    }
}

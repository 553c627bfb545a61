package org.plusminus.estimates;

/**
 * Something that a reader of the verdict should know.
 *
 * @param advice what to do about it
 */
public record Finding(Code code, String message, String advice) {
    /** Where the advice is followed. */
    public enum Cure {
        IQC("See the IQC"),
        BIAS("See the bias"),
        SPECIFICATION("See the specifications"),
        SETTINGS("Open the settings"),
        IMPORT_IQC("Import IQC results"),
        IMPORT_EQA("Add EQA results"),
        IMPORT_TARGETS("Add IQC targets"),
        IMPORT_CALIBRATORS("Add a calibrator lot"),
        IMPORT_CRM("Add a CRM certificate"),
        IMPORT_SPECIFICATIONS("Add a specification");

        private final String label;

        Cure(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    /** In the order in which they are shown. The names are part of the API. */
    public enum Code {
        NO_RESULTS(Cure.IMPORT_IQC),
        TOO_FEW_RESULTS(Cure.IMPORT_IQC),
        NO_SPECIFICATION(Cure.IMPORT_SPECIFICATIONS),
        MEAN_OUTSIDE_RANGES(Cure.IMPORT_SPECIFICATIONS),
        CONTROL_LOTS_DIFFER(Cure.IQC),
        WIDE_SPREAD(Cure.IQC),
        SIGNIFICANT_BIAS(Cure.BIAS),
        PROPORTIONAL_BIAS(Cure.SETTINGS),
        CONSISTENT_BIAS(Cure.BIAS),
        OTHER_SOURCE_SHOWS_BIAS(Cure.BIAS),
        REPEATED_EQA_RESULT(Cure.BIAS),
        BIAS_AFTER_CORRECTION(Cure.BIAS),
        CORRECTION_NOT_TRACEABLE(Cure.SETTINGS),
        CORRECTION_SCALE(Cure.SETTINGS),
        NO_CALIBRATOR_UNCERTAINTY(Cure.IMPORT_CALIBRATORS),
        NO_BIAS_DATA(Cure.IMPORT_EQA),
        MODEL_WITHOUT_DATA(Cure.SETTINGS),
        ANALYSERS_DISAGREE(Cure.IQC),
        COARSE_ROUNDING(Cure.IQC),
        MANY_EXCLUSIONS(Cure.IQC),
        EXPIRED_CERTIFICATE(Cure.IMPORT_CRM),
        CRM_WITHOUT_CERTIFICATE(Cure.IMPORT_CRM),
        CALIBRATOR_LOT_WITHOUT_CERTIFICATE(Cure.IMPORT_CALIBRATORS),
        NOT_COMMUTABLE(Cure.BIAS),
        NO_TARGET_UNCERTAINTY(Cure.BIAS),
        LOTS_WITHOUT_TARGET(Cure.IMPORT_TARGETS),
        ZERO_TARGET(Cure.SETTINGS),
        UNDER_SIX_MONTHS(Cure.IMPORT_IQC),
        UNDER_SIX_EQA_ROUNDS(Cure.IMPORT_EQA),
        LIMIT_INSIDE_INTERVAL(Cure.IQC),
        SEVERAL_SPECIFICATIONS(Cure.SPECIFICATION),
        SUMMARY_SUPERSEDED(Cure.IQC),
        SUMMARY_OUTSIDE_PERIOD(Cure.IQC);

        private final Cure cure;

        Code(Cure cure) {
            this.cure = cure;
        }

        public Cure cure() {
            return cure;
        }
    }
}

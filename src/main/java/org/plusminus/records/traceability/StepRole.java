package org.plusminus.records.traceability;

import org.plusminus.metrology.Labelled;

/** What a link of a calibration hierarchy is, after ISO 17511: a material, or a procedure that assigns a value. */
public enum StepRole implements Labelled {
    PRIMARY_PROCEDURE("Primary reference procedure", true),
    PRIMARY_MATERIAL("Primary reference material", false),
    REFERENCE_PROCEDURE("Reference procedure", true),
    CONVENTIONAL_PROCEDURE("International conventional procedure", true),
    CONVENTIONAL_MATERIAL("International conventional calibrator", false),
    REFERENCE_MATERIAL("Other reference material", false),
    SELECTED_PROCEDURE("Manufacturer's selected procedure", true),
    WORKING_CALIBRATOR("Manufacturer's working calibrator", false),
    STANDING_PROCEDURE("Manufacturer's standing procedure", true),
    PRODUCT_CALIBRATOR("End-user calibrator", false);

    private final String label;
    private final boolean procedure;

    StepRole(String label, boolean procedure) {
        this.label = label;
        this.procedure = procedure;
    }

    @Override
    public String label() {
        return label;
    }

    public boolean procedure() {
        return procedure;
    }

    /** Whether it belongs above the other in any hierarchy. Other reference materials can stand anywhere but last. */
    boolean outranks(StepRole other) {
        return other != REFERENCE_MATERIAL && tier() < other.tier();
    }

    private int tier() {
        return switch (this) {
            case PRIMARY_PROCEDURE,
                    PRIMARY_MATERIAL,
                    REFERENCE_PROCEDURE,
                    CONVENTIONAL_PROCEDURE,
                    CONVENTIONAL_MATERIAL -> 0;
            case REFERENCE_MATERIAL, SELECTED_PROCEDURE, WORKING_CALIBRATOR, STANDING_PROCEDURE -> 1;
            case PRODUCT_CALIBRATOR -> 2;
        };
    }

    boolean leadsTo(HighestReference reference) {
        return switch (reference) {
            case SI -> this == PRIMARY_PROCEDURE || this == PRIMARY_MATERIAL || this == REFERENCE_PROCEDURE;
            case INTERNATIONAL_CONVENTIONAL -> this == CONVENTIONAL_PROCEDURE || this == CONVENTIONAL_MATERIAL;
            case MANUFACTURER, DECLARED -> true;
        };
    }
}

package org.plusminus.records.traceability;

import org.plusminus.metrology.Labelled;

/** Where a chain of traceability ends, after ISO 17511. */
public enum HighestReference implements Labelled {
    SI("The SI"),
    INTERNATIONAL_CONVENTIONAL("An international conventional reference"),
    MANUFACTURER("The manufacturer's own reference"),
    /** Claims no more than the manufacturer does, and so needs no steps. */
    DECLARED("The reference that the manufacturer declares");

    private final String label;

    HighestReference(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}

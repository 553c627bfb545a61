package org.plusminus.reviews;

import org.plusminus.metrology.Labelled;

/** Where a review stands. The names are part of the API. */
public enum Status implements Labelled {
    DRAFT("Draft"),
    AWAITING_APPROVAL("Awaiting approval"),
    SIGNED("Signed"),
    SUPERSEDED("Superseded");

    private final String label;

    Status(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}

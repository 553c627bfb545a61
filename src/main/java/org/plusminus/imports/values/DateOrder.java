package org.plusminus.imports.values;

import org.plusminus.metrology.Labelled;

/** The order of the numbers in a date such as 01/02/25. */
public enum DateOrder implements Labelled {
    DMY("Day first"),
    MDY("Month first"),
    YMD("Year first");

    private final String label;

    DateOrder(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}

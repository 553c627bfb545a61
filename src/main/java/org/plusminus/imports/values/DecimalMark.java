package org.plusminus.imports.values;

import org.plusminus.metrology.Labelled;

/** What separates a number's decimals; the other mark then separates thousands. */
public enum DecimalMark implements Labelled {
    POINT("Decimal point: 1,234.5"),
    COMMA("Decimal comma: 1.234,5");

    private final String label;

    DecimalMark(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}

package org.plusminus.metrology.topdown;

import org.plusminus.metrology.Labelled;
import org.plusminus.metrology.StoredFormat;

/** Whether a measurand's uncertainty is estimated from its values or from their logarithms (ISO/TS 20914, A.15). */
@StoredFormat
public enum ValueScale implements Labelled {
    LINEAR("Linear"),
    LOG10("Logarithmic: take log10 of the values"),
    LOGGED("Logarithmic: the values are log10 already");

    private final String label;

    ValueScale(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }

    /** The figure that an estimate has for a value as it is reported, which for {@link #LOG10} is above zero. */
    public double of(double value) {
        return this == LOG10 ? Math.log10(value) : value;
    }

    public double reported(double figure) {
        return this == LOG10 ? Math.pow(10, figure) : figure;
    }

    /** The same for the uncertainty of a value. */
    public double uOf(double u, double value) {
        return this == LOG10 ? u / (value * Math.log(10)) : u;
    }

    public boolean takes(double value) {
        return this != LOG10 || value > 0;
    }
}

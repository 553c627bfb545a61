package org.plusminus.metrology.method;

import org.plusminus.metrology.Labelled;
import org.plusminus.metrology.statistics.Fit;

/** The weights of a calibration curve's points. */
public enum Weighting implements Labelled {
    NONE("none"),
    X("1/x"),
    X_SQUARED("1/x^2"),
    Y("1/y"),
    Y_SQUARED("1/y^2"),
    GIVEN("given");

    private final String code;

    Weighting(String code) {
        this.code = code;
    }

    @Override
    public String code() {
        return code;
    }

    @Override
    public String label() {
        return code.replace("^2", "²");
    }

    /** Before it is scaled. It is infinite where the x or the y that it divides by is zero. */
    public double of(Fit.Point point) {
        return switch (this) {
            case NONE -> 1;
            case X -> 1 / Math.abs(point.x());
            case X_SQUARED -> 1 / (point.x() * point.x());
            case Y -> 1 / Math.abs(point.y());
            case Y_SQUARED -> 1 / (point.y() * point.y());
            case GIVEN -> point.weight();
        };
    }
}

package org.plusminus.metrology.topdown;

import org.plusminus.metrology.statistics.Doubles;

/**
 * A bias and the two parts of its standard uncertainty, in the unit or as fractions of the target.
 *
 * @param uTarget the root mean square of the targets' uncertainties
 * @param spread the population SD of the errors; for a CRM s/√n, or zero where that is left out
 */
public record Bias(double value, double uTarget, double spread) {
    public double u() {
        return Math.hypot(uTarget, spread);
    }

    /** The compatibility test of the paper, |b| > 2 u_b. */
    public boolean significant() {
        return Doubles.exceeds(Math.abs(value), 2 * u());
    }

    Bias times(double factor) {
        return new Bias(value * factor, uTarget * Math.abs(factor), spread * Math.abs(factor));
    }
}

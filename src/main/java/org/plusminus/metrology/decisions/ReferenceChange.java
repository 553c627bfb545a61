package org.plusminus.metrology.decisions;

import org.plusminus.metrology.statistics.Interval;

/**
 * How far a second result may lie from a first without a real change: z √2 √(CV_Rw² + CV_I²), with the preanalytical
 * variance where there is one. The calibrator and the bias are common to both results, and stay out.
 *
 * @param sd of one result about the patient's own set point, at the first result
 * @param same the second results that do not differ from the first
 */
public record ReferenceChange(double sd, double z, Interval same) {
    /**
     * @param biologicalCv in percent
     * @param logNormal whether a rise must be larger than a fall; the first result is then above zero
     */
    public static ReferenceChange of(
            double first, double uRw, double biologicalCv, double preanalyticalVariance, double z, boolean logNormal) {
        double sd = Math.sqrt(uRw * uRw + Math.pow(biologicalCv * first / 100, 2) + preanalyticalVariance);
        if (!logNormal) {
            return new ReferenceChange(
                    sd, z, new Interval(first - z * Math.sqrt(2) * sd, first + z * Math.sqrt(2) * sd));
        }
        double factor = Math.exp(z * Math.sqrt(2 * Math.log1p(Math.pow(sd / first, 2))));
        return new ReferenceChange(sd, z, new Interval(first / factor, first * factor));
    }

    public boolean differs(double second) {
        return !same.contains(second);
    }

    /** The same where the first result and u_Rw are logarithms to the base 10, and so is the answer. */
    public static ReferenceChange ofLogarithms(double first, double uRw, double biologicalCv, double z) {
        return of(first, uRw, 0, Math.log1p(Math.pow(biologicalCv / 100, 2)) / Math.pow(Math.log(10), 2), z, false);
    }
}

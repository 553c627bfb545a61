package org.plusminus.metrology.preanalytical;

import java.util.List;
import org.plusminus.metrology.statistics.Doubles;

/**
 * One way in which practice departs from the standard treatment of a sample (Rynning et al., Clin Chem 2007).
 *
 * @param continuous whether practice is spread evenly from the standard treatment to its one alternative
 * @param inImprecision whether u_Rw holds it already, as it usually does the difference between instruments
 */
public record Source(
        String name, boolean continuous, double analyticalSd, List<Alternative> alternatives, boolean inImprecision) {
    /** @param probability how often it is used; not used for a continuous source */
    public record Alternative(String name, double probability, Differences differences) {}

    /** The variance without that of the two analyses, and never below zero. */
    public double adjusted(Alternative alternative) {
        return Math.max(0, Doubles.difference(alternative.differences.variance(), 2 * analyticalSd * analyticalSd));
    }

    public boolean floored(Alternative alternative) {
        return Doubles.exceeds(2 * analyticalSd * analyticalSd, alternative.differences.variance());
    }

    /** Σ p e, or e / 2. */
    public double bias() {
        return alternatives.stream()
                .mapToDouble(one -> (continuous ? 0.5 : one.probability) * one.differences.mean())
                .sum();
    }

    /** Σ p (e² + v) − bias², or e² / 12 + v / 3, which is (e² + v) / 3 − bias². */
    public double variance() {
        double square = alternatives.stream()
                .mapToDouble(one -> (continuous ? 1.0 / 3 : one.probability)
                        * (Math.pow(one.differences.mean(), 2) + adjusted(one)))
                .sum();
        return Math.max(0, Doubles.difference(square, bias() * bias()));
    }

    public Effect effect() {
        return new Effect(bias(), variance());
    }
}

package org.plusminus.metrology.decisions;

import org.jspecify.annotations.Nullable;
import org.plusminus.metrology.Labelled;
import org.plusminus.metrology.statistics.Doubles;
import org.plusminus.metrology.statistics.Quantiles;

/**
 * A result against one limit or two, under a normal distribution, with the guard bands of ILAC G8.
 *
 * @param guardBand w = r U, by which the acceptance limits lie inside the limits
 */
public record Conformity(
        double value,
        double u,
        double guardBand,
        @Nullable Double lower,
        @Nullable Double upper) {
    /** ILAC G8's statements with a guard band. */
    public enum Statement implements Labelled {
        PASS("Within the limits, by at least the guard band"),
        CONDITIONAL_PASS("Within the limits, but by less than the guard band"),
        CONDITIONAL_FAIL("Beyond a limit, but by no more than the guard band"),
        FAIL("Beyond a limit, by more than the guard band");

        private final String label;

        Statement(String label) {
            this.label = label;
        }

        @Override
        public String label() {
            return label;
        }
    }

    /** That the value in the sample lies below the lower limit. u is above zero. */
    public double below() {
        return lower == null ? 0 : Quantiles.below((lower - value) / u);
    }

    public double above() {
        return upper == null ? 0 : Quantiles.below((value - upper) / u);
    }

    public double probability() {
        return Math.max(0, 1 - below() - above());
    }

    public Statement statement() {
        if (within(guardBand)) {
            return Statement.PASS;
        }
        return within(0)
                ? Statement.CONDITIONAL_PASS
                : within(-guardBand) ? Statement.CONDITIONAL_FAIL : Statement.FAIL;
    }

    private boolean within(double margin) {
        return (lower == null || !Doubles.exceeds(lower + margin, value))
                && (upper == null || !Doubles.exceeds(value, upper - margin));
    }
}

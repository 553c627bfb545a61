package org.plusminus.metrology.topdown;

import org.jspecify.annotations.Nullable;
import org.plusminus.metrology.statistics.Doubles;

/**
 * One result, or one group's mean, beside its target.
 *
 * @param item the EQA participation or the IQC group; the analysers of one participation share it
 * @param weight the n of an IQC group, and 1 for an EQA result
 * @param uTarget null where the provider gives none, which counts as zero
 */
public record Deviation(
        String item,
        String analyser,
        long weight,
        double result,
        double target,
        @Nullable Double uTarget) {
    public double error() {
        return Doubles.difference(result, target);
    }

    public @Nullable Double errorPercent() {
        return target == 0 ? null : 100 * error() / target;
    }

    double uTargetOrZero() {
        return uTarget == null ? 0 : uTarget;
    }

    /** The same deviation with a target of one. */
    Deviation relative() {
        return new Deviation(item, analyser, weight, 1 + error() / target, 1, uTargetOrZero() / Math.abs(target));
    }
}

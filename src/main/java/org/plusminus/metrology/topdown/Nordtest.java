package org.plusminus.metrology.topdown;

import java.util.List;
import java.util.Optional;

/**
 * The bias term of Nordtest TR 537, as fractions of the target: u_bias² = bias² + spread² + u_μ².
 *
 * @param bias from EQA, the root mean square of the errors; from a CRM, the error of the mean
 * @param spread s/√n for a CRM, and zero for EQA
 * @param uTarget from EQA, the mean u_μ of the participations
 */
public record Nordtest(BiasStudy study, double bias, double spread, double uTarget) {

    /** Empty for IQC, which the model does not use, and where no relative error can be formed. */
    static Optional<Nordtest> of(BiasStudy study) {
        if (study.relative() == null || study.source() == BiasSource.IQC) {
            return Optional.empty();
        }
        if (study instanceof CrmStudy crm) {
            return Optional.ofNullable(crm.present())
                    .map(bias -> bias.times(1 / crm.crm().certifiedValue()))
                    .map(bias -> new Nordtest(study, bias.value(), bias.spread(), bias.uTarget()));
        }
        List<Deviation> relative = TargetStudy.relativeOf(((TargetStudy) study).deviations());
        double meanSquare = TargetStudy.mean(relative, one -> one.error() * one.error());
        double uTarget = TargetStudy.itemsOf(relative).stream()
                .mapToDouble(item -> TargetStudy.mean(item, Deviation::uTargetOrZero))
                .average()
                .orElseThrow();
        return Optional.of(new Nordtest(study, Math.sqrt(meanSquare), 0, uTarget));
    }

    public double uBias() {
        return Math.sqrt(bias * bias + spread * spread + uTarget * uTarget);
    }

    /** The model has no u_cal: the calibrator's error is part of the observed bias. */
    public Combination combine(double uRw, double mean) {
        return new Combination(Combination.Equation.NORDTEST, uRw, null, uBias() * Math.abs(mean));
    }

    /** Of the errors of EQA, only their spread about their mean is left. */
    public Nordtest withoutMeanError() {
        Bias relative = study.relative();
        return new Nordtest(
                study, study instanceof TargetStudy && relative != null ? relative.spread() : 0, spread, uTarget);
    }
}

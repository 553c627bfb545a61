package org.plusminus.metrology.topdown;

import java.util.List;
import java.util.Optional;
import org.plusminus.metrology.statistics.Moments;

/**
 * Cofrac's SH GTA 14, method "CIQ/EEQ": u_c² = u_Rw² + (mean error / √3)² + the errors' variance.
 *
 * @param errors in the unit, or as fractions of the targets on the relative scale
 */
public record Cofrac(TargetStudy study, Scale scale, Moments errors) implements Estimator {
    /** It needs two EQA results. */
    static Optional<Cofrac> of(Observations all) {
        TargetStudy eqa = all.studies().eqa();
        if (eqa == null || !all.allows(BiasSource.EQA)) {
            return Optional.empty();
        }
        Scale scale = eqa.relative() == null ? Scale.ABSOLUTE : all.settings().biasScale();
        List<Deviation> errors = scale == Scale.RELATIVE ? TargetStudy.relativeOf(eqa.deviations()) : eqa.deviations();
        return errors.size() < 2
                ? Optional.empty()
                : Optional.of(new Cofrac(
                        eqa,
                        scale,
                        Moments.of(errors.stream().mapToDouble(Deviation::error).toArray())));
    }

    /** From errors in the unit. */
    public static Combination combine(double uRw, Moments errors) {
        return new Combination(
                Combination.Equation.COFRAC, uRw, null, Math.abs(errors.mean()) / Math.sqrt(3), errors.sd());
    }

    @Override
    public Optional<Combination> combine(Level level) {
        double factor = scale == Scale.RELATIVE ? level.mean() : 1;
        return Optional.of(
                combine(level.uRw(), new Moments(errors.n(), errors.mean() * factor, errors.m2() * factor * factor)));
    }

    @Override
    public Model model() {
        return Model.COFRAC;
    }

    @Override
    public Optional<LevelBias> bias(LevelData level, double mean) {
        return Optional.of(LevelBias.of(study, mean, scale));
    }
}

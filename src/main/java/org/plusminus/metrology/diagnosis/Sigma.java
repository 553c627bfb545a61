package org.plusminus.metrology.diagnosis;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.plusminus.metrology.topdown.Bias;
import org.plusminus.metrology.topdown.BiasSource;
import org.plusminus.metrology.topdown.CrmStudy;
import org.plusminus.metrology.topdown.LevelBias;
import org.plusminus.metrology.topdown.LevelBudget;
import org.plusminus.metrology.topdown.LimitKind;
import org.plusminus.metrology.topdown.Model;
import org.plusminus.metrology.topdown.Requirement;
import org.plusminus.metrology.topdown.Scale;
import org.plusminus.metrology.topdown.TargetStudy;
import org.plusminus.metrology.topdown.Verdict;

/**
 * How many SDs fit between the bias and the allowable total error: (TEa − |b|) / u_Rw, all in the unit.
 *
 * @param bias null where it is unknown; sigma is then an upper bound
 */
public record Sigma(
        Requirement limit, double totalError, @Nullable Double bias, double uRw) {

    /** Empty without a total-error limit in force, with too few results, and where u_Rw is zero. */
    public static Optional<Sigma> of(LevelBudget level) {
        Double uRw = level.imprecision().uRw();
        if (uRw == null || uRw == 0 || level.verdict() == Verdict.TOO_FEW_RESULTS) {
            return Optional.empty();
        }
        return level.specifications().stream()
                .filter(one -> one.limit().kind() == LimitKind.TOTAL_ERROR)
                .findFirst()
                .map(one -> new Sigma(one, one.limit().at(level.mean()), bias(level), uRw))
                .filter(sigma -> sigma.totalError > 0);
    }

    /**
     * From IQC targets, the level's own. Else the b that is part of U, if one is. Otherwise the relative bias, as sigma usually has it: the absolute one mixes the
     * errors of all concentrations. Under a correction it is what the results since then show.
     */
    private static @Nullable Double bias(LevelBudget level) {
        LevelBias counting = level.bias();
        if (counting == null) {
            return null;
        }
        if (counting.study() instanceof CrmStudy crm && crm.corrected()) {
            Bias present = crm.present();
            double certified = crm.crm().certifiedValue();
            if (present != null && level.logarithmic()) {
                return present.value();
            }
            return present == null || certified == 0 ? null : present.value() * level.mean() / certified;
        }
        Optional<TargetStudy> own = counting.study().source() == BiasSource.IQC
                ? TargetStudy.ofIqc(List.of(level.data()))
                : Optional.empty();
        if (own.isPresent()) {
            return own.get().absolute().value();
        }
        if (level.model() == Model.BIAS_INCLUDED) {
            return counting.bias().value();
        }
        Bias relative = counting.study().at(level.mean(), Scale.RELATIVE);
        return relative == null || counting.bias().significant()
                ? counting.bias().value()
                : relative.value();
    }

    public double value() {
        return (totalError - Math.abs(Objects.requireNonNullElse(bias, 0.0))) / uRw;
    }
}

package org.plusminus.metrology.topdown;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Our own combination of known parts: the bias always stays under the root, and follows the concentration.
 *
 * @param eqa the EQA results that count where no CRM does
 * @param line null where it has no EQA results, or cannot weigh them
 */
public record BiasIncluded(
        Observations all,
        @Nullable TargetStudy eqa,
        @Nullable ErrorLine line) implements Estimator {
    static BiasIncluded of(Observations all) {
        BiasStudies studies = all.studies();
        boolean references = all.settings().biasSource() == BiasSource.AUTO && studies.referenceEqa() != null;
        TargetStudy eqa = !all.allows(BiasSource.EQA) ? null : references ? studies.referenceEqa() : studies.eqa();
        UncertaintyProfile imprecision = all.imprecision();
        return new BiasIncluded(
                all,
                eqa,
                eqa == null || imprecision == null
                        ? null
                        : ErrorLine.of(eqa.deviations(), imprecision, all.data().logarithmic())
                                .orElse(null));
    }

    @Override
    public Model model() {
        return Model.BIAS_INCLUDED;
    }

    /** A CRM, then EQA, and IQC targets last. */
    @Override
    public Optional<LevelBias> bias(LevelData level, double mean) {
        Optional<BiasStudy> crm =
                all.studies().choose(all.allows(BiasSource.CRM) ? BiasSource.CRM : BiasSource.NONE, mean);
        if (crm.isPresent()) {
            return crm.flatMap(study -> ofCrm((CrmStudy) study, mean));
        }
        if (eqa != null) {
            return line == null ? Optional.empty() : Optional.of(new LevelBias(eqa, Scale.ABSOLUTE, line.at(mean)));
        }
        TargetStudy iqc = all.studies().iqc();
        return iqc == null || !all.allows(BiasSource.IQC)
                ? Optional.empty()
                : TargetStudy.ofIqc(List.of(level))
                        .map(own -> new LevelBias(
                                iqc,
                                Scale.ABSOLUTE,
                                new Bias(own.absolute().value(), own.absolute().uTarget(), 0)));
    }

    private Optional<LevelBias> ofCrm(CrmStudy crm, double mean) {
        Bias own = new Bias(crm.absolute().value(), crm.crm().u(), crm.results().standardError());
        if (all.data().logarithmic()) {
            return Optional.of(new LevelBias(crm, Scale.ABSOLUTE, own));
        }
        double certified = crm.crm().certifiedValue();
        return certified == 0
                ? Optional.empty()
                : Optional.of(new LevelBias(crm, Scale.RELATIVE, own.times(mean / certified)));
    }

    @Override
    public Optional<Combination> combine(Level level) {
        return bias(level.data(), level.mean())
                .map(bias -> bias.corrected()
                        ? Combination.of(level.uRw(), level.uCal(), bias.bias(), true)
                        : new Combination(
                                Combination.Equation.BIAS_KEPT,
                                level.uRw(),
                                level.uCal(),
                                Math.abs(bias.bias().value()),
                                line != null && bias.study().source() == BiasSource.EQA
                                        ? line.scatter(level.uRw())
                                        : bias.bias().u()));
    }
}

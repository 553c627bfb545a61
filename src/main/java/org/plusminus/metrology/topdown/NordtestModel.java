package org.plusminus.metrology.topdown;

import java.util.Optional;

/** Nordtest TR 537, from EQA or a CRM. */
public record NordtestModel(Observations all) implements Estimator {
    @Override
    public Model model() {
        return Model.NORDTEST;
    }

    /** From the source that counts; where the model cannot use that one, from EQA, and then from a CRM. */
    Optional<Nordtest> terms(double mean) {
        BiasStudies studies = all.studies();
        return studies.choose(all.settings().biasSource(), mean)
                .flatMap(Nordtest::of)
                .or(() -> Optional.ofNullable(studies.eqa()).flatMap(Nordtest::of))
                .or(() -> studies.choose(BiasSource.CRM, mean).flatMap(Nordtest::of));
    }

    private Optional<Nordtest> allowed(double mean) {
        return terms(mean).filter(terms -> all.allows(terms.study().source()));
    }

    @Override
    public Optional<LevelBias> bias(LevelData level, double mean) {
        return allowed(mean)
                .map(terms -> LevelBias.of(terms.study(), mean, all.settings().biasScale()));
    }

    @Override
    public Optional<Combination> combine(Level level) {
        return allowed(level.mean()).map(terms -> terms.combine(level.uRw(), level.mean()));
    }
}

package org.plusminus.metrology.topdown;

import java.util.Optional;

/** Eq. 20 to 22 of Rigo-Bonnin et al. (Biochem Med 2021): a bias counts only if it is significant. */
public record PaperModel(Observations all) implements Estimator {
    @Override
    public Model model() {
        return Model.RIGO_BONNIN;
    }

    @Override
    public Optional<LevelBias> bias(LevelData level, double mean) {
        return all.studies()
                .choose(all.settings().biasSource(), mean)
                .map(study -> LevelBias.of(study, mean, all.settings().biasScale()));
    }

    @Override
    public Optional<Combination> combine(Level level) {
        Optional<LevelBias> bias = bias(level.data(), level.mean());
        return Optional.of(Combination.of(
                level.uRw(),
                level.uCal(),
                bias.map(LevelBias::bias).orElse(null),
                bias.filter(LevelBias::corrected).isPresent()));
    }
}

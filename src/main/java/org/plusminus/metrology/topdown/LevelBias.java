package org.plusminus.metrology.topdown;

import org.jspecify.annotations.Nullable;

/**
 * The bias that counts for one level.
 *
 * @param bias in the unit, at the level's mean
 */
public record LevelBias(BiasStudy study, Scale scale, Bias bias) {
    /** A bias that the published test, on the chosen scale, lets through. */
    public enum Hidden {
        /** The same test on the relative scale finds it. */
        PROPORTIONAL,
        /** Only the t-test finds it. */
        CONSISTENT
    }

    /** Stays on the absolute scale where every target is zero, so that there is no relative one. */
    static LevelBias of(BiasStudy study, double mean, Scale scale) {
        Bias bias = study.at(mean, scale);
        return bias == null
                ? new LevelBias(study, Scale.ABSOLUTE, study.absolute())
                : new LevelBias(study, scale, bias);
    }

    public boolean corrected() {
        return study.corrected();
    }

    /** b; null under a correction whose results were never recorded. */
    public @Nullable Double value() {
        return study instanceof CrmStudy crm && crm.results().n() == 0 ? null : bias.value();
    }

    public @Nullable Hidden hidden() {
        if (bias.significant() || !(study instanceof TargetStudy targets)) {
            return null;
        }
        if (targets.relative() != null && targets.relative().significant()) {
            return Hidden.PROPORTIONAL;
        }
        return targets.test() != null && targets.test().significant() ? Hidden.CONSISTENT : null;
    }
}

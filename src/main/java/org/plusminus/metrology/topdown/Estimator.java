package org.plusminus.metrology.topdown;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One model, fitted to a measurand's records. It gives each level the terms of its u_c. */
public sealed interface Estimator permits PaperModel, NordtestModel, BiasIncluded, Cofrac, LongTerm {
    /** @param uCal null where it is not known */
    record Level(
            LevelData data,
            double mean,
            double uRw,
            @Nullable Double uCal) {}

    Model model();

    /** The bias that it takes for a level, which needs no u_Rw. */
    Optional<LevelBias> bias(LevelData level, double mean);

    /** Empty where it has no data for this level, so that the paper's model stands in. */
    Optional<Combination> combine(Level level);
}

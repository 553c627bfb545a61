package org.plusminus.estimates;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.plusminus.catalogue.Measurand;
import org.plusminus.iqc.LevelRecords;
import org.plusminus.metrology.topdown.Assessment;
import org.plusminus.metrology.topdown.LevelBudget;
import org.plusminus.metrology.topdown.TopDown;

/**
 * One measurand's estimate for a period, with what its findings need beside the mathematics.
 *
 * @param uncertified the reference materials that have results in the period and no certificate
 */
public record Estimate(Measurand measurand, TopDown topDown, List<LevelRecords> records, List<String> uncertified) {
    public List<LevelBudget> levels() {
        return topDown.levels();
    }

    /** The level with the worst verdict, and among those the one nearest its limit or furthest beyond it. */
    public @Nullable LevelBudget worstLevel() {
        ToDoubleFunction<LevelBudget> ratio = level ->
                Optional.ofNullable(level.assessment()).map(Assessment::ratio).orElse(0.0);
        return levels().stream()
                .min(Comparator.<LevelBudget, Standing>comparing(Standing::of)
                        .thenComparing(Comparator.comparingDouble(ratio).reversed()))
                .orElse(null);
    }

    public Standing standing() {
        LevelBudget worst = worstLevel();
        return worst == null ? Standing.NO_RESULTS : Standing.of(worst);
    }

    public List<Finding> findings() {
        Findings found = new Findings(this);
        ImprecisionFindings.find(found);
        BiasFindings.find(found);
        CertificateFindings.find(found);
        LimitFindings.find(found);
        return found.sorted();
    }
}

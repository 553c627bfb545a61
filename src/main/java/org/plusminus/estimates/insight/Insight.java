package org.plusminus.estimates.insight;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.plusminus.estimates.Estimate;
import org.plusminus.metrology.control.ControlCharts;
import org.plusminus.metrology.control.ControlResult;
import org.plusminus.metrology.control.GrossError;
import org.plusminus.metrology.diagnosis.Diagnosis;
import org.plusminus.metrology.topdown.LevelBudget;

/** An estimate with the single results behind it. */
public record Insight(Estimate estimate, ControlCharts charts) {

    /** Of the levels that are not acceptable, the furthest beyond its limit first. */
    public List<Explanation> explanations() {
        return estimate.levels().stream()
                .flatMap(level -> Explanation.diagnosis(estimate, level).stream())
                .sorted(Comparator.comparingDouble(Diagnosis::reduction).reversed())
                .map(diagnosis -> new Explanation(
                        diagnosis, estimate, withoutSuspects(diagnosis.level()).orElse(null)))
                .toList();
    }

    private Optional<LevelBudget> withoutSuspects(LevelBudget level) {
        List<ControlResult> suspects =
                charts.suspects().stream().map(GrossError::result).toList();
        return suspects.stream().anyMatch(one -> one.control().level().equals(level.name()))
                ? without(level.name(), suspects)
                : Optional.empty();
    }

    /** Empty where the estimate does not rest on this level's results. */
    public Optional<LevelBudget> level(String name) {
        return estimate.topDown().level(name);
    }

    /** A level's budget if these results were excluded. */
    public Optional<LevelBudget> without(String level, List<ControlResult> results) {
        return charts.without(estimate.topDown(), results).level(level);
    }

    public List<Suspect> suspects() {
        return charts.suspects().stream().map(error -> new Suspect(error, this)).toList();
    }
}

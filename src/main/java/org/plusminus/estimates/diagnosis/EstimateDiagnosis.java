package org.plusminus.estimates.diagnosis;

import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.plusminus.estimates.Estimate;
import org.plusminus.metrology.control.ControlCharts;
import org.plusminus.metrology.control.ControlResult;
import org.plusminus.metrology.control.GrossError;
import org.plusminus.metrology.diagnosis.Diagnosis;
import org.plusminus.metrology.topdown.LevelBudget;
import org.plusminus.metrology.topdown.TopDown;

/** An estimate with the single results behind it. */
public record EstimateDiagnosis(Estimate estimate, ControlCharts charts) {

    /** Of the levels that are not acceptable, the furthest beyond its limit first. */
    public List<DiagnosisWording> explanations() {
        return estimate.levels().stream()
                .flatMap(level -> DiagnosisWording.diagnosis(estimate, level).stream())
                .sorted(Comparator.comparingDouble(Diagnosis::reduction).reversed())
                .map(diagnosis -> new DiagnosisWording(
                        diagnosis, estimate, withoutSuspects(diagnosis.level()).orElse(null)))
                .toList();
    }

    private Optional<TopDown> withoutSuspects(LevelBudget level) {
        List<ControlResult> suspects =
                charts.suspects().stream().map(GrossError::result).toList();
        return suspects.stream().anyMatch(one -> one.control().level().equals(level.name()))
                ? without(suspects)
                : Optional.empty();
    }

    /** Empty where the estimate does not rest on this level's results. */
    public Optional<LevelBudget> level(String name) {
        return estimate.topDown().level(name);
    }

    /** A level's budget if this result were excluded. */
    public Optional<LevelBudget> without(ControlResult result) {
        return without(List.of(result))
                .flatMap(then -> then.level(result.control().level()));
    }

    /** Empty where a month's summary could then count in the place of its results. */
    Optional<TopDown> without(List<ControlResult> results) {
        return results.stream().anyMatch(one -> hidesASummary(one) && isLastOfItsMonth(one, results))
                ? Optional.empty()
                : Optional.of(charts.without(estimate.topDown(), results));
    }

    private boolean hidesASummary(ControlResult result) {
        return estimate.records().stream()
                .anyMatch(level -> result.control().level().equals(level.data().name())
                        && level.superseded().contains(YearMonth.from(result.time())));
    }

    private boolean isLastOfItsMonth(ControlResult result, List<ControlResult> leaving) {
        return charts.points().stream()
                .map(ControlCharts.Point::result)
                .noneMatch(other -> !other.excluded()
                        && other.origin().equals(result.origin())
                        && YearMonth.from(other.time()).equals(YearMonth.from(result.time()))
                        && !leaving.contains(other));
    }

    public List<Suspect> suspects() {
        return charts.suspects().stream().map(error -> new Suspect(error, this)).toList();
    }
}

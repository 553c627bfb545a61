package org.plusminus.estimates;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plusminus.metrology.calculated.CalculatedLevel;
import org.plusminus.metrology.calculated.Formula;
import org.plusminus.metrology.topdown.Assessment;
import org.plusminus.metrology.topdown.EqaCheck;
import org.plusminus.metrology.topdown.LevelBudget;
import org.plusminus.metrology.topdown.TopDown;
import org.plusminus.metrology.topdown.UncertaintyProfile;
import org.plusminus.metrology.topdown.ValueScale;
import org.plusminus.platform.ui.Numbers;
import org.plusminus.records.catalogue.Examination;
import org.plusminus.records.catalogue.Measurand;
import org.plusminus.records.catalogue.Units;
import org.plusminus.records.iqc.LevelRecords;
import org.plusminus.records.traceability.ChainDrawing;

/** One measurand's estimate for a period. A measurand whose uncertainty is not evaluated has no levels. */
public record Estimate(
        Measurand measurand,
        TopDown topDown,
        List<LevelRecords> records,
        Evidence evidence,
        @Nullable Calculated calculated) {
    public @Nullable String notEvaluated() {
        return measurand.examined().notEvaluated();
    }

    /** With the levels that its model gives, if it has one. */
    Estimate calculatedFrom(Function<String, Optional<Estimate>> sources) {
        Applied<Formula> model = evidence.model();
        return model == null || notEvaluated() != null
                ? this
                : new Estimate(measurand, topDown, records, evidence, Calculated.of(model, topDown, sources));
    }

    /** Whether its figures are logarithms. */
    public boolean logarithmic() {
        return topDown.data().logarithmic();
    }

    public ValueScale scale() {
        return logarithmic() ? measurand.examined().valueScale() : ValueScale.LINEAR;
    }

    /** What follows its figures. */
    public String unit() {
        return Units.suffix(measurand.unit, scale());
    }

    /** What follows a bias or an uncertainty, which for results in % must not pass for a percentage of them. */
    public String differenceUnit() {
        return "\u00a0%".equals(unit()) ? "\u00a0percentage points" : unit();
    }

    /** Whether its check against EQA has failed, or that of a measurand that it is calculated from. */
    public boolean understated() {
        return levels().stream().anyMatch(LevelBudget::understated);
    }

    /** That as a sentence; "" where none has failed. */
    public String whyUnderstated() {
        EqaCheck check = check();
        if (check != null && !check.holds()) {
            return Wording.check(check);
        }
        return calculated == null || calculated.understated().isEmpty()
                ? ""
                : "It is calculated from " + String.join(", ", calculated.understated())
                        + ", whose EQA results lie outside U too often, so this U is too small as well.";
    }

    /** Null with fewer than six EQA results, or without a U. */
    public @Nullable EqaCheck check() {
        return calculated == null ? topDown.check() : calculated.check();
    }

    public String levelName(int levelId) {
        return records.stream()
                .filter(level -> level.level().id == levelId)
                .findFirst()
                .orElseThrow()
                .level()
                .name;
    }

    public @Nullable ChainDrawing chain() {
        return evidence.chain() == null
                ? null
                : ChainDrawing.of(evidence.chain(), measurand.examined().procedure());
    }

    /** The period's EQA results whose z or ζ calls for action. */
    public List<EqaSignal> eqaSignals() {
        return EqaSignal.among(topDown.eqa(), UncertaintyProfile.of(levels()));
    }

    /** The reference materials that its calibrators are traceable to. */
    List<String> traceableTo() {
        return evidence.chain() == null
                ? Stream.ofNullable(measurand.traceableTo).toList()
                : evidence.chain().materials();
    }

    public List<LevelBudget> levels() {
        return calculated == null
                ? topDown.levels()
                : calculated.levels().stream().map(CalculatedLevel::level).toList();
    }

    /** Why no uncertainty is given at this value, as the end of a sentence about it; "" where one is. */
    public String whyNoUAt(double value) {
        if (!scale().takes(value)) {
            return "has no logarithm";
        }
        Examination examination = measurand.examined();
        if (!examination.measures(value)) {
            Double from = examination.measuringFrom();
            Double to = examination.measuringTo();
            String ends = (from == null ? "" : "from " + Numbers.exact(from))
                    + (to == null ? "" : " to " + Numbers.exact(to));
            return "lies outside the measuring interval (" + ends.strip() + ")";
        }
        // Its uncertainty follows its inputs, and may grow or shrink in any way beyond the levels.
        UncertaintyProfile profile = UncertaintyProfile.of(levels());
        if (calculated == null || profile == null || profile.covers(value)) {
            return "";
        }
        return profile.points().stream()
                .map(point -> Numbers.working(point.value()))
                .collect(Collectors.joining(", ", "lies outside the levels of its model (", ")"));
    }

    public @Nullable TotalUncertainty total() {
        return TotalUncertainty.of(this);
    }

    /** Whether its u_Rw, or that of a measurand that it is calculated from, is that of a precision study. */
    public boolean provisional() {
        return calculated == null
                ? levels().stream().anyMatch(LevelBudget::provisional)
                : calculated.incomplete().stream().anyMatch(Calculated.Incomplete::provisional);
    }

    /** What keeps its U from being complete, each as a clause about it. */
    public List<String> shortcomings() {
        return Stream.concat(
                        findings().stream()
                                .map(finding -> finding.code().shortcoming())
                                .filter(clause -> !clause.isEmpty()),
                        levels().stream()
                                .filter(LevelBudget::hidesMuchBias)
                                .map(level -> "leaves out a bias that lies to one side"))
                .distinct()
                .toList();
    }

    /** Whether a source of uncertainty is known to be missing from some level's U. */
    public boolean lacksATerm() {
        return !shortcomings().isEmpty();
    }

    /** The level with the worst verdict, and among those the one nearest its limit or furthest beyond it. */
    public @Nullable LevelBudget worstLevel() {
        ToDoubleFunction<LevelBudget> ratio = level ->
                Optional.ofNullable(level.assessment()).map(Assessment::ratio).orElse(0.0);
        return levels().stream()
                .min(Comparator.<LevelBudget, VerdictStatus>comparing(VerdictStatus::of)
                        .thenComparing(Comparator.comparingDouble(ratio).reversed()))
                .orElse(null);
    }

    public VerdictStatus standing() {
        LevelBudget worst = worstLevel();
        return notEvaluated() != null
                ? VerdictStatus.NOT_EVALUATED
                : worst == null ? VerdictStatus.NO_RESULTS : VerdictStatus.of(worst);
    }

    public List<Finding> findings() {
        if (notEvaluated() != null) {
            return List.of();
        }
        Findings found = new Findings(this);
        if (calculated == null) {
            ImprecisionFindings.find(found);
            BiasFindings.find(found);
            CertificateFindings.find(found);
        } else {
            CalculatedFindings.find(found, calculated);
        }
        ModelFindings.find(found);
        LimitFindings.find(found);
        EvidenceFindings.find(found);
        return found.sorted();
    }
}

package org.plusminus.estimates.pages;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plusminus.estimates.Estimate;
import org.plusminus.estimates.EstimateJson.Source;
import org.plusminus.metrology.topdown.Bias;
import org.plusminus.metrology.topdown.BiasSource;
import org.plusminus.metrology.topdown.BiasStudies;
import org.plusminus.metrology.topdown.BiasStudy;
import org.plusminus.metrology.topdown.CrmStudy;
import org.plusminus.metrology.topdown.Deviation;
import org.plusminus.metrology.topdown.EqaItem;
import org.plusminus.metrology.topdown.EqaScores;
import org.plusminus.metrology.topdown.LevelBudget;
import org.plusminus.metrology.topdown.TargetStudy;
import org.plusminus.metrology.topdown.UncertaintyProfile;
import org.plusminus.platform.input.Texts;
import org.plusminus.platform.ui.Columns;
import org.plusminus.platform.ui.DataTable;
import org.plusminus.platform.ui.DataTable.Format;

/** The tables of the Bias tab. */
public final class BiasTables {
    private BiasTables() {}

    public static DataTable sources(Estimate estimate) {
        return new Columns<>(Stream.concat(
                                estimate.topDown().studies().all().stream(),
                                estimate.topDown().countingStudies().stream())
                        .distinct()
                        .toList())
                .text("Source", BiasStudy::title)
                .text("Counts for", study -> countsFor(study, estimate.levels()))
                .text("From", BiasTables::basis)
                .signed("b", study -> Source.of(study).value())
                .figure("u_b", study -> study.absolute().u())
                .text("Significant", study -> significant(study, study.absolute()))
                .signed("b in %", study -> Source.of(study).percent())
                .figure("u_b in %", study -> Source.of(study).uPercent())
                .text("Significant in %", study -> significant(study, study.relative()))
                .column(
                        "Chance (P)",
                        Format.PROBABILITY,
                        study -> Source.of(study).p())
                .table();
    }

    private static String countsFor(BiasStudy study, List<LevelBudget> all) {
        List<String> levels = all.stream()
                .filter(level ->
                        level.bias() != null && study.equals(level.bias().study()))
                .map(level -> Texts.level(level.name()))
                .toList();
        return levels.isEmpty() ? "no level" : levels.size() == all.size() ? "every level" : String.join(", ", levels);
    }

    private static String basis(BiasStudy study) {
        return study instanceof TargetStudy targets
                ? Texts.count(targets.items(), study.source() == BiasSource.EQA ? "participation" : "group")
                : Texts.count(((CrmStudy) study).results().n(), "result")
                        + (study.corrected() ? " before the correction" : "");
    }

    private static @Nullable Boolean significant(BiasStudy study, @Nullable Bias bias) {
        return (bias == null || Source.of(study).value() == null) ? null : bias.significant();
    }

    public static DataTable scores(Estimate estimate) {
        UncertaintyProfile profile = UncertaintyProfile.of(estimate.levels());
        Function<EqaItem, EqaScores> scores = item -> EqaScores.of(item, profile);
        return new Columns<>(estimate.topDown().eqa())
                .text("Date", EqaItem::date)
                .text("Sample", EqaItem::participation)
                .text("Analyser", EqaItem::analyser)
                .mean("Result", EqaItem::value)
                .mean("Target", EqaItem::assignedValue)
                .signed(
                        estimate.logarithmic() ? "Error" : "Error %",
                        item -> estimate.logarithmic()
                                ? Double.valueOf(scores.apply(item).error())
                                : scores.apply(item).errorPercent())
                .figure("u_c", item -> scores.apply(item).uLaboratory())
                .signed("z", item -> scores.apply(item).z())
                .signed("ζ", item -> scores.apply(item).zeta())
                .signed("En", item -> scores.apply(item).en())
                .text("Signal", item -> signals(scores.apply(item)))
                .table();
    }

    private static String signals(EqaScores scores) {
        return Stream.of("z: " + EqaScores.signal(scores.z()), "ζ: " + EqaScores.signal(scores.zeta()))
                .filter(signal -> !signal.endsWith(" "))
                .collect(Collectors.joining(", "));
    }

    /** Of the sources that compare with targets; the reference EQA is a part of all EQA. */
    static DataTable errors(Estimate estimate) {
        BiasStudies studies = estimate.topDown().studies();
        return errors(estimate, Stream.of(studies.eqa(), studies.iqc()));
    }

    public static DataTable errorsOfIqc(Estimate estimate) {
        return errors(
                estimate,
                Stream.ofNullable(estimate.topDown().studies().iqc())
                        .filter(estimate.topDown().countingStudies()::contains));
    }

    private static DataTable errors(Estimate estimate, Stream<@Nullable TargetStudy> studies) {
        record Line(BiasSource source, Deviation one) {}
        List<Line> lines = studies.filter(Objects::nonNull)
                .flatMap(study -> study.deviations().stream().map(one -> new Line(study.source(), one)))
                .toList();
        return new Columns<>(lines)
                .text("Source", Line::source)
                .text("Sample or group", line -> line.one.item())
                .text("Analyser", line -> line.source == BiasSource.EQA ? line.one.analyser() : null)
                .mean("n", line -> line.one.weight())
                .mean("Result", line -> line.one.result())
                .mean("Target", line -> line.one.target())
                .signed("Error", line -> line.one.error())
                .signed("Error %", line -> estimate.logarithmic() ? null : line.one.errorPercent())
                .figure("u_μ", line -> line.one.uTarget())
                .table();
    }
}

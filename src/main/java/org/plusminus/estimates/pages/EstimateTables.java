package org.plusminus.estimates.pages;

import static org.plusminus.ui.DataTable.text;

import java.time.YearMonth;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plusminus.catalogue.Measurand;
import org.plusminus.estimates.Estimate;
import org.plusminus.estimates.EstimateJson;
import org.plusminus.estimates.Standing;
import org.plusminus.estimates.Wording;
import org.plusminus.input.Texts;
import org.plusminus.metrology.statistics.Doubles;
import org.plusminus.metrology.statistics.Groups;
import org.plusminus.metrology.statistics.Interval;
import org.plusminus.metrology.statistics.Moments;
import org.plusminus.metrology.topdown.Assessment;
import org.plusminus.metrology.topdown.Bias;
import org.plusminus.metrology.topdown.BiasSource;
import org.plusminus.metrology.topdown.BiasStudies;
import org.plusminus.metrology.topdown.BiasStudy;
import org.plusminus.metrology.topdown.Combination;
import org.plusminus.metrology.topdown.CrmStudy;
import org.plusminus.metrology.topdown.IqcGroup;
import org.plusminus.metrology.topdown.LevelBudget;
import org.plusminus.metrology.topdown.Model;
import org.plusminus.metrology.topdown.Period;
import org.plusminus.metrology.topdown.Pooling;
import org.plusminus.metrology.topdown.Requirement;
import org.plusminus.metrology.topdown.TargetStudy;
import org.plusminus.metrology.topdown.VarianceShares;
import org.plusminus.ui.DataTable;
import org.plusminus.ui.DataTable.Format;
import org.plusminus.ui.DataTable.Heading;

/** The tables of an estimate, each of which a page shows and a link exports. */
final class EstimateTables {
    private EstimateTables() {}

    private static Heading figure(String title) {
        return new Heading(title, Format.FIGURE);
    }

    private static Heading signed(String title) {
        return new Heading(title, Format.SIGNED);
    }

    private static Heading mean(String title) {
        return new Heading(title, Format.MEAN);
    }

    static DataTable budgets(List<Estimate> estimates) {
        DataTable table = DataTable.with(
                text("measurand"),
                text("section"),
                text("unit"),
                text("from"),
                text("to"),
                text("level"),
                mean("n"),
                mean("excluded"),
                mean("mean"),
                figure("u_Rw"),
                figure("u_cal"),
                text("bias source"),
                signed("b"),
                figure("u_b"),
                text("equation"),
                figure("u_c"),
                mean("k"),
                figure("U"),
                figure("U %"),
                figure("U_max"),
                figure("U_max %"),
                text("specification"),
                text("verdict"),
                text("findings"));
        for (Estimate estimate : estimates) {
            Measurand measurand = estimate.measurand();
            Period period = estimate.topDown().period();
            String findings = estimate.findings().stream()
                    .map(finding -> finding.code().name())
                    .distinct()
                    .collect(Collectors.joining(" "));
            for (LevelBudget budget : estimate.levels()) {
                EstimateJson.Level level = EstimateJson.level(budget);
                Optional<EstimateJson.LevelBiasJson> bias = Optional.ofNullable(level.bias());
                table.add(
                        measurand.name,
                        measurand.section,
                        measurand.unit,
                        period.from(),
                        period.to(),
                        level.level(),
                        level.n(),
                        level.excluded(),
                        level.mean(),
                        level.uRw(),
                        level.uCal(),
                        bias.map(EstimateJson.LevelBiasJson::source).orElse(null),
                        bias.map(EstimateJson.LevelBiasJson::value).orElse(null),
                        bias.map(EstimateJson.LevelBiasJson::u).orElse(null),
                        Optional.ofNullable(level.equation())
                                .map(Combination.Equation::reference)
                                .orElse(null),
                        level.uc(),
                        estimate.topDown().settings().coverageFactor(),
                        level.expanded(),
                        level.expandedPercent(),
                        level.max(),
                        level.maxPercent(),
                        level.specificationSource(),
                        Standing.of(budget).label(),
                        findings);
            }
        }
        return table;
    }

    static DataTable shares(Estimate estimate) {
        DataTable table = DataTable.with(
                text("Level"),
                figure("u_Rw"),
                figure("95 % interval from"),
                figure("to"),
                mean("Control lots %"),
                mean("Analysers %"),
                mean("Calibrator lots %"),
                mean("Reagent lots %"),
                mean("Rest %"));
        for (LevelBudget level : estimate.levels()) {
            VarianceShares shares = level.shares();
            Interval interval = level.imprecision().interval();
            if (shares != null && interval != null) {
                table.add(
                        level.name(),
                        level.imprecision().uRw(),
                        interval.low(),
                        interval.high(),
                        level.imprecision().pooling() == Pooling.ALL_RESULTS
                                ? new DataTable.Share(shares.controlLots())
                                : null,
                        new DataTable.Share(shares.analysers()),
                        new DataTable.Share(shares.calibratorLots()),
                        new DataTable.Share(shares.reagentLots()),
                        new DataTable.Share(shares.rest()));
            }
        }
        return table;
    }

    static DataTable series(Estimate estimate) {
        DataTable table = DataTable.with(
                text("Level"),
                text("Control lot"),
                text("Analyser"),
                text("First month"),
                text("Last month"),
                mean("n"),
                mean("Mean"),
                figure("SD"),
                figure("CV %"));
        for (LevelBudget level : estimate.levels()) {
            Groups.by(level.data().groups(), group -> List.of(group.controlLot(), group.analyser()))
                    .forEach((key, groups) -> {
                        Moments moments = IqcGroup.merged(groups);
                        List<YearMonth> months =
                                groups.stream().map(IqcGroup::month).toList();
                        boolean spread = moments.n() > 1;
                        table.add(
                                level.name(),
                                key.get(0),
                                key.get(1),
                                Collections.min(months),
                                Collections.max(months),
                                moments.n(),
                                moments.mean(),
                                spread ? moments.sd() : null,
                                spread ? Doubles.percent(moments.sd(), moments.mean()) : null);
                    });
        }
        return table;
    }

    static DataTable sources(Estimate estimate) {
        DataTable table = DataTable.with(
                text("Source"),
                text("Counts for"),
                text("From"),
                signed("b"),
                figure("u_b"),
                text("|b| > 2 u_b"),
                signed("b in %"),
                figure("u_b in %"),
                text("In %: |b| > 2 u_b"),
                new Heading("P of the t-test", Format.PROBABILITY));
        for (BiasStudy study : estimate.topDown().studies().all()) {
            EstimateJson.Source source = EstimateJson.Source.of(study);
            List<String> levels = estimate.levels().stream()
                    .filter(level ->
                            level.bias() != null && study.equals(level.bias().study()))
                    .map(level -> Wording.level(level.name()))
                    .toList();
            String basis = study instanceof TargetStudy targets
                    ? Texts.count(targets.items(), study.source() == BiasSource.EQA ? "participation" : "group")
                    : Texts.count(((CrmStudy) study).results().n(), "result")
                            + (((CrmStudy) study).corrected() ? " before the correction" : "");
            Bias relative = study.relative();
            table.add(
                    study.title(),
                    levels.isEmpty()
                            ? "no level"
                            : levels.size() == estimate.levels().size() ? "every level" : String.join(", ", levels),
                    basis,
                    source.value(),
                    source.u(),
                    source.value() == null ? null : study.absolute().significant(),
                    source.percent(),
                    source.uPercent(),
                    (relative == null || source.value() == null) ? null : relative.significant(),
                    source.p());
        }
        return table;
    }

    /** Of the sources that compare with targets; the reference EQA is a part of all EQA. */
    static DataTable errors(Estimate estimate) {
        DataTable table = DataTable.with(
                text("Source"),
                text("Sample or group"),
                text("Analyser"),
                mean("n"),
                mean("Result"),
                mean("Target"),
                signed("Error"),
                signed("Error %"),
                figure("u_μ"));
        BiasStudies studies = estimate.topDown().studies();
        Stream.of(studies.eqa(), studies.iqc())
                .filter(Objects::nonNull)
                .forEach(study -> study.deviations()
                        .forEach(one -> table.add(
                                study.source(),
                                one.item(),
                                study.source() == BiasSource.EQA ? one.analyser() : null,
                                one.weight(),
                                one.result(),
                                one.target(),
                                one.error(),
                                one.errorPercent(),
                                one.uTarget())));
        return table;
    }

    static DataTable alternatives(Estimate estimate) {
        DataTable table = DataTable.with(
                text("Level"),
                text("Estimate"),
                figure("u_c"),
                figure("U"),
                figure("U %"),
                figure("U_max %"),
                text("It would be"));
        for (LevelBudget level : estimate.levels()) {
            BiConsumer<String, @Nullable Assessment> add = (title, one) -> {
                if (one != null) {

                    table.add(
                            level.name(),
                            title,
                            one.uc(),
                            one.expanded(),
                            one.expandedPercent(),
                            one.maxPercent(),
                            Standing.of(level.verdictOn(one), false).label().toLowerCase(Locale.ROOT));
                }
            };
            add.accept("With the relative bias included (Eq. 22)", level.withHiddenBias());
            add.accept("By " + (level.byNordtest() ? Model.RIGO_BONNIN : Model.NORDTEST).label(), level.otherModel());
        }
        return table;
    }

    static DataTable calibrators(Estimate estimate) {
        DataTable table = DataTable.with(
                text("Level"),
                text("Calibrator lot"),
                new Heading("Nearest point", Format.EXACT),
                figure("u"),
                text("Counts"));
        estimate.levels()
                .forEach(level -> Optional.ofNullable(level.calibrator())
                        .ifPresent(term -> term.lots()
                                .forEach(lot -> table.add(
                                        level.name(),
                                        lot.point().lotName(),
                                        lot.point().assignedValue(),
                                        lot.u(),
                                        !level.byNordtest()
                                                && lot.equals(term.lots().get(0))))));
        return table;
    }

    static DataTable limits(Estimate estimate) {
        DataTable table = DataTable.with(
                text("Level"),
                mean("Mean"),
                text("Kind"),
                text("Source"),
                text("Valid from"),
                figure("U_max"),
                figure("U_max %"),
                text("Counts"));
        for (LevelBudget level : estimate.levels()) {
            for (Requirement one : level.specifications()) {
                double max = one.limit().at(level.mean());
                table.add(
                        level.name(),
                        level.mean(),
                        one.limit().kind().label(),
                        one.source(),
                        one.validFrom(),
                        max,
                        Doubles.percent(max, level.mean()),
                        one.equals(level.specification()));
            }
        }
        return table;
    }
}

package org.plusminus.reviews.content;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.plusminus.estimates.Calculated;
import org.plusminus.estimates.EqaError;
import org.plusminus.estimates.EqaSignal;
import org.plusminus.estimates.Estimate;
import org.plusminus.estimates.EstimateJson;
import org.plusminus.estimates.Threshold;
import org.plusminus.estimates.VerdictStatus;
import org.plusminus.estimates.Wording;
import org.plusminus.estimates.Working;
import org.plusminus.estimates.pages.BiasTables;
import org.plusminus.estimates.pages.EstimateTables;
import org.plusminus.metrology.model.Budget;
import org.plusminus.metrology.topdown.Assessment;
import org.plusminus.metrology.topdown.LevelBias;
import org.plusminus.metrology.topdown.LevelBudget;
import org.plusminus.metrology.topdown.LevelData;
import org.plusminus.metrology.topdown.Logarithms;
import org.plusminus.metrology.topdown.MeasurandData;
import org.plusminus.metrology.topdown.Model;
import org.plusminus.metrology.topdown.Period;
import org.plusminus.metrology.topdown.TopDown;
import org.plusminus.platform.input.Form;
import org.plusminus.platform.ui.DataTable;
import org.plusminus.records.catalogue.Examination;
import org.plusminus.records.catalogue.Measurand;
import org.plusminus.records.laboratory.SettingChoices;
import org.plusminus.records.listings.RecordKind;
import org.plusminus.records.specifications.Specification;
import org.plusminus.reviews.content.Item.Fact;

/** Freezes an estimate. */
public final class ItemSnapshotter {
    private ItemSnapshotter() {}

    /** Without its changes, which need the last review. */
    public static FrozenItem of(Estimate estimate, List<Item.Exclusion> exclusions, Circumstances circumstances) {
        Measurand measurand = estimate.measurand();
        EstimateJson figures = EstimateJson.of(estimate);
        ItemInputs inputs = inputs(estimate, circumstances);
        Item item = new Item(
                measurand.id,
                figures,
                estimate.standing(),
                Wording.reason(estimate),
                definition(measurand),
                UsedSetting.of(inputs.settings(), figures.calculatedBy()).stream()
                        .map(UsedSetting::worded)
                        .toList(),
                use(estimate),
                estimate.levels().stream().map(level -> level(estimate, level)).toList(),
                Stream.of(
                                table("IQC results by control lot and analyser", EstimateTables.series(estimate)),
                                table("Sources of the bias", BiasTables.sources(estimate)),
                                table("IQC against its targets", BiasTables.errorsOfIqc(estimate)),
                                table("EQA results", BiasTables.scores(estimate)),
                                table("Controls against patients' samples", EstimateTables.comparisons(estimate)))
                        .filter(table -> !table.lines().isEmpty())
                        .toList(),
                exclusions,
                EqaError.of(estimate),
                estimate.eqaSignals().stream().map(EqaSignal::words).toList(),
                estimate.chain(),
                inputs.lots(Period.ALWAYS).stream().map(ItemInputs.Lot::words).toList(),
                null,
                List.of(),
                null,
                null);
        return new FrozenItem(item, inputs);
    }

    private static ItemInputs inputs(Estimate estimate, Circumstances circumstances) {
        TopDown topDown = estimate.topDown();
        Period period = topDown.period();
        MeasurandData data = topDown.data();
        Calculated calculated = estimate.calculated();
        return new ItemInputs(
                topDown.settings(),
                new MeasurandData(
                        data.levels().stream().map(LevelData::withTargetsInUse).toList(),
                        data.calibratorPoints().stream()
                                .filter(point -> period.overlaps(point.inUseFrom(), point.inUseTo()))
                                .map(point -> point.asOf(period.to()))
                                .toList(),
                        topDown.studies().crms().stream()
                                .map(study -> study.crm().asOf(period.to()))
                                .toList(),
                        topDown.eqa(),
                        data.specifications().stream()
                                .filter(one -> one.inForceOn(period.to()))
                                .toList(),
                        data.withoutCalibrator(),
                        topDown.settings().model() == Model.LONG_TERM ? data.earlierEqa() : List.of(),
                        data.logarithmic(),
                        estimate.provisional() ? data.provisional() : List.of()),
                calculated == null ? null : calculated.study().figures(),
                calculated == null
                        ? List.of()
                        : calculated.levels().stream()
                                .map(level -> level.model().lines().stream()
                                        .map(Budget.Line::input)
                                        .toList())
                                .toList(),
                circumstances);
    }

    private static List<Fact> definition(Measurand measurand) {
        Form values = measurand.definition().asForm();
        Set<String> elsewhere =
                new HashSet<>(SettingChoices.NONE.shownIn(Form.empty()).fields());
        elsewhere.addAll(List.of("measurand", "not_evaluated", "calibrator_status", "calibrator_status_reason"));
        return RecordKind.MEASURANDS.fields().stream()
                .filter(field -> !elsewhere.contains(field.name())
                        && !values.raw(field.name()).isEmpty())
                .map(field -> new Fact(field.label(), values.raw(field.name())))
                .toList();
    }

    private static Item.Use use(Estimate estimate) {
        Examination examination = estimate.measurand().examined();

        return new Item.Use(
                estimate.measurand().section,
                Boolean.TRUE.equals(examination.qualitative()),
                examination.biologicalCv(),
                examination.verification() != null
                        || estimate.evidence().verifications().verified(),
                Threshold.of(estimate),
                examination.calibratorStatus(),
                examination.calibratorStatusReason(),
                examination.exemptions(),
                estimate.evidence().verifications());
    }

    private static Item.Level level(Estimate estimate, LevelBudget level) {
        Optional<Assessment> assessment = Optional.ofNullable(level.assessment());
        Optional<Specification> specification = estimate.evidence().specifications().stream()
                .filter(one -> new Logarithms(estimate.scale())
                        .limit(one.requirement())
                        .filter(limit -> limit.equals(level.specification()))
                        .isPresent())
                .reduce((earlier, later) -> later);
        String unit = estimate.measurand().unitSuffix();
        LevelBias bias = level.bias();
        List<Item.Month> months = new ArrayList<>();
        level.byMonth()
                .forEach((month, own) -> months.add(new Item.Month(month, own.n(), own.mean(), level.judgedWith(own))));
        return new Item.Level(
                EstimateJson.level(level),
                VerdictStatus.of(level),
                assessment.map(Assessment::judged).orElse(null),
                assessment.map(Assessment::judgedPercent).orElse(null),
                specification.map(one -> one.wording(unit, estimate.unit())).orElse(null),
                specification.map(one -> one.rationale).orElse(null),
                level.reservations().stream().map(Enum::name).toList(),
                bias != null && !bias.corrected() && (bias.bias().significant() || level.hidesMuchBias()),
                months,
                Working.of(estimate, level));
    }

    private static Item.Table table(String title, DataTable table) {
        List<Item.Cell> headings = table.shownHeadings().stream()
                .map(heading -> new Item.Cell(heading.title(), heading.numeric()))
                .toList();
        List<List<Item.Cell>> lines = table.lines().stream()
                .map(line -> table.cells(line).stream()
                        .map(cell -> new Item.Cell(cell.text(), cell.numeric()))
                        .toList())
                .toList();
        return new Item.Table(title, headings, lines);
    }
}

package org.plusminus.estimates.pages;

import java.time.YearMonth;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plusminus.estimates.Estimate;
import org.plusminus.estimates.LevelRow;
import org.plusminus.estimates.Wording;
import org.plusminus.metrology.statistics.Doubles;
import org.plusminus.metrology.statistics.Groups;
import org.plusminus.metrology.statistics.Interval;
import org.plusminus.metrology.statistics.Moments;
import org.plusminus.metrology.topdown.Assessment;
import org.plusminus.metrology.topdown.CalibratorTerm;
import org.plusminus.metrology.topdown.IqcGroup;
import org.plusminus.metrology.topdown.LevelBudget;
import org.plusminus.metrology.topdown.Model;
import org.plusminus.metrology.topdown.Pooling;
import org.plusminus.metrology.topdown.Scale;
import org.plusminus.platform.ui.Columns;
import org.plusminus.platform.ui.DataTable;
import org.plusminus.platform.ui.DataTable.Format;
import org.plusminus.platform.ui.DataTable.Share;
import org.plusminus.records.iqc.ImprecisionComparison;

/** The tables behind an estimate's terms and its limit, each of which a page shows and a link exports. */
public final class EstimateTables {
    /** The results of one control lot on one analyser. */
    private record Series(IqcGroup first, List<YearMonth> months, Moments all) {
        static Stream<Series> of(LevelBudget level) {
            return Groups.by(level.data().groups(), group -> List.of(group.controlLot(), group.analyser()))
                    .values()
                    .stream()
                    .map(own -> new Series(
                            own.get(0), own.stream().map(IqcGroup::month).toList(), IqcGroup.merged(own)));
        }
    }

    private record Other(String title, Assessment assessment) {}

    private EstimateTables() {}

    static DataTable shares(Estimate estimate) {
        boolean acrossLots = estimate.topDown().settings().pooling() == Pooling.ALL_RESULTS;
        return LevelRow.columns(estimate, level -> Stream.ofNullable(level.shares()))
                .figure("u_Rw", row -> row.level().imprecision().uRw())
                .figure("95 % interval from", row -> interval(row.level()).low())
                .figure("to", row -> interval(row.level()).high())
                .mean("Control lots %", row -> acrossLots ? new Share(row.item().controlLots()) : null)
                .mean("Analysers %", row -> new Share(row.item().analysers()))
                .mean("Calibrator lots %", row -> new Share(row.item().calibratorLots()))
                .mean("Reagent lots %", row -> new Share(row.item().reagentLots()))
                .mean("Rest %", row -> new Share(row.item().rest()))
                .table();
    }

    /** A level that has shares has a u_Rw. */
    private static Interval interval(LevelBudget level) {
        return Objects.requireNonNull(level.imprecision().interval());
    }

    public static DataTable series(Estimate estimate) {
        return LevelRow.columns(estimate, Series::of)
                .text("Control lot", row -> row.item().first.controlLot())
                .text("Analyser", row -> row.item().first.analyser())
                .text("First month", row -> Collections.min(row.item().months))
                .text("Last month", row -> Collections.max(row.item().months))
                .mean("n", row -> row.item().all.n())
                .mean("Mean", row -> row.item().all.mean())
                .figure("SD", row -> row.item().all.n() > 1 ? row.item().all.sd() : null)
                .figure("CV %", row -> row.level().logarithmic() ? null : cv(row.item().all))
                .table();
    }

    private static @Nullable Double cv(Moments all) {
        return all.n() > 1 ? Doubles.percent(all.sd(), all.mean()) : null;
    }

    public static DataTable comparisons(Estimate estimate) {
        return new Columns<>(estimate.evidence().comparisons())
                .text("Level", one -> estimate.levelName(one.levelId))
                .text("Date", one -> one.comparedOn)
                .text("Compared", one -> one.scale == Scale.RELATIVE ? "CVs" : "SDs")
                .figure("Control's SD", one -> one.controlSd)
                .figure("Patients' SD", one -> one.patientSd)
                .figure("F", one -> one.test().f())
                .text(
                        "Degrees of freedom",
                        one -> one.test().firstFreedom() + " and " + one.test().secondFreedom())
                .column("P", Format.PROBABILITY, one -> one.test().p())
                .text("Outcome", ImprecisionComparison::outcome)
                .table();
    }

    static DataTable alternatives(Estimate estimate) {
        return LevelRow.columns(estimate, EstimateTables::others)
                .text("Estimate", row -> row.item().title)
                .figure("u_c", row -> row.item().assessment.uc())
                .figure("U", row -> row.item().assessment.expanded())
                .figure("U %", row -> row.item().assessment.expandedPercent())
                .figure("U_max %", row -> row.item().assessment.maxPercent())
                .text("It would be", row -> Wording.verdict(row.level(), row.item().assessment))
                .table();
    }

    private static Stream<Other> others(LevelBudget level) {
        String model = (level.model() == Model.RIGO_BONNIN ? Model.NORDTEST : Model.RIGO_BONNIN).label();
        return Stream.concat(
                Stream.ofNullable(level.withHiddenBias())
                        .map(one -> new Other("With the relative bias included (Eq. 22)", one)),
                Stream.ofNullable(level.otherModel()).map(one -> new Other("By " + model, one)));
    }

    static DataTable calibrators(Estimate estimate) {
        return LevelRow.columns(estimate, level -> lots(level).stream())
                .text("Calibrator lot", row -> row.item().point().lotName())
                .column(
                        "Nearest point",
                        estimate.logarithmic() ? Format.MEAN : Format.EXACT,
                        row -> row.item().point().assignedValue())
                .figure("u", row -> row.item().u())
                .text(
                        "Counts",
                        row -> row.level().usesCalibrator() && lots(row.level()).indexOf(row.item()) == 0)
                .table();
    }

    private static List<CalibratorTerm.Candidate> lots(LevelBudget level) {
        return level.calibrator() == null ? List.of() : level.calibrator().lots();
    }

    static DataTable limits(Estimate estimate) {
        return LevelRow.columns(estimate, level -> level.specifications().stream())
                .mean("Mean", row -> row.level().mean())
                .text("Kind", row -> row.item().limit().kind().label())
                .text("Source", row -> row.item().source())
                .text("Valid from", row -> row.item().validFrom())
                .figure("U_max", row -> row.item().limit().at(row.level().mean()))
                .figure(
                        "U_max %",
                        row -> row.percent(row.item().limit().at(row.level().mean())))
                .text("Counts", row -> row.item().equals(row.level().specification()))
                .table();
    }
}

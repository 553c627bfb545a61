package org.plusminus.estimates.diagnosis;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plusminus.estimates.Estimate;
import org.plusminus.estimates.LevelRow;
import org.plusminus.estimates.VerdictStatus;
import org.plusminus.metrology.diagnosis.AnalyserFigures;
import org.plusminus.metrology.diagnosis.Sigma;
import org.plusminus.metrology.statistics.Moments;
import org.plusminus.metrology.topdown.Assessment;
import org.plusminus.metrology.topdown.BiasSource;
import org.plusminus.metrology.topdown.Deviation;
import org.plusminus.metrology.topdown.Imprecision;
import org.plusminus.metrology.topdown.LevelBias;
import org.plusminus.metrology.topdown.LevelBudget;
import org.plusminus.platform.ui.Columns;
import org.plusminus.platform.ui.DataTable;

/** The tables of the Analysis tab. */
public final class AnalysisTables {

    private AnalysisTables() {}

    public static DataTable analysers(Estimate estimate) {
        return LevelRow.columns(estimate, level -> AnalyserFigures.of(estimate.topDown(), level).stream())
                .text("Analyser", row -> name(row.item()))
                .mean("n", row -> own(row).n())
                .mean("Mean", row -> mean(own(row)))
                .signed("Offset", row -> row.item().offset())
                .signed("Offset %", row -> row.percent(row.item().offset()))
                .figure("u_Rw", row -> own(row).uRw())
                .figure("CV %", row -> row.item().alone().percent(own(row).uRw()))
                .signed("Mean EQA error %", row -> estimate.logarithmic() ? null : meanEqaError(estimate, row.item()))
                .figure("U % alone", row -> assessed(row.item().alone(), Assessment::judgedPercent))
                .text("It would be", row -> VerdictStatus.of(row.item().alone()).words())
                .table();
    }

    static String name(AnalyserFigures one) {
        return one.analyser().isEmpty() ? "not named" : one.analyser();
    }

    private static Imprecision own(LevelRow<AnalyserFigures> row) {
        return row.item().alone().imprecision();
    }

    private static DataTable.Mean mean(Imprecision results) {
        return new DataTable.Mean(results.mean(), results.uRw());
    }

    private static @Nullable Double assessed(LevelBudget level, Columns.Cell<Assessment, Double> figure) {
        Assessment assessment = level.assessment();
        return assessment == null ? null : figure.of(assessment);
    }

    private static @Nullable Double meanEqaError(Estimate estimate, AnalyserFigures own) {
        double[] errors = Stream.ofNullable(estimate.topDown().studies().eqa())
                .flatMap(study -> study.deviations().stream())
                .filter(one -> one.analyser().equals(own.analyser()))
                .map(Deviation::errorPercent)
                .filter(Objects::nonNull)
                .mapToDouble(Double::doubleValue)
                .toArray();
        return errors.length == 0 ? null : Moments.of(errors).mean();
    }

    public static DataTable sigma(Estimate estimate) {
        return LevelRow.columns(estimate, level -> Sigma.of(level).stream())
                .text("Limit", row -> row.item().limit().source())
                .figure("TEa %", row -> row.percent(row.item().totalError()))
                .signed("b in %", row -> row.percent(row.item().bias()))
                .figure("CV %", row -> row.percent(row.item().uRw()))
                .figure("Sigma", row -> row.item().value())
                .text("Remark", row -> remark(row.item(), row.level().bias()))
                .table();
    }

    private static String remark(Sigma sigma, @Nullable LevelBias bias) {
        if (sigma.bias() == null) {
            return "At most: the bias is unknown, and taken as zero.";
        }
        boolean eqa = bias != null && bias.study().source() == BiasSource.EQA;
        return sigma.value() <= 0 ? "The bias alone exceeds TEa." : eqa ? "b is the mean over all EQA samples." : "";
    }

    /** The figures of the chart of U by month. */
    public static DataTable months(Estimate estimate) {
        return LevelRow.columns(estimate, level -> level.byMonth().entrySet().stream())
                .text("Month", row -> row.item().getKey())
                .mean("n", row -> row.item().getValue().n())
                .mean("Mean", row -> mean(row.item().getValue()))
                .figure("u_Rw", row -> row.item().getValue().uRw())
                .figure("U", row -> row.level().judgedWith(row.item().getValue()))
                .figure("U_max", row -> row.level().max())
                .table();
    }

    /** A line for each choice and level. */
    public static DataTable variations(Estimate estimate) {
        record Line(SideBySide.Row row, LevelBudget level) {}
        List<Line> lines = SideBySide.of(estimate).rows().stream()
                .flatMap(row -> row.cells().stream().map(cell -> new Line(row, cell.level())))
                .toList();
        return new Columns<>(lines)
                .text("Setting", line -> line.row.setting())
                .text("Choice", line -> line.row.choice())
                .text("In use", line -> line.row.current())
                .text("Level", line -> line.level.name())
                .figure("u_c", line -> assessed(line.level, Assessment::uc))
                .figure("U %", line -> assessed(line.level, Assessment::judgedPercent))
                .figure("U_max %", line -> assessed(line.level, Assessment::maxPercent))
                .text("It would be", line -> VerdictStatus.of(line.level).words())
                .table();
    }
}

package org.plusminus.estimates;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import org.plusminus.metrology.StoredFormat;
import org.plusminus.metrology.preanalytical.Effect;
import org.plusminus.metrology.statistics.Doubles;
import org.plusminus.metrology.topdown.Assessment;
import org.plusminus.platform.ui.DataTable;

/**
 * A measurand's analytical uncertainty joined with its preanalytical budget. No verdict rests on it.
 *
 * @param bias of the sources that count, and stated beside the total
 * @param inImprecision the sources that are left out, since u_Rw holds them
 */
@StoredFormat
public record TotalUncertainty(
        Applied.Origin study, double bias, double variance, List<String> inImprecision, List<Level> levels) {
    /** @param withBias u_total with the bias under the root */
    @Schema(name = "Level1")
    public record Level(String level, double mean, double uc, double uTotal, double withBias) {}

    /** Null without a preanalytical budget, and for logarithms, which its figures are not. */
    static @Nullable TotalUncertainty of(Estimate estimate) {
        Applied<Applied.Preanalytics> applied = estimate.evidence().preanalytics();
        if (applied == null || estimate.logarithmic()) {
            return null;
        }
        Effect effect = applied.figures().effect();
        return new TotalUncertainty(
                applied.origin(),
                effect.bias(),
                effect.variance(),
                applied.figures().inImprecision(),
                estimate.levels().stream()
                        .flatMap(level -> Stream.ofNullable(level.assessment())
                                .map(one -> new Level(
                                        level.name(),
                                        one.mean(),
                                        one.uc(),
                                        effect.total(one.uc()),
                                        effect.totalWithBias(one.uc()))))
                        .toList());
    }

    public String explanation() {
        return "u_total = √(u_c² + the preanalytical variance), from " + study.words()
                + ". The preanalytical bias is stated beside it."
                + (inImprecision.isEmpty()
                        ? ""
                        : " Left out, since u_Rw holds it: " + String.join(", ", inImprecision) + ".")
                + " The budget is taken as the same at every level. The verdict stays analytical.";
    }

    public DataTable table() {
        DataTable table = DataTable.with(
                DataTable.text("Level"),
                DataTable.figure("Mean"),
                DataTable.figure("Analytical u_c"),
                DataTable.figure("Preanalytical SD"),
                DataTable.figure("u_total"),
                DataTable.figure("U_total, k = 2"),
                DataTable.figure("U_total %"),
                DataTable.signed("Preanalytical bias"),
                DataTable.figure("U_total with bias²"));
        for (Level one : levels) {
            double expanded = Assessment.K_OF_LIMITS * one.uTotal;
            table.add(
                    one.level,
                    one.mean,
                    one.uc,
                    Math.sqrt(variance),
                    one.uTotal,
                    expanded,
                    Doubles.percent(expanded, one.mean),
                    bias,
                    Assessment.K_OF_LIMITS * one.withBias);
        }
        return table;
    }
}

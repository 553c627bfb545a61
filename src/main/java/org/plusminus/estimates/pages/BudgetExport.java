package org.plusminus.estimates.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.plusminus.estimates.Estimate;
import org.plusminus.estimates.EstimateJson;
import org.plusminus.estimates.EstimateJson.LevelBiasJson;
import org.plusminus.estimates.VerdictStatus;
import org.plusminus.metrology.topdown.LevelBudget;
import org.plusminus.platform.ui.Columns;
import org.plusminus.platform.ui.DataTable;

/** Estimates as a download, with a line for each level. */
final class BudgetExport {
    private record Line(Estimate estimate, EstimateJson.Level level, VerdictStatus standing, String findings) {
        @Nullable
        Object bias(Columns.Cell<LevelBiasJson, ?> part) {
            return level.bias() == null ? null : part.of(level.bias());
        }

        @Nullable
        String equation() {
            return level.equation() == null ? null : level.equation().reference();
        }
    }

    private BudgetExport() {}

    static DataTable of(List<Estimate> estimates) {
        List<Line> lines = new ArrayList<>();
        for (Estimate estimate : estimates) {
            String findings = estimate.findings().stream()
                    .map(finding -> finding.code().name())
                    .distinct()
                    .collect(Collectors.joining(" "));
            for (LevelBudget level : estimate.levels()) {
                lines.add(new Line(estimate, EstimateJson.level(level), VerdictStatus.of(level), findings));
            }
        }
        return new Columns<>(lines)
                .text("measurand", line -> line.estimate.measurand().name)
                .text("section", line -> line.estimate.measurand().section)
                .text(
                        "unit",
                        line -> line.estimate.logarithmic()
                                ? line.estimate.unit().replace('\u00a0', ' ').strip()
                                : line.estimate.measurand().unit)
                .text("from", line -> line.estimate.topDown().period().from())
                .text("to", line -> line.estimate.topDown().period().to())
                .text("level", line -> line.level.level())
                .mean("n", line -> line.level.n())
                .mean("excluded", line -> line.level.excluded())
                .mean("mean", line -> line.level.mean())
                .figure("u_Rw", line -> line.level.uRw())
                .figure("u_cal", line -> line.level.uCal())
                .text("bias source", line -> line.bias(LevelBiasJson::source))
                .signed("b", line -> line.bias(LevelBiasJson::value))
                .figure("u_b", line -> line.bias(LevelBiasJson::u))
                .text("equation", Line::equation)
                .figure("u_c", line -> line.level.uc())
                .mean("k", line -> line.estimate.topDown().settings().coverageFactor())
                .figure("U", line -> line.level.expanded())
                .figure("U %", line -> line.level.expandedPercent())
                .figure("U_max", line -> line.level.max())
                .figure("U_max %", line -> line.level.maxPercent())
                .text("specification", line -> line.level.specificationSource())
                .text("verdict", line -> line.standing.label())
                .text("findings", Line::findings)
                .text("U holds b", line -> line.bias(bias -> line.level.holdsBias()))
                .text("scale", line -> line.estimate.scale().code())
                .table();
    }
}

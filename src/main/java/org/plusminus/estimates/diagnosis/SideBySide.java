package org.plusminus.estimates.diagnosis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.plusminus.estimates.Estimate;
import org.plusminus.estimates.VerdictStatus;
import org.plusminus.estimates.Wording;
import org.plusminus.metrology.diagnosis.Variation;
import org.plusminus.metrology.topdown.Assessment;
import org.plusminus.metrology.topdown.EqaCheck;
import org.plusminus.metrology.topdown.LevelBudget;
import org.plusminus.metrology.topdown.TopDown;
import org.plusminus.platform.input.Texts;
import org.plusminus.platform.ui.Numbers;

/** The estimate under each choice of each setting. */
public record SideBySide(List<Cell> levels, List<Row> rows) {

    /**
     * @param first whether it is the first choice of its setting
     * @param cells in the order of the levels; empty where the choice has no data to work on
     */
    public record Row(
            String setting,
            boolean first,
            String choice,
            boolean current,
            List<Cell> cells,
            @Nullable EqaCheck check) {}

    public record Cell(LevelBudget level, String unit) {

        public VerdictStatus standing() {
            return VerdictStatus.of(level);
        }

        public String expanded() {
            Assessment assessment = level.assessment();
            return assessment == null ? Numbers.MISSING : Wording.judged(assessment, unit);
        }

        public String max() {
            Assessment assessment = level.assessment();
            return assessment == null ? "" : Wording.max(assessment, unit);
        }

        public String title() {
            return Texts.capital(Texts.level(level.name()));
        }
    }

    /** Without rows for a measurand that is not estimated from its own results. */
    public static SideBySide of(Estimate estimate) {
        TopDown own = estimate.topDown();
        Function<TopDown, List<Cell>> cells = varied -> own.levels().stream()
                .flatMap(level -> varied.level(level.name()).stream())
                .map(level -> new Cell(level, estimate.unit()))
                .toList();
        List<Row> rows = new ArrayList<>();
        for (Variation one : own.levels().isEmpty() ? List.<Variation>of() : Variation.of(own)) {
            String setting = words(one.setting());
            boolean first = rows.isEmpty() || !rows.get(rows.size() - 1).setting.equals(setting);
            List<Cell> varied = one.estimate() == null ? List.of() : cells.apply(one.estimate());
            rows.add(new Row(
                    setting,
                    first,
                    one.choice().label(),
                    one.current(),
                    varied,
                    one.estimate() == null ? null : one.estimate().check()));
        }
        return new SideBySide(cells.apply(own), rows);
    }

    private static String words(Variation.Setting setting) {
        return switch (setting) {
            case POOLING -> "Pooling";
            case BIAS_SOURCE -> "Source of the bias";
            case BIAS_SCALE -> "Scale of the bias";
            case CALIBRATOR_SCALING -> "Scale of u_cal";
            case MODEL -> "Model";
        };
    }
}

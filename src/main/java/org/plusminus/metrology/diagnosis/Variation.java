package org.plusminus.metrology.diagnosis;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plusminus.metrology.Labelled;
import org.plusminus.metrology.topdown.BiasSource;
import org.plusminus.metrology.topdown.EstimationSettings;
import org.plusminus.metrology.topdown.Model;
import org.plusminus.metrology.topdown.Pooling;
import org.plusminus.metrology.topdown.Scale;
import org.plusminus.metrology.topdown.TopDown;

/**
 * The estimate with one setting changed, and the others as they are.
 *
 * @param estimate null where the choice has no data to work on
 */
public record Variation(
        Setting setting,
        Labelled choice,
        boolean current,
        @Nullable TopDown estimate) {

    public enum Setting {
        POOLING,
        BIAS_SOURCE,
        BIAS_SCALE,
        CALIBRATOR_SCALING,
        MODEL
    }

    public static List<Variation> of(TopDown estimate) {
        List<Variation> all = new ArrayList<>();
        for (Setting setting : Setting.values()) {
            Labelled[] choices = switch (setting) {
                case POOLING -> Pooling.values();
                case BIAS_SOURCE -> BiasSource.values();
                case BIAS_SCALE, CALIBRATOR_SCALING -> Scale.values();
                case MODEL -> Model.values();
            };
            for (Labelled choice : choices) {
                all.add(of(estimate, setting, choice));
            }
        }
        return all;
    }

    private static Variation of(TopDown estimate, Setting setting, Labelled choice) {
        EstimationSettings now = estimate.settings();
        EstimationSettings settings = now.with(
                choice instanceof Pooling pooling ? pooling : now.pooling(),
                choice instanceof BiasSource source ? source : now.biasSource(),
                setting == Setting.BIAS_SCALE ? (Scale) choice : now.biasScale(),
                setting == Setting.CALIBRATOR_SCALING ? (Scale) choice : now.calibratorScaling(),
                choice instanceof Model model ? model : now.model());
        TopDown varied = TopDown.of(estimate.data(), settings, estimate.period());
        boolean current = settings.equals(now);
        return new Variation(
                setting,
                choice,
                current,
                current || (!varied.levels().isEmpty() && hasData(varied, choice)) ? varied : null);
    }

    private static boolean hasData(TopDown varied, Labelled choice) {
        if (choice instanceof BiasSource source && source != BiasSource.AUTO && source != BiasSource.NONE) {
            return varied.studies().all().stream().anyMatch(study -> study.source() == source);
        }
        return !(choice instanceof Model model) || varied.levels().stream().anyMatch(level -> level.model() == model);
    }
}

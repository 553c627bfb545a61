package org.plusminus.metrology.diagnosis;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plusminus.metrology.Labelled;
import org.plusminus.metrology.topdown.BiasSource;
import org.plusminus.metrology.topdown.EstimationSettings;
import org.plusminus.metrology.topdown.LevelBudget;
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
        EstimationSettings now = estimate.settings();
        List<Variation> all = new ArrayList<>();
        for (Pooling one : Pooling.values()) {
            all.add(of(
                    estimate,
                    Setting.POOLING,
                    one,
                    now.with(one, now.biasSource(), now.biasScale(), now.calibratorScaling(), now.model())));
        }
        for (BiasSource one : BiasSource.values()) {
            all.add(of(
                    estimate,
                    Setting.BIAS_SOURCE,
                    one,
                    now.with(now.pooling(), one, now.biasScale(), now.calibratorScaling(), now.model())));
        }
        for (Scale one : Scale.values()) {
            all.add(of(
                    estimate,
                    Setting.BIAS_SCALE,
                    one,
                    now.with(now.pooling(), now.biasSource(), one, now.calibratorScaling(), now.model())));
        }
        for (Scale one : Scale.values()) {
            all.add(of(
                    estimate,
                    Setting.CALIBRATOR_SCALING,
                    one,
                    now.with(now.pooling(), now.biasSource(), now.biasScale(), one, now.model())));
        }
        for (Model one : Model.values()) {
            all.add(of(
                    estimate,
                    Setting.MODEL,
                    one,
                    now.with(now.pooling(), now.biasSource(), now.biasScale(), now.calibratorScaling(), one)));
        }
        return all;
    }

    private static Variation of(TopDown estimate, Setting setting, Labelled choice, EstimationSettings settings) {
        TopDown varied = TopDown.of(estimate.data(), settings, estimate.period());
        boolean current = settings.equals(estimate.settings());
        return new Variation(setting, choice, current, current || hasData(varied, choice) ? varied : null);
    }

    private static boolean hasData(TopDown varied, Labelled choice) {
        if (choice instanceof BiasSource source && source != BiasSource.AUTO && source != BiasSource.NONE) {
            return varied.studies().all().stream().anyMatch(study -> study.source() == source);
        }
        return !Model.NORDTEST.equals(choice) || varied.levels().stream().anyMatch(LevelBudget::byNordtest);
    }
}

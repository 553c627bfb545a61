package org.plusminus.estimates.diagnosis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.plusminus.estimates.Wording;
import org.plusminus.metrology.control.ControlCharts;
import org.plusminus.metrology.control.Limits;
import org.plusminus.metrology.topdown.Assessment;
import org.plusminus.metrology.topdown.LevelBudget;
import org.plusminus.metrology.topdown.Period;
import org.plusminus.platform.ui.Numbers;

/** What one result's chart says about it. */
public record OnChart(ControlCharts.Point point, EstimateDiagnosis diagnosis) {

    public static Optional<OnChart> of(EstimateDiagnosis diagnosis, long id) {
        return diagnosis.charts().points().stream()
                .filter(point -> point.result().id() == id)
                .findFirst()
                .map(point -> new OnChart(point, diagnosis));
    }

    public boolean remarkable() {
        return point.flagged() || point.suspect();
    }

    public List<String> sentences() {
        List<String> sentences = new ArrayList<>();
        Limits limits = point.limits();
        double distance = point.distance();
        if (limits.sd() > 0) {
            sentences.add("It lies " + Numbers.figure(Math.abs(distance)) + " SD " + (distance < 0 ? "below" : "above")
                    + " the "
                    + (limits.n() == null ? "fixed" : "established") + " mean of "
                    + Numbers.mean(limits.mean(), limits.sd()) + unit()
                    + "; the SD is " + Numbers.figure(limits.sd()) + unit() + ".");
        }
        point.broken().forEach(rule -> sentences.add("It breaks " + rule.label() + ": " + rule.meaning() + "."));
        diagnosis.suspects().stream()
                .filter(suspect -> suspect.result().equals(point.result()))
                .forEach(suspect -> sentences.add("It is a suspected gross error. " + suspect.cause()));
        sentences.add(point.result().excluded() ? "It does not count." : effect());
        return sentences;
    }

    private String effect() {
        String level = point.result().control().level();
        Period period = diagnosis.estimate().topDown().period();
        Assessment with = diagnosis.level(level).map(LevelBudget::assessment).orElse(null);
        Assessment without =
                diagnosis.without(point.result()).map(LevelBudget::assessment).orElse(null);
        return with == null || without == null
                ? "What U would be without it cannot be told here."
                : "From " + period.from() + " to " + period.to() + ", U at its level is " + Wording.judged(with, unit())
                        + " with it, and " + Wording.judged(without, unit()) + " without it.";
    }

    private String unit() {
        return diagnosis.estimate().unit();
    }
}

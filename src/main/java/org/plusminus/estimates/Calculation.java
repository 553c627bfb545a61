package org.plusminus.estimates;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.plusminus.metrology.topdown.Assessment;
import org.plusminus.metrology.topdown.Bias;
import org.plusminus.metrology.topdown.Combination;
import org.plusminus.metrology.topdown.Limit;
import org.plusminus.metrology.topdown.LimitKind;
import org.plusminus.metrology.topdown.Verdict;
import org.plusminus.platform.input.Form;

/** A budget from terms that are already known, such as a row of a published table. Nothing is stored. */
public record Calculation(Assessment assessment, @Nullable Bias bias) {
    public static Calculation read(Form form) {
        double mean = form.requiredNumber("mean");
        double uRw = form.required("uRw", form.nonNegative("uRw"), 0.0);
        Double uCal = form.nonNegative("uCal");
        boolean corrected = form.ticked("bias.corrected");
        Bias bias = null;
        if (corrected
                || !form.raw("bias.value").isEmpty()
                || !form.raw("bias.u").isEmpty()) {
            bias = new Bias(
                    form.requiredNumber("bias.value"), form.required("bias.u", form.nonNegative("bias.u"), 0.0), 0);
        }
        double k = Objects.requireNonNullElse(form.coverageFactor("k"), Assessment.K_OF_LIMITS);
        Double maxPercent = form.positive("maxPercent");
        form.refuseIfInvalid();
        Double max = maxPercent == null ? null : new Limit.Stated(LimitKind.EXPANDED, maxPercent, null).at(mean);
        return new Calculation(new Assessment(Combination.of(uRw, uCal, bias, corrected), mean, k, max), bias);
    }

    public boolean reservations() {
        return assessment.verdict() == Verdict.ACCEPTABLE
                && (bias == null || assessment.combination().uCal() == null);
    }

    public VerdictStatus standing() {
        return VerdictStatus.of(assessment.verdict(), reservations());
    }

    public String sentence() {
        String missing =
                bias == null ? ", but the bias is not given." : ", but the calibrator's uncertainty is not given.";
        Double max = assessment.max();
        boolean hidden = bias != null
                && max != null
                && assessment.verdict() == Verdict.ACCEPTABLE
                && assessment.combination().equation() != Combination.Equation.CORRECTED
                && !bias.significant()
                && Assessment.K_OF_LIMITS * Math.hypot(assessment.uc(), bias.value()) > max;
        return Wording.comparison(assessment, "")
                + (reservations() ? missing : ".")
                + (hidden
                        ? " The bias is too uncertain to count, and is left out. With it, U would exceed the limit."
                        : "");
    }

    public List<WorkingStep> steps() {
        List<WorkingStep> steps = new ArrayList<>();
        if (bias != null) {
            String reason = "It is significant when it is more than twice its uncertainty.";
            steps.add(WorkingStep.of("Bias", reason, CombinationWorking.significance(bias)));
        }
        steps.add(CombinationWorking.combined(assessment.combination(), bias != null, ""));
        steps.add(CombinationWorking.expanded(assessment, "", false));
        Optional.ofNullable(assessment.max())
                .ifPresent(max -> steps.add(WorkingStep.of(
                        "Verdict",
                        "The values are compared unrounded.",
                        CombinationWorking.verdict(assessment, max, ""))));
        return steps;
    }
}

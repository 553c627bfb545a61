package org.plusminus.estimates.conformity;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.plusminus.estimates.Estimate;
import org.plusminus.estimates.Threshold;
import org.plusminus.platform.input.Form;
import org.plusminus.platform.input.InputRefusedException;
import org.plusminus.platform.ui.Numbers;

/**
 * What a measurand's page of decisions shows.
 *
 * @param obstacle why there is no uncertainty to use; "" if there is one
 */
public record ConformityView(
        Estimate estimate,
        Form form,
        String obstacle,
        @Nullable Answer atValue,
        @Nullable Answer comparison) {
    private static final double SURE = 0.999;

    public record Answer(String headline, List<String> lines, List<String> notes) {}

    public static ConformityView of(Estimate estimate, Form form) {
        String unit = estimate.measurand().unitSuffix();
        ConformityQueries answers;
        try {
            answers = new ConformityQueries(estimate, form);
        } catch (InputRefusedException refusal) {
            return new ConformityView(estimate, form, refusal.reason(), null, null);
        }
        try {
            boolean single = form.fields().contains("value");
            Answer comparison = !single && form.fields().contains("first")
                    ? worded(answers.comparison(), unit, estimate.unit())
                    : null;
            return new ConformityView(
                    estimate, form, "", single ? worded(answers.atValue(), unit, estimate.unit()) : null, comparison);
        } catch (InputRefusedException refusal) {
            return new ConformityView(estimate, form.rejecting(refusal), "", null, null);
        }
    }

    private static Answer worded(ConformityQueries.AtValue answer, String unit, String unitOfU) {
        Reported result = answer.result();
        List<String> lines =
                new ArrayList<>(List.of("U = " + Numbers.exact(result.k()) + " × u_c = " + Numbers.exact(result.k())
                        + " × " + Numbers.working(result.uc()) + " = " + Numbers.working(result.expanded()) + unitOfU
                        + (result.factor() == null ? "" : ", which is a factor of " + Numbers.figure(result.factor()))
                        + ". Allowing for U, the value in the sample is not less than " + result.least() + unit + "."));
        ConformityQueries.Against against = answer.conformity();
        if (against != null) {
            Optional.ofNullable(against.lower())
                    .ifPresent(limit -> lines.add(beyond("below", limit, unit, against.probabilityBelow())));
            Optional.ofNullable(against.upper())
                    .ifPresent(limit -> lines.add(beyond("above", limit, unit, against.probabilityAbove())));
            lines.add(against.statement().label() + " of " + Numbers.figure(against.guardBand()) + unitOfU
                    + ". The probability of conformity is " + chance(against.probability()) + ".");
        }
        return new Answer(result.shown() + unit + " (k = " + Numbers.exact(result.k()) + ")", lines, answer.notes());
    }

    private static String beyond(String side, double limit, String unit, double probability) {
        return "The probability that the value in the sample lies " + side + " " + Numbers.exact(limit) + unit + " is "
                + chance(probability) + ".";
    }

    /** The tails of a real distribution are not known well enough for more. */
    private static String chance(double probability) {
        return probability > SURE
                ? "more than 99.9\u00a0%"
                : probability < 1 - SURE ? "less than 0.1\u00a0%" : Numbers.fineShare(probability);
    }

    private static Answer worded(ConformityQueries.Comparison answer, String unit, String unitOfU) {
        double width = answer.same().high() - answer.first();
        Double cv = answer.biologicalCv();
        Double handling = answer.preanalyticalSd();
        String range = "After " + Numbers.exact(answer.first()) + unit + ", a result from "
                + Numbers.working(answer.same().low(), width) + " to "
                + Numbers.working(answer.same().high(), width) + unit + " needs no real change to explain it.";
        String terms = (answer.logNormal() ? "Log-normal" : "This allows for the scatter of both results")
                + ", with z = " + Numbers.figure(answer.z()) + ", u_Rw = " + Numbers.figure(answer.uRw()) + unitOfU
                + (cv == null ? "" : ", CV_I = " + Numbers.exact(cv) + "\u00a0%")
                + (handling == null ? "" : ", and a preanalytical SD of " + Numbers.figure(handling) + unit) + ".";
        String headline = answer.differ() ? "The two results differ" : "The two results do not differ";
        return new Answer(headline, List.of(range, terms), answer.notes());
    }

    public List<Threshold> thresholds() {
        return Threshold.of(estimate);
    }
}

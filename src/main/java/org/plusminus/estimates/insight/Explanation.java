package org.plusminus.estimates.insight;

import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.plusminus.estimates.Calculated;
import org.plusminus.estimates.Estimate;
import org.plusminus.estimates.Standing;
import org.plusminus.estimates.Wording;
import org.plusminus.input.Texts;
import org.plusminus.metrology.diagnosis.Diagnosis;
import org.plusminus.metrology.statistics.Doubles;
import org.plusminus.metrology.topdown.Assessment;
import org.plusminus.metrology.topdown.BiasSource;
import org.plusminus.metrology.topdown.LevelBias;
import org.plusminus.metrology.topdown.LevelBudget;
import org.plusminus.metrology.topdown.Verdict;
import org.plusminus.ui.Numbers;

/**
 * A diagnosis in plain words.
 *
 * @param withoutSuspects the level's budget without the suspected gross errors, where it has some
 */
public record Explanation(
        Diagnosis diagnosis, Estimate estimate, @Nullable LevelBudget withoutSuspects) {

    private static final DateTimeFormatter MONTH = DateTimeFormatter.ofPattern("MMM\u00a0yyyy", Locale.ENGLISH);

    /** What U would be under a condition. */
    public record Prospect(String condition, Assessment assessment, Standing standing) {}

    public static Optional<Diagnosis> diagnosis(Estimate estimate, LevelBudget level) {
        Calculated calculated = estimate.calculated();
        return Diagnosis.of(level, calculated == null ? null : calculated.budget(level));
    }

    /** The largest term in a word or two. */
    public static String cause(Diagnosis.Term term) {
        return switch (term.kind()) {
            case IMPRECISION -> "imprecision";
            case CALIBRATOR -> "the calibrator";
            case BIAS, NORDTEST_BIAS -> "the bias";
            case CORRECTION -> "the correction";
            case INPUT -> "the input " + term.input();
        };
    }

    private static String symbol(Diagnosis.Term term) {
        return switch (term.kind()) {
            case IMPRECISION -> "u_Rw";
            case CALIBRATOR -> "u_cal";
            case BIAS -> "|b|";
            case NORDTEST_BIAS -> "u_bias";
            case CORRECTION -> "u_b";
            case INPUT -> "the contribution of " + term.input();
        };
    }

    public String level() {
        return diagnosis.level().name();
    }

    public String title() {
        return Texts.capital(Texts.level(level())) + ": " + Wording.comparison(diagnosis.assessment(), unit());
    }

    private String unit() {
        return estimate.measurand().unitSuffix();
    }

    public List<String> sentences() {
        List<String> sentences = new ArrayList<>();
        if (withoutSuspects != null && withoutSuspects.verdict() == Verdict.ACCEPTABLE) {
            sentences.add("Look at the suspected gross errors first: it would pass without them.");
        }
        sentences.addAll(List.of(dominant(), needed()));
        if (!diagnosis.correlated()) {
            diagnosis.terms().stream()
                    .skip(1)
                    .forEach(term -> Optional.ofNullable(diagnosis.needed(term))
                            .ifPresent(needed -> sentences.add("It would also pass if " + symbol(term) + " fell from "
                                    + Numbers.figure(term.u()) + " to " + amount(needed, Numbers::atMost) + ".")));
        }
        months().ifPresent(sentences::add);
        return sentences;
    }

    private String dominant() {
        Diagnosis.Term term = diagnosis.dominant();
        double share = diagnosis.share(term);
        return Texts.capital(cause(term)) + (share > 0.5 ? " dominates: " : " is the largest term: ") + symbol(term)
                + " is "
                + amount(term.u(), Numbers::figure)
                + (diagnosis.correlated() ? "." : ", and makes up " + Numbers.share(share) + " of the variance.");
    }

    private String needed() {
        Diagnosis.Term term = diagnosis.dominant();
        Double needed = diagnosis.needed(term);
        if (needed != null) {
            LevelBias bias = diagnosis.level().bias();
            boolean leaves = term.kind() == Diagnosis.Kind.BIAS
                    && bias != null
                    && needed <= 2 * bias.bias().u();
            return "To pass, it would have to fall to " + amount(needed, Numbers::atMost)
                    + (leaves
                            ? ", where it is no longer significant and leaves U."
                            : ", with the other terms as they are.");
        }
        String together =
                "all terms would have to fall by " + (int) Math.ceil(100 * diagnosis.reduction()) + "\u00a0%.";
        return diagnosis.correlated()
                ? "The inputs are correlated, so no single one says enough. To pass, " + together
                : "Even without it U would be " + amount(diagnosis.judgedWithout(term), Numbers::figure)
                        + ", so no single term can mend it: " + together;
    }

    /** Of use only where the imprecision alone could mend it. */
    private Optional<String> months() {
        Diagnosis.Months months = diagnosis.months();
        if (months.known() < 2
                || diagnosis.terms().stream()
                        .noneMatch(
                                term -> term.kind() == Diagnosis.Kind.IMPRECISION && diagnosis.needed(term) != null)) {
            return Optional.empty();
        }
        int failing = months.failing().size();
        if (failing == 0) {
            return Optional.of("Each month would pass on its own, so the excess lies in shifts from month to month.");
        }
        return Optional.of(
                2 * failing > months.known()
                        ? "It is no passing episode: " + (failing == months.known() ? "all " : failing + " of ")
                                + months.known() + " months fail on their own."
                        : "Of " + months.known() + " months, only "
                                + months.failing().stream().map(MONTH::format).collect(Collectors.joining(", "))
                                + (failing == 1 ? " fails on its own." : " fail on their own."));
    }

    /** "0.0712 mmol/L (3.22 %)". */
    private String amount(double value, DoubleFunction<String> rounded) {
        Double percent = Doubles.percent(value, diagnosis.level().mean());
        return rounded.apply(value) + unit() + (percent == null ? "" : " (" + rounded.apply(percent) + "\u00a0%)");
    }

    public List<Prospect> prospects() {
        List<Prospect> prospects = new ArrayList<>();
        Assessment cleaned = withoutSuspects == null ? null : withoutSuspects.assessment();
        if (withoutSuspects != null && cleaned != null) {
            prospects.add(new Prospect("Without the suspected gross errors", cleaned, Standing.of(withoutSuspects)));
        }
        for (Diagnosis.Outcome outcome : diagnosis.outcomes()) {
            Assessment assessment = outcome.assessment();
            prospects.add(new Prospect(
                    condition(outcome.remedy())
                            + (outcome.remedy() == Diagnosis.Remedy.ALL_TOGETHER && cleaned != null
                                    ? ", the gross errors aside"
                                    : ""),
                    assessment,
                    Standing.of(assessment.verdict(), diagnosis.level().lacksATerm())));
        }
        return prospects;
    }

    private String condition(Diagnosis.Remedy remedy) {
        LevelBias bias = diagnosis.level().bias();
        return switch (remedy) {
            case ANALYSERS_ALIGNED -> "Without the difference between the analysers";
            case CONTROL_LOTS_APART -> "Without the differences between the control lots";
            case CALIBRATOR_LOTS_ALIKE -> "Without the shifts between calibrator lots";
            case REAGENT_LOTS_ALIKE -> "Without the shifts between reagent lots";
            case BIAS_CORRECTED ->
                bias != null && bias.study().source() == BiasSource.CRM
                        ? "With the bias corrected against the CRM"
                        : "With the bias corrected by a new calibration";
            case ALL_TOGETHER -> "With all of these";
        };
    }

    public String expanded(Prospect prospect) {
        return Wording.judged(prospect.assessment, unit());
    }
}

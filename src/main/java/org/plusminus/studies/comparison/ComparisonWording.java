package org.plusminus.studies.comparison;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plusminus.estimates.Attestation;
import org.plusminus.metrology.comparison.Bounded;
import org.plusminus.metrology.comparison.Comparison;
import org.plusminus.metrology.comparison.Pair;
import org.plusminus.metrology.statistics.Interval;
import org.plusminus.platform.input.Texts;
import org.plusminus.platform.ui.Numbers;
import org.plusminus.studies.frame.Examined;
import org.plusminus.studies.frame.StudyWording;
import org.plusminus.studies.frame.Verified;

/** A comparison's answer, its choice of method and its cautions, in plain words. */
record ComparisonWording(ComparisonStudy study, ComparisonResult result) {
    private static final int ENOUGH_PAIRS = 40;
    private static final double WIDE_ENOUGH = 0.975;

    String headline() {
        String second = study.secondName();
        String first = study.firstName();
        String lead = switch (result.verdict()) {
            case PASSED -> "On average, " + second + " agrees with " + first + ".";
            case FAILED ->
                (study.second().isEmpty() ? "The second" : second) + " differs from " + first
                        + " by more than is allowed.";
            case UNDECIDED -> "It is not yet shown whether " + second + " agrees with " + first + ".";
            case NOT_JUDGED ->
                "No allowed difference is known, so there is no verdict on " + second + " against " + first + ".";
        };
        return lead
                + result.levels().stream()
                        .map(level -> " At " + Numbers.exact(level.level())
                                + study.about().suffix() + " the difference is "
                                + bounded(level.difference()) + ending(level) + ".")
                        .collect(Collectors.joining());
    }

    /** Down to the second digit of its interval's half width. */
    private static String shown(double value, Bounded of) {
        return (value > 0 ? "+" : "")
                + Numbers.mean(value, of.low() == null || of.high() == null ? null : (of.high() - of.low()) / 2);
    }

    static String bounded(Bounded figure) {
        String interval = interval(figure);
        return shown(figure.value(), figure) + (interval.isEmpty() ? "" : " (" + interval + ")");
    }

    static String interval(Bounded figure) {
        return figure.low() == null || figure.high() == null
                ? ""
                : shown(figure.low(), figure) + " to " + shown(figure.high(), figure);
    }

    private static String ending(Comparison.Judgement level) {
        String allowed = "the allowed ±" + Numbers.figure(level.allowed());
        return switch (level.verdict()) {
            case PASSED -> ", within " + allowed;
            case FAILED -> ", beyond " + allowed;
            case UNDECIDED -> ", and judging it against " + allowed + " " + need(level);
            case NOT_JUDGED -> level.doubt() == Comparison.Doubt.OUTSIDE_THE_SAMPLES ? ", which is extrapolated" : "";
        };
    }

    private static String need(Comparison.Judgement level) {
        Comparison.Doubt doubt = level.doubt();
        return doubt == null
                ? "needs more samples"
                : switch (doubt) {
                    case TOO_FEW_PAIRS -> "needs at least five pairs";
                    case OUTSIDE_THE_SAMPLES -> "needs samples on both sides of that value";
                    case POOR_FIT -> "needs a study of samples near that value, since the fit is poor there";
                };
    }

    static String verdict(Comparison.Judgement level) {
        return switch (level.verdict()) {
            case PASSED -> "Within";
            case FAILED -> "Beyond";
            case UNDECIDED -> Texts.capital(need(level));
            case NOT_JUDGED -> "";
        };
    }

    String reason() {
        return result.method().label() + " is used, because "
                + switch (result.reason()) {
                    case ASKED_FOR ->
                        "it was chosen on the form. Plusminus would choose "
                                + study.comparison().choice().method().label() + ".";
                    case NO_SLOPE ->
                        "the samples lie too close together, beside their scatter, to show a slope. The mean difference is taken to hold throughout.";
                    case OUTLIERS -> "some pairs lie far from the rest, and they move this line least.";
                    case CONSTANT_CV ->
                        "the scatter grows with the value, and this line gives the high samples no more than their due weight.";
                    case CONSTANT_SD ->
                        "the scatter is about the same at all values, and no pair lies far from the rest.";
                };
    }

    List<String> cautions() {
        Verified about = study.about();
        Interval range = study.comparison().range();
        List<Integer> contradicting = study.leftOut().stream()
                .filter(ComparisonStudy.LeftOut::contradicts)
                .map(ComparisonStudy.LeftOut::row)
                .toList();
        return Stream.of(
                        result.n() >= ENOUGH_PAIRS
                                ? ""
                                : "There are only " + result.n()
                                        + " pairs. With fewer than 40, a difference that only some samples show is easily missed.",
                        result.correlation() >= WIDE_ENOUGH
                                ? ""
                                : result.correlation() <= 0
                                        ? "The second result does not rise with the first. Check that each row has the results of one sample, and add lower and higher samples."
                                        : "The range of the samples, " + Numbers.exact(range.low()) + " to "
                                                + Numbers.exact(range.high()) + about.suffix()
                                                + ", is narrow beside their scatter (r = "
                                                + Numbers.figure(result.correlation())
                                                + "), so the slope is poorly known. Add lower and higher samples.",
                        result.outliers().isEmpty()
                                ? ""
                                : "Far from the other pairs, and still counted: "
                                        + Texts.some(result.outliers().stream()
                                                .map(this::pairIn)
                                                .toList())
                                        + ". Look for a slip or an interference. Leave a pair out only if you find its cause, and give that as the reason.",
                        contradicting.isEmpty()
                                ? ""
                                : "One result is outside the measuring interval and the other far inside it, in "
                                        + StudyWording.rows(contradicting)
                                        + ". The verdict leaves that disagreement out, so find its cause before you approve.",
                        result.curved()
                                ? "The pairs follow a curve, so a straight line misstates the difference at some values. Look at the plot of the differences, and compare low and high samples apart."
                                : "",
                        result.blandAltman().sd() == 0
                                        && result.blandAltman().mean().value() == 0
                                ? "Both results are the same in every pair. Check that one column was not entered twice."
                                : "",
                        result.incomplete() == 0
                                ? ""
                                : "A result is missing from " + Texts.count(result.incomplete(), "pair")
                                        + ", and such a pair does not count.",
                        result.excluded() == 0
                                ? ""
                                : Texts.count(result.excluded(), "pair") + (result.excluded() == 1 ? " is" : " are")
                                        + " left out for a stated reason.",
                        result.levels().stream().allMatch(level -> level.allowed() != null)
                                ? ""
                                : about.takesLogarithms()
                                        ? "This measurand's limits are in log units, so no allowed difference is proposed. Type one."
                                        : "Where no allowed difference is known, there is no verdict. Type one, or name a measurand that has a specification for these values.",
                        unknownAnalysers())
                .filter(caution -> !caution.isEmpty())
                .toList();
    }

    private String unknownAnalysers() {
        Examined measurand = study.about().measurand();
        List<String> unknown = measurand == null || study.subject() != Attestation.Subject.ANALYSERS
                ? List.of()
                : Stream.of(study.first(), study.second())
                        .filter(name -> !measurand.analysers().contains(Texts.key(name)))
                        .map(Texts::quoted)
                        .toList();
        return unknown.isEmpty()
                ? ""
                : "No analyser is recorded as " + String.join(" or ", unknown)
                        + ". The report counts this comparison only for analysers whose IQC results have just these names.";
    }

    /** With its results, since a printed table has no row numbers. */
    private String pairIn(int row) {
        Pair pair = study.comparison().pairs().get(study.rows().indexOf(row));
        return "row " + row + " (" + Numbers.exact(pair.x()) + " and " + Numbers.exact(pair.y()) + ")";
    }
}

package org.plusminus.editing.suggestions;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.plusminus.editing.sheets.Gap;
import org.plusminus.estimates.Estimate;
import org.plusminus.estimates.Wording;
import org.plusminus.metrology.statistics.Groups;
import org.plusminus.metrology.topdown.Assessment;
import org.plusminus.metrology.topdown.LevelBudget;
import org.plusminus.metrology.topdown.Period;
import org.plusminus.metrology.topdown.Requirement;
import org.plusminus.platform.input.Texts;
import org.plusminus.platform.ui.Numbers;
import org.plusminus.records.catalogue.Measurand;

/**
 * The suggestions as the Set-up page shows them: a sheet for each kind, and in it a line for each measurand.
 *
 * @param eqaElsewhen how many have EQA results, but none in the period
 * @param unmatched those with only EQA results, for which no join is suggested
 * @param own those with IQC results
 *
 */
public record SetUpView(
        List<Topic> topics,
        long withIqc,
        long withEqa,
        long withLimit,
        List<Gap.Count> gaps,
        Period period,
        long eqaElsewhen,
        List<Measurand> unmatched,
        List<Measurand> own,
        List<Joins.Made> joins,
        List<Measurand> linked) {
    public record Topic(Suggestion.Kind kind, List<Line> lines) {
        public long sure() {
            return lines.stream().filter(Line::sure).count();
        }
    }

    /** @param key what its tick and its choice are sent as */
    public record Line(String key, Measurand measurand, boolean sure, List<Choice> choices) {}

    /** @param outcome for a limit: the present U, and the verdict that would follow at the worst level; else "" */
    public record Choice(Suggestion suggestion, String outcome) {}

    static SetUpView of(
            List<MeasurandProfile> profiles,
            List<Proposal> proposals,
            List<Estimate> estimates,
            Period period,
            List<Joins.Made> joins) {
        Map<Integer, Measurand> measurands =
                profiles.stream().map(MeasurandProfile::measurand).collect(Collectors.toMap(one -> one.id, one -> one));
        Map<Integer, Estimate> estimateOf =
                estimates.stream().collect(Collectors.toMap(one -> one.measurand().id, one -> one));
        List<Topic> topics = Groups.by(proposals, one -> one.suggestion().kind()).entrySet().stream()
                .map(topic -> new Topic(
                        topic.getKey(),
                        Groups.by(topic.getValue(), one -> one.suggestion().measurandId()).entrySet().stream()
                                .map(line -> new Line(
                                        topic.getKey().code() + "-" + line.getKey(),
                                        Objects.requireNonNull(measurands.get(line.getKey())),
                                        line.getValue().get(0).suggestion().sure(),
                                        line.getValue().stream()
                                                .map(one -> new Choice(
                                                        one.suggestion(),
                                                        outcome(estimateOf.get(line.getKey()), one.limits())))
                                                .toList()))
                                .sorted(Comparator.comparing(line -> !line.sure))
                                .toList()))
                .toList();

        List<MeasurandProfile> own =
                profiles.stream().filter(MeasurandProfile::hasIqc).toList();
        return new SetUpView(
                topics,
                own.size(),
                own.stream().filter(one -> one.eqa() != null).count(),
                own.stream().filter(MeasurandProfile::hasLimit).count(),
                Gap.count(estimates),
                period,
                own.stream()
                        .filter(one -> one.eqa() != null)
                        .map(one -> estimateOf.get(one.measurand().id))
                        .filter(one -> one != null && one.topDown().eqa().isEmpty())
                        .count(),
                profiles.stream()
                        .filter(MeasurandProfile::hasOnlyEqa)
                        .map(MeasurandProfile::measurand)
                        .filter(one -> proposals.stream()
                                .noneMatch(proposal -> proposal.suggestion().measurandId() == one.id))
                        .toList(),
                own.stream().map(MeasurandProfile::measurand).toList(),
                joins,
                profiles.stream()
                        .map(MeasurandProfile::measurand)
                        .filter(one -> one.analyte != null)
                        .toList());
    }

    static String outcome(@Nullable Estimate estimate, List<Requirement> limits) {
        String outcome = "";
        double worst = 0;
        for (LevelBudget level : estimate == null ? List.<LevelBudget>of() : estimate.levels()) {
            List<Requirement> holding = Requirement.applicable(limits, Period.ALWAYS.to(), level.mean());
            Assessment then = level.assessment() == null || holding.isEmpty()
                    ? null
                    : level.assessment().against(holding.get(0).limit().at(level.mean()));
            if (then != null && then.ratio() != null && then.judgedPercent() != null && then.ratio() > worst) {
                worst = then.ratio();
                outcome = "U is " + Numbers.figure(then.judgedPercent()) + "\u00a0% at " + Texts.level(level.name())
                        + ": " + Wording.verdict(level, then);
            }
        }
        return outcome;
    }
}

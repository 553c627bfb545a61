package org.plusminus.reviews;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.plusminus.estimates.Estimate;
import org.plusminus.estimates.Estimates;
import org.plusminus.estimates.VerdictStatus;
import org.plusminus.estimates.Wording;
import org.plusminus.metrology.statistics.Groups;
import org.plusminus.metrology.topdown.Assessment;
import org.plusminus.metrology.topdown.LevelBudget;
import org.plusminus.metrology.topdown.Period;
import org.plusminus.platform.database.Sql;
import org.plusminus.platform.input.Texts;
import org.plusminus.platform.ui.Numbers;
import org.plusminus.records.catalogue.Measurand;
import org.plusminus.records.laboratory.LaboratoryService;
import org.plusminus.reviews.content.Action;
import org.plusminus.reviews.content.Content;
import org.plusminus.reviews.content.Item;

/** What U was when an open action was raised, and what the results since then give. */
@ApplicationScoped
class ActionEffects {
    private final Sql sql;
    private final Estimates estimates;
    private final LaboratoryService laboratory;

    /** Each of the two is a sentence about the level that was the worst. */
    public record Effect(Action action, String before, String since) {}

    ActionEffects(Sql sql, Estimates estimates, LaboratoryService laboratory) {
        this.sql = sql;
        this.estimates = estimates;
        this.laboratory = laboratory;
    }

    List<Effect> of(List<Action> open) {
        Map<Integer, Item> frozen = new HashMap<>();
        sql.each(
                "select a.id, content from corrective_action a join review_item i using (review_id, measurand_id) where closed_on is null",
                row -> frozen.put(row.getInt(1), Content.read(row.getString(2), Item.class)));
        List<Effect> effects = new ArrayList<>();
        Groups.by(open, Action::raised).forEach((month, raised) -> {
            LocalDate from = month.plusMonths(1).atDay(1);
            List<Estimate> since = from.isAfter(laboratory.today())
                    ? List.of()
                    : estimates.fromOneState(() -> estimates.within(
                            Measurand.among(
                                    raised.stream().map(Action::measurandId).toList()),
                            new Period(from, laboratory.today())));
            for (Action action : raised) {
                Item item = frozen.get(action.id());
                Item.Level worst = item == null
                        ? null
                        : item.levels().stream()
                                .filter(level -> level.judged() != null)
                                .min(Comparator.comparing(Item.Level::standing)
                                        .thenComparingDouble(level -> -ratio(level)))
                                .orElse(null);
                Estimate now = since.stream()
                        .filter(one -> one.measurand().id == action.measurandId())
                        .findFirst()
                        .orElse(null);
                effects.add(new Effect(
                        action,
                        item == null || worst == null ? "There was no U." : before(item, worst),
                        now == null ? "No results yet." : since(now, worst)));
            }
        });
        return effects;
    }

    private static double ratio(Item.Level level) {
        Double max = level.figures().max();
        return max == null || max == 0 ? 0 : Objects.requireNonNull(level.judged()) / max;
    }

    private static String before(Item item, Item.Level level) {
        return (level.judgedPercent() == null
                        ? Numbers.figure(level.judged()) + item.unitSuffix()
                        : Numbers.figure(level.judgedPercent()) + "\u00a0%")
                + " at " + Texts.level(level.name()) + ": " + level.standing().words() + ".";
    }

    private static String since(Estimate now, Item.@Nullable Level then) {
        LevelBudget level = now.levels().stream()
                .filter(one -> then != null && one.name().equals(then.name()))
                .findFirst()
                .orElse(now.worstLevel());
        Assessment assessment = level == null ? null : level.assessment();
        if (level == null || assessment == null) {
            return "No results yet.";
        }
        boolean biasLeftOut = then != null && then.figures().holdsBias() && !level.holdsBias();
        return Wording.judged(assessment, now.unit()) + " at " + Texts.level(level.name()) + ", from "
                + Texts.count(level.imprecision().n(), "result") + ": "
                + VerdictStatus.of(level).words() + "."
                + (!biasLeftOut
                        ? ""
                        : level.bias() == null
                                ? " There are no data on the bias since then, so this U leaves it out."
                                : " This U no longer holds the bias, which a few results may fail to show.");
    }
}

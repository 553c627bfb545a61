package org.plusminus.reviews;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.plusminus.estimates.VerdictStatus;
import org.plusminus.platform.input.Form;
import org.plusminus.platform.input.Texts;
import org.plusminus.reviews.content.Action;
import org.plusminus.reviews.content.Decision;
import org.plusminus.reviews.content.DecisionBasis;
import org.plusminus.reviews.content.DecisionKind;
import org.plusminus.reviews.content.FrozenItem;
import org.plusminus.reviews.content.Item;

/**
 * A decision as it was typed, before it is applied to a measurand.
 *
 * @param continued whether it keeps each measurand's open action, whatever its words
 */
record TypedDecision(
        DecisionKind kind,
        boolean continued,
        @Nullable String text,
        @Nullable String owner,
        @Nullable LocalDate due) {
    static TypedDecision read(Form form) {
        if (Decisions.CONTINUE.equals(form.raw("decision"))) {
            return new TypedDecision(
                    DecisionKind.ACTION, true, form.note("text"), form.optionalText("owner"), form.date("due"));
        }
        DecisionKind kind = form.required(
                "decision", form.choice("decision", List.of(DecisionKind.values())), DecisionKind.ACCEPTED);
        String text = kind == DecisionKind.ACCEPTED ? form.note("text") : form.required("text", form.note("text"), "");
        if (kind == DecisionKind.ACTION) {
            return new TypedDecision(
                    kind,
                    false,
                    text,
                    form.requiredText("owner"),
                    form.required("due", form.date("due"), LocalDate.MAX));
        }
        if (!(form.raw("owner") + form.raw("due")).isEmpty()) {
            form.reject("decision", "Only a corrective action has an owner and a date.");
        }
        return new TypedDecision(kind, false, text, null, null);
    }

    /** Repeating an open action's words continues it too. */
    boolean continues(Action action) {
        return kind == DecisionKind.ACTION
                && action.closedOn() == null
                && (continued || Texts.key(action.description()).equals(Texts.key(Objects.toString(text, ""))));
    }

    /** Says in the form why it cannot be made on this measurand, whose action it would continue. */
    void check(Item item, @Nullable Action open, LocalDate today, Form form) {
        String needs = ", so it needs a justification or a corrective action.";
        if (continued && open == null) {
            form.reject("decision", item.name() + " has no open corrective action to continue.");
        } else if (open != null && due == null && open.overdueOn(today)) {
            form.reject("due", "The action on " + item.name() + " is overdue, so give it a new day.");
        } else if (kind == DecisionKind.ACCEPTED && item.standing() == VerdictStatus.NOT_ACCEPTABLE) {
            form.reject("decision", item.name() + " has a U above its limit" + needs);
        } else if (kind == DecisionKind.ACCEPTED
                && item.standing() == VerdictStatus.NO_RESULTS
                && form.ticked(Decisions.STRICT)) {
            form.reject("decision", item.name() + " has no IQC results" + needs);
        } else if (kind == DecisionKind.ACCEPTED
                && item.understated()
                && text == null
                && form.ticked(Decisions.STRICT)) {
            form.reject("decision", "Too many EQA results of " + item.name() + " lie outside its U" + needs);
        }
    }

    Decision on(FrozenItem item, @Nullable Action open, Actor actor, YearMonth month) {
        DecisionBasis basis = DecisionBasis.of(item);
        return open == null
                ? new Decision(kind, text, owner, due, null, actor.user(), actor.time(), month, basis)
                : new Decision(
                        kind,
                        open.description() + (continued && text != null ? " " + text : ""),
                        Objects.requireNonNullElse(owner, open.owner()),
                        Objects.requireNonNullElse(due, open.due()),
                        open.id(),
                        actor.user(),
                        actor.time(),
                        month,
                        basis);
    }
}

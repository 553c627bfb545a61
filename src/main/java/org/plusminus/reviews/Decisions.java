package org.plusminus.reviews;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.plusminus.estimates.VerdictStatus;
import org.plusminus.platform.audit.AuditTrail;
import org.plusminus.platform.input.Form;
import org.plusminus.platform.input.Texts;
import org.plusminus.records.laboratory.Laboratory;
import org.plusminus.reviews.content.Action;
import org.plusminus.reviews.content.Decision;
import org.plusminus.reviews.content.DecisionBasis;
import org.plusminus.reviews.content.DecisionKind;
import org.plusminus.reviews.content.FrozenItem;
import org.plusminus.reviews.content.Item;

/** Records a quality manager's decision on one measurand of a draft, or the same on several. */
@ApplicationScoped
public class Decisions {
    /** The decision that keeps each measurand's open action, and raises no second one. */
    static final String CONTINUE = "continue";
    /** The page sets this field. The API takes a plain acceptance of a measurand without results. */
    static final String JUSTIFY_NO_RESULTS = "justify";

    private final Drafts drafts;
    private final Actions actions;
    private final ReviewStore store;
    private final AuditTrail audit;

    private record Said(String decision) {}

    Decisions(Drafts drafts, ReviewStore store, Actions actions, AuditTrail audit) {
        this.actions = actions;
        this.drafts = drafts;
        this.store = store;
        this.audit = audit;
    }

    /** The form has the draft's version, an "id" for each measurand, the "decision" and what that needs. */
    @Transactional
    public void decide(int id, Form form, Actor actor) {
        Review review = drafts.draft(id);
        List<Integer> ids = form.ids("id");
        List<FrozenItem> items = store.frozen(id, ids);
        if (ids.isEmpty() || items.size() < ids.size()) {
            form.reject(
                    "id",
                    ids.isEmpty() ? "Choose at least one measurand." : "One of these measurands is not in the review.");
        }
        boolean continued = CONTINUE.equals(form.raw("decision"));
        DecisionKind kind = continued
                ? DecisionKind.ACTION
                : form.required(
                        "decision", form.choice("decision", List.of(DecisionKind.values())), DecisionKind.ACCEPTED);
        boolean action = kind == DecisionKind.ACTION;
        String text = kind == DecisionKind.ACCEPTED || continued
                ? form.note("text")
                : form.required("text", form.note("text"), "");
        String owner = continued ? form.optionalText("owner") : action ? form.requiredText("owner") : null;
        LocalDate due =
                continued ? form.date("due") : action ? form.required("due", form.date("due"), LocalDate.MAX) : null;
        Map<Integer, Action> open = new HashMap<>();
        // Repeating an open action's words continues it too.
        actions.of(review.heading()).stream()
                .filter(one -> action
                        && one.closedOn() == null
                        && (continued || Texts.key(one.description()).equals(Texts.key(Objects.toString(text, "")))))
                .forEach(one -> open.put(one.measurandId(), one));
        for (FrozenItem frozen : items) {
            Item item = frozen.item();
            Action own = open.get(item.id());
            if (continued && own == null) {
                form.reject("decision", item.name() + " has no open corrective action to continue.");
            } else if (continued
                    && own != null
                    && due == null
                    && own.overdueOn(Laboratory.get().dayOf(actor.time()))) {
                form.reject("due", "The action on " + item.name() + " is overdue, so give it a new day.");
            } else if (form.ticked(JUSTIFY_NO_RESULTS)
                    && kind == DecisionKind.ACCEPTED
                    && item.standing() == VerdictStatus.NO_RESULTS) {
                form.reject(
                        "decision",
                        item.name() + " has no IQC results, so it needs a justification or a corrective action.");
            }
        }
        if (due != null && due.isBefore(Laboratory.get().dayOf(actor.time()))) {
            form.reject("due", "This day has passed.");
        }
        if (!action && !(form.raw("owner") + form.raw("due")).isEmpty()) {
            form.reject("decision", "Only a corrective action has an owner and a date.");
        }
        items.stream()
                .map(FrozenItem::item)
                .filter(item -> kind == DecisionKind.ACCEPTED && item.standing() == VerdictStatus.NOT_ACCEPTABLE)
                .forEach(item -> form.reject(
                        "decision",
                        item.name() + " exceeds its U_max, so it needs a justification or a corrective action."));
        form.expectVersion(review.version(), Form.empty());
        form.refuseIfInvalid();

        Map<Integer, Decision> all = store.decisions(id);
        YearMonth month = review.heading().month();
        for (FrozenItem frozen : items) {
            Item item = frozen.item();
            Action own = open.get(item.id());
            Decision decision = own == null
                    ? new Decision(
                            kind, text, owner, due, null, actor.user(), actor.time(), month, DecisionBasis.of(frozen))
                    : new Decision(
                            kind,
                            own.description() + (continued && text != null ? " " + text : ""),
                            Objects.requireNonNullElse(owner, own.owner()),
                            Objects.requireNonNullElse(due, own.due()),
                            own.id(),
                            actor.user(),
                            actor.time(),
                            month,
                            DecisionBasis.of(frozen));
            Decision before = all.put(item.id(), decision);
            audit.add(review.change(actor.user(), "decided", "Decided on " + item.name() + " in")
                    .ofMeasurand(item.id())
                    .from(before == null ? null : new Said(before.sentence()), new Said(decision.sentence())));
        }
        store.setDecisions(id, all);
    }
}

package org.plusminus.reviews;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.plusminus.platform.audit.AuditTrail;
import org.plusminus.platform.input.Form;
import org.plusminus.records.laboratory.Laboratory;
import org.plusminus.reviews.content.Action;
import org.plusminus.reviews.content.Decision;
import org.plusminus.reviews.content.FrozenItem;
import org.plusminus.reviews.content.Item;

/** Records a quality manager's decision on one measurand of a draft, or the same on several. */
@ApplicationScoped
public class Decisions {
    /** The decision that keeps each measurand's open action, and raises no second one. */
    static final String CONTINUE = "continue";
    /** The page sets this field. The API takes a plain acceptance of a measurand without results, or whose U is too small. */
    public static final String STRICT = "justify";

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
        TypedDecision typed = TypedDecision.read(form);
        LocalDate today = Laboratory.get().dayOf(actor.time());
        if (typed.due() != null && typed.due().isBefore(today)) {
            form.reject("due", "This day has passed.");
        }
        Map<Integer, Action> open = new HashMap<>();
        actions.of(review.heading()).stream().filter(typed::continues).forEach(one -> open.put(one.measurandId(), one));
        items.forEach(one -> typed.check(one.item(), open.get(one.item().id()), today, form));
        form.expectVersion(review.version(), Form.empty());
        form.refuseIfInvalid();

        Map<Integer, Decision> all = store.decisions(id);
        YearMonth month = review.heading().month();
        for (FrozenItem frozen : items) {
            Item item = frozen.item();
            Decision decision = typed.on(frozen, open.get(item.id()), actor, month);
            Decision before = all.put(item.id(), decision);
            audit.add(review.change(actor.user(), "decided", "Decided on " + item.name() + " in")
                    .ofMeasurand(item.id())
                    .from(before == null ? null : new Said(before.sentence()), new Said(decision.sentence())));
        }
        store.setDecisions(id, all);
    }
}

package org.plusminus.reviews;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Instant;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.plusminus.platform.audit.AuditTrail;
import org.plusminus.platform.database.Sql;
import org.plusminus.platform.input.Form;
import org.plusminus.platform.input.InputRefusedException;
import org.plusminus.platform.input.Texts;
import org.plusminus.records.catalogue.Measurand;
import org.plusminus.records.laboratory.Laboratory;
import org.plusminus.reviews.ReviewSnapshotter.Scope;
import org.plusminus.reviews.content.Action;
import org.plusminus.reviews.content.Decision;
import org.plusminus.reviews.content.FrozenItem;
import org.plusminus.reviews.content.Heading;

/** Opens, refreshes, divides and discards drafts. Each step holds the lock on the records, on every node. */
@ApplicationScoped
public class Drafts {
    private final Sql sql;
    private final Actions actions;
    private final Clock clock;
    private final ReviewStore store;
    private final ReviewSnapshotter snapshotter;
    private final AuditTrail audit;

    /** @param created false if the month had its review already */
    public record Opened(Review review, boolean created) {}

    /**
     * How a draft differs from the records as they are now.
     *
     * @param heading whether its period, its title page or the list of earlier reviews does
     */
    public record Drift(List<ReviewStore.Difference> differences, boolean heading) {
        public List<String> measurands() {
            return differences.stream().map(ReviewStore.Difference::measurand).toList();
        }

        /** Those whose verdict would change, which keep the draft from being signed. */
        public List<String> verdicts() {
            return differences.stream()
                    .filter(ReviewStore.Difference::verdict)
                    .map(ReviewStore.Difference::measurand)
                    .toList();
        }

        public boolean any() {
            return heading || !differences.isEmpty();
        }
    }

    Drafts(Sql sql, Clock clock, ReviewStore store, ReviewSnapshotter snapshotter, Actions actions, AuditTrail audit) {
        this.actions = actions;
        this.sql = sql;
        this.clock = clock;
        this.store = store;
        this.snapshotter = snapshotter;
        this.audit = audit;
    }

    /** Those of the measurands in use, with "" last if some have none. */
    static List<String> sections() {
        return Measurand.inUse().stream()
                .map(measurand -> Objects.toString(measurand.section, ""))
                .distinct()
                .sorted(Comparator.comparing(String::isEmpty).thenComparing(Comparator.naturalOrder()))
                .toList();
    }

    /** The form has the month, and may have the window's "months" and a "section". */
    @Transactional
    public Opened open(Form form, Actor actor) {
        sql.lockRecords();
        YearMonth month = form.month("month");
        Integer months = ReviewSettings.readWindow(form, "months");
        String section = form.optionalText("section");
        if (month.isAfter(YearMonth.from(Laboratory.get().dayOf(actor.time())))) {
            form.reject("month", "This month has not begun.");
        }
        if (section != null && !sections().contains(section)) {
            form.reject("section", "No measurand is in the section " + Texts.quoted(section) + ".");
        }
        form.refuseIfInvalid();
        int usual = ReviewSettings.get().values.windowMonths();
        return open(month, section, months == null ? usual : months, actor);
    }

    @Transactional(Transactional.TxType.MANDATORY)
    Opened open(YearMonth month, @Nullable String section, int windowMonths, Actor actor) {
        return store.latest(month, section)
                .map(known -> new Opened(known, false))
                .orElseGet(() ->
                        new Opened(insert(new Scope(month, section, windowMonths, 1, null), Map.of(), actor), true));
    }

    /** A new draft of a signed review's month, with those of its decisions that still fit, and whose action is still open. */
    @Transactional
    Review revise(int id, Form form, Actor actor) {
        sql.lockRecords();
        Review old = store.get(id);
        Heading heading = old.heading();
        String reason = form.reason();
        form.refuseIfInvalid();
        String sha256 = old.sha256();
        if (sha256 == null) {
            throw InputRefusedException.conflict("A draft needs no revision: refresh it.");
        }
        if (!store.isNewest(old)) {
            throw InputRefusedException.conflict("This review has a newer revision already.");
        }
        Heading.Superseded replaced = new Heading.Superseded(id, heading.revision(), sha256, reason, List.of());
        Scope scope =
                new Scope(heading.month(), heading.section(), old.windowMonths(), heading.revision() + 1, replaced);
        List<Integer> closed = actions.all().stream()
                .filter(action -> action.closedOn() != null)
                .map(Action::id)
                .toList();
        Map<Integer, Decision> decisions = new HashMap<>(store.signedDecisions(id));
        decisions.values().removeIf(decision -> decision.actionId() != null && closed.contains(decision.actionId()));
        return insert(scope, decisions, actor);
    }

    private Review insert(Scope scope, Map<Integer, Decision> decisions, Actor actor) {
        ReviewStore.Snapshot frozen = snapshotter.freeze(scope, actor.time());
        int id = store.insert(frozen, scope.windowMonths());
        store.setDecisions(id, fitting(decisions, frozen));
        Review review = store.get(id);
        Heading.Superseded old = scope.supersedes();
        audit.add(review.change(actor.user(), "opened", "Opened").because(old == null ? null : old.reason()));
        return review;
    }

    /** Returns how many decisions no longer fit, and are dropped. */
    @Transactional
    int refresh(int id, Actor actor) {
        Review review = draft(id);
        ReviewStore.Snapshot frozen = snapshotter.freeze(Scope.of(review), actor.time());
        Map<Integer, Decision> before = store.decisions(id);
        Map<Integer, Decision> kept = fitting(before, frozen);
        store.replace(id, frozen);
        store.setDecisions(id, kept);
        int dropped = before.size() - kept.size();
        String verb = dropped == 0 ? "Refreshed" : "Dropped " + Texts.count(dropped, "decision") + " in refreshing";
        audit.add(review.change(actor.user(), "refreshed", verb));
        return dropped;
    }

    private static Map<Integer, Decision> fitting(Map<Integer, Decision> decisions, ReviewStore.Snapshot frozen) {
        Map<Integer, Decision> kept = new HashMap<>();
        for (FrozenItem entry : frozen.items()) {
            Decision decision = decisions.get(entry.item().id());
            if (decision != null && decision.situation().difference(entry).isEmpty()) {
                kept.put(entry.item().id(), decision);
            }
        }
        return kept;
    }

    /** Puts a draft for each section in the place of the whole laboratory's, with its decisions. */
    @Transactional
    void divide(int id, Actor actor) {
        Review whole = draft(id);
        Heading heading = whole.heading();
        if (heading.section() != null || heading.revision() > 1 || sections().size() < 2) {
            throw new InputRefusedException(
                    null, "Only the first draft of a whole laboratory that has several sections can be divided.");
        }
        Map<Integer, Decision> decisions = store.decisions(id);
        for (String section : sections()) {
            if (store.latest(heading.month(), section).isEmpty()) {
                insert(new Scope(heading.month(), section, whole.windowMonths(), 1, null), decisions, actor);
            }
        }
        store.delete(id);
        audit.add(whole.change(actor.user(), "divided", "Divided by section"));
    }

    @Transactional
    void discard(int id, Form form, Actor actor) {
        Review review = draft(id);
        String reason = form.reason();
        form.refuseIfInvalid();
        store.delete(id);
        audit.add(review.change(actor.user(), "discarded", "Discarded the draft of")
                .because(reason));
    }

    @Transactional(Transactional.TxType.REQUIRES_NEW)
    Drift driftNow(Review review) {
        sql.readOneSnapshot();
        return drift(review, clock.instant());
    }

    Drift drift(Review review, Instant now) {
        ReviewStore.Snapshot fresh = snapshotter.freeze(Scope.of(review), now, false);
        return new Drift(
                store.differing(review.id(), fresh.items()), !review.heading().saysTheSameAs(fresh.heading()));
    }

    /** Takes the lock, and refuses a review that is signed. */
    Review draft(int id) {
        sql.lockRecords();
        Review review = store.get(id);
        if (!review.draft()) {
            throw InputRefusedException.conflict(
                    "This review is signed and cannot be changed. A correction is a new revision.");
        }
        return review;
    }
}

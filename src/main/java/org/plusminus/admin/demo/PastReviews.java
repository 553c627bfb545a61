package org.plusminus.admin.demo;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.util.Map;
import org.plusminus.estimates.VerdictStatus;
import org.plusminus.platform.access.Role;
import org.plusminus.platform.input.Form;
import org.plusminus.reviews.Actions;
import org.plusminus.reviews.Actor;
import org.plusminus.reviews.Decisions;
import org.plusminus.reviews.Dossier;
import org.plusminus.reviews.Dossiers;
import org.plusminus.reviews.Drafts;
import org.plusminus.reviews.Review;
import org.plusminus.reviews.ReviewStore;
import org.plusminus.reviews.Signing;
import org.plusminus.reviews.content.DecisionKind;
import org.plusminus.reviews.content.Item;
import org.plusminus.reviews.content.Resolution;
import org.plusminus.reviews.content.Signature;

/** Three signed reviews and an open one, made by the ordinary steps at times in the past. */
@ApplicationScoped
class PastReviews {
    static final String MANAGER = "simulated quality manager";
    private static final int SIGNED = 3;
    private static final Map<String, String> ACTIONS = Map.of(
            "Calcium",
            "Align the two analysers, and compare them on 40 samples.",
            "Creatinine",
            "Find the cause of the bias with the manufacturer.");

    private final Drafts drafts;
    private final Dossiers dossiers;
    private final Decisions decisions;
    private final Signing signing;
    private final ReviewStore store;
    private final Actions actions;

    PastReviews(
            Drafts drafts,
            Dossiers dossiers,
            Decisions decisions,
            Signing signing,
            ReviewStore store,
            Actions actions) {
        this.drafts = drafts;
        this.dossiers = dossiers;
        this.decisions = decisions;
        this.signing = signing;
        this.store = store;
        this.actions = actions;
    }

    void create(ZonedDateTime now) {
        YearMonth last = YearMonth.from(now).minusMonths(1);
        for (YearMonth month = last.minusMonths(SIGNED); month.isBefore(last); month = month.plusMonths(1)) {
            LocalDate day = month.plusMonths(1).atDay(8);
            Actor manager =
                    new Actor(MANAGER, day.atTime(10, 30).atZone(now.getZone()).toInstant());
            Review review =
                    drafts.open(Form.empty().with("month", month), manager).review();
            for (Dossier.Case one : dossiers.on(review, day).settled(Resolution.Basis.OPEN)) {
                Form decision = decision(one.item(), now.toLocalDate())
                        .with("id", one.item().id())
                        .with(Decisions.STRICT, true);
                decisions.decide(review.id(), seen(review, decision), manager);
            }
            String role = Role.QUALITY_MANAGER.label();
            Signature signature = new Signature(MANAGER, "Simulated quality manager", role, manager.time(), true);
            signing.sign(review.id(), seen(review, Form.empty()), signature);
        }
        Actor today = new Actor(MANAGER, now.toInstant());
        Form outcome = Form.empty().with("outcome", "Recalibrated with a new lot; the bias remains.");
        actions.open().stream()
                .filter(action -> "Creatinine".equals(action.measurand()))
                .forEach(action -> actions.close(action.id(), outcome.copy(), today));
        drafts.open(Form.empty().with("month", last), today);
    }

    private Form seen(Review review, Form form) {
        return form.with("version", store.get(review.id()).version());
    }

    private static Form decision(Item item, LocalDate today) {
        String action = ACTIONS.get(item.name());
        if (action != null && item.standing() == VerdictStatus.NOT_ACCEPTABLE) {
            Form form = Form.empty().with("decision", DecisionKind.ACTION).with("text", action);
            return form.with("owner", "Section head").with("due", today.plusDays(30));
        }
        Form form = Form.empty().with("decision", DecisionKind.JUSTIFIED);
        return switch (item.standing()) {
            case NOT_ACCEPTABLE -> form.with("text", "The excess is small beside the changes that clinicians act on.");
            case NO_SPECIFICATION ->
                form.with(
                        "text",
                        "Results are read against one cut-off only. A limit is being agreed with the clinicians.");
            case NO_RESULTS, TOO_FEW_RESULTS ->
                form.with("text", "The method is being introduced, and no patient's result has been reported.");
            case RESERVATIONS, ACCEPTABLE, NOT_EVALUATED ->
                item.understated()
                        ? form.with(
                                "text",
                                "The EQA targets are means of other methods. Clinicians are told that U holds within this laboratory only.")
                        : form.with("decision", DecisionKind.ACCEPTED);
        };
    }
}

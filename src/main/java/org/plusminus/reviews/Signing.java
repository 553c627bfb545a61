package org.plusminus.reviews;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Objects;
import org.plusminus.platform.access.Account;
import org.plusminus.platform.access.Confirmation;
import org.plusminus.platform.audit.AuditTrail;
import org.plusminus.platform.database.Sql;
import org.plusminus.platform.input.Form;
import org.plusminus.platform.input.InputRefusedException;
import org.plusminus.platform.input.Texts;
import org.plusminus.records.laboratory.Laboratory;
import org.plusminus.reviews.content.Action;
import org.plusminus.reviews.content.Conclusion;
import org.plusminus.reviews.content.Decision;
import org.plusminus.reviews.content.DecisionKind;
import org.plusminus.reviews.content.Heading;
import org.plusminus.reviews.content.Resolution;
import org.plusminus.reviews.content.Signature;

/** The first signature seals a review. Where a second approval is required, another manager signs the same content. */
@ApplicationScoped
public class Signing {
    private final Sql sql;
    private final Drafts drafts;
    private final ReviewStore store;
    private final Dossiers dossiers;
    private final Actions actions;
    private final Seals seals;
    private final Confirmation confirmation;
    private final AuditTrail audit;

    private record Signed(String signer, String sha256) {}

    Signing(
            Sql sql,
            Drafts drafts,
            ReviewStore store,
            Dossiers dossiers,
            Actions actions,
            Seals seals,
            Confirmation confirmation,
            AuditTrail audit) {
        this.sql = sql;
        this.drafts = drafts;
        this.store = store;
        this.dossiers = dossiers;
        this.actions = actions;
        this.seals = seals;
        this.confirmation = confirmation;
        this.audit = audit;
    }

    /** The form has the password and the version that the signer saw, and "outdated" to sign what has since changed. */
    void sign(int id, Form form, Actor actor) {
        confirmation.require(form, store.get(id).address());
        form.refuseIfInvalid();
        Account account = Account.named(actor.user()).orElseThrow();
        sign(id, form, new Signature(account.name, account.shownName(), account.role.label(), actor.time(), false));
    }

    /** For a signer who has proved who they are, or who is simulated. */
    @Transactional
    public void sign(int id, Form form, Signature signature) {
        sql.lockRecords();
        Review review = store.get(id);
        if (!review.pending() || !store.isNewest(review)) {
            throw InputRefusedException.conflict("This review is signed already, or has a newer revision.");
        }
        form.expectVersion(review.version(), Form.empty());
        form.refuseIfInvalid();
        List<Signature> earlier = store.signatures(id);
        if (earlier.stream().anyMatch(one -> one.user().equals(signature.user()))) {
            throw new InputRefusedException("password", "You have signed it. The approval must be another manager's.");
        }
        String sha256 = review.draft() ? seal(review, form, signature) : Objects.requireNonNull(review.sha256());
        sql.update(
                "insert into review_signature values (?, ?, ?, ?, ?, ?, ?, ?)",
                id,
                earlier.size() + 1,
                signature.user(),
                signature.shownAs(),
                signature.role(),
                signature.time(),
                signature.simulated(),
                sha256);
        audit.add(review.change(
                        signature.user(),
                        review.draft() ? "signed" : "approved",
                        review.draft() ? "Signed" : "Approved")
                .from(null, new Signed(signature.shownAs(), sha256)));
    }

    private String seal(Review review, Form form, Signature signature) {
        Dossier dossier = dossiers.on(review, Laboratory.get().dayOf(signature.time()));
        if (dossier.cases().isEmpty()) {
            throw new InputRefusedException(null, "This review has no measurand.");
        }
        int open = dossier.settled(Resolution.Basis.OPEN).size();
        if (open > 0) {
            throw new InputRefusedException(
                    null, "A decision is still needed on " + Texts.count(open, "measurand") + ".");
        }
        refuseBesideAnother(review.heading());
        Drafts.Drift drift = drafts.drift(review, signature.time());
        if (!drift.verdicts().isEmpty()) {
            String why = "With the records as they are now, the verdict changes for " + Texts.some(drift.verdicts());
            throw new InputRefusedException(null, why + ". Refresh the draft.");
        }
        boolean outdated = drift.any();
        if (outdated && !form.ticked("outdated")) {
            throw new InputRefusedException(
                    "outdated",
                    "The records have changed since this draft was frozen. Refresh it, or say that you sign it as it is.");
        }
        List<Resolution> resolutions = dossier.cases().stream()
                .map(one -> raised(review, one.resolution()))
                .toList();
        actions.closeReplaced(review.heading(), resolutions, signature);
        boolean second = ReviewSettings.get().values.secondApproval();
        List<Action> listed = actions.of(review.heading());
        return seals.seal(
                review.id(), new Conclusion(resolutions, listed, signature, second, outdated, drift.measurands()));
    }

    /** Otherwise a measurand would have two signed decisions for one month. */
    private void refuseBesideAnother(Heading heading) {
        for (Review other : store.of(heading.month())) {
            if (!other.draft() && (other.heading().section() == null) != (heading.section() == null)) {
                String title = other.heading().title();
                throw new InputRefusedException(
                        null, "The review of " + title + " is signed. A month is signed either whole or by section.");
            }
        }
    }

    private Resolution raised(Review review, Resolution resolution) {
        Decision decision = resolution.decision();
        if (decision == null || decision.kind() != DecisionKind.ACTION) {
            return resolution;
        }
        if (decision.actionId() != null) {
            if (resolution.basis() == Resolution.Basis.DECIDED) {
                actions.carryOn(review, decision);
            }
            return resolution;
        }
        int measurand = resolution.measurandId();
        return new Resolution(
                measurand, resolution.basis(), decision.raising(actions.raise(review, measurand, decision)), null);
    }
}

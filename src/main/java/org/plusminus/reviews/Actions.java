package org.plusminus.reviews;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.NotFoundException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Objects;
import org.plusminus.platform.audit.AuditTrail;
import org.plusminus.platform.audit.Change;
import org.plusminus.platform.database.Sql;
import org.plusminus.platform.input.Form;
import org.plusminus.platform.input.InputRefusedException;
import org.plusminus.platform.input.Texts;
import org.plusminus.records.laboratory.Laboratory;
import org.plusminus.reviews.content.Action;
import org.plusminus.reviews.content.Decision;
import org.plusminus.reviews.content.Heading;
import org.plusminus.reviews.content.Resolution;
import org.plusminus.reviews.content.Signature;

/** Corrective actions. Signing a review raises them, and each stays in later reviews until it is closed. */
@ApplicationScoped
public class Actions {
    private static final String SELECT = """
            select a.*, m.name, r.month from corrective_action a
            join measurand m on m.id = a.measurand_id join review r on r.id = a.review_id
            """;
    private static final String ORDER = " order by closed_on desc nulls first, due, a.id";

    private final Sql sql;
    private final AuditTrail audit;

    Actions(Sql sql, AuditTrail audit) {
        this.sql = sql;
        this.audit = audit;
    }

    public List<Action> open() {
        return sql.list(SELECT + "where closed_on is null" + ORDER, Actions::read);
    }

    List<Action> all() {
        return sql.list(SELECT + ORDER, Actions::read);
    }

    /** Those that were raised up to its month, and are open or were closed since that month began. */
    List<Action> of(Heading review) {
        LocalDate start = review.month().atDay(1);
        String where =
                "where r.month <= ? and coalesce(closed_on >= ?, true) and coalesce(coalesce(m.section, '') = ?, true)";
        return sql.list(SELECT + where + ORDER, Actions::read, start, start, review.section());
    }

    int raise(Review review, int measurandId, Decision decision) {
        return (int) sql.number(
                "insert into corrective_action (review_id, measurand_id, description, owner, due) values (?, ?, ?, ?, ?) returning id",
                review.id(),
                measurandId,
                decision.text(),
                decision.owner(),
                decision.due());
    }

    /** An action that a decision continues takes its owner and its day. */
    void carryOn(Review review, Decision decision) {
        sql.update(
                "update corrective_action set owner = ?, due = ?, continued_in = ? where id = ? and closed_on is null",
                decision.owner(),
                decision.due(),
                review.id(),
                decision.actionId());
    }

    /** Each "action" of the form, with one "outcome"; all or none. */
    @Transactional
    void closeAll(Form form, Actor actor) {
        List<Integer> ids = form.ids("action");
        if (ids.isEmpty()) {
            form.reject("action", "Tick the actions that are to be closed.");
        }
        form.refuseIfInvalid();
        ids.forEach(id -> close(id, form, actor));
    }

    /** Closes what an earlier revision raised for a measurand on which this one decides otherwise. */
    void closeReplaced(Heading revision, List<Resolution> resolutions, Signature signature) {
        String outcome = "Replaced by the decision of revision " + revision.revision() + ".";
        Actor signer = new Actor(signature.user(), signature.time());
        for (Action action : open()) {
            boolean replaced = resolutions.stream()
                    .filter(one -> one.measurandId() == action.measurandId())
                    .map(Resolution::decision)
                    .anyMatch(decision -> decision != null && !Objects.equals(decision.actionId(), action.id()));
            if (replaced && action.raised().equals(revision.month())) {
                close(action.id(), Form.empty().with("outcome", outcome), signer);
            }
        }
    }

    /** The form has the "outcome". */
    @Transactional
    public void close(int id, Form form, Actor actor) {
        sql.lockRecords();
        Action action = sql.first(SELECT + "where a.id = ?", Actions::read, id).orElseThrow(NotFoundException::new);
        String outcome = form.required("outcome", form.note("outcome"), "");
        form.refuseIfInvalid();
        if (action.closedOn() != null) {
            throw InputRefusedException.conflict("This action has been closed already.");
        }
        LocalDate day = Laboratory.get().dayOf(actor.time());
        String command = "update corrective_action set closed_on = ?, closed_by = ?, outcome = ? where id = ?";
        sql.update(command, day, actor.user(), outcome, id);
        String what = action.measurand() + ", " + Texts.quoted(action.description());
        audit.add(Change.by(actor.user(), "action-closed", "Closed the corrective action on " + what)
                .on("action", id)
                .ofMeasurand(action.measurandId())
                .because(outcome));
    }

    private static Action read(ResultSet row) throws SQLException {
        return new Action(
                row.getInt("id"),
                row.getInt("measurand_id"),
                row.getString("name"),
                YearMonth.from(row.getObject("month", LocalDate.class)),
                row.getString("description"),
                row.getString("owner"),
                row.getObject("due", LocalDate.class),
                row.getObject("closed_on", LocalDate.class),
                row.getString("closed_by"),
                row.getString("outcome"));
    }
}

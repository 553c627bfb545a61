package org.plusminus.reviews;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Named;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plusminus.platform.input.Texts;
import org.plusminus.records.laboratory.LaboratoryService;
import org.plusminus.reviews.content.Action;

/** What is waiting for a quality manager. The Overview and the mail say it in the same words. */
@ApplicationScoped
@Named("notices")
public class Notices {
    private final ReviewStore store;
    private final Actions actions;
    private final LaboratoryService laboratory;

    /** @param occasion differs whenever the managers should be told anew: at each step, and in each overdue week */
    public record Notice(Review review, String sentence, boolean overdue, String occasion) {}

    Notices(ReviewStore store, Actions actions, LaboratoryService laboratory) {
        this.store = store;
        this.actions = actions;
        this.laboratory = laboratory;
    }

    public List<Notice> reviews() {
        int days = ReviewSettings.get().values.dueDays();
        LocalDate today = laboratory.today();
        return store.pending().stream()
                .map(review -> notice(review, review.due(days), today))
                .toList();
    }

    private static Notice notice(Review review, LocalDate due, LocalDate today) {
        long late = ChronoUnit.DAYS.between(due, today);
        String sentence = "The review of " + review.heading().title()
                + (review.draft() ? " is open" : " awaits a second approval")
                + (late > 0 ? ", and overdue since " : ", and due by ") + due + ".";
        return new Notice(review, sentence, late > 0, review.status() + (late > 0 ? " overdue " + (late - 1) / 7 : ""));
    }

    /** "" where no corrective action is open. */
    public String actions() {
        List<Action> open = actions.open();
        long overdue = open.stream()
                .filter(action -> action.overdueOn(laboratory.today()))
                .count();
        return open.isEmpty()
                ? ""
                : Texts.count(open.size(), "corrective action") + (open.size() == 1 ? " is" : " are") + " open"
                        + (overdue == 0 ? "." : ", " + overdue + " overdue.");
    }

    /** For the link from a measurand's page to its report. */
    public @Nullable Review latestWith(int measurandId) {
        return store.latestWith(measurandId).orElse(null);
    }

    public boolean neverSigned() {
        return !store.anySigned();
    }

    public boolean statesAvailability() {
        return ReviewSettings.get().values.availability() != null;
    }
}

package org.plusminus.reviews;

import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.plusminus.platform.audit.Change;
import org.plusminus.platform.database.Sql;
import org.plusminus.platform.input.Form;
import org.plusminus.records.laboratory.Laboratory;

/** Opens each month's review on the set day, once, however many nodes run and however long none did. */
@ApplicationScoped
public class Schedule {
    private final Sql sql;
    private final Clock clock;
    private final Drafts drafts;
    private final ReviewStore store;
    private final ReviewMail mail;

    Schedule(Sql sql, Clock clock, Drafts drafts, ReviewStore store, ReviewMail mail) {
        this.sql = sql;
        this.clock = clock;
        this.drafts = drafts;
        this.store = store;
        this.mail = mail;
    }

    @Scheduled(every = "${plusminus.review-check:20s}", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    public void check() {
        boolean behind = isBehind();
        while (behind) {
            behind = advance();
        }
        mail.send();
    }

    /** Without the lock, for which most checks need not wait. */
    @Transactional
    boolean isBehind() {
        return openedThrough().filter(last -> !last.isBefore(due())).isEmpty();
    }

    /** Deals with the next month, if one is due. A new installation starts with the first opening day that it sees. */
    @Transactional
    boolean advance() {
        sql.lockRecords();
        YearMonth due = due();
        YearMonth last = openedThrough().orElse(null);
        if (last != null && !last.isBefore(due)) {
            return false;
        }
        YearMonth next = last == null ? due : last.plusMonths(1);
        ReviewSettings.Values settings = ReviewSettings.get().values;
        if (last != null && settings.openingDay() != null) {
            open(next, settings);
        }
        sql.update("update review_settings set opened_through = ?", next.atDay(1));
        return true;
    }

    /** A month that was begun by hand is completed in the way in which it was begun, and revised if it was signed early. */
    private void open(YearMonth month, ReviewSettings.Values settings) {
        List<Review> known = store.of(month);
        List<String> sections = Drafts.sections();
        Actor server = new Actor(Change.SERVER, clock.instant());
        known.stream()
                .filter(review -> !review.draft() && review.heading().partial() && store.isNewest(review))
                .forEach(review -> drafts.revise(
                        review.id(), Form.empty().with("reason", "It was signed before its month had ended."), server));
        if (sections.isEmpty()
                || known.stream().anyMatch(review -> review.heading().section() == null)) {
            return;
        }
        if (!known.isEmpty() || (settings.bySection() && sections.size() > 1)) {
            sections.forEach(section -> drafts.open(month, section, settings.windowMonths(), server));
        } else {
            drafts.open(month, null, settings.windowMonths(), server);
        }
    }

    /** The latest month whose opening day has come, in the laboratory's time zone. */
    private YearMonth due() {
        LocalDate today = Laboratory.get().dayOf(clock.instant());
        int day = Objects.requireNonNullElse(ReviewSettings.get().values.openingDay(), ReviewSettings.LAST_DAY);
        return YearMonth.from(today).minusMonths(today.getDayOfMonth() >= day ? 1 : 2);
    }

    private Optional<YearMonth> openedThrough() {
        return sql.first(
                "select opened_through from review_settings where opened_through is not null",
                row -> YearMonth.from(row.getObject(1, LocalDate.class)));
    }

    /** The day on which the next review opens by itself; empty where none does. */
    public Optional<LocalDate> next() {
        return Optional.ofNullable(ReviewSettings.get().values.openingDay())
                .map(day -> openedThrough().orElseGet(this::due).plusMonths(2).atDay(day));
    }
}

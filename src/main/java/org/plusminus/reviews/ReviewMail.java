package org.plusminus.reviews;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Named;
import jakarta.transaction.Transactional;
import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.collections4.ListUtils;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.plusminus.platform.access.Account;
import org.plusminus.platform.database.Locks;
import org.plusminus.platform.database.Sql;
import org.plusminus.platform.input.InputRefusedException;
import org.plusminus.platform.input.Texts;
import org.plusminus.platform.mail.MailServer;
import org.plusminus.platform.runtime.Installation;
import org.plusminus.records.laboratory.Laboratory;
import org.plusminus.records.laboratory.LaboratoryService;

/** Mails the managers what the Overview says about reviews, each thing once. A mail that fails is tried again. */
@ApplicationScoped
@Named("reviewMail")
public class ReviewMail {
    private static final Logger LOG = Logger.getLogger(ReviewMail.class);
    private static final Duration RETRY = Duration.ofMinutes(15);

    private final Sql sql;
    private final Clock clock;
    private final Notices notices;
    private final MailServer server;
    private final LaboratoryService laboratory;
    private final Optional<String> address;

    ReviewMail(
            Sql sql,
            Clock clock,
            Notices notices,
            MailServer server,
            LaboratoryService laboratory,
            Installation installation) {
        this.sql = sql;
        this.clock = clock;
        this.notices = notices;
        this.server = server;
        this.laboratory = laboratory;
        this.address = installation.address();
    }

    @Transactional
    void send() {
        if (!server.isSet()
                || !sql.first("select pg_try_advisory_xact_lock(" + Locks.MAIL + ")", row -> row.getBoolean(1))
                        .orElseThrow()) {
            return;
        }
        List<String> recipients = recipients();
        List<Notices.Notice> untold =
                notices.reviews().stream().filter(this::isUntold).toList();
        if (untold.isEmpty() || recipients.isEmpty()) {
            return;
        }
        String failure = deliver(recipients, untold);
        // A draft may have been discarded meanwhile.
        untold.forEach(notice -> sql.update(
                """
                insert into review_mail select id, ?, ?, ? from review where id = ?
                on conflict (review_id, occasion) do update set tried_at = excluded.tried_at, failure = excluded.failure""",
                notice.occasion(),
                clock.instant(),
                failure,
                notice.review().id()));
    }

    private boolean isUntold(Notices.Notice notice) {
        String told =
                "select count(*) from review_mail where review_id = ? and occasion = ? and (failure is null or tried_at > ?)";
        Review review = notice.review();
        Instant lately = clock.instant().minus(RETRY);
        return !review.heading().simulated() && sql.number(told, review.id(), notice.occasion(), lately) == 0;
    }

    /** Returns why it failed, or null. */
    private @Nullable String deliver(List<String> recipients, List<Notices.Notice> untold) {
        String text = untold.stream()
                .map(notice -> notice.sentence()
                        + address.map(url -> "\n" + url + notice.review().address())
                                .orElse(""))
                .collect(Collectors.joining(
                        "\n\n", "", "\n\n" + (Laboratory.get().name + "\nPlusminus").strip() + "\n"));
        String waiting =
                untold.stream().anyMatch(Notices.Notice::overdue) ? " are waiting, not all in time" : " are waiting";
        String subject = untold.size() == 1 ? untold.get(0).sentence() : Texts.count(untold.size(), "review") + waiting;
        return deliver(recipients, subject, text);
    }

    private static List<String> recipients() {
        return Account.managers().stream()
                .map(account -> account.email)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    private @Nullable String deliver(List<String> recipients, String subject, String text) {
        String failure = null;
        String refused = "";
        try {
            refused = String.join(", ", server.send(recipients, "Plusminus: " + subject, text));
        } catch (IOException e) {
            failure = Texts.tidy(String.valueOf(e.getMessage()));
            LOG.warnf("A mail could not be sent: %s", failure);
        }
        if (!refused.isEmpty()) {
            LOG.warnf("The mail server refused to take a mail for %s", refused);
        }
        sql.update(
                "insert into last_mail values (true, ?, ?, ?) on conflict (only_row) do update set tried_at = excluded.tried_at, failure = excluded.failure, refused = excluded.refused",
                clock.instant(),
                failure,
                refused);
        return failure;
    }

    public boolean canSend() {
        return server.isSet() && !recipients().isEmpty();
    }

    /** To those who get the mail about reviews. What came of it is in {@link #state}. */
    @Transactional
    void sendTest(String user) {
        if (!canSend()) {
            throw new InputRefusedException(null, state().sentence());
        }
        deliver(
                recipients(),
                "a test mail",
                user + " sent this from Plusminus, to check that its mail about reviews reaches you.\n");
    }

    public record State(boolean sound, String sentence) {}

    public State state() {
        if (!server.isSet()) {
            return new State(true, "No mail server is set, so nobody is mailed. The Overview says what is waiting.");
        }
        List<String> recipients = recipients();
        if (recipients.isEmpty()) {
            return new State(
                    false,
                    "A mail server is set, but no manager has a mail address. An administrator adds them under Users.");
        }
        State last = sql.first(
                        "select failure, refused, tried_at from last_mail",
                        row -> state(
                                recipients,
                                row.getString(1),
                                row.getString(2),
                                row.getObject(3, OffsetDateTime.class).toInstant()))
                .orElse(new State(
                        true, "Mail is to go to " + String.join(", ", recipients) + ". None has been sent yet."));
        return server.sendsPasswordInClear()
                ? new State(
                        false,
                        last.sentence
                                + " The mail server's password is sent unencrypted, since PLUSMINUS_SMTP_START_TLS is DISABLED.")
                : last;
    }

    private State state(List<String> recipients, @Nullable String failure, String refused, Instant time) {
        String when = laboratory.time(time);
        if (failure != null) {
            return new State(
                    false,
                    "The last mail, of " + when + ", could not be sent: " + Texts.ended(failure)
                            + " A mail about a review is tried again every quarter of an hour.");
        }
        List<String> lost = recipients.stream()
                .filter(List.of(refused.split(", "))::contains)
                .toList();
        List<String> reached = ListUtils.removeAll(recipients, lost);
        return new State(
                lost.isEmpty(),
                (reached.isEmpty() ? "" : "Mail goes to " + String.join(", ", reached) + ". ")
                        + (lost.isEmpty()
                                ? "The mail server took the last one, on " + when + "."
                                : "On " + when + " the mail server refused " + String.join(", ", lost)
                                        + ". Check the address under Users."));
    }
}

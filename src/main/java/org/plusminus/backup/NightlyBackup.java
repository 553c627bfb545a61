package org.plusminus.backup;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.scheduler.Scheduled;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Named;
import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.plusminus.laboratory.LaboratoryService;
import org.plusminus.platform.CannotStartException;
import org.plusminus.platform.Failures;

/** Makes the night's backup when it is due, or as soon after as the server runs. */
@ApplicationScoped
@Named("nightlyBackup")
public class NightlyBackup {
    private static final Logger LOG = Logger.getLogger(NightlyBackup.class);

    private final BackupFolder folder;
    private final LaboratoryService laboratory;
    private final Clock clock;
    private final BackupConfig config;
    private final AtomicReference<String> failure = new AtomicReference<>("");

    NightlyBackup(BackupFolder folder, LaboratoryService laboratory, Clock clock, BackupConfig config) {
        this.folder = folder;
        this.laboratory = laboratory;
        this.clock = clock;
        this.config = config;
    }

    void checkSettings(@Observes @Priority(Upgrade.FIRST - 1) StartupEvent start) {
        if (!config.at().matches("off|([01][0-9]|2[0-3]):[0-5][0-9]")) {
            throw new CannotStartException("PLUSMINUS_BACKUP_AT must be a time of day such as 02:00, or off.");
        }
        if (config.keep() < 1) {
            throw new CannotStartException("PLUSMINUS_BACKUP_KEEP must be at least 1.");
        }
    }

    /** Null where it is off. */
    public @Nullable LocalTime time() {
        return "off".equals(config.at()) ? null : LocalTime.parse(config.at());
    }

    /** Why the last try failed, or "". */
    public String failure() {
        return Objects.requireNonNull(failure.get());
    }

    @Scheduled(
            every = "${plusminus.backup.check:5m}",
            delayed = "1m",
            concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    public void check() {
        LocalTime time = time();
        if (time == null) {
            return;
        }
        ZonedDateTime now = clock.instant()
                .atZone(QuarkusTransaction.requiringNew()
                        .call(() -> laboratory.current().zone()));
        Instant due = (now.with(time).isAfter(now) ? now.minusDays(1) : now)
                .with(time)
                .withEarlierOffsetAtOverlap()
                .toInstant();
        try {
            if (folder.list().stream()
                    .noneMatch(one -> one.occasion() == Occasion.NIGHTLY
                            && !one.time().isBefore(due)
                            && one.time().isBefore(due.plus(Duration.ofDays(2))))) {
                folder.make(Occasion.NIGHTLY);
            }
            failure.set("");
        } catch (IOException e) {
            String reason = Failures.reason(e);
            if (!reason.equals(failure.getAndSet(reason))) {
                LOG.errorf("The nightly backup to %s failed, and will be tried again: %s", folder.path(), reason);
            }
        }
    }
}

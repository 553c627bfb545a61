package org.plusminus.admin.backup;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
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
import org.plusminus.platform.runtime.Failures;
import org.plusminus.records.laboratory.LaboratoryService;

/** Makes the night's backup when it is due, or as soon after as the server runs. */
@ApplicationScoped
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

    void checkFolder(@Observes StartupEvent start) {
        failure.set(folder.whyUnwritable());
        if (!failure().isEmpty()) {
            LOG.errorf("No backup can be written to %s: %s", folder.path(), failure());
        }
    }

    /** Null where it is off. */
    public @Nullable LocalTime time() {
        return "off".equals(config.at()) ? null : LocalTime.parse(config.at());
    }

    /** Why the last try failed, or why the folder cannot be written to; else "". */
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
            failure.set(folder.whyUnwritable());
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
            failure.set(folder.whyUnwritable());
        } catch (IOException e) {
            String reason = Failures.reason(e);
            if (!reason.equals(failure.getAndSet(reason))) {
                LOG.errorf("The nightly backup to %s failed, and will be tried again: %s", folder.path(), reason);
            }
        }
    }
}

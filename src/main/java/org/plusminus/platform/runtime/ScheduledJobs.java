package org.plusminus.platform.runtime;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.scheduler.Scheduler;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;

/** Lets scheduled jobs begin only while the server serves, so that none imports or fails beside a refusal or a stop. */
@ApplicationScoped
class ScheduledJobs {
    /** Not at the StartupEvent: a certificate or a taken port can still refuse the start after it. */
    void start(@Observes Address.Listening server, Scheduler scheduler) {
        scheduler.resume();
    }

    /** The scheduler itself would go on until after the database is closed. */
    void stop(@Observes ShutdownEvent stop, Scheduler scheduler) {
        scheduler.pause();
    }
}

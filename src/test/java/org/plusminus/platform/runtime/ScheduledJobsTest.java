package org.plusminus.platform.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.scheduler.Scheduler;
import io.quarkus.test.junit.QuarkusTest;
import io.quarkus.vertx.http.HttpServerOptionsCustomizer;
import io.vertx.core.http.HttpServerOptions;
import jakarta.enterprise.inject.spi.BeanManager;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.plusminus.ServerTest;

@QuarkusTest
class ScheduledJobsTest extends ServerTest {
    @Inject
    Scheduler scheduler;

    @Inject
    BeforeListening beforeListening;

    @Inject
    BeanManager beans;

    /** Looks at the scheduler in the step of the start that reads the certificate, before the port is bound. */
    @Singleton
    static class BeforeListening implements HttpServerOptionsCustomizer {
        final CompletableFuture<Boolean> running = new CompletableFuture<>();

        @Inject
        Scheduler scheduler;

        @Override
        public void customizeHttpServer(HttpServerOptions options) {
            running.complete(scheduler.isRunning());
        }
    }

    @Test
    void noneRunsWhileTheStartCanStillBeRefused() {
        assertThat(beforeListening.running).isCompletedWithValue(false);
        await().until(scheduler::isRunning);
    }

    @Test
    void noneBeginsOnceTheServerStops() {
        await().until(scheduler::isRunning);
        ShutdownEvent stop = new ShutdownEvent();
        try {
            // Quarkus's own observers would end the server that the other tests need.
            beans.resolveObserverMethods(stop).stream()
                    .filter(observer -> observer.getBeanClass() == ScheduledJobs.class)
                    .forEach(observer -> observer.notify(stop));
            assertThat(scheduler.isRunning()).isFalse();
        } finally {
            scheduler.resume();
        }
    }
}

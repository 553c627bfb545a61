package org.plusminus.platform.database;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plusminus.ServerTest;
import org.plusminus.platform.runtime.Failures;

/** A lost connection is known as an outage at each step of a transaction, although each step wraps it differently. */
@QuarkusTest
class OutageTest extends ServerTest {
    @Inject
    EntityManager entities;

    @Test
    void atAStatement() {
        assertThat(Failures.databaseAway(afterLosingTheConnection(() -> sql.number("select 1"))))
                .isTrue();
    }

    @Test
    void atAQueryOfEntities() {
        Runnable query =
                () -> entities.createQuery("from ReviewSettings", Object.class).getResultList();
        assertThat(Failures.databaseAway(afterLosingTheConnection(query))).isTrue();
    }

    @Test
    void atTheCommit() {
        Throwable failure = afterLosingTheConnection(() -> {});
        assertThat(Failures.databaseAway(failure)).isTrue();
        assertThat(Failures.forLog(failure)).contains("terminating connection");
    }

    /** A driver that keeps the COPY's lock makes the rollback wait for ever. */
    @ParameterizedTest
    @ValueSource(ints = {1, 1_000_000})
    void inTheMiddleOfACopy(int rowsLeft) {
        Throwable failure = failureOf(() -> {
            long backend = sql.number("select pg_backend_pid()");
            sql.update("create temporary table lines (line text)");
            sql.copy("copy lines from stdin", out -> {
                end(backend);
                for (int row = 0; row < rowsLeft; row++) {
                    out.writeBytes("a line\n");
                }
            });
        });
        assertThat(Failures.databaseAway(failure)).isTrue();
    }

    @Test
    void aWrongStatementIsNoOutage() {
        assertThat(Failures.databaseAway(failureOf(() -> sql.number("select 1 / 0"))))
                .isFalse();
    }

    private Throwable afterLosingTheConnection(Runnable step) {
        return failureOf(() -> {
            end(sql.number("select pg_backend_pid()"));
            step.run();
        });
    }

    /** On another thread, and so on another connection. */
    private void end(long backend) {
        CompletableFuture.runAsync(() -> sql.number("select pg_terminate_backend(?::int, 10000)::int", backend))
                .join();
    }

    private static Throwable failureOf(Runnable work) {
        return assertThat(CompletableFuture.runAsync(
                        () -> QuarkusTransaction.requiringNew().run(work)))
                .failsWithin(Duration.ofMinutes(1))
                .withThrowableOfType(ExecutionException.class)
                .actual();
    }
}

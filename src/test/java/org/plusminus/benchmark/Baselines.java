package org.plusminus.benchmark;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import org.postgresql.PGConnection;

/** The same work without Plusminus: in its own PostgreSQL on one flat table, and in NumPy. */
final class Baselines implements AutoCloseable {

    private static final String NUMPY = """
            import time, numpy as np
            def run():
                start = time.perf_counter()
                rng = np.random.default_rng(1)
                y = np.ones(1_000_000)
                for value in range(1, 8):
                    y *= rng.normal(value, 0.01 * value, y.size)
                y.mean(), y.std(ddof=1), np.histogram(y, 50)
                y.sort()
                y[25_000], y[975_000], np.argmin(y[950_000:] - y[:50_000])
                return time.perf_counter() - start
            print(np.median([run() for _ in range(15)]))
            """;

    private final Connection database;

    Baselines(Connection database) throws SQLException {
        this.database = database;
        run("""
                create schema baseline;
                create table baseline.result (time timestamp, measurand text, level text, control_lot text, analyser text,
                                              calibrator_lot text, reagent_lot text, value double precision, unit text);
                create index on baseline.result (measurand, level, analyser, time)""");
    }

    void copy(Path file) throws SQLException, IOException {
        try (InputStream in = Files.newInputStream(file)) {
            database.unwrap(PGConnection.class)
                    .getCopyAPI()
                    .copyIn("copy baseline.result from stdin (format csv, header)", in);
        }
    }

    void empty() throws SQLException {
        run("truncate baseline.result");
    }

    /** What the database would otherwise do in the middle of a later measurement. */
    void settle() throws SQLException {
        run("vacuum analyze");
        run("checkpoint");
    }

    /** So that the next request finds nothing computed. */
    void changeTheState() throws SQLException {
        run("update laboratory set name = name");
    }

    void groupBy(LocalDate from) throws SQLException {
        run(
                "select measurand, level, analyser, count(*), avg(value), variance(value) from baseline.result where time >= '"
                        + from + "' group by 1, 2, 3");
    }

    private void run(String sql) throws SQLException {
        try (Statement statement = database.createStatement()) {
            statement.execute(sql);
        }
    }

    /** In seconds; empty where there is no NumPy. */
    static Optional<Double> numPy() throws InterruptedException {
        try {
            Process python = new ProcessBuilder("python3", "-c", NUMPY).start();
            String printed = new String(python.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            return python.waitFor() == 0 ? Optional.of(Double.valueOf(printed)) : Optional.empty();
        } catch (IOException noPython) {
            return Optional.empty();
        }
    }

    /** Returns the length of the symmetric interval, so that the work cannot be left out. */
    static double plainLoop() {
        SplittableRandom random = new SplittableRandom(1);
        double[] results = new double[1_000_000];
        Arrays.fill(results, 1);
        for (int trial = 0; trial < results.length; trial++) {
            for (int value = 1; value <= 7; value++) {
                results[trial] *= random.nextGaussian(value, 0.01 * value);
            }
        }
        Arrays.sort(results);
        return results[975_000] - results[25_000];
    }

    @Override
    public void close() throws SQLException {
        database.close();
    }
}

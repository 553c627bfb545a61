package org.plusminus.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.plusminus.Client;
import org.plusminus.Server;

/** Measures the packaged jar beside its baselines, and prints the table of docs/performance.md. */
public final class Benchmark {

    private static final String PRODUCT = IntStream.rangeClosed(1, 7)
            .mapToObj(i -> "{\"name\": \"x%d\", \"value\": %d, \"u\": 0.0%d}".formatted(i, i, i))
            .collect(Collectors.joining(
                    ",",
                    "{\"equations\": [\"y = x1 * x2 * x3 * x4 * x5 * x6 * x7\"], \"monteCarlo\": {\"trials\": 1000000}, \"inputs\": [",
                    "]}"));

    private final Path folder;
    private final LocalDate today = LocalDate.now(ZoneOffset.UTC);
    private final Network year = new Network(today, 1, 1_000_000);
    private final Network years = new Network(today, 5, 10_000_000);

    /** One user's, after a change. */
    private double overview;

    private Benchmark(Path folder) {
        this.folder = folder;
    }

    /** The argument is a folder with room for 6 GB. */
    public static void main(String... arguments) throws IOException, InterruptedException, SQLException {
        Path folder = Files.createTempDirectory(Files.createDirectories(Path.of(arguments[0])), "run")
                .toAbsolutePath();
        // After a failure the folder stays, with the servers' logs.
        new Benchmark(folder).run();
        org.apache.commons.io.FileUtils.deleteDirectory(folder.toFile());
    }

    private Server start(String name) throws IOException {
        return new Server(
                Files.createDirectories(folder.resolve(name)),
                List.of("-Xmx512m", "-Duser.timezone=UTC"),
                "PLUSMINUS_ADMIN_PASSWORD",
                Client.PASSWORD);
    }

    private static Client fill(Server server, Network network) throws IOException, InterruptedException {
        Client client = new Client(server.address()).signIn();
        for (Map.Entry<String, String> file : network.others().entrySet()) {
            client.post("imports/" + file.getKey(), file.getValue());
        }
        return client;
    }

    private void run() throws IOException, InterruptedException, SQLException {
        print("%d cores, Java %s%n", Runtime.getRuntime().availableProcessors(), Runtime.version());
        print("| Work | Time | Baseline | Its time | Ratio | Target |%n|---|--:|---|--:|--:|---|");
        try (Server small = start("one-million")) {
            Client one = fill(small, year);
            try (Baselines baselines = new Baselines(small.database())) {
                imports(one, baselines);
                try (Server large = start("ten-million")) {
                    Client ten = fill(large, years);
                    try (Baselines own = new Baselines(large.database())) {
                        furtherImports(ten, own);
                        own.settle();
                        estimates(one, ten, baselines, own);
                    }
                    reading(one, ten);
                    setUp(ten);
                    monteCarlo(one);
                    reviews(ten);
                    crowd(large, ten);
                }
            }
        }
    }

    private Path file(Network network, int part, String name) throws IOException {
        Path file = folder.resolve(name + ".csv");
        network.writeResults(part, file);
        return file;
    }

    private static void expect(JsonNode answer, String count) {
        if (answer.get(count).asInt() != Network.FILE_ROWS) {
            throw new IllegalStateException("Expected a million " + count + ", and got " + answer.get(count));
        }
    }

    private void imports(Client client, Baselines baselines) throws IOException, InterruptedException, SQLException {
        Path file = file(year, 0, "year");
        baselines.settle();
        double copy = Stopwatch.once(() -> baselines.copy(file));
        baselines.settle();
        double first = Stopwatch.once(() -> expect(client.post("imports/iqc", file), "imported"));
        baselines.settle();
        double again = Stopwatch.once(() -> expect(client.post("imports/iqc", file), "duplicates"));
        row("Import of a million rows, the first after a start", first, "COPY into a flat table", copy, 1.5);
        row("The same file again", again, "The first import", first, 1);
    }

    /** Each beside a COPY of its own, since the machine's speed drifts over the minutes that they take. */
    private void furtherImports(Client client, Baselines baselines)
            throws IOException, InterruptedException, SQLException {
        double[] times = new double[years.files()];
        double[] copies = new double[years.files()];
        for (int part = 0; part < times.length; part++) {
            Path file = file(years, part, "part");
            copies[part] = Stopwatch.once(() -> baselines.copy(file));
            baselines.empty();
            times[part] = Stopwatch.once(() -> expect(client.post("imports/iqc", file), "imported"));
        }
        row(
                "The median of ten such imports into one database",
                new Median().evaluate(times),
                "The median of ten COPYs, each into an empty table",
                new Median().evaluate(copies),
                1.5);
    }

    /** Each after a change, since nothing is computed twice for one state of the records. */
    private void estimates(Client one, Client ten, Baselines small, Baselines large)
            throws IOException, InterruptedException, SQLException {
        double[] all = Stopwatch.medians(
                () -> small.groupBy(year.start()),
                small::changeTheState,
                () -> one.bytes("estimates"),
                () -> one.page("/"),
                large::changeTheState,
                () -> ten.bytes("estimates"),
                () -> ten.page("/"));
        row("All estimates after a change, at one million", all[2], "GROUP BY over the raw rows", all[0], 1);
        row("The same at ten million", all[5], "At one million", all[2], 1.2);
        row("Overview after a change, at ten million", all[6], "At one million", all[3], 1.5);
        overview = all[6];
    }

    private void reading(Client one, Client ten) throws IOException, InterruptedException, SQLException {
        for (List<String> page : List.of(
                List.of("Overview without a change", "/"),
                List.of("A measurand's budget and diagnosis", "/measurands/7"),
                List.of("Its Levey-Jennings charts", "/measurands/7/iqc"))) {
            double[] times = Stopwatch.medians(() -> one.page(page.get(1)), () -> ten.page(page.get(1)));
            row(page.get(0) + ", at ten million", times[1], "At one million", times[0], 1.5);
        }
        double[] charts = Stopwatch.medians(() -> ten.page("/measurands/7/iqc?from=" + years.start() + "&to=" + today));
        print("| Its charts over five years | %s | | | | |", time(charts[0]));
    }

    /** Without a change between the requests. */
    private static void setUp(Client client) throws IOException, InterruptedException, SQLException {
        Stream<String> sheets = Stream.of("limits", "calibrators", "traceability", "details", "exemptions")
                .map(sheet -> "/setting-up/sheets/" + sheet);
        double[] times = Stopwatch.medians(Stream.concat(Stream.of("/", "/setting-up"), sheets)
                .<Stopwatch.Work>map(page -> () -> client.page(page))
                .toArray(Stopwatch.Work[]::new));
        row("The Set-up page", times[1], "Overview without a change", times[0], 2);
        row(
                "The slowest of its sheets",
                DoubleStream.of(times).skip(2).max().orElseThrow(),
                "Overview without a change",
                times[0],
                2);
    }

    private static void monteCarlo(Client client) throws IOException, InterruptedException, SQLException {
        double own = Stopwatch.medians(() -> client.post("calculations/model", PRODUCT))[0];
        Optional<Double> numPy = Baselines.numPy();
        double baseline = numPy.isPresent() ? numPy.get() : Stopwatch.medians(Baselines::plainLoop)[0];
        row(
                "Monte Carlo, a million trials of seven inputs",
                own,
                numPy.isPresent() ? "NumPy" : "A plain loop",
                baseline,
                0.5);
    }

    private void reviews(Client client) throws IOException, InterruptedException, SQLException {
        String section = ", \"section\": \"Section 1\"";
        review(client, section);
        double[] thirty = review(client, section);
        double[] all = review(client, "");
        row("Opening a review of 300 measurands", all[0], "Of 30", thirty[0], 12);
        row("Its PDF, which must also take under a minute", all[1], "Of 30", thirty[1], 12);
        row("Its short report", all[2], "The full one", all[1], 0.2);
    }

    /** The times of opening it, of its full PDF and of its short one. */
    private double[] review(Client client, String section) throws IOException, InterruptedException, SQLException {
        AtomicInteger id = new AtomicInteger();
        String body = "{\"month\": \"" + YearMonth.from(today).minusMonths(1) + "\"" + section + "}";
        double[] times = {
            Stopwatch.once(() -> id.set(client.post("reviews", body).get("id").asInt())),
            Stopwatch.once(() -> client.bytes("reviews/" + id + "/report.pdf")),
            Stopwatch.once(() -> client.bytes("reviews/" + id + "/report.pdf?form=short"))
        };
        client.post("reviews/" + id + "/discard", "{\"reason\": \"Measured\"}");
        return times;
    }

    private void crowd(Server server, Client importer) throws IOException, InterruptedException {
        List<Path> earlier = new ArrayList<>();
        for (int part = -1; part >= -4; part--) {
            earlier.add(file(years, part, "earlier" + part));
        }
        Crowd crowd = Crowd.browse(server.address(), importer, earlier);
        row(
                "Fifty users during an import, 95th percentile, which must also be under a second",
                crowd.percentile(95),
                "One user's Overview after a change",
                overview,
                4);
        print(
                "%n%d users asked for %d pages during %d imports of a million rows: %d errors, a median of %s, and a 95th percentile of %s.",
                Crowd.USERS,
                crowd.seconds().size() + crowd.errors().size(),
                crowd.imports(),
                crowd.errors().size(),
                time(crowd.percentile(50)),
                time(crowd.percentile(95)));
        crowd.errors().stream().limit(5).forEach(error -> print("%s", error));
    }

    private static void row(String work, double seconds, String baseline, double itsSeconds, double target) {
        double ratio = seconds / itsSeconds;
        print(
                "| %s | %s | %s | %s | %.2f | %s, %s |",
                work,
                time(seconds),
                baseline,
                time(itsSeconds),
                ratio,
                BigDecimal.valueOf(target).stripTrailingZeros().toPlainString(),
                ratio <= target ? "met" : "**missed**");
    }

    private static String time(double seconds) {
        return seconds < 1 ? Math.round(1000 * seconds) + " ms" : String.format(Locale.ROOT, "%.1f s", seconds);
    }

    private static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}

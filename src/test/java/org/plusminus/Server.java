package org.plusminus;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The packaged jar as a process of its own, started from another folder. */
public final class Server implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMinutes(3);

    private final Process process;
    private final Path log;
    private final Path data;
    private final int port = TestPorts.next();

    /** The settings are names and values in turn. */
    Server(Path folder, String... settings) throws IOException {
        this(folder, List.of("-XX:TieredStopAtLevel=1"), settings);
    }

    public Server(Path folder, List<String> javaOptions, String... settings) throws IOException {
        log = Files.createTempFile(folder, "console", ".log");
        data = folder.resolve("data of the laboratory");
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(javaOptions);
        command.addAll(
                List.of("-jar", Path.of("target/plusminus.jar").toAbsolutePath().toString()));
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().keySet().removeIf(name -> name.matches("(PLUSMINUS|QUARKUS)_.*|JAVA_TOOL_OPTIONS"));
        builder.environment().put("PLUSMINUS_DATA_DIR", data.toString());
        builder.environment().put("QUARKUS_HTTP_PORT", Integer.toString(port));
        for (int i = 0; i < settings.length; i += 2) {
            builder.environment().put(settings[i], settings[i + 1]);
        }
        process = builder.start();
    }

    int port() {
        return port;
    }

    /** Waits for the console to show an address after these words. */
    String printed(String words) throws IOException, InterruptedException {
        Instant deadline = Instant.now().plus(PATIENCE);
        while (process.isAlive() && Instant.now().isBefore(deadline)) {
            Matcher line = Pattern.compile(words + " (http\\S+)\\R").matcher(Files.readString(log));
            if (line.find()) {
                return line.group(1);
            }
            Thread.sleep(100);
        }
        throw new AssertionError("The console never said “" + words + "”:\n" + Files.readString(log));
    }

    /** Its embedded database, on the port that the server's own record names. */
    public Connection database() throws IOException, SQLException {
        String databasePort =
                Files.readAllLines(data.resolve("database/postmaster.pid")).get(3);
        return DriverManager.getConnection(
                "jdbc:postgresql://127.0.0.1:" + databasePort + "/postgres",
                "plusminus",
                Files.readString(data.resolve("database-password")).strip());
    }

    public String address() throws IOException, InterruptedException {
        return printed("Plusminus is running at");
    }

    /** Waits for it to give up, and returns all that it printed. */
    List<String> refusal() throws IOException, InterruptedException {
        assertThat(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS)).isTrue();
        assertThat(process.exitValue()).isEqualTo(1);
        return Files.readAllLines(log);
    }

    void kill() {
        process.destroyForcibly().onExit().join();
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }
}

package org.plusminus;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The packaged jar as a process of its own, started from another folder. */
final class Server implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMinutes(3);

    private final Process process;
    private final Path log;
    private final int port = TestPorts.next();

    /** The settings are names and values in turn. */
    Server(Path folder, String... settings) throws IOException {
        log = Files.createTempFile(folder, "console", ".log");
        ProcessBuilder builder = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-jar",
                        Path.of("target/plusminus.jar").toAbsolutePath().toString())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().keySet().removeIf(name -> name.matches("(PLUSMINUS|QUARKUS)_.*|JAVA_TOOL_OPTIONS"));
        builder.environment()
                .put(
                        "PLUSMINUS_DATA_DIR",
                        folder.resolve("data of the laboratory").toString());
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

    String address() throws IOException, InterruptedException {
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

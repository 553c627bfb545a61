package org.plusminus;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** What the jar's many starts in the tests share: its classes as the JVM has parsed them, and PostgreSQL's unpacked programs. */
final class QuickStart {
    /** For a short life on a busy machine: the small compiler, and a collector without threads of its own. */
    private static final List<String> SHORT_LIVED =
            List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-XX:MetaspaceSize=256m", "-Xlog:disable");

    private static Path folder;

    private QuickStart() {}

    private static synchronized Path folder() throws IOException {
        if (folder == null) {
            Path made = Files.createTempDirectory(Path.of("target").toAbsolutePath(), "quick-start");
            try (Server first = new Server(made, options("-XX:ArchiveClassesAtExit=" + made.resolve("classes.jsa")))) {
                first.address();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
            folder = made;
        }
        return folder;
    }

    /** Returns the options for the JVM. */
    static List<String> prepare(Path own, String... settings) throws IOException {
        Path data = own.resolve(Server.DATA);
        if (Files.notExists(data) && !List.of(settings).contains("PLUSMINUS_DB_URL")) {
            Files.createDirectories(data);
            try (DirectoryStream<Path> programs =
                    Files.newDirectoryStream(folder().resolve(Server.DATA), "postgresql-*")) {
                for (Path one : programs) {
                    Files.createSymbolicLink(data.resolve(one.getFileName()), one);
                }
            }
        }
        return options("-XX:SharedArchiveFile=" + folder().resolve("classes.jsa"));
    }

    private static List<String> options(String archive) {
        return Stream.concat(SHORT_LIVED.stream(), Stream.of(archive)).toList();
    }
}

package org.plusminus.admin.backup;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.MeterBinder;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.plusminus.platform.input.Texts;
import org.plusminus.platform.runtime.Failures;
import org.plusminus.platform.runtime.Installation;

/** The backups on this node's disk. A file has a backup's name only once it is whole. */
@ApplicationScoped
public class BackupFolder implements MeterBinder {
    private static final DateTimeFormatter STAMP =
            DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmssX").withZone(ZoneOffset.UTC);
    private static final Pattern NAME = Pattern.compile("plusminus-([0-9]{8}T[0-9]{6}Z)-([a-z-]+)\\.zip");
    private static final String UNFINISHED = ".partial";

    private final BackupWriter snapshot;
    private final Clock clock;
    private final Path path;
    private final int keep;

    public record Stored(String name, Instant time, Occasion occasion, long bytes) {
        public String size() {
            return bytes < 1 << 20
                    ? (bytes >> 10) + 1 + "\u00a0kB"
                    : Texts.whole(Math.round(bytes / 1048576.0)) + "\u00a0MB";
        }
    }

    BackupFolder(BackupWriter snapshot, Clock clock, BackupConfig config, Installation installation) {
        this.snapshot = snapshot;
        this.clock = clock;
        path = config.dir().orElse(installation.dataFolder().resolve("backups")).toAbsolutePath();
        keep = config.keep();
    }

    public Path path() {
        return path;
    }

    public int keep() {
        return keep;
    }

    static String name(Instant time, Occasion occasion) {
        return "plusminus-" + STAMP.format(time) + "-" + occasion.code() + ".zip";
    }

    /** Older ones of the occasion go only after this one has succeeded. Every failure is an IOException. */
    synchronized Path make(Occasion occasion) throws IOException {
        if (Files.isRegularFile(path)) {
            throw new IOException("it is a file, not a folder");
        }
        Files.createDirectories(path);
        discardUnfinished();
        Path file = path.resolve(name(clock.instant(), occasion));
        // Only its owner can read a temporary file.
        Path partial = Files.createTempFile(path, "plusminus-", UNFINISHED);
        try {
            snapshot.writeTo(partial);
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IllegalStateException e) {
            throw new IOException(e);
        } finally {
            Files.deleteIfExists(partial);
        }
        // Never the new one, even where a clock that was wrong has dated others later.
        for (Stored old : list().stream()
                .filter(one -> one.occasion == occasion && !file.endsWith(one.name))
                .skip(keep - 1L)
                .toList()) {
            Files.deleteIfExists(path.resolve(old.name));
        }
        return file;
    }

    /** What a killed server left. A recent one may be that of another node with the same folder. */
    private void discardUnfinished() throws IOException {
        Instant old = clock.instant().minus(Duration.ofHours(6));
        try (DirectoryStream<Path> files = Files.newDirectoryStream(path, "plusminus-*" + UNFINISHED)) {
            for (Path file : files) {
                if (Files.getLastModifiedTime(file).toInstant().isBefore(old)) {
                    Files.deleteIfExists(file);
                }
            }
        }
    }

    /** The newest first, and none where the folder cannot be read. */
    public List<Stored> list() {
        return Stream.ofNullable(path.toFile().listFiles())
                .flatMap(Stream::of)
                .flatMap(file -> read(file).stream())
                .sorted(Comparator.comparing(Stored::time).reversed())
                .toList();
    }

    /** For /q/metrics. */
    @Override
    public void bindTo(MeterRegistry registry) {
        Gauge.builder("plusminus.last.backup", this::newestSecond)
                .description("When the newest backup in this node's folder was made, since 1970; 0 without one")
                .baseUnit("seconds")
                .register(registry);
    }

    private long newestSecond() {
        return list().stream().mapToLong(one -> one.time.getEpochSecond()).max().orElse(0);
    }

    private static Optional<Stored> read(File file) {
        Matcher name = NAME.matcher(file.getName());
        try {
            return Stream.of(Occasion.values())
                    .filter(occasion -> name.matches() && occasion.code().equals(name.group(2)))
                    .findFirst()
                    .map(occasion -> new Stored(
                            file.getName(), STAMP.parse(name.group(1), Instant::from), occasion, file.length()));
        } catch (DateTimeParseException renamed) {
            return Optional.empty();
        }
    }

    /** Why no file can be made in it, or in the folder in which it would be created; "" if one can. */
    public String whyUnwritable() {
        try {
            if (!Files.isDirectory(existing())) {
                return existing() + " is no folder";
            }
            Files.delete(Files.createTempFile(existing(), "plusminus-", UNFINISHED));
            return "";
        } catch (IOException e) {
            return Failures.reason(e);
        }
    }

    /** It, or the nearest folder above it that exists. */
    public Path existing() {
        return Stream.iterate(path, Objects::nonNull, Path::getParent)
                .filter(Files::exists)
                .findFirst()
                .orElse(path);
    }
}

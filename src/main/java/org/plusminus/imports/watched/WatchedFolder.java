package org.plusminus.imports.watched;

import io.quarkus.runtime.StartupEvent;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Named;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Clock;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;
import org.plusminus.imports.ImportRequest;
import org.plusminus.imports.Imports;
import org.plusminus.imports.RememberedMappings;
import org.plusminus.imports.files.Sheet;
import org.plusminus.imports.files.SourceFile;
import org.plusminus.imports.layouts.Layouts;
import org.plusminus.imports.options.ImportKind;
import org.plusminus.platform.input.Form;
import org.plusminus.platform.input.InputRefusedException;
import org.plusminus.platform.runtime.Failures;

/**
 * Imports what a LIS drops into a folder, and moves each file on to "imported" or, with the reason, to "refused". A
 * file is moved only after its import, so a crash in between costs nothing: its rows are duplicates the next time.
 */
@ApplicationScoped
@Named("watchedFolder")
public class WatchedFolder {
    private static final Logger LOG = Logger.getLogger(WatchedFolder.class);
    private static final int LONGEST_NAME = 220;
    private static final String USER = "watched folder";
    private static final Pattern UNFINISHED =
            Pattern.compile("(?i)[.~].*|.*\\.(tmp|part|partial|filepart|crdownload|lock)");

    private final Optional<Path> folder;
    private final Imports imports;
    private final RememberedMappings remembered;
    private final RefusedFiles refused;
    private final Clock clock;
    private Set<State> seen = Set.of();

    /** The files that have been read and are still there. Each look tries to move them, and none reads them again. */
    private final Map<State, Outcome> unmoved = new HashMap<>();

    /** Those whose trouble is on the Overview. */
    private final Set<State> reported = new HashSet<>();

    private final AtomicBoolean lost = new AtomicBoolean();

    /** @param reasons none for a file that was imported */
    private record Outcome(String prefix, List<String> reasons) {}

    private record State(Path file, long size, long modified) {}

    WatchedFolder(
            @ConfigProperty(name = "plusminus.watch-dir") Optional<Path> folder,
            Imports imports,
            RememberedMappings remembered,
            RefusedFiles refused,
            Clock clock) {
        this.folder = folder;
        this.imports = imports;
        this.remembered = remembered;
        this.refused = refused;
        this.clock = clock;
    }

    /** A share that is down at the start must not keep everything else down. */
    void check(@Observes StartupEvent start) {
        folder.ifPresent(path -> note(path, troubleWith(path)));
    }

    /** @param trouble "" where there is none */
    private void note(Path watched, String trouble) {
        if (!lost.getAndSet(!trouble.isEmpty()) && !trouble.isEmpty()) {
            LOG.warnf("Nothing is imported from the watched folder %s: %s", watched, trouble);
        }
    }

    private static String troubleWith(Path watched) {
        return !Files.isDirectory(watched)
                ? "no such folder can be reached"
                : Files.isWritable(watched) ? "" : "it cannot be written to";
    }

    /** Whether the last look could not use the folder. A page must not wait for a share that does not answer. */
    public boolean isLost() {
        return lost.get();
    }

    @Scheduled(every = "${plusminus.watch-seconds:30}s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void onSchedule() {
        folder.ifPresent(this::look);
    }

    /** Takes the files that have not changed since the last look, since others may still be being written. */
    public synchronized void look(Path watched) {
        List<State> now;
        try (Stream<Path> files = Files.list(watched)) {
            now = files.filter(Files::isRegularFile)
                    .filter(one ->
                            !UNFINISHED.matcher(one.getFileName().toString()).matches())
                    .map(file -> new State(
                            file, file.toFile().length(), file.toFile().lastModified()))
                    .sorted(Comparator.comparingLong(State::modified))
                    .toList();
            note(watched, troubleWith(watched));
        } catch (IOException | UncheckedIOException e) {
            note(watched, Failures.reason(e));
            return;
        }
        Set<State> before = seen;
        seen = Set.copyOf(now);
        unmoved.keySet().retainAll(seen);
        reported.retainAll(seen);
        for (State state : now) {
            if (before.contains(state)) {
                take(state);
            }
        }
    }

    private void take(State state) {
        String name = state.file.getFileName().toString();
        try {
            Outcome outcome = unmoved.containsKey(state) ? unmoved.get(state) : outcome(state.file, name);
            boolean first = unmoved.put(state, outcome) == null;
            if (first && !outcome.reasons.isEmpty()) {
                refused.add(
                        name,
                        outcome.reasons.get(0)
                                + (outcome.reasons.size() > 1
                                        ? " There are more reasons in the text file beside it."
                                        : ""));
            }
            putAway(state.file, outcome);
        } catch (IOException | UncheckedIOException e) {
            if (reported.add(state)) {
                refused.add(
                        name,
                        (unmoved.containsKey(state)
                                        ? "It has been read, but cannot be moved on"
                                        : "It cannot be opened")
                                + " (" + Failures.reason(e)
                                + "), so it is still in the watched folder. Check the permissions there, and that no program holds it open.");
            }
        } catch (RuntimeException e) {
            // Not the file's fault, as when the database is away: it stays for the next look, and the others go on.
            LOG.errorf(e, "The watched folder could not import %s", name);
        }
    }

    private Outcome outcome(Path file, String name) {
        try {
            return new Outcome(
                    String.valueOf(imports.importOrRefuse(request(file, name)).id()), List.of());
        } catch (InputRefusedException refusal) {
            return new Outcome(
                    DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss").format(LocalDateTime.now(clock)),
                    refusal.errors().stream()
                            .map(error -> (error.line() == null ? "" : "Line " + error.line() + ": ") + error.onPage())
                            .toList());
        }
    }

    /** Nobody is there to check a guess, so only a remembered mapping or a recognised layout will do. */
    private ImportRequest request(Path file, String name) {
        List<Sheet> sheets = SourceFile.open(file, null);
        RememberedMappings.Remembered earlier =
                remembered.find(sheets, name, null).orElse(null);
        if (earlier == null) {
            ImportKind kind = Layouts.kindOf(sheets.get(0))
                    .orElseThrow(() -> new InputRefusedException(
                            null,
                            "No file with these columns has been imported before."
                                    + " Import one on the Import page, and your choice of columns is remembered."));
            return ImportRequest.of(USER, name, file, kind, Form.empty());
        }
        ImportRequest request = ImportRequest.of(USER, name, file, earlier.kind(), earlier.parameters());
        if (!earlier.whole()
                || (!earlier.sameName()
                        && !imports.read(request).mapping().table().headed())) {
            throw new InputRefusedException(
                    null,
                    "The file is like that of import " + earlier.importId()
                            + ", whose fixed values or column numbers hold only for files of the same name, dates aside. Import it on the Import page.");
        }
        // Another system may use the same columns and write its dates the other way round.
        return earlier.sameName()
                ? request
                : ImportRequest.of(
                        USER,
                        name,
                        file,
                        earlier.kind(),
                        earlier.parameters().only(key -> !key.matches("dateOrder|decimal")));
    }

    private static void putAway(Path file, Outcome outcome) throws IOException {
        String name = file.getFileName().toString();
        // File systems take 255 bytes, of which the prefix and ".reason.txt" need some.
        while (name.getBytes(StandardCharsets.UTF_8).length > LONGEST_NAME) {
            name = name.substring(name.offsetByCodePoints(0, 1));
        }
        Path aside = Files.createDirectories(file.resolveSibling(outcome.reasons.isEmpty() ? "imported" : "refused"))
                .resolve(outcome.prefix + " " + name);
        Files.move(file, aside, StandardCopyOption.REPLACE_EXISTING);
        if (!outcome.reasons.isEmpty()) {
            Files.write(aside.resolveSibling(aside.getFileName() + ".reason.txt"), outcome.reasons);
        }
    }

    public Optional<Path> path() {
        return folder;
    }
}

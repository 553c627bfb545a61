package org.plusminus.imports.storing;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plusminus.imports.options.ImportOptions;
import org.plusminus.imports.options.OnConflict;
import org.plusminus.platform.input.InputError;
import org.plusminus.platform.input.Texts;
import org.plusminus.records.Matchable;

/** What an import has done with its rows so far. */
public final class ImportCounts {
    public static final int LISTED = 1000;
    private static final int WARNINGS = 20;
    private static final int NAMED = 8;

    private final List<InputError> errors = new ArrayList<>();
    private final List<Conflict> conflicts = new ArrayList<>();
    private final Map<String, Omission> omissions = new LinkedHashMap<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private final List<String> warnings = new ArrayList<>();
    private final List<LevelFigures> levels = new ArrayList<>();
    private int imported;
    private int duplicates;
    private int invalid;
    private int excluded;
    private int conflictCount;
    private @Nullable LocalDate firstDay;
    private @Nullable LocalDate lastDay;

    /** @param storedId what {@code replace} takes */
    public record Conflict(int line, String storedId, String subject, String stored, String arriving) {}

    /** @param counted whether they are rows of data, and so count as skipped */
    public record Omission(String reason, int count, int firstLine, boolean counted, Set<String> names) {
        public String sentence() {
            String where = (names.isEmpty() ? "" : Texts.some(List.copyOf(names), NAMED) + "; ")
                    + (count == 1 ? "line " : "first on line ")
                    + firstLine;
            return counted
                    ? "Skipped " + Texts.count(count, "row") + " " + reason + " (" + where + ")."
                    : "Left out " + Texts.count(count, "line") + ": " + reason + " (" + where + ").";
        }
    }

    public record Totals(int imported, int duplicates, int skipped, int invalid, int excluded, int conflicts) {
        public int rows() {
            return imported + duplicates + skipped + invalid;
        }
    }

    void stored(boolean asExcluded) {
        imported++;
        excluded += asExcluded ? 1 : 0;
    }

    void duplicate() {
        duplicates++;
    }

    void duplicateOf(Matchable twin) {
        duplicate();
        if (twin.overruled()) {
            note("Some duplicates repeat records that were corrected or withdrawn by hand or by the analyser."
                    + " This import does not undo those changes.");
        }
    }

    public void omit(int line, String reason, boolean counted) {
        omit(line, reason, counted, "");
    }

    /** @param name of the test or the segment, or "" */
    public void omit(int line, String reason, boolean counted, String name) {
        Omission old =
                omissions.computeIfAbsent(reason, key -> new Omission(reason, 0, line, counted, new LinkedHashSet<>()));
        if (!name.isEmpty() && old.names.size() < LISTED) {
            old.names.add(Texts.quoted(name));
        }
        omissions.put(reason, new Omission(reason, old.count + 1, old.firstLine, counted, old.names));
    }

    public List<LevelFigures> levels() {
        return levels;
    }

    public void invalid(List<InputError> ofOneRow) {
        invalid++;
        if (errors.size() < LISTED) {
            errors.addAll(ofOneRow);
        }
    }

    /** Settles a conflict as the options say. Returns whether the file's row takes the stored one's place. */
    boolean settle(Conflict conflict, String field, ImportOptions options) {
        conflictCount++;
        if (conflicts.size() < LISTED) {
            conflicts.add(conflict);
        }
        if (options.onConflict() == OnConflict.REPLACE || options.replace().contains(conflict.storedId)) {
            note("Where the file contradicts a stored record and you chose the file's, the stored one is withdrawn.");
            return true;
        }
        if (options.onConflict() == OnConflict.KEEP) {
            omit(conflict.line, "that contradict a stored record, which is kept", true);
        } else {
            invalid(List.of(InputError.of(
                            conflict.line,
                            field,
                            forApi -> "Conflict: " + conflict.subject + " is stored as " + conflict.stored
                                    + ", and the file has " + conflict.arriving + ". Choose one"
                                    + forApi.apply(", with onConflict=keep or onConflict=replace") + ".")
                    .as(InputError.Code.CONTRADICTS_A_RECORD)));
        }
        return false;
    }

    /** For what can be stored and looks wrong. */
    public void warn(String sentence) {
        if (warnings.contains(sentence)) {
            return;
        }
        if (warnings.size() < WARNINGS) {
            warnings.add(sentence);
        } else if (warnings.size() == WARNINGS) {
            warnings.add("There are more such warnings.");
        }
    }

    public List<String> warnings() {
        return warnings;
    }

    public void note(String sentence) {
        notes.add(sentence);
    }

    void saw(LocalDate day) {
        firstDay = firstDay == null || day.isBefore(firstDay) ? day : firstDay;
        lastDay = lastDay == null || day.isAfter(lastDay) ? day : lastDay;
    }

    public Totals counts() {
        int skipped = omissions.values().stream()
                .filter(Omission::counted)
                .mapToInt(Omission::count)
                .sum();
        return new Totals(imported, duplicates, skipped, invalid, excluded, conflictCount);
    }

    public List<InputError> errors() {
        return errors.stream()
                .sorted(Comparator.comparing(error -> Objects.requireNonNullElse(error.line(), 0)))
                .toList();
    }

    public List<Conflict> conflicts() {
        return conflicts.stream()
                .sorted(Comparator.comparingInt(Conflict::line))
                .toList();
    }

    public List<String> notes() {
        return Stream.concat(notes.stream(), omissions.values().stream().map(Omission::sentence))
                .toList();
    }

    public @Nullable LocalDate firstDay() {
        return firstDay;
    }

    public @Nullable LocalDate lastDay() {
        return lastDay;
    }
}

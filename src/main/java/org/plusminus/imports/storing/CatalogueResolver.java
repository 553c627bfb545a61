package org.plusminus.imports.storing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plusminus.imports.files.FileLimits;
import org.plusminus.imports.options.ImportKind;
import org.plusminus.imports.rows.ImportRow;
import org.plusminus.platform.input.InputRefusedException;
import org.plusminus.platform.input.Texts;
import org.plusminus.records.catalogue.Aliases;
import org.plusminus.records.catalogue.Analyser;
import org.plusminus.records.catalogue.Analytes;
import org.plusminus.records.catalogue.Catalogue;
import org.plusminus.records.catalogue.CatalogueEntry;
import org.plusminus.records.catalogue.ControlLevel;
import org.plusminus.records.catalogue.ControlLot;
import org.plusminus.records.catalogue.Definition;
import org.plusminus.records.catalogue.Examination;
import org.plusminus.records.catalogue.Measurand;
import org.plusminus.records.catalogue.Measurands;
import org.plusminus.records.laboratory.SettingChoices;

/** Gives a file's names their place in the catalogue. Nothing is created for a row until it has proved valid. */
public final class CatalogueResolver {

    private final Catalogue catalogue;
    private final Aliases aliases;
    private final Measurands measurands;
    private final Batch batch;
    private final FormerNames former;
    private final UnitCheck units;
    private final Map<String, FileMeasurand> bySpelling = new HashMap<>();
    private final Map<String, FileMeasurand> subjects = new LinkedHashMap<>();
    private final Map<String, Analyser> analysers = new HashMap<>();
    private final Map<String, FileNames.Unknown> unknownLevels = new LinkedHashMap<>();
    private final List<FileNames.Unknown> unknownAnalysers = new ArrayList<>();
    private final Map<ControlLevel, Map<String, Integer>> lots = new HashMap<>();
    private int names;

    CatalogueResolver(Catalogue catalogue, Aliases aliases, Measurands measurands, Batch batch, FormerNames former) {
        this.catalogue = catalogue;
        this.former = former;
        this.aliases = aliases;
        this.measurands = measurands;
        this.batch = batch;
        units = new UnitCheck(catalogue, aliases, batch);
    }

    /** The row's measurand, to whose unit the row is set to convert. */
    public FileMeasurand subjectOf(ImportRow row) {
        String name = row.requiredText("measurand");
        FileMeasurand subject = bySpelling.computeIfAbsent(
                name, spelling -> subjects.computeIfAbsent(Texts.key(name), key -> meet(name, row)));
        subject.rows++;
        if (!subject.readable) {
            row.reject(
                    "measurand",
                    Texts.quoted(name) + " cannot be a measurand's name: it has neither a letter nor a digit.");
        }
        String unit = row.text("unit");
        subject.unit = subject.unit.isEmpty() ? unit : subject.unit;
        if (subject.measurand == null) {
            subject.measurand = catalogue.findMeasurand(subject.meant).orElse(null);
        }
        if (subject.taken) {
            units.check(row, subject, unit.isEmpty() ? subject.impliedUnit : unit);
        }
        return subject;
    }

    private FileMeasurand meet(String name, ImportRow row) {
        countName();
        Optional<Measurand> known = catalogue.findMeasurand(name).filter(found -> !catalogue.isNew(found));
        String formerName = FormerNames.ofMeasurand(row);
        boolean taken = Stream.of(name, formerName)
                .map(Texts::key)
                .noneMatch(batch.options().leaveOut()::contains);
        Optional<String> earlier = known.isEmpty() && taken ? former.measurand(row, name) : Optional.empty();
        String meant =
                batch.options().alias("measurand", name).or(() -> earlier).orElse(name);
        if (known.isPresent() && !known.equals(catalogue.findMeasurand(meant))) {
            throw new InputRefusedException(
                    "alias.measurand." + name,
                    Texts.quoted(name) + " already means the measurand " + known.get().name + ". To make it one with "
                            + meant + ", merge the two on its settings page.");
        }
        if (known.isEmpty() && taken && Analytes.differ(name, meant)) {
            batch.tally()
                    .warn(Texts.quoted(name) + " is stored as " + meant
                            + ", which the catalogue knows as something else. Their results would be pooled."
                            + " If they are different measurands, clear its box under “Store it as”.");
        }
        FileMeasurand subject = new FileMeasurand(name, meant, formerName, known.isPresent(), taken);
        subject.impliedUnit = catalogue.impliedUnit(name);
        return subject;
    }

    FormerNames former() {
        return former;
    }

    /** For a valid row. A measurand without a unit takes the row's. */
    Measurand measurand(FileMeasurand subject, ImportRow row) {
        Measurand measurand = subject.measurand == null ? catalogue.measurand(subject.meant) : subject.measurand;
        subject.measurand = measurand;
        if (!subject.used) {
            subject.used = true;
            measurand.importId = catalogue.isNew(measurand) ? Integer.valueOf(batch.id()) : measurand.importId;
            if (!subject.known && !Texts.key(subject.name).equals(measurand.nameKey)) {
                aliases.add(
                        new Aliases.Alias(0, Aliases.Kind.MEASURAND, subject.name, measurand.id, measurand.id, 1),
                        batch.id());
            }
        }
        if (measurand.unit == null && !row.text("unit").isEmpty() && batch.kind() != ImportKind.MEASURANDS) {
            Definition unit = new Definition(
                    measurand.name,
                    row.text("unit"),
                    null,
                    null,
                    null,
                    null,
                    null,
                    Examination.NONE,
                    SettingChoices.NONE);
            if (!catalogue.isNew(measurand)) {
                batch.tally().note(measurand.name + " had no unit, and takes " + unit.unit() + " from this file.");
            }
            define(measurand, unit);
        }
        row.show("measurand", measurand.name);
        row.show("unit", Objects.toString(measurand.unit, ""));
        return measurand;
    }

    /** Adds what the file states to a measurand. Returns whether that is news. */
    boolean define(Measurand measurand, Definition stated) {
        Definition updated = measurand.definition().updatedBy(stated);
        if (catalogue.isNew(measurand)) {
            boolean changed = !updated.equals(measurand.definition());
            measurand.define(updated);
            return changed;
        }
        return measurands.redefine(measurand, updated, batch.user(), "Import " + batch.id());
    }

    boolean isNew(CatalogueEntry entry) {
        return catalogue.isNew(entry);
    }

    ControlLevel level(FileMeasurand subject, Measurand measurand, String name, ImportRow row) {
        if (name.isEmpty() && !subject.levels.containsKey(name)) {
            batch.tally()
                    .note("Rows without a level are stored as one level, “" + ControlLevel.UNSPECIFIED
                            + "”. If they are of several levels, choose the column that holds the level.");
        }
        return subject.levels.computeIfAbsent(name, key -> {
            String given = name.isEmpty() ? ControlLevel.UNSPECIFIED : name;
            return catalogue.findLevel(measurand, given).orElseGet(() -> newLevel(measurand, given, row));
        });
    }

    private ControlLevel newLevel(Measurand measurand, String name, ImportRow row) {
        countName();
        Optional<String> earlier = former.level(row, measurand, name);
        ControlLevel level = catalogue.level(
                measurand,
                batch.options().alias("level", name).or(() -> earlier).orElse(name));
        if (!level.nameKey.equals(Texts.key(name))) {
            aliases.add(new Aliases.Alias(0, Aliases.Kind.LEVEL, name, measurand.id, level.id, 1), batch.id());
        }
        String suggestion = catalogue.isNew(measurand)
                ? null
                : NameSuggestions.level(name, catalogue.earlierLevels(measurand))
                        .orElse(null);
        unknownLevels.merge(
                Texts.key(name),
                new FileNames.Unknown(name, level.name, suggestion),
                (first, later) -> first.suggestion() == null ? later : first);
        return level;
    }

    @Nullable
    Integer controlLot(ControlLevel level, String name) {
        return name.isEmpty()
                ? null
                : lots.computeIfAbsent(level, key -> new HashMap<>()).computeIfAbsent(name, key -> {
                    countName();
                    ControlLot lot = catalogue.controlLotHoweverSpelled(level, name);
                    if (catalogue.findControlLot(level, name).isEmpty()) {
                        batch.tally()
                                .note("The control lot " + Texts.quoted(name) + " is taken for "
                                        + Texts.quoted(lot.name) + ", spelled otherwise.");
                    }
                    return lot.id;
                });
    }

    @Nullable
    Integer analyser(String name, ImportRow row) {
        return name.isEmpty()
                ? null
                : analysers.computeIfAbsent(
                                name, key -> catalogue.findAnalyser(name).orElseGet(() -> newAnalyser(name, row)))
                        .id;
    }

    private Analyser newAnalyser(String name, ImportRow row) {
        countName();
        Optional<String> earlier = former.analyser(row, name);
        Analyser analyser = catalogue.analyser(
                batch.options().alias("analyser", name).or(() -> earlier).orElse(name));
        if (!analyser.nameKey.equals(Texts.key(name))) {
            aliases.add(new Aliases.Alias(0, Aliases.Kind.ANALYSER, name, null, analyser.id, 1), batch.id());
        }
        unknownAnalysers.add(new FileNames.Unknown(
                name,
                analyser.name,
                NameSuggestions.analyser(name, catalogue.earlierAnalysers()).orElse(null)));
        return analyser;
    }

    /** Stops a mapping that takes a column of serial numbers for names before it fills the catalogue. */
    void countName() {
        names++;
        if (names > FileLimits.NEW_NAMES) {
            throw new InputRefusedException(
                    null,
                    "The file has more than " + Texts.count(FileLimits.NEW_NAMES, "different name")
                            + " of measurands, levels, lots and analysers. Check under “How the file is read” that each is taken from the right column.");
        }
    }

    /** Those that the file has a valid row of. */
    public List<Measurand> used() {
        return subjects.values().stream()
                .filter(subject -> subject.used)
                .map(subject -> Objects.requireNonNull(subject.measurand))
                .distinct()
                .toList();
    }

    public FileNames names() {
        List<String> known = catalogue.earlierMeasurands();
        // A measurand that the file names in its own right is not what another of its names means.
        Set<String> taken = subjects.values().stream()
                .filter(subject -> subject.known)
                .map(subject -> Objects.requireNonNull(subject.measurand).name)
                .collect(Collectors.toSet());
        List<NameSuggestions.Known> open = known.stream()
                .filter(name -> !taken.contains(name))
                .map(name -> NameSuggestions.Known.of(
                        name, catalogue.findMeasurand(name).map(one -> one.unit).orElse("")))
                .toList();
        List<FileNames.OfMeasurand> lines = subjects.values().stream()
                .filter(subject -> !subject.name.isEmpty())
                .map(subject -> {
                    Measurand measurand = subject.measurand;
                    return new FileNames.OfMeasurand(
                            subject.name,
                            subject.unit,
                            subject.rows,
                            subject.taken,
                            measurand == null ? null : measurand.name,
                            subject.known,
                            measurand != null && catalogue.isNew(measurand),
                            subject.known
                                    ? null
                                    : NameSuggestions.measurand(
                                                    NameSuggestions.Known.of(subject.name, subject.unit), open)
                                            .orElse(null),
                            subject.otherUnit,
                            measurand == null ? "" : Objects.toString(measurand.unit, ""));
                })
                .toList();
        return new FileNames(lines, List.copyOf(unknownLevels.values()), unknownAnalysers, known);
    }
}

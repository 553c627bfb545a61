package org.plusminus.imports.storing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.plusminus.catalogue.Measurand;
import org.plusminus.imports.files.Limits;
import org.plusminus.imports.rows.ImportRow;
import org.plusminus.input.InputError;
import org.plusminus.input.InputRefusedException;
import org.plusminus.input.Texts;
import org.plusminus.metrology.statistics.Groups;
import org.plusminus.records.LaboratoryRecord;
import org.plusminus.records.Match;
import org.plusminus.records.Records;

/** Any kind of record that is an entity. */
final class RecordIntake<T extends LaboratoryRecord> implements Intake {
    private final Batch batch;
    private final Naming naming;
    private final Records records;
    private final Class<T> type;
    private final Reader<T> reader;
    private final List<Arrival<T>> arrivals = new ArrayList<>();

    /** Reads a row in two steps, so that an invalid row creates no level, lot or analyser. */
    @FunctionalInterface
    interface Reader<T> {
        Draft<T> read(ImportRow row, Subject subject);
    }

    /**
     * @param title what the record is of, beside its measurand
     * @param link puts the record's names into the catalogue and their ids into the record
     */
    record Draft<T>(T record, String title, Consumer<Measurand> link) {}

    private record Arrival<T>(T record, int line, String title) {}

    private record Key(int measurandId, Record identity) {
        static Key of(LaboratoryRecord record) {
            return new Key(record.measurandId, record.identity());
        }
    }

    RecordIntake(Batch batch, Naming naming, Records records, Class<T> type, Reader<T> reader) {
        this.batch = batch;
        this.naming = naming;
        this.records = records;
        this.type = type;
        this.reader = reader;
    }

    @Override
    public void accept(ImportRow row, Subject subject) {
        Draft<T> draft = reader.read(row, subject);
        if (!row.valid()) {
            return;
        }
        if (arrivals.size() == Limits.OTHER_RECORDS) {
            throw InputRefusedException.tooLarge(
                    "The file has more than " + Texts.count(Limits.OTHER_RECORDS, "record") + ". Export it in parts.");
        }
        Measurand measurand = naming.measurand(subject, row);
        draft.link.accept(measurand);
        draft.record.measurandId = measurand.id;
        draft.record.importId = batch.id();
        draft.record.sourceLine = row.line();
        arrivals.add(new Arrival<>(draft.record, row.line(), measurand.name + ", " + draft.title + ","));
    }

    @Override
    public void finish(BooleanSupplier willBeKept) {
        Map<Key, List<T>> stored = Groups.by(
                records.of(
                        type,
                        naming.used().stream().map(measurand -> measurand.id).toList()),
                Key::of);
        List<T> fresh = new ArrayList<>();
        Groups.by(arrivals, arrival -> Key.of(arrival.record))
                .forEach((key, group) -> settle(group, stored.getOrDefault(key, List.of()), fresh));
        if (willBeKept.getAsBoolean()) {
            // In the file's order, which decides between specifications of one date.
            fresh.sort(Comparator.comparing(record -> Objects.requireNonNull(record.sourceLine)));
            fresh.forEach(record -> record.persist());
        }
    }

    private void settle(List<Arrival<T>> group, List<T> stored, List<T> fresh) {
        List<Match> matches = Match.all(
                group.stream().map(arrival -> arrival.record.figures()).toList(),
                stored.stream().map(LaboratoryRecord::figures).toList(),
                group.get(0).record.repetition());
        for (int i = 0; i < matches.size(); i++) {
            Arrival<T> arrival = group.get(i);
            Match match = matches.get(i);
            if (match.outcome() == Match.Outcome.CONTRADICTED_IN_FILE) {
                Arrival<T> earlier = group.get(match.other());
                batch.tally()
                        .invalid(List.of(new InputError(
                                arrival.line,
                                null,
                                arrival.title + " has " + arrival.record.figures() + " here, and "
                                        + earlier.record.figures() + " on line " + earlier.line
                                        + ". There can be only one.")));
            } else if (match.outcome() != Match.Outcome.NEW && match.outcome() != Match.Outcome.CONFLICT) {
                batch.tally().duplicate();
            } else if (match.outcome() == Match.Outcome.NEW || replaces(arrival, stored.get(match.other()))) {
                batch.tally().stored(false);
                fresh.add(arrival.record);
            }
        }
    }

    private boolean replaces(Arrival<T> arrival, T stored) {
        Tally.Conflict conflict = new Tally.Conflict(
                arrival.line, stored.id.toString(), arrival.title, stored.figures(), arrival.record.figures());
        if (!batch.tally()
                .settle(conflict, batch.kind().field("value").isPresent() ? "value" : "measurand", batch.options())) {
            return false;
        }
        stored.withdraw(batch.time(), batch.replacement());
        stored.replacedBy = batch.id();
        return true;
    }
}

package org.plusminus.imports;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.transaction.Transactional;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Clock;
import java.time.YearMonth;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plusminus.imports.files.CodePages;
import org.plusminus.imports.files.Row;
import org.plusminus.imports.files.Sheet;
import org.plusminus.imports.files.SourceFile;
import org.plusminus.imports.layouts.Table;
import org.plusminus.imports.options.ImportKind;
import org.plusminus.imports.options.ImportOptions;
import org.plusminus.imports.rows.DateConvention;
import org.plusminus.imports.rows.Mapping;
import org.plusminus.imports.rows.Reading;
import org.plusminus.imports.rows.UnreadColumns;
import org.plusminus.imports.storing.Batch;
import org.plusminus.imports.storing.CatalogueResolver;
import org.plusminus.imports.storing.FileNames;
import org.plusminus.imports.storing.ImportCounts;
import org.plusminus.imports.storing.Intake;
import org.plusminus.imports.storing.Intakes;
import org.plusminus.platform.audit.AuditTrail;
import org.plusminus.platform.audit.Change;
import org.plusminus.platform.database.Sql;
import org.plusminus.platform.input.InputError;
import org.plusminus.platform.input.InputRefusedException;
import org.plusminus.platform.input.Texts;
import org.plusminus.platform.progress.Progress;
import org.plusminus.platform.runtime.Secrets;
import org.plusminus.records.catalogue.Measurand;
import org.plusminus.records.laboratory.Laboratory;

/** Imports a file: all of its rows, or none. Pages, the API, the watched folder and the demonstration all come here. */
@ApplicationScoped
public class Imports {
    private static final int ROWS_BETWEEN_REPORTS = 50_000;

    private final Sql sql;
    private final Clock clock;
    private final Intakes intakes;
    private final KeptCopy copies;
    private final RememberedMappings mappings;
    private final Progress progress;
    private final AuditTrail audit;
    private final Event<Stored> stored;

    /** Fired within the transaction of an import that is kept. */
    public record Stored(int id, ImportKind kind, String user) {}

    Imports(
            Sql sql,
            Clock clock,
            Intakes intakes,
            KeptCopy copies,
            RememberedMappings mappings,
            Progress progress,
            AuditTrail audit,
            Event<Stored> stored) {
        this.stored = stored;
        this.sql = sql;
        this.clock = clock;
        this.intakes = intakes;
        this.copies = copies;
        this.mappings = mappings;
        this.progress = progress;
        this.audit = audit;
    }

    /** Refuses a file that cannot be opened as a table. */
    public Reading read(ImportRequest request) {
        ImportOptions options = request.options();
        return Reading.of(SourceFile.open(request.file(), options.encoding()), request.kind(), options);
    }

    /** Stores the file, or refuses it with every reason. A dry run is refused alike, and stores nothing. */
    @Transactional
    public ImportReport importOrRefuse(ImportRequest request) {
        ImportReport report = run(request, read(request));
        List<InputError> obstacles = report.obstacles(request.options().skipInvalid());
        if (!obstacles.isEmpty()) {
            throw new InputRefusedException(obstacles);
        }
        return report;
    }

    /** A dry run is the same work, rolled back, so that a preview cannot differ from what follows it. */
    @Transactional
    public ImportReport run(ImportRequest request, Reading reading) {
        return run(request, reading, null);
    }

    /** @param look what a dry run does while the file's records are in place, before they are rolled back */
    @Transactional
    public ImportReport run(ImportRequest request, Reading reading, @Nullable Runnable look) {
        ImportReport report;
        try {
            report = reading.problems().isEmpty()
                    ? attempt(request, reading, look)
                    : ImportReport.stopped(reading, reading.problems());
        } catch (InputRefusedException refusal) {
            if (refusal.isTooLarge()) {
                throw refusal;
            }
            report = ImportReport.stopped(reading, refusal.errors());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            progress.clear(request.user());
        }
        if (report.id() == null) {
            QuarkusTransaction.setRollbackOnly();
        }
        return report;
    }

    private ImportReport attempt(ImportRequest request, Reading reading, @Nullable Runnable look) throws IOException {
        ImportOptions options = request.options();
        Mapping mapping = reading.mapping();
        sql.lockRecords();
        if (!options.dryRun()
                && !request.simulated()
                && sql.number("select count(*) from laboratory where demonstration") > 0) {
            throw new InputRefusedException(
                    null,
                    "This database holds the simulated demonstration laboratory, which real records are never mixed with."
                            + " An administrator removes it under Administration.");
        }
        ImportRecord record = begin(request, mapping);
        ImportCounts tally = new ImportCounts();
        reading.notes().forEach(tally::note);
        Batch batch = new Batch(
                record.id,
                request.kind(),
                request.user(),
                record.importedAt,
                options,
                tally,
                new UnreadColumns(mapping, options));
        CatalogueResolver resolver = intakes.resolver(batch, mapping);
        Intake intake = intakes.of(batch, resolver);
        DateConvention dates = new DateConvention(
                mapping, options.dateOrder(), Laboratory.get().zone());
        BooleanSupplier keep = () ->
                !options.dryRun() && (options.skipInvalid() || tally.counts().invalid() == 0);
        try (KeptCopy.Writer copy = new KeptCopy.Writer(mapping, !options.dryRun())) {
            RowPass pass = new RowPass(mapping, batch, resolver, intake, dates, copy);
            readRows(mapping.table(), pass, request.user());
            copy.startPacking();
            FileRemarks remarks = new FileRemarks(tally);
            remarks.hiddenRows(pass.hiddenRows());
            FileNames names = resolver.names();
            List<CodePages.Spelling> spellings =
                    CodePages.doubts(mapping.table().sheet(), names.all());
            remarks.spellings(spellings);
            boolean looking = look != null && names.measurands().stream().anyMatch(FileNames.OfMeasurand::created);
            intake.finish(() -> looking || keep.getAsBoolean());
            if (look != null && looking) {
                ImportRecord.flush();
                look.run();
            }
            UnreadColumns.Question question = batch.unread().question().orElse(null);
            remarks.unreadColumn(question);
            remarks.rows(mapping.table(), pass.unmarkedRows());
            remarks.dates(dates.order(), YearMonth.now(clock));
            record.earlierOfSameFile().ifPresent(remarks::repetition);
            if (keep.getAsBoolean()) {
                copies.store(record.id, copy);
                complete(record, request, tally, resolver.used());
                mappings.remember(request, mapping.table(), record.id, dates.order());
            }
            return new ImportReport(
                    keep.getAsBoolean() ? record.id : null,
                    reading,
                    List.of(),
                    tally.counts(),
                    tally.errors(),
                    tally.conflicts(),
                    tally.warnings(),
                    tally.notes(),
                    resolver.used().stream().map(measurand -> measurand.name).toList(),
                    names,
                    pass.firstRows(),
                    tally.levels(),
                    question,
                    spellings);
        }
    }

    private void readRows(Table table, RowPass pass, String user) {
        AtomicInteger count = new AtomicInteger();
        int lines = table.sheet().lineCount();
        try (Stream<Row> rows = table.rows().get()) {
            rows.forEach(row -> {
                pass.accept(row);
                if (count.incrementAndGet() % ROWS_BETWEEN_REPORTS == 0) {
                    Integer percent = lines == 0 ? null : (int) Math.min(100, 100L * row.line() / lines);
                    progress.set(user, new Progress.State("Read " + Texts.count(count.get(), "row"), percent));
                }
            });
        }
        if (count.get() >= ROWS_BETWEEN_REPORTS) {
            progress.set(
                    user,
                    new Progress.State(
                            "Comparing " + Texts.count(count.get(), "row") + " with the stored records, and storing",
                            null));
        }
    }

    private ImportRecord begin(ImportRequest request, Mapping mapping) throws IOException {
        ImportRecord record = new ImportRecord();
        record.id = (int) sql.number("select coalesce(max(id), 0) + 1 from import_record");
        record.kind = request.kind();
        record.fileName = request.fileName();
        record.sha256 = Secrets.hash(request.file());
        Sheet sheet = mapping.table().sheet();
        record.layout = mapping.table().layout() + "; " + sheet.format();
        record.mapping = mapping.described().entrySet().stream()
                .map(field -> field.getKey() + ": " + field.getValue())
                .collect(Collectors.joining("\n"));
        record.notes = "";
        record.measurandIds = new int[0];
        record.userName = request.user();
        record.importedAt = clock.instant();
        record.persistAndFlush();
        return record;
    }

    private void complete(ImportRecord record, ImportRequest request, ImportCounts tally, List<Measurand> measurands) {
        ImportCounts.Totals counts = tally.counts();
        if (counts.invalid() > 0) {
            // Their numbers alone: what an invalid row holds is not known to be free of patients' data.
            tally.note("Skipped " + Texts.count(counts.invalid(), "invalid row") + ", on lines "
                    + tally.errors().stream()
                            .map(error -> String.valueOf(error.line()))
                            .distinct()
                            .limit(50)
                            .collect(Collectors.joining(", "))
                    + (counts.invalid() > 50 ? " and more." : "."));
        }
        record.notes =
                Stream.concat(tally.warnings().stream(), tally.notes().stream()).collect(Collectors.joining("\n"));
        record.measurandIds =
                measurands.stream().mapToInt(measurand -> measurand.id).toArray();
        record.imported = counts.imported();
        record.duplicates = counts.duplicates();
        record.skipped = counts.skipped() + counts.invalid();
        record.firstDay = tally.firstDay();
        record.lastDay = tally.lastDay();
        audit.add(Change.by(
                        request.user(),
                        "import",
                        "Import " + record.id + ": " + request.kind().label() + " from " + Texts.quoted(record.fileName)
                                + ", " + Texts.count(record.imported, "new record"))
                .on("import", record.id));
        ImportRecord.flush();
        stored.fire(new Stored(record.id, record.kind, record.userName));
    }
}

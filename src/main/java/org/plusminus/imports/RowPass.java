package org.plusminus.imports;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plusminus.imports.files.Row;
import org.plusminus.imports.options.ImportKind;
import org.plusminus.imports.rows.DateConvention;
import org.plusminus.imports.rows.ImportRow;
import org.plusminus.imports.rows.Mapping;
import org.plusminus.imports.rows.NumberConvention;
import org.plusminus.imports.rows.UnreadColumns;
import org.plusminus.imports.storing.Batch;
import org.plusminus.imports.storing.CatalogueResolver;
import org.plusminus.imports.storing.FileMeasurand;
import org.plusminus.imports.storing.ImportCounts;
import org.plusminus.imports.storing.Intake;
import org.plusminus.imports.values.TypedUnit;
import org.plusminus.platform.input.InputError;
import org.plusminus.platform.input.NumberText;
import org.plusminus.records.fields.Field;

/** Takes a table's rows to an intake, one by one, and accounts for each. */
final class RowPass {
    private static final int SHOWN = 8;

    private final Mapping mapping;
    private final ImportCounts tally;
    private final CatalogueResolver resolver;
    private final Intake intake;
    private final DateConvention dates;
    private final NumberConvention numbers;
    private final KeptCopy.Writer copy;
    private final List<Field> shown;
    private final @Nullable String valueField;
    private final List<ImportReport.Sample> firstRows = new ArrayList<>();
    private final MixtureGuard guard;
    private final UnreadColumns unread;
    private int unmarkedRows;
    private int hiddenRows;
    private int lastHiddenLine;

    RowPass(
            Mapping mapping,
            Batch batch,
            CatalogueResolver resolver,
            Intake intake,
            DateConvention dates,
            KeptCopy.Writer copy) {
        this.mapping = mapping;
        this.tally = batch.tally();
        this.resolver = resolver;
        this.intake = intake;
        this.dates = dates;
        this.numbers = new NumberConvention(mapping, batch.options().decimal());
        this.copy = copy;
        shown = ImportReport.shownFields(mapping);
        valueField = Stream.of("value", "mean")
                .filter(mapping.sources()::containsKey)
                .findFirst()
                .orElse(null);
        guard = new MixtureGuard(mapping);
        unread = batch.unread();
    }

    void accept(Row row) {
        guard.see(row);
        unmarkedRows += row.standing() == Row.Standing.NO_CONTROL ? 1 : 0;
        switch (row.standing()) {
            case DATA -> read(row);
            case SKIPPED, NO_CONTROL -> tally.omit(row.line(), row.remark(), true, row.text(0));
            case NOTE -> tally.note(row.remark());
            case INVALID -> tally.invalid(List.of(new InputError(row.line(), null, row.located())));
            case FURNITURE, HEADING -> tally.omit(row.line(), row.located(), false, row.text(0));
        }
    }

    private void read(Row row) {
        ImportRow in = new ImportRow(row, mapping, dates, numbers, firstRows.size() < SHOWN);
        if (valueField != null && in.raw(valueField).isEmpty() && !in.withdraws()) {
            tally.omit(row.line(), "with an empty " + valueField, true);
            return;
        }
        if (mapping.kind().listsMeasurands()
                && mapping.sources().values().stream()
                        .allMatch(source -> source.column() >= 0
                                || "kind".equals(source.field().name()))
                && in.isUnfilled()) {
            tally.omit(row.line(), "with nothing but a measurand's name", true);
            return;
        }
        if (valueField != null && row.cell(mapping.column(valueField)).merged()) {
            tally.omit(row.line(), "that share their " + valueField + " with the row above, in a merged cell", true);
            return;
        }
        if (mapping.kind() == ImportKind.EQA && isQualitative(in)) {
            tally.omit(row.line(), "with a qualitative result", true, in.raw("measurand"));
            return;
        }
        FileMeasurand subject = resolver.subjectOf(in);
        if (!subject.taken()) {
            tally.omit(row.line(), "of measurands that you left out", true);
            return;
        }
        if (guard.lostItsLevel(row, in)) {
            tally.warn(
                    "From line " + row.line()
                            + " on, some rows have no level though rows above them do. If the level is written once for a block, fill it in on every row.");
        }
        in.lookAt(unread);
        intake.accept(in, subject);
        if (in.valid()) {
            copy.write(in);
            if (row.hidden() && row.line() != lastHiddenLine) {
                hiddenRows++;
                lastHiddenLine = row.line();
            }
        } else {
            // What else is wrong with a qualitative result is beside the point.
            boolean qualitative =
                    valueField != null && in.raw(valueField).chars().noneMatch(Character::isDigit);
            tally.invalid(in.errors().stream()
                    .filter(error -> !qualitative || Objects.equals(valueField, error.field()))
                    .toList());
        }
        if (firstRows.size() < SHOWN) {
            firstRows.add(new ImportReport.Sample(
                    row.line(),
                    shown.stream().map(field -> in.understood(field.name())).toList(),
                    in.valid()));
        }
    }

    /** A word or a grade such as 2+, or anything but a limit whose target is no number either. O.5 for 0.6 is mistyped. */
    private static boolean isQualitative(ImportRow in) {
        String value = in.raw("value");
        String target = in.raw("assigned_value");
        if (value.isEmpty()
                || NumberText.isNumber(value)
                || value.matches("(?i)[#=].*|inf(inity)?|[<>≤≥]=? ?[0-9.,]+")
                || !TypedUnit.after(value).isEmpty()) {
            return false;
        }
        return value.matches("\\D+|[1-4] ?\\+.*|[<>]?1[:/][0-9]+")
                || (!target.matches("[-0-9.,% ]*") && TypedUnit.after(target).isEmpty());
    }

    int unmarkedRows() {
        return unmarkedRows;
    }

    int hiddenRows() {
        return hiddenRows;
    }

    List<ImportReport.Sample> firstRows() {
        return firstRows;
    }
}

package org.plusminus.editing;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plusminus.imports.options.ImportKind;
import org.plusminus.platform.input.Form;
import org.plusminus.platform.input.InputRefusedException;
import org.plusminus.platform.input.Texts;
import org.plusminus.records.calibrators.CalibratorPoint;
import org.plusminus.records.catalogue.Aliases;
import org.plusminus.records.catalogue.Catalogue;
import org.plusminus.records.fields.Field;
import org.plusminus.records.listings.RecordKind;
import org.plusminus.records.listings.RecordListings;
import org.plusminus.records.listings.StoredRecord;

/** A calibrator lot with all of its analytes: pasted from its maker's sheet, or started from the lot before it. */
@ApplicationScoped
class CalibratorSheets {
    /** The field with the id of the lot before it. */
    static final String AFTER = "after";

    private static final RecordKind KIND = RecordKind.CALIBRATORS;
    private static final List<String> LINE =
            KIND.definition().line().stream().map(Field::name).toList();

    private final RecordListings listings;
    private final Editing editing;
    private final Aliases aliases;

    CalibratorSheets(RecordListings listings, Editing editing, Aliases aliases) {
        this.listings = listings;
        this.editing = editing;
        this.aliases = aliases;
    }

    /** The points of the lot that the form follows, whose use has no last day. */
    private List<StoredRecord> before(Form form) {
        Integer lot = form.whole(AFTER, 1);
        return lot == null
                ? List.of()
                : CalibratorPoint.<CalibratorPoint>list(
                                "lot.id = ?1 and withdrawnAt is null and inUseTo is null order by id", lot)
                        .stream()
                        .map(point -> listings.get(KIND, point.id))
                        .toList();
    }

    /** With everything but the values, which must not be taken over by mistake. */
    Form startedFromTheLastLot(Form form) {
        List<Form> points =
                before(form).stream().map(point -> point.fields().asForm()).toList();
        points.stream()
                .findFirst()
                .ifPresent(first -> form.over(first.only(field -> field.matches("calibrator|manufacturer|k"))));
        fill(
                form,
                0,
                points.stream()
                        .map(point -> point.with("assigned_value", "").with("unit", ""))
                        .toList());
        return form;
    }

    /** The lines that have a value already stay, and the references of the others are kept for their measurands. Returns the notes. */
    List<String> paste(Form form) {
        PastedTable table = PastedTable.read(
                form.verbatim(PastedTable.FIELD),
                ImportKind.CALIBRATORS,
                FormLayout.typed(KIND, false),
                List.of("assigned_value"),
                new Catalogue(aliases));
        List<Form> earlier =
                IntStream.rangeClosed(1, form.rows()).mapToObj(form::row).toList();
        List<Form> lines = new ArrayList<>(earlier.stream()
                .filter(row -> !row.raw("assigned_value").isEmpty()
                        && table.lines().stream()
                                .noneMatch(line -> line.measurand().name.equals(row.raw("measurand"))))
                .toList());
        for (PastedTable.Line line : table.lines()) {
            earlier.stream()
                    .filter(row -> row.raw("measurand").equals(line.measurand().name))
                    .findFirst()
                    .ifPresent(row -> line.cells().over(row.only(field -> field.startsWith("reference_"))));
            lines.add(line.cells().over(table.head()));
        }
        if (lines.size() > Form.MOST_ROWS) {
            throw new InputRefusedException(
                    PastedTable.FIELD, "A form takes at most " + Form.MOST_ROWS + " rows. Import it as a file.");
        }
        FormLayout.typed(KIND, false).stream()
                .map(Field::name)
                .filter(field -> !LINE.contains(field))
                .forEach(field -> takeForAll(field, table, form));
        fill(form.with(PastedTable.FIELD, ""), earlier.size(), lines);
        return Stream.concat(
                        Stream.of("Filled in: " + Texts.count(table.lines().size(), "value") + "."),
                        table.notes().stream())
                .toList();
    }

    /** A column such as the lot or k goes above the table, so its rows must agree. */
    private static void takeForAll(String field, PastedTable table, Form form) {
        List<String> values = table.lines().stream()
                .map(line -> line.cells().raw(field))
                .filter(value -> !value.isEmpty())
                .distinct()
                .toList();
        if (values.size() > 1) {
            throw new InputRefusedException(
                    PastedTable.FIELD,
                    "Its rows differ in " + field.replace('_', ' ') + ": " + Texts.some(values)
                            + ". Paste one lot at a time, or import it as a file.");
        }
        values.forEach(value -> form.with(field, value));
    }

    private static void fill(Form form, int rowsToClear, List<Form> lines) {
        for (int row = 0; row < Math.max(rowsToClear, lines.size()); row++) {
            for (String column : LINE) {
                form.with(
                        column + "." + (row + 1),
                        row < lines.size() ? lines.get(row).raw(column) : "");
            }
        }
        form.with(Form.ROWS, lines.size());
    }

    /** Ends the last lot's use for the measurands that the new one has. */
    @Transactional
    List<StoredRecord> store(Form form, String user) {
        Editing.Edits edits = editing.by(user);
        List<StoredRecord> before = before(form);
        LocalDate from = form.date("in_use_from");
        if (!before.isEmpty() && from == null) {
            form.reject("in_use_from", "Give the day on which the new lot took the place of the last one.");
        }
        List<StoredRecord> created = editing.createRows(KIND, form, user);
        for (StoredRecord old : before) {
            if (from != null
                    && created.stream().anyMatch(point -> Objects.equals(point.measurandId(), old.measurandId()))) {
                LocalDate since = old.fields().asForm().date("in_use_from");
                if (since != null && !from.isAfter(since)) {
                    throw new InputRefusedException(
                            "in_use_from",
                            "The last lot has been in use since " + since + ", so the new one must start later.");
                }
                edits.correct(
                        KIND,
                        old.id(),
                        Form.empty().with("in_use_to", from.minusDays(1)),
                        "Lot " + form.raw("lot") + " took its place.");
            }
        }
        return created;
    }
}

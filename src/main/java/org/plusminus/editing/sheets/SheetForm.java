package org.plusminus.editing.sheets;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plusminus.editing.PastedTable;
import org.plusminus.editing.RecordForm;
import org.plusminus.editing.TableBox;
import org.plusminus.metrology.statistics.Groups;
import org.plusminus.metrology.topdown.LimitKind;
import org.plusminus.platform.input.Form;
import org.plusminus.platform.input.InputError;
import org.plusminus.platform.input.Texts;
import org.plusminus.platform.ui.Option;
import org.plusminus.records.catalogue.Catalogue;
import org.plusminus.records.catalogue.Units;
import org.plusminus.records.fields.Field;
import org.plusminus.records.specifications.LimitNames;

/**
 * A sheet with what its page has sent. A cell's field is its column, a point and the measurand's id. "was." and the id
 * holds what the row said when the page was made, so that only changed cells are saved. "all." and a column is set in
 * each row whose "id" is ticked.
 */
public record SheetForm(Sheet sheet, List<SheetRow> rows, Form form, List<String> notes) {
    private static final int MOST_PROBLEMS = 10;

    /** @param box null where the row has none in this column */
    public record Cell(@Nullable TableBox box, List<SheetRow.Choice> explained) {}

    /** Gives the rows that the form does not have yet their stored values. */
    static SheetForm of(Sheet sheet, List<SheetRow> rows, Form form) {
        for (SheetRow row : rows) {
            if (!form.fields().contains(row.was())) {
                Form stored = row.stored()
                        .only(field -> sheet.columns().stream()
                                        .anyMatch(column -> column.name().equals(field))
                                && !row.stored().raw(field).isEmpty());
                form.with(row.was(), stored.encoded());
                sheet.columns().stream()
                        .filter(column -> !form.fields().contains(row.cell(column)))
                        .forEach(column -> form.with(row.cell(column), stored.raw(column.name())));
            }
        }
        return new SheetForm(sheet, rows, form, new ArrayList<>());
    }

    public String action() {
        return SheetPages.ADDRESS + sheet.code();
    }

    public @Nullable Gap gap() {
        return Stream.of(Gap.values())
                .filter(gap -> gap.code().equals(form.raw("gap")))
                .findFirst()
                .orElse(null);
    }

    /** Those that this sheet closes. */
    public List<Gap.Count> gaps() {
        return Gap.count(rows.stream().map(SheetRow::estimate).toList(), sheet::closes);
    }

    /** Those with the gap that is asked for, and any that is changed. */
    public List<SheetRow> shown() {
        Gap gap = gap();
        return rows.stream()
                .filter(row -> gap == null || gap.isIn(row.estimate()) || isChanged(row))
                .toList();
    }

    public boolean isChanged(SheetRow row) {
        return !typed(row).fields().isEmpty();
    }

    public long offered() {
        return shown().stream()
                .filter(row -> sheet.columns().stream().anyMatch(column -> isOffered(row, column)))
                .count();
    }

    private boolean isOffered(SheetRow row, Field column) {
        return form.raw(row.cell(column)).isEmpty()
                && !row.offered().raw(column.name()).isEmpty();
    }

    void fillInOffers() {
        notes.add("Filled in for " + Texts.count(offered(), "measurand") + ".");
        shown().forEach(row -> sheet.columns().stream()
                .filter(column -> isOffered(row, column))
                .forEach(column -> form.with(row.cell(column), row.offered().raw(column.name()))));
    }

    /** The rows that it fills are ticked. */
    void paste(Catalogue catalogue) {
        PastedTable table = PastedTable.read(
                form.verbatim(PastedTable.FIELD), sheet.vocabulary(), sheet.columns(), sheet.pastedOrder(), catalogue);
        Map<Integer, List<PastedTable.Line>> pasted = Groups.by(table.lines(), line -> line.measurand().id);
        List<String> twice = pasted.values().stream()
                .filter(lines -> lines.stream()
                                .map(line -> line.cells().encoded())
                                .distinct()
                                .count()
                        > 1)
                .map(lines -> lines.get(0).measurand().name)
                .toList();
        List<SheetRow> filled = rows.stream()
                .filter(row -> pasted.containsKey(row.measurand().id) && !twice.contains(row.measurand().name))
                .toList();
        for (SheetRow row : filled) {
            Form cells = Objects.requireNonNull(pasted.get(row.measurand().id))
                    .get(0)
                    .cells()
                    .over(table.head());
            if (!cells.raw("decision_limits").isEmpty()
                    && !cells.raw("unit").isEmpty()
                    && !Units.same(cells.raw("unit"), Objects.toString(row.measurand().unit, ""))) {
                notes.add("The decision limits of " + row.measurand().name + " are left out: they are in "
                        + cells.raw("unit") + ", which is not its unit.");
                cells.with("decision_limits", "");
            }
            sheet.columns().stream()
                    .filter(column -> !cells.raw(column.name()).isEmpty())
                    .forEach(column ->
                            form.with(row.cell(column), asOption(row.options(column), cells.raw(column.name()))));
        }
        form.withAll(
                        "id",
                        filled.stream()
                                .map(row -> row.measurand().id.toString())
                                .toList())
                .with(PastedTable.FIELD, "");
        notes.add("Filled in and ticked: " + Texts.count(filled.size(), "measurand") + ".");
        notes.addAll(table.notes());
        if (table.lines().stream().allMatch(line -> line.cells().raw("percent").matches("0[.,][0-9]+"))) {
            notes.add(
                    "Every limit is below 1 %. If a spreadsheet has written 15 % as 0.15, format it as a percentage and paste it again.");
        }
        if (!twice.isEmpty()) {
            notes.add("Left out, since the pasted table has rows that disagree for each of these: " + Texts.some(twice)
                    + ". Paste one row for each.");
        }
    }

    private static String asOption(List<Option> options, String text) {
        String word = Texts.letters(LimitNames.kind(text).map(LimitKind::code).orElse(text));
        return options.stream()
                .filter(option ->
                        word.equals(Texts.letters(option.value())) || word.equals(Texts.letters(option.label())))
                .map(Option::value)
                .findFirst()
                .orElse(text);
    }

    public List<Cell> cells(SheetRow row) {
        return sheet.columns().stream()
                .map(column -> new Cell(
                        row.has(column)
                                ? TableBox.of(column, row.options(column), form, row.cell(column), row.measurand().name)
                                : null,
                        row.explained(column)))
                .toList();
    }

    public TableBox boxForAll(Field column) {
        return TableBox.of(column, column.options(), form, "all." + column.name(), "all ticked rows");
    }

    private Form typed(SheetRow row) {
        Form was = Form.decode(form.raw(row.was()));
        Form typed = Form.empty();
        sheet.columns().stream()
                .filter(column -> form.fields().contains(row.cell(column))
                        && !form.raw(row.cell(column)).equals(was.raw(column.name())))
                .forEach(column -> typed.with(column.name(), form.raw(row.cell(column))));
        return typed;
    }

    private List<Field> setOnce(SheetRow row) {
        return sheet.columns().stream()
                .filter(column -> form.has("id", row.measurand().id)
                        && !form.raw("all." + column.name()).isEmpty()
                        && row.takes(column, form.raw("all." + column.name())))
                .toList();
    }

    /** The row's cells that are to differ from what is stored. One that someone else has changed meanwhile is rejected. */
    Form changes(SheetRow row) {
        Form wanted = typed(row);
        setOnce(row).forEach(column -> wanted.with(column.name(), form.raw("all." + column.name())));
        Form changes =
                wanted.only(column -> !wanted.raw(column).equals(row.stored().raw(column)));
        Form was = Form.decode(form.raw(row.was()));
        for (String column : changes.fields()) {
            String now = row.stored().raw(column);
            if (!now.equals(was.raw(column))) {
                form.reject(
                        column + "." + row.measurand().id,
                        "Someone changed this to " + Texts.quoted(now)
                                + " while you had the sheet open. Save again to put yours in its place.");
                form.with(row.was(), was.with(column, now).encoded());
            }
        }
        return changes;
    }

    /** An error that comes from the row for all is shown there, once. */
    void reject(SheetRow row, InputError error) {
        Form typed = typed(row);
        Field column = sheet.columns().stream()
                .filter(one -> one.name().equals(error.field()))
                .findFirst()
                .orElse(null);
        if (column == null) {
            form.reject(
                    form.fields().contains(error.field()) ? Objects.toString(error.field(), "") : row.was(),
                    error.onPage());
        } else {
            boolean once = setOnce(row).contains(column)
                    || (typed.fields().isEmpty() && !setOnce(row).isEmpty());
            form.reject(once ? "all." + column.name() : row.cell(column), error.onPage());
        }
    }

    /** The first few, each with its measurand and column. */
    public List<RecordForm.Problem> problems() {
        return form.errors().stream()
                .limit(MOST_PROBLEMS)
                .map(error -> {
                    String field = Objects.toString(error.field(), "");
                    List<String> parts = List.of(field.split("\\.", -1));
                    String place = Stream.concat(
                                    rows.stream()
                                            .map(SheetRow::measurand)
                                            .filter(one -> parts.contains(one.id.toString()))
                                            .map(one -> one.name),
                                    sheet.columns().stream()
                                            .filter(column -> parts.contains(column.name()))
                                            .map(Field::label))
                            .collect(Collectors.joining(", "));
                    return new RecordForm.Problem(field, (place.isEmpty() ? "" : place + ": ") + error.onPage());
                })
                .toList();
    }
}

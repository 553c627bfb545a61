package org.plusminus.editing;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plusminus.platform.input.Form;
import org.plusminus.platform.ui.Option;
import org.plusminus.records.catalogue.Measurand;
import org.plusminus.records.fields.Field;
import org.plusminus.records.laboratory.SettingField;
import org.plusminus.records.listings.RecordKind;
import org.plusminus.records.listings.StoredRecord;

/**
 * The form for a new record, or for a correction.
 *
 * @param old null for a new record
 * @param measurand the one that the form is for, where that is settled
 * @param offered the names that each field offers while it is typed
 * @param settings empty except for a measurand
 * @param notes on a table that has just been pasted
 */
public record RecordForm(
        RecordKind kind,
        Form form,
        @Nullable StoredRecord old,
        @Nullable Measurand measurand,
        List<Offer> offered,
        List<SettingField> settings,
        List<String> notes) {

    private static final Set<String> SENTENCES =
            Set.of("rationale", "description", "not_evaluated", "procedure", "verification");

    public record Offer(String field, List<String> names) {}

    /** The text of an error, with the place that it is about. */
    public record Problem(String field, String text) {}

    public String title() {
        return old != null
                ? "Correct the " + kind.singular() + " " + old.title()
                : "New " + (columns().isEmpty() || hasSteps() ? kind.singular() : kind.plural())
                        + (measurand == null ? "" : " of " + measurand.name);
    }

    public String action() {
        return old == null ? kind.address() : old.address() + "/correction";
    }

    /** Whether a whole calibrator can be pasted into it. */
    public boolean takesASheet() {
        return kind == RecordKind.CALIBRATORS && old == null && measurand == null;
    }

    public boolean isBlank() {
        return form.valid() && notes.isEmpty();
    }

    public boolean hasSteps() {
        return !kind.stepFields().isEmpty();
    }

    public List<Field> columns() {
        List<Field> line = old == null ? kind.definition().line() : List.of();
        return hasSteps()
                ? kind.stepFields()
                : line.stream().filter(this::isOpen).toList();
    }

    /** Those above the table. */
    public List<Field> fields() {
        List<Field> columns = columns();
        return FormLayout.typed(kind, old != null).stream()
                .filter(field -> isOpen(field) && !columns.contains(field))
                .filter(field ->
                        settings.stream().noneMatch(setting -> setting.name().equals(field.name())))
                .toList();
    }

    private boolean isOpen(Field field) {
        return measurand == null || kind == RecordKind.MEASURANDS || !"measurand".equals(field.name());
    }

    public List<Integer> rows() {
        return IntStream.rangeClosed(1, form.rows()).boxed().toList();
    }

    public String cell(Field column, int row) {
        return column.name() + "." + row;
    }

    public boolean repeats() {
        return columns().stream().anyMatch(column -> FormLayout.REPEATED.contains(column.name()));
    }

    /** With the unit, for a quantity of a measurand that is settled. */
    public String label(Field field) {
        Measurand own = field.type() == Field.Type.QUANTITY && kind != RecordKind.MEASURANDS ? measurand : null;
        return field.label() + (own == null || own.unitSuffix().isEmpty() ? "" : " (" + own.unit + ")");
    }

    public List<Option> options(Field field) {
        return field.options().isEmpty()
                ? List.of()
                : Option.orNone(field.required() ? "Choose…" : "", field.options());
    }

    public String example(Field field) {
        return field.type() == Field.Type.TIME ? "yyyy-mm-dd hh:mm" : field.type() == Field.Type.MONTH ? "yyyy-mm" : "";
    }

    public TableBox box(Field column, int row) {
        return TableBox.of(column, column.options(), form, cell(column, row), "line " + row)
                .proposing(list(column), row == 1 ? example(column) : "");
    }

    public boolean wide(Field field) {
        return SENTENCES.contains(field.name());
    }

    /** The id of the field's list of names, or "". */
    public String list(Field field) {
        return offered.stream().anyMatch(offer -> offer.field.equals(field.name())) ? field.name() + "-names" : "";
    }

    public List<Problem> problems() {
        return form.errors().stream()
                .map(error -> {
                    String field = Objects.toString(error.field(), "");
                    String[] parts = field.split("\\.", 2);
                    String place = Stream.concat(kind.fields().stream(), kind.stepFields().stream())
                            .filter(one -> one.name().equals(parts[0]))
                            .map(one -> (parts.length == 2 ? "Line " + parts[1] + ", " : "") + one.label() + ": ")
                            .findFirst()
                            .orElse("reason".equals(field) ? "Reason: " : "");
                    return new Problem(field, place + error.message());
                })
                .toList();
    }
}

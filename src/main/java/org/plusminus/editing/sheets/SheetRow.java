package org.plusminus.editing.sheets;

import java.util.List;
import java.util.Optional;
import org.plusminus.estimates.Estimate;
import org.plusminus.platform.input.Form;
import org.plusminus.platform.ui.Option;
import org.plusminus.records.catalogue.Measurand;
import org.plusminus.records.fields.Field;

/**
 * One measurand on a sheet. Requests share it, so its forms are only read.
 *
 * @param state what it has now, in lines
 * @param stored what its cells start with
 * @param offered what one button fills into its empty cells
 * @param choices the lists that are this row's own
 */
public record SheetRow(Estimate estimate, List<String> state, Form stored, Form offered, List<Choices> choices) {
    /** A column that has no cell in this row has no options. */
    public record Choices(String column, List<Choice> options) {}

    /**
     * @param about what to know before choosing it, or ""
     * @param records those that choosing it makes
     */
    public record Choice(Option option, String about, List<Form> records) {}

    public Measurand measurand() {
        return estimate.measurand();
    }

    /** The field that holds what it said when the page was made. */
    public String was() {
        return "was." + measurand().id;
    }

    public String cell(Field column) {
        return column.name() + "." + measurand().id;
    }

    public List<Choice> explained(Field column) {
        return own(column).orElse(List.of()).stream()
                .filter(choice -> !choice.about.isEmpty())
                .toList();
    }

    public List<Option> options(Field column) {
        return own(column).map(own -> own.stream().map(Choice::option).toList()).orElse(column.options());
    }

    /** Whether it has a cell in this column. */
    public boolean has(Field column) {
        return own(column).map(own -> !own.isEmpty()).orElse(true);
    }

    boolean takes(Field column, String value) {
        return own(column).isEmpty()
                || options(column).stream().anyMatch(option -> option.value().equals(value));
    }

    private Optional<List<Choice>> own(Field column) {
        return choices.stream()
                .filter(own -> own.column.equals(column.name()))
                .map(Choices::options)
                .findFirst();
    }
}

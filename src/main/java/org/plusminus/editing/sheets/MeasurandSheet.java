package org.plusminus.editing.sheets;

import java.util.List;
import java.util.stream.Stream;
import org.plusminus.editing.Editing;
import org.plusminus.estimates.Estimate;
import org.plusminus.imports.options.ImportKind;
import org.plusminus.platform.input.Form;
import org.plusminus.records.fields.Field;
import org.plusminus.records.listings.RecordKind;

/** A sheet whose columns are fields of the measurand itself. */
public abstract class MeasurandSheet implements Sheet {
    private final List<Field> columns;

    protected MeasurandSheet(String... fields) {
        columns = Stream.of(fields)
                .map(name -> RecordKind.MEASURANDS.definition().field(name).orElseThrow())
                .toList();
    }

    protected abstract List<String> state(Estimate estimate);

    protected Form offered(Estimate estimate) {
        return Form.empty();
    }

    @Override
    public ImportKind vocabulary() {
        return ImportKind.MEASURANDS;
    }

    @Override
    public List<Field> columns() {
        return columns;
    }

    @Override
    public List<SheetRow> rows(List<Estimate> estimates) {
        return estimates.stream()
                .map(one -> new SheetRow(
                        one, state(one), one.measurand().definition().asForm(), offered(one), List.of()))
                .toList();
    }

    @Override
    public void save(SheetRow row, Form changes, Form whole, Editing.Edits edits) {
        edits.correct(RecordKind.MEASURANDS, row.measurand().id, changes, whole.reason());
    }
}

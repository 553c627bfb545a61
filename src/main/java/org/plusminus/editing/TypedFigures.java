package org.plusminus.editing;

import java.util.List;
import java.util.stream.Collectors;
import org.plusminus.platform.input.Form;
import org.plusminus.records.catalogue.Analytes;
import org.plusminus.records.catalogue.Catalogue;
import org.plusminus.records.catalogue.Measurand;
import org.plusminus.records.catalogue.Units;
import org.plusminus.records.fields.Field;
import org.plusminus.records.listings.RecordKind;

/** Brings a form's figures into the shape in which they are stored. */
final class TypedFigures {
    private TypedFigures() {}

    /** A certificate or a table of limits writes "±2.5 %" where the field is in percent anyway. */
    static void dropPercentSigns(RecordKind kind, Form form) {
        kind.fields().stream()
                .filter(field ->
                        field.type() == Field.Type.PERCENT && form.fields().contains(field.name()))
                .forEach(field ->
                        form.with(field.name(), form.raw(field.name()).replaceAll("^±\\h*|(?<=[0-9])\\h*%$", "")));
    }

    /** Converts a new record's quantities to its measurand's unit, where the factor is known. Returns what it did, or "". */
    static String convert(RecordKind kind, Form form, Catalogue catalogue) {
        String unit = form.raw("unit");
        Measurand measurand = catalogue.findMeasurand(form.raw("measurand")).orElse(null);
        if (kind == RecordKind.MEASURANDS || unit.isEmpty() || measurand == null) {
            return "";
        }
        Double factor = catalogue
                .findFactor(measurand, unit)
                .or(() -> Analytes.factor(form.raw("measurand"), unit, measurand))
                .orElse(null);
        if (factor == null) {
            return "";
        }
        List<Field> quantities = kind.fields().stream()
                .filter(field -> field.type() == Field.Type.QUANTITY && form.number(field.name()) != null)
                .toList();
        form.refuseIfInvalid();
        form.with("unit", measurand.unit);
        if (factor == 1 || quantities.isEmpty()) {
            return "";
        }
        String given = quantities.stream()
                .map(field -> field.label() + " " + form.raw(field.name()))
                .collect(Collectors.joining(", "));
        quantities.forEach(field -> form.with(field.name(), form.requiredNumber(field.name()) * factor));
        return "Typed in " + unit + " (" + given + "), and multiplied by " + Units.shown(factor) + " to give "
                + measurand.unit + ".";
    }
}

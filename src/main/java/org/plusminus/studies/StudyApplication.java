package org.plusminus.studies;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.plusminus.platform.input.Form;
import org.plusminus.platform.input.InputRefusedException;
import org.plusminus.platform.ui.Option;
import org.plusminus.records.catalogue.Measurand;
import org.plusminus.records.catalogue.Units;
import org.plusminus.records.fields.Field;
import org.plusminus.records.listings.StoredRecord;

/** What an approved study of one kind does for a measurand, and what its form asks for that. */
public interface StudyApplication {
    /** The field that says that a use which looks like a slip is meant. */
    String CONFIRMED = "confirmed";

    StudyKind kind();

    String title();

    String explanation();

    /** Beside the measurand. */
    default List<Field> fields() {
        return List.of();
    }

    /** Its own, unless a field's choices are in the study's result. */
    default List<Option> options(Field field, Evaluated study) {
        return field.options().isEmpty() ? List.of() : Option.orNone("", field.options());
    }

    /** Called with a name that no measurand has. */
    default void create(String measurand, StudyVersion version, String user) {
        // Only a calculated measurand is created by its study.
    }

    /** Returns the records that it made, if it makes any. */
    List<StoredRecord> apply(StudyVersion version, Measurand measurand, Form form, String user);

    /** For a measurand that draws on an earlier version. */
    default void renew(StudyVersion version, Measurand measurand, String user) {
        // Records that were made from a version stay as they are.
    }

    /** A unit that is not the measurand's is refused, since nothing here converts one. */
    static void checkUnit(@Nullable String unit, Measurand measurand) {
        if (measurand.unit != null && !Units.same(Objects.requireNonNullElse(unit, "1"), measurand.unit)) {
            String stated = unit == null ? "states no unit" : "is in " + unit;
            String why = measurand.name + " is kept in " + measurand.unit + ", and this study " + stated;
            throw new InputRefusedException("measurand", why + ". Give the study in " + measurand.unit + ".");
        }
    }

    static void confirm(Form form, String doubt) {
        if (!form.ticked(CONFIRMED)) {
            throw new InputRefusedException(CONFIRMED, doubt + " If that is meant, confirm it.");
        }
    }

    /** With far more digits than any uncertainty needs, and few enough to read. */
    static double stored(double figure) {
        return new BigDecimal(figure, new MathContext(7)).doubleValue();
    }
}

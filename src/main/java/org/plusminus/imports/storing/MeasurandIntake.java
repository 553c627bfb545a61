package org.plusminus.imports.storing;

import java.util.function.BooleanSupplier;
import org.plusminus.catalogue.Definition;
import org.plusminus.catalogue.Measurand;
import org.plusminus.imports.rows.ImportRow;

/** Measurands. A row adds what it states to one that exists; an empty cell changes nothing. */
final class MeasurandIntake implements Intake {
    private final Batch batch;
    private final Naming naming;

    MeasurandIntake(Batch batch, Naming naming) {
        this.batch = batch;
        this.naming = naming;
    }

    @Override
    public void accept(ImportRow row, Subject subject) {
        Definition stated = Definition.read(row);
        if (!row.valid()) {
            return;
        }
        boolean created = subject.measurand == null;
        Measurand measurand = naming.measurand(subject, row);
        if (naming.define(measurand, stated) || created) {
            batch.tally().stored(false);
        } else {
            batch.tally().duplicate();
        }
    }

    @Override
    public void finish(BooleanSupplier willBeKept) {
        // Each row has been applied as it came.
    }
}

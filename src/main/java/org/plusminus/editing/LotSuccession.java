package org.plusminus.editing;

import java.time.LocalDate;
import org.plusminus.platform.input.Form;
import org.plusminus.platform.input.InputRefusedException;
import org.plusminus.records.calibrators.CalibratorPoint;
import org.plusminus.records.listings.RecordKind;

/** Ends a calibrator lot's use on the day before the next one's starts. */
public final class LotSuccession {
    private LotSuccession() {}

    public static void end(Editing.Edits edits, CalibratorPoint old, String nextLot, LocalDate from) {
        if (old.inUseFrom != null && !from.isAfter(old.inUseFrom)) {
            throw new InputRefusedException(
                    "in_use_from",
                    "The last lot has been in use since " + old.inUseFrom + ", so the new one must start later.");
        }
        edits.correct(
                RecordKind.CALIBRATORS,
                old.id,
                Form.empty().with("in_use_to", from.minusDays(1)),
                "Lot " + nextLot + " took its place.");
    }
}

package org.plusminus.records;

import jakarta.persistence.MappedSuperclass;
import jakarta.persistence.Version;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.plusminus.platform.database.Numbered;
import org.plusminus.platform.input.Texts;

/** What every record about a measurand has. A record is withdrawn with a reason, and never erased. */
@MappedSuperclass
public abstract class LaboratoryRecord extends Numbered implements Matchable {
    @Version
    public int version;

    public int measurandId;
    public @Nullable Integer importId;
    public @Nullable Integer sourceLine;
    public @Nullable Instant withdrawnAt;
    public @Nullable String withdrawnReason;

    /** The import that withdrew it in favour of a row of its own. */
    public @Nullable Integer replacedBy;

    /** Whether a person withdrew or corrected what a file had said. A file that repeats it then changes nothing. */
    public boolean byHand;

    @Override
    public boolean overruled() {
        return byHand;
    }

    @Override
    public Repetition repetition() {
        return Repetition.UNIQUE;
    }

    /** What a correction leaves as it is. */
    public void keepFrom(LaboratoryRecord old) {
        id = old.id;
        version = old.version;
        importId = old.importId;
        sourceLine = old.sourceLine;
    }

    /** Takes from a file that repeats it what it lacks, where that changes none of its figures. Returns whether there was any. */
    public boolean completeFrom(LaboratoryRecord repetition) {
        return false;
    }

    public void withdraw(Instant time, String reason) {
        withdrawnAt = time;
        withdrawnReason = reason;
    }

    /** One of the figures, with the comma before it; "" where it is missing. */
    protected static String and(String name, @Nullable Object value) {
        return value == null ? "" : ", " + name + " " + (value instanceof Double number ? Texts.plain(number) : value);
    }
}

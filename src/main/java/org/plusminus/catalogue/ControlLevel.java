package org.plusminus.catalogue;

import jakarta.persistence.Entity;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Entity
public class ControlLevel extends CatalogueEntry {
    /** The level of results whose file names none. */
    public static final String UNSPECIFIED = "unspecified";

    public int measurandId;

    /** Null where it is not known. */
    public @Nullable Boolean commutable;

    public static List<ControlLevel> of(int measurandId) {
        return list("measurandId = ?1 order by name", measurandId);
    }
}

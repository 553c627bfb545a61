package org.plusminus.metrology;

import java.util.Locale;

/** A choice that a user makes, with the word for it in files and the phrase for it on pages. */
public interface Labelled {
    String name();

    String label();

    /** {@code WITHIN_CONTROL_LOTS} is {@code within-control-lots}. */
    default String code() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}

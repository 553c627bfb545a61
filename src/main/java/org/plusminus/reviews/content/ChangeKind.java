package org.plusminus.reviews.content;

import org.plusminus.metrology.Labelled;
import org.plusminus.metrology.StoredFormat;

/** What can change between two reviews, the gravest first. */
@StoredFormat
public enum ChangeKind implements Labelled {
    NEW_FAILURE("New failures"),
    UNDERSTATED("Uncertainties that EQA shows to be too small"),
    MORE_IMPRECISE("Imprecision that has grown"),
    NEW_BIAS("Biases that have appeared"),
    EQA_SIGNAL("EQA results that call for action"),
    SILENT_SERIES("Series that are silent"),
    EXPIRY("Certificates and lots that expire"),
    VERDICT("Other verdicts that have changed"),
    BASIS("Specifications and settings that have changed"),
    LESS_IMPRECISE("Imprecision that has fallen"),
    NEW_LOT("New lots");

    private final String label;

    ChangeKind(String label) {
        this.label = label;
    }

    public boolean grave() {
        return compareTo(BASIS) <= 0;
    }

    @Override
    public String label() {
        return label;
    }
}

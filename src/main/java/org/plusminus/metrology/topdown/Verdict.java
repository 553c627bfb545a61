package org.plusminus.metrology.topdown;

public enum Verdict {
    ACCEPTABLE,
    NOT_ACCEPTABLE,
    NO_SPECIFICATION,
    TOO_FEW_RESULTS
}

package org.plusminus.records;

/** What it means when several records have one identity. */
public enum Repetition {
    /** There can be only one, as with a certificate. */
    UNIQUE,
    /** With a time of day: rows that are alike are one result, and different values in one file are replicates. */
    TIMED,
    /** With only a date: rows that are alike are replicates, and the k-th is a duplicate only if k are stored. */
    COUNTED
}

package org.plusminus.metrology.control;

import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Collectors;

/** Westgard's rules, and the trend rule. A rule flags, and never excludes. */
public enum ControlRule {
    ONE_2S("1-2s", "one result beyond 2 SD, as a warning"),
    ONE_3S("1-3s", "one result beyond 3 SD"),
    TWO_2S("2-2s", "two in a row, or two levels in one run, beyond 2 SD on one side"),
    R_4S("R-4s", "two in one run beyond 2 SD on opposite sides"),
    FOUR_1S("4-1s", "four in a row beyond 1 SD on one side"),
    TEN_X("10-x", "ten in a row on one side of the mean"),
    SEVEN_T("7-t", "seven in a row that rise, or that fall");

    /** The others flag shifts so small that a year with several lots is full of them. */
    public static final Set<ControlRule> USUAL = Collections.unmodifiableSet(EnumSet.range(ONE_2S, R_4S));

    private final String label;
    private final String meaning;

    ControlRule(String label, String meaning) {
        this.label = label;
        this.meaning = meaning;
    }

    public String label() {
        return label;
    }

    public String meaning() {
        return meaning;
    }

    /** Such as "1-3s 2-2s". */
    public static String labels(Collection<ControlRule> rules) {
        return rules.stream().sorted().map(ControlRule::label).collect(Collectors.joining(" "));
    }
}

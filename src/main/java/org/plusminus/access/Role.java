package org.plusminus.access;

import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Collectors;

/** Each role may do all that the ones before it may. */
public enum Role {
    VIEWER,
    TECHNOLOGIST,
    QUALITY_MANAGER,
    ADMINISTRATOR;

    public static final String MAY_IMPORT = "TECHNOLOGIST";
    public static final String MAY_MANAGE = "QUALITY_MANAGER";
    public static final String MAY_ADMINISTER = "ADMINISTRATOR";

    Set<String> withLesser() {
        return EnumSet.range(VIEWER, this).stream().map(Role::name).collect(Collectors.toSet());
    }
}

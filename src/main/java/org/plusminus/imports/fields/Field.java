package org.plusminus.imports.fields;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plusminus.metrology.Labelled;

/** One column that a kind of import takes. */
public record Field(String name, Type type, boolean required, String hint) {
    private static final Set<String> AMOUNTS = Set.of("value", "mean", "target", "assigned_value", "certified_value");

    public enum Type {
        TEXT,
        /** A number without a unit. */
        NUMBER,
        /** A number in the measurand's unit. */
        QUANTITY,
        PERCENT,
        DATE,
        /** A date with a time of day, or either alone. */
        TIME,
        MONTH
    }

    static Field optional(String name, Type type, String hint) {
        return new Field(name, type, false, hint);
    }

    static Field required(String name, Type type, String hint) {
        return new Field(name, type, true, hint);
    }

    static Field text(String name, String hint) {
        return optional(name, Type.TEXT, hint);
    }

    static Field choice(String name, Labelled... options) {
        return text(name, Stream.of(options).map(Labelled::code).collect(Collectors.joining(", ")));
    }

    Field asRequired() {
        return required(name, type, hint);
    }

    public boolean numeric() {
        return type == Type.NUMBER || type == Type.QUANTITY || type == Type.PERCENT;
    }

    public boolean temporal() {
        return type == Type.DATE || type == Type.TIME || type == Type.MONTH;
    }

    /** Whether it is a measured or assigned amount, and not an uncertainty or a limit. */
    public boolean amount() {
        return AMOUNTS.contains(name);
    }

    /** {@code control_lot} is "Control lot". */
    public String label() {
        String words = name.replace('_', ' ')
                .replaceAll("\\bsd\\b", "SD")
                .replace("cv max", "CV_max")
                .replace("bias max", "bias_max")
                .replace("cvi", "CV_I")
                .replaceAll("^cv$", "CV in %")
                .replace("eqa", "EQA")
                .replace("crm", "CRM")
                .replace(" percent", " in %");
        return words.length() == 1 || words.contains("_")
                ? words
                : Character.toUpperCase(words.charAt(0)) + words.substring(1);
    }
}

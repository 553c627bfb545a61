package org.plusminus.metrology.model;

/** Why equations cannot be read, or have no value. */
public class ModelException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Place place;

    ModelException(Place place, String message) {
        super("Equation " + (place.equation() + 1) + ", character " + (place.start() + 1) + ": " + message);
        this.place = place;
    }

    public Place place() {
        return place;
    }

    static String quoted(Place place) {
        String text = place.text();
        return "“" + (text.length() > 40 ? text.substring(0, 40) + "…" : text) + "”";
    }
}

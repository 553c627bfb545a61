package org.plusminus.metrology.model;

/**
 * A stretch of one equation.
 *
 * @param equation counted from 0
 * @param start its first character, counted from 0
 * @param end the character after its last
 */
public record Place(int equation, String line, int start, int end) {
    public String text() {
        return line.substring(start, end);
    }

    Place to(Place last) {
        return new Place(equation, line, start, last.end);
    }
}

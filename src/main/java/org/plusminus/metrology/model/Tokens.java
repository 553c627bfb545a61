package org.plusminus.metrology.model;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** One equation as numbers, names and signs, with a cursor. */
final class Tokens {
    private static final String NAME = "[\\p{L}_][\\p{L}0-9_]*";
    private static final String NUMBER = "(?:[0-9]+\\.?[0-9]*|\\.[0-9]+)(?:[eE][-+−]?[0-9]+)?";
    private static final Pattern TOKEN = Pattern.compile(NUMBER + "|" + NAME + "|[^\\s\\p{Z}]");

    private final List<Place> places = new ArrayList<>();
    private int next;

    Tokens(int equation, String line) {
        TOKEN.matcher(line)
                .results()
                .forEach(match -> places.add(new Place(equation, line, match.start(), match.end())));
        places.add(new Place(equation, line, line.length(), line.length()));
    }

    /** Empty at the end. */
    Place peek() {
        return places.get(next);
    }

    Place last() {
        return places.get(next - 1);
    }

    Place take() {
        next++;
        return last();
    }

    /** Takes the next token if it is one of these signs. */
    boolean takeAny(String signs) {
        boolean found = peek().text().length() == 1 && signs.contains(peek().text());
        next += found ? 1 : 0;
        return found;
    }

    boolean takeName() {
        boolean found = peek().text().matches(NAME);
        next += found ? 1 : 0;
        return found;
    }

    boolean atNumber() {
        return peek().text().matches(NUMBER);
    }

    boolean atEnd() {
        return peek().text().isEmpty();
    }
}

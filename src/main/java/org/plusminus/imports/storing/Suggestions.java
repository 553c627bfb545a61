package org.plusminus.imports.storing;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.plusminus.catalogue.Analytes;
import org.plusminus.imports.layouts.LevelNames;
import org.plusminus.input.Texts;

/** Proposes which known name a new one may mean. A proposal is only ever offered; a person accepts it. */
public final class Suggestions {
    private static final int SHORTEST_STEM = 4;

    private Suggestions() {}

    /** The measurand of the same analyte with the fullest name, or else the one whose name begins like it. */
    static Optional<String> measurand(String name, Map<String, String> stemsOfKnown) {
        String stem = Analytes.stem(name);
        Collection<String> known = stemsOfKnown.keySet();
        return known.stream()
                .filter(other -> stem.equals(stemsOfKnown.get(other)))
                .max(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()))
                .or(() -> only(known, other -> {
                    String otherStem = Objects.requireNonNull(stemsOfKnown.get(other));
                    boolean begins = stem.startsWith(otherStem) || otherStem.startsWith(stem);
                    // "Factor V" and "Factor VIII" are not abbreviations of each other.
                    boolean oneWord = !name.contains(" ") && !other.contains(" ");
                    return begins && oneWord && Math.min(stem.length(), otherStem.length()) >= SHORTEST_STEM;
                }));
    }

    public static Optional<String> level(String name, Collection<String> known) {
        int rank = LevelNames.rank(name);
        return only(
                known,
                other -> (rank > 0 && LevelNames.rank(other) == rank)
                        || Texts.letters(other).equals(Texts.letters(name)));
    }

    static Optional<String> analyser(String name, Collection<String> known) {
        String letters = Texts.letters(name);
        return only(
                known,
                other -> Texts.letters(other).equals(letters)
                        || (letters.length() >= SHORTEST_STEM
                                && Texts.letters(other).endsWith(letters))
                        || (Texts.letters(other).length() >= SHORTEST_STEM && letters.endsWith(Texts.letters(other))));
    }

    private static Optional<String> only(Collection<String> known, Predicate<String> fits) {
        List<String> found = known.stream().filter(fits).toList();
        return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
    }
}

package org.plusminus.imports.storing;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.plusminus.imports.layouts.LevelNames;
import org.plusminus.input.Texts;
import org.plusminus.input.WordList;

/** Proposes which known name a new one may mean. A proposal is only ever offered; a person accepts it. */
public final class Suggestions {
    private static final int SHORTEST_STEM = 4;
    private static final Map<String, String> ANALYTES = new HashMap<>();

    static {
        WordList.load("analytes.txt")
                .lines()
                .forEach((analyte, others) -> Stream.concat(Stream.of(analyte), others.stream())
                        .forEach(name -> ANALYTES.put(Texts.letters(name), analyte)));
    }

    private Suggestions() {}

    /** The measurand of the same analyte with the fullest name, or else the one whose name begins like it. */
    static Optional<String> measurand(String name, Map<String, String> stemsOfKnown) {
        String stem = stem(name);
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

    /** The analyte that a name stands for, without the system before it or an assay's generation after it. */
    static String stem(String name) {
        String bare = name.replaceFirst("^(S|P|B|S/P)[-–]", "").replaceFirst(";.*", "");
        String letters = Texts.letters(bare);
        String analyte = ANALYTES.getOrDefault(letters, ANALYTES.get(letters.replaceFirst("[0-9]$", "")));
        return analyte == null ? letters : Texts.letters(analyte);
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

package org.plusminus.imports.options;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.plusminus.platform.input.Texts;
import org.plusminus.platform.input.WordList;
import org.plusminus.records.catalogue.Units;
import org.plusminus.records.fields.Field;
import org.plusminus.records.specifications.LimitNames;

/** The names by which columns are recognised, from words/headers.txt. */
public final class Vocabulary {
    private static final WordList HEADERS = WordList.load("headers.txt");
    private static final Pattern BRACKET = Pattern.compile("(.+?)\\s*[(\\[]([^()\\[\\]]*)[)\\]]");
    private static final Map<String, List<String>> NAMES = new ConcurrentHashMap<>();

    private Vocabulary() {}

    /** How well a column's name fits a field: 0 for the field's own name, more for lesser ones, -1 for none. */
    public static int rank(ImportKind kind, Field field, String header) {
        List<String> names = NAMES.computeIfAbsent(
                kind.code() + "." + field.name(),
                key -> Stream.of(List.of(field.name()), HEADERS.get(field.name()), HEADERS.get(key))
                        .flatMap(List::stream)
                        .map(Texts::letters)
                        .toList());
        if (kind == ImportKind.SPECIFICATIONS && field.name().equals(LimitNames.field(header))) {
            return names.size();
        }
        // A capital U is an expanded uncertainty, twice the standard one.
        if (header.matches("U(\\b.*)?") && field.name().contains("uncertainty")) {
            String meant = header.contains("%") ? "expanded_uncertainty_percent" : "expanded_uncertainty";
            return field.name().equals(meant) ? names.size() : -1;
        }
        int rank = names.indexOf(Texts.letters(header));
        Matcher bracket = BRACKET.matcher(header);
        // "SD (%)" is no SD.
        if (rank < 0
                && bracket.matches()
                && (!bracket.group(2).contains("%") || field.amount() || field.type() == Field.Type.PERCENT)) {
            return names.indexOf(Texts.letters(bracket.group(1)));
        }
        return rank < 0 && field.type() == Field.Type.PERCENT
                ? names.indexOf(Texts.letters(header.replace("%", "")))
                : rank;
    }

    public static boolean knows(ImportKind kind, String header) {
        return !header.isEmpty() && kind.fields().stream().anyMatch(field -> rank(kind, field, header) >= 0);
    }

    /** Whether the name is on one of the file's other lists, such as "patient". */
    public static boolean lists(String list, String header) {
        return NAMES.computeIfAbsent(list, key -> List.copyOf(HEADERS.letters(key)))
                .contains(Texts.letters(header));
    }

    /** The unit in "Glucose (mmol/L)", or "". */
    public static String unitIn(String header) {
        Matcher bracket = BRACKET.matcher(header);
        return bracket.matches() && Units.looksLikeOne(bracket.group(2))
                ? bracket.group(2).strip()
                : "";
    }

    public static String withoutUnit(String header) {
        Matcher bracket = BRACKET.matcher(header);
        return bracket.matches() && !unitIn(header).isEmpty() ? bracket.group(1) : header;
    }
}

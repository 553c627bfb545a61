package org.plusminus.platform.ui;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plusminus.platform.input.Bundled;

/** Sets symbols such as u_Rw with real subscripts, and says what they mean. */
public final class Symbols {

    private static final Pattern SUBSCRIPTED = Pattern.compile(
            "(?<![\\p{L}\\p{N}_])(u|U|CV|bias|s|n|ν|c|SD)_(Rw|cal|bias|b|c|max|μ|I|i|eff|rel|total|pre|between|within|pooled|analytical|other|extra|LT)(?![\\p{L}\\p{Nd}_])");
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}_]+");
    private static final Map<String, String> MEANINGS = Bundled.rows("/words/symbols.csv").stream()
            .collect(Collectors.toMap(row -> row.raw("symbol"), row -> row.raw("meaning")));

    public record Entry(String symbol, String meaning) {}

    private Symbols() {}

    /** The text as HTML. A symbol with a subscript shows its meaning under the pointer. */
    static String marked(String text) {
        String escaped = text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
        return escaped.indexOf('_') < 0
                ? escaped
                : SUBSCRIPTED.matcher(escaped).replaceAll(symbol -> {
                    String meaning = MEANINGS.get(symbol.group());
                    return meaning == null
                            ? "$1<sub>$2</sub>"
                            : "<abbr title=\"" + meaning + "\">$1<sub>$2</sub></abbr>";
                });
    }

    /** The symbols in these texts, each once. */
    public static List<Entry> in(Stream<String> texts) {
        return texts.flatMap(BETWEEN_WORDS::splitAsStream)
                .distinct()
                .flatMap(word -> Stream.ofNullable(MEANINGS.get(word)).map(meaning -> new Entry(word, meaning)))
                .toList();
    }
}

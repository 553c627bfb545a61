package org.plusminus.records.specifications;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.plusminus.metrology.topdown.LimitKind;
import org.plusminus.platform.input.Texts;
import org.plusminus.platform.input.WordList;

/** What laboratories call the kinds of limit, in a cell or in the heading of a column such as "TEa %". */
public final class LimitNames {
    private static final WordList WORDS = WordList.load("values.txt");
    private static final Pattern SCALE = Pattern.compile("(in)?(percent|pct|absolute|abs)$");

    private LimitNames() {}

    /** The kind that the text names, with or without a percent sign or "absolute" after it. */
    public static Optional<LimitKind> kind(String text) {
        String name = SCALE.matcher(Texts.letters(text)).replaceAll("");
        // A small u is a standard uncertainty, and half of a capital one.
        if ("umax".equals(name)) {
            return text.startsWith("U") && !text.startsWith("UMAX")
                    ? Optional.of(LimitKind.EXPANDED)
                    : Optional.empty();
        }
        return Stream.of(LimitKind.values())
                .filter(kind -> WORDS.letters(kind.code()).contains(name))
                .findFirst();
    }

    /** The field that a column with this heading fills: "percent", "absolute", or "" where it does not say. */
    public static String field(String heading) {
        Matcher scale = SCALE.matcher(Texts.letters(heading));
        boolean stated = kind(heading)
                .filter(kind -> kind != LimitKind.BIOLOGICAL_VARIATION && kind != LimitKind.CV_AND_BIAS)
                .isPresent();
        return stated && scale.find() ? scale.group(2).startsWith("p") ? "percent" : "absolute" : "";
    }
}

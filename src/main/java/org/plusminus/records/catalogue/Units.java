package org.plusminus.records.catalogue;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plusminus.metrology.topdown.ValueScale;
import org.plusminus.platform.input.Texts;
import org.plusminus.platform.input.WordList;

/**
 * Tells two spellings of one unit from two units. Two are the same only where a number means the same in both: mg/dl
 * and mg/dL, ng/mL and µg/L, 10^3/uL and 10^9/L. It also knows the factors that hold whatever is measured.
 */
public final class Units {
    private static final Map<String, String> SPELLINGS = spellings();
    private static final Map<String, Integer> PREFIXES =
            Map.of("k", 3, "", 0, "d", -1, "c", -2, "m", -3, "u", -6, "mc", -6, "n", -9, "p", -12, "f", -15);
    private static final Pattern CONCENTRATION = Pattern.compile(
            "(?:x?10(?:\\^|\\*\\*?|e)?([0-9]{1,2})|(mc|[kdcmunpf]?)(g|mol|u|eq|kat))?/(mc|[dcmunpf]?)l");

    private static final Pattern KEY = Pattern.compile("e(-?[0-9]+)([a-z]*)/l");
    private static final Map<String, Size> OTHER_SIZES = Map.of(
            "kpa",
            new Size("kpa", 1),
            "mmhg",
            new Size("kpa", 0.133_322_387_415),
            "s",
            new Size("s", 1),
            "min",
            new Size("s", 60),
            "l/l",
            new Size("l/l", 1),
            "%",
            new Size("l/l", 0.01));
    private static final int MOST_SUFFIXES = 1000;

    /** A laboratory has few units, and a page asks for one at every figure. */
    private static final Map<String, String> SUFFIXES = new ConcurrentHashMap<>();

    private Units() {}

    public static boolean same(String one, String other) {
        return one.equals(other) || key(one).equals(key(other));
    }

    /** What a value in one unit is multiplied by to give the other, where that does not depend on the analyte. */
    public static Optional<Double> factor(String from, String to) {
        return same(from, to)
                ? Optional.of(1.0)
                : size(from)
                        .flatMap(one -> size(to).filter(other -> other.base.equals(one.base))
                                .map(other -> rounded(one.multiple / other.multiple)));
    }

    /** Without the noise of binary arithmetic, so that g/L to g/dL is 0.1. */
    private static double rounded(double factor) {
        return new BigDecimal(factor, MathContext.DECIMAL64)
                .round(new MathContext(15))
                .doubleValue();
    }

    /** A factor as people are shown it. */
    public static String shown(double factor) {
        return Texts.plain(new BigDecimal(factor, new MathContext(6)).doubleValue());
    }

    /** A unit as a multiple of its base, such as 0.01 of g/l for mg/dL. */
    record Size(String base, double multiple) {}

    static Optional<Size> size(String unit) {
        Matcher parts = KEY.matcher(key(unit));
        if (!parts.matches()) {
            return Optional.ofNullable(OTHER_SIZES.get(key(unit)));
        }
        double multiple = Math.pow(10, Integer.parseInt(parts.group(1)));
        // A unit of enzyme turns over a micromole a minute.
        return Optional.of(
                "kat".equals(parts.group(2))
                        ? new Size("u/l", multiple * 6e7)
                        : new Size(parts.group(2) + "/l", multiple));
    }

    /** The unit as it follows a number: with a space before it, and nothing for none or for the unit one. */
    public static String suffix(@Nullable String unit) {
        if (SUFFIXES.size() > MOST_SUFFIXES) {
            SUFFIXES.clear();
        }
        return unit == null ? "" : SUFFIXES.computeIfAbsent(unit, key -> same(key, "1") ? "" : "\u00a0" + key);
    }

    /** The same for an estimate's figures, which may be logarithms. */
    public static String suffix(@Nullable String unit, ValueScale scale) {
        boolean says = scale == ValueScale.LINEAR
                || (scale == ValueScale.LOGGED
                        && Objects.toString(unit, "").toLowerCase(Locale.ROOT).matches("l(o)?g.*"));
        return (says ? "" : "\u00a0log10") + suffix(unit);
    }

    /** Equal for all spellings of a unit. */
    public static String key(String unit) {
        String text = plain(unit);
        // Here the case is the meaning: giga and tera per litre are counts, and mM is not mm.
        if (text.matches("[GT]/[Ll]")) {
            return text.charAt(0) == 'G' ? "e9/l" : "e12/l";
        }
        if (text.matches("[munp]M")) {
            return key(text.charAt(0) + "mol/l");
        }
        if (text.matches("MI?U/m?[Ll]") && !text.equals(text.toUpperCase(Locale.ROOT))) {
            return text;
        }
        String lower = text.toLowerCase(Locale.ROOT);
        String spelled = Stream.of(SPELLINGS.getOrDefault(lower, lower).split("/", -1))
                .map(part -> SPELLINGS.getOrDefault(part, part).replaceAll("^([kmu]?)(iu|ui|ie)$", "$1u"))
                .collect(Collectors.joining("/"));
        Matcher parts = CONCENTRATION.matcher(spelled);
        if (!parts.matches()) {
            return spelled;
        }
        int numerator = parts.group(1) == null ? power(parts.group(2)) : Integer.parseInt(parts.group(1));
        return "e" + (numerator - power(parts.group(4))) + Objects.toString(parts.group(3), "") + "/l";
    }

    /** Whether a text, such as the bracket in a column's name, is a unit. */
    public static boolean looksLikeOne(String text) {
        String lower = plain(text).toLowerCase(Locale.ROOT);
        boolean quotient = lower.matches("[\\w^*%.]*/[\\w.]+(/[\\w.]+)?")
                && lower.matches(".*[a-z].*")
                && !lower.matches(".*(yy|jj|aa|dd).*");
        return lower.length() < 25 && !"1".equals(lower) && (quotient || SPELLINGS.containsKey(lower));
    }

    public static boolean isConcentration(String text) {
        return key(text).matches("e-?[0-9]+[a-z]*/l");
    }

    private static String plain(String unit) {
        return Normalizer.normalize(unit.replaceAll("10(?=[⁰¹²³⁴-⁹])", "10^"), Normalizer.Form.NFKC)
                .replaceAll("[\\s\\[\\]]", "")
                .replace('μ', 'u')
                .replace('Μ', 'u')
                .replace('×', 'x')
                .replaceAll("\\.$", "");
    }

    private static int power(@Nullable String prefix) {
        return prefix == null ? 0 : Objects.requireNonNull(PREFIXES.get(prefix));
    }

    private static Map<String, String> spellings() {
        Map<String, String> spellings = new HashMap<>();
        WordList.load("units.txt").lines().forEach((unit, others) -> {
            spellings.put(unit, unit);
            others.forEach(other -> spellings.put(plain(other).toLowerCase(Locale.ROOT), unit));
        });
        return spellings;
    }
}

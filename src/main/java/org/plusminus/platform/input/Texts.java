package org.plusminus.platform.input;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** The ways in which typed text is tidied and compared. */
public final class Texts {
    private static final int QUOTED_LENGTH = 60;
    private static final int MOST_NAMED = 12;
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}\\p{Cc}]+");
    private static final Pattern NOT_ALPHANUMERIC = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}+");

    private static final Pattern IDLE_ENDS = Pattern.compile("^0+(?=[0-9]+(\\.0)?$)|(?<=^[0-9]{1,15})\\.0$|(?<=.)\\.$");

    private Texts() {}

    /** Without the spaces, visible or not, at its ends. */
    public static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && blank(text.charAt(start))) {
            start++;
        }
        while (end > start && blank(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    private static boolean blank(char c) {
        return c <= ' ' || (c >= 0x80 && (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT));
    }

    /** On one line, with single spaces and composed accents. */
    public static String tidy(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ' || c > '~' || (c == ' ' && i > 0 && text.charAt(i - 1) == ' ')) {
                return trim(Normalizer.normalize(SPACES.matcher(text).replaceAll(" "), Normalizer.Form.NFC));
            }
        }
        return trim(text);
    }

    /** Equal for two spellings of one name, which differ in case, spacing, a closing full stop, or 01 or 1.0 for 1.
     * Turkish has a dotted capital İ and a dotless small ı, which count as i.
     */
    public static String key(String name) {
        return IDLE_ENDS
                .matcher(Normalizer.normalize(tidy(name), Normalizer.Form.NFKC))
                .replaceAll("")
                .toLowerCase(Locale.ROOT)
                .replace("i\u0307", "i")
                .replace('ı', 'i');
    }

    /** With the full-width digits and signs of East Asian keyboards as ordinary ones. Superscripts stay what they are. */
    public static String narrow(String text) {
        char[] characters = text.toCharArray();
        for (int i = 0; i < characters.length; i++) {
            characters[i] =
                    characters[i] >= '！' && characters[i] <= '～' ? (char) (characters[i] - '！' + '!') : characters[i];
        }
        return new String(characters);
    }

    /** Lower-case words without accents or punctuation, one space apart. */
    public static String words(String text) {
        String decomposed = Normalizer.normalize(text.replace("%", " percent "), Normalizer.Form.NFKD);
        String plain = ACCENTS.matcher(decomposed)
                .replaceAll("")
                .toLowerCase(Locale.ROOT)
                .replace("ß", "ss")
                .replace('ı', 'i');
        return NOT_ALPHANUMERIC.matcher(plain).replaceAll(" ").strip();
    }

    /** Only the letters and digits of {@link #words}. */
    public static String letters(String text) {
        return words(text).replace(" ", "");
    }

    /** With a full stop at its end, if it has text and no mark there. */
    public static String ended(String text) {
        return text.isEmpty() || ".!?".indexOf(text.charAt(text.length() - 1)) >= 0 ? text : text + ".";
    }

    public static String capital(String text) {
        return Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    /** "level 1", also for a level that is called "Level 1". */
    public static String level(String name) {
        return name.toLowerCase(Locale.ROOT).startsWith("level") ? name : "level " + name;
    }

    public static String quoted(String value) {
        String line = tidy(value);
        return "“" + (line.length() > QUOTED_LENGTH ? line.substring(0, QUOTED_LENGTH) + "…" : line) + "”";
    }

    /** A stored number with the digits that were typed, and without the noise of binary arithmetic. */
    public static String plain(double value) {
        return new BigDecimal(value, new MathContext(13)).stripTrailingZeros().toPlainString();
    }

    /** The first few of a list that may have hundreds: "A, B and 290 more". */
    public static String some(List<String> names) {
        return some(names, MOST_NAMED);
    }

    public static String some(List<String> names, int most) {
        return names.size() <= most + 1
                ? String.join(", ", names)
                : String.join(", ", names.subList(0, most)) + " and " + (names.size() - most) + " more";
    }

    /** "1 result", "25 results". */
    public static String count(long n, String noun) {
        return whole(n) + " " + noun + (n == 1 ? "" : "s");
    }

    /** With a narrow space between thousands, since a comma or a point there reads as a decimal mark to someone. */
    public static String whole(long n) {
        return Math.abs(n) < 1000
                ? Long.toString(n)
                : String.format(Locale.UK, "%,d", n).replace(',', '\u202f');
    }
}

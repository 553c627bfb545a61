package org.plusminus.platform.ui;

import io.quarkus.qute.TemplateExtension;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;
import org.plusminus.metrology.statistics.Doubles;
import org.plusminus.platform.input.Texts;

/** The one set of rules by which numbers are rounded for display: half up, unless a rule says otherwise. */
public final class Numbers {
    public static final String MISSING = "–";

    private static final int USUAL_DIGITS = 3;
    private static final int WORKING_DIGITS = 5;
    private static final int MOST_DIGITS = 12;

    private Numbers() {}

    /** An uncertainty, a bias or a percentage: three significant digits, and every digit before the point. */
    @TemplateExtension(namespace = "num")
    public static String figure(@Nullable Double value) {
        return value == null ? MISSING : significant(value, USUAL_DIGITS);
    }

    /** A figure that is an upper bound, and so is rounded down. */
    public static String atMost(double value) {
        return value == 0
                ? "0"
                : text(decimal(value).setScale(Math.max(0, places(value, USUAL_DIGITS)), RoundingMode.FLOOR));
    }

    /** A step of the working: five significant digits, so that it can be followed on a calculator. */
    @TemplateExtension(namespace = "num")
    public static String working(double value) {
        return withoutTrailingZeros(significant(value, WORKING_DIGITS));
    }

    /** A mean in the working: down to the fourth digit of its SD, so that differences from it can be followed. */
    public static String working(double value, double sd) {
        return sd == 0
                ? exact(value)
                : withoutTrailingZeros(atPlace(value, Math.max(places(sd, 4), places(value, WORKING_DIGITS))));
    }

    /** A mean, down to the second significant digit of its uncertainty. */
    @TemplateExtension(namespace = "num")
    public static String mean(double value, @Nullable Double uncertainty) {
        return uncertainty == null || uncertainty == 0
                ? working(value)
                : atPlace(value, Math.max(0, places(uncertainty, 2)));
    }

    /** An expanded uncertainty as it is stated to a user of the result: two significant digits. */
    public static String uncertainty(double expanded) {
        return expanded == 0 ? "0" : text(decimal(expanded).setScale(places(expanded, 2), RoundingMode.HALF_UP));
    }

    /** "value ± U", the value down to the last digit of U. */
    public static String withUncertainty(double value, double expanded) {
        return at(value, expanded, RoundingMode.HALF_UP) + "\u00a0±\u00a0" + uncertainty(expanded);
    }

    /** Down to the last digit of U as it is stated. Without an uncertainty, with all its digits. */
    public static String at(double value, double expanded, RoundingMode rounding) {
        return expanded == 0 ? exact(value) : text(roundedTo(value, expanded, rounding));
    }

    public static BigDecimal roundedTo(double value, double expanded, RoundingMode rounding) {
        return decimal(value).setScale(places(expanded, 2), rounding);
    }

    /** A figure beside its limit, with as many more digits as it takes to show that the two differ. */
    @TemplateExtension(namespace = "num")
    public static String beside(@Nullable Double value, @Nullable Double limit) {
        if (value == null || limit == null || Doubles.same(value, limit)) {
            return figure(value);
        }
        int digits = USUAL_DIGITS;
        while (digits < MOST_DIGITS && rounded(value, digits).compareTo(rounded(limit, digits)) == 0) {
            digits++;
        }
        return significant(value, digits);
    }

    /** A stored number, as it was given. */
    public static String exact(double value) {
        return Texts.plain(value).replace('-', '−');
    }

    @TemplateExtension(namespace = "num", matchName = "exact")
    static String exactOrMissing(@Nullable Double value) {
        return value == null ? MISSING : exact(value);
    }

    @TemplateExtension(namespace = "num")
    static String whole(Number value) {
        return Texts.whole(value.longValue());
    }

    @TemplateExtension(namespace = "num")
    static String count(Number value, String noun) {
        return Texts.count(value.longValue(), noun);
    }

    @TemplateExtension(namespace = "num")
    public static String signed(@Nullable Double value) {
        return (value != null && value > 0 ? "+" : "") + figure(value);
    }

    /** A fraction in whole percent, with its sign. */
    public static String share(double fraction) {
        return Math.round(100 * fraction) + "\u00a0%";
    }

    /** A fraction in percent with one decimal, where a small share or a chance matters. */
    public static String fineShare(double fraction) {
        return atPlace(100 * fraction, 1) + "\u00a0%";
    }

    /** As it follows "P" in a sentence. */
    public static String probability(double p) {
        String alone = probabilityAlone(p);
        return alone.startsWith("<") ? alone : "= " + alone;
    }

    public static String probabilityAlone(double p) {
        return p < 0.001 ? "< 0.001" : atPlace(p, 3);
    }

    private static String significant(double value, int digits) {
        return value == 0 ? "0" : text(rounded(value, digits));
    }

    private static BigDecimal rounded(double value, int digits) {
        BigDecimal decimal = decimal(value);
        return decimal.setScale(Math.max(0, places(decimal, digits)), RoundingMode.HALF_UP);
    }

    /** How many decimal places hold so many significant digits, once rounded: 0.9996 to three digits is 1.00. */
    private static int places(double value, int digits) {
        return places(decimal(value), digits);
    }

    private static int places(BigDecimal value, int digits) {
        BigDecimal rounded = value.round(new MathContext(digits, RoundingMode.HALF_UP));
        return digits - rounded.precision() + rounded.scale();
    }

    private static String atPlace(double value, int places) {
        return text(decimal(value).setScale(Math.max(0, places), RoundingMode.HALF_UP));
    }

    /** Without binary noise, which would turn 2.675 into 2.67499…. */
    private static BigDecimal decimal(double value) {
        return new BigDecimal(value, new MathContext(14));
    }

    private static String text(BigDecimal value) {
        return value.toPlainString().replace('-', '−');
    }

    private static String withoutTrailingZeros(String number) {
        return number.contains(".") ? number.replaceAll("\\.?0*$", "") : number;
    }
}

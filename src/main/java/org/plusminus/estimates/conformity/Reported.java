package org.plusminus.estimates.conformity;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;
import org.plusminus.metrology.statistics.Doubles;
import org.plusminus.platform.input.Texts;
import org.plusminus.platform.ui.Numbers;

/**
 * A result with its uncertainty, unrounded and as it is reported.
 *
 * @param text value ± U, with U to two significant digits and the value to the same digit
 * @param notLessThan value − U, rounded down to that digit
 * @param notMoreThan value + U, rounded up
 * @param factor 10 to the power of U, where that is in log units
 */
public record Reported(
        double value,
        double uc,
        double k,
        double expanded,
        String text,
        BigDecimal notLessThan,
        BigDecimal notMoreThan,
        @Nullable Double factor) {
    public static Reported of(double value, double uc, double k) {
        double expanded = k * uc;
        String text =
                Numbers.withUncertainty(value, expanded).replace('\u00a0', ' ').replace('−', '-');
        BigDecimal least = Numbers.roundedTo(Doubles.difference(value, expanded), expanded, RoundingMode.FLOOR);
        BigDecimal most = Numbers.roundedTo(Doubles.difference(value, -expanded), expanded, RoundingMode.CEILING);
        return new Reported(value, uc, k, expanded, text, plain(least), plain(most), null);
    }

    /** Where u_c is that of its logarithm, the result is divided and multiplied by a factor. Its ends are rounded outwards. */
    static Reported ofLogarithm(double value, double uc, double k) {
        double factor = Math.pow(10, k * uc);
        BigDecimal least = plain(new BigDecimal(value / factor, new MathContext(3, RoundingMode.FLOOR)));
        BigDecimal most = plain(new BigDecimal(value * factor, new MathContext(3, RoundingMode.CEILING)));
        return new Reported(
                value,
                uc,
                k,
                k * uc,
                Texts.plain(value) + " (" + least.toPlainString() + " to " + most.toPlainString() + ")",
                least,
                most,
                factor);
    }

    /** For a value that is a logarithm itself. */
    Reported withFactor(boolean logarithm) {
        return logarithm
                ? new Reported(value, uc, k, expanded, text, notLessThan, notMoreThan, Math.pow(10, expanded))
                : this;
    }

    /** JSON would have 1200 as 1.2E+3. */
    private static BigDecimal plain(BigDecimal number) {
        return number.setScale(Math.max(0, number.scale()), RoundingMode.UNNECESSARY);
    }

    public String shown() {
        return factor == null ? Numbers.withUncertainty(value, expanded) : text;
    }

    public String least() {
        return notLessThan.toPlainString().replace('-', '−');
    }

    /** By the figure that is reported, so that nobody reads "not less than 2.0" beside "exceeds 2.0". */
    public boolean exceeds(double limit) {
        return Doubles.exceeds(notLessThan.doubleValue(), limit);
    }

    /** The forensic statement. */
    public String against(double limit, String unit) {
        String of = " the limit of " + Numbers.exact(limit) + unit;
        if (exceeds(limit)) {
            return "Not less than " + least() + unit + ", which exceeds" + of + ".";
        }
        return Doubles.exceeds(limit, notMoreThan.doubleValue())
                ? "Not more than " + notMoreThan.toPlainString().replace('-', '−') + unit + ", which is below" + of
                        + "."
                : "Not less than " + least() + unit + ". It is not shown to exceed" + of + ".";
    }
}

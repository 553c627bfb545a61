package org.plusminus.imports.files;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.apache.poi.ss.usermodel.DateUtil;
import org.jspecify.annotations.Nullable;

/** Turns a workbook's number into the cell that its user sees: a date, a time, a percentage or a number. */
public final class SpreadsheetNumbers {
    private static final int SECONDS_A_DAY = 86_400;
    private static final double LAST_DAY = 2_958_465;
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\\\.|\\[[^]]*]");

    private SpreadsheetNumbers() {}

    static LocalDate dayZero(boolean from1904) {
        return from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
    }

    /** To the nearest second. */
    public static LocalDateTime time(double days, LocalDate dayZero) {
        return dayZero.atStartOfDay().plusSeconds(Math.round(days * SECONDS_A_DAY));
    }

    static Cell cell(double value, int formatId, @Nullable String customFormat, LocalDate dayZero) {
        if (!Double.isFinite(value)) {
            return Cell.of("#NUM!");
        }
        String format =
                Objects.toString(customFormat == null ? BuiltinFormats.getBuiltinFormat(formatId) : customFormat, "");
        // 27 to 36 and 50 to 58 are the dates of East Asian editions.
        boolean date = DateUtil.isADateFormat(formatId, format)
                || (formatId >= 27 && formatId <= 36)
                || (formatId >= 50 && formatId <= 58);
        if (date && value >= 0 && value < LAST_DAY) {
            LocalDateTime time = time(value, dayZero);
            if (value < 1) {
                return Cell.of(time.toLocalTime().toString());
            }
            return Cell.of(
                    time.toLocalTime().equals(LocalTime.MIDNIGHT) && !format.contains(":")
                            ? time.toLocalDate().toString()
                            : time.toString());
        }
        // The shortest digits that give this number back, and none of the noise that a spreadsheet hides.
        BigDecimal number = BigDecimal.valueOf(value).stripTrailingZeros();
        if (format.contains("%") && LITERALS.matcher(format).replaceAll("").contains("%")) {
            return new Cell(number.movePointRight(2).toPlainString() + "%", true);
        }
        String digits = number.toPlainString();
        boolean padded = format.length() > digits.length() && format.matches("0+") && digits.matches("[0-9]+");
        return new Cell(padded ? "0".repeat(format.length() - digits.length()) + digits : digits, true);
    }
}

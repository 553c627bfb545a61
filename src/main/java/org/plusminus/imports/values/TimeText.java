package org.plusminus.imports.values;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.plusminus.imports.files.Cell;
import org.plusminus.imports.files.SpreadsheetNumbers;
import org.plusminus.platform.input.NumberText;
import org.plusminus.platform.input.Texts;

/** A written date, time of day, or both, taken apart. At least one of the two is there. */
public record TimeText(
        @Nullable DateText date,
        @Nullable LocalTime time,
        @Nullable ZoneOffset offset) {
    private static final int LONGEST = 70;
    /** Only abbreviations that mean one offset the world over. */
    private static final Map<String, Integer> ZONES =
            Map.of("WET", 0, "WEST", 1, "CET", 1, "MEZ", 1, "CEST", 2, "MESZ", 2, "EET", 2, "EEST", 3);

    private static final String OFFSET =
            "\\s*(?<zone>Z|(?:UTC|GMT)?\\s?[+-][0-9]{2}(?::?[0-9]{2})?|UTC|GMT|[WCE]ES?T|MES?Z)?";
    private static final Pattern CLOCK = Pattern.compile(
            "(?i)(?<![0-9:])(?<h>[0-9]{1,2})(?:[:h]|(?<=[ T][0-9]{1,2})\\.(?=[0-9]{2}(?:\\.[0-9]{2})?$))(?<m>[0-9]{2})"
                    + "(?:[:.](?<s>[0-9]{2})(?<f>[.,][0-9]{1,9})?)?\\s*(?:(?<half>[ap])\\.?\\s?m\\.?)?" + OFFSET
                    + "(?![0-9:])");
    private static final Pattern COMPACT = Pattern.compile(
            "(?<date>[0-9]{8})[T _-]?(?<h>[0-9]{2})(?<m>[0-9]{2})(?:(?<s>[0-9]{2})(?<f>\\.[0-9]{1,9})?)?(?<half>)"
                    + OFFSET);
    private static final Pattern SERIAL = Pattern.compile("[2-7][0-9]{4}([.,][0-9]+)?");
    private static final Pattern BARE_CLOCK =
            Pattern.compile("(?<h>[0-9]{1,2})\\.?(?<m>[0-9]{2})(?:\\.?(?<s>[0-9]{2}))?(?<f>)(?<half>)(?<zone>)");
    private static final Pattern NO_DAY =
            Pattern.compile("|T|1899-12-3[01]T?|1900-01-0[01]T?|3[01].12.1899|12/3[01]/1899");

    /** Null for a text that is neither. A spreadsheet's day number counts from the given day. */
    public static @Nullable TimeText parse(String raw, LocalDate dayZero) {
        TimeText iso = plainIso(raw);
        if (iso != null || raw.length() > LONGEST) {
            return iso;
        }
        String text = Texts.tidy(Texts.narrow(raw)).replace('−', '-');
        if (SERIAL.matcher(text).matches()) {
            LocalDateTime time = SpreadsheetNumbers.time(Double.parseDouble(text.replace(',', '.')), dayZero);
            return new TimeText(DateText.of(time.toLocalDate()), text.length() > 5 ? time.toLocalTime() : null, null);
        }
        Matcher compact = COMPACT.matcher(text);
        if (compact.matches()) {
            return withClock(compact.group("date"), compact);
        }
        DateText date = text.indexOf(':') < 0 ? DateText.parse(text) : null;
        Matcher clock = CLOCK.matcher(text);
        if (date == null && clock.find()) {
            return withClock((text.substring(0, clock.start()) + " " + text.substring(clock.end())).strip(), clock);
        }
        return date == null ? null : new TimeText(date, null, null);
    }

    /** For a column that holds times of day, where 0730, 7.30 and a spreadsheet's 0.3125 are times too. */
    public static @Nullable TimeText parseClock(Cell cell, LocalDate dayZero) {
        String text = cell.text();
        if (text.matches(cell.typed() ? "0(\\.[0-9]+)?" : "0([.,]([0-9]|[0-9]{3,}))?")) {
            return new TimeText(
                    null,
                    SpreadsheetNumbers.time(Double.parseDouble(text.replace(',', '.')), dayZero)
                            .toLocalTime(),
                    null);
        }
        // Digits come in pairs from the right: 730 is 07:30.
        Matcher bare = BARE_CLOCK.matcher(text.matches("[0-9]{3}|[0-9]{5}") ? "0" + text : text);
        return bare.matches() ? withClock("", bare) : parse(text, dayZero);
    }

    /** Whether a cell can only be a date; a bare number might be a result or a lot. */
    public static boolean isDate(String text) {
        if (text.length() < 6 || (NumberText.isNumber(text) && !text.matches("20[0-9]{6,12}"))) {
            return false;
        }
        TimeText parsed = parse(text, LocalDate.EPOCH);
        return parsed != null && parsed.date != null;
    }

    private static @Nullable TimeText withClock(String rest, Matcher clock) {
        boolean onlyTime = NO_DAY.matcher(rest).matches();
        DateText date = onlyTime ? null : DateText.parse(rest);
        int hour = Integer.parseInt(clock.group("h"));
        String half = Objects.toString(clock.group("half"), "");
        if ((date == null && !onlyTime) || (!half.isEmpty() && hour > 12)) {
            return null;
        }
        try {
            LocalTime time = LocalTime.of(
                    half.isEmpty() ? hour : hour % 12 + ("p".equalsIgnoreCase(half) ? 12 : 0),
                    Integer.parseInt(clock.group("m")),
                    Integer.parseInt(Objects.toString(clock.group("s"), "0")));
            // Spreadsheets turn 07:30:00 into 07:29:59.999.
            boolean roundUp =
                    Objects.toString(clock.group("f"), "").matches(".[5-9].*") && time.toSecondOfDay() < 86_399;
            return new TimeText(
                    date, roundUp ? time.plusSeconds(1) : time, offset(Objects.toString(clock.group("zone"), "")));
        } catch (DateTimeException impossible) {
            return null;
        }
    }

    private static @Nullable ZoneOffset offset(String zone) {
        Integer hours = ZONES.get(zone.toUpperCase(Locale.ROOT));
        if (hours != null) {
            return ZoneOffset.ofHours(hours);
        }
        String digits = zone.replaceAll("[^0-9:+-]", "");
        return zone.isEmpty() ? null : digits.isEmpty() ? ZoneOffset.UTC : ZoneOffset.of(digits);
    }

    /** The quick way for 2025-01-13, 2025-01-13T07:30 and 2025-01-13 07:30:00. */
    public static @Nullable TimeText plainIso(String text) {
        int length = text.length();
        if (length != 10 && length != 16 && length != 19) {
            return null;
        }
        for (int i = 0; i < length; i++) {
            char expected = "0000-00-00T00:00:00".charAt(i);
            char c = text.charAt(i);
            if (expected == '0' ? c < '0' || c > '9' : c != expected && (expected != 'T' || c != ' ')) {
                return null;
            }
        }
        LocalDate day =
                DateText.day(100 * twoDigits(text, 0) + twoDigits(text, 2), twoDigits(text, 5), twoDigits(text, 8));
        if (day == null || twoDigits(text, 11) > 23 || twoDigits(text, 14) > 59 || twoDigits(text, 17) > 59) {
            return null;
        }
        return new TimeText(
                DateText.of(day),
                length == 10 ? null : LocalTime.of(twoDigits(text, 11), twoDigits(text, 14), twoDigits(text, 17)),
                null);
    }

    private static int twoDigits(String text, int at) {
        return at < text.length() ? 10 * (text.charAt(at) - '0') + text.charAt(at + 1) - '0' : 0;
    }
}

package org.plusminus.metrology.topdown;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Both days are included. */
public record Period(LocalDate from, LocalDate to) {
    /** Every day that a record can have. */
    public static final Period ALWAYS = new Period(LocalDate.of(1900, 1, 1), LocalDate.of(9999, 12, 31));

    public static Period twelveMonthsTo(LocalDate last) {
        return new Period(last.plusDays(1).minusYears(1), last);
    }

    public boolean contains(LocalDate day) {
        return !day.isBefore(from) && !day.isAfter(to);
    }

    public boolean containsWhole(YearMonth month) {
        return contains(month.atDay(1)) && contains(month.atEndOfMonth());
    }

    /** Those that it touches. */
    public List<YearMonth> months() {
        return Stream.iterate(
                        YearMonth.from(from), month -> !month.isAfter(YearMonth.from(to)), month -> month.plusMonths(1))
                .toList();
    }

    /** A null end is open. */
    public boolean overlaps(@Nullable LocalDate start, @Nullable LocalDate end) {
        return (start == null || !start.isAfter(to)) && (end == null || !end.isBefore(from));
    }

    /** As many whole months or days, up to the day before it. */
    public Period before() {
        java.time.Period length = java.time.Period.between(from, to.plusDays(1));
        return new Period(from.minus(length), from.minusDays(1));
    }
}

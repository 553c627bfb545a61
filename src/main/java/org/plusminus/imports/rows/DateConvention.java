package org.plusminus.imports.rows;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plusminus.imports.files.Cell;
import org.plusminus.imports.files.Row;
import org.plusminus.imports.values.DateOrder;
import org.plusminus.imports.values.DateText;
import org.plusminus.imports.values.TimeText;
import org.plusminus.platform.input.InputError;
import org.plusminus.platform.input.InputRefusedException;
import org.plusminus.platform.input.Moment;
import org.plusminus.platform.input.Texts;
import org.plusminus.platform.input.UnreadableException;

/** How a file writes its dates. The file is searched for the answer only when a cell raises the question. */
public final class DateConvention {
    private final Mapping mapping;
    private final LocalDate dayZero;
    private final ZoneId zone;
    private final Map<String, Optional<TimeText>> recent = new HashMap<>();
    private @Nullable DateOrder order;
    private @Nullable Boolean clocksRun;

    public DateConvention(Mapping mapping, @Nullable DateOrder given, ZoneId zone) {
        this.mapping = mapping;
        this.dayZero = mapping.table().sheet().dayZero();
        this.zone = zone;
        this.order = given;
    }

    /** As given, or as the file has settled it; null where it never mattered. */
    public @Nullable DateOrder order() {
        return order;
    }

    @Nullable
    TimeText parse(Cell cell, boolean besideDate) {
        if (besideDate) {
            return TimeText.parseClock(cell, dayZero);
        }
        TimeText iso = TimeText.plainIso(cell.text());
        if (iso != null) {
            return iso;
        }
        if (recent.size() > 5000) {
            recent.clear();
        }
        return recent.computeIfAbsent(cell.text(), text -> Optional.ofNullable(TimeText.parse(text, dayZero)))
                .orElse(null);
    }

    LocalDate day(DateText date, int line, String text) throws UnreadableException {
        if (date.certain() != null) {
            return date.certain();
        }
        if (order == null) {
            LocalDate either = date.byOrder().get(DateOrder.DMY);
            if (either != null
                    && either.equals(date.byOrder().get(DateOrder.MDY))
                    && !date.byOrder().containsKey(DateOrder.YMD)) {
                return either;
            }
            order = settleOrder(line, text);
        }
        LocalDate day = date.byOrder().get(order);
        if (day == null) {
            throw new UnreadableException(
                    "is not a date when read " + order.label().toLowerCase(Locale.ROOT) + ", as the file's dates are.");
        }
        return day;
    }

    /** A time with an offset becomes the laboratory's; one without is taken as the laboratory's already. */
    Moment moment(LocalDate day, @Nullable LocalTime time, @Nullable ZoneOffset offset) {
        if (time == null || (time.equals(LocalTime.MIDNIGHT) && !clocksRun())) {
            return Moment.of(day);
        }
        LocalDateTime written = day.atTime(time);
        return new Moment(
                offset == null
                        ? written
                        : written.atOffset(offset).atZoneSameInstant(zone).toLocalDateTime(),
                true);
    }

    /** Databases and spreadsheets write a plain date as midnight. Then alike rows are replicates, and not one result. */
    private boolean clocksRun() {
        if (clocksRun == null) {
            boolean apart = mapping.sources().containsKey("date");
            try (Stream<Row> rows = mapping.table().rows().get()) {
                clocksRun = rows.flatMap(row -> Stream.of(
                                parse(row.cell(mapping.column("time")), apart),
                                parse(row.cell(mapping.column("date")), false)))
                        .anyMatch(parsed -> parsed != null
                                && parsed.time() != null
                                && !parsed.time().equals(LocalTime.MIDNIGHT));
            }
        }
        return clocksRun;
    }

    private DateOrder settleOrder(int line, String text) {
        Map<DateOrder, Evidence> evidence = survey();
        Evidence dayFirst = Objects.requireNonNull(evidence.get(DateOrder.DMY));
        Evidence monthFirst = Objects.requireNonNull(evidence.get(DateOrder.MDY));
        Evidence yearFirst = Objects.requireNonNull(evidence.get(DateOrder.YMD));
        if (dayFirst.against != null && monthFirst.against != null) {
            throw new InputRefusedException(InputError.of(
                    line,
                    "dateOrder",
                    forApi -> "The file's dates are not all in the same order: " + monthFirst.against
                            + " is not month first, and " + dayFirst.against
                            + " is not day first. Correct them in the file, or import its parts separately. If you choose an order"
                            + forApi.apply(" (dateOrder=dmy, mdy or ymd)")
                            + ", dates that fit both are read in that order, and the others are invalid."));
        }
        Evidence yearLast = dayFirst.against == null ? dayFirst : monthFirst;
        // With two-digit years, reading the days as years would spread one month over decades.
        boolean mayBeYearFirst = yearFirst.against == null && yearFirst.span() <= yearLast.span();
        if (mayBeYearFirst || (dayFirst.against == null && monthFirst.against == null)) {
            throw question(
                    line,
                    "No date in the file shows whether " + Texts.quoted(text) + " has the "
                            + (mayBeYearFirst ? "day, the month or the year" : "day or the month") + " first.",
                    mayBeYearFirst);
        }
        return dayFirst.against == null ? DateOrder.DMY : DateOrder.MDY;
    }

    private static InputRefusedException question(int line, String doubt, boolean withYear) {
        String orders = ", with dateOrder=dmy" + (withYear ? ", mdy or ymd" : " or dateOrder=mdy");
        return new InputRefusedException(
                InputError.of(line, "dateOrder", forApi -> doubt + " Say which" + forApi.apply(orders) + "."));
    }

    private Map<DateOrder, Evidence> survey() {
        Map<DateOrder, Evidence> evidence = new EnumMap<>(DateOrder.class);
        Stream.of(DateOrder.values()).forEach(candidate -> evidence.put(candidate, new Evidence()));
        List<Mapping.Source> dates = mapping.sources().values().stream()
                .filter(source -> source.field().temporal())
                .toList();
        try (Stream<Row> rows = mapping.table().rows().get()) {
            rows.filter(Row::isData)
                    .forEach(row -> dates.forEach(source -> {
                        Cell cell = source.cellOf(row);
                        TimeText parsed = cell.filled() ? parse(cell, false) : null;
                        DateText date = parsed == null ? null : parsed.date();
                        if (date != null && date.certain() == null) {
                            evidence.forEach((candidate, found) ->
                                    found.add(date.byOrder().get(candidate), cell.text(), row.line()));
                        }
                    }));
        }
        return evidence;
    }

    /** What a file's dates say about one order. */
    private static final class Evidence {
        private @Nullable String against;
        private long first = Long.MAX_VALUE;
        private long last = Long.MIN_VALUE;

        void add(@Nullable LocalDate day, String text, int line) {
            if (day != null) {
                first = Math.min(first, day.toEpochDay());
                last = Math.max(last, day.toEpochDay());
            } else if (against == null) {
                against = Texts.quoted(text) + " on line " + line;
            }
        }

        long span() {
            return last - first;
        }
    }
}

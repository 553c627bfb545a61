package org.plusminus.imports.rows;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.plusminus.imports.files.Cell;
import org.plusminus.imports.files.Row;
import org.plusminus.imports.files.Transmission;
import org.plusminus.imports.layouts.Column;
import org.plusminus.imports.layouts.Layouts;
import org.plusminus.imports.values.Comparators;
import org.plusminus.imports.values.DateText;
import org.plusminus.imports.values.Placeholders;
import org.plusminus.imports.values.TimeText;
import org.plusminus.imports.values.TypedUnit;
import org.plusminus.platform.input.InputError;
import org.plusminus.platform.input.Inputs;
import org.plusminus.platform.input.Moment;
import org.plusminus.platform.input.NumberText;
import org.plusminus.platform.input.Texts;
import org.plusminus.platform.input.UnreadableException;
import org.plusminus.records.catalogue.Units;
import org.plusminus.records.fields.Field;

/** One row of a file, read by its mapping and by the file's conventions. Its errors name line, column and cause. */
public final class ImportRow extends Inputs {
    private static final List<String> SERIES = List.of("control_lot", "analyser", "reagent_lot", "calibrator_lot");

    /** Fields in which "NA" may be a name. */
    private static final Set<String> NAMES =
            Set.of("measurand", "component", "level", "material", "sample", "calibrator");

    /** A sign before such a column is that column's. */
    private static final Pattern LIMIT = Pattern.compile("(?i)limit|grenz|range|ref|crit|toler");

    private final Row row;
    private final Mapping mapping;
    private final DateConvention dates;
    private final NumberConvention numbers;
    private final @Nullable Map<String, String> understood;
    private double factor = 1;
    private String unit = "";
    private int variant;

    /** @param shown whether to keep what each number and date was understood as */
    public ImportRow(Row row, Mapping mapping, DateConvention dates, NumberConvention numbers, boolean shown) {
        this.row = row;
        this.mapping = mapping;
        this.dates = dates;
        this.numbers = numbers;
        this.understood = shown ? new HashMap<>() : null;
    }

    public int line() {
        return row.line();
    }

    /** See {@link UnreadColumns#variantOf}. */
    public int variant() {
        return variant;
    }

    public void lookAt(UnreadColumns unread) {
        variant = unread.variantOf(row);
    }

    /** Whether the file names a lot or an analyser here that is not read as one, though the first release did. */
    public boolean dropsAName() {
        return !mapping.notes().isEmpty()
                || SERIES.stream()
                        .anyMatch(field -> row.cell(mapping.column(field)).filled()
                                && raw(field).isEmpty());
    }

    /** Null unless it is from an analyser's message. */
    public @Nullable Transmission sent() {
        return row.sent();
    }

    /** Whether it takes back an earlier result, for which it needs no value. */
    public boolean withdraws() {
        return row.sent() != null && row.sent().revision() == Transmission.Revision.WITHDRAWAL;
    }

    /** With the time and the value that the first release read. */
    public ImportRow as(Transmission.FirstReading first) {
        List<Cell> cells = new ArrayList<>(row.cells());
        cells.set(Objects.requireNonNull(mapping.table().preset().get("time")), Cell.of(first.time()));
        cells.set(Objects.requireNonNull(mapping.table().preset().get("value")), Cell.ofValue(first.value()));
        ImportRow earlier = new ImportRow(row.with(cells), mapping, dates, numbers, false);
        earlier.convert(unit, factor);
        return earlier;
    }

    /** The unit that the row's quantities are in, and what they are multiplied by to give the measurand's. */
    public void convert(String rowUnit, double toMeasurandUnit) {
        unit = rowUnit;
        factor = toMeasurandUnit;
    }

    public boolean hasColumn(String field) {
        return mapping.sources().containsKey(field);
    }

    /** Whether it names a measurand, perhaps with its unit, and no more: a line of a template that was not filled in. */
    public boolean isUnfilled() {
        return mapping.sources().values().stream()
                .filter(source -> !source.field().name().matches("measurand|unit"))
                .noneMatch(source -> row.cell(source.column()).filled());
    }

    public boolean converts() {
        return factor != 1;
    }

    @Override
    public String raw(String field) {
        Mapping.Source source = mapping.sources().get(field);
        String text = source == null ? "" : source.cellOf(row).text();
        if (source != null && !text.isEmpty() && !(Placeholders.mayBeOne(text) && standsForNothing(text, field))) {
            return text;
        }
        return "unit".equals(field) ? unitAfterAmount() : "";
    }

    private String unitAfterAmount() {
        for (Mapping.Source source : mapping.sources().values()) {
            if (source.field().amount()) {
                return TypedUnit.after(source.cellOf(row).text());
            }
        }
        return "";
    }

    /** "None" is a unit: that of a ratio. */
    private static boolean standsForNothing(String text, String field) {
        if ("unit".equals(field)) {
            return "NA".equals(text) || Placeholders.isNoName(text);
        }
        return NAMES.contains(field) ? Placeholders.isNoName(text) : Placeholders.isNothing(text);
    }

    /** The field as it will be stored, for a preview. */
    public String understood(String field) {
        return understood == null ? raw(field) : understood.getOrDefault(field, raw(field));
    }

    public void show(String field, String text) {
        if (understood != null) {
            understood.put(field, text);
        }
    }

    @Override
    protected InputError errorAt(String field, InputError.Sentence sentence) {
        Mapping.Source source =
                mapping.sources().get("time".equals(field) && !mapping.sources().containsKey(field) ? "date" : field);
        String place;
        if (source == null) {
            place = field;
        } else if (source.column() < 0
                || (!source.fixed().isEmpty() && !row.cell(source.column()).filled())) {
            place = "the fixed " + field;
        } else {
            String column = mapping.table().columns().get(source.column()).describe(source.column());
            boolean derived =
                    mapping.table().preset().containsKey(field) && !row.remark().isEmpty();
            place = derived ? row.located() : (row.sheet().isEmpty() ? "" : row.located() + ", ") + column;
        }
        return InputError.of(row.line(), field, forApi -> "In " + place + ": " + sentence.with(forApi));
    }

    @Override
    protected double parseNumber(String field, String text) throws UnreadableException {
        Mapping.Source source = Objects.requireNonNull(mapping.sources().get(field));
        int column = source.column();
        int sign = source.field().amount() ? signOf(source) : -1;
        if (sign >= 0) {
            throw new UnreadableException("has " + row.text(sign) + " in "
                    + mapping.table().columns().get(sign).describe(sign) + ": it is a limit and not a measured value.");
        }
        if (isSplitAtItsComma(column)) {
            reject(
                    field,
                    forApi -> Texts.quoted(text)
                            + " is followed by digits in a row with one cell too many. A decimal comma needs quotation marks around its cell; if there are none, choose the decimal point"
                            + forApi.apply(" (decimal=point)") + ".");
        }
        String digits = withoutUnit(text, source.field());
        double value;
        if (source.cellOf(row).typed()) {
            value = NumberText.inRange(Double.parseDouble(digits.replace("%", "")));
        } else {
            value = row.cell(column).filled() ? numbers.read(digits, row) : NumberText.read(digits, mark -> true);
        }
        if (factor != 1 && source.field().type() == Field.Type.QUANTITY) {
            value = NumberText.inRange(Double.parseDouble(Texts.plain(value * factor)));
        }
        if (understood != null) {
            show(field, Texts.plain(value));
        }
        return value;
    }

    /** The column with a sign such as &lt;, or -1. That of a result may stand anywhere, except that a wide table has placed its own. */
    private int signOf(Mapping.Source source) {
        if (!"value".equals(source.field().name()) || Layouts.isUnfolded(mapping.table())) {
            return Comparators.isOne(row.text(source.column() - 1)) ? source.column() - 1 : -1;
        }
        List<Column> columns = mapping.table().columns();
        for (int i = 0; i < columns.size(); i++) {
            String text = row.text(i);
            boolean sign = numbers.isForSigns(i)
                    ? Comparators.isOne(text) || Comparators.isOneInWords(text)
                    : Comparators.isOne(text)
                            && !(i + 1 < columns.size()
                                    && i + 1 != source.column()
                                    && LIMIT.matcher(columns.get(i + 1).label()).find());
            if (sign && i != source.column()) {
                return i;
            }
        }
        return -1;
    }

    private boolean isSplitAtItsComma(int column) {
        return column >= 0
                && !numbers.saidToHavePoints()
                && mapping.table().sheet().commaSeparated()
                && row.cells().size() > mapping.table().columns().size()
                && row.text(column).matches("-?[0-9]+")
                && row.text(column + 1).matches("[0-9]+");
    }

    /** A unit after the number is allowed where it says what is known anyway. */
    private String withoutUnit(String text, Field field) throws UnreadableException {
        TypedUnit parts = TypedUnit.split(text).orElse(null);
        if (parts == null) {
            return text;
        }
        String suffix = parts.unit();
        if (!"%".equals(suffix)) {
            return field.type() == Field.Type.QUANTITY && Units.same(suffix, unit) ? parts.number() : text;
        }
        if (field.type() == Field.Type.PERCENT || (field.amount() && (unit.isEmpty() || Units.same(unit, "%")))) {
            return parts.number();
        }
        throw new UnreadableException("is a percentage, and this column takes a number"
                + (field.type() == Field.Type.QUANTITY ? " in the measurand's unit." : "."));
    }

    @Override
    protected LocalDate parseDate(String field, String text) throws UnreadableException {
        TimeText parsed = dates.parse(Cell.of(text), false);
        if (parsed == null || parsed.date() == null) {
            throw new UnreadableException("is not a date with a day, a month and a year.");
        }
        LocalDate day = dates.day(parsed.date(), row.line(), text);
        if (understood != null) {
            show(field, day.toString());
        }
        return day;
    }

    public YearMonth month(String field) {
        YearMonth month = read(field, text -> {
            YearMonth plain = DateText.month(text);
            return plain == null ? YearMonth.from(parseDate(field, text)) : plain;
        });
        show(field, month == null ? raw(field) : month.toString());
        return required(field, month, YearMonth.of(2000, 1));
    }

    /** From the fields time and date, of which either may hold both. */
    public Moment moment() {
        boolean apart = !raw("date").isEmpty();
        TimeText time = read(
                "time",
                text -> parsed(
                        Objects.requireNonNull(mapping.sources().get("time")).cellOf(row), apart));
        TimeText date = read("date", text -> parsed(Cell.of(text), false));
        String dayField = (time != null && time.date() != null) || !apart ? "time" : "date";
        TimeText withDay = "time".equals(dayField) ? time : date;
        TimeText withClock = (time != null && time.time() != null) || date == null ? time : date;
        Moment moment = withDay == null || withClock == null
                ? null
                : read(dayField, text -> {
                    DateText day = withDay.date();
                    if (day == null) {
                        throw new UnreadableException("is a time of day without a date.");
                    }
                    return dates.moment(dates.day(day, row.line(), text), withClock.time(), withClock.offset());
                });
        if (moment != null && understood != null) {
            show("time", moment.toString());
        }
        return required(dayField, moment, Moment.of(LocalDate.EPOCH));
    }

    private TimeText parsed(Cell cell, boolean besideDate) throws UnreadableException {
        TimeText parsed = dates.parse(cell, besideDate);
        if (parsed == null) {
            throw new UnreadableException(
                    besideDate ? "is not a time of day." : "is not a date, or a date with a time of day.");
        }
        return parsed;
    }
}

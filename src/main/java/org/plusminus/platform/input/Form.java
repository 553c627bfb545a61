package org.plusminus.platform.input;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plusminus.metrology.Labelled;

/** What was typed into a form or a query, kept so that a page can show it again beside its errors. */
public class Form extends Inputs {
    /** The field that says how many rows a form's table has. A cell's field is its column, a point and its row. */
    public static final String ROWS = "rows";

    public static final int MOST_ROWS = 500;
    static final String VERSION = "version";

    private static final String OPENED = "opened";

    private static final Pattern DOTTED_DATE = Pattern.compile("([0-9]{1,2})\\.([0-9]{1,2})\\.([0-9]{4})");
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("H:mm[:ss]").withResolverStyle(java.time.format.ResolverStyle.STRICT);

    private final Map<String, List<String>> values;

    public Form(Map<String, List<String>> values) {
        this.values = new LinkedHashMap<>(values);
    }

    public static Form empty() {
        return new Form(Map.of());
    }

    /** Sets what a field shows at first. */
    public Form with(String field, @Nullable Object value) {
        values.put(field, List.of(shown(value)));
        return this;
    }

    /** A value as it would be typed. */
    public static String shown(@Nullable Object value) {
        if (value instanceof Labelled option) {
            return option.code();
        }
        if (value instanceof LocalDateTime time) {
            return new Moment(time, true).toString();
        }
        if (value instanceof Boolean yes) {
            return yes ? "yes" : "no";
        }
        return value instanceof Double number ? Texts.plain(number) : Objects.toString(value, "");
    }

    public Form withAll(String field, List<String> all) {
        values.put(field, all);
        return this;
    }

    /** A copy, without its errors, of the fields that pass the test. */
    public Form only(Predicate<String> kept) {
        Form copy = new Form(values);
        copy.values.keySet().removeIf(kept.negate());
        return copy;
    }

    /** Takes from the other the fields that this one does not have. */
    public Form over(Form other) {
        other.values.forEach(values::putIfAbsent);
        return this;
    }

    /** The ids that a field has, as from boxes that were ticked. */
    public List<Integer> ids(String field) {
        if (!all(field).stream().allMatch(id -> id.matches("[0-9]{1,9}"))) {
            reject(field, "An id is a whole number.");
            return List.of();
        }
        return all(field).stream().map(Integer::valueOf).distinct().toList();
    }

    /** Whether the value is among the field's. */
    public boolean has(String field, Object value) {
        return all(field).contains(value.toString());
    }

    public int rows() {
        Integer rows = whole(ROWS, 0);
        if (rows != null && rows > MOST_ROWS) {
            reject(ROWS, "A form takes at most " + MOST_ROWS + " rows. Import the others.");
        }
        return rows == null ? 0 : Math.min(rows, MOST_ROWS);
    }

    /** One row of the table as a form of its own, with the fields above the table. */
    public Form row(int number) {
        Form row = only(field -> !field.contains("."));
        String suffix = "." + number;
        values.forEach((field, value) -> {
            if (field.endsWith(suffix)) {
                row.withAll(field.substring(0, field.length() - suffix.length()), value);
            }
        });
        return row;
    }

    /** Reads each row that has something in one of these columns, and takes over its errors at their cells. */
    public void eachFilledRow(List<String> columns, Consumer<Form> reader) {
        for (int number = 1; number <= rows(); number++) {
            Form row = row(number);
            if (columns.stream().anyMatch(column -> !row.raw(column).isEmpty())) {
                reader.accept(row);
                for (InputError error : row.errors()) {
                    reject(error.field() + "." + number, error.message());
                }
            }
        }
    }

    /** Why a record is changed or withdrawn. */
    public String reason() {
        return required("reason", note("reason"), "");
    }

    /** A date, with or without a time of day after it. */
    public Moment moment(String field) {
        Moment moment = read(field, text -> {
            String[] parts = Texts.tidy(text).split("[ T]", 2);
            LocalDate day = parseDate(field, parts[0]);
            try {
                return parts.length == 1
                        ? Moment.of(day)
                        : new Moment(day.atTime(LocalTime.parse(parts[1], TIME)), true);
            } catch (DateTimeParseException e) {
                throw new UnreadableException("is not a date and a time such as 2025-12-31 07:30.", e);
            }
        });
        return required(field, moment, Moment.of(LocalDate.EPOCH));
    }

    public YearMonth month(String field) {
        YearMonth month = read(field, text -> {
            if (!text.matches("(19|[2-9][0-9])[0-9]{2}-(0[1-9]|1[0-2])")) {
                throw new UnreadableException("is not a month such as 2025-12.");
            }
            return YearMonth.parse(text);
        });
        return required(field, month, YearMonth.from(LocalDate.EPOCH));
    }

    public Form copy() {
        return new Form(values);
    }

    /** As the query of an address. */
    public String encoded() {
        return values.keySet().stream()
                .flatMap(field -> all(field).stream()
                        .map(value -> URLEncoder.encode(field, StandardCharsets.UTF_8) + "="
                                + URLEncoder.encode(value, StandardCharsets.UTF_8)))
                .collect(Collectors.joining("&"));
    }

    public static Form decode(String query) {
        Map<String, List<String>> values = new LinkedHashMap<>();
        for (String pair : query.split("&", -1)) {
            List<String> parts = Stream.of(pair.split("=", 2))
                    .map(part -> java.net.URLDecoder.decode(
                            part.replaceAll("%(?![0-9A-Fa-f]{2})", "%25"), StandardCharsets.UTF_8))
                    .toList();
            values.computeIfAbsent(parts.get(0), field -> new ArrayList<>()).add(parts.get(parts.size() - 1));
        }
        return new Form(values);
    }

    public Set<String> fields() {
        return values.keySet();
    }

    public List<String> all(String field) {
        return values.getOrDefault(field, List.of());
    }

    /** The first value that is not blank. */
    @Override
    public String raw(String field) {
        for (String text : all(field)) {
            String trimmed = Texts.trim(text);
            if (!trimmed.isEmpty()) {
                return trimmed;
            }
        }
        return "";
    }

    /** Whether a browser's box for a date would show the field as empty, and lose what it says. */
    public boolean hidesDate(String field) {
        return !raw(field).matches("|[0-9]{4}-[0-9]{2}-[0-9]{2}");
    }

    /** Exactly as typed, for passwords. */
    public String verbatim(String field) {
        return all(field).isEmpty() ? "" : all(field).get(0);
    }

    public @Nullable String error(String field) {
        return errors().stream()
                .filter(error -> field.equals(error.field()))
                .map(InputError::message)
                .findFirst()
                .orElse(null);
    }

    /** These values as the start of a correction, which remembers them and their version. */
    public Form opened(int version) {
        return copy().with(OPENED, encoded()).with(VERSION, version);
    }

    /**
     * Rejects the form if its record has changed since it was opened. The fields that this user left alone then take
     * the current values, so that sending it again loses neither change.
     */
    public void expectVersion(int version, Form current) {
        if (raw(VERSION).isEmpty()) {
            reject(new InputError(null, VERSION, "Give the version that you are changing.")
                    .as(InputError.Code.MISSING));
        } else if (!raw(VERSION).equals(Integer.toString(version))) {
            Form opened = decode(raw(OPENED));
            List<String> changes = new ArrayList<>();
            Stream.concat(opened.fields().stream(), current.fields().stream())
                    .distinct()
                    .filter(field -> !raw(OPENED).isEmpty()
                            && !ROWS.equals(field)
                            && !opened.raw(field).equals(current.raw(field)))
                    .forEach(field -> {
                        changes.add(field.replaceAll("[_.]", " ") + " is now " + Texts.quoted(current.raw(field)));
                        if (raw(field).equals(opened.raw(field))) {
                            with(field, current.raw(field));
                        }
                    });
            if (current.rows() > rows()) {
                with(ROWS, current.rows());
            }
            reject(
                    VERSION,
                    "Someone changed this while you had it open"
                            + (changes.isEmpty() ? "" : ": " + String.join(", ", changes))
                            + ". Nothing of yours was saved. Check it, and send it again.");
        }
        with(VERSION, version).with(OPENED, current.encoded());
    }

    /** Takes over a service's refusal, to show it at the fields. */
    public Form rejecting(InputRefusedException refusal) {
        refusal.errors()
                .forEach(error -> reject(new InputError(
                        null, Objects.toString(error.field(), ""), error.message(), error.onPage(), error.code())));
        return this;
    }

    /** Nobody types thousands separators into a form, so a single mark is the decimal one. */
    @Override
    protected double parseNumber(String field, String text) throws UnreadableException {
        return NumberText.read(text, mark -> true);
    }

    @Override
    protected LocalDate parseDate(String field, String text) throws UnreadableException {
        return day(text);
    }

    /** A date as it is typed. */
    public static LocalDate day(String text) throws UnreadableException {
        try {
            // With points, the day comes first wherever they are used. With slashes it would be a guess.
            Matcher dotted = DOTTED_DATE.matcher(text);
            LocalDate date = dotted.matches()
                    ? LocalDate.of(
                            Integer.parseInt(dotted.group(3)),
                            Integer.parseInt(dotted.group(2)),
                            Integer.parseInt(dotted.group(1)))
                    : LocalDate.parse(text);
            if (date.getYear() < 1900 || date.getYear() > 9999) {
                throw new UnreadableException("is not a date from the year 1900 to 9999.");
            }
            return date;
        } catch (DateTimeException e) {
            throw new UnreadableException("is not a date such as 2025-12-31.", e);
        }
    }
}

package org.plusminus.input;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plusminus.metrology.Labelled;

/** What was typed into a form or a query, kept so that a page can show it again beside its errors. */
public class Form extends Inputs {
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

    private static String shown(@Nullable Object value) {
        if (value instanceof Labelled option) {
            return option.code();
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
                    .map(part -> java.net.URLDecoder.decode(part, StandardCharsets.UTF_8))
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
        return all(field).stream()
                .map(Texts::trim)
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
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

    /** Rejects the form if its record has changed since it was shown. Sending it again then overwrites knowingly. */
    public void expectVersion(int version) {
        if (!raw("version").equals(Integer.toString(version))) {
            reject(
                    "version",
                    "Someone changed this while you had it open. Look at it in another tab; saving again replaces their change.");
            with("version", version);
        }
    }

    /** Takes over a service's refusal, to show it at the fields. */
    public Form rejecting(InputRefusedException refusal) {
        refusal.errors().forEach(error -> reject(Objects.requireNonNullElse(error.field(), ""), error.message()));
        return this;
    }

    /** Nobody types thousands separators into a form, so a single mark is the decimal one. */
    @Override
    protected double parseNumber(String field, String text) throws UnreadableException {
        return NumberText.read(text, mark -> true);
    }

    @Override
    protected LocalDate parseDate(String field, String text) throws UnreadableException {
        try {
            LocalDate date = LocalDate.parse(text);
            if (date.getYear() < 1900 || date.getYear() > 9999) {
                throw new UnreadableException("is not a date from the year 1900 to 9999.");
            }
            return date;
        } catch (DateTimeParseException e) {
            throw new UnreadableException("is not a date such as 2025-12-31.", e);
        }
    }
}

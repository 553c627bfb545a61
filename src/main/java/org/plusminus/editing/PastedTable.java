package org.plusminus.editing;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plusminus.imports.files.Cell;
import org.plusminus.imports.files.Row;
import org.plusminus.imports.files.SourceFile;
import org.plusminus.imports.options.ImportKind;
import org.plusminus.imports.options.Vocabulary;
import org.plusminus.platform.input.Form;
import org.plusminus.platform.input.InputError;
import org.plusminus.platform.input.InputRefusedException;
import org.plusminus.platform.input.NumberText;
import org.plusminus.platform.input.Texts;
import org.plusminus.platform.runtime.TemporaryFile;
import org.plusminus.records.catalogue.Analyte;
import org.plusminus.records.catalogue.Analytes;
import org.plusminus.records.catalogue.Catalogue;
import org.plusminus.records.catalogue.Measurand;
import org.plusminus.records.fields.Field;
import org.plusminus.records.specifications.LimitNames;

/**
 * A table from a spreadsheet or a maker's sheet, whose rows are matched to the laboratory's measurands by name.
 *
 * @param head what its lines above the headings say, such as "Lot: 123"
 * @param notes what was taken for granted or left out, for a person to check
 */
public record PastedTable(Form head, List<Line> lines, List<String> notes) {
    /** The field of a form that holds the text. */
    public static final String FIELD = "paste";

    private static final String NAME = "measurand";
    private static final Pattern COVERAGE = Pattern.compile("[ ,;]*[(\\[]?\\bk ?= ?([0-9]+(?:[.,][0-9]+)?)[)\\]]?");

    public record Line(Measurand measurand, Form cells) {}

    /** @param order the fields after the name, for a table without headings. With headings it may have any of {@code fields} */
    public static PastedTable read(
            String text, ImportKind kind, List<Field> fields, List<String> order, Catalogue catalogue) {
        List<Field> named = Stream.concat(kind.field(NAME).stream(), fields.stream())
                .distinct()
                .toList();
        List<List<String>> rows = cells(text);
        int headings = IntStream.range(0, rows.size())
                .filter(i -> areHeadings(rows.get(i), kind, named))
                .findFirst()
                .orElse(-1);
        PastedTable table = new PastedTable(Form.empty(), new ArrayList<>(), new ArrayList<>());
        List<List<String>> body = rows.subList(headings + 1, rows.size());
        List<Form> read;
        if (headings < 0) {
            List<String> columns =
                    Stream.concat(Stream.of(NAME), order.stream()).toList();
            if (rows.stream().anyMatch(row -> row.stream().skip(columns.size()).anyMatch(cell -> !cell.isEmpty()))) {
                throw new InputRefusedException(
                        FIELD,
                        "It has more columns than can be placed without headings. Paste it with its row of headings.");
            }
            table.notes.add("It has no headings that are known, so its columns were placed from the left.");
            read = body.stream().map(row -> form(row, columns)).toList();
        } else {
            rows.subList(0, headings).forEach(row -> table.readHead(row, kind, fields));
            read = table.underHeadings(rows.get(headings), body, kind, named);
        }
        table.match(read, catalogue);
        return table;
    }

    /** A spreadsheet parts its cells by tabs. Anything else is read as a file would be. */
    private static List<List<String>> cells(String text) {
        if (text.contains("\t") && !text.contains("\"")) {
            return text.lines()
                    .filter(line -> !line.isBlank())
                    .map(line ->
                            Stream.of(line.split("\t", -1)).map(Texts::tidy).toList())
                    .toList();
        }
        try (TemporaryFile file = TemporaryFile.of(text);
                Stream<Row> rows = SourceFile.open(file.path(), StandardCharsets.UTF_8)
                        .get(0)
                        .rows()) {
            return rows.map(row -> row.cells().stream().map(Cell::text).toList())
                    .toList();
        } catch (InputRefusedException refusal) {
            throw new InputRefusedException(new InputError(null, FIELD, refusal.reason()), refusal);
        }
    }

    /** They start with the name's column, known or not, which a line such as "Lot: 12" does not. */
    private static boolean areHeadings(List<String> row, ImportKind kind, List<Field> fields) {
        List<String> known = row.stream()
                .flatMap(cell -> fieldOf(cell, kind, fields).stream())
                .distinct()
                .toList();
        if (known.isEmpty() || row.size() < 2 || row.stream().anyMatch(NumberText::isNumber)) {
            return false;
        }
        return known.contains(NAME)
                || (fieldOf(row.get(0), kind, fields).isEmpty() && !row.get(0).contains(":"));
    }

    private static Optional<String> fieldOf(String heading, ImportKind kind, List<Field> fields) {
        String bare = COVERAGE.matcher(heading).replaceAll("");
        return fields.stream()
                .filter(field -> !bare.isEmpty()
                        && (Vocabulary.rank(kind, field, bare) >= 0
                                || Texts.letters(field.label()).equals(Texts.letters(bare))))
                .min(Comparator.comparingInt(field -> Vocabulary.rank(kind, field, bare)))
                .map(Field::name);
    }

    /** "Lot: 123" in one cell, or in two. */
    private void readHead(List<String> row, ImportKind kind, List<Field> fields) {
        List<String> parts = row.stream()
                .flatMap(cell -> Stream.of(cell.split("[:=]", 2)))
                .map(Texts::trim)
                .filter(part -> !part.isEmpty())
                .toList();
        for (int i = 0; i + 1 < parts.size(); i += 2) {
            String value = parts.get(i + 1);
            fieldOf(parts.get(i), kind, fields).ifPresent(field -> head.with(field, value));
        }
    }

    private List<Form> underHeadings(
            List<String> headings, List<List<String>> body, ImportKind kind, List<Field> fields) {
        List<String> columns = new ArrayList<>(headings.stream()
                .map(heading -> fieldOf(heading, kind, fields).orElse(""))
                .toList());
        if (!columns.contains(NAME)) {
            columns.set(0, NAME);
        }
        Form implied = Form.empty();
        List<String> unread = new ArrayList<>();
        for (int i = 0; i < columns.size(); i++) {
            String heading = headings.get(i);
            if (columns.get(i).isEmpty()) {
                unread.add(heading);
                continue;
            }
            if (columns.indexOf(columns.get(i)) < i) {
                throw new InputRefusedException(
                        FIELD,
                        "Its columns " + Texts.quoted(headings.get(columns.indexOf(columns.get(i)))) + " and "
                                + Texts.quoted(heading) + " are for the same field. Leave one out.");
            }
            COVERAGE.matcher(heading).results().forEach(k -> head.with("k", k.group(1)));
            imply(implied, "unit", Vocabulary.unitIn(heading));
            if (kind == ImportKind.SPECIFICATIONS) {
                LimitNames.kind(heading).ifPresent(limit -> imply(implied, "kind", limit.code()));
            }
        }
        unread.removeIf(String::isEmpty);
        if (!unread.isEmpty()) {
            notes.add("These columns were not read: " + Texts.some(unread) + ".");
        }
        return body.stream().map(row -> form(row, columns).over(implied)).toList();
    }

    /** What a heading says of every row below it. */
    private static void imply(Form implied, String field, String value) {
        if (value.isEmpty()) {
            return;
        }
        if (implied.fields().contains(field) && !implied.raw(field).equals(value)) {
            throw new InputRefusedException(
                    FIELD,
                    "Its headings name both " + implied.raw(field) + " and " + value
                            + ". Paste the columns of one of them.");
        }
        implied.with(field, value);
    }

    private static Form form(List<String> row, List<String> columns) {
        Form form = Form.empty();
        IntStream.range(0, Math.min(row.size(), columns.size()))
                .filter(i -> !columns.get(i).isEmpty() && !row.get(i).isEmpty())
                .forEach(i -> form.with(columns.get(i), row.get(i)));
        return form;
    }

    private void match(List<Form> rows, Catalogue catalogue) {
        Map<Analyte, List<Measurand>> byEntry = new HashMap<>();
        for (Measurand measurand : Measurand.inUse()) {
            Analytes.Match match = Analytes.match(measurand, null);
            if (match.sure()) {
                byEntry.computeIfAbsent(match.meanings().get(0).analyte(), entry -> new ArrayList<>())
                        .add(measurand);
            }
        }
        Set<String> taken = new LinkedHashSet<>();
        Set<String> unknown = new LinkedHashSet<>();
        String name = "";
        for (Form row : rows) {
            // A calibrator's further points often stand under its first, without the name.
            name = row.raw(NAME).isEmpty() ? name : row.raw(NAME);
            Optional<Measurand> named = catalogue.findMeasurand(name);
            Measurand found = named.isPresent() ? named.get() : throughTheCatalogue(name, row.raw("unit"), byEntry);
            if (found == null) {
                unknown.add(Texts.quoted(name));
                continue;
            }
            lines.add(new Line(found, row.with(NAME, found.name)));
            if (named.isEmpty()) {
                taken.add(name + " as " + found.name);
            }
        }
        if (lines.isEmpty()) {
            throw new InputRefusedException(
                    FIELD,
                    "No row names one of your measurands"
                            + (unknown.isEmpty() ? "." : ": " + Texts.some(List.copyOf(unknown)) + ".")
                            + " The names belong in the first column, or under the heading Measurand.");
        }
        if (!taken.isEmpty()) {
            notes.add("Taken by the catalogue's names: " + String.join("; ", taken) + ".");
        }
        if (!unknown.isEmpty()) {
            notes.add("Left out, since no one measurand of yours has the name: " + String.join(", ", unknown) + ".");
        }
    }

    /** Null unless the name has one meaning, and one measurand surely is that. */
    private static @Nullable Measurand throughTheCatalogue(
            String name, String unit, Map<Analyte, List<Measurand>> byEntry) {
        List<Analytes.Meaning> meanings = Analytes.match(name, unit, null).meanings();
        if (meanings.size() != 1 || meanings.get(0).guessed()) {
            return null;
        }
        List<Measurand> fitting = byEntry.getOrDefault(meanings.get(0).analyte(), List.of()).stream()
                .filter(one -> Analytes.match(one, null).meanings().get(0).isLike(meanings.get(0)))
                .toList();
        return fitting.size() == 1 ? fitting.get(0) : null;
    }
}

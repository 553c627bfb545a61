package org.plusminus.imports.pages;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plusminus.imports.ImportReport;
import org.plusminus.imports.files.CodePages;
import org.plusminus.imports.files.Row;
import org.plusminus.imports.layouts.Column;
import org.plusminus.imports.layouts.PatientFilter;
import org.plusminus.imports.layouts.Table;
import org.plusminus.imports.options.ImportKind;
import org.plusminus.imports.options.ImportOptions;
import org.plusminus.imports.options.TableShape;
import org.plusminus.imports.rows.Mapping;
import org.plusminus.imports.rows.Reading;
import org.plusminus.imports.storing.FileNames;
import org.plusminus.imports.storing.ImportCounts;
import org.plusminus.imports.storing.LevelFigures;
import org.plusminus.imports.values.DateOrder;
import org.plusminus.imports.values.DecimalMark;
import org.plusminus.metrology.topdown.TargetType;
import org.plusminus.platform.input.Form;
import org.plusminus.platform.input.InputError;
import org.plusminus.platform.input.InputRefusedException;
import org.plusminus.platform.input.Texts;
import org.plusminus.platform.runtime.Secrets;
import org.plusminus.platform.ui.Option;
import org.plusminus.records.fields.Field;

/**
 * A file as it is understood, with the form that corrects the understanding.
 *
 * @param joins those that are offered for the new names of an EQA file
 */
public record Preview(
        String handle,
        String fileName,
        ImportKind kind,
        Form form,
        @Nullable ImportReport report,
        List<InputError> problems,
        String notice,
        List<JoinOffers.Offer> joins) {
    static final String NO_MEANING = "none";

    private static final int RAW_ROWS = 5;
    private static final int RAW_COLUMNS = 40;
    private static final int SHOWN_ERRORS = 100;

    /** One line of the mapping's form. */
    public record FieldChoice(
            Field field,
            String column,
            String fixed,
            @Nullable String problem) {}

    public record RawTable(List<String> header, List<ImportReport.Sample> rows, int moreColumns) {}

    /** What the column numbers of a form refer to. When it changes they mean nothing. */
    static String basis(Form form) {
        return Stream.of("kind", "sheet", "shape", "encoding").map(form::raw).collect(Collectors.joining("|"));
    }

    /** Changes whenever a row would be read otherwise. */
    static String fingerprint(Reading reading, Form form) {
        // A match or a factor can bring new levels, conflicts and warnings, which must be seen first.
        List<String> names = form.fields().stream()
                .filter(field -> field.matches("(alias\\.measurand|factor)\\..*")
                        && !form.raw(field).isEmpty())
                .sorted()
                .map(field -> field + "=" + form.raw(field))
                .toList();
        return Secrets.hash(basis(form)
                + names
                + reading.mapping().described()
                + form.raw("dateOrder")
                + form.raw("decimal")
                + TargetType.ALL_METHODS.code().equals(form.raw("targets"))
                + form.raw("controlsOnly")
                + form.raw("ignoreUnread"));
    }

    public String basis() {
        return basis(form);
    }

    public String fingerprint() {
        return report == null ? "" : fingerprint(report.reading(), form);
    }

    /** Whether its rows could be read, so that there is something to count. */
    public boolean read() {
        return report != null && problems.isEmpty();
    }

    private Mapping mapping() {
        return Objects.requireNonNull(report).reading().mapping();
    }

    public String layout() {
        return mapping().table().layout() + " · " + mapping().table().sheet().format();
    }

    /** Whether the mapping should be open: it fails, or holds something that the file itself does not say. */
    public boolean wantsLook() {
        if (report == null
                || !read()
                || (report.counts().invalid() > report.counts().imported()
                        && report.conflicts().isEmpty())) {
            return true;
        }
        return mapping().sources().values().stream()
                        .anyMatch(source -> !source.fixed().isEmpty())
                || !mapping().table().headed()
                || !mapping().notes().isEmpty()
                || (kind == ImportKind.IQC && !mapping().sources().containsKey("level"));
    }

    /** Whether rows may be skipped for not being marked as controls. */
    public boolean offersControlsOnly() {
        return report != null
                && kind == ImportKind.IQC
                && PatientFilter.mayBeVouchedFor(mapping().table());
    }

    public List<Option> controlChoices() {
        return List.of(
                new Option("", "Only those marked as controls"), new Option("yes", "All: the file has no patients"));
    }

    public String unread() {
        List<String> unread = mapping().unread();
        return String.join(", ", unread.subList(0, Math.min(unread.size(), RAW_COLUMNS)))
                + (unread.size() > RAW_COLUMNS ? " and more" : "");
    }

    public boolean offersTargets() {
        return report != null && mapping().table().preset().containsKey("target_type");
    }

    public boolean asksEncoding() {
        return report != null && !report.spellings().isEmpty();
    }

    /** What the column that has kept rows apart may be. */
    public List<Option> meanings() {
        int column = Objects.requireNonNull(Objects.requireNonNull(report).question())
                .column();
        Stream<Option> fields = Stream.of(
                        "analyser", "level", "material", "control_lot", "reagent_lot", "calibrator_lot")
                .flatMap(name -> kind.field(name).stream())
                .filter(field -> mapping().column(field.name()) < 0)
                .map(field -> new Option(field.name() + ":" + column, field.label()));
        return Option.orNone(
                "Something else that matters",
                Stream.concat(fields, Stream.of(new Option(NO_MEANING, "Nothing that matters")))
                        .toList());
    }

    /** The levels with a doubt first. */
    public List<LevelFigures> levels() {
        return Objects.requireNonNull(report).levels().stream()
                .sorted(Comparator.comparing(level -> level.doubts().isEmpty()))
                .toList();
    }

    public List<JoinOffers.Offer> joinsOf(FileNames.OfMeasurand line) {
        return joins.stream()
                .filter(join -> line.created() && join.name().equals(line.storedAs()))
                .toList();
    }

    /** Sure matches first, then those that need a look, then the rest as the file has them, and last those that are left out. */
    public List<FileNames.OfMeasurand> measurands() {
        return Objects.requireNonNull(report).names().measurands().stream()
                .sorted(Comparator.comparingInt(line -> joinsOf(line).stream()
                        .findFirst()
                        .map(join -> join.sure() ? 0 : 1)
                        .orElse(line.taken() || kind != ImportKind.EQA ? 2 : 3)))
                .toList();
    }

    public List<Option> kinds() {
        return Option.of(List.of(ImportKind.values()));
    }

    public List<Option> sheets() {
        if (report == null || report.reading().sheets().isEmpty()) {
            return List.of();
        }
        List<Option> sheets = new ArrayList<>(report.reading().sheets().stream()
                .map(name -> new Option(name, name))
                .toList());
        sheets.add(new Option(ImportOptions.ALL_SHEETS, "All sheets"));
        return Option.orNone("Find it", sheets);
    }

    public List<Option> dateOrders() {
        return Option.orNone("As the file shows", Option.of(List.of(DateOrder.values())));
    }

    public List<Option> decimals() {
        return Option.orNone("As the file shows", Option.of(List.of(DecimalMark.values())));
    }

    public List<Option> shapes() {
        return Option.orNone("As the file shows", Option.of(List.of(TableShape.values())));
    }

    public List<Option> targets() {
        return Option.of(List.of(TargetType.PEER, TargetType.ALL_METHODS));
    }

    public List<Option> conflictChoices() {
        return List.of(
                new Option("", "Choose…"),
                new Option("keep", "Keep the stored values, except those ticked"),
                new Option("replace", "Use all of the file's values"));
    }

    public List<Option> encodings() {
        return Option.orNone(
                "As the file shows",
                Stream.concat(Stream.of("UTF-8"), CodePages.OFFERED.stream())
                        .map(name -> new Option(name, name))
                        .toList());
    }

    public List<Option> columns() {
        Table table = mapping().table();
        Row first = firstRows().stream().findFirst().orElse(Row.of(0, List.of()));
        List<Option> options = new ArrayList<>();
        for (int i = 0; i < table.columns().size(); i++) {
            Column column = table.columns().get(i);
            if (!column.aboutPatients()) {
                options.add(new Option(
                        Integer.toString(i + 1),
                        (i + 1) + ": " + (column.label().isEmpty() ? Texts.quoted(first.text(i)) : column.label())));
            }
        }
        return Option.orNone("No column", options);
    }

    public List<FieldChoice> fields() {
        return kind.fields().stream()
                .map(field -> {
                    int column = mapping().column(field.name());
                    return new FieldChoice(
                            field,
                            column < 0 ? "" : Integer.toString(column + 1),
                            form.raw("fixed." + field.name()),
                            problem("column." + field.name()));
                })
                .toList();
    }

    public @Nullable String problem(String field) {
        return problems.stream()
                .filter(problem -> field.equals(problem.field()))
                .map(InputError::onPage)
                .findFirst()
                .orElse(null);
    }

    public List<InputError> shownProblems() {
        return worded(problems.stream());
    }

    /** Conflicts have a table of their own. */
    public List<InputError> shownErrors() {
        return worded(Objects.requireNonNull(report).errors().stream()
                .filter(error -> error.code() != InputError.Code.CONTRADICTS_A_RECORD)
                .limit(SHOWN_ERRORS));
    }

    private static List<InputError> worded(Stream<InputError> errors) {
        return errors.map(error -> new InputError(error.line(), error.field(), error.onPage()))
                .toList();
    }

    public List<ImportCounts.Conflict> shownConflicts() {
        return Objects.requireNonNull(report).conflicts().stream()
                .limit(2L * SHOWN_ERRORS)
                .toList();
    }

    /** The first rows as the file has them, without patients' columns. */
    public RawTable raw() {
        List<Column> columns = mapping().table().columns();
        List<Integer> shown = IntStream.range(0, columns.size())
                .filter(i -> !columns.get(i).aboutPatients())
                .limit(RAW_COLUMNS)
                .boxed()
                .toList();
        return new RawTable(
                shown.stream()
                        .map(i -> (i + 1)
                                + (columns.get(i).label().isEmpty()
                                        ? ""
                                        : ": " + columns.get(i).label()))
                        .toList(),
                firstRows().stream()
                        .map(row -> new ImportReport.Sample(
                                row.line(), shown.stream().map(row::text).toList(), true))
                        .toList(),
                columns.size() - shown.size());
    }

    private List<Row> firstRows() {
        try {
            return mapping().table().firstRows(RAW_ROWS);
        } catch (InputRefusedException shownAsProblem) {
            return List.of();
        }
    }

    /** The settings of names that the page has no control for just now, which must not be lost. */
    public List<Option> carried() {
        FileNames names = report == null ? FileNames.NONE : report.names();
        Set<String> shown =
                names.measurands().stream().map(one -> Texts.key(one.name())).collect(Collectors.toSet());
        Stream<Option> leftOut = form.all("leaveOut").stream()
                .filter(name -> !shown.contains(Texts.key(name)))
                .map(name -> new Option(name, "leaveOut"));
        Stream<Option> queue = form.all("queue").stream().map(next -> new Option(next, "queue"));
        return Stream.concat(leftOut, queue).toList();
    }

    public @Nullable String suggestion(FileNames.OfMeasurand line) {
        return joinsOf(line).isEmpty() ? line.suggestion() : null;
    }
}

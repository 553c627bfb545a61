package org.plusminus.editing;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plusminus.imports.options.ImportKind;
import org.plusminus.metrology.statistics.Groups;
import org.plusminus.platform.input.Form;
import org.plusminus.platform.input.InputRefusedException;
import org.plusminus.platform.input.Texts;
import org.plusminus.platform.ui.Numbers;
import org.plusminus.records.calibrators.CalibratorPoint;
import org.plusminus.records.catalogue.Aliases;
import org.plusminus.records.catalogue.Catalogue;
import org.plusminus.records.catalogue.ControlLevel;
import org.plusminus.records.fields.Field;
import org.plusminus.records.iqc.IqcStore;
import org.plusminus.records.listings.RecordKind;
import org.plusminus.records.listings.RecordListings;
import org.plusminus.records.listings.StoredRecord;

/** A calibrator lot with all of its analytes: pasted from its maker's sheet, or started from the lot before it. */
@ApplicationScoped
class CalibratorSheets {
    /** The field with the id of the lot before it. */
    static final String AFTER = "after";

    private static final double FAR_FROM_THE_LAST_LOT = 2;
    private static final double FAR_FROM_THE_CONTROLS = 8;
    private static final RecordKind KIND = RecordKind.CALIBRATORS;
    private static final List<String> LINE =
            KIND.definition().line().stream().map(Field::name).toList();

    private final RecordListings listings;
    private final Editing editing;
    private final Aliases aliases;
    private final IqcStore iqc;

    CalibratorSheets(RecordListings listings, Editing editing, Aliases aliases, IqcStore iqc) {
        this.iqc = iqc;
        this.listings = listings;
        this.editing = editing;
        this.aliases = aliases;
    }

    /** The points of the lot that the form follows, whose use has no last day. */
    private List<StoredRecord> before(Form form) {
        Integer lot = form.whole(AFTER, 1);
        return lot == null
                ? List.of()
                : CalibratorPoint.<CalibratorPoint>list(
                                "lot.id = ?1 and withdrawnAt is null and inUseTo is null order by id", lot)
                        .stream()
                        .map(point -> listings.get(KIND, point.id))
                        .toList();
    }

    /** With everything but the values, which must not be taken over by mistake. */
    Form startedFromTheLastLot(Form form) {
        List<Form> points =
                before(form).stream().map(point -> point.fields().asForm()).toList();
        points.stream()
                .findFirst()
                .ifPresent(first -> form.over(first.only(field -> field.matches("calibrator|manufacturer|k"))));
        fill(
                form,
                0,
                points.stream().map(point -> point.with("assigned_value", "")).toList());
        return form;
    }

    /** The lines that have a value already stay, and the references of the others are kept for their measurands. Returns the notes. */
    List<String> paste(Form form) {
        PastedTable table = PastedTable.read(
                form.verbatim(PastedTable.FIELD),
                ImportKind.CALIBRATORS,
                FormLayout.typed(KIND, false),
                List.of("assigned_value"),
                new Catalogue(aliases));
        List<Form> earlier =
                IntStream.rangeClosed(1, form.rows()).mapToObj(form::row).toList();
        if (table.lines().stream()
                .anyMatch(line -> line.cells().raw("unit").isEmpty()
                        && table.head().raw("unit").isEmpty())) {
            table.notes()
                    .add(
                            "Rows without a unit have been given their measurand's. Check that the sheet means that unit.");
        }
        List<Form> lines = new ArrayList<>(earlier.stream()
                .filter(row -> !row.raw("assigned_value").isEmpty()
                        && table.lines().stream()
                                .noneMatch(line -> line.measurand().name.equals(row.raw("measurand"))))
                .toList());
        for (PastedTable.Line line : table.lines()) {
            earlier.stream()
                    .filter(row -> row.raw("measurand").equals(line.measurand().name))
                    .findFirst()
                    .ifPresent(row -> line.cells().over(row.only(field -> field.startsWith("reference_"))));
            lines.add(tidied(line.cells().over(table.head()).over(Form.empty().with("unit", line.measurand().unit))));
        }
        if (lines.size() > Form.MOST_ROWS) {
            throw new InputRefusedException(
                    PastedTable.FIELD, "A form takes at most " + Form.MOST_ROWS + " rows. Import it as a file.");
        }
        FormLayout.typed(KIND, false).stream()
                .map(Field::name)
                .filter(field -> !LINE.contains(field))
                .forEach(field -> takeForAll(field, table, form));
        fill(form.with(PastedTable.FIELD, ""), earlier.size(), lines);
        return Stream.concat(
                        Stream.of("Filled in: " + Texts.count(table.lines().size(), "value") + "."),
                        table.notes().stream())
                .toList();
    }

    /** "2.1 ± 0.05" is a value with its U, and a U with a percent sign is one in percent. */
    private static Form tidied(Form line) {
        String[] parts = line.raw("assigned_value").split("±|\\+/-", -1);
        if (parts.length == 2 && line.raw("expanded_uncertainty").isEmpty()) {
            line.with("assigned_value", parts[0]).with("expanded_uncertainty", parts[1]);
        }
        String expanded = line.raw("expanded_uncertainty").replaceAll("^±\\h*", "");
        boolean percent = expanded.endsWith("%")
                && line.raw("expanded_uncertainty_percent").isEmpty()
                && !"%".equals(line.raw("unit"));
        return line.with("expanded_uncertainty", "")
                .with(percent ? "expanded_uncertainty_percent" : "expanded_uncertainty", expanded);
    }

    /** As a box for a date takes it. One that could be read in two ways stays as it is, to be refused at its box. */
    private static String asDate(String text) {
        return Objects.toString(
                Form.empty()
                        .with("day", text.replaceFirst("^(1[3-9]|[23][0-9])/([0-9]{1,2})/", "$1.$2."))
                        .date("day"),
                text);
    }

    /** A column such as the lot or k goes above the table, so its rows must agree. */
    private static void takeForAll(String field, PastedTable table, Form form) {
        List<String> values = table.lines().stream()
                .map(line -> line.cells().raw(field))
                .filter(value -> !value.isEmpty())
                .distinct()
                .toList();
        if (values.size() > 1) {
            throw new InputRefusedException(
                    PastedTable.FIELD,
                    "Its rows differ in " + field.replace('_', ' ') + ": " + Texts.some(values)
                            + ". Paste one lot at a time, or import it as a file.");
        }
        values.forEach(value -> form.with(field, field.matches("expires|in_use_.*") ? asDate(value) : value));
    }

    private static void fill(Form form, int rowsToClear, List<Form> lines) {
        for (int row = 0; row < Math.max(rowsToClear, lines.size()); row++) {
            for (String column : LINE) {
                form.with(
                        column + "." + (row + 1),
                        row < lines.size() ? lines.get(row).raw(column) : "");
            }
        }
        form.with(Form.ROWS, lines.size());
    }

    /** Ends the last lot's use for the measurands that the new one has. */
    @Transactional
    List<StoredRecord> store(Form form, String user) {
        Editing.Edits edits = editing.by(user);
        List<StoredRecord> before = before(form);
        LocalDate from = form.date("in_use_from");
        if (!before.isEmpty() && from == null) {
            form.reject("in_use_from", "Give the day on which the new lot took the place of the last one.");
        }
        List<StoredRecord> created = editing.createRows(KIND, form, user);
        if (!form.ticked(UnusualResults.CONFIRMED)) {
            askAboutSizes(created, before);
        }
        for (StoredRecord old : before) {
            if (from != null
                    && created.stream().anyMatch(point -> Objects.equals(point.measurandId(), old.measurandId()))) {
                LotSuccession.end(edits, CalibratorPoint.findById((int) old.id()), form.raw("lot"), from);
            }
        }
        return created;
    }

    /** A value in another unit, or of another fluid, would give a wrong u_cal and nothing else would show it. */
    private void askAboutSizes(List<StoredRecord> created, List<StoredRecord> before) {
        Map<Integer, Double> means = iqc.latestMeans();
        List<String> doubts = new ArrayList<>();
        for (List<StoredRecord> points :
                Groups.by(created, point -> point.fields().typed("measurand")).values()) {
            int id = Objects.requireNonNull(points.get(0).measurandId());
            DoubleSummaryStatistics now = values(points.stream());
            DoubleSummaryStatistics last =
                    values(before.stream().filter(point -> Objects.equals(point.measurandId(), id)));
            DoubleSummaryStatistics controls = ControlLevel.of(id).stream()
                    .mapToDouble(level -> means.getOrDefault(level.id, 0.0))
                    .filter(mean -> mean > 0)
                    .summaryStatistics();
            String lead = points.get(0).fields().typed("measurand") + " has "
                    + (now.getCount() == 0 ? "" : Numbers.figure(now.getMax())) + " "
                    + points.get(0).fields().typed("unit");
            if (now.getCount() > 0
                    && last.getCount() > 0
                    && Math.abs(Math.log(now.getMax() / last.getMax())) > Math.log(FAR_FROM_THE_LAST_LOT)) {
                doubts.add(lead + ", and its last lot had " + Numbers.figure(last.getMax()));
            } else if (now.getCount() > 0
                    && controls.getCount() > 0
                    && (now.getMin() > FAR_FROM_THE_CONTROLS * controls.getMax()
                            || now.getMax() < controls.getMin() / FAR_FROM_THE_CONTROLS)) {
                doubts.add(lead + ", and its controls lie near " + Numbers.figure(controls.getAverage()));
            }
        }
        if (!doubts.isEmpty()) {
            throw new InputRefusedException(
                    UnusualResults.CONFIRMED,
                    String.join(". ", doubts)
                            + ". Check the unit. If the values are right, tick “These values are right”.");
        }
    }

    private static DoubleSummaryStatistics values(Stream<StoredRecord> points) {
        return points.mapToDouble(point -> point.fields().asForm().requiredNumber("assigned_value"))
                .filter(value -> value > 0)
                .summaryStatistics();
    }
}

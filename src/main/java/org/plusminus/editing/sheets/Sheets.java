package org.plusminus.editing.sheets;

import io.quarkus.arc.All;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.NotFoundException;
import java.util.List;
import java.util.Objects;
import org.plusminus.editing.Editing;
import org.plusminus.estimates.Estimate;
import org.plusminus.estimates.Estimates;
import org.plusminus.metrology.topdown.Period;
import org.plusminus.platform.database.PerState;
import org.plusminus.platform.database.Sql;
import org.plusminus.platform.input.Form;
import org.plusminus.platform.input.InputRefusedException;
import org.plusminus.platform.input.ThousandsMarks;
import org.plusminus.records.catalogue.Measurand;
import org.plusminus.records.fields.Field;
import org.plusminus.records.iqc.MonthlyStatistics;
import org.plusminus.records.laboratory.LaboratoryService;

/** Opens and saves any sheet. */
@ApplicationScoped
public class Sheets {
    private final List<Sheet> all;
    private final Estimates estimates;
    private final MonthlyStatistics statistics;
    private final LaboratoryService laboratory;
    private final Editing editing;
    private final PerState<Asked, List<SheetRow>> known;

    private record Asked(String sheet, Period period) {}

    Sheets(
            Sql sql,
            @All List<Sheet> all,
            Estimates estimates,
            MonthlyStatistics statistics,
            LaboratoryService laboratory,
            Editing editing) {
        this.all = all;
        this.estimates = estimates;
        this.statistics = statistics;
        this.laboratory = laboratory;
        this.editing = editing;
        known = new PerState<>(sql, all.size());
    }

    Sheet named(String code) {
        return all.stream()
                .filter(sheet -> sheet.code().equals(code))
                .findFirst()
                .orElseThrow(NotFoundException::new);
    }

    /** The twelve months up to the last result, since a first import is often of an earlier year. */
    public Period period() {
        return Period.twelveMonthsTo(statistics.lastDay().orElseGet(laboratory::today));
    }

    public List<Estimate> present() {
        return estimates.ofAll(period());
    }

    SheetForm open(Sheet sheet, Form form) {
        Period period = period();
        return SheetForm.of(
                sheet, known.get(new Asked(sheet.code(), period), () -> sheet.rows(estimates.ofAll(period))), form);
    }

    /** All of the changed rows or none. Returns how many they are. */
    @Transactional
    int save(Sheet sheet, Form form, String user) {
        Editing.Edits edits = editing.by(user);
        SheetForm sent = SheetForm.of(sheet, sheet.rows(estimates.within(Measurand.inUse(), period())), form);
        ThousandsMarks.check(
                form,
                sent.rows().stream()
                        .filter(sent::isChanged)
                        .flatMap(row -> sheet.columns().stream()
                                .filter(column -> column.type() == Field.Type.QUANTITY)
                                .map(row::cell))
                        .map(cell -> new ThousandsMarks.Typed(cell, form.raw(cell)))
                        .toList());
        String reason = form.note("reason");
        Form whole = form.copy().with("reason", Objects.toString(reason, "Filled in on the Set-up page."));
        int saved = 0;
        for (SheetRow row : sent.rows()) {
            Form changes = sent.changes(row);
            if (changes.fields().isEmpty()) {
                continue;
            }
            if (reason == null && sheet.overwrites(row, changes)) {
                form.reject(
                        "reason", "This replaces what is recorded for " + row.measurand().name + ", so give a reason.");
            }
            try {
                sheet.save(row, changes, whole, edits);
                saved++;
            } catch (InputRefusedException refusal) {
                refusal.errors().forEach(error -> sent.reject(row, error));
            }
        }
        if (saved == 0 && form.valid()) {
            form.reject("id", "Nothing has changed. Fill in cells, or tick rows and fill in the row above them.");
        }
        form.refuseIfInvalid();
        return saved;
    }
}

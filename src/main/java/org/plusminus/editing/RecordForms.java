package org.plusminus.editing;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plusminus.platform.database.Sql;
import org.plusminus.platform.input.Form;
import org.plusminus.platform.ui.Paging;
import org.plusminus.records.catalogue.Measurand;
import org.plusminus.records.fields.Field;
import org.plusminus.records.laboratory.Laboratory;
import org.plusminus.records.laboratory.LaboratoryService;
import org.plusminus.records.laboratory.SettingField;
import org.plusminus.records.listings.RecordKind;
import org.plusminus.records.listings.RecordListings;
import org.plusminus.records.listings.Selection;
import org.plusminus.records.listings.StoredRecord;

/** Prepares forms: what they start with, and the names that they offer. */
@ApplicationScoped
class RecordForms {
    static final int BLANK_ROWS = 6;
    private static final int RUNS = 5;

    private final Sql sql;
    private final RecordListings listings;
    private final LaboratoryService laboratory;

    RecordForms(Sql sql, RecordListings listings, LaboratoryService laboratory) {
        this.sql = sql;
        this.listings = listings;
        this.laboratory = laboratory;
    }

    /** The query may name the measurand ("of"), the lot ("in"), a record to copy ("like"), and any field. */
    RecordForm blank(RecordKind kind, Form query) {
        Integer like = query.whole("like", 1);
        Integer lot = query.whole("in", 1);
        RecordKind lotKind = kind.lotKind();
        Form form = query.copy();
        if (like != null) {
            form.over(listings.get(kind, like).fields().asForm().only(field -> !"measurand".equals(field)));
        }
        if (lot != null && lotKind != null) {
            form.over(listings.get(lotKind, lot).fields().asForm());
        }
        String today = laboratory.today().toString();
        form.over(Form.empty()
                .with("time.1", today)
                .with("month.1", YearMonth.from(laboratory.today()).minusMonths(1)));
        form.with(Form.ROWS, form.rows() + BLANK_ROWS);
        Measurand measurand = measurand(kind, form);
        if (measurand != null && kind.has("level") && !kind.definition().line().isEmpty()) {
            continueSeries(kind, form, measurand.id);
        } else if (measurand != null && kind == RecordKind.CRM_RESULTS) {
            listings.page(Selection.of(RecordKind.CRM_CERTIFICATES, measurand.id, null), 0, Paging.SIZE).stream()
                    .reduce((earlier, later) -> later)
                    .ifPresent(
                            newest -> form.over(newest.fields().asForm().only(field -> field.matches("material|lot"))));
        }
        return of(kind, form, null);
    }

    /** A line for each level in turn, with the lot that it had last. */
    private void continueSeries(RecordKind kind, Form form, int measurandId) {
        record Level(String name, String lot) {}
        List<Level> levels = sql.list("""
                select l.name, coalesce((select c.name from control_lot c where c.level_id = l.id and c.withdrawn_at is null
                    order by (select max(last_day) from iqc_month join iqc_series s on s.id = series_id
                              where s.control_lot_id = c.id) desc nulls last, c.id desc limit 1), '')
                from control_level l where measurand_id = ? and withdrawn_at is null order by name_key""", row -> new Level(row.getString(1), row.getString(2)), measurandId);
        int rows = levels.size() * (kind.dated() ? RUNS : 1);
        for (int row = 0; row < rows; row++) {
            Level level = levels.get(row % levels.size());
            form.with("level." + (row + 1), level.name).with("control_lot." + (row + 1), level.lot);
        }
        form.with(Form.ROWS, rows == 0 ? BLANK_ROWS : Math.min(rows, Form.MOST_ROWS));
        if (kind.dated()) {
            listings.page(Selection.of(kind, measurandId, null), 0, 1)
                    .forEach(last -> form.over(last.fields()
                            .asForm()
                            .only(field -> field.matches("analyser|calibrator_lot|reagent_lot"))));
        }
    }

    RecordForm correction(StoredRecord old) {
        Form form = old.fields().asForm().opened(old.version());
        return of(old.kind(), form.with(Form.ROWS, form.rows() + 2), old);
    }

    RecordForm of(RecordKind kind, Form form, @Nullable StoredRecord old) {
        Integer id = old == null ? null : old.measurandId();
        Measurand measurand = id == null ? measurand(kind, form) : Measurand.findById(id);
        List<RecordForm.Offer> offers = kind.fields().stream()
                .map(field -> new RecordForm.Offer(field.name(), names(field, measurand)))
                .filter(offer -> !offer.names().isEmpty())
                .toList();
        List<SettingField> settings = kind == RecordKind.MEASURANDS
                ? SettingField.all(Laboratory.get().defaults())
                : List.of();
        return new RecordForm(kind, form, old, measurand, offers, settings, new ArrayList<>());
    }

    /** The one that the form is for, whose name it is given. */
    static @Nullable Measurand measurand(RecordKind kind, Form form) {
        Integer id = kind.has("measurand") && kind != RecordKind.MEASURANDS ? form.whole("of", 1) : null;
        Measurand measurand = id == null ? null : Measurand.byId(id);
        if (measurand != null) {
            form.with("measurand", measurand.name);
        }
        return measurand;
    }

    private List<String> names(Field field, @Nullable Measurand measurand) {
        String query = field.offers().replace("?", measurand == null ? "null" : measurand.id.toString());
        String distinct = "select distinct name from (" + query + ") n(name) where name <> '' order by 1 limit 2000";
        return query.isEmpty() ? List.of() : sql.list(distinct, row -> row.getString(1));
    }
}

package org.plusminus.editing;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.plusminus.platform.audit.AuditTrail;
import org.plusminus.platform.database.Sql;
import org.plusminus.platform.input.Form;
import org.plusminus.platform.input.InputError;
import org.plusminus.platform.input.InputRefusedException;
import org.plusminus.platform.input.ThousandsMarks;
import org.plusminus.records.catalogue.Aliases;
import org.plusminus.records.catalogue.Catalogue;
import org.plusminus.records.catalogue.Measurand;
import org.plusminus.records.fields.Field;
import org.plusminus.records.iqc.SeriesIndex;
import org.plusminus.records.laboratory.LaboratoryService;
import org.plusminus.records.listings.RecordKind;
import org.plusminus.records.listings.RecordListings;
import org.plusminus.records.listings.StoredRecord;

/** Creates and corrects records of any kind. Each change and its entry in the audit trail are one transaction. */
@ApplicationScoped
public class Editing {
    private final Sql sql;
    private final EntityManager entities;
    private final RecordListings listings;
    private final RecordWriter records;

    private final Aliases aliases;
    private final LaboratoryService laboratory;
    private final AuditTrail audit;
    private final Withdrawing withdrawing;

    Editing(
            Sql sql,
            EntityManager entities,
            RecordListings listings,
            RecordWriter records,
            Aliases aliases,
            LaboratoryService laboratory,
            AuditTrail audit,
            Withdrawing withdrawing) {
        this.withdrawing = withdrawing;
        this.sql = sql;
        this.entities = entities;
        this.listings = listings;
        this.records = records;

        this.aliases = aliases;
        this.laboratory = laboratory;
        this.audit = audit;
    }

    /** Changes that one user makes to many records, within the caller's transaction. */
    public final class Edits {
        private final NameLookup lookup = lookup();
        private final String user;

        private Edits(String user) {
            this.user = user;
        }

        public StoredRecord create(RecordKind kind, Form form) {
            return Editing.this.create(kind, form, lookup, user);
        }

        /** A field that the form does not have stays as it is. */
        public StoredRecord correct(RecordKind kind, long id, Form form, String reason) {
            return Editing.this.correct(listings.get(kind, id), form.copy().with("reason", reason), lookup, user);
        }

        public void withdraw(RecordKind kind, long id, String reason) {
            withdrawing.withdraw(
                    kind,
                    id,
                    Form.empty().opened(listings.get(kind, id).version()).with("reason", reason),
                    user);
        }
    }

    @Transactional(Transactional.TxType.MANDATORY)
    public Edits by(String user) {
        return new Edits(user);
    }

    /** One record from each form, or none at all. */
    @Transactional
    public List<StoredRecord> create(RecordKind kind, List<Form> forms, String user) {
        NameLookup lookup = lookup();
        return forms.stream().map(form -> create(kind, form, lookup, user)).toList();
    }

    private StoredRecord create(RecordKind kind, Form form, NameLookup lookup, String user) {
        String conversion = TypedFigures.convert(kind, form, lookup.catalogue);
        StoredRecord created = write(new Edit(kind, form, lookup, null, user, ""));
        audit.add(created.change(user, "created")
                .from(null, created.fields())
                .because(conversion.isEmpty() ? null : conversion));
        return created;
    }

    /** One record from each line of the form's table that has a figure, or none at all. */
    @Transactional
    List<StoredRecord> createRows(RecordKind kind, Form form, String user) {
        NameLookup lookup = lookup();
        List<Field> columns = kind.definition().line();
        ThousandsMarks.check(
                form,
                IntStream.rangeClosed(1, form.rows())
                        .boxed()
                        .flatMap(
                                row -> columns.stream().filter(Field::numeric).map(column -> column.name() + "." + row))
                        .map(cell -> new ThousandsMarks.Typed(cell, form.raw(cell)))
                        .toList());
        List<StoredRecord> created = new ArrayList<>();
        Form above = Form.empty();
        for (int number = 1; number <= form.rows(); number++) {
            Form row = form.row(number);
            for (String field : FormLayout.REPEATED) {
                row.with(field, row.raw(field).isEmpty() ? above.raw(field) : row.raw(field));
            }
            above = row;
            try {
                if (columns.stream()
                        .anyMatch(column ->
                                column.numeric() && !row.raw(column.name()).isEmpty())) {
                    created.add(create(kind, row, lookup, user));
                }
            } catch (InputRefusedException refusal) {
                for (InputError error : refusal.errors()) {
                    String cell = error.field() + "." + number;
                    form.reject(
                            form.fields().contains(cell) ? cell : Objects.toString(error.field(), ""), error.message());
                }
            }
        }
        if (created.isEmpty() && form.valid()) {
            form.reject(Form.ROWS, "No line of the table has a figure, so there is nothing to store.");
        }
        form.refuseIfInvalid();
        return created;
    }

    /** The form has the version and a reason. A field that it does not have stays as it is. */
    @Transactional
    public StoredRecord correct(RecordKind kind, long id, Form form, String user) {
        NameLookup lookup = lookup();
        StoredRecord old = listings.get(kind, id);
        Withdrawing.refuseIfWithdrawn(old);
        form.expectVersion(old.version(), old.fields().asForm());
        form.refuseIfInvalid();
        return correct(old, form, lookup, user);
    }

    /** Gives each measurand the fields that the form has, with its reason. Returns how many that changed. */
    @Transactional
    long correctMeasurands(List<Integer> ids, Form form, String user) {
        NameLookup lookup = lookup();
        return ids.stream()
                .map(id -> listings.get(RecordKind.MEASURANDS, Measurand.byId(id).id))
                .filter(old -> !correct(old, form.copy(), lookup, user).fields().equals(old.fields()))
                .count();
    }

    private StoredRecord correct(StoredRecord old, Form form, NameLookup lookup, String user) {
        Set<String> open = Set.copyOf(FormLayout.parameters(old.kind(), true));
        // Steps are given all together or not at all.
        boolean ownSteps = form.fields().contains(Form.ROWS);
        Form stored = old.fields().asForm().only(field -> !ownSteps || !field.contains("."));
        Form whole = form.only(field -> open.contains(field) || field.contains(".") || Form.ROWS.equals(field))
                .over(stored);
        String reason = whole.reason();
        StoredRecord corrected = write(new Edit(old.kind(), whole, lookup, old, user, reason));
        if (!corrected.fields().equals(old.fields())) {
            audit.add(corrected
                    .change(user, old.kind() == RecordKind.MEASURANDS ? "changed" : "corrected")
                    .from(old.fields(), corrected.fields())
                    .because(reason));
        }
        return corrected;
    }

    private StoredRecord write(Edit edit) {
        TypedFigures.dropPercentSigns(edit.kind(), edit.form());
        long id = records.write(edit);
        edit.form().refuseIfInvalid();
        entities.flush();
        return listings.get(edit.kind(), id);
    }

    /** Takes the lock first, so that what it reads stays true. */
    private NameLookup lookup() {
        sql.lockRecords();
        return new NameLookup(new Catalogue(aliases), new SeriesIndex(sql), laboratory.today());
    }
}

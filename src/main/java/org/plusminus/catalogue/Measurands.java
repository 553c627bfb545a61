package org.plusminus.catalogue;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.plusminus.audit.AuditTrail;
import org.plusminus.audit.Change;
import org.plusminus.input.Form;
import org.plusminus.input.Texts;
import org.plusminus.platform.Sql;

@ApplicationScoped
public class Measurands {
    private final Sql sql;
    private final AuditTrail audit;
    private final Aliases aliases;

    Measurands(Sql sql, AuditTrail audit, Aliases aliases) {
        this.sql = sql;
        this.audit = audit;
        this.aliases = aliases;
    }

    /** By its name or an alias, whatever the case. */
    public Optional<Measurand> named(String name) {
        String key = Texts.key(name);
        return sql.first("""
                        select id from measurand where withdrawn_at is null
                          and (name_key = ? or id in (select measurand_id from alias where kind = 'MEASURAND' and name_key = ?))
                        order by name_key = ? desc""", row -> row.getInt(1), key, key, key).map(Measurand::byId);
    }

    /** Returns whether anything changed. */
    @Transactional(Transactional.TxType.MANDATORY)
    public boolean redefine(Measurand measurand, Definition definition, String user, @Nullable String reason) {
        Definition before = measurand.definition();
        if (before.equals(definition)) {
            return false;
        }
        measurand.define(definition);
        audit.add(Change.by(user, "measurand-changed", "Changed " + measurand.name)
                .on("measurand", measurand.id)
                .from(before, definition)
                .because(reason));
        return true;
    }

    @Transactional
    void correct(int id, Form form, String user) {
        sql.lockRecords();
        Measurand measurand = Measurand.byId(id);
        Definition definition = Definition.read(form);
        String reason = form.required("reason", form.note("reason"), "");
        form.expectVersion(measurand.version);
        if (named(definition.name()).filter(other -> other.id != id).isPresent()) {
            form.reject("measurand", "Another measurand has this name. If the two are one, merge them.");
        }
        String unit = definition.unit();
        boolean otherUnit = measurand.unit != null && (unit == null || !Units.same(unit, measurand.unit));
        if (otherUnit
                && form.raw("relabel").isEmpty()
                && sql.number("select count(*) from measurand_with_records where measurand_id = ?", id) > 0) {
            form.reject(
                    "unit",
                    "The stored values are labelled " + measurand.unit
                            + ", and no value is converted here. If the label is wrong, tick the box below.");
        }
        form.refuseIfInvalid();
        if (!Texts.key(definition.name()).equals(measurand.nameKey)) {
            // Next month's file still has the old name.
            aliases.add(new Aliases.Alias(0, Aliases.Kind.MEASURAND, measurand.name, id, id, 1), null);
        }
        redefine(measurand, definition, user, reason);
    }
}

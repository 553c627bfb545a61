package org.plusminus.records.catalogue;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.plusminus.platform.audit.AuditTrail;
import org.plusminus.platform.audit.Change;
import org.plusminus.platform.database.Sql;
import org.plusminus.platform.input.Texts;

/** The other names under which files know a measurand, a level or an analyser, and the factors for other units. */
@ApplicationScoped
public class Aliases {
    private final Sql sql;
    private final AuditTrail audit;

    public enum Kind {
        MEASURAND,
        LEVEL,
        ANALYSER,
        UNIT
    }

    /**
     * @param measurandId null for an analyser
     * @param targetId the measurand, level or analyser that is meant; for a unit, its measurand
     * @param factor for a unit, what its values are multiplied by to give the measurand's unit; else 1
     */
    public record Alias(
            int id, Kind kind, String name, @Nullable Integer measurandId, int targetId, double factor) {}

    /** An alias as a page lists it. */
    public record Entry(int id, String name, String meaning) {}

    Aliases(Sql sql, AuditTrail audit) {
        this.sql = sql;
        this.audit = audit;
    }

    public List<Alias> all() {
        return sql.list(
                "select id, kind, name, measurand_id, coalesce(level_id, analyser_id, measurand_id), factor from alias",
                row -> new Alias(
                        row.getInt(1),
                        Kind.valueOf(row.getString(2)),
                        row.getString(3),
                        row.getObject(4, Integer.class),
                        row.getInt(5),
                        row.getDouble(6)));
    }

    /** By the keys of its names, the unit that a measurand had before it was joined to another. */
    Map<String, String> unitsBeforeJoins() {
        Map<String, String> units = new HashMap<>();
        sql.each(
                "select unnest(name_keys), unit from measurand_join join measurand m on m.id = measurand_id where unit is not null",
                row -> units.put(row.getString(1), row.getString(2)));
        return units;
    }

    /** Adds it, in place of any that gives the name another meaning. */
    public void add(Alias alias, @Nullable Integer importId) {
        sql.update(
                """
                insert into alias (kind, name, name_key, scope, measurand_id, level_id, analyser_id, factor, import_id)
                values (?, ?, ?, ?, ?, ?, ?, ?, ?)
                on conflict (kind, scope, name_key) do update
                set measurand_id = excluded.measurand_id, level_id = excluded.level_id, analyser_id = excluded.analyser_id,
                    factor = excluded.factor, import_id = excluded.import_id""",
                alias.kind.name(),
                alias.name,
                alias.kind == Kind.UNIT ? Units.key(alias.name) : Texts.key(alias.name),
                alias.kind == Kind.LEVEL || alias.kind == Kind.UNIT ? alias.measurandId : Integer.valueOf(0),
                alias.measurandId,
                alias.kind == Kind.LEVEL ? alias.targetId : null,
                alias.kind == Kind.ANALYSER ? alias.targetId : null,
                alias.factor,
                importId);
    }

    /** The measurand's own, and those of analysers, which all measurands share. */
    public List<Entry> of(int measurandId) {
        return sql.list("""
                select a.id, a.name, case a.kind
                           when 'MEASURAND' then 'this measurand'
                           when 'LEVEL' then 'the level ' || l.name
                           when 'ANALYSER' then 'the analyser ' || y.name || ', for every measurand'
                           else 'a unit whose values are multiplied by ' || a.factor::numeric end
                from alias a left join control_level l on l.id = a.level_id left join analyser y on y.id = a.analyser_id
                where a.measurand_id = ? or a.measurand_id is null order by a.measurand_id, a.kind, a.name""", row -> new Entry(row.getInt(1), row.getString(2), row.getString(3)), measurandId);
    }

    @Transactional
    public void forget(String user, int measurandId, int id) {
        sql.lockRecords();
        of(measurandId).stream().filter(entry -> entry.id == id).forEach(entry -> {
            sql.update("delete from alias where id = ?", id);
            audit.add(Change.by(user, "alias-removed", Texts.quoted(entry.name) + " no longer means " + entry.meaning)
                    .on("measurand", measurandId));
        });
    }

    /** The names that analysers have now, by the keys of their other names. */
    public Map<String, String> presentAnalysers() {
        Map<String, String> present = new HashMap<>();
        sql.each("""
            select a.name_key, n.name from alias a join analyser n on n.id = analyser_id
            where not exists (select from analyser own where own.name_key = a.name_key and own.withdrawn_at is null)""", row -> present.put(row.getString(1), row.getString(2)));
        return present;
    }
}

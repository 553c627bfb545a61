package org.plusminus.records;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.TypedQuery;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import org.hibernate.FlushMode;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;
import org.plusminus.platform.database.Sql;

/** The queries that all kinds of record share. */
@ApplicationScoped
public class Records {

    /**
     * For the parameter "ids", an array. Hibernate would translate a query with a list anew each time, and its own
     * array_contains can use no index.
     */
    public static final String OF_MEASURANDS = "cast(sql('? = any(?)', measurandId, :ids) as Boolean)";

    private final Session entities;
    private final Sql sql;

    Records(Session entities, Sql sql) {
        this.sql = sql;
        this.entities = entities;
    }

    /** Starts a transaction that reads one state of the database, and spares Hibernate the search for changes. */
    public void readOneSnapshot() {
        sql.readOneSnapshot();
        entities.setDefaultReadOnly(true);
        entities.setHibernateFlushMode(FlushMode.MANUAL);
    }

    /** Stores a new record, or what takes the place of the one with this id. */
    public <T extends LaboratoryRecord> int store(T record, @Nullable T old) {
        if (old == null) {
            entities.persist(record);
        } else {

            record.keepFrom(old);
            entities.merge(record);
        }
        entities.flush();
        return record.id;
    }

    public <T extends LaboratoryRecord> T get(Class<T> kind, long id) {
        return entities.find(kind, (int) id);
    }

    /** Before a record's first correction, keeps a withdrawn copy of it, which a file may still repeat. */
    public void keepOriginal(String table, long id, Instant time, String reason) {
        String copy = """
                insert into %1$s select copy.* from %1$s r, jsonb_populate_record(r, jsonb_build_object(
                    'id', nextval(pg_get_serial_sequence('%1$s', 'id')), 'by_hand', true, 'original_of', r.id,
                    'withdrawn_at', ?::timestamptz, 'withdrawn_reason', ?::text)) copy
                where r.id = ? and not exists (select from %1$s where original_of = r.id)""".formatted(table);
        sql.update(copy, time, "Corrected: " + reason, id);
    }

    /** What a file's rows are compared with: the records that count, after those that a person has overruled. */
    public <T extends LaboratoryRecord> List<T> known(Class<T> kind, Collection<Integer> measurandIds) {
        return where(kind, "measurandId in :ids and (withdrawnAt is null or byHand) order by byHand desc, id")
                .setParameter("ids", measurandIds)
                .getResultList();
    }

    /** The withdrawn ones too. */
    public <T extends LaboratoryRecord> List<T> everyOf(Class<T> kind, int measurandId) {
        return where(kind, "measurandId = :id order by id")
                .setParameter("id", measurandId)
                .getResultList();
    }

    /** Those that are not withdrawn, in the order in which they were stored. */
    public <T extends LaboratoryRecord> List<T> of(Class<T> kind, Collection<Integer> measurandIds) {

        return where(kind, OF_MEASURANDS + " and withdrawnAt is null order by id")
                .setParameter("ids", measurandIds.toArray(Integer[]::new))
                .getResultList();
    }

    private <T> TypedQuery<T> where(Class<T> kind, String condition) {
        return entities.createQuery("from " + kind.getSimpleName() + " where " + condition, kind);
    }
}

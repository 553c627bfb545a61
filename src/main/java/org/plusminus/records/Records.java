package org.plusminus.records;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import java.util.Collection;
import java.util.List;

/** The queries that all kinds of record share. */
@ApplicationScoped
public class Records {
    /** The tables whose rows are a {@link LaboratoryRecord}. */
    public static final List<String> TABLES = List.of(
            "iqc_summary",
            "iqc_target",
            "calibrator_point",
            "crm_certificate",
            "crm_result",
            "eqa_result",
            "specification");

    private final EntityManager entities;

    Records(EntityManager entities) {
        this.entities = entities;
    }

    /** The withdrawn ones too. */
    public <T extends LaboratoryRecord> List<T> everyOf(Class<T> kind, int measurandId) {
        return entities.createQuery("from " + kind.getSimpleName() + " where measurandId = :id order by id", kind)
                .setParameter("id", measurandId)
                .getResultList();
    }

    /** Those that are not withdrawn, in the order in which they were stored. */
    public <T extends LaboratoryRecord> List<T> of(Class<T> kind, Collection<Integer> measurandIds) {
        return entities.createQuery(
                        "from " + kind.getSimpleName()
                                + " where measurandId in :ids and withdrawnAt is null order by id",
                        kind)
                .setParameter("ids", measurandIds)
                .getResultList();
    }
}

package org.plusminus.editing.suggestions;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.function.UnaryOperator;
import org.plusminus.imports.pages.JoinOffers;
import org.plusminus.platform.database.Sql;
import org.plusminus.platform.input.InputRefusedException;

@ApplicationScoped
class PreviewJoins implements JoinOffers {
    private final Joins joins;
    private final Sql sql;

    PreviewJoins(Joins joins, Sql sql) {
        this.joins = joins;
        this.sql = sql;
    }

    @Override
    public List<Offer> open() {
        return joins.proposals(MeasurandProfile.all(sql)).stream()
                .map(Proposal::suggestion)
                .map(one -> new Offer(one.measurand(), one.proposal(), one.sure(), one.caveat()))
                .toList();
    }

    @Override
    @Transactional
    public int accept(UnaryOperator<String> chosen, String user, String reason) {
        sql.lockRecords();
        return (int) joins.proposals(MeasurandProfile.all(sql)).stream()
                .filter(one -> one.suggestion()
                        .proposal()
                        .equals(chosen.apply(one.suggestion().measurand())))
                .filter(one -> joined(one, user, reason))
                .count();
    }

    /** One that is refused has changed nothing, and Set-up offers it again. */
    private static boolean joined(Proposal join, String user, String reason) {
        try {
            return join.action().apply(user, reason).isEmpty();
        } catch (InputRefusedException refusal) {
            return false;
        }
    }
}

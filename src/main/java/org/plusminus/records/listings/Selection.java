package org.plusminus.records.listings;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.plusminus.metrology.topdown.Period;
import org.plusminus.platform.database.Where;
import org.plusminus.platform.input.Form;
import org.plusminus.platform.ui.Link;

/**
 * Which records of a kind to list. Null stands for every measurand, every lot, and all time.
 *
 * @param withdrawn the withdrawn records, in place of those that count
 */
public record Selection(
        RecordKind kind,
        @Nullable Integer measurandId,
        @Nullable Integer lotId,
        @Nullable Period period,
        boolean excludedOnly,
        boolean withdrawn,
        String words) {

    public static Selection of(RecordKind kind, @Nullable Integer measurandId, @Nullable Period period) {
        return new Selection(kind, measurandId, null, period, false, false, "");
    }

    public static Selection ofLot(RecordKind kind, int lotId) {
        return new Selection(kind, null, lotId, null, false, false, "");
    }

    /** A period that lacks an end is open there. */
    public static Selection read(RecordKind kind, Form query) {
        LocalDate from = query.date("from");
        LocalDate to = query.date("to");
        if (from != null && to != null && from.isAfter(to)) {
            query.reject("from", "The period cannot start after it ends.");
        }
        Integer measurand = kind.has("measurand") ? query.whole("measurand", 1) : null;
        Integer lot = kind.lotKind() == null ? null : query.whole("lot", 1);
        Period open = new Period(from == null ? Period.ALWAYS.from() : from, to == null ? Period.ALWAYS.to() : to);
        Period period = (from == null && to == null) || !kind.dated() ? null : open;
        boolean excluded = kind.has("excluded") && query.ticked("excluded");
        return new Selection(kind, measurand, lot, period, excluded, query.ticked("withdrawn"), query.text("q"));
    }

    public Selection excluded() {
        return new Selection(kind, measurandId, lotId, period, true, withdrawn, words);
    }

    Where where(RecordQuery query) {
        return new Where()
                .and(withdrawn ? query.withdrawal("withdrawn_at") + " is not null" : query.counting())
                .and(excludedOnly ? "r.excluded_reason is not null" : "true")
                .and("m.id = ?", measurandId)
                .and("t.id = ?", lotId)
                .and(query.day() + " >= ?", period == null ? null : period.from())
                .and(query.day() + " < ?", period == null ? null : period.to().plusDays(1))
                .search(query.text(), words);
    }

    public String query() {
        return new Link("")
                .with("measurand", measurandId)
                .with("lot", lotId)
                .with("from", period == null || period.from().equals(Period.ALWAYS.from()) ? null : period.from())
                .with("to", period == null || period.to().equals(Period.ALWAYS.to()) ? null : period.to())
                .with("excluded", excludedOnly ? "yes" : null)
                .with("withdrawn", withdrawn ? "yes" : null)
                .with("q", words)
                .toString();
    }
}

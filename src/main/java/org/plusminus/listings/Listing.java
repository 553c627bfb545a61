package org.plusminus.listings;

import org.jspecify.annotations.Nullable;
import org.plusminus.imports.fields.ImportKind;
import org.plusminus.metrology.topdown.Period;
import org.plusminus.ui.DataTable;
import org.plusminus.ui.Link;
import org.plusminus.ui.Paging;

/**
 * One page of records of a kind, as pages show it.
 *
 * @param query the selection, for the links to the whole list and to its downloads
 */
public record Listing(ImportKind kind, DataTable table, Paging paging, String query) {
    public static Listing of(
            RecordListings listings, RecordListings.Selection selection, @Nullable String page, int rows) {
        Paging paging = Paging.of(page, listings.count(selection));
        Period period = selection.period();
        Link query = new Link("")
                .with("measurand", selection.measurandId())
                .with("from", period == null ? null : period.from())
                .with("to", period == null ? null : period.to())
                .with("excluded", selection.excludedOnly() ? "yes" : null);
        return new Listing(selection.kind(), listings.page(selection, paging.offset(), rows), paging, query.toString());
    }

    public String address() {
        return "/records/" + kind.code() + query;
    }

    public boolean hasMore() {
        return paging.total() > table.lines().size();
    }
}

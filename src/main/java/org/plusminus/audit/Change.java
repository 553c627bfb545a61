package org.plusminus.audit;

import org.jspecify.annotations.Nullable;

/** Something that a user did, on its way into the audit trail. */
public record Change(
        String user,
        String action,
        String summary,
        @Nullable String recordKind,
        @Nullable Integer recordId,
        @Nullable Record before,
        @Nullable Record after,
        @Nullable String reason) {

    public static Change by(String user, String action, String summary) {
        return new Change(user, action, summary, null, null, null, null, null);
    }

    public Change on(String kind, int id) {
        return new Change(user, action, summary, kind, id, before, after, reason);
    }

    public Change from(@Nullable Record old, @Nullable Record changed) {
        return new Change(user, action, summary, recordKind, recordId, old, changed, reason);
    }

    public Change because(@Nullable String why) {
        return new Change(user, action, summary, recordKind, recordId, before, after, why);
    }
}

package org.plusminus.audit;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.OffsetDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plusminus.platform.Sql;

/** Who did what. The database lets entries be added and never changed. */
@ApplicationScoped
public class AuditTrail {
    private static final String SELECT =
            "select id, occurred_at, user_name, action, record_kind, record_id, summary, before, after, reason from audit_event ";

    private final Sql sql;
    private final Clock clock;
    private final ObjectMapper json;

    AuditTrail(Sql sql, Clock clock, ObjectMapper json) {
        this.sql = sql;
        this.clock = clock;
        this.json = json;
    }

    /** Only within the transaction of the change, so that neither is stored without the other. */
    @Transactional(Transactional.TxType.MANDATORY)
    public void add(Change change) {
        sql.update(
                """
                insert into audit_event (occurred_at, user_name, action, record_kind, record_id, summary, before, after, reason)
                values (?, ?, ?, ?, ?, ?, ?::jsonb, ?::jsonb, ?)""",
                clock.instant(),
                change.user(),
                change.action(),
                change.recordKind(),
                change.recordId(),
                change.summary(),
                asJson(change.before()),
                asJson(change.after()),
                change.reason());
    }

    public List<AuditEvent> newestFirst(long offset, int limit) {
        return sql.list(SELECT + "order by id desc offset ? limit ?", this::read, offset, limit);
    }

    public List<AuditEvent> about(String recordKind, int recordId) {
        return sql.list(
                SELECT + "where record_kind = ? and record_id = ? order by id desc", this::read, recordKind, recordId);
    }

    public long count() {
        return sql.number("select count(*) from audit_event");
    }

    private AuditEvent read(ResultSet row) throws SQLException {
        return new AuditEvent(
                row.getLong("id"),
                row.getObject("occurred_at", OffsetDateTime.class).toInstant(),
                row.getString("user_name"),
                row.getString("action"),
                row.getString("record_kind"),
                row.getObject("record_id", Long.class),
                row.getString("summary"),
                parsed(row.getString("before")),
                parsed(row.getString("after")),
                row.getString("reason"));
    }

    private @Nullable JsonNode parsed(@Nullable String text) {
        try {
            return text == null ? null : json.readTree(text);
        } catch (JsonProcessingException e) {
            throw new IllegalStateException("PostgreSQL has checked that it is JSON", e);
        }
    }

    private @Nullable String asJson(@Nullable Record value) {
        return value == null ? null : json.valueToTree(value).toString();
    }
}

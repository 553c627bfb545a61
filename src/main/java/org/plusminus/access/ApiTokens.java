package org.plusminus.access;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import org.plusminus.audit.AuditTrail;
import org.plusminus.audit.Change;
import org.plusminus.input.Form;
import org.plusminus.input.Texts;
import org.plusminus.platform.Secrets;
import org.plusminus.platform.Sql;

/** Bearer tokens. A token is shown once, and stored only as a hash. */
@ApplicationScoped
public class ApiTokens {
    private final Sql sql;
    private final Clock clock;
    private final AuditTrail audit;

    public record Issued(int id, String name, Instant createdAt) {}

    ApiTokens(Sql sql, Clock clock, AuditTrail audit) {
        this.sql = sql;
        this.clock = clock;
        this.audit = audit;
    }

    @Transactional
    String issue(String user, Form form) {
        String name = form.requiredText("name");
        form.refuseIfInvalid();
        String token = "pm_" + Secrets.generate();
        sql.update(
                "insert into api_token (account_id, name, token_hash, created_at) select id, ?, ?, ? from account where name = ?",
                name,
                Secrets.hash(token),
                clock.instant(),
                user);
        audit.add(Change.by(user, "token-created", "Created the API token " + Texts.quoted(name)));
        return token;
    }

    List<Issued> of(String user) {
        return sql.list(
                """
                select t.id, t.name, t.created_at from api_token t join account a on a.id = t.account_id
                where a.name = ? and t.revoked_at is null order by t.id desc""",
                row -> new Issued(
                        row.getInt(1),
                        row.getString(2),
                        row.getObject(3, OffsetDateTime.class).toInstant()),
                user);
    }

    @Transactional
    void revoke(String user, int id) {
        of(user).stream().filter(token -> token.id == id).forEach(token -> {
            sql.update("update api_token set revoked_at = ? where id = ?", clock.instant(), id);
            audit.add(Change.by(user, "token-revoked", "Revoked the API token " + Texts.quoted(token.name)));
        });
    }

    Optional<Caller> check(String token) {
        return sql.first("""
                select a.id, a.name, a.role from api_token t join account a on a.id = t.account_id
                where t.token_hash = ? and t.revoked_at is null and a.disabled_at is null""", Caller::read, Secrets.hash(token));
    }
}

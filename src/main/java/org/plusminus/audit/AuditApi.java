package org.plusminus.audit;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.plusminus.ui.Paging;

@Path("/api/v1/audit")
@Produces(MediaType.APPLICATION_JSON)
public class AuditApi {
    private final AuditTrail trail;

    public record AuditPage(List<AuditEvent> items, int page, long pages) {}

    AuditApi(AuditTrail trail) {
        this.trail = trail;
    }

    @GET
    @Operation(summary = "The audit trail, newest first, 100 entries to a page")
    public AuditPage list(@RestQuery @Nullable String page) {
        Paging paging = Paging.of(page, trail.count());
        return new AuditPage(trail.newestFirst(paging.offset(), Paging.SIZE), paging.page(), paging.pages());
    }
}

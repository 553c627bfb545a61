package org.plusminus.audit;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.plusminus.ui.Downloads;
import org.plusminus.ui.Paging;

@Path("/administration/audit")
@Blocking
public class AuditPages {
    private final AuditTrail trail;

    @CheckedTemplate(basePath = "audit")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance trail(List<AuditEvent> events, Paging paging);
    }

    AuditPages(AuditTrail trail) {
        this.trail = trail;
    }

    @GET
    @Path("export.{format}")
    public Response export(@RestPath String format) {
        return Downloads.table(
                "audit trail",
                format,
                List.of("time", "user", "action", "summary", "before", "after", "reason"),
                rows -> trail.newestFirst(0, Integer.MAX_VALUE)
                        .forEach(event -> rows.add(
                                event.time(),
                                event.user(),
                                event.action(),
                                event.summary(),
                                event.before(),
                                event.after(),
                                event.reason())));
    }

    @GET
    public TemplateInstance list(@RestQuery @Nullable String page) {
        Paging paging = Paging.of(page, trail.count());
        return Templates.trail(trail.newestFirst(paging.offset(), Paging.SIZE), paging);
    }
}

package org.plusminus.reviews.reports;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.plusminus.platform.access.Role;

@Path("/api/v1/reviews")
@RolesAllowed(Role.MAY_READ)
public class ReportApi {
    private final Reports reports;

    ReportApi(Reports reports) {
        this.reports = reports;
    }

    @GET
    @Path("{id}/report.pdf")
    @Operation(
            summary =
                    "The evidence report as PDF/A: of the review, or of the measurand with this id. With form=short, the short one")
    public Response report(
            @RestPath int id, @RestQuery @Nullable Integer measurand, @RestQuery @DefaultValue("") String form)
            throws IOException {
        return reports.report(id, measurand, form);
    }

    @GET
    @Path("{id}/statement.pdf")
    @Operation(summary = "The statement for clinicians: of the review, or of the measurand with this id")
    public Response statement(@RestPath int id, @RestQuery @Nullable Integer measurand) throws IOException {
        return reports.statement(id, measurand);
    }

    @GET
    @Path("{id}/summary.xlsx")
    @Operation(summary = "The summary, with every digit")
    public Response summary(@RestPath int id) {
        return reports.summary(id);
    }
}

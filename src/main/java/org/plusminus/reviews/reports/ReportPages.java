package org.plusminus.reviews.reports;

import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.plusminus.platform.access.Role;

@Path("/reviews")
@RolesAllowed(Role.MAY_READ)
public class ReportPages {
    private final Reports reports;

    ReportPages(Reports reports) {
        this.reports = reports;
    }

    @GET
    @Path("{id}/report")
    public TemplateInstance report(
            @RestPath int id, @RestQuery @Nullable Integer measurand, @RestQuery @DefaultValue("") String form) {
        return reports.page(id, measurand, false, form);
    }

    @GET
    @Path("{id}/report.pdf")
    public Response reportPdf(
            @RestPath int id, @RestQuery @Nullable Integer measurand, @RestQuery @DefaultValue("") String form)
            throws IOException {
        return reports.report(id, measurand, form);
    }

    @GET
    @Path("{id}/statement")
    public TemplateInstance statement(@RestPath int id, @RestQuery @Nullable Integer measurand) {
        return reports.page(id, measurand, true, "");
    }

    @GET
    @Path("{id}/statement.pdf")
    public Response statementPdf(@RestPath int id, @RestQuery @Nullable Integer measurand) throws IOException {
        return reports.statement(id, measurand);
    }

    @GET
    @Path("{id}/summary.xlsx")
    public Response summary(@RestPath int id) {
        return reports.summary(id);
    }
}

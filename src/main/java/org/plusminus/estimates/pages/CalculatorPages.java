package org.plusminus.estimates.pages;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.plusminus.estimates.Calculation;
import org.plusminus.platform.access.Role;
import org.plusminus.platform.input.Form;
import org.plusminus.platform.input.InputRefusedException;
import org.plusminus.platform.ui.Link;
import org.plusminus.platform.ui.Pages;
import org.plusminus.records.catalogue.Measurand;

@Path("/calculator")
@RolesAllowed(Role.MAY_READ)
public class CalculatorPages {
    @CheckedTemplate(basePath = "estimates")
    static final class Templates {
        static native TemplateInstance calculator(Form form, @Nullable Calculation result, List<Measurand> measurands);
    }

    @GET
    public Response calculate(UriInfo uri) {
        Form form = new Form(uri.getQueryParameters());
        try {
            return Pages.shown(Templates.calculator(
                    form, form.fields().isEmpty() ? null : Calculation.read(form), Measurand.inUse()));
        } catch (InputRefusedException refusal) {
            return Pages.refused(Templates.calculator(form, null, Measurand.inUse()));
        }
    }

    /** Leads to the measurand's own tab, which has the answer. */
    @GET
    @Path("result")
    public Response atAResult(@RestQuery int measurand, @RestQuery @Nullable String value) {
        return Pages.redirect(new Link("/measurands/" + measurand + "/decisions").with("value", value) + "#at-value");
    }
}

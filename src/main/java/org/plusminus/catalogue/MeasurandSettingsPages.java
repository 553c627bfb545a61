package org.plusminus.catalogue;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.plusminus.access.CurrentUser;
import org.plusminus.access.Role;
import org.plusminus.input.Form;
import org.plusminus.input.InputRefusedException;
import org.plusminus.laboratory.Laboratory;
import org.plusminus.laboratory.SettingField;
import org.plusminus.ui.Downloads;
import org.plusminus.ui.Link;
import org.plusminus.ui.Pages;

@Path("/measurands/{id}/settings")
@Blocking
public class MeasurandSettingsPages {
    private final Measurands measurands;
    private final Aliases aliases;
    private final CurrentUser user;

    @CheckedTemplate(basePath = "catalogue")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance settings(
                Measurand measurand, Form form, List<SettingField> settings, List<Aliases.Entry> aliases);
    }

    MeasurandSettingsPages(Measurands measurands, Aliases aliases, CurrentUser user) {
        this.measurands = measurands;
        this.aliases = aliases;
        this.user = user;
    }

    @GET
    public TemplateInstance show(@RestPath int id, UriInfo uri) {
        Measurand measurand = Measurand.byId(id);
        Form query = new Form(uri.getQueryParameters());
        return page(
                id,
                measurand
                        .definition()
                        .asForm()
                        .with("version", measurand.version)
                        .with("from", query.raw("from"))
                        .with("to", query.raw("to")));
    }

    @POST
    @RolesAllowed(Role.MAY_MANAGE)
    public Response save(@RestPath int id, MultivaluedMap<String, String> fields) {
        Form form = new Form(fields);
        try {
            measurands.correct(id, form, user.name());
            return Pages.redirect(new Link("/measurands/" + id)
                    .with("from", form.raw("from"))
                    .with("to", form.raw("to"))
                    .toString());
        } catch (InputRefusedException refusal) {
            return Pages.refused(page(id, form.rejecting(refusal)));
        }
    }

    @POST
    @Path("aliases/{alias}/remove")
    @RolesAllowed(Role.MAY_MANAGE)
    public Response forget(@RestPath int id, @RestPath int alias) {
        aliases.forget(user.name(), id, alias);
        return Pages.redirect("/measurands/" + id + "/settings#names");
    }

    @GET
    @Path("aliases.{format}")
    public Response exportAliases(@RestPath int id, @RestPath String format) {
        List<Aliases.Entry> entries = aliases.of(id);
        return Downloads.table(
                Measurand.byId(id).name + " other names",
                format,
                List.of("in a file", "means"),
                rows -> entries.forEach(entry -> rows.add(entry.name(), entry.meaning())));
    }

    private TemplateInstance page(int id, Form form) {
        return Templates.settings(
                Measurand.byId(id), form, SettingField.all(Laboratory.get().defaults()), aliases.of(id));
    }
}

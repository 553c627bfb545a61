package org.plusminus.editing.suggestions;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import org.plusminus.editing.sheets.Sheets;
import org.plusminus.estimates.Estimate;
import org.plusminus.metrology.topdown.Tier;
import org.plusminus.platform.access.CurrentUser;
import org.plusminus.platform.access.Role;
import org.plusminus.platform.input.Form;
import org.plusminus.platform.ui.Option;
import org.plusminus.platform.ui.Pages;

@Path("/setting-up")
@RolesAllowed(Role.MAY_READ)
public class SetUpPages {
    private static final String ADDRESS = "/setting-up";

    private final Suggestions suggestions;
    private final Joins joins;
    private final CatalogueLinks links;
    private final Sheets sheets;
    private final CurrentUser user;

    @CheckedTemplate(basePath = "suggestions")
    static final class Templates {
        static native TemplateInstance setUp(SetUpView view, Form form, List<Option> sources, List<Option> tiers);
    }

    SetUpPages(Suggestions suggestions, Joins joins, CatalogueLinks links, Sheets sheets, CurrentUser user) {
        this.suggestions = suggestions;
        this.joins = joins;
        this.links = links;
        this.sheets = sheets;
        this.user = user;
    }

    @GET
    public TemplateInstance show(UriInfo uri) {
        return page(new Form(uri.getQueryParameters()).only("accepted"::equals));
    }

    /** Each ticked line sends its key as "take", and its choice under that key. */
    @POST
    @Path("acceptance")
    @RolesAllowed(Role.MAY_MANAGE)
    public Response accept(MultivaluedMap<String, String> fields) {
        Form sent = new Form(fields);
        sent.withAll(
                "id",
                sent.ticked("sure")
                        ? List.of()
                        : sent.all("take").stream().map(sent::raw).toList());
        return Pages.act(sent, form -> ADDRESS + "?accepted=" + suggestions.accept(form, user.name()), this::page);
    }

    @POST
    @Path("policy")
    @RolesAllowed(Role.MAY_MANAGE)
    public Response choosePolicy(MultivaluedMap<String, String> fields) {
        Form form = new Form(fields);
        return Pages.act(form, () -> suggestions.choosePolicy(form, user.name()), ADDRESS, () -> page(form));
    }

    /** The button that was pressed names the join or the link. */
    @POST
    @Path("withdrawal")
    @RolesAllowed(Role.MAY_MANAGE)
    public Response undo(MultivaluedMap<String, String> fields) {
        Form form = new Form(fields);
        form.with("reason", form.raw("why"));
        return Pages.act(
                form,
                () -> {
                    form.requiredText("why");
                    form.refuseIfInvalid();
                    form.ids("join").forEach(id -> joins.undo(id, form, user.name()));
                    form.ids("link").forEach(id -> links.unlink(id, form, user.name()));
                },
                ADDRESS,
                () -> page(form));
    }

    /** The sure lines start ticked. */
    private TemplateInstance page(Form form) {
        List<MeasurandProfile> profiles = suggestions.profiles();
        List<Proposal> proposals = suggestions.of(profiles);
        List<Estimate> present = sheets.present();
        SetUpView view = SetUpView.of(profiles, proposals, present, sheets.period(), joins.made());
        if (!form.fields().contains("id")) {
            form.withAll(
                    "take",
                    view.topics().stream()
                            .flatMap(topic -> topic.lines().stream())
                            .filter(SetUpView.Line::sure)
                            .map(SetUpView.Line::key)
                            .toList());
        }
        return Templates.setUp(
                view,
                form.over(suggestions.policy().asForm()),
                Option.orNone("None", Option.of(List.of(LimitSource.values()))),
                Option.of(List.of(Tier.values())));
    }
}

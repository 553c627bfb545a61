package org.plusminus.reviews;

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
import java.util.function.Function;
import org.jboss.resteasy.reactive.RestPath;
import org.plusminus.platform.access.Role;
import org.plusminus.platform.audit.AuditTrail;
import org.plusminus.platform.input.Form;
import org.plusminus.platform.input.InputRefusedException;
import org.plusminus.platform.input.Texts;
import org.plusminus.platform.ui.Pages;
import org.plusminus.reviews.content.Heading;

@Path("/reviews")
@RolesAllowed(Role.MAY_READ)
public class ReviewPages {
    private final ReviewStore store;
    private final Dossiers dossiers;
    private final Drafts drafts;
    private final Decisions decisions;
    private final Signing signing;
    private final Seals seals;
    private final AuditTrail audit;
    private final Actors actors;

    @CheckedTemplate(basePath = "reviews")
    static final class Templates {
        static native TemplateInstance review(ReviewView page);

        static native TemplateInstance verification(int id, Seals.Verification verification, Form form);
    }

    ReviewPages(
            ReviewStore store,
            Dossiers dossiers,
            Drafts drafts,
            Decisions decisions,
            Signing signing,
            Seals seals,
            AuditTrail audit,
            Actors actors) {
        this.store = store;
        this.dossiers = dossiers;
        this.drafts = drafts;
        this.decisions = decisions;
        this.signing = signing;
        this.seals = seals;
        this.audit = audit;
        this.actors = actors;
    }

    @GET
    @Path("{id}")
    public TemplateInstance show(@RestPath int id, UriInfo uri) {
        return page(id, new Form(uri.getQueryParameters()));
    }

    @POST
    @Path("{id}/refresh")
    @RolesAllowed(Role.MAY_MANAGE)
    public Response refresh(@RestPath int id, MultivaluedMap<String, String> fields) {
        return act(id, fields, form -> "/reviews/" + id + "?dropped=" + drafts.refresh(id, actors.current()));
    }

    @POST
    @Path("{id}/decisions")
    @RolesAllowed(Role.MAY_MANAGE)
    public Response decide(@RestPath int id, MultivaluedMap<String, String> fields) {
        return act(id, fields, form -> {
            decisions.decide(id, form.with(Decisions.STRICT, true), actors.current());
            return "/reviews/" + id + "#next";
        });
    }

    @POST
    @Path("{id}/signature")
    @RolesAllowed(Role.MAY_MANAGE)
    public Response sign(@RestPath int id, MultivaluedMap<String, String> fields) {
        return act(id, fields, form -> {
            List<String> watched = dossiers.of(id).watched().stream()
                    .map(one -> one.item().name())
                    .toList();
            if (!watched.isEmpty()) {
                throw new InputRefusedException(null, "Decide on " + Texts.some(watched) + " first.");
            }
            signing.sign(id, form, actors.current());
            return "/reviews/" + id;
        });
    }

    @POST
    @Path("{id}/revision")
    @RolesAllowed(Role.MAY_MANAGE)
    public Response revise(@RestPath int id, MultivaluedMap<String, String> fields) {
        return act(id, fields, form -> drafts.revise(id, form, actors.current()).address());
    }

    @POST
    @Path("{id}/division")
    @RolesAllowed(Role.MAY_MANAGE)
    public Response divide(@RestPath int id, MultivaluedMap<String, String> fields) {
        return act(id, fields, form -> {
            drafts.divide(id, actors.current());
            return "/reviews";
        });
    }

    @POST
    @Path("{id}/discard")
    @RolesAllowed(Role.MAY_MANAGE)
    public Response discard(@RestPath int id, MultivaluedMap<String, String> fields) {
        return act(id, fields, form -> {
            drafts.discard(id, form, actors.current());
            return "/reviews";
        });
    }

    /** It reads no content as JSON first, so that it can also say that the content is damaged. */
    @GET
    @Path("{id}/verification")
    public TemplateInstance verify(@RestPath int id, UriInfo uri) {
        Form form = new Form(uri.getQueryParameters());
        return Templates.verification(id, seals.verify(id, form.raw("sha256")), form);
    }

    @GET
    @Path("{id}/content.json")
    public Response content(@RestPath int id) {
        return seals.download(store.get(id));
    }

    /** The action returns where to go next. */
    private Response act(int id, MultivaluedMap<String, String> fields, Function<Form, String> action) {
        return Pages.act(new Form(fields), action, form -> page(id, form));
    }

    private TemplateInstance page(int id, Form form) {
        Dossier dossier = dossiers.of(id);
        Review review = dossier.review();
        Heading heading = review.heading();
        return Templates.review(new ReviewView(
                dossier,
                review.draft() ? drafts.driftNow(review) : new Drafts.Drift(List.of(), false),
                store.latest(heading.month(), heading.section()).orElse(review),
                heading.section() == null ? List.of() : store.uncovered(heading.month()),
                audit.about("review", id),
                form.with("version", review.version())));
    }
}

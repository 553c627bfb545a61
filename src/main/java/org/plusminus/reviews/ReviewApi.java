package org.plusminus.reviews;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;
import org.plusminus.platform.access.Role;
import org.plusminus.platform.input.JsonForm;
import org.plusminus.platform.ui.Paging;

@Path("/api/v1/reviews")
@RolesAllowed(Role.MAY_READ)
public class ReviewApi {
    private final ReviewStore store;
    private final Dossiers dossiers;
    private final Drafts drafts;
    private final Decisions decisions;
    private final Signing signing;
    private final Seals seals;
    private final Actors actors;

    public record ReviewPage(List<ReviewJson> items, int page, long pages) {}

    ReviewApi(
            ReviewStore store,
            Dossiers dossiers,
            Drafts drafts,
            Decisions decisions,
            Signing signing,
            Seals seals,
            Actors actors) {
        this.store = store;
        this.dossiers = dossiers;
        this.drafts = drafts;
        this.decisions = decisions;
        this.signing = signing;
        this.seals = seals;
        this.actors = actors;
    }

    @GET
    @Operation(summary = "The reviews, the latest months first, without their items")
    public ReviewPage list(@RestQuery @Nullable String page) {
        Paging paging = Paging.of(page, store.count());
        List<ReviewJson> items = store.page(paging).stream()
                .map(review -> ReviewJson.of(review, store.signatures(review.id()), null, null))
                .toList();
        return new ReviewPage(items, paging.page(), paging.pages());
    }

    @POST
    @RolesAllowed(Role.MAY_MANAGE)
    @Operation(
            summary = "Opens the review of a month, with 201, or gives the one that it has, with 200",
            description = "Fields: month, and optionally section and months.")
    public RestResponse<ReviewJson> open(@Nullable JsonNode body) {
        Drafts.Opened opened = drafts.open(JsonForm.of(body, "month", "section", "months"), actors.current());
        return RestResponse.status(
                opened.created() ? RestResponse.Status.CREATED : RestResponse.Status.OK,
                get(opened.review().id()));
    }

    @GET
    @Path("{id}")
    @Operation(summary = "A review as it is frozen")
    public ReviewJson get(@RestPath int id) {
        Dossier dossier = dossiers.of(id);
        Review review = dossier.review();
        boolean outdated = review.draft() ? drafts.driftNow(review).any() : dossier.outdated();
        return ReviewJson.of(review, dossier.signatures(), dossier, outdated);
    }

    @POST
    @Path("{id}/refresh")
    @RolesAllowed(Role.MAY_MANAGE)
    @Operation(summary = "Freezes a draft anew from the records as they are")
    public ReviewJson refresh(@RestPath int id) {
        drafts.refresh(id, actors.current());
        return get(id);
    }

    @POST
    @Path("{id}/decisions")
    @RolesAllowed(Role.MAY_MANAGE)
    @Operation(
            summary = "Decides on the measurands of the list \"id\"",
            description = "Fields: version, decision (accepted, justified, action or continue), text, owner, due.")
    public ReviewJson decide(@RestPath int id, @Nullable JsonNode body) {
        decisions.decide(
                id, JsonForm.of(body, "version", "id[]", "decision", "text", "owner", "due"), actors.current());
        return get(id);
    }

    @POST
    @Path("{id}/signature")
    @RolesAllowed(Role.MAY_MANAGE)
    @Operation(summary = "Signs or approves, with version and the user's password")
    public ReviewJson sign(@RestPath int id, @Nullable JsonNode body) {
        signing.sign(id, JsonForm.of(body, "version", "password", "outdated"), actors.current());
        return get(id);
    }

    @POST
    @Path("{id}/revision")
    @ResponseStatus(201)
    @RolesAllowed(Role.MAY_MANAGE)
    @Operation(summary = "Opens a new revision of a signed review, with a reason")
    public ReviewJson revise(@RestPath int id, @Nullable JsonNode body) {
        return get(
                drafts.revise(id, JsonForm.of(body, "reason"), actors.current()).id());
    }

    @POST
    @Path("{id}/division")
    @RolesAllowed(Role.MAY_MANAGE)
    @Operation(summary = "Puts a draft for each section in the place of this one")
    public void divide(@RestPath int id) {
        drafts.divide(id, actors.current());
    }

    @POST
    @Path("{id}/discard")
    @RolesAllowed(Role.MAY_MANAGE)
    @Operation(summary = "Discards a draft, with a reason")
    public void discard(@RestPath int id, @Nullable JsonNode body) {
        drafts.discard(id, JsonForm.of(body, "reason"), actors.current());
    }

    @GET
    @Path("{id}/verification")
    @Operation(summary = "Checks a signed review against its SHA-256, and against one that is given")
    public Seals.Verification verify(@RestPath int id, @RestQuery @DefaultValue("") String sha256) {
        return seals.verify(id, sha256);
    }

    @GET
    @Path("{id}/content.json")
    @Operation(summary = "The bytes that a review's SHA-256 is of")
    public Response content(@RestPath int id) {
        return seals.download(store.get(id));
    }
}

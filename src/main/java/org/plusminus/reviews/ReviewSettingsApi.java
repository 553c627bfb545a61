package org.plusminus.reviews;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;
import org.plusminus.platform.access.CurrentUser;
import org.plusminus.platform.access.Role;
import org.plusminus.platform.input.JsonForm;

@Path("/api/v1/reviews/settings")
@RolesAllowed(Role.MAY_READ)
public class ReviewSettingsApi {
    private final ReviewSetup setup;
    private final CurrentUser user;

    /** With the names that a change takes. */
    @JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
    public record ReviewSettingsJson(
            int version,
            @Nullable Integer openingDay,
            int windowMonths,
            int dueDays,
            boolean bySection,
            boolean secondApproval,
            String documentPrefix,
            @Nullable String availability) {}

    ReviewSettingsApi(ReviewSetup setup, CurrentUser user) {
        this.setup = setup;
        this.user = user;
    }

    @GET
    @Operation(summary = "The settings of reviews")
    public ReviewSettingsJson get() {
        ReviewSettings settings = ReviewSettings.get();
        ReviewSettings.Values own = settings.values;
        return new ReviewSettingsJson(
                settings.version,
                own.openingDay(),
                own.windowMonths(),
                own.dueDays(),
                own.bySection(),
                own.secondApproval(),
                own.documentPrefix(),
                own.availability());
    }

    @POST
    @RolesAllowed(Role.MAY_MANAGE)
    @Operation(summary = "Changes the settings that are given, with version and optionally a reason")
    public ReviewSettingsJson change(@Nullable JsonNode body) {
        setup.change(
                JsonForm.of(
                        body,
                        "version",
                        "opening_day",
                        "window_months",
                        "due_days",
                        "by_section",
                        "second_approval",
                        "document_prefix",
                        "availability",
                        "reason"),
                user.name());
        return get();
    }
}

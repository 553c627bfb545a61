package org.plusminus.estimates;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.time.LocalDate;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.plusminus.metrology.topdown.Period;
import org.plusminus.platform.access.Role;
import org.plusminus.platform.input.Form;
import org.plusminus.records.catalogue.Measurands;
import org.plusminus.records.laboratory.LaboratoryService;

@Path("/api/v1/estimates")
@RolesAllowed(Role.MAY_READ)
public class EstimateApi {
    private final Estimates estimates;
    private final Measurands measurands;
    private final LaboratoryService laboratory;

    /** @param simulated whether the figures are the demonstration laboratory's */
    public record EstimateList(LocalDate from, LocalDate to, boolean simulated, List<EstimateJson> items) {}

    EstimateApi(Estimates estimates, Measurands measurands, LaboratoryService laboratory) {
        this.estimates = estimates;
        this.measurands = measurands;
        this.laboratory = laboratory;
    }

    @GET
    @Operation(
            summary =
                    "The estimates of one measurand or of all, for a period that is the last twelve months unless given")
    public EstimateList list(
            @RestQuery @Nullable String from, @RestQuery @Nullable String to, @RestQuery @Nullable String measurand) {
        Form query = Form.empty().with("from", from).with("to", to);
        Period period = laboratory.period(query);
        query.refuseIfInvalid();
        List<Estimate> found = measurand == null || measurand.isBlank()
                ? estimates.ofAll(period)
                : estimates.fromOneState(() ->
                        estimates.within(measurands.named(measurand).stream().toList(), period));
        List<EstimateJson> items = found.parallelStream().map(EstimateJson::of).toList();
        return new EstimateList(period.from(), period.to(), laboratory.current().demonstration, items);
    }
}

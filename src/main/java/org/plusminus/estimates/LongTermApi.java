package org.plusminus.estimates;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;
import org.plusminus.metrology.topdown.LongTermLine;
import org.plusminus.platform.access.Role;
import org.plusminus.platform.input.Form;
import org.plusminus.platform.input.InputRefusedException;

@Path("/api/v1/calculations/long-term")
@RolesAllowed(Role.MAY_READ)
public class LongTermApi {
    public record LongTermResults(@Nullable List<EqaPair> results) {}

    /** @param expandedPercent with k = 1.96, as the provider prints it */
    public record LongTermBudget(
            long n,
            int leftOut,
            double intercept,
            double slope,
            double cvPercent,
            double biasPercent,
            double ucPercent,
            double expandedPercent) {}

    @POST
    @Operation(summary = "The long-term uncertainty in percent, from EQA results alone; stores nothing")
    public LongTermBudget longTerm(@Nullable LongTermResults given) {
        Form form = Form.empty();
        List<LongTermLine.Result> results = EqaPair.read(given == null ? null : given.results, form);
        form.refuseIfInvalid();
        LongTermLine line = LongTermLine.of(results)
                .orElseThrow(
                        () -> new InputRefusedException(
                                "results",
                                "It needs eight results with a z of at most 3, whose targets differ and are above zero on average, and which rise with their targets."));
        return new LongTermBudget(
                line.targets().n(),
                line.leftOut(),
                line.intercept(),
                line.slope(),
                line.cvPercent(),
                line.biasPercent(),
                line.ucPercent(),
                LongTermLine.PROVIDERS_K * line.ucPercent());
    }
}

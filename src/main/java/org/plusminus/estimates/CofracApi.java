package org.plusminus.estimates;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;
import org.plusminus.metrology.statistics.Doubles;
import org.plusminus.metrology.statistics.Moments;
import org.plusminus.metrology.topdown.Assessment;
import org.plusminus.metrology.topdown.Cofrac;
import org.plusminus.metrology.topdown.LongTermLine;
import org.plusminus.platform.access.Role;
import org.plusminus.platform.input.Form;

@Path("/api/v1/calculations/cofrac")
@RolesAllowed(Role.MAY_READ)
public class CofracApi {
    public record CofracTerms(
            @Nullable Double uRw, @Nullable List<EqaPair> results) {}

    /** @param expanded with k = 2 */
    public record CofracBudget(long n, double meanError, double sdOfErrors, double uc, double expanded) {}

    @POST
    @Operation(summary = "u_c by Cofrac's SH GTA 14, from u_Rw and EQA results; stores nothing")
    public CofracBudget cofrac(@Nullable CofracTerms terms) {
        Form form = Form.empty().with("uRw", terms == null ? null : Objects.toString(terms.uRw, ""));
        double uRw = form.required("uRw", form.nonNegative("uRw"), 0.0);
        List<LongTermLine.Result> results = EqaPair.read(terms == null ? null : terms.results, form);
        if (results.size() < 2) {
            form.reject("results", "The SD of the errors needs two results.");
        }
        form.refuseIfInvalid();
        Moments errors = Moments.of(results.stream()
                .mapToDouble(one -> Doubles.difference(one.value(), one.target()))
                .toArray());
        double uc = Cofrac.combine(uRw, errors).uc();
        return new CofracBudget(errors.n(), errors.mean(), errors.sd(), uc, Assessment.K_OF_LIMITS * uc);
    }
}

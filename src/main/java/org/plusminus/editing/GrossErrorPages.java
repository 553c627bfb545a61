package org.plusminus.editing;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.Comparator;
import java.util.List;
import org.plusminus.estimates.Estimates;
import org.plusminus.estimates.diagnosis.Suspicion;
import org.plusminus.estimates.diagnosis.Suspicions;
import org.plusminus.metrology.topdown.Period;
import org.plusminus.platform.access.CurrentUser;
import org.plusminus.platform.access.Role;
import org.plusminus.platform.input.Form;
import org.plusminus.platform.ui.Link;
import org.plusminus.platform.ui.Pages;
import org.plusminus.records.iqc.MonthlyStatistics;
import org.plusminus.records.laboratory.LaboratoryService;

/** Every measurand's suspected gross errors, to be excluded together. None starts ticked, since a person decides. */
@Path(GrossErrorPages.ADDRESS)
@RolesAllowed(Role.MAY_READ)
public class GrossErrorPages {
    static final String ADDRESS = "/setting-up/gross-errors";
    /** A form takes only so many fields. */
    private static final int MOST_LISTED = 3000;

    private final Estimates estimates;
    private final Suspicions suspicions;
    private final Withdrawing withdrawing;
    private final LaboratoryService laboratory;
    private final MonthlyStatistics statistics;
    private final CurrentUser user;

    @CheckedTemplate(basePath = "editing")
    static final class Templates {
        static native TemplateInstance grossErrors(List<Suspicion> found, long unlisted, Period period, Form form);
    }

    GrossErrorPages(
            Estimates estimates,
            Suspicions suspicions,
            Withdrawing withdrawing,
            LaboratoryService laboratory,
            MonthlyStatistics statistics,
            CurrentUser user) {
        this.estimates = estimates;
        this.suspicions = suspicions;
        this.withdrawing = withdrawing;
        this.laboratory = laboratory;
        this.statistics = statistics;
        this.user = user;
    }

    @GET
    public TemplateInstance show(UriInfo uri) {
        return page(new Form(uri.getQueryParameters()).only(field -> field.matches("from|to|excluded")));
    }

    @POST
    @RolesAllowed(Role.MAY_MANAGE)
    public Response exclude(MultivaluedMap<String, String> fields) {
        return Pages.act(
                new Form(fields),
                form -> new Link(ADDRESS)
                        .inPeriodOf(form)
                        .with("excluded", withdrawing.excludeAll(form, user.name()))
                        .toString(),
                this::page);
    }

    private TemplateInstance page(Form form) {
        Period period = form.raw("to").isEmpty() && form.raw("from").isEmpty()
                ? Period.twelveMonthsTo(statistics.lastDay().orElseGet(laboratory::today))
                : laboratory.period(form);
        List<Suspicion> found = estimates.ofAll(period, suspicions::among).stream()
                .sorted(Comparator.comparing((Suspicion one) -> !one.explainsFailure())
                        .thenComparing(one -> one.estimate().standing()))
                .toList();
        int listed = 0;
        for (int errors = 0; listed < found.size() && errors < MOST_LISTED; listed++) {
            errors += found.get(listed).errors().size();
        }
        return Templates.grossErrors(found.subList(0, listed), (long) found.size() - listed, period, form);
    }
}

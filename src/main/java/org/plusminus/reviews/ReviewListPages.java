package org.plusminus.reviews;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import java.time.YearMonth;
import java.util.List;
import java.util.function.Function;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.plusminus.platform.access.Role;
import org.plusminus.platform.input.Form;
import org.plusminus.platform.ui.Option;
import org.plusminus.platform.ui.Pages;
import org.plusminus.platform.ui.Paging;
import org.plusminus.records.iqc.MonthlyStatistics;
import org.plusminus.records.laboratory.LaboratoryService;
import org.plusminus.reviews.content.Action;
import org.plusminus.reviews.content.Signature;

/** All reviews, and the corrective actions that they have raised. */
@Path("/reviews")
@RolesAllowed(Role.MAY_READ)
public class ReviewListPages {
    private final ReviewStore store;
    private final Drafts drafts;
    private final Actions actions;
    private final LaboratoryService laboratory;
    private final Actors actors;
    private final ActionEffects effects;
    private final MonthlyStatistics statistics;

    public record Line(Review review, List<Signature> signatures) {}

    @CheckedTemplate(basePath = "reviews")
    static final class Templates {
        static native TemplateInstance reviews(
                List<Line> lines, Paging paging, ReviewSettings.Values settings, List<Option> sections, Form form);

        static native TemplateInstance actions(List<Action> closed, List<ActionEffects.Effect> open, Form form);
    }

    ReviewListPages(
            ReviewStore store,
            Drafts drafts,
            Actions actions,
            LaboratoryService laboratory,
            Actors actors,
            MonthlyStatistics statistics,
            ActionEffects effects) {
        this.effects = effects;
        this.statistics = statistics;
        this.store = store;
        this.drafts = drafts;
        this.actions = actions;
        this.laboratory = laboratory;
        this.actors = actors;
    }

    @GET
    public TemplateInstance list(@RestQuery @Nullable String page) {
        return page(Form.empty()
                .with("page", page)
                .with("month", suggestedMonth())
                .with("months", ReviewSettings.get().values.windowMonths()));
    }

    /** Last month, unless the results end before it. */
    private YearMonth suggestedMonth() {
        YearMonth last = YearMonth.from(laboratory.today()).minusMonths(1);
        return statistics.lastDay().map(YearMonth::from).filter(last::isAfter).orElse(last);
    }

    @POST
    @RolesAllowed(Role.MAY_MANAGE)
    public Response open(MultivaluedMap<String, String> fields) {
        Function<Form, String> action = form -> {
            Drafts.Opened opened = drafts.open(form, actors.current());
            return opened.review().address() + (opened.created() ? "" : "?existed=yes");
        };
        return Pages.act(new Form(fields), action, this::page);
    }

    private TemplateInstance page(Form form) {
        Paging paging = Paging.of(form.raw("page"), store.count());
        List<Option> sections = Drafts.sections().stream()
                .filter(name -> !name.isEmpty())
                .map(name -> new Option(name, name))
                .toList();
        List<Line> lines = store.page(paging).stream()
                .map(review -> new Line(review, store.signatures(review.id())))
                .toList();
        List<Option> options = sections.isEmpty() ? sections : Option.orNone("The whole laboratory", sections);
        return Templates.reviews(lines, paging, ReviewSettings.get().values, options, form);
    }

    @GET
    @Path("actions")
    public TemplateInstance actions() {
        return actionsPage(Form.empty());
    }

    @POST
    @Path("actions/closure")
    @RolesAllowed(Role.MAY_MANAGE)
    public Response close(MultivaluedMap<String, String> fields) {
        Function<Form, String> action = form -> {
            actions.closeAll(form, actors.current());
            return "/reviews/actions";
        };
        return Pages.act(new Form(fields), action, this::actionsPage);
    }

    private TemplateInstance actionsPage(Form form) {
        return Templates.actions(
                actions.all().stream()
                        .filter(action -> action.closedOn() != null)
                        .toList(),
                effects.of(actions.open()),
                form);
    }
}

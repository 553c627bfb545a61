package org.plusminus.estimates.pages;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.plusminus.estimates.EqaError;
import org.plusminus.estimates.Estimate;
import org.plusminus.estimates.Estimates;
import org.plusminus.estimates.conformity.ConformityView;
import org.plusminus.estimates.diagnosis.Diagnoses;
import org.plusminus.estimates.diagnosis.EstimateDiagnosis;
import org.plusminus.estimates.pages.MeasurandView.Section;
import org.plusminus.imports.ImportRecord;
import org.plusminus.platform.access.Role;
import org.plusminus.platform.audit.AuditEvent;
import org.plusminus.platform.audit.AuditFilter;
import org.plusminus.platform.audit.AuditTrail;
import org.plusminus.platform.ui.DataTable;
import org.plusminus.platform.ui.Link;
import org.plusminus.platform.ui.Plot;
import org.plusminus.records.fields.KindDefinition;
import org.plusminus.records.iqc.MonthlyStatistics;
import org.plusminus.records.laboratory.LaboratoryService;
import org.plusminus.records.listings.Listing;
import org.plusminus.records.listings.RecordKind;
import org.plusminus.records.listings.RecordListings;
import org.plusminus.records.listings.Selection;
import org.plusminus.records.traceability.ChainDrawing;

/** The tabs of a measurand's page, and the downloads of their tables. */
@Path("/measurands/{id}")
@RolesAllowed(Role.MAY_READ)
public class MeasurandPages {
    private static final int RECORDS_SHOWN = 25;

    private final Estimates estimates;
    private final Diagnoses diagnoses;
    private final PeriodSelector periods;
    private final MonthlyStatistics statistics;
    private final RecordListings listings;
    private final LaboratoryService laboratory;
    private final AuditTrail audit;

    @CheckedTemplate(basePath = "estimates")
    static final class Templates {
        static native TemplateInstance budget(
                MeasurandView page, ChartsView charts, @Nullable CheckView check, List<Section> sections);

        static native TemplateInstance iqc(
                MeasurandView page, ChartsView charts, List<Section> sections, List<Listing> records);

        static native TemplateInstance analysis(MeasurandView page, AnalysisView analysis);

        static native TemplateInstance evidence(
                MeasurandView page, List<Section> sections, List<Listing> records, List<Plot> plots);

        static native TemplateInstance traceability(MeasurandView page, @Nullable ChainDrawing chain, Listing chains);

        static native TemplateInstance decisions(MeasurandView page, ConformityView view);

        static native TemplateInstance history(MeasurandView page, List<ImportRecord> imports, List<AuditEvent> events);
    }

    MeasurandPages(
            Estimates estimates,
            Diagnoses diagnoses,
            PeriodSelector periods,
            MonthlyStatistics statistics,
            RecordListings listings,
            LaboratoryService laboratory,
            AuditTrail audit) {
        this.estimates = estimates;
        this.diagnoses = diagnoses;
        this.periods = periods;
        this.statistics = statistics;
        this.listings = listings;
        this.laboratory = laboratory;
        this.audit = audit;
    }

    @GET
    public TemplateInstance budget(@RestPath int id, UriInfo uri) {
        ChartsView charts = withCharts(id, uri, "");
        Estimate estimate = charts.page().estimate();
        Estimate before = estimate.check() == null || !estimate.topDown().checksItself()
                ? null
                : estimates.of(id, estimate.topDown().period().before());
        return Templates.budget(
                charts.page(),
                charts,
                CheckView.of(estimate, before),
                charts.page().sections("alternatives"));
    }

    @GET
    @Path("iqc")
    public TemplateInstance iqc(@RestPath int id, UriInfo uri) {
        ChartsView charts = withCharts(id, uri, "/iqc");
        MeasurandView page = charts.page();
        List<Listing> records = new ArrayList<>(records(
                page,
                RecordKind.IQC,
                RecordKind.IQC_SUMMARIES,
                RecordKind.CONTROL_LIMITS,
                RecordKind.CONTROL_LEVELS,
                RecordKind.CONTROL_LOTS,
                RecordKind.IMPRECISION_COMPARISONS));
        Listing excluded = records(records.get(0).selection().excluded());
        if (excluded.paging().total() > 0) {
            records.add(0, excluded);
        }
        return Templates.iqc(page, charts, page.sections("series", "comparisons"), records);
    }

    @GET
    @Path("analysis")
    public TemplateInstance analysis(@RestPath int id, UriInfo uri) {
        MeasurandView page = view(id, uri, "/analysis");
        return Templates.analysis(page, new AnalysisView(page));
    }

    @GET
    @Path("bias")
    public TemplateInstance bias(@RestPath int id, UriInfo uri) {
        MeasurandView page = view(id, uri, "/bias");
        List<Listing> records = records(
                page, RecordKind.EQA, RecordKind.IQC_TARGETS, RecordKind.CRM_CERTIFICATES, RecordKind.CRM_RESULTS);
        String unit = page.estimate().unit();
        List<Plot> plots = EqaError.plots(
                EqaError.of(page.estimate()),
                unit,
                page.estimate().logarithmic(),
                page.view().period());
        return Templates.evidence(page, page.sections("sources", "scores", "errors"), records, plots);
    }

    @GET
    @Path("calibrators")
    public TemplateInstance calibrators(@RestPath int id, UriInfo uri) {
        MeasurandView page = view(id, uri, "/calibrators");
        return Templates.evidence(page, page.sections("calibrators"), records(page, RecordKind.CALIBRATORS), List.of());
    }

    @GET
    @Path("specification")
    public TemplateInstance specification(@RestPath int id, UriInfo uri) {
        MeasurandView page = view(id, uri, "/specification");
        List<Listing> records = records(page, RecordKind.SPECIFICATIONS);
        return Templates.evidence(page, page.sections("limits", "other-limits"), records, List.of());
    }

    @GET
    @Path("traceability")
    public TemplateInstance traceability(@RestPath int id, UriInfo uri) {
        MeasurandView page = view(id, uri, "/traceability");
        List<Listing> chains = records(page, RecordKind.TRACEABILITY_CHAINS);
        return Templates.traceability(page, page.estimate().chain(), chains.get(0));
    }

    @GET
    @Path("decisions")
    public TemplateInstance decisions(@RestPath int id, UriInfo uri) {
        MeasurandView page = view(id, uri, "/decisions");
        return Templates.decisions(
                page, ConformityView.of(page.estimate(), page.view().form().copy()));
    }

    @GET
    @Path("history")
    public TemplateInstance history(@RestPath int id, UriInfo uri) {
        List<AuditEvent> events = audit.newestFirst(AuditFilter.ofMeasurand(id), 0);
        return Templates.history(view(id, uri, "/history"), ImportRecord.ofMeasurand(id), events);
    }

    @GET
    @Path("tables/{name}.{format}")
    public Response export(@RestPath int id, @RestPath String name, @RestPath String format, UriInfo uri) {
        MeasurandView page = view(id, uri, "");
        Section section = page.section(name).orElseThrow(NotFoundException::new);
        return section.table().download(laboratory.labelled(page.measurand().name + " " + name), format);
    }

    @GET
    @Path("charts/{name}.{format}")
    public Response exportChart(@RestPath int id, @RestPath String name, @RestPath String format, UriInfo uri) {
        ChartsView charts = withCharts(id, uri, "/iqc");
        DataTable table = switch (name) {
            case "flagged" -> charts.flagged();
            case "limits" -> charts.limits(false);
            case "suspects" -> charts.suspects(Integer.MAX_VALUE);
            default -> throw new NotFoundException();
        };
        return table.download(laboratory.labelled(charts.page().measurand().name + " " + name), format);
    }

    private MeasurandView view(int id, UriInfo uri, String tab) {
        SelectedPeriod view = periods.of(uri);
        return view(estimates.of(id, view.period()), view, tab);
    }

    /** For the tabs that need the single results. */
    private ChartsView withCharts(int id, UriInfo uri, String tab) {
        SelectedPeriod view = periods.of(uri);
        EstimateDiagnosis diagnosis = diagnoses.of(id, view.period());
        return ChartsView.of(view(diagnosis.estimate(), view, tab), diagnosis);
    }

    private MeasurandView view(Estimate estimate, SelectedPeriod view, String tab) {
        int id = estimate.measurand().id;
        Optional<LocalDate> last = estimate.levels().isEmpty()
                ? statistics.lastDay(id).filter(day -> !view.period().contains(day))
                : Optional.empty();
        Optional<Link> latest = last.map(day -> SelectedPeriod.upTo("/measurands/" + id + tab, day));
        return new MeasurandView(estimate, view, tab, latest.orElse(null));
    }

    /** CRM results of any date, since a correction rests on those before it; and comparisons, which hold for years. */
    private List<Listing> records(MeasurandView page, RecordKind... kinds) {
        return Stream.of(kinds)
                .map(kind -> {
                    boolean ofPeriod = kind.dated() && !kind.is(KindDefinition.Trait.OUTLASTS_ITS_PERIOD);
                    return records(Selection.of(
                            kind, page.measurand().id, ofPeriod ? page.view().period() : null));
                })
                .toList();
    }

    private Listing records(Selection selection) {
        return listings.listing(selection, null, RECORDS_SHOWN);
    }
}

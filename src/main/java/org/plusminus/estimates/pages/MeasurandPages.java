package org.plusminus.estimates.pages;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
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
import org.plusminus.audit.AuditEvent;
import org.plusminus.audit.AuditFilter;
import org.plusminus.audit.AuditTrail;
import org.plusminus.estimates.EqaError;
import org.plusminus.estimates.Estimate;
import org.plusminus.estimates.Estimates;
import org.plusminus.imports.ImportRecord;
import org.plusminus.iqc.MonthlyStatistics;
import org.plusminus.laboratory.LaboratoryService;
import org.plusminus.listings.Listing;
import org.plusminus.listings.RecordKind;
import org.plusminus.listings.RecordListings;
import org.plusminus.listings.Selection;
import org.plusminus.traceability.ChainDrawing;
import org.plusminus.ui.Plot;

@Path("/measurands/{id}")
@Blocking
public class MeasurandPages {
    private static final int RECORDS_SHOWN = 25;

    private final Estimates estimates;
    private final LaboratoryService laboratory;
    private final MonthlyStatistics statistics;
    private final RecordListings listings;
    private final AuditTrail audit;

    @CheckedTemplate(basePath = "estimates")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance budget(MeasurandView page, List<MeasurandView.Section> sections);

        static native TemplateInstance evidence(
                MeasurandView page, List<MeasurandView.Section> sections, List<Listing> records, List<Plot> plots);

        static native TemplateInstance traceability(MeasurandView page, @Nullable ChainDrawing chain, Listing chains);

        static native TemplateInstance history(MeasurandView page, List<ImportRecord> imports, List<AuditEvent> events);
    }

    MeasurandPages(
            Estimates estimates,
            LaboratoryService laboratory,
            MonthlyStatistics statistics,
            RecordListings listings,
            AuditTrail audit) {
        this.estimates = estimates;
        this.laboratory = laboratory;
        this.statistics = statistics;
        this.listings = listings;
        this.audit = audit;
    }

    @GET
    public TemplateInstance budget(@RestPath int id, UriInfo uri) {
        MeasurandView page = page(id, uri, "");
        return Templates.budget(page, page.sections("alternatives"));
    }

    @GET
    @Path("iqc")
    public TemplateInstance iqc(@RestPath int id, UriInfo uri) {
        MeasurandView page = page(id, uri, "/iqc");
        List<Listing> records = new ArrayList<>(records(
                page,
                RecordKind.IQC,
                RecordKind.IQC_SUMMARIES,
                RecordKind.CONTROL_LEVELS,
                RecordKind.CONTROL_LOTS,
                RecordKind.IMPRECISION_COMPARISONS));
        Listing excluded = listings.listing(records.get(0).selection().excluded(), null, RECORDS_SHOWN);
        if (excluded.paging().total() > 0) {
            records.add(0, excluded);
        }
        return Templates.evidence(page, page.sections("shares", "series", "comparisons"), records, List.of());
    }

    @GET
    @Path("bias")
    public TemplateInstance bias(@RestPath int id, UriInfo uri) {
        MeasurandView page = page(id, uri, "/bias");
        return Templates.evidence(
                page,
                page.sections("sources", "scores", "errors"),
                records(
                        page,
                        RecordKind.EQA,
                        RecordKind.IQC_TARGETS,
                        RecordKind.CRM_CERTIFICATES,
                        RecordKind.CRM_RESULTS),
                EqaError.plots(
                        EqaError.of(page.estimate()),
                        page.measurand().unitSuffix(),
                        page.view().period()));
    }

    @GET
    @Path("calibrators")
    public TemplateInstance calibrators(@RestPath int id, UriInfo uri) {
        MeasurandView page = page(id, uri, "/calibrators");
        return Templates.evidence(page, page.sections("calibrators"), records(page, RecordKind.CALIBRATORS), List.of());
    }

    @GET
    @Path("specification")
    public TemplateInstance specification(@RestPath int id, UriInfo uri) {
        MeasurandView page = page(id, uri, "/specification");
        return Templates.evidence(
                page, page.sections("limits", "other-limits"), records(page, RecordKind.SPECIFICATIONS), List.of());
    }

    @GET
    @Path("traceability")
    public TemplateInstance traceability(@RestPath int id, UriInfo uri) {
        MeasurandView page = page(id, uri, "/traceability");
        return Templates.traceability(
                page,
                page.estimate().chain(),
                records(page, RecordKind.TRACEABILITY_CHAINS).get(0));
    }

    @GET
    @Path("history")
    public TemplateInstance history(@RestPath int id, UriInfo uri) {
        return Templates.history(
                page(id, uri, "/history"),
                ImportRecord.ofMeasurand(id),
                audit.newestFirst(AuditFilter.ofMeasurand(id), 0));
    }

    @GET
    @Path("tables/{name}.{format}")
    public Response export(@RestPath int id, @RestPath String name, @RestPath String format, UriInfo uri) {
        MeasurandView page = page(id, uri, "");
        return page.section(name)
                .orElseThrow(NotFoundException::new)
                .table()
                .download(laboratory.labelled(page.measurand().name + " " + name), format);
    }

    private MeasurandView page(int id, UriInfo uri, String tab) {
        Viewpoint view = Viewpoint.of(uri, laboratory);
        Estimate estimate = estimates.of(id, view.period());
        Optional<LocalDate> last = estimate.levels().isEmpty()
                ? statistics.lastDay(id).filter(day -> !view.period().contains(day))
                : Optional.empty();
        return new MeasurandView(
                estimate,
                view,
                tab,
                last.map(day -> Viewpoint.upTo("/measurands/" + id + tab, day)).orElse(null));
    }

    /** CRM results of any date, since a correction rests on those before it; and comparisons, which hold for years. */
    private List<Listing> records(MeasurandView page, RecordKind... kinds) {
        return Stream.of(kinds)
                .map(kind -> {
                    boolean ofPeriod = kind.dated()
                            && kind != RecordKind.CRM_RESULTS
                            && kind != RecordKind.IMPRECISION_COMPARISONS;
                    return listings.listing(
                            Selection.of(
                                    kind,
                                    page.measurand().id,
                                    ofPeriod ? page.view().period() : null),
                            null,
                            RECORDS_SHOWN);
                })
                .toList();
    }
}

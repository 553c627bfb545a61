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
import org.plusminus.audit.AuditEvent;
import org.plusminus.audit.AuditTrail;
import org.plusminus.estimates.Estimate;
import org.plusminus.estimates.Estimates;
import org.plusminus.imports.ImportRecord;
import org.plusminus.imports.fields.ImportKind;
import org.plusminus.iqc.MonthlyStatistics;
import org.plusminus.laboratory.LaboratoryService;
import org.plusminus.listings.Listing;
import org.plusminus.listings.RecordListings;
import org.plusminus.metrology.topdown.Period;

@Path("/measurands/{id}")
@Blocking
public class MeasurandPages {
    private static final int RECORDS_SHOWN = 25;

    private final Estimates estimates;
    private final LaboratoryService laboratory;
    private final MonthlyStatistics statistics;
    private final RecordListings listings;
    private final AuditTrail audit;

    public record RecordSection(String title, Listing listing) {}

    @CheckedTemplate(basePath = "estimates")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance budget(MeasurandView page, List<MeasurandView.Section> sections);

        static native TemplateInstance evidence(
                MeasurandView page, List<MeasurandView.Section> sections, List<RecordSection> records);

        static native TemplateInstance traceability(MeasurandView page);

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
        List<RecordSection> records = new ArrayList<>(records(page, ImportKind.IQC, ImportKind.IQC_SUMMARIES));
        Listing excluded = listing(page, ImportKind.IQC, true);
        if (excluded.paging().total() > 0) {
            records.add(0, new RecordSection("Excluded results", excluded));
        }
        return Templates.evidence(page, page.sections("shares", "series"), records);
    }

    @GET
    @Path("bias")
    public TemplateInstance bias(@RestPath int id, UriInfo uri) {
        MeasurandView page = page(id, uri, "/bias");
        return Templates.evidence(
                page,
                page.sections("sources", "errors"),
                records(
                        page,
                        ImportKind.EQA,
                        ImportKind.IQC_TARGETS,
                        ImportKind.CRM_CERTIFICATES,
                        ImportKind.CRM_RESULTS));
    }

    @GET
    @Path("calibrators")
    public TemplateInstance calibrators(@RestPath int id, UriInfo uri) {
        MeasurandView page = page(id, uri, "/calibrators");
        return Templates.evidence(page, page.sections("calibrators"), records(page, ImportKind.CALIBRATORS));
    }

    @GET
    @Path("specification")
    public TemplateInstance specification(@RestPath int id, UriInfo uri) {
        MeasurandView page = page(id, uri, "/specification");
        return Templates.evidence(page, page.sections("limits"), records(page, ImportKind.SPECIFICATIONS));
    }

    @GET
    @Path("traceability")
    public TemplateInstance traceability(@RestPath int id, UriInfo uri) {
        return Templates.traceability(page(id, uri, "/traceability"));
    }

    @GET
    @Path("history")
    public TemplateInstance history(@RestPath int id, UriInfo uri) {
        return Templates.history(page(id, uri, "/history"), ImportRecord.ofMeasurand(id), audit.about("measurand", id));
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

    private List<RecordSection> records(MeasurandView page, ImportKind... kinds) {
        return Stream.of(kinds)
                .map(kind -> new RecordSection(kind.label(), listing(page, kind, false)))
                .toList();
    }

    /** CRM results of any date, since a correction rests on those before it. */
    private Listing listing(MeasurandView page, ImportKind kind, boolean excludedOnly) {
        Period period =
                kind.dated() && kind != ImportKind.CRM_RESULTS ? page.view().period() : null;
        return Listing.of(
                listings,
                new RecordListings.Selection(kind, page.measurand().id, period, excludedOnly),
                null,
                RECORDS_SHOWN);
    }
}

package org.plusminus.listings;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.plusminus.catalogue.Measurand;
import org.plusminus.imports.fields.ImportKind;
import org.plusminus.input.Form;
import org.plusminus.laboratory.LaboratoryService;
import org.plusminus.metrology.topdown.Period;
import org.plusminus.ui.Downloads;
import org.plusminus.ui.Paging;

@Path("/records")
@Blocking
public class RecordPages {
    private final RecordListings listings;
    private final LaboratoryService laboratory;

    @CheckedTemplate(basePath = "listings")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance records(
                Listing listing, @Nullable Measurand measurand, @Nullable Period period, boolean excludedOnly);
    }

    RecordPages(RecordListings listings, LaboratoryService laboratory) {
        this.listings = listings;
        this.laboratory = laboratory;
    }

    @GET
    @Path("{kind}")
    public TemplateInstance list(@RestPath String kind, @RestQuery @Nullable String page, UriInfo uri) {
        RecordListings.Selection selection = selection(kind, uri);
        Integer id = selection.measurandId();
        return Templates.records(
                Listing.of(listings, selection, page, Paging.SIZE),
                id == null ? null : Measurand.byId(id),
                selection.period(),
                selection.excludedOnly());
    }

    @GET
    @Path("{kind}/export.{format}")
    public Response export(@RestPath String kind, @RestPath String format, UriInfo uri) {
        RecordListings.Selection selection = selection(kind, uri);
        Integer id = selection.measurandId();
        String title = laboratory.labelled((id == null ? "" : Measurand.byId(id).name + " ") + kind);
        return Downloads.table(title, format, selection.kind().columns(), rows -> listings.export(selection, rows));
    }

    private RecordListings.Selection selection(String kind, UriInfo uri) {
        Form query = new Form(uri.getQueryParameters());
        RecordListings.Selection selection = new RecordListings.Selection(
                ImportKind.of(kind).orElseThrow(NotFoundException::new),
                query.whole("measurand", 1),
                query.raw("from").isEmpty() && query.raw("to").isEmpty() ? null : laboratory.period(query),
                Boolean.TRUE.equals(query.yesOrNo("excluded")));
        query.refuseIfInvalid();
        return selection;
    }
}

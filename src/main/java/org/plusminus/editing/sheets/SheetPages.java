package org.plusminus.editing.sheets;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.plusminus.editing.PastedTable;
import org.plusminus.platform.access.CurrentUser;
import org.plusminus.platform.access.Role;
import org.plusminus.platform.input.Form;
import org.plusminus.platform.ui.Link;
import org.plusminus.platform.ui.Pages;
import org.plusminus.records.catalogue.Aliases;
import org.plusminus.records.catalogue.Catalogue;

@Path(SheetPages.ADDRESS + "{sheet}")
@RolesAllowed(Role.MAY_READ)
public class SheetPages {
    static final String ADDRESS = "/setting-up/sheets/";

    private final Sheets sheets;
    private final Aliases aliases;
    private final CurrentUser user;

    @CheckedTemplate(basePath = "sheets")
    static final class Templates {
        static native TemplateInstance sheet(SheetForm page, List<CalibratorSheet.Lot> lots);
    }

    SheetPages(Sheets sheets, Aliases aliases, CurrentUser user) {
        this.sheets = sheets;
        this.aliases = aliases;
        this.user = user;
    }

    @GET
    public TemplateInstance show(@RestPath String sheet, UriInfo uri) {
        return page(sheets.open(
                sheets.named(sheet),
                new Form(uri.getQueryParameters()).only(field -> field.matches("gap|saved|stored"))));
    }

    /** What is pasted or offered is shown in its cells before it can be saved. */
    @POST
    @RolesAllowed(Role.MAY_MANAGE)
    public Response save(@RestPath String sheet, MultivaluedMap<String, String> fields) {
        Sheet known = sheets.named(sheet);
        return Pages.submit(
                new Form(fields),
                form -> {
                    if (form.raw(PastedTable.FIELD).isEmpty()
                            && form.raw("fill").isEmpty()) {
                        return Pages.redirect(new Link(ADDRESS + sheet)
                                .with("saved", sheets.save(known, form, user.name()))
                                .toString());
                    }
                    SheetForm filled = sheets.open(known, form);
                    if (form.raw(PastedTable.FIELD).isEmpty()) {
                        filled.fillInOffers();
                    } else {
                        filled.paste(new Catalogue(aliases));
                    }
                    return Pages.shown(page(filled));
                },
                form -> page(sheets.open(known, form)));
    }

    private static TemplateInstance page(SheetForm page) {
        return Templates.sheet(
                page, page.sheet() instanceof CalibratorSheet ? CalibratorSheet.lots(page.rows()) : List.of());
    }
}

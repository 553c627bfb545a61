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
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.plusminus.platform.access.CurrentUser;
import org.plusminus.platform.access.Role;
import org.plusminus.platform.input.Form;
import org.plusminus.platform.ui.Link;
import org.plusminus.platform.ui.Pages;
import org.plusminus.records.fields.KindDefinition;
import org.plusminus.records.listings.RecordKind;
import org.plusminus.records.listings.RecordListings;
import org.plusminus.records.listings.StoredRecord;

/** The forms that create and correct records. */
@Path("/records")
@RolesAllowed(Role.MAY_IMPORT)
public class FormPages {
    private final RecordListings listings;
    private final RecordForms forms;
    private final Editing editing;
    private final CalibratorSheets calibrators;
    private final UnusualResults unusual;
    private final CurrentUser user;

    @CheckedTemplate(basePath = "editing")
    static final class Templates {
        static native TemplateInstance form(RecordForm page);
    }

    FormPages(
            RecordListings listings,
            RecordForms forms,
            Editing editing,
            CalibratorSheets calibrators,
            UnusualResults unusual,
            CurrentUser user) {
        this.unusual = unusual;
        this.calibrators = calibrators;
        this.listings = listings;
        this.forms = forms;
        this.editing = editing;
        this.user = user;
    }

    @GET
    @Path("{kind}/new")
    public TemplateInstance blank(@RestPath String kind, UriInfo uri) {
        Form query = new Form(uri.getQueryParameters());
        RecordKind known = RecordKind.writable(kind, user);
        return Templates.form(
                forms.blank(known, known == RecordKind.CALIBRATORS ? calibrators.startedFromTheLastLot(query) : query));
    }

    @POST
    @Path("{kind}")
    public Response create(@RestPath String kind, MultivaluedMap<String, String> fields) {
        RecordKind known = RecordKind.writable(kind, user);
        Form form = new Form(fields);
        RecordForms.measurand(known, form);
        if (known == RecordKind.CALIBRATORS && !form.raw(PastedTable.FIELD).isEmpty()) {
            return Pages.submit(form, this::pasted, typed -> Templates.form(forms.of(known, typed, null)));
        }
        return submit(known, form, null, () -> {
            List<StoredRecord> created = known == RecordKind.CALIBRATORS
                    ? calibrators.store(form, user.name())
                    : known.definition().line().isEmpty()
                            ? editing.create(known, List.of(form), user.name())
                            : editing.createRows(known, form, user.name());
            return next(created, form).with("stored", created.size()).toString();
        });
    }

    private Response pasted(Form form) {
        List<String> notes = calibrators.paste(form);
        RecordForm page = forms.of(RecordKind.CALIBRATORS, form, null);
        page.notes().addAll(notes);
        return Pages.shown(Templates.form(page));
    }

    /** Where the new records are seen, and their certificate is attached. */
    private static Link next(List<StoredRecord> created, Form form) {
        StoredRecord first = created.get(0);
        RecordKind kind = first.kind();
        if (!form.raw("again").isEmpty()) {
            return new Link(kind.address() + "/new");
        }
        if (kind.is(KindDefinition.Trait.OPENS_ITS_LOT)) {
            return new Link(Objects.requireNonNull(kind.lotKind()).address() + "/" + first.lotId());
        }
        if (kind == RecordKind.MEASURANDS
                || (!form.raw("of").isEmpty() && !kind.is(KindDefinition.Trait.OPENS_ITS_PAGE))) {
            return new Link("/measurands/" + first.measurandId() + kind.tab()).inPeriodOf(form);
        }
        return new Link(created.size() == 1 ? first.address() : kind.address());
    }

    @GET
    @Path("{kind}/{id}/correction")
    public TemplateInstance correction(@RestPath String kind, @RestPath long id) {
        StoredRecord old = listings.get(RecordKind.writable(kind, user), id);
        Withdrawing.refuseIfWithdrawn(old);
        return Templates.form(forms.correction(old));
    }

    @POST
    @Path("{kind}/{id}/correction")
    public Response correct(@RestPath String kind, @RestPath long id, MultivaluedMap<String, String> fields) {
        StoredRecord old = listings.get(RecordKind.writable(kind, user), id);
        Form form = new Form(fields);
        Supplier<String> store =
                () -> editing.correct(old.kind(), id, form, user.name()).address();
        return submit(old.kind(), form, old, store);
    }

    private Response submit(RecordKind kind, Form form, @Nullable StoredRecord old, Supplier<String> store) {
        if (form.fields().contains("more")) {
            form.with(Form.ROWS, Math.min(Form.MOST_ROWS, form.rows() + RecordForms.BLANK_ROWS));
            return Pages.shown(Templates.form(forms.of(kind, form, old)));
        }
        return Pages.act(
                form,
                typed -> {
                    if (kind == RecordKind.IQC) {
                        unusual.ask(form, old);
                    }
                    return store.get();
                },
                typed -> Templates.form(forms.of(kind, typed, old)));
    }
}

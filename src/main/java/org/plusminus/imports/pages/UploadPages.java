package org.plusminus.imports.pages;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.plusminus.imports.ImportReport;
import org.plusminus.imports.ImportRequest;
import org.plusminus.imports.Imports;
import org.plusminus.imports.options.ImportKind;
import org.plusminus.imports.rows.Reading;
import org.plusminus.platform.access.CurrentUser;
import org.plusminus.platform.access.Role;
import org.plusminus.platform.input.Form;
import org.plusminus.platform.input.InputRefusedException;
import org.plusminus.platform.runtime.TemporaryFile;
import org.plusminus.platform.ui.Link;
import org.plusminus.platform.ui.Pages;

/** A file from its preview to its confirmation. */
@Path("/imports/uploads/{handle}")
@RolesAllowed(Role.MAY_IMPORT)
public class UploadPages {
    private final Uploads uploads;
    private final Imports imports;
    private final Previews previews;
    private final JoinOffers joins;

    private final CurrentUser user;

    UploadPages(Uploads uploads, Imports imports, Previews previews, JoinOffers joins, CurrentUser user) {
        this.joins = joins;

        this.uploads = uploads;
        this.imports = imports;
        this.previews = previews;
        this.user = user;
    }

    /** The first of some uploads, with the others waiting behind it. */
    public static Link linkTo(List<String> handles) {
        return queued(new Link("/imports/uploads/" + handles.get(0)), handles.subList(1, handles.size()));
    }

    private static Link queued(Link link, List<String> handles) {
        Link all = link;
        for (String handle : handles) {
            all = all.with("queue", handle);
        }
        return all;
    }

    @GET
    public Response first(@RestPath String handle, UriInfo uri) {
        Form query = new Form(uri.getQueryParameters());
        return with(handle, upload -> {
            Form kept = uploads.choices(handle);
            if (!kept.fields().isEmpty()) {
                return previews.show(
                        upload,
                        ImportKind.of(kept.raw("kind")).orElse(ImportKind.IQC),
                        kept,
                        "Your choices are as you left them.");
            }
            return previews.first(upload, query);
        });
    }

    @POST
    public Response next(@RestPath String handle, MultivaluedMap<String, String> fields) {
        Form sent = new Form(fields);
        if ("discard".equals(sent.raw("action"))) {
            uploads.nameOf(user.name(), handle).ifPresent(name -> uploads.discard(handle));
            return Pages.redirect(
                    sent.all("queue").isEmpty()
                            ? "/imports"
                            : linkTo(sent.all("queue")).toString());
        }
        ImportKind kind = ImportKind.of(sent.raw("kind")).orElse(ImportKind.IQC);
        boolean sameColumns = sent.raw("basis").equals(Preview.basis(sent));
        // Another encoding moves no column, though it may make more of them known.
        boolean sameTable =
                sent.raw("basis").startsWith(Preview.basis(sent.copy().with("encoding", "")));
        boolean sameKind = sent.raw("basis").startsWith(kind.code() + "|");
        Form form = sent.only(name -> (!name.startsWith("column.")
                        || ((sameColumns || (sameTable && !sent.raw(name).isEmpty())) && !displaced(name, sent)))
                && (sameKind || !name.matches("fixed\\..*|replace|shape"))
                && !("controlsOnly".equals(name) && sent.raw(name).isEmpty()));
        answer(form, sent.raw("meaning"));
        form.withAll(
                "leaveOut",
                Stream.concat(
                                sent.all("leaveOut").stream(),
                                sent.all("seen").stream()
                                        .filter(name -> !sent.all("take").contains(name))
                                        .filter(name -> !sent.has("waiting", name)
                                                || sent.raw("alias.measurand." + name)
                                                        .isEmpty()))
                        .toList());
        uploads.keepChoices(
                user.name(), handle, form.only(name -> !name.matches("csrf-token|action|previewed|take|waiting")));
        if ("keep".equals(sent.raw("action"))) {
            return Response.noContent().build();
        }
        return with(
                handle,
                upload -> "import".equals(sent.raw("action"))
                        ? confirm(upload, kind, form)
                        : previews.show(upload, kind, form, ""));
    }

    /** Takes the answer to the question what an unread column is: a field and the column's number, or that it is nothing. */
    private static void answer(Form form, String meaning) {
        String[] parts = meaning.split(":", -1);
        if (Preview.NO_MEANING.equals(meaning)) {
            form.with("ignoreUnread", true);
        } else if (parts.length == 2) {
            form.with("column." + parts[0], parts[1]);
        }
        form.with("meaning", "");
    }

    /** A typed value takes its column's place; but a unit only fills the cells that have none. */
    private static boolean displaced(String column, Form form) {
        return !"column.unit".equals(column)
                && !form.raw(column).isEmpty()
                && !form.raw(column.replace("column.", "fixed.")).isEmpty();
    }

    private Response confirm(Upload upload, ImportKind kind, Form form) {
        try {
            ImportRequest request = previews.request(upload, kind, form, false);
            Reading reading = imports.read(request);
            if (!Preview.fingerprint(reading, form).equals(form.raw("previewed"))) {
                return previews.show(
                        upload,
                        kind,
                        form,
                        "Nothing is stored yet: you changed how the file is read. Check this preview, then import.");
            }
            ImportReport report = imports.run(request, reading);
            if (report.id() == null) {
                return previews.notStored(upload, kind, form, report);
            }
            uploads.discard(upload.handle());
            return Pages.redirect(queued(
                            new Link("/imports/" + report.id())
                                    .with("done", true)
                                    .with("joined", join(form, report.id())),
                            form.all("queue"))
                    .toString());
        } catch (InputRefusedException refusal) {
            return previews.refused(upload, kind, form, refusal);
        }
    }

    /** How many names it has joined, and null if none is ticked. */
    private @Nullable Integer join(Form form, int importId) {
        if (!user.mayManage()
                || form.fields().stream()
                        .noneMatch(field -> field.startsWith(OwnMeasurands.JOIN)
                                && !form.raw(field).isEmpty())) {
            return null;
        }
        return joins.accept(
                name -> form.raw(OwnMeasurands.JOIN + name),
                user.name(),
                "Ticked in the preview of import " + importId);
    }

    private Response with(String handle, Function<Upload, Response> action) {
        Optional<String> name = uploads.nameOf(user.name(), handle);
        if (name.isEmpty()) {
            return Pages.redirect("/imports?gone=true");
        }
        try (TemporaryFile file = uploads.open(handle)) {
            return action.apply(new Upload(handle, name.get(), file));
        }
    }
}

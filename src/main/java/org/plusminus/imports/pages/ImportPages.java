package org.plusminus.imports.pages;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.NewCookie;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.plusminus.imports.ImportRecord;
import org.plusminus.imports.RememberedMappings;
import org.plusminus.imports.options.ImportKind;
import org.plusminus.platform.access.CurrentUser;
import org.plusminus.platform.access.Role;
import org.plusminus.platform.input.Form;
import org.plusminus.platform.progress.Progress;
import org.plusminus.platform.runtime.TemporaryFile;
import org.plusminus.platform.server.SizeGuard;
import org.plusminus.platform.ui.Downloads;
import org.plusminus.platform.ui.Option;
import org.plusminus.platform.ui.Pages;
import org.plusminus.platform.ui.Paging;
import org.plusminus.records.catalogue.Measurand;

/** Where files are dropped, and past imports are listed. */
@Path("/imports")
@RolesAllowed(Role.MAY_READ)
public class ImportPages {
    /** The handles of the files that this browser has sent lately, which the server does not keep. */
    private static final String COOKIE = "plusminus-uploads";

    private static final int MOST_WAITING = 20;

    private final Uploads uploads;
    private final RoutingContext request;
    private final Progress progress;
    private final CurrentUser user;

    @CheckedTemplate(basePath = "imports")
    static final class Templates {
        static native TemplateInstance start(
                Form form,
                List<Option> kindOptions,
                List<ImportKind> kinds,
                List<ImportRecord> history,
                Paging paging,
                long megabytes,
                List<Option> waiting);
    }

    ImportPages(Uploads uploads, Progress progress, RoutingContext request, CurrentUser user) {
        this.request = request;
        this.uploads = uploads;
        this.progress = progress;
        this.user = user;
    }

    @GET
    public TemplateInstance start(UriInfo uri) {
        Form form = new Form(uri.getQueryParameters());
        if (!form.raw("gone").isEmpty()) {
            form.reject(
                    "files",
                    "That file has been imported or discarded, or has waited more than two hours. If it is not in the list below, choose it again.");
        }
        return page(form);
    }

    @POST
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @RolesAllowed(Role.MAY_IMPORT)
    public Response upload(
            @RestForm(FileUpload.ALL) List<FileUpload> files,
            @RestForm @DefaultValue("") String pasted,
            @RestForm @DefaultValue("") String kind) {
        List<String> handles = new ArrayList<>();
        files.stream()
                .filter(file -> !Objects.toString(file.fileName(), "").isEmpty())
                .forEach(file -> handles.add(uploads.keep(user.name(), file.fileName(), file.uploadedFile())));
        if (handles.isEmpty() && !pasted.isBlank()) {
            try (TemporaryFile file = TemporaryFile.of(pasted)) {
                handles.add(uploads.keep(user.name(), RememberedMappings.PASTED, file.path()));
            }
        }
        if (handles.isEmpty()) {
            Form form = Form.empty().with("kind", kind);
            form.reject("files", "Choose a file, or paste some cells.");
            return Pages.refused(page(form));
        }
        String all = Stream.concat(handles.stream(), waiting().stream().map(Option::value))
                .limit(MOST_WAITING)
                .collect(Collectors.joining("."));
        return Response.fromResponse(Pages.redirect(
                        UploadPages.linkTo(handles).with("kind", kind).toString()))
                .cookie(new NewCookie.Builder(COOKIE)
                        .value(all)
                        .path("/imports")
                        .httpOnly(true)
                        .sameSite(NewCookie.SameSite.LAX)
                        .secure("https".equals(request.request().scheme()))
                        .build())
                .build();
    }

    /** Each handle with its file's name. */
    private List<Option> waiting() {
        return Stream.ofNullable(request.request().getCookie(COOKIE))
                .flatMap(cookie -> Stream.of(cookie.getValue().split("\\.", -1)))
                .limit(MOST_WAITING)
                .flatMap(handle -> uploads.nameOf(user.name(), handle).map(name -> new Option(handle, name)).stream())
                .toList();
    }

    private TemplateInstance page(Form form) {
        Paging paging = Paging.of(form.raw("page"), ImportRecord.count());
        List<ImportKind> kinds = List.of(ImportKind.values());
        return Templates.start(
                form,
                Option.orNone("Find out from the file", Option.of(kinds)),
                kinds,
                ImportRecord.newestFirst(paging),
                paging,
                SizeGuard.FILE_BYTES >> 20,
                waiting());
    }

    @GET
    @Path("progress")
    @Produces(MediaType.APPLICATION_JSON)
    public Progress.State progress() {
        return progress.of(user.name()).orElse(new Progress.State("", null));
    }

    @GET
    @Path("templates/{kind}.{format}")
    public Response template(@RestPath String kind, @RestPath String format) {
        ImportKind known = ImportKind.of(kind).orElseThrow(NotFoundException::new);
        List<String> columns = known.columns();
        List<Form> lines = known.listsMeasurands()
                ? Measurand.inUse().stream()
                        .map(one -> Form.empty().with("measurand", one.name).with("unit", one.unit))
                        .toList()
                : List.of();
        return Downloads.table(
                kind + " template",
                format,
                columns,
                rows -> lines.forEach(
                        line -> rows.add(columns.stream().map(line::raw).toArray())));
    }

    @GET
    @Path("list.{format}")
    public Response list(@RestPath String format) {
        List<ImportRecord> all = ImportRecord.list("order by id");
        return Downloads.table(
                "imports",
                format,
                List.of(
                        "import",
                        "time",
                        "user",
                        "kind",
                        "file",
                        "sha256",
                        "layout",
                        "imported",
                        "duplicates",
                        "skipped",
                        "withdrawn",
                        "reason"),
                rows -> all.forEach(one -> rows.add(
                        one.id,
                        one.importedAt,
                        one.userName,
                        one.kind.code(),
                        one.fileName,
                        one.sha256,
                        one.layout,
                        one.imported,
                        one.duplicates,
                        one.skipped,
                        one.withdrawnAt,
                        one.withdrawnReason)));
    }
}

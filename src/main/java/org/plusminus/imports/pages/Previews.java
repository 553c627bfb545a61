package org.plusminus.imports.pages;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.plusminus.imports.ImportReport;
import org.plusminus.imports.ImportRequest;
import org.plusminus.imports.Imports;
import org.plusminus.imports.RememberedMappings;
import org.plusminus.imports.files.Sheet;
import org.plusminus.imports.files.SourceFile;
import org.plusminus.imports.layouts.ColumnGuesses;
import org.plusminus.imports.layouts.Layouts;
import org.plusminus.imports.layouts.Table;
import org.plusminus.imports.options.ImportKind;
import org.plusminus.imports.options.ImportOptions;
import org.plusminus.imports.options.TableShape;
import org.plusminus.imports.rows.Reading;
import org.plusminus.platform.access.CurrentUser;
import org.plusminus.platform.input.Form;
import org.plusminus.platform.input.InputRefusedException;
import org.plusminus.platform.ui.Pages;
import org.plusminus.records.catalogue.Analytes;
import org.plusminus.records.iqc.MonthlyStatistics;

/** Makes the preview of an upload, by a dry run with the user's choices. */
@ApplicationScoped
class Previews {
    private final Imports imports;
    private final RememberedMappings remembered;
    private final JoinOffers joins;
    private final MonthlyStatistics statistics;
    private final CurrentUser user;

    @CheckedTemplate(basePath = "imports")
    static final class Templates {
        static native TemplateInstance preview(Preview preview);
    }

    Previews(
            Imports imports,
            RememberedMappings remembered,
            JoinOffers joins,
            MonthlyStatistics statistics,
            CurrentUser user) {
        this.imports = imports;
        this.remembered = remembered;
        this.joins = joins;
        this.statistics = statistics;
        this.user = user;
    }

    /** With the choices that are remembered for such a file, or else those that are guessed. */
    Response first(Upload upload, Form query) {
        ImportKind asked = ImportKind.of(query.raw("kind")).orElse(null);
        try {
            List<Sheet> sheets = SourceFile.open(upload.file().path(), null);
            Optional<RememberedMappings.Remembered> earlier = remembered.find(sheets, upload.name(), asked);
            ImportKind kind = earlier.map(RememberedMappings.Remembered::kind)
                    .orElseGet(() -> asked == null ? Reading.guessKind(sheets) : asked);
            Form form = earlier.map(RememberedMappings.Remembered::parameters)
                    .orElseGet(Form::empty)
                    .with("kind", kind)
                    .withAll("queue", query.all("queue"));
            if (earlier.isPresent()) {
                return show(
                        upload,
                        kind,
                        form,
                        "Read as import " + earlier.get().importId() + " was, which had the same columns.");
            }
            Table table = Reading.of(sheets, kind, ImportOptions.NONE).mapping().table();
            Map<String, Integer> guesses =
                    kind == ImportKind.IQC && !table.headed() ? ColumnGuesses.of(table) : Map.of();
            guesses.forEach((field, column) -> form.with("column." + field, column));
            return show(
                    upload,
                    kind,
                    form,
                    guesses.isEmpty()
                            ? ""
                            : "The file has no header, so its columns are proposed from what they hold. Check them below, and that no row is a patient's.");
        } catch (InputRefusedException refusal) {
            return refused(upload, Objects.requireNonNullElse(asked, ImportKind.IQC), query, refusal);
        }
    }

    Response show(Upload upload, ImportKind kind, Form form, String notice) {
        try {
            List<JoinOffers.Offer> offers = new ArrayList<>();
            boolean starting = (kind == ImportKind.EQA || kind.listsMeasurands())
                    && form.raw(OwnMeasurands.PROPOSED).isEmpty();
            ImportReport report =
                    dryRun(upload, kind, starting ? form.only(name -> !"leaveOut".equals(name)) : form, offers);
            String leftOut = "";
            if (starting && report.problems().isEmpty()) {
                if (kind != ImportKind.EQA) {
                    OwnMeasurands.matchByTheCatalogue(form, report.names().measurands());
                }
                leftOut = OwnMeasurands.propose(
                        form.with(OwnMeasurands.PROPOSED, true),
                        report.names().measurands(),
                        offers,
                        statistics.lastDay().isPresent());
            }
            if (starting && (!form.all("leaveOut").isEmpty() || kind != ImportKind.EQA)) {
                report = dryRun(upload, kind, form, offers);
            }
            if (Layouts.isUnfolded(report.reading().mapping().table())) {
                // The form will name the unfolded table's columns, which exist only if it is unfolded again.
                form.with("shape", TableShape.WIDE);
            }
            return Pages.shown(Templates.preview(new Preview(
                    upload.handle(),
                    upload.name(),
                    kind,
                    form,
                    report,
                    report.problems(),
                    (notice + " " + leftOut).strip(),
                    offers)));
        } catch (InputRefusedException refusal) {
            return refused(upload, kind, form, refusal);
        }
    }

    private ImportReport dryRun(Upload upload, ImportKind kind, Form form, List<JoinOffers.Offer> offers) {
        ImportRequest request = request(upload, kind, form, true);
        offers.clear();
        return imports.run(
                request, imports.read(request), kind == ImportKind.EQA ? () -> offers.addAll(joins.open()) : null);
    }

    /** A mistyped factor must not cost the user the rest of the form. */
    Response refused(Upload upload, ImportKind kind, Form form, InputRefusedException refusal) {
        Set<String> mistyped = refusal.errors().stream()
                .map(error -> Objects.toString(error.field(), ""))
                .filter(field -> field.matches("(factor|alias)\\..*"))
                .collect(Collectors.toSet());
        if (!mistyped.isEmpty()) {
            return show(upload, kind, form.only(name -> !mistyped.contains(name)), "Not applied: " + refusal.reason());
        }
        return Pages.refused(Templates.preview(new Preview(
                upload.handle(), upload.name(), kind, form.with("kind", kind), null, refusal.errors(), "", List.of())));
    }

    ImportRequest request(Upload upload, ImportKind kind, Form form, boolean dryRun) {
        if (!user.has(kind.records().writer())) {
            throw new InputRefusedException("kind", "Only a quality manager imports " + kind.code() + ".");
        }
        for (String field : form.fields()) {
            String name = field.replace("alias.measurand.", "");
            if (!name.equals(field) && Analytes.differInProcedure(name, form.raw(field))) {
                throw new InputRefusedException(
                        field,
                        name + " and " + form.raw(field)
                                + " are two procedures, whose results are never pooled. Store each as a measurand of its own.");
            }
        }
        return ImportRequest.of(
                user.name(),
                upload.name(),
                upload.file().path(),
                kind,
                form.only(ImportOptions::isParameter).with("dryRun", dryRun));
    }

    Response notStored(Upload upload, ImportKind kind, Form form, ImportReport report) {
        return Pages.refused(Templates.preview(new Preview(
                upload.handle(),
                upload.name(),
                kind,
                form,
                report,
                report.problems(),
                "Nothing was stored. See why below.",
                List.of())));
    }
}

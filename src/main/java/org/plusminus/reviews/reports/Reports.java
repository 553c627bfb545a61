package org.plusminus.reviews.reports;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.apache.commons.collections4.ListUtils;
import org.jspecify.annotations.Nullable;
import org.plusminus.platform.access.CurrentUser;
import org.plusminus.platform.input.InputRefusedException;
import org.plusminus.platform.input.Texts;
import org.plusminus.platform.pdf.Pdf;
import org.plusminus.platform.progress.Progress;
import org.plusminus.platform.ui.Downloads;
import org.plusminus.reviews.Dossier;
import org.plusminus.reviews.Dossiers;
import org.plusminus.reviews.Logos;
import org.plusminus.reviews.content.Heading;

/** The documents of a review, for pages and the API alike. A null measurand stands for all. */
@ApplicationScoped
class Reports {
    private static final int MEASURANDS_IN_A_PART = 12;

    /** A long report takes a core for a minute, so those of whole reviews are made in turn. */
    private final Lock turn = new ReentrantLock(true);

    private final Dossiers dossiers;
    private final Logos logos;
    private final Progress progress;
    private final CurrentUser user;

    @CheckedTemplate(basePath = "reports")
    static final class Templates {
        static native TemplateInstance page(Report report, boolean statement);

        static native TemplateInstance pdfTitle(Report report, List<Pdf.Heading> headings);

        static native TemplateInstance pdfOverall(Report report);

        static native TemplateInstance pdfItems(Report report, List<Dossier.Case> cases);

        static native TemplateInstance pdfStatement(Report report);
    }

    Reports(Dossiers dossiers, Logos logos, Progress progress, CurrentUser user) {
        this.progress = progress;
        this.user = user;
        this.dossiers = dossiers;
        this.logos = logos;
    }

    TemplateInstance page(int id, @Nullable Integer measurand, boolean statement, String form) {
        Dossier dossier = dossiers.of(id).only(measurand);
        String logo = dossier.heading().logoSha256();
        return Templates.page(
                Report.of(
                        dossier,
                        measurand,
                        logo == null ? null : "/administration/reviews/logos/" + logo,
                        isShort(form)),
                statement);
    }

    private static boolean isShort(String form) {
        if (!form.matches("|short|full")) {
            throw new InputRefusedException("form", Texts.quoted(form) + " is neither short nor full.");
        }
        return "short".equals(form);
    }

    Response report(int id, @Nullable Integer measurand, String form) throws IOException {
        boolean brief = isShort(form);
        Lock lock = measurand == null && !brief ? turn : new ReentrantLock();
        lock.lock();
        try (Pdf pdf = new Pdf()) {
            Report report = printed(id, measurand, brief);
            if (measurand == null) {
                pdf.add(Templates.pdfOverall(report));
            }
            List<Dossier.Case> all = report.sections();
            int done = 0;
            for (List<Dossier.Case> cases : ListUtils.partition(all, MEASURANDS_IN_A_PART)) {
                String text = "Making the PDF: " + done + " of " + Texts.count(all.size(), "measurand");
                progress.set(user.name(), new Progress.State(text, 100 * done / all.size()));
                done += cases.size();
                pdf.add(Templates.pdfItems(report, cases));
            }
            if (measurand != null) {
                pdf.add(Templates.pdfOverall(report));
            }
            pdf.addContents(headings -> Templates.pdfTitle(report, headings));
            return download(report, brief ? "short report" : "report", pdf);
        } finally {
            lock.unlock();
            progress.clear(user.name());
        }
    }

    Response statement(int id, @Nullable Integer measurand) throws IOException {
        try (Pdf pdf = new Pdf()) {
            Report report = printed(id, measurand, false);
            pdf.add(Templates.pdfStatement(report));
            return download(report, "statement", pdf);
        }
    }

    Response summary(int id) {
        return SummaryWorkbook.of(dossiers.of(id));
    }

    private Report printed(int id, @Nullable Integer measurand, boolean brief) {
        Dossier dossier = dossiers.of(id).only(measurand);
        String logo = Optional.ofNullable(dossier.heading().logoSha256())
                .flatMap(logos::get)
                .map(png -> "data:image/png;base64," + Base64.getEncoder().encodeToString(png))
                .orElse(null);
        return Report.of(dossier, measurand, logo, brief);
    }

    private static Response download(Report report, String what, Pdf pdf) throws IOException {
        Heading heading = report.heading();
        Dossier dossier = report.dossier();
        String measurand =
                report.only() == null ? "" : " " + dossier.items().get(0).name();
        String name = dossier.review().fileName(what + measurand);
        String author = heading.laboratory().isEmpty() ? "The laboratory" : heading.laboratory();
        String number = heading.documentNumber() + ", revision " + heading.revision();
        Pdf.Description description = new Pdf.Description(report.title(), author, number, heading.frozenAt());
        return Downloads.file(name, "pdf", "application/pdf", pdf.finish(description));
    }
}

package org.plusminus;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.microsoft.playwright.Download;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The path of docs/guide.md, from an empty database to a signed report. It takes that page's pictures. */
class GuideIT extends InBrowser {

    private static final LocalDate END =
            LocalDate.now(ZoneOffset.UTC).withDayOfMonth(1).minusDays(1);
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("dd.MM.yyyy");

    private record Assay(String name, String unit, double low, double high, double cv, double apart) {}

    private static final List<Assay> ASSAYS = List.of(
            new Assay("Glucose", "mmol/L", 3.4, 16.8, 0.018, 0),
            new Assay("Creatinine", "µmol/L", 78, 340, 0.02, 0),
            new Assay("Cholesterol", "mmol/L", 2.9, 7.0, 0.02, 0.055),
            new Assay("Potassium", "mmol/L", 3.5, 6.2, 0.01, 0));

    @Test
    void fromAnEmptyDatabaseToASignedReport(@TempDir Path folder) throws Exception {
        walk(
                folder,
                server -> {
                    signIn(server);
                    picture("start", 440);
                    importResults();
                    adoptLimits();
                    addBiasAndCalibrators();
                    excludeASlippedDecimalFromItsChart();
                    findWhyCholesterolFails();
                    reviewAndSign();
                },
                "PLUSMINUS_ADMIN_PASSWORD",
                PASSWORD);
    }

    /** Two levels on two analysers. One glucose of 3.41 is typed as 34.1. */
    private static String line(Assay assay, int ago, int run, double noise) {
        double value =
                (run % 2 == 0 ? assay.low : assay.high) * (1 + (run < 2 ? 1 : -1) * assay.apart + assay.cv * noise);
        boolean slips = ago == 60 && run == 0 && "Glucose".equals(assay.name);
        return String.format(
                Locale.GERMANY,
                "%s;07:3%d;%s;%d;%s;Analyser %s;R%d;%.2f;%s%n",
                DAY.format(END.minusDays(ago)),
                run,
                assay.name,
                run % 2 + 1,
                ago < 100 ? "4712" : "4711",
                run < 2 ? "A" : "B",
                9 - ago / 70,
                slips ? 34.1 : value,
                assay.unit);
    }

    private void importResults() {
        Random random = new Random(1);
        StringBuilder export = new StringBuilder("Date;Time;Test;Level;Lot;Instrument;Reagent lot;Result;Unit\n");
        for (int ago = 239; ago >= 0; ago--) {
            for (Assay assay : ASSAYS) {
                for (int run = 0; run < 4; run++) {
                    export.append(line(assay, ago, run, random.nextGaussian()));
                }
            }
        }
        follow("Import IQC results");
        upload(file("simulated-iqc.csv", export.toString()));
        picture("preview", 800);
        press("Import");
        follow("See the verdicts");
        assertThat(page.getByText("4 with no limit")).isVisible();
        picture("next-steps", 660);
    }

    private void adoptLimits() {
        follow("Adopt from the library");
        fill("Rationale", "The limits of our proficiency testing");
        page.getByLabel("I have checked").check();
        picture("library", 720);
        press("Adopt those that are ticked");
        follow("See the verdicts");
    }

    private void addBiasAndCalibrators() {
        StringBuilder eqa = new StringBuilder("date,measurand,sample,value,assigned_value,standard_uncertainty\n");
        StringBuilder calibrators = new StringBuilder("measurand,lot,assigned_value,expanded_uncertainty_percent,k\n");
        for (Assay assay : ASSAYS) {
            for (int round = 0; round < 6; round++) {
                eqa.append(String.format(
                        Locale.ROOT,
                        "%s,%s,S%d,%.3f,%.3f,%.3f%n",
                        END.minusMonths(round),
                        assay.name,
                        round,
                        assay.low * (round % 2 == 0 ? 1.01 : 0.99),
                        assay.low,
                        assay.low / 200));
            }
            calibrators.append(assay.name).append(",K29,").append(assay.low).append(",1.5,2\n");
        }
        follow("Import EQA results");
        upload(file("simulated-eqa.csv", eqa.toString()));
        press("Import");
        follow("See the verdicts");
        follow("Import certificates");
        upload(file("simulated-calibrators.csv", calibrators.toString()));
        press("Import");
        follow("See the verdicts");
    }

    private void excludeASlippedDecimalFromItsChart() {
        follow("Glucose");
        assertThat(page.locator("#diagnosis")).containsText("Look at the suspected gross errors first");
        assertThat(page.locator("#suspects")).containsText("Perhaps a slipped decimal: 3.41 would fit.");
        auditNow();
        follow("IQC");
        picture("charts", 950);
        page.locator(".control-chart a:has(.suspect)").locator("use").last().click();
        assertThat(page.getByText("It is a suspected gross error")).isVisible();
        audit();
        fill("Reason", "Typed as 34.1; the printout has 3.41");
        press("Exclude");
        assertThat(page.getByText("The result is excluded")).isVisible();
        assertThat(page.locator(".verdict")).containsText("✓ Acceptable");
        assertThat(page.locator(".control-chart a:has(.excluded)")).hasCount(1);
        page.getByText("Control rules").click();
        page.getByLabel("10-x").check();
        fill("Reason for the change", "To see small shifts");
        press("Apply these rules");
        assertThat(page.locator("#rules summary")).containsText("R-4s, 10-x");
    }

    private void findWhyCholesterolFails() {
        page.keyboard().press("/");
        page.keyboard().type("chol");
        assertThat(page.locator(".suggestions a")).hasCount(1);
        page.keyboard().press("ArrowDown");
        page.keyboard().press("Enter");
        Locator prospect =
                page.locator("#diagnosis tr:has-text('between the analysers')").first();
        assertThat(prospect).containsText("✓ Acceptable");
        picture("diagnosis", 800);
        follow("Take it apart further");
        picture("analysis", 1130);
    }

    private void reviewAndSign() throws IOException {
        follow("Overview");
        follow("Name the laboratory");
        fill("Name of the laboratory", "Simulated laboratory");
        press("Save");
        follow("Overview");
        follow("Go to the review");
        press("Open the review");
        labelled("Decision").selectOption("action");
        fill(
                "Justification or action",
                "Calibrate both analysers anew, and compare them",
                "Owner",
                "Head of section",
                "Due by",
                END.plusMonths(3).toString());
        picture("review", 800);
        press("Decide");
        fill("Your password", PASSWORD);
        press("Sign the review");
        assertThat(page.getByText("Signed by admin")).isVisible();
        auditNow();
        Download report = page.waitForDownload(() -> click(AriaRole.LINK, "Report as PDF"));
        assertEquals(
                "%PDF",
                Files.readString(report.path(), StandardCharsets.ISO_8859_1).substring(0, 4));
        follow("Report");
        picture("report", 900);
    }
}

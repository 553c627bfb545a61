package org.plusminus;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.Download;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.assertions.LocatorAssertions;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The path of docs/guide.md, from an empty database to a signed report, with every click and typed field counted.
 * It takes that page's pictures.
 */
class GuideIT extends InBrowser {
    private int clicks;
    private int typed;
    private boolean small;

    private record Effort(int clicks, int typed) {}

    @Test
    void threeHundredMeasurandsTakeNoMoreThanThirty(@TempDir Path few, @TempDir Path many) throws Exception {
        Effort thirty = setUp(few, 30, 3);
        Effort threeHundred = setUp(many, 300, 20);

        assertTrue(threeHundred.clicks <= 60 && threeHundred.typed <= 25, threeHundred::toString);
        assertEquals(new Effort(thirty.clicks + 17, thirty.typed), threeHundred);
    }

    private Effort setUp(Path folder, int size, int calibrators) throws Exception {
        SimulatedLaboratory laboratory = new SimulatedLaboratory(size);
        small = size < 100;
        walk(
                folder,
                server -> {
                    signIn(server);
                    page.context().grantPermissions(List.of("clipboard-read", "clipboard-write"));
                    clicks = 0;
                    typed = 0;
                    picture("start", 440);
                    importResults(laboratory);
                    acceptWhatIsSure();
                    giveLimits(laboratory);
                    addCalibrators(laboratory, calibrators);
                    fillInDetails(laboratory);
                    excludeGrossErrors();
                    reviewAndSign(size);
                    Effort effort = new Effort(clicks, typed);
                    if (small) {
                        downloadTheReport();
                        findWhyCholesterolFails();
                        excludeAResultFromItsChart();
                    }
                    clicks = effort.clicks;
                    typed = effort.typed;
                },
                "PLUSMINUS_ADMIN_PASSWORD",
                PASSWORD);
        return new Effort(clicks, typed);
    }

    @Override
    void click(AriaRole role, String name) {
        clicks++;

        if (small) {
            super.click(role, name);
        } else {
            // Finding by role works out the name of each of thousands of boxes first.
            page.locator(role == AriaRole.LINK ? "a" : "button")
                    .filter(new Locator.FilterOptions()
                            .setHasText(Pattern.compile(
                                    "^\\s*" + name.replaceAll("[()]", "\\\\$0").replace(" ", "\\s+") + "\\s*$")))
                    .first()
                    .click();
            page.waitForLoadState();
        }
    }

    @Override
    void fill(String... boxes) {
        typed += boxes.length / 2;
        super.fill(boxes);
    }

    @Override
    void picture(String name, int height) {
        if (small) {
            super.picture(name, height);
        }
    }

    @Override
    void audit() {
        if (small) {
            super.audit();
        }
    }

    @Override
    Locator labelled(String label) {
        return small || !label.contains(",") ? super.labelled(label) : page.locator("[aria-label='" + label + "']");
    }

    private void choose(String label, String value) {
        clicks++;
        labelled(label).selectOption(value);
    }

    private void clickOn(String text) {
        clicks++;
        page.getByText(text).click();
        page.waitForLoadState();
    }

    /** With the keyboard, into the box that has the focus. */
    private void pasteSheet(String text) {
        page.waitForFunction("document.activeElement.id === 'paste'");
        page.evaluate("text => navigator.clipboard.writeText(text)", text);
        page.keyboard().press("Control+V");
        assertThat(page.locator(".notice strong:text-is('Nothing is stored yet.')"))
                .isVisible(new LocatorAssertions.IsVisibleOptions().setTimeout(60_000));
        page.waitForLoadState();
    }

    private void importResults(SimulatedLaboratory laboratory) {
        follow("Import IQC results");
        clicks++;
        upload(file("simulated-iqc.csv", laboratory.iqc()), file("simulated-eqa.csv", laboratory.eqa()));
        picture("preview", 800);
        press("Import");
        follow("Next file (1 left)");
        assertThat(page.getByText("Only your own measurands are taken.")).containsText("Homocystine urinaire");
        assertThat(labelled("Join to HGB")).isChecked();
        if (small) {
            auditNow();
        }
        press("Import");
        follow("Go on to Set-up");
    }

    private void acceptWhatIsSure() {
        picture("set-up", 1000);
        fill("Reason", "Checked against our list of examinations");
        press("Accept all that is sure, and what follows from it");
    }

    private void giveLimits(SimulatedLaboratory laboratory) {
        follow("Limits");
        clickOn("Paste from a spreadsheet");
        pasteSheet(laboratory.limits());
        press("all");
        choose("Official text, all ticked rows", "yes");
        fill("Reason", "The limits of our quality manual");
        picture("limits", 1000);
        press("Save");
    }

    private void addCalibrators(SimulatedLaboratory laboratory, int count) {
        follow("Calibrators");
        follow("Add a calibrator");
        for (int number = 0; number < count; number++) {
            pasteSheet(laboratory.calibrator(number, count));
            if (number == 0) {
                assertThat(page.getByRole(AriaRole.STATUS)).containsText("“Zirconium”");
                picture("calibrator", 1000);
            }
            press("Store, and add another");
        }
        follow("see which measurands still have none");
        assertThat(page.locator("#rows tbody tr")).hasCount(3);
        press("all");
        choose("In place of a calibrator, all ticked rows", "calculated");
        fill("Why there is none, all ticked rows", "The analyser adds it up from other results");
        press("Save");
    }

    private void fillInDetails(SimulatedLaboratory laboratory) {
        follow("Details");
        clickOn("Paste from a spreadsheet");
        pasteSheet(laboratory.details());
        clickOn("Fill in the published");
        press("all");
        fill("Verification, all ticked rows", "Verification file of 2024");
        press("Save");
    }

    private void excludeGrossErrors() {
        follow("Gross errors");
        assertThat(page.getByText("Perhaps a slipped decimal: 3.41 would fit.")).isVisible();
        press("all");
        fill("Reason", "Typing errors; the printouts have the right values");
        picture("gross-errors", 620);
        press("Exclude those that are ticked");
    }

    private void reviewAndSign(int size) {
        follow("What is missing");
        assertThat(page.locator("table#gaps"))
                .not()
                .containsText(Pattern.compile("No limit|No calibrator|No traceability|verification|official text"));
        follow("Name the laboratory");
        fill("Name of the laboratory", "Simulated laboratory");
        press("Save");
        follow("Reviews");
        press("Open the review");
        press("all");
        choose("Decision", "action");
        fill(
                "Justification or action",
                "Calibrate both analysers anew, and enrol in EQA",
                "Owner",
                "Head of section",
                "Due by",
                SimulatedLaboratory.END.plusMonths(3).toString());
        picture("review", 800);
        press("Decide");
        fill("Your password", PASSWORD);
        press("Sign the review");
        assertThat(page.getByText("Signed by admin")).isVisible();

        int plain = Integer.parseInt(
                page.locator("h2:has-text('accepted together') span").innerText());
        assertTrue(plain >= size * 0.8, plain + " are plainly acceptable");
    }

    private void downloadTheReport() throws IOException {
        auditNow();
        Download report = page.waitForDownload(() -> click(AriaRole.LINK, "Short report"));
        assertEquals(
                "%PDF",
                Files.readString(report.path(), StandardCharsets.ISO_8859_1).substring(0, 4));
        page.navigate(page.url().replaceAll("[?#].*", "") + "/report");
        // The audit of thirty sections would take minutes, and say what that of three says.
        page.evaluate("[...document.querySelectorAll('.report .sheet')].slice(6).forEach(sheet => sheet.remove())");
        audit();
        picture("report", 900);
    }

    private void findWhyCholesterolFails() {
        page.keyboard().press("/");
        page.keyboard().type("chol2");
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

    /** A typed result that is far out is asked about, suspected once it is confirmed, and excluded from its chart. */
    private void excludeAResultFromItsChart() {
        follow("Overview");
        follow("GLUC3");
        open("/records/iqc/new?of=" + page.url().replaceAll(".*/|\\?.*", ""));
        fill("Time, line 1", SimulatedLaboratory.END + " 12:00", "Value, line 1", "33.9");
        press("Store");
        labelled("These values are right").check();
        press("Store");
        follow("Overview");
        assertThat(page.locator("tr:has-text('GLUC3')")).containsText("would pass without 1 suspected gross error");
        follow("GLUC3");
        assertThat(page.locator("#diagnosis")).containsText("Look at the suspected gross errors first");
        auditNow();
        follow("IQC");
        picture("charts", 950);
        page.locator(".control-chart a:has(.suspect)").locator("use").last().click();
        assertThat(page.getByText("It is a suspected gross error")).isVisible();
        audit();
        fill("Reason", "Typed as 33.9; the printout has 3.39");
        press("Exclude");
        assertThat(page.getByText("The result is excluded")).isVisible();
        assertThat(page.locator(".verdict")).containsText("✓ Acceptable");
        assertThat(page.locator(".control-chart a:has(.excluded)")).hasCount(2);
        page.getByText("Control rules").click();
        page.getByLabel("10-x").check();
        fill("Reason for the change", "To see small shifts");
        press("Apply these rules");
        assertThat(page.locator("#rules summary")).containsText("R-4s, 10-x");
    }
}

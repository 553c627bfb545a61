package org.plusminus;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A new user's path through the packaged jar, in the Chromium on PATH. */
class BrowserIT {
    private static final String PASSWORD = "a long enough password";

    private Page page;

    private static Path chromium() {
        Optional<Path> found = Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .flatMap(folder -> Stream.of("chromium", "chromium-browser", "google-chrome")
                        .map(name -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
        if (found.isEmpty()) {
            assertFalse("true".equals(System.getenv("CI")), "Under CI=true the browser test needs chromium on PATH");
            System.err.println("NOTICE: the browser test is skipped, because there is no chromium on PATH.");
        }
        assumeTrue(found.isPresent());
        return found.get();
    }

    @Test
    void fromAnEmptyDatabaseToAVerdict(@TempDir Path folder) throws Exception {
        BrowserType.LaunchOptions options = new BrowserType.LaunchOptions().setExecutablePath(chromium());
        List<String> complaints = new ArrayList<>();
        try (Server server = new Server(folder);
                Playwright playwright = Playwright.create();
                Browser browser = playwright.chromium().launch(options)) {
            page = browser.newPage();
            page.onPageError(complaints::add);
            page.onConsoleMessage(message -> {
                if ("error".equals(message.type())) {
                    complaints.add(message.text());
                }
            });
            setUpAndSignIn(server.printed("Create the first user at"));
            importAnExportWithoutAHeader();
            addASpecificationFromItsFinding();
            importNextMonthsFilesAndSettleAConflict();
            filterTheOverview();
        }
        assertEquals(List.of(), complaints);
    }

    private void setUpAndSignIn(String link) {
        page.navigate(link);
        labelled("Password").fill(PASSWORD);
        labelled("The password again").fill(PASSWORD);
        press("Create and sign in");
        press("Sign out");
        page.navigate(link);
        assertThat(page.getByText("This link has been used")).isVisible();
        follow("Sign in");
        labelled("User name").fill("admin");
        labelled("Password").fill(PASSWORD);
        press("Sign in");
    }

    /** Twelve results each of 4.9 and 5.1: the mean is 5 and the SD 0.1 × √(24 / 23) = 0.102, so U is 4.09 %. */
    private void importAnExportWithoutAHeader() {
        follow("Import IQC results");
        upload(file(
                "qc-2024-01.txt",
                IntStream.range(0, 24)
                        .mapToObj(i -> "%02d.%02d.2024 07:30;GLUC3;PCCC1;%s;mmol/l"
                                .formatted(1 + i % 12, 1 + i / 12, i % 2 == 0 ? "4,9" : "5,1"))
                        .collect(Collectors.joining("\r\n"))));
        Map.of("Time", "1", "Measurand", "2", "Level", "3", "Value", "4", "Unit", "5")
                .forEach((field, column) -> labelled(field).selectOption(column));
        press("Update the preview");
        assertThat(page.getByRole(AriaRole.ALERT)).containsText("the day or the month first");
        labelled("Order of dates").selectOption("dmy");
        press("Update the preview");
        labelled("Store GLUC3 as").fill("Glucose");
        press("Import");
        assertThat(page.getByText("Nothing is stored yet")).isVisible();
        press("Import");
        assertThat(page.getByRole(AriaRole.STATUS)).containsText("Stored 24 new records");
        follow("See the verdicts");
        follow("Glucose");
        assertThat(page.getByRole(AriaRole.STATUS)).containsText("No specification At level PCCC1, U is 4.09 %");
        assertThat(page.getByRole(AriaRole.ROW).nth(1)).containsText("0.102");
    }

    private void addASpecificationFromItsFinding() {
        String measurand = page.url();
        follow("Add a specification");
        page.keyboard().type("4,5; Our own");
        press("Preview");
        press("Import");
        assertThat(page.getByRole(AriaRole.STATUS)).containsText("Stored 1 new record");
        page.navigate(measurand);
        assertThat(page.getByRole(AriaRole.STATUS))
                .containsText("Acceptable, with reservations At level PCCC1, U is 4.09 % against a Umax of 4.50 %");
    }

    private void importNextMonthsFilesAndSettleAConflict() {
        follow("Import");
        upload(
                file("qc-2024-03.txt", "01.03.2024 07:30;GLUC3;PCCC1;5,0;mmol/l"),
                file("qc-2024-04.txt", "01.03.2024 07:30;GLUC3;PCCC1;6,0;mmol/l"));
        press("Import");
        follow("Next file (1 left)");
        assertThat(page.getByRole(AriaRole.ROW).nth(1)).containsText("2024-03-01 07:30");
        labelled("Which values count").selectOption("keep");
        labelled("Use the value of line 1").check();
        press("Import");
        follow("See the verdicts");
        assertThat(page.getByRole(AriaRole.ROW).nth(1)).containsText("Not acceptable");
    }

    private void filterTheOverview() {
        labelled("Search").fill("sodium");
        assertThat(page.getByText("No measurand fits")).isVisible();
        assertThat(page).hasURL(Pattern.compile("q=sodium"));
    }

    private static FilePayload file(String name, String content) {
        return new FilePayload(name, "text/plain", content.getBytes(StandardCharsets.UTF_8));
    }

    private void upload(FilePayload... files) {
        page.getByLabel("Drop files here").setInputFiles(files);
        press("Preview");
    }

    private Locator labelled(String label) {
        return page.getByLabel(label, new Page.GetByLabelOptions().setExact(true));
    }

    private void press(String name) {
        click(AriaRole.BUTTON, name);
    }

    private void follow(String name) {
        click(AriaRole.LINK, name);
    }

    private void click(AriaRole role, String name) {
        page.getByRole(role, new Page.GetByRoleOptions().setName(name).setExact(true))
                .first()
                .click();
        page.waitForLoadState();
    }
}

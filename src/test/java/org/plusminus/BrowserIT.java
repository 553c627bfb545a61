package org.plusminus;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.options.AriaRole;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A new user's path through the packaged jar, in the Chromium on PATH. */
class BrowserIT extends InBrowser {
    @Test
    void fromAnEmptyDatabaseToAVerdict(@TempDir Path folder) throws Exception {
        walk(folder, server -> {
            setUpAndSignIn(server.printed("Create the first user at"));
            importAnExportWithoutAHeader();
            addASpecificationFromItsFinding();
            importNextMonthsFilesAndSettleAConflict();
            filterTheOverview();
        });
    }

    private void setUpAndSignIn(String link) {
        page.navigate(link);
        audit();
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
        follow("Add a specification");
        labelled("Kind").selectOption("expanded");
        fill("Percent", "4,5", "Source", "Our own");
        press("Store");
        follow("Budget");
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
}

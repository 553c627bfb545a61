package org.plusminus;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.options.AriaRole;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A path through the packaged jar in the Chromium on PATH, on which the browser's console must stay silent. */
class InBrowser {
    static final String PASSWORD = "a long enough password";

    Page page;

    interface Walk {
        void along(Server server) throws IOException, InterruptedException;
    }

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

    void walk(Path folder, Walk walk, String... settings) throws IOException, InterruptedException {
        BrowserType.LaunchOptions options = new BrowserType.LaunchOptions().setExecutablePath(chromium());
        List<String> complaints = new ArrayList<>();
        try (Server server = new Server(folder, settings);
                Playwright playwright = Playwright.create();
                Browser browser = playwright.chromium().launch(options)) {
            page = browser.newPage();
            page.onPageError(complaints::add);
            page.onConsoleMessage(message -> {
                // A form that is refused answers 422, which the console reports as it would a missing file.
                if ("error".equals(message.type()) && !message.text().contains("422")) {
                    complaints.add(message.text());
                }
            });
            walk.along(server);
        }
        assertEquals(List.of(), complaints);
    }

    void signIn(Server server) throws IOException, InterruptedException {
        page.navigate(server.address());
        fill("User name", "admin", "Password", PASSWORD);
        press("Sign in");
    }

    /** Labels and texts in turn. */
    void fill(String... boxes) {
        for (int i = 0; i < boxes.length; i += 2) {
            labelled(boxes[i]).fill(boxes[i + 1]);
        }
    }

    void paste(String label, String text) {
        labelled(label).evaluate("""
                (box, text) => {
                  const clipboardData = new DataTransfer();
                  clipboardData.setData('text/plain', text);
                  box.dispatchEvent(new ClipboardEvent('paste', {clipboardData, bubbles: true}));
                }""", text);
    }

    Locator labelled(String label) {
        return page.getByLabel(label, new Page.GetByLabelOptions().setExact(true));
    }

    void press(String name) {
        click(AriaRole.BUTTON, name);
    }

    void follow(String name) {
        click(AriaRole.LINK, name);
    }

    void click(AriaRole role, String name) {
        page.getByRole(role, new Page.GetByRoleOptions().setName(name).setExact(true))
                .first()
                .click();
        page.waitForLoadState();
    }
}

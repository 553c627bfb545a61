package org.plusminus;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.deque.html.axecore.results.AxeResults;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.ColorScheme;
import com.microsoft.playwright.options.FilePayload;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.plusminus.platform.runtime.Secrets;

/** A path through the packaged jar in the Chromium on PATH, on which the browser's console must stay silent. Each kind of page on the way is audited. */
class InBrowser {
    static final String PASSWORD = Client.PASSWORD;

    private static final List<String> WCAG_21_AA = List.of("wcag2a", "wcag2aa", "wcag21a", "wcag21aa");

    /** Only where HTML allows a subscript. */
    private static final String UNSET_SYMBOLS = """
            [...document.querySelectorAll('main :not(option, textarea, code, svg *)')]
              .flatMap(element => [...element.childNodes])
              .filter(node => node.nodeType === Node.TEXT_NODE && /\\b(u_Rw|u_cal|u_b|u_c|U_max|CV_I)\\b/.test(node.data))
              .map(node => node.data)""";

    /** Holds a file for each kind of page that a test of this build has audited, in either fork, since axe takes a second for a page. */
    private static final Path AUDITED = Path.of(
            "target",
            "audited-"
                    + System.getProperty("build.started", UUID.randomUUID().toString())
                            .replaceAll("\\W", ""));

    final List<String> complaints = new ArrayList<>();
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
        try (Server server = new Server(folder, settings);
                Playwright playwright = Playwright.create();
                Browser browser = playwright.chromium().launch(options)) {
            page = browser.newContext(new Browser.NewContextOptions()
                            .setViewportSize(1280, 800)
                            .setLocale("en-GB"))
                    .newPage();
            page.onPageError(complaints::add);
            page.onConsoleMessage(message -> {
                // The console reports a refused form, or an error page, as it would a missing file.
                boolean ownStatus = message.text().matches(".*status of (403|404).*")
                        && message.location().startsWith(page.url().replaceAll("#.*", "") + ":");
                if ("error".equals(message.type())
                        && !ownStatus
                        && !message.text().contains("422")) {
                    complaints.add(message.text());
                }
            });
            walk.along(server);
        }
        assertEquals(List.of(), complaints);
    }

    void signIn(Server server) throws IOException, InterruptedException {
        page.navigate(server.address());
        audit();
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
        audit();
    }

    void open(String address) {
        page.navigate(URI.create(page.url()).resolve(address).toString());
        audit();
    }

    /** Most kinds of record share their templates, and so count as one. */
    static String kindOf(String address) {
        return URI.create(address)
                .getPath()
                .replaceAll("uploads/.*|[0-9]+|(?<=records/)(?!iqc/[0-9]|traceability-chains/|equipment/)[a-z-]+", "");
    }

    /** A page that shows an error is a kind of its own. */
    void audit() {
        try {
            if (Files.createDirectories(AUDITED)
                    .resolve(Secrets.hash(
                            kindOf(page.url()) + page.getByRole(AriaRole.ALERT).count()))
                    .toFile()
                    .createNewFile()) {
                auditNow();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Light on a desktop, and dark on a tablet, with all that can be unfolded. */
    void auditNow() {
        page.evaluate(
                "(window.folded = [...document.querySelectorAll('details:not([open])')]).forEach(one => one.open = true)");
        violations(new AxeBuilder(page).withTags(WCAG_21_AA));
        page.setViewportSize(768, 1024);
        page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.DARK));
        violations(new AxeBuilder(page)
                .withRules(List.of("color-contrast", "link-in-text-block", "scrollable-region-focusable")));
        if (Boolean.TRUE.equals(page.evaluate("document.documentElement.scrollWidth > innerWidth"))) {
            complaints.add(page.url() + " is wider than a tablet");
        }
        page.setViewportSize(1280, 800);
        page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.LIGHT));
        page.locator(":not(abbr):has(> sub)")
                .allInnerTexts()
                .forEach(text -> complaints.add(page.url() + " leaves a symbol unexplained in " + text));
        ((List<?>) page.evaluate(UNSET_SYMBOLS))
                .forEach(text -> complaints.add(page.url() + " has a symbol without its subscript in " + text));
        page.evaluate("folded.forEach(one => one.open = false)");
    }

    private void violations(AxeBuilder axe) {
        AxeResults results = axe.setLegacyMode(true).analyze();
        assertFalse(results.isErrored(), results::getErrorMessage);
        results.getViolations()
                .forEach(rule -> complaints.add(page.url() + " " + rule.getId() + " "
                        + rule.getNodes().get(0).getHtml()));
    }

    /** The top of the page, so many pixels high, for the manual. */
    void picture(String name, int height) {
        page.mouse().move(0, 0);
        page.setViewportSize(1280, height);
        page.evaluate("scrollTo(0, 0)");
        page.screenshot(
                new Page.ScreenshotOptions().setPath(Path.of(System.getProperty("pictures.folder"), name + ".png")));
        page.setViewportSize(1280, 800);
    }

    void upload(FilePayload... files) {
        page.getByLabel("Drop files here").setInputFiles(files);
        press("Preview");
    }

    static FilePayload file(String name, String content) {
        return new FilePayload(name, "text/plain", content.getBytes(StandardCharsets.UTF_8));
    }
}

package org.plusminus;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.Locator;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Audits one page of each kind that the links of the demonstration laboratory lead to. */
class PagesIT extends InBrowser {

    @Test
    void everyKindOfPage(@TempDir Path folder) throws Exception {
        walk(
                folder,
                server -> {
                    signIn(server);
                    picture("overview", 860);
                    auditNow();
                    crawl();
                    open("/search?find=urea");
                    auditNow();
                    follow("IQC");
                    auditNow();
                    open("/search?find=c43");
                    open("/calculator?mean=5&uRw=0.1&uCal=0.05&maxPercent=5");
                    auditNow();
                    open("/nothing");
                    assertThat(page.getByText("This page does not exist")).isVisible();
                    assertThat(page.getByLabel("Main")).isVisible();
                },
                "PLUSMINUS_ADMIN_PASSWORD",
                PASSWORD,
                "PLUSMINUS_DEMO",
                "true");
    }

    private void crawl() {
        Set<String> seen = new HashSet<>();
        Deque<String> waiting = new ArrayDeque<>(List.of("/"));
        while (!waiting.isEmpty()) {
            String address = waiting.pop();
            open(address);
            Locator links = page.locator("a[href^='/']:not([href*='.'], [href^='/q/'], [href$='/report'])");
            for (Object link : (List<?>) links.evaluateAll("all => all.map(a => a.getAttribute('href'))")) {
                if (seen.add(kindOf(link.toString()))) {
                    waiting.add(link.toString());
                }
            }
        }
        assertTrue(seen.size() > 40, seen::toString);
    }
}

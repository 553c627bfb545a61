package org.plusminus.reviews;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.plusminus.platform.input.Bundled;

/** A review that an earlier build signed must open, verify and print. The files are never written again. */
@QuarkusTest
class StoredFormatsTest extends ReviewTest {
    /** From sha256sum. */
    private static final String FORMAT_1 = "42c8dd0522535c6f13ad9f9602f77bf042101de16e027a1210fecf34a4c69425";

    private static final String FORMAT_2 = "bad758db428e1227652e7b336f86e0b4838f82a455cd32ea7807308733dc6d10";

    /** Puts a content.json back into the rows that it was joined from. */
    private String restore(String content, String sha256) {
        List<String> lines = content.lines().toList();
        long id = sql.number(
                "insert into review (version, month, revision, window_months, simulated, opened_at, header) values (0, '2026-11-01', 2, 3, true, now(), ?) returning id",
                lines.get(0).replaceAll("^\\{\"review\":|,$", ""));
        for (int position = 0; position < lines.size() - 3; position++) {
            String[] parts = lines.get(position + 2)
                    .replaceAll("^\\{\"item\":|}]?,$", "")
                    .split(",\"inputs\":", 2);
            create("measurands", "{'measurand': 'M" + position + "'}");
            sql.update(
                    "insert into review_item values (?, ?, ?, ?, ?)",
                    id,
                    position,
                    idOf("M" + position),
                    parts[0],
                    parts[1]);
        }
        sql.update(
                "update review set conclusion = ?, sha256 = ?, signatures_needed = 1",
                lines.get(lines.size() - 1).replaceAll("^\"conclusion\":|}$", ""),
                sha256);
        return "reviews/" + id;
    }

    @Test
    void formatOne() throws IOException {
        String review = restore(Bundled.text("/reviews/format-1.json"), FORMAT_1);
        assertThat(get(review + "/verification").getString("computed")).isEqualTo(FORMAT_1);
        assertThat(get(review).getList("items.measurand"))
                .containsExactly("Blood film morphology", "Cortisol", "Ferritin");
        assertThat(String.join(" ", pages(review + "/report.pdf")))
                .contains(
                        "U is 12.8 %",
                        "A simulated correction.",
                        "Get a new lot of the reference material.",
                        "Metrological traceability");
        assertThat(pages(review + "/statement.pdf")).hasSize(1);
        assertThat(String.join(" ", pages(review + "/report.pdf?form=short")))
                .contains("Cortisol", "made no such check", FORMAT_1);
    }

    @Test
    void formatTwo() throws IOException {
        String review = restore(Bundled.text("/reviews/format-2.json"), FORMAT_2);
        assertThat(get(review + "/verification").getString("computed")).isEqualTo(FORMAT_2);
        assertThat(get(review).getList("items.measurand"))
                .containsExactly("Blood film morphology", "D-dimer", "Haemoglobin");
        assertThat(String.join(" ", pages(review + "/report.pdf")))
                .contains("A simulated justification.", "November 2026, Haematology");
    }
}

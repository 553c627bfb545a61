package org.plusminus.reviews;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.ValidatableResponse;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class DecidingPagesTest extends ReviewTest {
    private static final String ACTION =
            "'decision': 'action', 'text': 'Recalibrate', 'owner': 'Section head', 'due': '2026-03-01'";

    private static ValidatableResponse onPage(Visitor manager, String review, String step, String... fields) {
        manager.page("/" + review);
        return manager.post(
                "/" + review + "/" + step,
                Stream.concat(Stream.of("version", get(review).getString("version")), Stream.of(fields))
                        .toArray(String[]::new));
    }

    private void silentInDecember(String name) {
        act(find("iqc-summaries", name + "+2025-12"), "withdrawal", "").statusCode(200);
    }

    @Test
    void anAcceptableMeasurandWithASilentSeriesNeedsADecisionOnThePage() {
        measurands(12, "Calm", "Quiet");
        silentInDecember("Quiet");
        Visitor manager = Visitor.signedIn("admin");
        String review = open("2025-12");
        assertThat(manager.page("/" + review))
                .contains("A control has no result in the month.")
                .doesNotContain("Sign the review");
        assertThat(onPage(manager, review, "signature", "password", PASSWORD)
                        .statusCode(422)
                        .extract()
                        .asString())
                .contains("Decide on Quiet first.");

        onPage(manager, review, "decisions", "id", "" + idOf("Quiet"), "decision", "accepted")
                .statusCode(303);
        onPage(manager, review, "signature", "password", PASSWORD).statusCode(303);
        assertThat(get(review).getString("status")).isEqualTo("SIGNED");
    }

    @Test
    void theApiStillSignsWithoutIt() {
        measurands(12, "Quiet");
        silentInDecember("Quiet");
        String review = open("2025-12");
        assertThat(toDecide(review)).isEmpty();
        sign(review).statusCode(200);
    }

    @Test
    void noResultsNeedAJustificationOnThePageAlone() {
        store("measurands", "measurand", "Unmeasured");
        String review = open("2025-12");
        assertThat(onPage(
                                Visitor.signedIn("admin"),
                                review,
                                "decisions",
                                "id",
                                "" + idOf("Unmeasured"),
                                "decision",
                                "accepted")
                        .statusCode(422)
                        .extract()
                        .asString())
                .contains("has no IQC results, so it needs a justification");
        decide(review, "Unmeasured", "'decision': 'accepted'").statusCode(200);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"'decision': 'continue'", "'decision': 'action', 'text': 'recalibrate', 'owner': 'Section head'"
            })
    void anOpenActionIsContinuedAndNotRaisedAgain(String decision) {
        measurands(9, "Bad");
        String november = open("2025-11");
        assertThat(why(decide(november, "Bad", "'decision': 'continue'"))).contains("no open corrective action");
        decide(november, "Bad", ACTION).statusCode(200);
        sign(november).statusCode(200);

        moveTo("2026-03-05T00:00:00Z");
        String february = open("2026-02");
        assertThat(why(decide(february, "Bad", decision))).startsWith("due");
        decide(february, "Bad", decision + ", 'due': '2026-05-01'").statusCode(200);
        sign(february).statusCode(200);
        assertThat(sql.list("select description || ' ' || due from corrective_action", row -> row.getString(1)))
                .containsExactly("Recalibrate 2026-05-01");
    }

    /** December alone has an SD of 1, so U = 2 √(16 + 1) = 8.25 %. */
    @Test
    void severalActionsAreClosedTogetherWithUBeforeAndSince() {
        measurands(9, "Bad", "Worse");
        String november = open("2025-11");
        step(november, "decisions", "'id': " + List.of(idOf("Bad"), idOf("Worse")) + ", " + ACTION)
                .statusCode(200);
        sign(november).statusCode(200);
        store("iqc-summaries?onConflict=replace", "measurand,month,n,mean,sd,level", "Bad,2025-12,30,100,1,1");
        moveTo("2025-12-31T12:00:00Z");

        Visitor manager = Visitor.signedIn("admin");
        String page = manager.page("/reviews/actions");
        assertThat(page.replace('\u00a0', ' '))
                .contains("9.94 % at level 1: not acceptable.", "8.25 % at level 1, from 30 results");
        manager.submit(page, "outcome", "Recalibrated").statusCode(422);
        manager.submit(page.replace("name=\"action\"", "name=\"action\" checked"), "outcome", "Recalibrated")
                .statusCode(303);
        assertThat(sql.list("select outcome from corrective_action", row -> row.getString(1)))
                .containsExactly("Recalibrated", "Recalibrated");
    }

    @Test
    void theApiChangesTheSettingsThatItIsGiven() {
        assertThat(why(post("reviews/settings", "{'version': 0, 'window_months': 0}")))
                .startsWith("window_months");
        post("reviews/settings", "{'version': 0, 'window_months': 6, 'second_approval': true}")
                .statusCode(200);
        post("reviews/settings", "{'version': 1, 'opening_day': 7}").statusCode(200);
        assertThat(get("reviews/settings").getMap(""))
                .containsEntry("window_months", 6)
                .containsEntry("second_approval", true)
                .containsEntry("opening_day", 7);
        post("reviews/settings", "{'version': 0, 'window_months': 3}").statusCode(409);
    }
}

package org.plusminus.reviews;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plusminus.platform.access.Role;
import org.plusminus.platform.runtime.Secrets;

@QuarkusTest
class SigningTest extends ReviewTest {
    private static final String LATE = "time,measurand,level,value\n2025-12-30 07:00,A,1,130\n2025-12-31 07:00,A,1,70";

    @BeforeEach
    void oneThatPasses() {
        measurands(12, "A");
    }

    @Test
    void aReviewHasTheEstimatesOfItsWindowAndOpensOnce() {
        JsonPath review = get(open("2025-12"));
        assertThat(review.getMap("")).containsEntry("month", "2025-12").containsEntry("status", "DRAFT");
        assertThat(review.getList("items"))
                .isEqualTo(get("estimates?from=2025-01-01&to=2025-12-31").getList("items"));
        assertThat(review.getDouble("items[0].levels[0].expanded"))
                .isCloseTo(2 * Math.sqrt(16 + 9 * 348 / 359.0), within(1e-9));
        assertThat(exact(post("reviews", "{'month': '2025-12'}").statusCode(200))
                        .getInt("id"))
                .isEqualTo(review.getInt("id"));
        assertThat(why(post("reviews", "{'month': '2026-02'}"))).contains("has not begun");
        assertThat(why(post("reviews", "{'month': '2025-13'}"))).startsWith("month");
        assertThat(get(open("2026-01")).getString("to")).isEqualTo("2026-01-10");
    }

    @Test
    void aDraftIsFrozenUntilItIsRefreshedAndKnowsWhenItShouldBe() {
        String review = open("2025-12");
        Object frozen = get(review).get("items");
        store("iqc", LATE.replace("2025-12", "2026-01"));
        act(find("calibrators", "K1"), "correction", "'in_use_to': '2026-01-05'")
                .statusCode(200);
        assertThat(get(review).getBoolean("outdated")).isFalse();

        store("iqc", LATE);
        assertThat(get(review).getBoolean("outdated")).isTrue();
        assertThat(get(review).<Object>get("items")).isEqualTo(frozen);
        assertThat(why(sign(review))).startsWith("outdated");
        JsonPath refreshed = exact(post(review + "/refresh", ""));
        assertThat(refreshed.getBoolean("outdated")).isFalse();
        assertThat(refreshed.getInt("items[0].levels[0].n")).isEqualTo(332);
    }

    @Test
    void nothingChangesASignedReview() throws IOException {
        String review = open("2025-12");
        assertThat(why(sign(api(), review, "not the password", false))).contains("not your password");
        String sha256 = sign(review).statusCode(200).extract().path("sha256");
        List<String> report = pages(review + "/report.pdf");
        String json = get(review).prettify();

        moveTo("2026-06-01T00:00:00Z");
        store("iqc", LATE);
        act(find("specifications", "own"), "correction", "'percent': 5").statusCode(200);
        act(find("measurands", "A"), "correction", "'measurand': 'B'").statusCode(200);
        act(find("measurands", "B"), "withdrawal", "").statusCode(200);
        sql.update("update laboratory set name = 'Another', time_zone = 'Asia/Tokyo', pooling = 'ALL_RESULTS'");
        Stream.of("refresh", "division", "discard", "decisions")
                .forEach(action -> post(review + "/" + action, "{}").statusCode(409));
        sign(review).statusCode(409);

        assertThat(get(review).prettify()).isEqualTo(json);
        assertThat(pages(review + "/report.pdf")).isEqualTo(report);
        assertThat(Secrets.hash(bytes(review + "/content.json"))).isEqualTo(sha256);
        assertThat(get(review + "/content.json").getInt("items[0].inputs.data.levels[0].groups.size()"))
                .isEqualTo(12);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "update review set header = '{}'",
                "update review set sha256 = null, conclusion = null, signatures_needed = null",
                "delete from review",
                "update review_item set inputs = '{}'",
                "delete from review_item",
                "insert into review_item select review_id, 9, measurand_id, content, inputs from review_item",
                "update review_signature set shown_as = 'Another'",
                "delete from review_signature",
                "insert into review_signature select review_id, 2, 'other', shown_as, role, signed_at, false, sha256 from review_signature",
                "truncate review_item",
                "truncate measurand cascade"
            })
    void norDoesTheDatabase(String command) {
        sign(open("2025-12")).statusCode(200);
        assertThatThrownBy(() -> sql.update(command)).rootCause().hasMessageContaining("is not allowed");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "update review_item set content = replace(content, '9.94', '8.94')",
                "update review_item set inputs = ''",
                "update review set header = 'damaged'",
                "update review set conclusion = replace(conclusion, 'admin', 'other')",
                "update review_signature set shown_as = 'Another'",
                "delete from review_signature"
            })
    void aChangeBehindItsBackFailsTheVerification(String command) {
        String review = open("2025-12");
        String sha256 = sign(review).extract().path("sha256");
        assertThat(get(review + "/verification?sha256=" + sha256.toUpperCase(Locale.ROOT))
                        .getBoolean("intact"))
                .isTrue();
        assertThat(get(review + "/verification?sha256=0" + sha256).getBoolean("intact"))
                .isFalse();
        assertThat(get(review + "/verification?sha256=" + sha256.substring(0, 16))
                        .getBoolean("intact"))
                .isTrue();
        assertThat(get(review + "/verification?sha256=" + sha256.substring(0, 2))
                        .getBoolean("intact"))
                .isFalse();
        withoutTriggers(command);
        assertThat(Visitor.signedIn("admin").page("/" + review + "/verification"))
                .contains("Not verified");
    }

    @Test
    void aSignatureIsOfWhatItsSignerSaw() {
        String review = open("2025-12");
        int seen = get(review).getInt("version");
        justify(review, "A");
        api().body("{\"version\": " + seen + ", \"password\": \"" + PASSWORD + "\"}")
                .post("/api/v1/" + review + "/signature")
                .then()
                .statusCode(409);
        store("iqc", LATE);
        assertThat(sign(api(), review, PASSWORD, true).statusCode(200).extract().<Boolean>path("outdated"))
                .isTrue();
    }

    @Test
    void aVerdictThatHasSinceChangedCannotBeSigned() {
        String review = open("2025-12");
        act(find("specifications", "own"), "correction", "'percent': 5").statusCode(200);
        assertThat(why(sign(api(), review, PASSWORD, true))).contains("the verdict changes for A");
    }

    @Test
    void aMonthIsSignedWholeOrBySectionAndOneSectionDoesNotStandForAll() throws IOException {
        measurands(12, "B");
        store("measurands", "measurand,section", "A,Chemistry");
        sign(open("2025-10")).statusCode(200);
        String section = "reviews/"
                + post("reviews", "{'month': '2025-11', 'section': 'Chemistry'}")
                        .extract()
                        .path("id");
        sign(section).statusCode(200);
        assertThat(Visitor.signedIn("admin").page("/" + section)).contains("No review of this month has B.");
        assertThat(why(sign(open("2025-11")))).contains("either whole or by section");
        assertThat(Visitor.signedIn("admin").page("/" + open("2025-12") + "/report"))
                .contains("Months without a signed review: 2025-11.");
    }

    @Test
    void aRevisionSaysWhatLeftAndClosesTheActionThatItReplaces() {
        measurands(9, "B", "C");
        String first = open("2025-12");
        String action = "'decision': 'action', 'text': 'Recalibrate', 'owner': '%s', 'due': '2026-03-01'";
        decide(first, "B", action.formatted("Section head")).statusCode(200);
        justify(first, "C");
        sign(first).statusCode(200);
        act("records/measurands/" + idOf("C"), "withdrawal", "").statusCode(200);
        String second = "reviews/"
                + post(first + "/revision", "{'reason': 'Another owner'}")
                        .extract()
                        .path("id");
        decide(second, "B", action.formatted("Engineer").replace("Recalibrate", "Repair"))
                .statusCode(200);
        sign(second).statusCode(200);
        assertThat(Visitor.signedIn("admin").page("/" + second + "/report"))
                .contains("C, last “Not acceptable”: Checked", "The content differs for C.");
        assertThat(get("actions").getList("items.findAll { it.closedOn == null }.owner"))
                .containsExactly("Engineer");
        assertThatThrownBy(() -> sql.update("update corrective_action set due = due + 1"))
                .rootCause()
                .hasMessageContaining("is not allowed");
    }

    @Test
    void aSecondApprovalIsAnotherManagers() throws IOException {
        sql.update("update review_settings set second_approval = true");
        String review = open("2025-12");
        assertThat(sign(review).extract().<String>path("status")).isEqualTo("AWAITING_APPROVAL");
        assertThat(pages(review + "/report.pdf")).allMatch(page -> page.contains("AWAITING APPROVAL"));
        assertThat(why(sign(review))).contains("another manager");
        sql.update("update review_settings set second_approval = false");
        sign(given().header("Authorization", "Bearer " + tokenOf(user(Role.QUALITY_MANAGER))), review, PASSWORD, false)
                .statusCode(200);
        assertThat(get(review).getString("status")).isEqualTo("SIGNED");
        assertThat(get(review).getList("signatures.user")).containsExactly("admin", "quality-manager");
        assertThat(get(review + "/verification").getBoolean("intact")).isTrue();
    }

    @Test
    void aCorrectionIsANewRevisionThatNamesTheOld() throws IOException {
        measurands(9, "B");
        String first = open("2025-12");
        decide(first, "B", "'decision': 'action', 'text': 'Recalibrate', 'owner': 'Section head', 'due': '2026-03-01'")
                .statusCode(200);
        String sha256 = sign(first).extract().path("sha256");
        store("eqa", "measurand,date,sample,value,assigned_value", "A,2025-11-01,C,100,100");

        String second = "reviews/"
                + post(first + "/revision", "{'reason': 'A round was missing'}")
                        .statusCode(201)
                        .extract()
                        .path("id");
        post(first + "/revision", "{'reason': 'Again'}").statusCode(409);
        assertThat(get(first).getString("status")).isEqualTo("SIGNED");
        sign(second).statusCode(200);
        assertThat(get("reviews").getList("items.status")).containsExactly("SIGNED", "SUPERSEDED");
        assertThat(pages(second + "/report.pdf").get(0))
                .contains("revision 2", "Revision 1 (SHA-256 " + sha256.substring(0, 16), "A round was missing");
        assertThat(pages(first + "/report.pdf")).allMatch(page -> page.contains("SUPERSEDED"));
        assertThat(get(first + "/verification").getBoolean("intact")).isTrue();
        assertThat(get("actions").getList("items")).hasSize(1);
    }
}

package org.plusminus.reviews;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plusminus.RewordedContent;

@QuarkusTest
class DecisionsTest extends ReviewTest {
    private static final String ACTION =
            "'decision': 'action', 'text': 'Recalibrate', 'owner': 'Section head', 'due': '2026-03-01'";

    @Inject
    DataSource database;

    private static String lapse(String review) {
        return get(review).getString("decisions.find { it.measurand == 'Bad' }.lapse");
    }

    private static List<String> changes(String review) {
        return get(review)
                .getList("changes.collect { it.kind + ' ' + it.measurand + ': ' + it.text.replace('\u00a0', ' ') }");
    }

    private void signedWith(String decision) {
        measurands(9, "Bad");
        String review = open("2025-11");
        decide(review, "Bad", decision).statusCode(200);
        sign(review).statusCode(200);
    }

    @Test
    void threeHundredMeasurandsWithFiveProblemsTakeFiveDecisionsAndThenNone() {
        measurands(12, IntStream.range(0, 295).mapToObj(i -> "Good " + i).toArray(String[]::new));
        measurands(9, "P", "Q", "R", "S", "T");
        String review = open("2025-11");
        assertThat(toDecide(review)).containsExactly("P", "Q", "R", "S", "T");
        assertThat(why(sign(review))).contains("needed on 5 measurands");
        String ids = Stream.of("P", "Q", "R", "S", "T").map(this::idOf).toList().toString();
        step(review, "decisions", "'id': " + ids + ", 'decision': 'justified', 'text': 'No method does better.'")
                .statusCode(200);
        sign(review).statusCode(200);
        assertThat(toDecide(open("2025-12"))).isEmpty();
    }

    @Test
    void eachDecisionNeedsWhatMakesItOne() {
        measurands(9, "Bad");
        String review = open("2025-12");
        assertThat(why(decide(review, "Bad", "'decision': 'accepted'"))).contains("needs a justification");
        assertThat(why(decide(review, "Bad", "'decision': 'justified'"))).startsWith("text");
        assertThat(why(decide(review, "Bad", ACTION.replace("Section head", ""))))
                .startsWith("owner");
        assertThat(why(decide(review, "Bad", ACTION.replace("2026-03-01", "2026-01-09"))))
                .contains("has passed");
    }

    @Test
    void reservationsAreNeverAcceptedWithTheRest() {
        measurands(12, "Bad");
        act(find("calibrators", "K1"), "withdrawal", "").statusCode(200);
        assertThat(toDecide(open("2025-12"))).containsExactly("Bad");
    }

    /** A u_cal of 4.5 makes U 8 % larger, and one of 5 makes it 17 % larger. */
    @Test
    void aDecisionLapsesWhenUHasGrownByATenthSinceItWasMade() {
        signedWith("'decision': 'justified', 'text': 'No method does better.'");
        act(find("calibrators", "K1"), "correction", "'expanded_uncertainty': 9")
                .statusCode(200);
        sign(open("2025-12")).statusCode(200);
        act(find("calibrators", "K1"), "correction", "'expanded_uncertainty': 10")
                .statusCode(200);
        moveTo("2026-02-10T00:00:00Z");
        assertThat(lapse(open("2026-01"))).contains("November 2025", "U has grown by more than a tenth");
    }

    @Test
    void orWhenTheSpecificationChanges() {
        signedWith("'decision': 'justified', 'text': 'No method does better.'");
        act(find("specifications", "own"), "correction", "'percent': 8").statusCode(200);
        assertThat(lapse(open("2025-12"))).contains("the specification has changed");
    }

    @Test
    void butNotWhenOnlyTheWordsDiffer() throws SQLException {
        store(
                "eqa",
                "measurand,date,sample,value,assigned_value,standard_uncertainty,unit",
                "Bad,2025-08-01,C,160,100,2,µmol/L");
        signedWith("'decision': 'justified', 'text': 'No method does better.'");
        String december = open("2025-12");
        try (Connection connection = database.getConnection()) {
            RewordedContent.reword(connection);
        }
        assertThat(get(december).getString("items[0].findings[0].message")).startsWith("In other words");
        assertThat(get(december).getBoolean("outdated")).isFalse();
        post(december + "/refresh", "").statusCode(200);
        assertThat(get(december).getList("decisions.basis")).containsExactly("STANDING");
        assertThat(changes(december)).isEmpty();
    }

    /** Nothing but an item's sentences and tables shows these. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
    traceability-chains     | 'steps': [{'role': 'product-calibrator', 'name': 'Another'}]
    imprecision-comparisons | 'patient_sd': 3.2
    calibrator-lots         | 'expires': '2026-01-21'
    """)
    void aDraftNoticesWhatItsProseRestsOn(String kind, String correction) {
        measurands(12, "A");
        create(
                "traceability-chains",
                "{'measurand': 'A', 'manufacturer': 'M', 'calibrator': 'C', 'steps': [{'role': 'product-calibrator', 'name': 'One'}]}");
        create(
                "imprecision-comparisons",
                "{'measurand': 'A', 'level': '1', 'date': '2025-06-01', 'control_n': 20, 'control_mean': 100, 'control_sd': 3, 'design': 'pool', 'patient_n': 20, 'patient_mean': 100, 'patient_sd': 3.1, 'scale': 'absolute'}");
        act(find("calibrator-lots", ""), "correction", "'expires': '2026-01-20'")
                .statusCode(200);
        String review = open("2025-12");
        assertThat(get(review).getBoolean("outdated")).isFalse();
        act(find(kind, ""), "correction", correction).statusCode(200);
        assertThat(get(review).getBoolean("outdated")).isTrue();
    }

    @Test
    void orAfterAYear() {
        store("measurands", "measurand,not_evaluated", "Bad,A description.");
        String review = open("2024-12");
        decide(review, "Bad", "'decision': 'accepted'").statusCode(200);
        sign(review).statusCode(200);
        sign(open("2025-11")).statusCode(200);
        assertThat(lapse(open("2025-12"))).contains("a year old");
    }

    @Test
    void aDraftsDecisionStandsNowhereElseAndARefreshDropsOneThatNoLongerFits() {
        measurands(9, "Bad");
        String review = open("2025-11");
        justify(review, "Bad");
        assertThat(toDecide(open("2025-12"))).containsExactly("Bad");
        post(review + "/refresh", "").statusCode(200);
        assertThat(toDecide(review)).isEmpty();
        act(find("calibrators", "K1"), "correction", "'expanded_uncertainty': 10")
                .statusCode(200);
        post(review + "/refresh", "").statusCode(200);
        assertThat(toDecide(review)).containsExactly("Bad");
    }

    @Test
    void anActionStaysInLaterReviewsUntilItIsClosed() {
        signedWith(ACTION);
        String december = open("2025-12");
        assertThat(toDecide(december)).isEmpty();
        moveTo("2026-03-02T00:00:00Z");
        assertThat(lapse(december)).contains("its action is overdue");

        act(find("specifications", "own"), "correction", "'percent': 12").statusCode(200);
        String january = open("2026-01");
        sign(january).statusCode(200);
        post("actions/" + get(january).getInt("actions[0].id") + "/closure", "{'outcome': 'Done'}")
                .statusCode(204);
        assertThat(get(january).getString("actions[0].closedOn")).isNull();
        assertThat(lapse(december)).contains("its action is closed");
        moveTo("2026-04-02T00:00:00Z");
        assertThat(get(open("2026-03")).getString("actions[0].outcome")).isEqualTo("Done");
        assertThat(get(open("2026-04")).getList("actions")).isEmpty();
    }

    @Test
    void dividingKeepsEachMeasurandOnceWithItsDecision() {
        measurands(9, "Bad", "Worse");
        store("measurands", "measurand,section", "Bad,Chemistry");
        String whole = open("2025-12");
        justify(whole, "Bad");
        post(whole + "/division", "").statusCode(204);
        assertThat(get("reviews").getList("items.id").stream()
                        .map(id ->
                                get("reviews/" + id).getString("decisions.collect { it.measurand + ' ' + it.basis }")))
                .containsExactly("[Worse OPEN]", "[Bad DECIDED]");
    }

    /** ζ = 60 / √(u_c² + 2²) is above 9 for any u_c up to 6. */
    @Test
    void aStepAndAnEqaSignalAreNewsOnceButSilenceStays() {
        measurands(100, "A");
        store(
                "iqc-summaries?onConflict=replace",
                "measurand,month,n,mean,sd,level",
                "A,2025-11,30,100,6,1",
                "A,2025-12,30,100,6,1",
                "A,2025-02,30,200,3,2");
        store("eqa", "measurand,date,sample,value,assigned_value,standard_uncertainty", "A,2025-11-01,C,160,100,2");
        String november = open("2025-11");
        assertThat(get(november).getList("changes.kind"))
                .containsExactlyInAnyOrder("MORE_IMPRECISE", "EQA_SIGNAL", "SILENT_SERIES");
        sign(november).statusCode(200);
        String december = open("2025-12");
        assertThat(changes(december)).containsExactly("SILENT_SERIES A: Level 2 has no result since February 2025.");
        assertThat(Visitor.signedIn("admin").page("/" + december + "/report"))
                .contains("further off than the scheme or U allows: A.", "A series has no result in the month: A.");
    }

    /** F = (6 / 3)² = 4 with 29 and 319 degrees of freedom, far beyond P = 0.001; 3.6 against 3 gives P = 0.14. */
    @Test
    void itLeadsWithWhatChanged() {
        measurands(12, "Biased", "Calm", "Noisy", "Quiet", "Relotted");
        sign(open("2025-11")).statusCode(200);
        store(
                "iqc-summaries?onConflict=replace",
                "measurand,month,n,mean,sd,level",
                "Noisy,2025-12,30,100,6,1",
                "Calm,2025-12,30,100,3.6,1");
        act(find("iqc-summaries", "Quiet+2025-12"), "withdrawal", "").statusCode(200);
        store(
                "calibrators",
                "measurand,lot,assigned_value,expanded_uncertainty,k,in_use_from,expires",
                "Relotted,K2,100,8,2,2025-12-15,2026-02-15");
        store(
                "eqa",
                "measurand,date,sample,value,assigned_value,standard_uncertainty,target_type",
                "Biased,2025-12-01,R,110,100,1,reference");
        assertThat(changes(open("2025-12")))
                .satisfiesExactly(
                        change -> assertThat(change).startsWith("NEW_FAILURE Biased: At level 1, U is 22.3 % against"),
                        change -> assertThat(change).startsWith("NEW_BIAS Biased"),
                        change -> assertThat(change)
                                .startsWith(
                                        "MORE_IMPRECISE Noisy: At level 1, the month's SD is 6.00 µmol/L, against 3.00"),
                        change -> assertThat(change)
                                .isEqualTo("SILENT_SERIES Quiet: Level 1 has no result since November 2025."),
                        change -> assertThat(change).isEqualTo("NEW_LOT Relotted: Calibrator lot K2."),
                        change -> assertThat(change)
                                .isEqualTo("EXPIRY Relotted: The calibrator lot K2 expires on 2026-02-15."));
    }
}

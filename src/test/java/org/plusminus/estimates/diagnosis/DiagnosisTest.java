package org.plusminus.estimates.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plusminus.ServerTest;

/** The expected figures are worked out by hand beside each test. */
@QuarkusTest
class DiagnosisTest extends ServerTest {

    private static final String YEAR = "from=2025-01-01&to=2025-12-31";

    /** Twenty results on each analyser, 1 above and below 100 ± the offset. So u_Rw² = 40 (1 + offset²) / 39. */
    private static void results(double offset, String... more) {
        Stream<String> rows = IntStream.range(0, 40)
                .mapToObj(i -> "X,mg/L,1,%s,%s,%s"
                        .formatted(
                                i < 20 ? "A" : "B",
                                LocalDate.of(2025, 3, 1 + i % 20),
                                100 + (i < 20 ? offset : -offset) + (i % 2 == 0 ? 1 : -1)));
        store(
                "iqc",
                Stream.of(Stream.of("measurand,unit,level,analyser,time,value"), rows, Stream.of(more))
                        .flatMap(lines -> lines)
                        .toArray(String[]::new));
    }

    private static void limit(String kind, double percent) {
        store("specifications", "measurand,kind,percent", "X," + kind + "," + percent);
    }

    /** Two rounds with this error and u_μ. So b is the error, and u_b is u_μ. */
    private static void eqa(double error, double uTarget) {
        store(
                "eqa",
                "measurand,date,sample,value,assigned_value,standard_uncertainty",
                "X,2025-02-01,a,%s,100,%s".formatted(100 + error, uTarget),
                "X,2025-05-01,b,%s,100,%s".formatted(100 + error, uTarget));
    }

    private static JsonPath diagnosis() {
        return get("diagnosis?measurand=X&" + YEAR);
    }

    private Document page(String tab) {
        return Jsoup.parse(Visitor.signedIn("admin").page("/measurands/" + idOf("X") + tab + "?" + YEAR));
    }

    /** u_Rw² = 400 / 39 and u_cal = 1.5 against a u_c of at most 2.5: u_Rw may be 2, and aligned it is √(20 / 19). */
    @Test
    void analysersThatDisagree() {
        results(3);
        limit("expanded", 5);
        store("calibrators", "measurand,lot,assigned_value,expanded_uncertainty,k", "X,K,100,3,2");

        JsonPath failure = diagnosis().setRootPath("failures[0]");
        assertThat(failure.getList("terms.kind")).containsExactly("IMPRECISION", "CALIBRATOR");
        assertThat(failure.getDouble("terms[0].needed")).isCloseTo(2, within(1e-12));
        assertThat(failure.<Double>get("terms[1].needed")).isNull();
        assertThat(failure.getDouble("prospects[0].expanded"))
                .isCloseTo(2 * Math.sqrt(20 / 19.0 + 2.25), within(1e-12));
        assertThat(page("").select("#diagnosis").text())
                .contains("Imprecision dominates: uRw is 3.20 mg/L (3.20 %), and makes up 82 % of the uncertainty")
                .contains("fall to 2.00 mg/L")
                .contains("Without the difference between the analysers 3.63 % ▲ Acceptable, with reservations");
        // Alone, u_Rw² is 20 / 19, and U is 2 √(20 / 19 + 2.25) = 3.635 mg/L, about means of 103 and 97.
        assertThat(page("/analysis").select("#analysers tbody tr").eachText())
                .containsExactly(
                        "1 A 20 103.0 +3.00 +3.00 1.03 0.996 3.53 acceptable, with reservations",
                        "1 B 20 97.0 −3.00 −3.00 1.03 1.06 3.75 acceptable, with reservations");
        assertThat(page("/analysis").select("#shares figure").text())
                .contains("Analysers 90 %", "Reagent lots not named", "The rest 10 %");
    }

    /** With u_Rw² = 40 / 39 there is room for a b of √(4 − 40 / 39) = 1.72, but up to 2 u_b it is not significant. */
    @ParameterizedTest
    @CsvSource({"0.5, 1.7246330", "1.5, 3"})
    void aBias(double uTarget, double needed) {
        results(0);
        limit("total-error", 4);
        eqa(3.5, uTarget);

        JsonPath found = diagnosis();
        assertThat(found.getString("failures[0].terms[0].kind")).isEqualTo("BIAS");
        assertThat(found.getDouble("failures[0].terms[0].needed")).isCloseTo(needed, within(1e-6));
        assertThat(found.getDouble("failures[0].prospects.find { it.condition.contains('bias') }.expanded"))
                .isCloseTo(2 * Math.sqrt(40 / 39.0), within(1e-12));
        assertThat(found.getDouble("sigma[0].sigma")).isCloseTo(0.5 / Math.sqrt(40 / 39.0), within(1e-12));
    }

    /**
     * A target of 96 gives errors of 7 and 1, whose spread hides b = 4. Aligned, b is significant, and U is 2 √(20 / 19 + 16).
     * Alone, A has 2 √(20 / 19 + 49) at a mean of 103. Sigma is (5 − 4) / 3.20.
     */
    @Test
    void aligningTheAnalysersCanUncoverABias() {
        results(3);
        limit("total-error", 5);
        store("iqc-targets", "measurand,level,target,standard_uncertainty", "X,1,96,0.3");

        assertThat(page("").select("#diagnosis tbody tr").eachText())
                .containsExactly(
                        "Without the difference between the analysers 8.26 % ✕ Not acceptable",
                        "And with the bias removed, which is then significant 2.05 % ▲ Acceptable, with reservations");
        assertThat(page("/analysis").select("#analysers tbody tr").first().text())
                .endsWith("13.7 not acceptable");
        assertThat(diagnosis().getDouble("sigma[0].sigma")).isCloseTo(1 / Math.sqrt(400 / 39.0), within(1e-12));
    }

    /** Errors of +6 % and −6 % at two levels have a mean of zero. Sigma is (10.6 − 6) / √(20 / 19) at the first. */
    @Test
    void sigmaHasEachLevelsOwnBias() {
        store(
                "iqc",
                Stream.concat(
                                Stream.of("measurand,level,time,value"),
                                IntStream.range(0, 40)
                                        .mapToObj(i -> "X,%d,2025-03-%02d,%d"
                                                .formatted(
                                                        1 + i / 20,
                                                        1 + i % 20,
                                                        (i < 20 ? 106 : 188) + (i % 2 == 0 ? 1 : -1))))
                        .toArray(String[]::new));
        store("iqc-targets", "measurand,level,target", "X,1,100", "X,2,200");
        limit("total-error", 10);
        assertThat(diagnosis().getDouble("sigma[0].sigma")).isCloseTo(4.6 / Math.sqrt(20 / 19.0), within(1e-12));
    }

    /** Twelve lots of four results explain a quarter of the variance by chance. Shifts of 4 leave a mean square of 4 / 3. */
    @ParameterizedTest
    @CsvSource({"0.4, ''", "4, Without the shifts between reagent lots 2.31 %"})
    void lotsAreBlamedOnlyBeyondChance(double shift, String expected) {
        store(
                "iqc",
                Stream.concat(
                                Stream.of("measurand,reagent_lot,time,value"),
                                IntStream.range(0, 48)
                                        .mapToObj(i -> "X,R%d,%s,%s"
                                                .formatted(
                                                        i / 4,
                                                        LocalDate.of(2025, 1, 1).plusDays(i),
                                                        100
                                                                + (i / 4 % 2 == 0 ? shift : -shift)
                                                                + (i % 2 == 0 ? 1 : -1))))
                        .toArray(String[]::new));
        limit("expanded", 2.1);
        assertThat(page("").select("#diagnosis tbody td:lt(2)").text()).isEqualTo(expected);
    }

    @Test
    void noFigureIsGivenWhereASummaryWouldStepIn() {
        results(0, "X,mg/L,1,A,2025-04-25,1000");
        store("iqc-summaries", "measurand,level,month,n,mean,sd", "X,1,2025-04,30,100,4");
        limit("expanded", 4);
        assertThat(diagnosis().getList("suspects.expandedWithout")).hasSize(1).containsOnlyNulls();
        assertThat(page("").text()).doesNotContain("would pass without");
    }

    /** u_Rw = 3.20 and b = 3 each exceed 2.5. Together U is 8.776, of which 5 is 57 %. */
    @Test
    void whereNoSingleTermIsEnough() {
        results(3);
        limit("expanded", 5);
        eqa(3, 0.5);

        assertThat(page("").select("#diagnosis").text())
                .contains("Even without it U would be 6.00 mg/L", "fall by 44 %", "With all of these 2.05 %");
        assertThat(diagnosis().getList("sigma")).isEmpty();
    }

    /** With 1000 among them, M2 is 40 + 900² × 40 / 41 over 40 degrees of freedom. */
    @Test
    void aGrossErrorCountsUntilAPersonExcludesIt() {
        results(0, "X,mg/L,1,A,2025-03-25,1000");
        limit("expanded", 3);

        JsonPath found = diagnosis();
        assertThat(estimate("X").getDouble("levels[0].uRw")).isCloseTo(Math.sqrt(1 + 810_000 / 41.0), within(1e-9));
        assertThat(found.getString("suspects[0].cause")).isEqualTo("Perhaps a slipped decimal: 100 would fit.");
        assertThat(found.getDouble("suspects[0].expandedWithout")).isCloseTo(2 * Math.sqrt(40 / 39.0), within(1e-12));
        assertThat(found.getList("flagged.rules")).containsExactly(List.of("1-2s", "1-3s"));

        Visitor.signedIn("admin")
                .post(
                        "/records/iqc/" + found.getLong("suspects[0].id") + "/exclusion",
                        "version",
                        "0",
                        "reason",
                        "Typed wrongly",
                        "from",
                        "2025-01-01",
                        "to",
                        "2025-12-31")
                .header("Location", "/measurands/" + idOf("X") + "/iqc?" + YEAR + "&done=excluded");
        assertThat(diagnosis().getList("failures")).isEmpty();
        assertThat(page("/iqc").select("figcaption").first().text()).endsWith("21 results, 1 excluded");
    }

    /** Against a fixed 98.5 ± 1, the ten results of 101 on A are at 2.5 SD, and all twenty lie above the mean. */
    @Test
    void rulesAndLimitsAreTheMeasurandsOwn() {
        results(0);
        create("control-limits", "{'measurand': 'X', 'level': '1', 'analyser': 'A', 'mean': 98.5, 'sd': 1}");
        assertThat(diagnosis().getList("flagged.distance")).hasSize(10).containsOnly(2.5);

        store("measurands", "measurand,control_rules", "X,10x/1-3S");
        assertThat(diagnosis().getList("flagged.rules")).hasSize(11).containsOnly(List.of("10-x"));
        assertThat(refusal("measurands", "measurand,control_rules", "X,1-4s"))
                .contains("2 control_rules", "“1-4s” is none of the rules");

        Visitor.signedIn("admin")
                .post("/measurands/" + idOf("X") + "/control-rules", "reason", "Judged elsewhere")
                .statusCode(303);
        assertThat(diagnosis().getList("flagged")).isEmpty();
    }

    /** By ISO/TS 20914 u_Rw² is 18 + 20 / 19, and by Nordtest u_c² is 400 / 39 + 1 + 0.64. */
    @Test
    void otherSettingsAreShownAndChangeNothing() {
        results(3);
        limit("expanded", 6.5);
        eqa(1, 0.8);

        assertThat(page("/analysis").select("#variations tbody tr").eachText())
                .contains(
                        "Pooling Within control lots in use 6.41 % ▲ Acceptable, with reservations",
                        "As in ISO/TS 20914 8.73 % ✕ Not acceptable",
                        "Certified reference material No data that it could use",
                        "Nordtest TR 537 6.90 % ✕ Not acceptable");
        assertThat(estimate("X").getString("settings.pooling")).isEqualTo("within-control-lots");
    }

    /** Six results of 100 ± 3 have an SD of 3.29, so a month's U is 6.57 %. With the 40 others, U is 2 √(148 / 51) = 3.41 %. */
    @Test
    void aPassThatRestsOnOlderMonthsIsPointedOut() {
        results(
                0,
                IntStream.range(0, 12)
                        .mapToObj(i -> "X,mg/L,1,A,2025-0%d-1%d,%d".formatted(4 + i / 6, i % 6, i % 2 == 0 ? 103 : 97))
                        .toArray(String[]::new));
        limit("expanded", 6.5);
        assertThat(estimate("X").getList("findings.code")).contains("RECENT_MONTHS_FAIL");
        assertThat(estimate("X", "2025-01-01", "2025-04-30").getList("findings.code"))
                .doesNotContain("RECENT_MONTHS_FAIL");
    }

    @Test
    void oldResultsAreShownWithTheirDateAndTheApiKeepsToTheLastYear() {
        results(0);
        moveTo("2027-06-01T12:00:00Z");

        assertThat(Jsoup.parse(Visitor.signedIn("admin").page("/")).text())
                .contains("up to the last one, of 20 Mar 2025", "No specification 1 100.0");
        assertThat(get("estimates").getList("items[0].levels")).isEmpty();
    }
}

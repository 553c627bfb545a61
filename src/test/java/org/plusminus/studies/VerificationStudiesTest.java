package org.plusminus.studies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import io.restassured.response.ValidatableResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plusminus.estimates.Wording;
import org.plusminus.metrology.topdown.Model;
import org.plusminus.platform.access.Role;

/** Comparisons and precision studies, from their input to the report. Quantiles are SciPy's. */
@QuarkusTest
class VerificationStudiesTest extends StudyTest {
    private static final String THREE = "'pairs': [{'x': 1, 'y': 1.1}, {'x': 2, 'y': 2.1}, {'x': 3, 'y': 2.9}]";

    private static ObjectNode ferritin(String more) {
        return example(StudyKind.PRECISION).<ObjectNode>setAll(json("{" + more + "}"));
    }

    /** Twenty samples from 60 to 136, whose second result is so much higher, give or take 0.5. */
    private static String pairs(String measurand, double higher) {
        return IntStream.range(0, 20)
                .mapToObj(i -> measurand + ",Patient " + i + "," + (60 + 4 * i) + ","
                        + (60 + 4 * i + higher + (i % 2 - 0.5)) + "\n")
                .collect(Collectors.joining());
    }

    private static ValidatableResponse batch(String kind, String fields, String table) {
        return api().body(json("{'kind': '" + kind + "', 'title': 'New analyser'" + fields + "}")
                        .put("table", table)
                        .toString()
                        .getBytes(StandardCharsets.UTF_8))
                .post("/api/v1/studies/batches")
                .then();
    }

    private static String approved(ValidatableResponse made) {
        JsonPath batch = exact(made.log().ifValidationFails().statusCode(201));
        String address = "studies/batches/" + batch.getInt("id");
        post(address + "/approval", "{'fingerprint': '" + batch.getString("fingerprint") + "'}")
                .statusCode(200);
        return address;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        COMPARISON | 'pairs': [{'x': 1, 'y': 1}, {'x': 1, 'y': 1}, {'x': 1, 'y': 1}] | pairs All the results in one column are equal
        COMPARISON | 'pairs': [{'x': 1, 'y': 1}, {'x': 2}, {'x': 3, 'y': 3}] | pairs A comparison needs at least three
        COMPARISON | 'method': 'weighted-deming', 'pairs': [{'x': 1, 'y': 1}, {'x': 2, 'y': -2}, {'x': 3, 'y': 3}] | pairs[1].y Weighted Deming needs
        COMPARISON | 'method': 'deming', 'pairs': [{'x': 1, 'y': 3}, {'x': 2, 'y': 2}, {'x': 3, 'y': 1}] | method These pairs give no line
        COMPARISON | 'pairs': [{'x': 7, 'y': 1, 'excluded': 1.1}] | pairs[0].excluded Give the reason in words
        COMPARISON | 'pairs': [{'x': 1, 'y': 1, 'sample': 'Doe'}, {'x': 2, 'y': 2}, {'x': 3, 'y': 4}] | pairs[0].sample This is not known
        COMPARISON | 'date': '2025-12-16' | date This day has not come
        COMPARISON | 'measurand': 'Nothing' | measurand There is no measurand
        PRECISION  | 'runs': [[1, 2, 3]] | runs A level needs at least two runs
        PRECISION  | 'runs': [[1], [2], [3]] | runs Each run has only one
        PRECISION  | 'levels': [{'runs': [[5, 5], [5, 5]]}] | levels[0].runs All the results are equal
        PRECISION  | 'days': [[[1, 2], [2, 3]]] | days A level needs runs on at least two days
        PRECISION  | 'runs': [[1, 2], [2, 3]], 'claims': {'repeatability': 2, 'withinLaboratory': 1} | claims.withinLaboratory The within-laboratory claim includes
        PRECISION  | 'runs': [[-1, -2], [-2, -3]], 'claims': {'repeatability': '2 %'} | claims.repeatability A CV needs
        PRECISION  | 'runs': [[1, 2], [2, 3]], 'provisional': true | measurand Name the measurand""")
    void degenerateInputIsRefusedAtItsField(StudyKind kind, String content, String error) {
        assertThat(why(calculate(kind, json("{" + content + "}")))).startsWith(error);
    }

    @Test
    void pairsThatCannotCountAreCountedAndNegativeOnesHaveNoWeightedLine() {
        JsonPath found = result(
                StudyKind.COMPARISON,
                json("{'allowed': {'absolute': 9}, "
                        + THREE.replace(
                                "]", ", {'x': -1, 'y': -1.2}, {'x': 4}, {'x': '<1', 'y': 2, 'excluded': 'Clot'}]")
                        + "}"));
        assertThat(found.getMap(""))
                .containsEntry("n", 4)
                .containsEntry("incomplete", 1)
                .containsEntry("excluded", 1)
                .containsEntry("weightedDeming", null)
                .containsEntry("verdict", "UNDECIDED");
        assertThat(found.getString("levels[0].doubt")).isEqualTo("TOO_FEW_PAIRS");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        'claimsAre': 'cv', 'claims': {'repeatability': 1.2} | repeatability.limit | 2.1071882573 | PASSED
        'claims': {'repeatability': '1,2 %'} | repeatability.limit | 2.1071882573 | PASSED
        'claimsAre': 'cv', 'samples': 2, 'claims': {'repeatability': '0.43 SD'} | repeatability.limit | 0.5620480547 | FAILED
        'claims': {}, 'target': {'value': 142.5} | trueness.high | 144.7114171756 | FAILED
        'claims': {}, 'target': {'value': 142.5}, 'allowed': {'relative': 0.02} | trueness.allowed | 2.85 | PASSED
        'claims': {}, 'target': {'value': 142.5, 'expanded': 2, 'k': 2} | trueness.high | 145.1252210928 | PASSED
        'claims': {}, 'target': {'value': 142, 'peerSd': 4.5, 'peerCount': 43}, 'allowed': {'absolute': 1} | trueness.high | 144.3009188786 | UNDECIDED""")
    void claimsAndTargets(String more, String place, double figure, String verdict) {
        JsonPath found = result(StudyKind.PRECISION, ferritin(more));
        assertThat(found.getDouble(place)).isCloseTo(figure, within(1e-8));
        assertThat(found.getString("verdict")).isEqualTo(verdict);
    }

    @Test
    void aPairFarFromTheOthersIsNamedByItsRowAndItsResults() {
        measurands(12, "Zinc");
        String batch = approved(batch(
                "comparison",
                "",
                "Analyte,Sample ID,A,B\nZinc,incomplete,5,\n" + pairs("Zinc", 1) + "Zinc,slipped,100,160\n"));

        assertThat(Visitor.signedIn("admin").page("/" + batch + "/summary.csv"))
                .contains("still counted: row 22 (100 and 160).");
    }

    @Test
    void oneTableMakesAStudyForEachAndOneApprovalMakesThemEvidence() throws IOException {
        measurands(12, "Sodium", "Urea", "Zinc");
        store(
                "iqc-summaries",
                Stream.concat(
                                Stream.of("measurand,month,n,mean,sd,level,analyser"),
                                Stream.of("Sodium", "Urea", "Zinc")
                                        .flatMap(name -> Stream.of("A", "B")
                                                .map(analyser -> name + ",2025-11,15,100,3,1," + analyser)))
                        .toArray(String[]::new));
        String headings = "Analyte,Sample ID,A,B\n";
        assertThat(why(batch("comparison", "", headings + pairs("Sodium", 1) + pairs("Lead", 1))))
                .startsWith("table No measurand is recorded as “Lead”");
        assertThat(why(batch("comparison", "", headings + pairs("Sodium", 1) + pairs("Urea", 1) + "Urea,x,5,oops")))
                .startsWith("table Urea: Pairs, Second result, row 21: “oops”");
        assertThat(get("studies").getList("items")).isEmpty();

        // Half of a U_max of 12 % allows 4.56 at the first quartile, 76.
        String batch = approved(
                batch("comparison", ", 'date': '2025-11-20'", headings + pairs("Sodium", 1) + pairs("Urea", 9)));
        assertThat(get(batch).getList("items.collect { it.measurand + ' ' + it.verdict + ' ' + it.approved }"))
                .containsExactly("Urea FAILED true", "Sodium PASSED true");
        assertThat(get(batch).getString("items[1].answer"))
                .containsPattern("B agrees with A. At 76.µmol/L the difference is .*, within the allowed ±4.56");
        assertThat(sql.number("select count(*) from study where content like '%Patient%'"))
                .isZero();
        assertThat(estimate("Urea").getList("findings.code")).contains("STUDY_NOT_PASSED");

        assertThat(estimate("Urea", "2025-01-01", "2025-11-19").getList("findings.code"))
                .doesNotContain("STUDY_NOT_PASSED");
        act(find("analysers", "B"), "correction", "'analyser': 'Cobas'").statusCode(200);
        assertThat(estimate("Urea").getList("findings.code"))
                .as("under the analyser's new name")
                .contains("STUDY_NOT_PASSED");
        assertThat(Visitor.signedIn("admin").page("/" + batch + "/summary.csv"))
                .doesNotContain("No analyser is recorded");

        String review = open("2025-11");
        assertThat(String.join(" ", pages(review + "/report.pdf")))
                .contains("7.3.7.4 Where", "Two analysers (A and Cobas), 20 Nov 2025: Failed.");
        Visitor manager = Visitor.signedIn(user(Role.QUALITY_MANAGER));
        assertThat(Jsoup.parse(manager.page("/" + review + "/report"))
                        .select("tr:contains(7.3.7.4)")
                        .text())
                .contains(
                        "Of 3 measurands on several analysers, 2 have",
                        "twelve months: Zinc.",
                        "could not decide: Urea.");
        assertThat(manager.page("/" + batch + "/summary.csv")).contains("Urea,Failed");

        post(batch + "/withdrawal", "{'fingerprint': 'stale', 'reason': 'Wrong file'}")
                .statusCode(409);
        post(
                        batch + "/withdrawal",
                        "{'fingerprint': '" + get(batch).getString("fingerprint") + "', 'reason': 'Wrong file'}")
                .statusCode(200);
        assertThat(get(review).getBoolean("outdated")).isTrue();
        assertThat(estimate("Urea").getList("findings.code")).doesNotContain("STUDY_NOT_PASSED");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        comparison | test;sample;instrument;result/Zinc;1;B;1,1/Zinc;1;A;1/Zinc;2;A;2/Zinc;2;B;<2/Zinc;3;A;3/Zinc;3;B;3,1/Zinc;4;B;4,2/Zinc;4;A;4 | pairs.collect { it.excluded ?: it.y }.join(' ') + second | 1.1 Outside the measuring interval 3.1 4.2B
        comparison | measurand,y,x,Allowed difference in %,Name of the first,Name of the second/Zinc,2,1,5,A,B/,3,2/,5,3 | pairs.x.join(' ') + ' ' + allowed.relative | 1.0 2.0 3.0 0.05
        precision | measurand,level,run,result,Repeatability CV/Zinc,low,1,5,2/Zinc,low,2,7,2/Zinc,low,1,6,2/Zinc,low,2,8,2 | levels[0].runs.results.toString() + levels[0].claims.repeatability | [[5.0, 6.0], [7.0, 8.0]]2 %
        precision | measurand,level,replicate,Run 1,Run 2/Zinc,low,1,5,7/Zinc,low,2,6,8 | levels[0].runs.results.toString() | [[5.0, 6.0], [7.0, 8.0]]
        comparison | Report;of today/measurand;Test (%);Reference (%);Decision limits;Compared/Zinc;2;1;2;methods/Zinc;3;2/Zinc;5;3/Zinc;-;4 | unit + levels + pairs.x | %[2.0][1.0, 2.0, 3.0, 4.0]
            precision | measurand,material,level,run,result/Zinc,Pool,low,1,5/,,,,6/,,,2,7/,,,,8 | levels[0].name + levels[0].runs.results | low[[5.0, 6.0], [7.0, 8.0]]
            precision | measurand,day,result 1,result 2/Zinc,1,5,6/Zinc,1,7,8/Zinc,2,5,5 | levels[0].runs.day.toString() | [1, 1, 2]""")
    void tablesComeInManyShapes(String kind, String table, String path, String expected) {
        create("measurands", "{'measurand': 'Zinc'}");
        int id = exact(batch(kind, "", table.replace('/', '\n'))
                        .log()
                        .ifValidationFails()
                        .statusCode(201))
                .getInt("id");
        assertThat(get("studies/" + id).getString("content.with { " + path + " }"))
                .isEqualTo(expected);
    }

    @Test
    void aStudyStandsInForIqcUntilThereIsEnough() throws IOException {
        create("measurands", "{'measurand': 'Ferritin', 'unit': 'mmol/L'}");
        store("specifications", "measurand,kind,percent", "Ferritin,expanded,10");
        store("iqc", "measurand,level,time,value", "Ferritin,1,2025-10-30,139", "Ferritin,1,2025-10-31,141");
        String study = save(
                StudyKind.PRECISION,
                ferritin(
                        "'measurand': 'Ferritin', 'unit': null, 'date': '2025-10-20', 'provisional': true, 'claims': {}"));
        assertThat(estimate("Ferritin").getString("levels[0].verdict")).isEqualTo("TOO_FEW_RESULTS");
        on(study, "/approval", "").statusCode(201);

        JsonPath first = estimate("Ferritin");
        assertThat(first.getDouble("levels[0].expanded")).isCloseTo(2 * 2.387467, within(1e-6));
        assertThat(first.getMap("levels[0]"))
                .containsEntry("level", "1 (provisional)")
                .containsEntry("provisional", true)
                .containsEntry("reservations", true)
                .containsEntry("verdict", "ACCEPTABLE");
        assertThat(get("uncertainty?measurand=Ferritin&value=140").getList("notes"))
                .contains(Wording.PROVISIONAL);
        assertThat(estimate("Ferritin", "2025-10-21", "2025-12-31").getString("levels[0].verdict"))
                .isEqualTo("TOO_FEW_RESULTS");
        String review = open("2025-11");
        assertThat(String.join(" ", pages(review + "/report.pdf?form=short")))
                .contains("U is provisional")
                .doesNotContain("No verification");

        // It fails now, so that its pages diagnose it too, under each model.
        store("specifications", "measurand,kind,percent,valid_from", "Ferritin,expanded,1,2025-01-01");
        store(
                "eqa",
                "measurand,date,sample,value,assigned_value,standard_uncertainty",
                "Ferritin,2025-11-01,A,141,140,1",
                "Ferritin,2025-11-02,B,99,100,1");
        Visitor viewer = Visitor.signedIn(user(Role.VIEWER));
        for (Model model : Model.values()) {
            sql.update("update laboratory set model = ?", model.name());
            for (String tab : List.of("", "/analysis", "/iqc", "/bias", "/decisions")) {
                assertThat(viewer.page("/measurands/" + idOf("Ferritin") + tab))
                        .contains("level 1 (provisional)")
                        .doesNotContain("NaN");
            }
        }
        sql.update("update laboratory set model = null");

        controls("Ferritin", "1", 140, 1);
        assertThat(estimate("Ferritin").getList("levels.level")).containsExactly("1");
        assertThat(estimate("Ferritin").getList("findings.code")).doesNotContain("PROVISIONAL");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        comparison | measurand,A,C/Zinc,1,2 | results of “C”, and the form names the second as “B”
        comparison | measurand,A,B,Tolerance/Zinc,1,2,5 | “Tolerance”. Take any other out
        comparison | measurand,A (g),B (%),Units/Zinc,1,2,mmol | results are not converted
        comparison | measurand,Lab no,Result/Zinc,2612249,2 | two columns of results
        comparison | measurand,A,B/Zinc,2612249,2/Zinc,2612250,3/Zinc,2612251,4 | sample numbers
        precision | measurand;run;result/Zinc;1;1 872 | is not one number
        precision | measurand,material,level,run,result/Zinc,A,1,1,5/Zinc,B,1,1,50 | Several materials""")
    void aTableThatCouldBeMisreadIsRefused(String kind, String table, String error) {
        create("measurands", "{'measurand': 'Zinc'}");
        assertThat(why(batch(
                        kind,
                        "comparison".equals(kind) ? ", 'first': 'A', 'second': 'B'" : "",
                        table.replace('/', '\n'))))
                .contains(error);
    }

    /** Twice ferritin's SD is 3.41 % of its mean. */
    @ParameterizedTest
    @CsvSource({"3.5, PASSED", "3.3, UNDECIDED", "2, FAILED"})
    void anImprecisionBeyondTheLimitDoesNotPass(double percent, String verdict) {
        store("specifications", "measurand,kind,percent", "Ferritin,expanded," + percent);
        assertThat(result(StudyKind.PRECISION, ferritin("'measurand': 'Ferritin', 'claims': {'withinLaboratory': 3}"))
                        .getString("verdict"))
                .isEqualTo(verdict);
    }
}

package org.plusminus.editing;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plusminus.ServerTest;
import org.plusminus.platform.access.Role;

@QuarkusTest
class EditingTest extends ServerTest {
    static final String[] FILE = {
        "time,measurand,level,control_lot,analyser,value,excluded",
        "2025-01-13 07:30,Glucose,1,L1,A,4,",
        "2025-01-14,Glucose,1,L1,A,60,",
        "2025-01-15 07:30,Glucose,1,L1,A,77,",
        "2025-01-16 07:30,Glucose,1,L1,A,8,Flagged"
    };

    static List<Object> countAndMean() {
        JsonPath estimate = estimate("Glucose");
        return List.of(estimate.get("levels[0].n"), estimate.get("levels[0].mean"));
    }

    @Test
    void aResultLikeAStoredOneOfItsDayMustBeSaidToBeAReplicate() {
        store("iqc", FILE);
        String again = "{'measurand': 'Glucose', 'level': '1', 'time': '2025-01-13', 'value': 4%s}";
        assertThat(why(post("records/iqc", again.formatted("")))).contains("stored already");
        create("iqc", again.formatted(", 'replicates': true"));

        Visitor visitor = Visitor.signedIn("admin");
        String[] twins = {
            "rows", "2", "measurand", "Glucose", "level", "1", "time.1", "2025-02-01", "value.1", "5", "value.2", "5"
        };
        visitor.post("/records/iqc", twins).statusCode(303);
        visitor.post("/records/iqc", twins).statusCode(422);
        assertThat(get("records/iqc?from=2025-02-01").getInt("total")).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "995.5 | 1,012 | 422",
                "1,020 | 1,050 | 422",
                "987 | 1.012 | 422",
                "7,41 | 7,412 | 303",
                "7.398 | 7.412 | 303"
            })
    void aMarkThatMayBeForThousandsIsAskedAbout(String first, String second, int status) {
        create("measurands", "{'measurand': 'Glucose'}");
        assertThat(Visitor.signedIn("admin")
                        .post(
                                "/records/iqc",
                                "rows",
                                "2",
                                "measurand",
                                "Glucose",
                                "time.1",
                                "2025-02-01",
                                "value.1",
                                first,
                                "value.2",
                                second)
                        .extract()
                        .statusCode())
                .isEqualTo(status);
    }

    @Test
    void aConflictKeepsTheStepsThatTheOtherAdded() {
        create("measurands", "{'measurand': 'Glucose'}");
        String chain =
                create("traceability-chains", "{'measurand': 'Glucose', 'manufacturer': 'M', 'calibrator': 'C'}");
        Visitor late = Visitor.signedIn("admin");
        List<String> fields = new ArrayList<>(Visitor.fieldsOf(late.page("/" + chain + "/correction")));
        act(chain, "correction", "'steps': " + Collections.nCopies(4, "{'role': 'reference-material', 'name': 'X'}"))
                .statusCode(200);
        fields.addAll(List.of("source", "A letter", "reason", "Found"));
        String conflict = late.post("/" + chain + "/correction", fields.toArray(String[]::new))
                .statusCode(422)
                .extract()
                .asString();
        late.post("/" + chain + "/correction", Visitor.fieldsOf(conflict).toArray(String[]::new))
                .statusCode(303);
        assertThat(get(chain).getList("fields.steps")).hasSize(4);
    }

    @Test
    void anExclusionTakesAReasonAndCanBeUndone() {
        store("iqc", FILE);
        String result = find("iqc", "77");
        assertThat(why(post(result + "/exclusion", "{'version': 0}"))).startsWith("reason");
        act(result, "exclusion", "").statusCode(200);
        assertThat(countAndMean()).containsExactly(2, 32.0);
        act(result, "exclusion", "").statusCode(409);
        act(result, "inclusion", "").statusCode(200);
        assertThat(countAndMean()).containsExactly(3, 47.0);
    }

    @Test
    void aResultThatMovesLeavesItsOldMonth() {
        store("iqc", FILE);
        act(find("iqc", "77"), "correction", "'time': '2024-12-15 07:30'").statusCode(200);
        assertThat(countAndMean()).containsExactly(2, 32.0);
        assertThat(estimate("Glucose", "2024-12-01", "2024-12-31").getDouble("levels[0].mean"))
                .isEqualTo(77);
    }

    @Test
    void whatIsInUseCannotBeWithdrawnButAMeasurandGoesWholeAndComesBack() {
        store("iqc", FILE);
        assertThat(why(act(find("analysers", "A"), "withdrawal", ""))).contains("IQC results");
        String measurand = find("measurands", "Glucose");
        act(measurand, "withdrawal", "").statusCode(200);
        assertThat(get("records/iqc").getInt("total")).isZero();
        assertThat(get("estimates").getList("items")).isEmpty();
        act(measurand, "reinstatement", "").statusCode(200);
        assertThat(countAndMean()).containsExactly(3, 47.0);
    }

    @Test
    void twoPeopleLoseNeitherChange() {
        String record = create("analysers", "{'analyser': 'A', 'model': 'c501', 'location': 'Room 1'}");
        Visitor late = Visitor.signedIn("admin");
        List<String> fields = new ArrayList<>(Visitor.fieldsOf(late.page("/" + record + "/correction")));
        act(record, "correction", "'model': 'c702'").statusCode(200);
        fields.addAll(List.of("location", "Room 2", "reason", "Moved"));
        String conflict = late.post("/" + record + "/correction", fields.toArray(String[]::new))
                .statusCode(422)
                .extract()
                .asString();
        assertThat(conflict).contains("model is now “c702”");
        assertThat(get(record).getString("fields.location")).isEqualTo("Room 1");

        late.post("/" + record + "/correction", Visitor.fieldsOf(conflict).toArray(String[]::new))
                .statusCode(303);
        assertThat(get(record).getMap("fields")).containsEntry("model", "c702").containsEntry("location", "Room 2");
    }

    @Test
    void aTableIsStoredWholeOrNotAtAllAndKeepsWhatWasTyped() {
        store("iqc", FILE);
        Visitor visitor = Visitor.signedIn(user(Role.TECHNOLOGIST));
        List<String> fields = new ArrayList<>(List.of(
                "rows",
                "3",
                "measurand.1",
                "glucose",
                "time.1",
                "1.2.2025 8:05",
                "level.1",
                "1",
                "value.1",
                "5,5",
                "level.2",
                "1",
                "measurand.3",
                "",
                "time.3",
                "",
                "level.3",
                "l",
                "value.3",
                "x"));
        String refused = visitor.post("/records/iqc", fields.toArray(String[]::new))
                .statusCode(422)
                .extract()
                .asString();
        assertThat(refused)
                .contains("Line 3, Value:", "Line 3, Level: “l” is not among the known names: 1", "value=\"5,5\"");
        assertThat(get("records/iqc").getInt("total")).isEqualTo(4);
        assertThat(get("audit").getString("items[0].action")).isEqualTo("login");

        fields.addAll(List.of("value.3", "9", "new_names", "yes"));
        visitor.post("/records/iqc", fields.toArray(String[]::new)).statusCode(303);
        assertThat(get("records/iqc?from=2025-02-01").getList("items.fields.time"))
                .containsExactly("2025-02-01 08:05", "2025-02-01 08:05");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "iqc | 'time': '01/02/2025', 'value': 5 | time “01/02/2025” is not a date",
                "iqc | 'time': '2025-02-30', 'value': 5 | time “2025-02-30” is not a date",
                "iqc | 'time': '2925-02-01', 'value': 5 | in the future",
                "iqc | 'time': '2025-02-01', 'value': '<0.2' | value “<0.2”",
                "iqc | 'time': '2025-02-01', 'value': 90, 'unit': 'U/L' | unit Glucose is kept in mmol/L",
                "iqc | 'time': '2025-02-01', 'value': 5, 'excluded': 'Why not' | excluded There is no such field",
                "calibrators | 'lot': 'K', 'assigned_value': 5, 'expanded_uncertainty': 0.1 | k A value is required",
                "crm-certificates | 'material': 'M', 'certified_value': 5, 'expanded_uncertainty': 0.1, 'k': 95 | not a coverage factor",
                "traceability-chains | 'manufacturer': 'M', 'calibrator': 'C', 'steps': [{'name': 'X'}] | role.1 A value is required"
            })
    void badInputNamesItsFieldAndItsCause(String kind, String fields, String message) {
        create("measurands", "{'measurand': 'Glucose', 'unit': 'mmol/L'}");
        assertThat(why(post("records/" + kind, "{'measurand': 'Glucose', " + fields + "}")))
                .contains(message);
    }

    @Test
    void settingsChangeForManyAtOnceAndEachHasItsEntry() {
        store("measurands", "measurand,pooling,bias_scale", "A,all-results,relative", "B,,", "C,,");
        String ids = "'id': [%d, %d], 'reason': 'Policy', ".formatted(idOf("A"), idOf("B"));
        assertThat(why(post("settings-of-many", "{" + ids + "'pooling': 'some'}")))
                .startsWith("pooling");
        assertThat(exact(post("settings-of-many", "{" + ids + "'pooling': 'iso-20914', 'bias_scale': 'default'}"))
                        .getInt("changed"))
                .isEqualTo(2);
        JsonPath all = get("estimates");
        assertThat(all.getList("items.settings.pooling"))
                .containsExactly("iso-20914", "iso-20914", "within-control-lots");
        assertThat(all.getList("items.settings.biasScale")).containsOnly("absolute");
        assertThat(get("audit?measurand=" + idOf("A")).getString("items[0].before.pooling"))
                .isEqualTo("all-results");
    }

    @Test
    void aCertificateBelongsToItsLotAndComesBackAsADownload() {
        store(
                "calibrators",
                "measurand,lot,assigned_value,expanded_uncertainty,k",
                "Glucose,K1,10,0.1,2",
                "Urea,K1,20,0.2,2");
        byte[] pdf = ("%PDF-1.7\n" + "x".repeat(1_500_000)).getBytes(StandardCharsets.US_ASCII);
        String glucose = "/api/v1/" + find("calibrators", "Glucose") + "/attachments";
        assertThat(why(api().body("<script>").post(glucose + "?fileName=a.pdf").then()))
                .contains("not a PDF");
        api().body(pdf)
                .queryParam("fileName", "../Zertifikat \"ä\"\r\nX: y.html")
                .post(glucose)
                .then()
                .statusCode(201);

        String urea = find("calibrators", "Urea") + "/attachments";
        io.restassured.response.Response download = Visitor.signedIn(user(Role.VIEWER))
                .request()
                .get("/" + urea + "/" + get(urea).getInt("items[0].id"));
        assertThat(download.asByteArray()).isEqualTo(pdf);
        assertThat(download.header("Content-Disposition")).isEqualTo("attachment; filename=\"zertifikat-a-x-y.pdf\"");
    }
}

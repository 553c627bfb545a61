package org.plusminus.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.plusminus.editing.EditingTest.FILE;
import static org.plusminus.editing.EditingTest.countAndMean;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plusminus.ServerTest;

/** What a person has corrected, withdrawn or renamed, when files come after it. */
@QuarkusTest
class RulingsTest extends ServerTest {
    @Test
    void aTypedResultThatAnImportReplacedComesBackWhenTheImportIsWithdrawn() {
        create("measurands", "{'measurand': 'Glucose'}");
        create("iqc", "{'measurand': 'Glucose', 'time': '2025-01-13 07:30', 'value': 5}");
        withdraw(store("iqc?onConflict=replace", "time,measurand,value", "2025-01-13 07:30,Glucose,6")
                .getInt("id"));
        assertThat(get("records/iqc").getList("items.fields.value")).containsExactly(5.0);
    }

    @Test
    void aFileThatIsSentAgainUndoesNoDecision() {
        store("iqc", FILE);
        act(find("iqc", "60"), "correction", "'value': 6").statusCode(200);
        act(find("iqc", "77"), "withdrawal", "").statusCode(200);
        act(find("iqc", "Flagged"), "inclusion", "").statusCode(200);
        assertThat(countAndMean()).containsExactly(3, 6.0);

        JsonPath again = store("iqc", FILE);
        assertThat(again.getInt("duplicates")).isEqualTo(4);
        assertThat(again.getString("notes")).contains("by hand");
        assertThat(countAndMean()).containsExactly(3, 6.0);
        assertThat(get("records/iqc?withdrawn=true").getList("items.fields.value"))
                .containsExactlyInAnyOrder(60.0, 77.0);

        store("iqc", FILE[0], "2025-01-15 07:30,Glucose,1,L1,A,6,");
        assertThat(countAndMean()).containsExactly(4, 6.0);
    }

    @Test
    void theOnlyResultOfItsLotStaysWithdrawn() {
        String[] file = {"time,measurand,control_lot,value", "2025-01-13 07:30,Glucose,L1,77"};
        store("iqc", file);
        act(find("iqc", "77"), "withdrawal", "").statusCode(200);
        assertThat(store("iqc", file).getInt("duplicates")).isEqualTo(1);
        assertThat(get("records/iqc").getInt("total")).isZero();
    }

    @Test
    void withdrawingAnImportTakesItsCorrectionsAndLetsTheFileInAgain() {
        create("measurands", "{'measurand': 'Glucose'}");
        int id = store("iqc", FILE).getInt("id");
        act(find("iqc", "60"), "correction", "'value': 6").statusCode(200);
        withdraw(id);
        assertThat(get("records/iqc").getInt("total")).isZero();
        assertThat(get("records/measurands").getInt("total")).isEqualTo(1);
        assertThat(store("iqc", FILE).getInt("imported")).isEqualTo(4);
    }

    @Test
    void aValueThatReplacesAnExcludedOneIsExcludedAndBothStepsAreInTheTrail() {
        store("iqc", FILE);
        String result = find("iqc", "77");
        store("iqc", FILE[0], FILE[3] + "Rejected");
        store("iqc?onConflict=replace", FILE[0], FILE[3].replace("77", "78"));
        assertThat(countAndMean()).containsExactly(2, 32.0);
        assertThat(get("audit?kind=iqc&record=" + result.replaceAll(".*/", "")).getList("items.action"))
                .containsExactly("record-replaced", "record-excluded");
        assertThat(get("audit?action=import&measurand=" + idOf("Glucose")).getList("items"))
                .hasSizeGreaterThan(2);
    }

    @Test
    void anImportWhoseReplacementWasWithdrawnByHandCannotBringTheOldValueBack() {
        store("iqc", FILE);
        int id = store("iqc?onConflict=replace", FILE[0], FILE[3].replace("77", "78"))
                .getInt("id");
        act(find("iqc", "78"), "withdrawal", "").statusCode(200);
        assertThat(why(post("imports/" + id + "/withdrawal", "{'reason': 'Wrong'}")))
                .contains("one by one");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Glucose", "GLUC"})
    void aMergeKeepsWhatWasRuledOnEitherSide(String ruled) {
        store("iqc", FILE);
        store(
                "iqc",
                Stream.of(FILE).map(line -> line.replace("Glucose", "GLUC")).toArray(String[]::new));
        String own = "&measurand=" + idOf(ruled);
        act(find("iqc", "77" + own), "withdrawal", "").statusCode(200);
        act(find("iqc", "60" + own), "correction", "'time': '2025-01-20', 'value': 6")
                .statusCode(200);
        Visitor.signedIn("admin")
                .post("/measurands/" + idOf("GLUC") + "/merge", "into", Long.toString(idOf("Glucose")), "reason", "One")
                .statusCode(303);
        assertThat(countAndMean()).containsExactly(2, 5.0);
    }

    @Test
    void aCorrectedCertificateSurvivesItsFileToo() {
        String[] file = {"measurand,lot,assigned_value,expanded_uncertainty,k", "Glucose,K1,10,0.1,1"};
        store("calibrators", file);
        act(find("calibrators", "K1"), "correction", "'k': 2").statusCode(200);
        act(find("calibrator-lots", "K1"), "correction", "'lot': 'K-1'").statusCode(200);
        assertThat(store("calibrators", file).getInt("duplicates")).isEqualTo(1);
        assertThat(get(find("calibrators", "K-1")).getDouble("derived[0].value"))
                .isEqualTo(0.05);
    }

    @Test
    void filesStillFindWhatWasRenamed() {
        store("iqc", FILE);
        act(find("control-lots", "L1"), "correction", "'control_lot': 'Lot one'")
                .statusCode(200);
        act(find("control-levels", "Glucose"), "correction", "'level': 'Low'").statusCode(200);
        act(find("analysers", "A"), "correction", "'analyser': 'Cobas'").statusCode(200);
        act(find("measurands", "Glucose"), "correction", "'measurand': 'P-Glucose'")
                .statusCode(200);
        assertThat(store("iqc", FILE).getInt("duplicates")).isEqualTo(4);
    }
}

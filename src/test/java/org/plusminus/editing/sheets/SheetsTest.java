package org.plusminus.editing.sheets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.specification.RequestSpecification;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plusminus.ServerTest;

@QuarkusTest
class SheetsTest extends ServerTest {
    private static final String SHEETS = "/setting-up/sheets/";
    private Visitor visitor;

    @BeforeEach
    void threeMeasurands() {
        store(
                "iqc-summaries",
                "month,measurand,unit,n,mean,sd",
                "2025-03,GLUC3,mmol/L,130,5,0.1",
                "2025-03,HGB,g/dL,130,11.5,0.1",
                "2025-03,Own <test>,U/L,130,40,1");
        visitor = Visitor.signedIn("admin");
    }

    private String shown(String page, int status, String... changes) {
        return visitor.submit(page, changes).statusCode(status).extract().asString();
    }

    private static List<String> limits() {
        return get("records/specifications")
                .getList("items.fields.collect { [it.measurand, it.kind, it.percent, it.absolute].join(' ') }");
    }

    @Test
    void aPastedTableIsMatchedByNameShownAndThenSavedWithItsUnitsConverted() {
        String pasted = shown(
                visitor.page(SHEETS + "limits"),
                200,
                "paste",
                "Test\tTEa %\tTEa absolute\tUnit\tWho\nOwn <test>\t±12,5%\nZinc\t9\nGlucose\t8\t9.008\tmg/dL\tx");

        assertThat(pasted)
                .contains("Glucose as GLUC3", "“Zinc”", "not read: Who")
                .doesNotContain("<test>");
        assertThat(limits()).isEmpty();
        visitor.submit(pasted, "decimals", "yes").statusCode(303);
        // Glucose has 180.16 g/mol.
        assertThat(get("records/specifications?q=GLUC3").getDouble("items[0].fields.absolute"))
                .isCloseTo(0.5, within(1e-4));
        assertThat(limits()).contains("Own <test> total-error 12.5 null").hasSize(2);
        assertThat(sql.number("select count(*) from audit_event where reason like 'Typed in mg/dL (Absolute 9.008)%'"))
                .isPositive();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Test\tTEa %\tMAU absolute|name both",
                "Test\tTEa %\tMAU %|for the same field",
                "Test\tTEa %\tSource|No row names one",
                "Zinc\t3\t4|without headings"
            })
    void aTableThatCouldBeMisreadIsRefused(String first, String why) {
        assertThat(shown(visitor.page(SHEETS + "limits"), 422, "paste", first + "\nCopper\t3\t4"))
                .contains(why);
    }

    /** By hand: 2 × 0.1 / 11.5 is 1.74 %. */
    @Test
    void eachSuggestionSaysWhatItsVerdictWouldBe() {
        assertThat(Jsoup.parse(visitor.page(SHEETS + "limits"))
                        .select("tr[data-words^=HGB] details small")
                        .eachText())
                .isNotEmpty()
                .allSatisfy(text -> assertThat(text).contains(". U is 1.74 % at "));
    }

    @Test
    void aSheetFollowsEachChangeAndKeepsNothingOfAnotherRequest() {
        String hgb = "" + idOf("HGB");
        String before = visitor.page(SHEETS + "limits");
        assertThat(shown(before, 422, "percent." + hgb, "12.34")).contains("12.34");
        assertThat(visitor.page(SHEETS + "limits")).doesNotContain("12.34");

        visitor.post("/setting-up/policy", "source.1", "clia", "source.2", "biological-variation", "tier", "minimum")
                .statusCode(303);

        // The minimum tier is 1.5 times the CV_I of 2.74 %.
        assertThat(before).doesNotContain("4.11");
        assertThat(visitor.page(SHEETS + "limits")).contains("4.11");
    }

    @Test
    void oneErrorStoresNothingAndStandsAtItsCell() {
        String refused = shown(
                visitor.page(SHEETS + "limits"), 422, "offer." + idOf("HGB"), "clia", "percent." + idOf("GLUC3"), "8");

        assertThat(Jsoup.parse(refused).select("[aria-invalid]").eachAttr("name"))
                .containsExactly("kind." + idOf("GLUC3"));
        assertThat(limits()).isEmpty();
        visitor.submit(refused, "id", "" + idOf("GLUC3"), "all.kind", "expanded")
                .statusCode(303);
        assertThat(limits()).containsExactlyInAnyOrder("HGB total-error 4.0 null", "GLUC3 expanded 8.0 null");
    }

    @Test
    void aLimitIsReplacedOnlyWithAReasonAndConfirmedWithout() {
        String hgb = "" + idOf("HGB");
        visitor.submit(visitor.page(SHEETS + "limits"), "offer." + hgb, "clia").statusCode(303);
        assertThat(visitor.page("/setting-up")).contains("checked against its official text");
        visitor.submit(visitor.page(SHEETS + "limits"), "confirmed." + hgb, "yes")
                .statusCode(303);
        assertThat(visitor.page("/setting-up")).doesNotContain("checked against its official text");

        visitor.submit(shown(visitor.page(SHEETS + "limits"), 422, "offer." + hgb, "braga"), "reason", "Model 1")
                .statusCode(303);
        assertThat(limits()).containsExactly("HGB standard 2.8 null");
        visitor.submit(
                        visitor.page(SHEETS + "limits"),
                        "offer." + hgb,
                        "clia",
                        "reason",
                        "Back",
                        "valid_from",
                        "2026-01-01")
                .statusCode(303);
        assertThat(limits()).hasSize(2);
    }

    @Test
    void onlyChangedCellsAreSavedAndAnotherUsersChangeIsNotLost() {
        String opened = visitor.page(SHEETS + "details");
        act("records/measurands/" + idOf("HGB"), "correction", "'section': 'Haematology', 'procedure': 'SLS'")
                .statusCode(200);

        String refused = shown(opened, 422, "section." + idOf("HGB"), "Blood");
        assertThat(refused).contains("Someone changed this to “Haematology”");
        visitor.submit(refused, "reason", "Renamed").statusCode(303);
        assertThat(get("records/measurands/" + idOf("HGB")).getString("fields"))
                .contains("section:Blood", "procedure:SLS");
    }

    @ParameterizedTest
    @CsvSource({"no-calibrator, false", "calculated, false", "no-stated-uncertainty, true"})
    void onlyAMakerWhoStatesNoUncertaintyStaysAReservation(String status, boolean stays) {
        String page = shown(
                visitor.page(SHEETS + "calibrators"), 422, "id", "" + idOf("HGB"), "all.calibrator_status", status);
        visitor.submit(page, "all.calibrator_status_reason", "So the insert says")
                .statusCode(303);

        assertThat(estimate("HGB").getList("findings.code").contains("NO_CALIBRATOR_UNCERTAINTY"))
                .isEqualTo(stays);
        assertThat(estimate("GLUC3").getList("findings.code")).contains("NO_CALIBRATOR_UNCERTAINTY");
        assertThat(Jsoup.parse(visitor.page(SHEETS + "calibrators?gap=calibrator"))
                        .select("#rows tbody tr"))
                .hasSize(2);
    }

    @Test
    void aCalibratorsSheetGivesValuesAndChainsAndItsNextLotStartsFromIt() {
        String sheet =
                "Calibrator\tC.f.a.s.\nLot: 71\nAnalyte\tValue\tUnit\tU (k=2)\tTraceable to\nHGB\t120\tg/L\t2\tICSH\nZinc\t1\tmg/L\t0.1\t";
        visitor.submit(shown(visitor.page("/records/calibrators/new"), 200, "paste", sheet))
                .statusCode(303);

        assertThat(estimate("HGB").getDouble("levels[0].uCal")).isCloseTo(0.1, within(0.005));
        assertThat(estimate("HGB").getList("findings.code")).doesNotContain("NO_TRACEABILITY", "TRACEABILITY_GAP");

        String next = visitor.page(Jsoup.parse(visitor.page(SHEETS + "calibrators"))
                .select("a:contains(New lot)")
                .attr("href"));
        visitor.submit(shown(next, 422, "lot", "72", "assigned_value.1", "12.3"), "in_use_from", "2025-06-01")
                .statusCode(303);
        assertThat(
                        get("records/calibrators")
                                .getList(
                                        "items.fields.collect { [it.calibrator, it.lot, it.assigned_value, it.expanded_uncertainty, it.reference_material, it.in_use_to].join(' ') }"))
                .containsExactlyInAnyOrder("C.f.a.s. 71 12.0 0.2 ICSH 2025-05-31", "C.f.a.s. 72 12.3 0.2 ICSH null");
    }

    @Test
    void aChainIsRecordedForManyAtOnceAndCorrectedThere() {
        visitor.submit(
                        visitor.page(SHEETS + "traceability"),
                        "id",
                        "" + idOf("HGB"),
                        "all.manufacturer",
                        "Maker",
                        "all.calibrator",
                        "Cal",
                        "all.reference_procedure",
                        "HiCN")
                .statusCode(303);
        visitor.submit(visitor.page(SHEETS + "traceability"), "reference_material." + idOf("HGB"), "WHO 98/708")
                .statusCode(303);

        assertThat(get("records/traceability-chains").getList("items.fields.reference_material"))
                .containsExactly("WHO 98/708");
        assertThat(estimate("HGB").getList("findings.code")).doesNotContain("NO_TRACEABILITY", "TRACEABILITY_GAP");
    }

    @Test
    void theTemplateHasEveryMeasurandAndUnfilledRowsArePassedOver() {
        String template =
                visitor.request().get("/imports/templates/specifications.csv").asString();

        assertThat(store("specifications", template.replace("HGB,,", "HGB,TEa,7"))
                        .getInt("imported"))
                .isOne();
        assertThat(store("specifications", "Analyte;TEa (%)", "GLUC3;8").getInt("imported"))
                .isOne();
        assertThat(limits()).containsExactlyInAnyOrder("HGB total-error 7.0 null", "GLUC3 total-error 8.0 null");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Expires: 31/12/2026;Analyte\tValue\tU (k=2);HGB\t12\t0.2|expires|2026-12-31",
                "Verwendbar bis: 01/02/2026;Analyte\tValue\tU (k=2);HGB\t12\t0.2|expires|01/02/2026",
                "Analyt\tWert\tU (k=2);HGB\t12\t2,1 %|expanded_uncertainty_percent.1|2,1 %",
                "Analyte\tValue\tu;HGB\t12\t0.1|k|1",
                "Analyte\tValue;Glucose (mg/dL)\t90 ± 2|unit.1|mg/dL",
                "Analyte\tSpecimen\tValue;Glucose\tUrine\t90;Glucose\tSerum\t5|assigned_value.1|5"
            })
    void aMakersSheetIsReadAsItIsWritten(String lines, String field, String value) {
        Element box = Jsoup.parse(
                        shown(visitor.page("/records/calibrators/new"), 200, "paste", lines.replace(';', '\n')))
                .getElementById(field);
        assertThat(box.val()).isEqualTo(value);
        assertThat("date".equals(box.attr("type"))).isEqualTo("2026-12-31".equals(value));
    }

    @Test
    void aFigureInAnotherUnitIsNeverTakenAsItIs() {
        assertThat(shown(
                        visitor.page("/records/calibrators/new"),
                        422,
                        "paste",
                        "Analyte\tValue\tUnit\tU (k=2) mmol/L\nGlucose\t90\tmg/dL\t0.05"))
                .contains("both mg/dL and mmol/L");
        assertThat(shown(
                        visitor.page(SHEETS + "details"),
                        200,
                        "paste",
                        "Analyte\tUnit\tDecision limits\nGlucose\tmg/dL\t126"))
                .contains("are left out")
                .doesNotContain("value=\"126\"");

        visitor.submit(
                        visitor.page("/records/calibrators/new"),
                        "lot",
                        "1",
                        "k",
                        "2",
                        "measurand.1",
                        "HGB",
                        "assigned_value.1",
                        "12",
                        "expanded_uncertainty.1",
                        "0.2")
                .statusCode(303);
        String next =
                visitor.page("/records/calibrators/new?after=" + sql.number("select max(id) from calibrator_lot"));
        assertThat(shown(next, 422, "lot", "2", "in_use_from", "2025-06-01", "assigned_value.1", "123"))
                .contains("its last lot had 12.0");
    }

    @Test
    void aFileOfLimitsCreatesNoSecondMeasurandAndTwoProceduresAreNotPooled() {
        visitor.submit(
                        visitor.page(visitor.upload("limits.csv", "Test;TEa %\nGlucose;6,9\nZinc;15")
                                + "?kind=specifications"),
                        "action",
                        "import")
                .statusCode(303);
        assertThat(limits()).containsExactly("GLUC3 total-error 6.9 null");

        store("iqc-summaries", "month,measurand,unit,n,mean,sd", "2025-03,PLT,G/L,30,238,8");
        String preview = visitor.page(visitor.upload(
                "eqa.csv", "date,measurand,sample,unit,value,assigned_value\n2025-01-15,PLT-F,S1,G/L,210,214"));
        assertThat(shown(preview, 200, "alias.measurand.PLT-F", "PLT", "action", "import"))
                .contains("never pooled");
    }

    @Test
    void aFormMayHaveThousandsOfFields() {
        RequestSpecification request = visitor.multipart().multiPart("rows", "500");
        IntStream.rangeClosed(1, 500)
                .forEach(row -> request.multiPart("measurand." + row, "HGB")
                        .multiPart(
                                "time." + row,
                                LocalDate.of(2023, 1, 1).plusDays(row).toString())
                        .multiPart("value." + row, "11.5"));
        request.post("/records/iqc").then().statusCode(303);
        assertThat(get("records/iqc").getInt("total")).isEqualTo(500);
    }
}

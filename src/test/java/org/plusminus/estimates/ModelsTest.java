package org.plusminus.estimates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.quarkus.test.junit.QuarkusTest;
import java.time.LocalDate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.plusminus.ServerTest;
import org.plusminus.metrology.topdown.Model;

/** The expected figures are from a calculation by hand, or from NumPy where a test says so. */
@QuarkusTest
class ModelsTest extends ServerTest {
    private static final String YEAR = "?from=2025-01-01&to=2025-12-31";

    private static void controls(String measurand) {
        store(
                "iqc-summaries",
                "month,measurand,level,n,mean,sd",
                "2025-03," + measurand + ",1,100,50,1",
                "2025-03," + measurand + ",2,100,200,4");
    }

    /** So many a year, with targets from 40 to 260 and errors of about this fraction. */
    private static void eqa(String measurand, int year, int results, double error) {
        store(
                "eqa",
                "date,measurand,sample,value,assigned_value",
                IntStream.range(0, results)
                        .mapToObj(i -> {
                            double target = 40 + i % 12 * 20;
                            return LocalDate.of(year, 1 + i % 12, 15) + "," + measurand + ",S" + year + i + ","
                                    + target * (1 + error + (i % 2 - 0.5) * 0.02) + "," + target;
                        })
                        .collect(Collectors.joining("\n")));
    }

    /** Every page and download of a measurand, and its part of a review. */
    private String everything(String measurand) {
        Visitor visitor = Visitor.signedIn("admin");
        int review = post("reviews", "{'month': '2025-12'}").extract().path("id");
        visitor.request().get("/reviews/" + review + "/report.pdf").then().statusCode(200);
        String pages = Stream.concat(
                        Stream.of(
                                        "",
                                        "/analysis",
                                        "/iqc",
                                        "/bias",
                                        "/calibrators",
                                        "/specification",
                                        "/decisions",
                                        "/tables/budget.csv")
                                .map(tab -> "/measurands/" + idOf(measurand) + tab + YEAR),
                        Stream.of(
                                "/" + YEAR,
                                "/setting-up",
                                "/setting-up/model",
                                "/setting-up/sheets/limits",
                                "/reviews/" + review,
                                "/reviews/" + review + "/report",
                                "/reviews/" + review + "/statement"))
                .map(visitor::page)
                .collect(Collectors.joining());
        assertThat(pages).doesNotContain("NaN", "Infinity");
        return pages;
    }

    @Test
    void aUThatEqaContradictsIsAReservationAndIsNeverSaidToHold() {
        controls("A");
        eqa("A", 2025, 12, 0.06);
        store("calibrators", "measurand,lot,assigned_value,expanded_uncertainty,k", "A,K,100,0.1,2");
        store("specifications", "measurand,kind,percent", "A,expanded,50");

        assertThat(estimate("A").getBoolean("levels[0].reservations")).isTrue();
        assertThat(everything("A"))
                .contains(
                        "EQA results within U",
                        "too many EQA results lie outside this U",
                        "except where the table has the note d",
                        "Uncertainties that EQA shows to be too small",
                        "not in U")
                .doesNotContain("meant to hold about 95");
        assertThat(get("uncertainty" + YEAR + "&measurand=A&value=100").getString("notes"))
                .contains("U is too small");
    }

    @ParameterizedTest
    @EnumSource(Model.class)
    void everyModelHasItsWorkingItsDiagnosisAndItsPlaceInTheReport(Model model) {
        store("measurands", "measurand,model", "A," + model.code());
        controls("A");
        eqa("A", 2024, 12, 0.06);
        store("iqc-summaries", "month,measurand,level,n,mean,sd", "2024-03,A,1,100,50,1");
        eqa("A", 2025, 12, 0.06);
        store("specifications", "measurand,kind,percent", "A,expanded,1");

        assertThat(estimate("A").getList("findings.code")).doesNotContain("MODEL_WITHOUT_DATA");
        String pages = everything("A");
        assertThat(pages).contains("Why it fails", "Does U hold?");
        assertThat(pages.contains("Some depart from it")).isEqualTo(model != Model.RIGO_BONNIN);
        assertThat(pages.contains("the U of the period before")).isEqualTo(model != Model.RIGO_BONNIN);
    }

    @Test
    void theLongTermModelNeedsNoIqcReadsTwoYearsAndLeavesOutAHighZ() {
        store("measurands", "measurand,model", "A,long-term");
        store(
                "eqa",
                "date,measurand,sample,value,assigned_value,z score",
                "2023-12-31,A,0,90,10,0",
                "2024-01-01,A,1,11,10,1",
                "2024-03-01,A,2,19,20,-1",
                "2024-05-01,A,3,32,30,2",
                "2024-07-01,A,4,41,40,none",
                "2025-01-01,A,5,49,50,-1",
                "2025-03-01,A,6,63,60,3",
                "2025-05-01,A,7,70,70,0",
                "2025-07-01,A,8,82,80,1",
                "2025-09-01,A,9,99,50,3.1");

        // NumPy: CV 3.3271 % and B 2.0981 % at the mean target, 45.
        assertThat(estimate("A").getDouble("levels[0].expandedPercent"))
                .isCloseTo(2 * Math.hypot(3.3271, 2.0981), within(1e-3));
        assertThat(get("uncertainty" + YEAR + "&measurand=A&value=15").getDouble("result.uc"))
                .isCloseTo(0.15 * Math.hypot(3.3271, 2.0981), within(1e-4));
        assertThat(everything("A")).contains("without 1 whose z is beyond 3");
    }

    @Test
    void withACrmTheBiasAndItsUncertaintyAreInProportionToTheLevel() {
        store("measurands", "measurand,model", "A,bias-included");
        controls("A");
        store("crm-certificates", "measurand,material,certified_value,expanded_uncertainty,k", "A,RM,100,2,2");
        store("crm-results", "time,measurand,material,value", "2025-05-06,A,RM,100", "2025-05-07,A,RM,102");

        // At 200: u_Rw 4, b 2, and u_b 2 × √(1 + 1).
        assertThat(estimate("A").getDouble("levels[1].uc")).isCloseTo(Math.sqrt(16 + 4 + 8), within(1e-9));
        assertThat(everything("A")).contains("in proportion to the level");
    }

    @Test
    void aTargetOfZeroHasNoWeightSoThePapersModelStandsIn() {
        store("measurands", "measurand,model", "A,bias-included");
        controls("A");
        store("eqa", "date,measurand,sample,value,assigned_value", "2025-01-01,A,S,0.1,0");

        assertThat(estimate("A").getList("findings.code")).contains("MODEL_WITHOUT_DATA");
    }

    @ParameterizedTest
    @EnumSource(Model.class)
    void aViralLoadIsEstimatedInLogarithmsAndReportedAsARange(Model model) {
        store("measurands", "measurand,unit,scale,decision_limits,model", "HIV,copies/mL,log10,1000," + model.code());
        store(
                "iqc",
                "time,measurand,level,value",
                IntStream.range(0, 41)
                        .mapToObj(day -> LocalDate.of(2025, 1, 1).plusDays(day) + ",HIV,1,"
                                + (day == 40 ? 0 : Math.pow(10, 3 + (day % 2 - 0.5) * 0.2)))
                        .collect(Collectors.joining("\n")));
        store("iqc-summaries", "month,measurand,level,n,mean,sd", "2025-06,HIV,1,30,1000,200");
        store("calibrators", "measurand,lot,assigned_value,expanded_uncertainty_percent,k", "HIV,K,1,20,2");
        store(
                "specifications",
                "measurand,kind,percent,absolute,source",
                "HIV,expanded,,0.5,Own",
                "HIV,total-error,30,,Linear");
        double uc = Math.hypot(0.1 * Math.sqrt(40.0 / 39), 0.1 / Math.log(10));

        assertThat(estimate("HIV").getDouble("levels[0].factor")).isCloseTo(Math.pow(10, 2 * uc), within(1e-9));
        assertThat(estimate("HIV").getDouble("levels[0].max")).isEqualTo(0.5);
        assertThat(estimate("HIV").getString("findings.message"))
                .contains("1 value of zero or less, the mean and SD of 1 month, 1 limit in percent");
        assertThat(get("uncertainty" + YEAR + "&measurand=HIV&value=100000").getString("result.text"))
                .isEqualTo("100000 (60200 to 167000)");
        assertThat(get("uncertainty/difference" + YEAR + "&measurand=HIV&first=1000&second=1800")
                        .getBoolean("differ"))
                .isFalse();
        assertThat(get("uncertainty/limits" + YEAR + "&measurand=HIV").getDouble("items[0].greyZone.high"))
                .isCloseTo(1000 * Math.pow(10, 2 * uc), within(1e-6));
        eqa("HIV", 2025, 12, 0.5);
        assertThat(everything("HIV")).contains("log10\u00a0copies/mL", "As a factor", "in log10");
    }

    @Test
    void aFarCalibratorDoesNotFailALevelInSilence() {
        store("iqc-summaries", "month,measurand,level,n,mean,sd", "2025-03,PLT,1,100,51,4.2");
        store("calibrators", "measurand,lot,assigned_value,expanded_uncertainty,k", "PLT,K,240,10,2");
        store("specifications", "measurand,kind,percent", "PLT,expanded,25");

        // 2 √(4.2² + (5 × 51 / 240)²) / 51.
        assertThat(everything("PLT"))
                .contains(
                        "Applied in proportion, U is 17.0\u00a0%",
                        "calibrator_scaling=relative#choice", "chiefly the calibrator, from another level");
    }

    @Test
    void theNarrowestModelThatHoldsIsRecommendedAndTheChoiceIsAudited() {
        controls("A");
        eqa("A", 2025, 60, 0.06);
        Visitor visitor = Visitor.signedIn("admin");
        assertThat(visitor.page("/setting-up/model")).contains("too few EQA results to tell");

        controls("B");
        eqa("B", 2025, 480, 0.06);
        assertThat(visitor.page("/setting-up/model")).contains("We recommend").doesNotContain("We recommend: Rigo");
        visitor.post("/setting-up/model", "model", "bias-included").statusCode(422);
        visitor.post("/setting-up/model", "model", "bias-included", "reason", "It holds")
                .statusCode(303);
        assertThat(estimate("A").getString("settings.model")).isEqualTo("bias-included");
        assertThat(sql.number(
                        "select count(*) from audit_event where action = 'laboratory-changed' and reason = 'It holds'"))
                .isPositive();
        assertThat(visitor.page("/setting-up")).doesNotContain("not chosen its model");
    }

    @Test
    void theLongTermModelShowsTheBiasThatItHoldsAndSaysWhenItLacksResults() {
        store("measurands", "measurand,model", "A,long-term", "B,long-term");
        eqa("A", 2025, 12, 0.06);
        eqa("B", 2025, 7, 0.06);

        assertThat(estimate("A").getDouble("levels[0].uc"))
                .isCloseTo(
                        Math.hypot(
                                estimate("A").getDouble("levels[0].uRw"),
                                estimate("A").getDouble("levels[0].bias.value")),
                        within(1e-9));
        assertThat(estimate("B").getList("findings.code")).contains("MODEL_WITHOUT_DATA");
    }

    @Test
    void resultsThatAreLogarithmsAreCorrectedByAddingAndNotByAFactor() {
        store("measurands", "measurand,scale", "A,logged");
        store("iqc-summaries", "month,measurand,n,mean,sd", "2025-03,A,100,4,0.1");
        store("crm-certificates", "measurand,material,certified_value,expanded_uncertainty,k", "A,RM,3.7,0.02,2");
        store("crm-results", "time,measurand,material,value", "2025-05-06,A,RM,3.9");

        assertThat(estimate("A").getString("findings.advice"))
                .contains("adding −0.200")
                .doesNotContain("multiplied");
    }
}

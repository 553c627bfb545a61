package org.plusminus.studies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.plusminus.platform.access.Role;

@QuarkusTest
class UsesTest extends StudyTest {
    private static final String GAP = """
            {'equations': ['gap = Na - Cl - 24'], 'unit': 'mmol/L', 'levels': [{'name': 'Raised', 'values': [{'input': 'Cl', 'value': 90}]}],
             'inputs': [{'name': 'Na', 'value': 140, 'measurand': 'Sodium'}, {'name': 'Cl', 'value': 100, 'measurand': 'Chloride'}]}""";

    @Test
    void aPreparationBecomesALotWhoseUncertaintyFlowsIntoTheEstimate() {
        controls("HCQ", "1", 0.05, 0.002);
        ObjectNode content = example(StudyKind.CALIBRATOR_PREPARATION);
        String study = save(StudyKind.CALIBRATOR_PREPARATION, content);
        String lot = "'measurand': 'HCQ', 'lot': 'H1', 'in_use_from': '2025-01-01'";
        assertThat(why(on(study, "/use", lot))).contains("HCQ is kept in mmol/L, and this study is in µg/L");
        assertThat(get(study).getInt("approvedVersions"))
                .as("A refused use approves nothing")
                .isZero();

        // With 1 g/mol, 49.935 µg/L is 0.049935 mmol/L.
        content.put("unit", "mmol/L").put("molarMass", 1).put("asPublished", true);
        on(study, "", "'content': " + content).statusCode(200);
        assertThat(why(on(study, "/use", lot))).contains("as published");
        on(study, "", "'content': " + content.put("asPublished", false)).statusCode(200);
        String tab = exact(on(study, "/use", lot).statusCode(200)).getString("address");

        assertThat(estimate("HCQ").getDouble("levels[0].uCal"))
                .isCloseTo(1.3705476140762123e-3, withinPercentage(1e-4));
        assertThat(get("records/calibrators").getInt("total")).isEqualTo(8);
        assertThat(why(on(study, "/use", lot))).startsWith("lot");
        Visitor viewer = Visitor.signedIn(user(Role.VIEWER));
        String lotPage = "/" + find("calibrator-lots", "H1");
        assertThat(List.of(viewer.page(tab), viewer.page(lotPage)))
                .allMatch(page -> page.contains("/" + study + "/versions/1"));
        assertThat(viewer.page("/" + study)).contains(lotPage);

        String next = "'measurand': 'HCQ', 'lot': 'H2', 'replaces': 'yes', 'in_use_from': ";
        assertThat(why(on(study, "/use", next + "'2025-01-01'"))).contains("must start later");
        assertThat(why(on(study, "/use", next + "'2025-06-01', 'calibrator': 'Other'")))
                .contains("No lot of the calibrator “Other”");
        on(study, "/use", next + "'2025-06-01', 'in_use_to': '2026-06-01'").statusCode(200);
        on(study, "/use", next.replace("H2", "H3") + "'2025-09-01'").statusCode(200);
        assertThat(sql.list(
                        "select t.lot || ' ' || coalesce(in_use_to::text, 'open') || ' ' || count(*) from calibrator_point p join calibrator_lot t on t.id = lot_id where p.withdrawn_at is null group by t.lot, in_use_to order by 1",
                        row -> row.getString(1)))
                .containsExactly("H1 2025-05-31 8", "H2 2025-08-31 8", "H3 open 8");
    }

    @Test
    void aTargetBecomesTheReferenceValueOfAParticipation() {
        store(
                "eqa",
                "measurand,unit,date,scheme,sample,analyser,value,assigned_value,peer_sd,peer_count",
                "Vitamin D,nmol/L,2025-03-01,DEQAS,421,A,60,62,5,100",
                "Vitamin D,nmol/L,2025-03-01,DEQAS,421,B,61,62,5,100");
        ObjectNode content = example(StudyKind.TARGET_VALUE);
        String study = save(StudyKind.TARGET_VALUE, content);
        String use = "'measurand': 'Vitamin D', 'sample': '421'";
        on(study, "/use", use).statusCode(200);
        assertThat(estimate("Vitamin D").getDouble("biasSources[0].value")).isCloseTo(60.5 - 58.2275, within(1e-9));
        assertThat(estimate("Vitamin D").getDouble("biasSources[0].u"))
                .isCloseTo(Math.hypot(1.0671238785751396, 0.5), within(1e-6));

        on(study, "/use", use + ", 'component': 'D3'").statusCode(200);
        assertThat(estimate("Vitamin D").getDouble("biasSources[0].value")).isCloseTo(60.5 - 57.275, within(1e-9));
        assertThat(get("records/eqa").getInt("total"))
                .as("The second use corrects the first")
                .isEqualTo(4);

        assertThat(why(on(study, "/use", use + ", 'component': 'D2'")))
                .contains("looks like another sample or component");
        assertThat(why(on(study, "/use", use.replace("421", "422")))).startsWith("value");
        on(study, "/use", use.replace("421", "422") + ", 'value': 39, 'date': '2025-06-01'")
                .statusCode(200);
        assertThat(get(find("eqa", "422")).getDouble("fields.standard_uncertainty"))
                .isCloseTo(0.7787615975728467, within(1e-7));
    }

    private static String anionGap() {
        controls("Sodium", "1", 120, 1);
        controls("Sodium", "2", 160, 2);
        controls("Chloride", "1", 100, 1.2);
        store("calibrators", "measurand,lot,assigned_value,expanded_uncertainty,k", "Chloride,K,100,3.2,2");
        String study = save(StudyKind.MODEL, json(GAP));
        on(study, "/use", "'measurand': 'Anion gap'").statusCode(200);
        create("specifications", "{'measurand': 'Anion gap', 'kind': 'expanded', 'absolute': 6, 'source': 'Own'}");
        return study;
    }

    /** Sodium has u = 1.5 halfway between its levels, and chloride √(1.2² + 1.6²) = 2, so u_c = 2.5. */
    @Test
    void aCalculatedMeasurandIsEstimatedReviewedAndReportedLikeAnyOther() throws IOException {
        anionGap();
        JsonPath gap = estimate("Anion gap");
        assertThat(gap.getList("levels.mean")).containsExactly(16.0, 26.0);
        assertThat(gap.getDouble("levels[0].uc")).isCloseTo(2.5, within(1e-9));
        assertThat(gap.getDouble("levels[0].uRw")).isCloseTo(Math.hypot(1.5, 1.2), within(1e-9));
        assertThat(gap.getString("levels[0].verdict") + gap.getBoolean("levels[0].reservations"))
                .isEqualTo("ACCEPTABLEtrue");
        assertThat(gap.getList("findings.code")).containsExactly("INPUT_INCOMPLETE", "INPUT_EXTRAPOLATED");

        Visitor viewer = Visitor.signedIn(user(Role.VIEWER));
        assertThat(viewer.page("/"))
                .as("November alone has results, so its U is the year's")
                .contains("Anion gap", "U by month: 5.00");
        Stream.of(
                        "",
                        "/iqc",
                        "/bias",
                        "/calibrators",
                        "/specification",
                        "/traceability",
                        "/decisions?value=20",
                        "/history")
                .forEach(tab -> viewer.page("/measurands/" + idOf("Anion gap") + tab));
        String review = open("2025-11");
        assertThat(String.join("", pages(review + "/report.pdf?measurand=" + idOf("Anion gap"))))
                .contains("gap = Na - Cl - 24", "Calculated by study");

        controls("Chloride", "2", 80, 1);
        assertThat(viewer.page("/" + review)).contains("It would now differ for Anion gap");
    }

    @Test
    void itFollowsTheLatestApprovedVersionUntilItsUseEnds() {
        String study = anionGap();
        on(study, "", "'reason': 'Potassium', 'content': " + GAP.replace("- 24", "- 20"))
                .statusCode(200);
        assertThat(estimate("Anion gap").getDouble("levels[0].mean")).isEqualTo(16);
        on(study, "/approval", "").statusCode(201);
        assertThat(estimate("Anion gap").getDouble("levels[0].mean")).isEqualTo(20);

        assertThat(why(on(save(StudyKind.MODEL, json(GAP)), "/use", "'measurand': 'Anion gap'")))
                .contains("already");
        assertThat(why(on(study, "/use", "'measurand': 'Sodium'")))
                .startsWith("confirmed Sodium has IQC results of its own");
        assertThat(why(on(study, "/use", "'measurand': 'Sodium', 'confirmed': true")))
                .contains("is an input of this model");
        assertThat(Visitor.signedIn("admin")
                        .post(
                                "/measurands/" + idOf("Anion gap") + "/merge",
                                "into",
                                Long.toString(idOf("Sodium")),
                                "reason",
                                "One")
                        .statusCode(422)
                        .extract()
                        .asString())
                .contains("One is calculated");
        assertThat(why(api().get("/api/v1/uncertainty?measurand=Anion gap&value=60")
                        .then()))
                .contains("outside the levels of its model (20, 30)");
        assertThat(why(on(
                        save(StudyKind.MODEL, json(GAP.replace("Na - Cl - 24", "12"))), "/use", "'measurand': 'Idle'")))
                .contains("at least one input");
        assertThat(why(calculate(StudyKind.MODEL, json(GAP.replace("Chloride", "Anion gap")))))
                .contains("is calculated itself");

        act("records/measurands/" + idOf("Sodium"), "correction", "'measurand': 'Natrium'")
                .statusCode(200);
        assertThat(estimate("Anion gap").getList("levels")).hasSize(2);
        assertThat(estimate("Anion gap", "2024-01-01", "2024-12-31").getString("findings[0].message"))
                .contains("Natrium has too few IQC results");
        act("records/measurands/" + idOf("Chloride"), "withdrawal", "").statusCode(200);
        assertThat(estimate("Anion gap").getList("levels")).isEmpty();

        post(study + "/release", "{'measurand': 'Anion gap', 'reason': 'Not reported'}")
                .statusCode(204);
        assertThat(estimate("Anion gap").getString("calculatedBy")).isNull();
    }

    /** Without the instruments, Rynning's glucose has the variance 0.01683369 − 0.00502225 and the bias −0.1529 − 0.0085. */
    @Test
    void aPreanalyticalBudgetGivesATotalAndLeavesTheVerdict() throws IOException {
        controls("Glucose", "1", 5, 0.1);
        create("specifications", "{'measurand': 'Glucose', 'kind': 'expanded', 'percent': 5, 'source': 'Own'}");
        String study = save(StudyKind.PREANALYTICAL, example(StudyKind.PREANALYTICAL));
        on(study, "/use", "'measurand': 'Glucose'").statusCode(200);

        JsonPath glucose = estimate("Glucose");
        assertThat(glucose.getDouble("preanalytical.levels[0].uTotal"))
                .isCloseTo(Math.sqrt(0.01 + 0.01181144), within(1e-9));
        assertThat(glucose.getDouble("preanalytical.levels[0].withBias"))
                .isCloseTo(Math.sqrt(0.02181144 + 0.1614 * 0.1614), within(1e-9));
        assertThat(glucose.getString("levels[0].verdict")).isEqualTo("ACCEPTABLE");
        Visitor viewer = Visitor.signedIn(user(Role.VIEWER));
        assertThat(viewer.page("/measurands/" + idOf("Glucose"))).contains("With the preanalytical phase", "0.295");
        assertThat(String.join("", pages(open("2025-11") + "/report.pdf")))
                .contains("With the preanalytical phase", "0.295");
        assertThat(get("uncertainty/difference?measurand=Glucose&first=5&second=6")
                        .getDouble("same.high"))
                .isCloseTo(5 + 1.959963984540054 * Math.sqrt(2 * 0.02181144), within(1e-9));

        assertThat(viewer.page("/" + study + "?used.3=0")).contains("would be −0.16 (0.109)");
        assertThat(viewer.page("/" + study + "?used.1=95"))
                .contains("cannot sum to more than 100")
                .doesNotContain("would be");

        on(study, "/withdrawal", "'reason': 'Old tubes'").statusCode(200);
        assertThat(estimate("Glucose").getString("preanalytical")).isNull();
    }

    @Test
    void aReinstatedMeasurandDoesNotComeBackWithAnOldModel() {
        String study = anionGap();
        String gap = "records/measurands/" + idOf("Anion gap");
        act(gap, "withdrawal", "").statusCode(200);
        on(study, "", "'reason': 'Potassium', 'content': " + GAP.replace("- 24", "- 20"))
                .statusCode(200);
        on(study, "/approval", "").statusCode(201);
        act(gap, "reinstatement", "").statusCode(200);
        assertThat(estimate("Anion gap").getList("levels")).isEmpty();
    }

    @Test
    void aMergeTakesTheStudyAlong() {
        controls("Glucose", "1", 5, 0.1);
        create("measurands", "{'measurand': 'GLU', 'unit': 'mmol/L'}");
        on(save(StudyKind.PREANALYTICAL, example(StudyKind.PREANALYTICAL)), "/use", "'measurand': 'GLU'")
                .statusCode(200);
        Visitor.signedIn("admin")
                .post("/measurands/" + idOf("GLU") + "/merge", "into", Long.toString(idOf("Glucose")), "reason", "One")
                .statusCode(303);
        assertThat(estimate("Glucose").getDouble("preanalytical.bias")).isCloseTo(-0.1614, within(1e-9));
    }
}

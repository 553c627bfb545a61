package org.plusminus.editing.suggestions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plusminus.ServerTest;

@QuarkusTest
class SuggestionsTest extends ServerTest {
    private static final String EQA =
            "Analyte;Anonymat;Controle;Unite;Resultat;Effectif pairs;Cible pairs;ET pairs;Date;LA %";

    private static void iqc() {
        store(
                "iqc-summaries",
                "month,measurand,unit,n,mean,sd",
                "2025-03,HGB,g/dL,30,11.5,0.1",
                "2025-03,PLT,10^3/uL,30,238,8",
                "2025-03,LYMPH%,%,30,29,1",
                "2025-03,EO%,%,30,10,0.5",
                "2025-03,UREAL,mg/dL,30,40,1",
                "2025-03,Own test,U/L,30,40,1");
    }

    private static void eqa() {
        Stream<String> rows = Stream.of(1, 2, 3)
                .flatMap(round -> Stream.of(
                                "Hémoglobine;A;25HD#;g/L;114;25;112;1,5;@;5,9",
                                "Plaquettes (impédance);A;25HD#;G/L;210;25;214;9;@;15,7",
                                "Plaquettes (fluorescence);A;25HD#;G/L;230;25;214;9;@;15,7",
                                "Lymphocytes;A;25HD#;%;21;25;20;1;@;15,1",
                                "Lymphocytes;A;25BZ#;%;92;25;82;8;@;0,0",
                                "Poly. Eosinophiles;A;25HD#;%;2,1;25;2;0,#;@;0,0",
                                "Urée;A;25CH#;mg/dL;41;25;40;2;@;9")
                        .map(row -> row.replace("#", "" + round).replace("@", "15/0" + round + "/2025")));
        store("eqa", Stream.concat(Stream.of(EQA), rows).toArray(String[]::new));
    }

    private static int acceptSure() {
        return post("suggestions/acceptance", "{'sure': true, 'reason': 'Checked.'}")
                .statusCode(200)
                .extract()
                .path("accepted");
    }

    private static List<String> open(String kind) {
        return get("suggestions")
                .getList("items.findAll { it.kind.toLowerCase() == '" + kind
                        + "' }.collect { it.measurand + '>' + it.proposal + '>' + it.sure }");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void oneAcceptanceGivesBiasAndLimitWhicheverFileCameFirst(boolean iqcFirst) {
        (iqcFirst
                        ? List.<Runnable>of(SuggestionsTest::iqc, SuggestionsTest::eqa)
                        : List.<Runnable>of(SuggestionsTest::eqa, SuggestionsTest::iqc))
                .forEach(Runnable::run);
        assertThat(open("join"))
                .containsExactlyInAnyOrder(
                        "Hémoglobine>HGB>true",
                        "Plaquettes (impédance)>PLT>true",
                        "Lymphocytes>LYMPH%>true",
                        "Poly. Eosinophiles>EO%>true",
                        "Urée>UREAL>false");
        assertThat(acceptSure()).isEqualTo(12);
        assertThat(estimate("HGB").getDouble("levels[0].bias.value")).isCloseTo(0.2, within(1e-9));
        assertThat(estimate("LYMPH%").getDouble("levels[0].bias.value")).isCloseTo(1, within(1e-9));
        // The eosinophils' peer CVs are 5, 10 and 15 %.
        assertThat(get("records/specifications")
                        .getList(
                                "items.fields.collect { it.measurand + ' ' + it.kind + ' ' + (it.percent ?: it.cvi) }"))
                .containsExactlyInAnyOrder(
                        "HGB standard 2.8",
                        "PLT biological-variation 7.22",
                        "LYMPH% total-error 15.1",
                        "EO% expanded 20.0");
        assertThat(open("catalogue")).containsExactly("UREAL>Urea>false", "UREAL>Urea nitrogen>false");
        assertThat(get("records/measurands?q=HGB").getString("items[0].fields"))
                .contains("Haematology", "Mass concentration", "Blood");
        assertThat(acceptSure()).isZero();
        assertThat(sql.number(
                        "select count(*) from audit_event where action = 'measurand-joined' and reason = 'Checked.'"))
                .isGreaterThanOrEqualTo(4);
    }

    @Test
    void aJoinIsUndoneWithWhatCameUnderItsNameSince() {
        iqc();
        eqa();
        long id = idOf("Hémoglobine");
        acceptSure();
        eqa();
        store(
                "eqa",
                EQA,
                "Hémoglobine;A;25HD9;g/L;130;25;128;1,5;15/09/2025;5,9",
                "HGB;A;25XX1;g/dL;9;25;9;0,1;15/10/2025;");
        post("suggestions/joins/" + id + "/withdrawal", "{'reason': 'Another method'}")
                .statusCode(204);
        assertThat(sql.list(
                        "select value from eqa_result where measurand_id = ? order by value",
                        row -> row.getDouble(1),
                        id))
                .containsExactly(114.0, 114.0, 114.0, 130.0);
        assertThat(sql.list(
                        "select value from eqa_result where measurand_id = ?", row -> row.getDouble(1), idOf("HGB")))
                .containsExactly(9.0);
        assertThat(idOf("Hémoglobine")).isEqualTo(id);
    }

    @Test
    void afterAJoinItsFilesStillRepeatWhatIsStoredWhateverTheirNameOrUnit() {
        String header = "date,measurand,sample,unit,value,assigned_value";
        store("iqc-summaries", "month,measurand,unit,n,mean,sd", "2025-03,CA2,mmol/L,30,2.3,0.1");
        String[] file = {
            header,
            "2025-01-15,Calcium,S1,mg/dL,9.3,9.1",
            "2025-02-15,Calcium,S2,mmol/L,2.3862,2.41",
            "2025-03-15,Calcium,S3,,9.7,9.9",
            "2025-04-15,X7,S4,mg/dL,8.7,8.9"
        };
        store("eqa?alias.measurand.X7=Calcium", file[0], file[1], file[2], file[3], file[4]);
        long id = idOf("Calcium");
        acceptSure();
        assertThat(store("eqa", file).getInt("duplicates")).isEqualTo(4);
        post("suggestions/joins/" + id + "/withdrawal", "{'reason': 'Another method'}")
                .statusCode(204);
        assertThat(store("eqa", file[0], file[1], file[3], file[4]).getInt("duplicates"))
                .isEqualTo(3);
    }

    @Test
    void theLaboratoryChoosesTheOrderAndThePageAcceptsWhatIsTicked() {
        iqc();
        Visitor visitor = Visitor.signedIn("admin");
        visitor.post("/setting-up/policy", "source.1", "clia", "source.2", "biological-variation", "tier", "minimum")
                .statusCode(303);
        // 1.5 times the CV_I of 2.74 %.
        assertThat(open("limit")).contains("HGB>4\u00a0% · CLIA>true", "HGB>4.11\u00a0% · Biological variation>false");
        assertThat(visitor.page("/setting-up")).contains("No limit</th><td class=\"number\">6<", "U is 1.74");
        String line = "limit-" + idOf("HGB");
        visitor.post(
                        "/setting-up/acceptance",
                        "take",
                        line,
                        line,
                        line + "-biological-variation",
                        "reason",
                        "Our choice.")
                .statusCode(303);
        assertThat(get("records/specifications").getList("items.fields.tier")).containsExactly("minimum");
    }

    @Test
    void anAcceptanceNeedsAReasonAndOneOpenSuggestionOfAKind() {
        iqc();
        String limit = "'limit-" + idOf("HGB");
        assertThat(why(post("suggestions/acceptance", "{'sure': true}"))).startsWith("reason");
        assertThat(why(post(
                        "suggestions/acceptance",
                        "{'reason': 'x', 'id': [" + limit + "-clia', " + limit + "-provider']}")))
                .contains("no longer suggested");
        assertThat(why(post(
                        "suggestions/acceptance",
                        "{'reason': 'x', 'id': [" + limit + "-clia', " + limit + "-braga']}")))
                .contains("Choose one of the 2");
        assertThat(get("records/specifications").getInt("total")).isZero();
    }

    @Test
    void thePreviewTicksSureJoinsLeavesOutWhatIsForeignAndKeepsItsChoices() {
        iqc();
        Visitor visitor = Visitor.signedIn("admin");
        String address = visitor.upload(
                "eqa.csv",
                String.join(
                        "\n",
                        EQA,
                        "Zinc;A;25HD1;mg/L;1;25;1;1;15/01/2025;5",
                        "Autre;A;25HD1;U/L;41;25;40;1;15/01/2025;5",
                        "Urée;A;25CH1;mg/dL;41;25;40;2;15/01/2025;9",
                        "Hémoglobine;A;25HD1;g/L;114;25;112;1,5;15/01/2025;5,9"));
        Document preview = Jsoup.parse(visitor.page(address));
        assertThat(preview.select("[name=take][checked]").eachAttr("value")).containsExactly("Hémoglobine", "Urée");
        assertThat(preview.select("[name^=join.][checked]").eachAttr("value")).containsExactly("HGB");

        visitor.submit(preview.outerHtml(), "alias.measurand.Autre", "Own test", "action", "keep")
                .statusCode(204);
        assertThat(visitor.page("/imports")).contains("Not yet imported", address.replaceAll("\\?.*", ""));
        visitor.submit(visitor.page(address), "action", "import").statusCode(303);

        assertThat(get("records/eqa").getList("items.fields.collect { it.measurand + ' ' + it.value }"))
                .containsExactlyInAnyOrder("HGB 11.4", "Own test 41.0", "Urée 41.0");
        assertThat(visitor.page("/setting-up")).contains("Joined to HGB");
    }

    @Test
    void aNameWithoutASuggestionIsMatchedByHandAndHighSensitivityIsAskedAbout() {
        store(
                "iqc-summaries",
                "month,measurand,unit,n,mean,sd",
                "2025-03,Own test,g/L,30,40,1",
                "2025-03,TNIH,ng/L,30,40,1");
        store(
                "eqa",
                "date,measurand,sample,unit,value,assigned_value",
                "2025-01-15,Autre,S1,mg/L,41000,40000",
                "2025-01-15,Troponin I,S1,ng/L,41,40");
        assertThat(open("join")).containsExactly("Troponin I>TNIH>false");

        Visitor.signedIn("admin")
                .post("/setting-up/acceptance", "match." + idOf("Autre"), "own test", "reason", "The same")
                .statusCode(303);
        assertThat(estimate("Own test").getDouble("levels[0].bias.value")).isCloseTo(1, within(1e-9));
    }
}

package org.plusminus.records.listings;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plusminus.ServerTest;
import org.plusminus.imports.options.ImportKind;

@QuarkusTest
class ExportsTest extends ServerTest {
    private static final String NAME = "=1+1 <b>γ</b>";

    private void fill() {
        store(
                "measurands",
                "measurand,unit,section,pooling,crm_mean_uncertainty,coverage_factor",
                NAME + ",µmol/L,@home,iso-20914,yes,2.5");
        store(
                "iqc",
                "time,measurand,level,control_lot,analyser,calibrator_lot,reagent_lot,value,excluded,status",
                "2025-01-13 07:30:15," + NAME + ",1,0123,-A,+K,'=R,-0.30000000000000004,,1-2s",
                "2025-01-14," + NAME + ",1,,,,,1.234,\"Clot, \"\"big\"\"\",",
                "2025-01-14," + NAME + ",1,,,,,1.234,,Rejected");
        store("iqc-summaries", "month,measurand,level,analyser,n,mean,sd", "2025-03," + NAME + ",1,-A,30,1.125,0.25");
        store(
                "iqc-targets",
                "measurand,level,control_lot,target,peer_sd,peer_count,commutable",
                NAME + ",1,0123,1.5,0.1,30,no");
        store(
                "eqa",
                "date,measurand,round,sample,value,assigned_value,target_type,standard_uncertainty",
                "2025-04-02," + NAME + ",26/4,1,1.1,1.2,all-methods,0.01");
        store(
                "calibrators",
                "measurand,calibrator,lot,assigned_value,k,expanded_uncertainty_percent,in_use_from",
                NAME + ",Cal,007,2,2,1.8,2025-01-02");
        store(
                "crm-certificates",
                "measurand,material,certified_value,expanded_uncertainty,k,corrected_from",
                NAME + ",RM,1,0.1,2.57,2025-06-07");
        store("crm-results", "time,measurand,material,value", "2025-05-06 10:00," + NAME + ",RM,1.3");
        store(
                "traceability-chains",
                "measurand,manufacturer,calibrator,reference_material,highest_reference,steps",
                NAME + ",=Maker,Cal,SRM 1,si,\"Kind of step: Reference procedure, Name: ID-MS, u in %: 0.5\"");
        store(
                "specifications",
                "measurand,kind,cvi,tier,range_from,rationale",
                NAME + ",biological-variation,5.5,minimum,-1,Because");
    }

    private static List<byte[]> exports(Visitor visitor, String format) {
        return Stream.of(ImportKind.values())
                .map(kind -> visitor.request()
                        .get("/records/" + kind.code() + "/export." + format)
                        .then()
                        .statusCode(200)
                        .extract()
                        .asByteArray())
                .toList();
    }

    private static List<String> texts(List<byte[]> files) {
        return files.stream()
                .map(file -> new String(file, StandardCharsets.UTF_8))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "xlsx"})
    void recordExportsImportAgainUnchanged(String format) {
        fill();
        Visitor visitor = Visitor.signedIn("admin");
        List<String> before = texts(exports(visitor, "csv"));
        List<byte[]> files = exports(visitor, format);

        for (ImportKind kind : ImportKind.values()) {
            assertThat(send(kind.code(), files.get(kind.ordinal()))
                            .statusCode(200)
                            .extract()
                            .jsonPath()
                            .getInt("imported"))
                    .as(kind.code())
                    .isZero();
        }
        sql.update("truncate import_record, measurand, analyser, calibrator_lot, crm_lot, iqc_result cascade");
        for (ImportKind kind : ImportKind.values()) {
            send(kind.code(), files.get(kind.ordinal())).statusCode(200);
        }

        assertThat(texts(exports(visitor, "csv"))).isEqualTo(before);
    }

    @Test
    void textStaysTextAndNumbersKeepEveryDigit() {
        fill();
        Visitor visitor = Visitor.signedIn("admin");

        assertThat(visitor.page("/records/iqc/export.csv"))
                .contains("2025-01-13 07:30:15,'" + NAME + ",-0.30000000000000004,1,µmol/L,0123,'-A,'+K,'=R,,1-2s");
        for (String page : List.of(
                "/",
                "/imports/1",
                "/measurands/" + idOf(NAME),
                "/measurands/" + idOf(NAME) + "/settings",
                "/records/iqc")) {
            assertThat(visitor.page(page + "?to=2025-12-31"))
                    .as(page)
                    .contains("&lt;b&gt;γ")
                    .doesNotContain("<b>γ");
        }
        assertThat(visitor.request()
                        .get("/measurands/" + idOf(NAME) + "/tables/budget.csv")
                        .header("Content-Disposition"))
                .matches("attachment; filename=\"[a-z0-9-]+\\.csv\"");
    }

    @ParameterizedTest
    @EnumSource(ImportKind.class)
    void aTemplateNamesEveryColumn(ImportKind kind) {
        byte[] template = Visitor.signedIn("admin")
                .request()
                .get("/imports/templates/" + kind.code() + ".xlsx")
                .asByteArray();

        assertThat(send(kind.code(), template)
                        .statusCode(422)
                        .extract()
                        .jsonPath()
                        .getString("detail"))
                .isEqualTo("The file has no rows of data.");
    }
}

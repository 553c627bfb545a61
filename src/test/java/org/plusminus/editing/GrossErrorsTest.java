package org.plusminus.editing;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.time.LocalDate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plusminus.ServerTest;

@QuarkusTest
class GrossErrorsTest extends ServerTest {
    private static final String PAGE = "/setting-up/gross-errors";

    /** 99 and 101 in turn, with one 1012. */
    @BeforeEach
    void results() {
        store(
                "iqc",
                "time,measurand,level,value",
                IntStream.range(0, 120)
                        .mapToObj(day -> LocalDate.of(2025, 1, 1).plusDays(day) + ",Na,1,"
                                + (day == 50 ? 1012 : 99 + day % 2 * 2))
                        .collect(Collectors.joining("\n")));
        store("specifications", "measurand,kind,percent", "Na,expanded,5");
    }

    @Test
    void theOverviewFlagsThemAndOnePageExcludesThem() {
        Visitor visitor = Visitor.signedIn("admin");
        assertThat(visitor.page("/?to=2025-12-31"))
                .contains("1 suspected gross error")
                .doesNotContain("chiefly");
        // Without it the SD is 1.004, so U is 2.01 %.
        assertThat(visitor.page(PAGE))
                .contains("101.2 would fit", ">2.01\u00a0%<")
                .doesNotContain("checked");
        String id = Long.toString(sql.number("select id from iqc_result where value = 1012"));

        visitor.post(PAGE, "id", id, "value." + id, "1012").statusCode(422);
        visitor.post(PAGE, "id", id, "value." + id, "101", "reason", "Typo").statusCode(422);
        visitor.post(PAGE, "id", id, "value." + id, "1012", "reason", "Typo").statusCode(303);

        assertThat(visitor.page("/?to=2025-12-31")).doesNotContain("suspected gross");
        assertThat(sql.number(
                        "select count(*) from audit_event where action = 'record-excluded' and reason = 'Typo' and record_id = "
                                + id))
                .isOne();
    }

    /** Three in a row are a shift. With a usual result between them, they are three suspects. */
    @Test
    void theOverviewFollowsACorrectedDateThatChangesNoStatistic() {
        store(
                "iqc",
                "time,measurand,level,reagent_lot,value",
                "2025-05-01,Na,1,R1,100.5",
                "2025-05-10,Na,1,R2,130",
                "2025-05-12,Na,1,R2,130",
                "2025-05-14,Na,1,R2,130");
        Visitor visitor = Visitor.signedIn("admin");
        assertThat(visitor.page("/?to=2025-12-31")).contains("1 suspected gross error");

        act(find("iqc", "100.5"), "correction", "'time': '2025-05-11'").statusCode(200);

        assertThat(visitor.page("/?to=2025-12-31")).contains("4 suspected gross errors");
    }

    @ParameterizedTest
    @CsvSource({"1012, '', 422", "10.1, '', 422", "1012, yes, 303", "109, '', 303"})
    void aTypedValueFarFromTheUsualOneGetsAQuestionInAnyPeriod(String value, String confirmed, int status) {
        Visitor.signedIn("admin")
                .post(
                        "/records/iqc",
                        "rows",
                        "1",
                        "measurand.1",
                        "Na",
                        "level.1",
                        "1",
                        "time.1",
                        "2019-05-05",
                        "value.1",
                        value,
                        "unusual",
                        confirmed)
                .statusCode(status);
    }
}

package org.plusminus.iqc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.plusminus.ServerTest;

@QuarkusTest
class MonthlyStatisticsTest extends ServerTest {
    private static final LocalDateTime START = LocalDate.of(2025, 1, 1).atStartOfDay();

    /** Random overlapping imports, replacements, exclusions and withdrawals, against a plain pass over the raw rows. */
    @Test
    void anyPeriodsFiguresAreThoseOfItsRawResults() {
        Random random = new Random(20_914);
        Deque<Integer> imports = new ArrayDeque<>();
        for (int step = 0; step < 25; step++) {
            if (imports.size() > 1 && random.nextInt(4) == 0) {
                withdraw(imports.pop());
            } else {
                imports.push(store("iqc?onConflict=replace", file(random)).getInt("id"));
            }
            LocalDate from = START.toLocalDate().plusDays(random.nextInt(40));
            LocalDate to = from.plusDays(40 + random.nextInt(60));
            double[] values = sql
                    .list(
                            "select value from iqc_result where withdrawn_at is null and excluded_reason is null and measured_at::date between ? and ?",
                            row -> row.getDouble(1),
                            from,
                            to)
                    .stream()
                    .mapToDouble(Double::doubleValue)
                    .toArray();
            double mean = DoubleStream.of(values).average().orElseThrow();
            double sd = Math.sqrt(
                    DoubleStream.of(values).map(x -> (x - mean) * (x - mean)).sum() / (values.length - 1));

            JsonPath estimate = estimate("A", from.toString(), to.toString());

            assertThat(estimate.getInt("levels[0].n")).isEqualTo(values.length);
            assertThat(estimate.getDouble("levels[0].mean")).isCloseTo(mean, within(1e-8));
            assertThat(estimate.getDouble("levels[0].uRw")).isCloseTo(sd, within(1e-8));
        }
    }

    private static String file(Random random) {
        return IntStream.range(0, 60)
                .mapToObj(i -> START.plusHours(12L * random.nextInt(240)) + ",A," + (random.nextBoolean() ? "X" : "Y")
                        + ",100000." + random.nextInt(4) + "," + (random.nextInt(12) == 0 ? "Clot" : ""))
                .collect(Collectors.joining("\n", "time,measurand,analyser,value,excluded\n", ""));
    }
}

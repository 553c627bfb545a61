package org.plusminus;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Statement;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CrashIT {
    private static final String RESULTS = "select count(*) from iqc_result";

    @Test
    void killedInTheMiddleOfAnImportItHasAllThatWasAcknowledgedAndNoneOfThat(@TempDir Path folder) throws Exception {
        String file = IntStream.range(0, 5000)
                .mapToObj(minute -> LocalDateTime.of(2025, 2, 1, 0, 0).plusMinutes(minute) + ",B,5")
                .collect(Collectors.joining("\n", "time,measurand,value\n", ""));
        // An empty setting is an unset one.
        try (Server first = new Server(
                folder,
                "PLUSMINUS_ADMIN_PASSWORD",
                Client.PASSWORD,
                "PLUSMINUS_DB_URL",
                "",
                "PLUSMINUS_IDLE_MINUTES",
                "",
                "PLUSMINUS_SMTP_HOST",
                "")) {
            Client client = new Client(first.address());
            client.post("imports/iqc", "time,measurand,value\n2025-01-13,A,5");
            try (Connection connection = first.database();
                    Statement statement = connection.createStatement()) {
                // Holds the import once its results are written, and before their statistics are.
                statement.execute("begin; lock table iqc_month in share mode");
                CompletableFuture<JsonNode> answer = client.postLater("imports/iqc", file);
                Server.await(() -> first.number(
                                "postgres",
                                "select count(*) from pg_stat_activity where wait_event = 'relation' and query like 'delete from iqc_month%'")
                        == 1);
                first.kill();
                assertThat(answer).failsWithin(Duration.ofMinutes(1));
            }
        }
        try (Server second =
                new Server(folder, "PLUSMINUS_ADMIN_PASSWORD", "ignored, as a user exists", "PLUSMINUS_DEMO", "true")) {
            Client client = new Client(second.address());
            assertThat(client.get("estimates?to=2025-12-31").findValuesAsText("measurand"))
                    .containsExactly("A");
            assertThat(second.number("postgres", RESULTS)).isEqualTo(1);
            assertThat(client.post("imports/iqc", file).get("imported").asInt()).isEqualTo(5000);
        }
        assertThat(folder.resolve("data of the laboratory/database/postmaster.pid"))
                .doesNotExist();
    }
}

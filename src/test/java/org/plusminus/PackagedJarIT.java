package org.plusminus;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PackagedJarIT {
    private static final String PASSWORD = "the first password";

    private static RequestSpecification api(String address) {
        String token = given().auth()
                .preemptive()
                .basic("admin", PASSWORD)
                .body("{\"name\": \"test\"}")
                .post(address + "/api/v1/tokens")
                .then()
                .statusCode(201)
                .extract()
                .path("token");
        return given().header("Authorization", "Bearer " + token)
                .baseUri(address)
                .port(URI.create(address).getPort());
    }

    @Test
    void whatWasAcknowledgedSurvivesAKilledServer(@TempDir Path folder) throws Exception {
        try (Server first = new Server(folder, "PLUSMINUS_ADMIN_PASSWORD", PASSWORD)) {
            api(first.address())
                    .body("time,measurand,value\n2025-01-13,A,5")
                    .post("/api/v1/imports/iqc")
                    .then()
                    .statusCode(200);
            first.kill();
        }
        try (Server second =
                new Server(folder, "PLUSMINUS_ADMIN_PASSWORD", "ignored, as a user exists", "PLUSMINUS_DEMO", "true")) {
            assertThat(api(second.address())
                            .get("/api/v1/estimates?to=2025-12-31")
                            .jsonPath()
                            .getList("items.levels.flatten().n"))
                    .containsExactly(1);
        }
        assertThat(folder.resolve("data of the laboratory/database/postmaster.pid"))
                .doesNotExist();
    }

    @Test
    void aLostPasswordIsResetFromTheServer(@TempDir Path folder) throws Exception {
        try (Server first = new Server(folder, "PLUSMINUS_ADMIN_PASSWORD", "the lost password")) {
            first.address();
        }
        assertRefuses(folder, "Those who manage the laboratory are: admin.", "PLUSMINUS_RESET_PASSWORD", "root");
        try (Server second = new Server(folder, "PLUSMINUS_RESET_PASSWORD", "admin")) {
            String link = second.printed("Choose a new password at");
            io.restassured.response.Response form =
                    given().urlEncodingEnabled(false).get(link);
            given().redirects()
                    .follow(false)
                    .cookies(form.cookies())
                    .formParams(
                            "csrf-token",
                            form.htmlPath().getString("**.find { it.@name == 'csrf-token' }.@value"),
                            "token",
                            link.replaceAll(".*=", ""),
                            "password",
                            PASSWORD,
                            "repeated",
                            PASSWORD)
                    .post(second.address() + "/password")
                    .then()
                    .statusCode(303);
            api(second.address()).get("/api/v1/users").then().statusCode(200);
        }
    }

    @Test
    void theEmbeddedDatabaseIsGuardedAndCanServeAsAnExternalOne(@TempDir Path folder, @TempDir Path other)
            throws Exception {
        String port = Integer.toString(TestPorts.next());
        String url = "jdbc:postgresql://127.0.0.1:" + port + "/postgres";
        try (Server first = new Server(
                folder,
                "PLUSMINUS_ADMIN_PASSWORD",
                PASSWORD,
                "PLUSMINUS_DB_PORT",
                port,
                "PLUSMINUS_DEMO",
                "true",
                "PLUSMINUS_REVIEW_CHECK",
                "1s")) {
            first.address();
            String secret = Files.readString(folder.resolve("data of the laboratory/database-password"));
            try (Connection connection = DriverManager.getConnection(url, "plusminus", secret);
                    Statement statement = connection.createStatement();
                    ResultSet row = statement.executeQuery(
                            "select string_agg(setting, ' ' order by name) from pg_settings where name in ('data_checksums', 'fsync', 'listen_addresses', 'synchronous_commit')")) {
                if (!row.next()) {
                    throw new AssertionError("No settings");
                }
                assertThat(row.getString(1)).isEqualTo("on on 127.0.0.1 on");
            }
            try (Server second = new Server(
                    other,
                    "PLUSMINUS_DB_URL",
                    url,
                    "PLUSMINUS_DB_USER",
                    "plusminus",
                    "PLUSMINUS_DB_PASSWORD",
                    secret,
                    "PLUSMINUS_REVIEW_CHECK",
                    "1s")) {
                assertThat(api(second.address())
                                .get("/api/v1/estimates")
                                .jsonPath()
                                .getList("items"))
                        .hasSize(26);
                assertThat(other.resolve("data of the laboratory")).doesNotExist();
                bothNodesOpenAMissedReviewOnce(url, secret);
            }

            assertRefuses(
                    other,
                    "password authentication failed",
                    "PLUSMINUS_DB_URL",
                    url,
                    "PLUSMINUS_DB_USER",
                    "plusminus",
                    "PLUSMINUS_DB_PASSWORD",
                    "wrong");
            assertRefuses(folder, "Another Plusminus is using the data folder");
            assertRefuses(other, "set PLUSMINUS_DB_PORT to a free port", "PLUSMINUS_DB_PORT", port);
            assertRefuses(
                    other, "set QUARKUS_HTTP_PORT to a free port", "QUARKUS_HTTP_PORT", Integer.toString(first.port()));
            assertThat(other.resolve("data of the laboratory/database/postmaster.pid"))
                    .doesNotExist();
        }
        assertRefuses(other, "cannot use the database at " + url, "PLUSMINUS_DB_URL", url + "?password=hidden");
    }

    /** As if both had been off since before the two months that precede the demonstration's reviews. */
    private static void bothNodesOpenAMissedReviewOnce(String url, String secret)
            throws SQLException, InterruptedException {
        try (Connection connection = DriverManager.getConnection(url, "plusminus", secret);
                Statement statement = connection.createStatement()) {
            statement.execute(
                    "update review_settings set opened_through = (select min(month) - interval '3 months' from review)");
            for (int tries = 0;
                    tries < 600
                            && count(
                                            statement,
                                            "review_settings where opened_through >= (select min(month) from review where sha256 is not null)")
                                    == 0;
                    tries++) {
                Thread.sleep(100);
            }
            assertThat(count(statement, "audit_event where action = 'review-opened' and user_name = 'server'"))
                    .isEqualTo(2);
        }
    }

    private static int count(Statement statement, String rows) throws SQLException {
        try (ResultSet row = statement.executeQuery("select count(*) from " + rows)) {
            return row.next() ? row.getInt(1) : 0;
        }
    }

    private static void assertRefuses(Path folder, String sentence, String... settings)
            throws IOException, InterruptedException {
        try (Server server = new Server(folder, settings)) {
            assertThat(server.refusal())
                    .singleElement()
                    .asString()
                    .contains(sentence)
                    .doesNotContain("hidden");
        }
    }
}

package org.plusminus;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LostPasswordIT {
    @Test
    void aLostPasswordIsResetFromTheServer(@TempDir Path folder) throws Exception {
        try (Server first = new Server(folder, "PLUSMINUS_ADMIN_PASSWORD", "the lost password")) {
            first.address();
        }
        // As a power cut can leave it.
        Files.createFile(folder.resolve(Server.DATA).resolve("database/postmaster.pid"));
        Server.assertRefuses(folder, "Those who manage the laboratory are: admin.", "PLUSMINUS_RESET_PASSWORD", "root");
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
                            Client.PASSWORD,
                            "repeated",
                            Client.PASSWORD)
                    .post(second.address() + "/password")
                    .then()
                    .statusCode(303);
            assertThat(new Client(second.address()).get("users").findValuesAsText("name"))
                    .containsExactly("admin");
        }
    }
}

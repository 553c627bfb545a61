package org.plusminus;

import static io.restassured.RestAssured.given;

import io.quarkus.test.common.QuarkusTestResource;
import io.restassured.filter.cookie.CookieFilter;
import io.restassured.path.json.JsonPath;
import io.restassured.response.ValidatableResponse;
import io.restassured.specification.RequestSpecification;
import jakarta.inject.Inject;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.BeforeEach;
import org.plusminus.input.Form;
import org.plusminus.platform.Sql;

/** A test against the running application, which starts without records. */
@QuarkusTestResource(TestDatabase.class)
public class ServerTest {
    public static final String PASSWORD = "a test's password";

    private static String token;

    @Inject
    protected Sql sql;

    @BeforeEach
    void emptyDatabase() {
        sql.update(
                "truncate import_record, measurand, analyser, calibrator_lot, crm_lot, iqc_result, refused_file, upload cascade");
        sql.update("update laboratory set demonstration = false, pooling = null, time_zone = 'UTC'");
    }

    protected static synchronized RequestSpecification api() {
        if (token == null) {
            token = given().auth()
                    .preemptive()
                    .basic("admin", PASSWORD)
                    .body("{\"name\": \"tests\"}")
                    .post("/api/v1/tokens")
                    .then()
                    .statusCode(201)
                    .extract()
                    .path("token");
        }
        return given().header("Authorization", "Bearer " + token);
    }

    /** The target is a kind, with any query. */
    protected static ValidatableResponse send(String target, byte[] file) {
        return api().urlEncodingEnabled(false)
                .body(file)
                .post("/api/v1/imports/" + target)
                .then();
    }

    protected static ValidatableResponse send(String target, String... lines) {
        return send(target, String.join("\n", lines).getBytes(StandardCharsets.UTF_8));
    }

    protected static JsonPath store(String target, String... lines) {
        return send(target, lines)
                .log()
                .ifValidationFails()
                .statusCode(200)
                .extract()
                .jsonPath();
    }

    /** The first error, as "line field message". */
    protected static String refusal(String target, String... lines) {
        JsonPath problem = send(target, lines)
                .statusCode(422)
                .contentType("application/problem+json")
                .extract()
                .jsonPath();
        return problem.get("errors[0].line") + " " + problem.get("errors[0].field") + " "
                + problem.get("errors[0].message");
    }

    /** The estimate for 2025, with paths that start inside it. */
    protected static JsonPath estimate(String measurand) {
        return estimate(measurand, "2025-01-01", "2025-12-31");
    }

    protected static JsonPath estimate(String measurand, String from, String to) {
        String json = api().queryParams("from", from, "to", to, "measurand", measurand)
                .get("/api/v1/estimates")
                .then()
                .statusCode(200)
                .extract()
                .asString();
        return new JsonPath(json)
                .using(new io.restassured.path.json.config.JsonPathConfig(
                        io.restassured.path.json.config.JsonPathConfig.NumberReturnType.DOUBLE))
                .setRootPath("items[0]");
    }

    protected static void withdraw(int id) {
        api().body("{\"reason\": \"Wrong file\"}")
                .post("/api/v1/imports/" + id + "/withdrawal")
                .then()
                .statusCode(204);
    }

    protected long idOf(String measurand) {
        return sql.number("select id from measurand where name = ? and withdrawn_at is null", measurand);
    }

    /** A browser without a script engine: it keeps cookies, and sends its CSRF token with forms. */
    public static final class Visitor {
        private final CookieFilter cookies = new CookieFilter();
        private final String csrf =
                request().get("/login").htmlPath().getString("**.find { it.@name == 'csrf-token' }.@value");

        public static Visitor signedIn(String name) {
            Visitor visitor = new Visitor();
            visitor.post("/login", "name", name, "password", PASSWORD).statusCode(303);
            return visitor;
        }

        public RequestSpecification request() {
            return given().filter(cookies).redirects().follow(false).urlEncodingEnabled(false);
        }

        public String page(String address) {
            return request().get(address).then().statusCode(200).extract().asString();
        }

        public ValidatableResponse post(String address, String... fields) {
            Form form = Form.empty().with("csrf-token", csrf);
            for (int i = 0; i < fields.length; i += 2) {
                form.with(fields[i], fields[i + 1]);
            }
            return request()
                    .contentType("application/x-www-form-urlencoded; charset=UTF-8")
                    .body(form.encoded())
                    .post(address)
                    .then();
        }

        /** Returns the address of the preview. */
        public String upload(String name, String content) {
            return request()
                    .multiPart("csrf-token", csrf)
                    .multiPart("files", name, content.getBytes(StandardCharsets.UTF_8))
                    .post("/imports")
                    .then()
                    .statusCode(303)
                    .extract()
                    .header("Location");
        }
    }
}

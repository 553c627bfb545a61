package org.plusminus;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.elytron.security.common.BcryptUtil;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusMock;
import io.restassured.filter.cookie.CookieFilter;
import io.restassured.path.json.JsonPath;
import io.restassured.path.json.config.JsonPathConfig;
import io.restassured.response.ValidatableResponse;
import io.restassured.specification.RequestSpecification;
import jakarta.inject.Inject;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeEach;
import org.plusminus.platform.access.Role;
import org.plusminus.platform.database.Sql;
import org.plusminus.platform.input.Form;

/** A test against the running application, which starts without records. */
@QuarkusTestResource(TestDatabase.class)
public class ServerTest {
    public static final String PASSWORD = "a test's password";

    private static final String KEPT =
            "flyway_schema_history laboratory review_settings account login api_token audit_event logo";
    /** At bcrypt's least cost: at the usual one, signing in takes a quarter of the tests' time. */
    private static final String QUICK_HASH = BcryptUtil.bcryptHash(PASSWORD, 4);

    private static String token;

    @Inject
    protected Sql sql;

    @BeforeEach
    void emptyDatabase() {
        sql.update(
                "update review_settings set version = 0, opening_day = 5, window_months = 12, by_section = false, second_approval = false, logo_sha256 = null, opened_through = null");
        // Truncating makes each table's files anew and waits for the disk, which takes longer than most tests.
        withoutTriggers(sql
                .list(
                        "select 'delete from ' || tablename from pg_tables where schemaname = 'public' and tablename <> all(?)",
                        row -> row.getString(1),
                        (Object) KEPT.split(" "))
                .stream()
                .collect(Collectors.joining("; ")));
        sql.update(
                "update laboratory set name = '', demonstration = false, pooling = null, model = null, bias_scale = null, calibrator_scaling = null, limit_sources = null, time_zone = 'UTC'");
        sql.update("update account set email = null");
        sql.update("update account set password_hash = ? where name = 'admin'", QUICK_HASH);
    }

    /** Stops the application's clock there, until the test ends. */
    protected static void moveTo(String instant) {
        QuarkusMock.installMockForType(Clock.fixed(Instant.parse(instant), ZoneOffset.UTC), Clock.class);
    }

    /** As the database's superuser could. */
    protected void withoutTriggers(String command) {
        sql.update("do $$ begin set local session_replication_role = replica; " + command + "; end $$");
    }

    protected static synchronized RequestSpecification api() {
        if (token == null) {
            token = tokenOf("admin");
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
        return exact(api().queryParams("from", from, "to", to, "measurand", measurand)
                        .get("/api/v1/estimates")
                        .then()
                        .statusCode(200))
                .setRootPath("items[0]");
    }

    protected static void withdraw(int id) {
        api().body("{\"reason\": \"Wrong file\"}")
                .post("/api/v1/imports/" + id + "/withdrawal")
                .then()
                .statusCode(204);
    }

    /** Posts a JSON object whose quotation marks are written as apostrophes. */
    protected static ValidatableResponse post(String path, String json) {
        return api().body(json.replace('\'', '"').getBytes(StandardCharsets.UTF_8))
                .post("/api/v1/" + path)
                .then();
    }

    protected static JsonPath get(String path) {
        return exact(api().urlEncodingEnabled(false)
                .get("/api/v1/" + path)
                .then()
                .log()
                .ifValidationFails()
                .statusCode(200));
    }

    protected static JsonPath exact(ValidatableResponse answer) {
        return new JsonPath(answer.extract().asString())
                .using(new JsonPathConfig(JsonPathConfig.NumberReturnType.DOUBLE));
    }

    /** Types a record, and returns its address under /api/v1. */
    protected static String create(String kind, String json) {
        return "records/" + kind + "/"
                + post("records/" + kind, json)
                        .log()
                        .ifValidationFails()
                        .statusCode(201)
                        .extract()
                        .path("id");
    }

    /** Does something to a record as it stands now, with a reason. */
    protected static ValidatableResponse act(String record, String action, String fields) {
        return post(
                record + "/" + action,
                "{'version': %d, 'reason': 'Checked'%s}"
                        .formatted(get(record).getInt("version"), fields.isEmpty() ? "" : ", " + fields));
    }

    /** The address of the one record that a search finds. */
    protected static String find(String kind, String word) {
        List<Object> ids = get("records/" + kind + "?q=" + word).getList("items.id");
        assertThat(ids).hasSize(1);
        return "records/" + kind + "/" + ids.get(0);
    }

    /** The first error of a refusal, as "field message". */
    protected static String why(ValidatableResponse answer) {
        JsonPath problem = exact(answer.statusCode(422));
        return problem.get("errors[0].field") + " " + problem.get("errors[0].message");
    }

    /** The name of a user with this role and the tests' password. */
    protected String user(Role role) {
        sql.update(
                "insert into account (version, name, password_hash, role, created_at) select 0, ?, password_hash, ?, now() from account where name = 'admin' on conflict do nothing",
                role.code(),
                role.name());
        return role.code();
    }

    protected static String tokenOf(String user) {
        return given().auth()
                .preemptive()
                .basic(user, PASSWORD)
                .body("{\"name\": \"tests\"}")
                .post("/api/v1/tokens")
                .then()
                .statusCode(201)
                .extract()
                .path("token");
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

        /** The names and values, in turn, that a browser would send from a page's last form that posts. */
        public static List<String> fieldsOf(String page) {
            List<String> fields = new ArrayList<>();
            for (Element box :
                    Jsoup.parse(page).select("form[method=post]").last().select("input[name], select")) {
                if (!"checkbox".equals(box.attr("type")) || box.hasAttr("checked")) {
                    fields.addAll(List.of(
                            box.attr("name"),
                            box.is("select") ? box.select("option[selected]").val() : box.val()));
                }
            }
            return fields;
        }

        public RequestSpecification request() {
            return given().filter(cookies).redirects().follow(false).urlEncodingEnabled(false);
        }

        public String page(String address) {
            io.restassured.response.Response answer = request().get(address);
            assertThat(answer.statusCode()).as(address).isEqualTo(200);
            // A template may break a sentence over lines. In a text area the breaks are content.
            return Pattern.compile("(?s)(<textarea.*?</textarea>)|\\s*\\n\\s*")
                    .matcher(answer.asString())
                    .replaceAll(found -> found.group(1) == null ? " " : Matcher.quoteReplacement(found.group(1)));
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

        /** As a browser sends the page's last form, with some fields set. */
        public ValidatableResponse submit(String page, String... changes) {
            Form form = Form.empty();
            List<String> fields = fieldsOf(page);
            for (int i = 0; i < fields.size(); i += 2) {
                form.withAll(
                        fields.get(i),
                        Stream.concat(form.all(fields.get(i)).stream(), Stream.of(fields.get(i + 1)))
                                .toList());
            }
            for (int i = 0; i < changes.length; i += 2) {
                form.with(changes[i], changes[i + 1]);
            }
            return request()
                    .contentType("application/x-www-form-urlencoded; charset=UTF-8")
                    .body(form.encoded())
                    .post(Jsoup.parse(page).select("form[method=post]").last().attr("action"))
                    .then();
        }

        public RequestSpecification multipart() {
            return request().multiPart("csrf-token", csrf);
        }

        /** Returns the address of the preview. */
        public String upload(String name, String content) {
            return multipart()
                    .multiPart("files", name, content.getBytes(StandardCharsets.UTF_8))
                    .post("/imports")
                    .then()
                    .statusCode(303)
                    .extract()
                    .header("Location");
        }
    }
}

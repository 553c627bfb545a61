package org.plusminus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.ZipFile;
import org.apache.commons.collections4.ListUtils;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plusminus.platform.input.StoredJson;
import org.plusminus.platform.input.Texts;
import org.plusminus.platform.runtime.Secrets;
import org.plusminus.studies.StudyJson;

/**
 * The schema backups in resources/released hold one small simulated laboratory, and answers.json what the API of schema
 * version 5 said about it. The demonstration backup has its answers under its own name. None of them is ever remade.
 */
class RestoreIT {
    private static final Path RELEASED = Path.of("src/test/resources/released").toAbsolutePath();

    @TempDir
    static Path folder;

    /** Restored into its embedded PostgreSQL, which has the other tests' databases too. */
    private static Server host;

    @BeforeAll
    static void restoreTheOldest() throws IOException, InterruptedException {
        host = new Server(
                folder,
                "PLUSMINUS_RESTORE_FROM",
                RELEASED.resolve("schema-5.zip").toString());
        host.address();
    }

    @AfterAll
    static void stop() {
        host.close();
    }

    private static Server on(String database, Path backup) throws IOException {
        return host.beside(folder, database, "PLUSMINUS_RESTORE_FROM", backup.toString());
    }

    /** What the API said. An estimate is worded anew at each request, so its sentences may change. */
    private static JsonNode said(String file) throws IOException {
        JsonNode kept = StudyJson.read(Files.readString(RELEASED.resolve(file)), JsonNode.class);
        kept.get("answers")
                .propertyStream()
                .filter(answer -> answer.getKey().startsWith("estimates"))
                .flatMap(answer -> answer.getValue().findParents("advice").stream())
                .forEach(finding -> ((ObjectNode) finding).retain("code"));
        return kept;
    }

    private static void assertSays(Client client, JsonNode kept) throws IOException, InterruptedException {
        for (Map.Entry<String, JsonNode> answer : kept.get("answers").properties()) {
            JsonNode now = client.get(answer.getKey());
            assertThat(StoredJson.holds(answer.getValue(), now, RestoreIT::same))
                    .as("%s is now %s", answer.getKey(), now)
                    .isTrue();
        }
        for (Map.Entry<String, JsonNode> file : kept.get("sha256").properties()) {
            assertThat(Secrets.hash(client.bytes(file.getKey())))
                    .as(file.getKey())
                    .isEqualTo(file.getValue().asText());
        }
        assertThat(client.get("reviews/1/verification").get("intact").asBoolean())
                .isTrue();
    }

    private static ObjectNode ofFerritin(JsonNode list) {
        return (ObjectNode) list.valueStream()
                .filter(one -> one.path("measurand").asText().equals("Ferritin"))
                .findFirst()
                .orElseThrow();
    }

    private static void assertWhole(Client client) throws IOException, InterruptedException {
        assertSays(client, said("answers.json"));
        assertThat(client.signIn().page("/imports/2?line=3")).contains("2025-01-01 08:00");
    }

    private static boolean same(JsonNode then, JsonNode now) {
        return then.isNumber() && now.isNumber()
                ? Math.abs(then.asDouble() - now.asDouble()) <= 1e-9 * Math.abs(then.asDouble())
                : then.equals(now);
    }

    @Test
    void theKeptBackupOpensWholeWithItsGuardsAndItsCounters() throws Exception {
        // Its password is set as the release needed it, with $$ for $.
        host.execute("postgres", "create role laboratory login password 'one$sign'");
        host.execute("postgres", "create database kept owner laboratory");
        try (Server server = host.beside(
                folder,
                "kept",
                "PLUSMINUS_DB_USER",
                "laboratory",
                "PLUSMINUS_DB_PASSWORD",
                "one$$sign",
                "PLUSMINUS_RESTORE_FROM",
                RELEASED.resolve("schema-6.zip").toString())) {
            Client client = new Client(server.address());
            assertWhole(client);
            assertThat(server.console()).contains("$ signs expanded").doesNotContain("one$");
            assertThat(client.bytes("reviews/1/report.pdf")).startsWith("%PDF".getBytes(StandardCharsets.UTF_8));
            assertThat(client.post("imports/iqc", "time,measurand,level,value\n2024-01-13,New,1,5")
                            .get("imported")
                            .asInt())
                    .isEqualTo(1);
        }
        assertThatThrownBy(() -> host.execute("kept", "delete from review_item"))
                .hasMessageContaining("not allowed");
        String keys = "select count(*) from pg_constraint where contype = 'f'";
        assertThat(host.number("kept", keys))
                .isEqualTo(host.number("postgres", keys))
                .isGreaterThan(50);
    }

    @Test
    void anEarlierSchemaOpensWholeAndSoDoesItsNewBackupAfterADamagedOneWasRefused() throws Exception {
        Client client = new Client(host.address());
        assertWhole(client);
        // As an administrator of the database might.
        host.execute(
                "postgres",
                "create table notes (id serial, text text); insert into notes (text) values ('A'); alter table analyser add room integer default 7");
        byte[] backup = client.bytes("backup");
        Path whole = Files.write(folder.resolve("whole.zip"), backup);
        backup[new String(backup, StandardCharsets.ISO_8859_1).indexOf("iqc_result.tsv") + 200] ^= 1;
        host.execute("postgres", "create database again");
        try (Server server = on("again", Files.write(folder.resolve("damaged.zip"), backup))) {
            assertThat(server.refusal()).singleElement().asString().contains("cannot be restored", "iqc_result");
        }
        assertThat(host.number("again", "select count(*) from pg_tables where schemaname = 'public'"))
                .isZero();
        // As a start without any user leaves it.
        migrate("again", "latest");
        try (Server server = on("again", whole)) {
            assertWhole(new Client(server.address()));
            assertThat(server.console()).contains("table notes", "column analyser.room");
        }
    }

    @Test
    void theReleasedDemonstrationOpensWholeAndItsDecisionsStandWhateverTheirWords() throws Exception {
        JsonNode kept = said("demonstration-6.json");
        for (JsonNode decision : kept.get("answers").get("reviews/4").get("decisions")) {
            // Calcium's stands until its action is overdue, which depends on the day of the test.
            ((ObjectNode) decision)
                    .retain(
                            "Calcium".equals(decision.get("measurand").asText())
                                    ? List.of()
                                    : List.of("measurand", "basis", "decision"));
        }
        // That release made no check against EQA. Ferritin fails it, and nothing else may differ.
        ((ObjectNode) kept.get("answers").get("reviews/4")).put("outdated", true);
        ofFerritin(kept.get("answers")
                        .get("estimates?from=2025-12-01&to=2026-11-30")
                        .get("items"))
                .withArrayProperty("findings")
                .insertObject(0)
                .put("code", "UNCERTAINTY_UNDERSTATED");
        host.execute("postgres", "create database demonstration");
        try (Server server = host.beside(
                folder,
                "demonstration",
                "PLUSMINUS_REVIEW_CHECK",
                "off",
                "PLUSMINUS_RESTORE_FROM",
                RELEASED.resolve("demonstration-6.zip").toString())) {
            Client client = new Client(server.address());
            assertSays(client, kept);

            assertThat(client.bytes("reviews/3/report.pdf?measurand=15"))
                    .startsWith("%PDF".getBytes(StandardCharsets.UTF_8));
            assertThat(client.bytes("studies/5/cases/1/case.pdf")).startsWith("%PDF".getBytes(StandardCharsets.UTF_8));

            try (Connection database = host.connect("demonstration")) {
                RewordedContent.reword(database);
            }
            JsonNode then = kept.get("answers").get("reviews/4");
            assertThat(client.get("reviews/3").get("items").findValuesAsText("message"))
                    .isNotEmpty()
                    .allMatch(message -> message.startsWith("In other words"));
            assertThat(Texts.tidy(client.signIn().page("/reviews/4"))).contains("It would now differ for Ferritin.");
            ofFerritin(then.get("decisions")).retain("measurand").put("basis", "OPEN");
            JsonNode refreshed = client.post("reviews/4/refresh", "");
            assertThat(StoredJson.holds(then.get("decisions"), refreshed.get("decisions"), JsonNode::equals))
                    .as("%s", refreshed.get("decisions"))
                    .isTrue();
            assertThat(refreshed.get("changes").findValuesAsText("kind"))
                    .containsExactlyInAnyOrderElementsOf(
                            ListUtils.union(then.get("changes").findValuesAsText("kind"), List.of("UNDERSTATED")));

            // The same limit from another source is another specification.
            host.execute("demonstration", "update specification set source = 'Another' where measurand_id = 20");
            assertThat(client.post("reviews/4/refresh", "")
                            .get("decisions")
                            .valueStream()
                            .filter(one -> one.get("measurandId").asInt() == 20))
                    .singleElement()
                    .extracting(one -> one.get("lapse").asText())
                    .asString()
                    .contains("the specification has changed");
        }
    }

    /** The backup is of the release after it had imported the files in resources/released/messages, each with two days. */
    @Test
    void seriesThatTheReleaseReadFromMessagesGoOnAndAreNotDoubled() throws Exception {
        host.execute("postgres", "create database messages");
        try (Server server = on("messages", RELEASED.resolve("messages-6.zip"))) {
            Client client = new Client(server.address());
            for (String name : List.of("simulated.astm", "simulated.hl7", "simulated-unity.txt", "simulated.csv")) {
                Path file = RELEASED.resolve("messages").resolve(name);
                String later =
                        Files.readString(file, StandardCharsets.ISO_8859_1).replaceAll("2025(-?)03", "2025$104");
                client.post("imports/iqc", Files.writeString(folder.resolve(name), later, StandardCharsets.ISO_8859_1));
                client.post("imports/iqc", file);
                assertThat(client.post("imports/iqc", file).get("imported").asInt())
                        .as(name)
                        .isZero();
            }
            assertThat(client.get("estimates?from=2025-01-01&to=2025-12-31")
                            .get("items")
                            .valueStream()
                            .flatMap(item -> item.get("levels")
                                    .valueStream()
                                    .map(level -> String.format(
                                            Locale.ROOT,
                                            "%s|%s|%d|%.3f",
                                            item.get("measurand").asText(),
                                            level.get("level").asText(),
                                            level.get("n").asInt(),
                                            level.get("mean").asDouble()))))
                    .containsExactlyInAnyOrder(
                            "WBC|unspecified|4|7.150",
                            "MCV|1101|4|78.150",
                            "MCV|1103|4|86.150",
                            "0241 UNDILUTED P F|LOW|4|12.150",
                            "Index|LOW|4|234.150",
                            "Panel Kit geneA1 Ct|POS|4|21.150",
                            "Panel Kit geneA2 Ct|POS|4|27.150",
                            "¯elazo|4|4|5.150",
                            "K\\X41\\L|4|4|4.150",
                            "Glucose|2|4|5.150",
                            "LİTYUM|1|4|0.615");
        }
        assertThat(host.number("messages", "select count(*) from analyser where name like 'HX-10%'"))
                .isEqualTo(1);
        assertThat(
                        host.number(
                                "messages",
                                "select count(distinct analyser_id) from iqc_series s join iqc_month m on m.series_id = s.id where mean between 70 and 90"))
                .isEqualTo(2);
    }

    @Test
    void anotherProgramsObjectsAreNeverTouched() throws Exception {
        host.execute("postgres", "create database theirs");
        host.execute("theirs", "create materialized view figures as select 7 as n");
        try (Server server = on("theirs", RELEASED.resolve("schema-6.zip"))) {
            assertThat(server.refusal()).singleElement().asString().contains("only into an empty database");
        }
        assertThat(host.number("theirs", "select n from figures")).isEqualTo(7);
    }

    private static void migrate(String database, String version) throws IOException {
        Flyway.configure()
                .dataSource(host.url(database), "plusminus", host.databasePassword())
                .target(version)
                .load()
                .migrate();
    }

    @Test
    void aDatabaseWithDataIsNeverRestoredIntoIsBackedUpBeforeItsUpgradeAndIsNoUseToAnOlderVersion() throws Exception {
        host.execute("postgres", "create database used");
        migrate("used", "1");
        host.execute(
                "used",
                "insert into audit_event (occurred_at, user_name, action, summary) values (now(), 'admin', 'login', 'Signed in')");
        try (Server server = on("used", RELEASED.resolve("schema-6.zip"))) {
            assertThat(server.refusal()).singleElement().asString().contains("only into an empty database");
        }
        assertThat(host.number("used", "select count(*) from flyway_schema_history"))
                .isEqualTo(1);

        Path backups = folder.resolve("before");
        try (Server server = host.beside(folder, "used", "PLUSMINUS_BACKUP_DIR", backups.toString())) {
            server.address();
        }
        assertThat(backups.toFile().list()).singleElement().asString().endsWith("before-upgrade.zip");
        try (ZipFile zip = new ZipFile(backups.toFile().listFiles()[0])) {
            assertThat(zip.getInputStream(zip.getEntry("manifest.json")))
                    .asString(StandardCharsets.UTF_8)
                    .contains("\"schemaVersion\" : 1,");
            assertThat(zip.getInputStream(zip.getEntry("tables/audit_event.tsv")))
                    .asString(StandardCharsets.UTF_8)
                    .contains("Signed in");
        }

        host.execute(
                "used",
                "insert into flyway_schema_history values (999, '999', 'later', 'SQL', 'V999__later.sql', 1, 'plusminus', now(), 1, true)");
        try (Server server = host.beside(folder, "used")) {
            assertThat(server.refusal()).singleElement().asString().contains("from a newer Plusminus");
        }
    }
}

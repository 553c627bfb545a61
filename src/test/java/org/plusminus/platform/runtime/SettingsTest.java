package org.plusminus.platform.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.smallrye.config.EnvConfigSource;
import io.smallrye.config.SmallRyeConfigBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.config.Config;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsTest {
    private static void check(String variable, String value) {
        SettingRules.check(new SmallRyeConfigBuilder()
                .withSources(new EnvConfigSource(Map.of(variable, value), EnvConfigSource.ORDINAL))
                .build());
    }

    @ParameterizedTest
    @CsvSource({
        "PLUSMINUS_DB_URL, jdbc:postgresql://db/x?password=a@b, postgresql://user:hidden@db/x",
        "PLUSMINUS_URL, https://plusminus.example.org/, plusminus.example.org",
        "PLUSMINUS_URL, '', ftp://lab",
        "PLUSMINUS_DB_PORT, 65535, 65536",
        "PLUSMINUS_DEMO, TRUE, ture",
        "PLUSMINUS_SMTP_START_TLS, required, yes",
        "QUARKUS_HTTP_HOST, ::1, 127.0.0.1:8080",
        "PLUSMINUS_BACKUP_AT, 23:59, 24:00",
        "PLUSMINUS_BACKUP_KEEP, 1, 0",
        "PLUSMINUS_IDLE_MINUTES, 30, -5",
        "PLUSMINUS_WATCH_SECONDS, 10, 10s",
        "PLUSMINUS_REVIEW_CHECK, off, daily"
    })
    void aValueThatCannotWorkIsRefusedByItsNameAndNotRepeated(String name, String good, String bad) {
        assertThatCode(() -> check(name, good)).doesNotThrowAnyException();
        assertThatThrownBy(() -> check(name, bad))
                .hasMessageStartingWith(name + " must ")
                .hasMessageNotContaining("hidden");
    }

    @Test
    void aSingleBackslashInTheFileGetsAWarningWithoutTheValue(@TempDir Path folder) throws IOException {
        Path file = Files.write(
                folder.resolve(".env"),
                List.of(
                        "# C:\\Old",
                        "PLUSMINUS_BACKUP_DIR=\\\\\\\\server\\\\share",
                        "PLUSMINUS_SMTP_PASSWORD=hid\\den"));
        List<String> warnings = new ArrayList<>();
        SettingsAsTyped.checkBackslashes(file, warnings::add);
        assertThat(warnings)
                .singleElement()
                .asString()
                .contains("PLUSMINUS_SMTP_PASSWORD")
                .doesNotContain("hid");

        Files.writeString(file, "PLUSMINUS_DATA_DIR=C:\\users");
        assertThatThrownBy(() -> SettingsAsTyped.checkBackslashes(file, warnings::add))
                .isInstanceOf(CannotStartException.class)
                .hasMessageContaining("PLUSMINUS_DATA_DIR");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Pa$$w0rd-long-enough-${x}", "a\\$b\\\\$$c", "$", " ${a::b}$ {${user.home}}, \\", "${"})
    void aSecretArrivesAsTypedAlsoWhereALibrarysSettingQuotesIt(String secret) {
        Config config = new SmallRyeConfigBuilder()
                .addDefaultInterceptors()
                .withCustomizers(new SettingsAsTyped())
                .withSources(new EnvConfigSource(Map.of("PLUSMINUS_SMTP_PASSWORD", secret), EnvConfigSource.ORDINAL))
                .withDefaultValue("library.password", "${plusminus.smtp.password:}")
                .build();
        assertThat(config.getValue("plusminus.smtp.password", String.class)).isEqualTo(secret);
        assertThat(config.getValue("library.password", String.class)).isEqualTo(secret);
    }
}

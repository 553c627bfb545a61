package org.plusminus.platform;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsTest {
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
        assertThatCode(() -> Settings.check(Map.of(name, good))).doesNotThrowAnyException();
        assertThatThrownBy(() -> Settings.check(Map.of(name, bad)))
                .hasMessageStartingWith(name + " must ")
                .hasMessageNotContaining("hidden");
    }
}

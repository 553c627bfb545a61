package org.plusminus.platform.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HttpsTest {
    @ParameterizedTest
    @CsvSource({
        "https://Plusminus.example.org:8443, true",
        "https://qc.lab.example.org, true",
        "http://plusminus.example.org, false",
        "https://plusminus.example.org.invalid, false",
        "https://a.b.lab.example.org, false",
        "https://lab.example.org, false"
    })
    void aCertificateIsForItsNamesAndAStarForOnePart(String url, boolean fits) {
        Https.Served served = new Https.Served(List.of("plusminus.example.org", "*.lab.example.org"), Instant.MAX);
        assertThat(served.isFor(url)).isEqualTo(fits);
    }
}

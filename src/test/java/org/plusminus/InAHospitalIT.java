package org.plusminus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.CookieManager;
import java.net.HttpCookie;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The jar without a proxy, in a folder whose name the system spells in Latin-1, as Windows does. */
class InAHospitalIT {
    private static final String LOCALE = "en_GB.ISO-8859-1";

    @Test
    void itServesHttpsFromAFolderWithAnUmlautAndStopsItsDatabase(@TempDir Path folder) throws Exception {
        int made = new ProcessBuilder(
                        "localedef",
                        "--inputfile=en_GB",
                        "--charmap=ISO-8859-1",
                        folder.resolve(LOCALE).toString())
                .start()
                .waitFor();
        assumeTrue(made == 0 || "true".equals(System.getenv("CI")), "This needs the system's sources of locales");
        // In a file, since this JVM's own locale may have no way to pass the name on.
        Path options = Files.writeString(
                folder.resolve("options"),
                "-XX:TieredStopAtLevel=1 -Dplusminus.data-dir=Müller",
                StandardCharsets.ISO_8859_1);
        TestCertificate own = TestCertificate.in(folder, "own");
        CookieManager cookies = new CookieManager();
        HttpClient http = HttpClient.newBuilder()
                .sslContext(own.context())
                .cookieHandler(cookies)
                .build();

        try (Server server = inLatin1(
                folder,
                options,
                "PLUSMINUS_ADMIN_PASSWORD",
                Client.PASSWORD,
                "PLUSMINUS_TLS_CERTIFICATE",
                own.certificate().toString(),
                "PLUSMINUS_TLS_KEY",
                own.key().toString())) {
            Client client = new Client(server.address(), http).signIn();
            client.post("imports/iqc", "time,measurand,value\n2025-01-13,Ωμέγα,5");
            assertThat(cookies.getCookieStore().getCookies()).hasSize(2).allMatch(HttpCookie::getSecure);
            assertThat(client.page("/"))
                    .contains("a certificate for 127.0.0.1", "Replace it, and start Plusminus again");
            assertThatThrownBy(() -> new Client(server.address().replace("https", "http")).page("/login"))
                    .isInstanceOf(IOException.class);
        }
        try (Stream<Path> files = Files.walk(folder, 3)) {
            assertThat(files.map(file -> file.getFileName().toString()))
                    .contains("PG_VERSION")
                    .doesNotContain("postmaster.pid");
        }
        try (Server again = inLatin1(
                folder,
                options,
                "PLUSMINUS_TLS_CERTIFICATE",
                own.store().toString(),
                "PLUSMINUS_TLS_PASSWORD",
                TestCertificate.PASSWORD)) {
            assertThat(new Client(again.address(), http)
                            .signIn()
                            .page("/search/suggestions?find=" + URLEncoder.encode("ΩΜΈΓΑ", StandardCharsets.UTF_8)))
                    .contains("Ωμέγα");
        }
        Server.assertRefuses(
                folder,
                "the key belongs to another certificate",
                "PLUSMINUS_TLS_CERTIFICATE",
                own.certificate().toString(),
                "PLUSMINUS_TLS_KEY",
                TestCertificate.in(folder, "other").key().toString());
        Server.assertRefuses(
                folder,
                "the password is wrong",
                "PLUSMINUS_TLS_CERTIFICATE",
                own.store().toString());
        try (Server plain = new Server(folder, List.of("@" + options), "LC_ALL", "C")) {
            assertThat(plain.refusal()).singleElement().asString().contains("LANG=C.UTF-8");
        }
    }

    private static Server inLatin1(Path folder, Path options, String... settings) throws IOException {
        Stream<String> locale = Stream.of("LOCPATH", folder.toString(), "LC_ALL", LOCALE);
        return new Server(
                folder,
                List.of("@" + options),
                Stream.concat(locale, Stream.of(settings)).toArray(String[]::new));
    }
}

package org.plusminus.platform.mail;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import io.smallrye.config.SmallRyeConfigBuilder;
import io.vertx.core.Vertx;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plusminus.TestCertificate;
import org.plusminus.TestPorts;
import org.plusminus.platform.input.Form;

class MailServerTest {
    private static final Vertx VERTX = Vertx.vertx();
    private static final List<String> TO = List.of("manager@laboratory.example", "gone@laboratory.example");
    private static TestCertificate certificate;

    private final int port = TestPorts.next();

    @BeforeAll
    static void certify(@TempDir Path folder) throws Exception {
        certificate = TestCertificate.in(folder, "mail");
    }

    @AfterAll
    static void stop() {
        VERTX.close();
    }

    private List<String> send(String... settings) throws IOException {
        SmallRyeConfigBuilder config = new SmallRyeConfigBuilder().withMapping(SmtpConfig.class);
        Map<String, String> all = new HashMap<>(Map.of(
                "host",
                InetAddress.getLoopbackAddress().getHostAddress(),
                "port",
                Integer.toString(port),
                "user",
                "robot",
                "password",
                "secret",
                "ca",
                certificate.certificate().toString()));
        for (int i = 0; i < settings.length; i += 2) {
            all.put(settings[i], settings[i + 1]);
        }
        all.forEach((name, value) -> config.withDefaultValue("plusminus.smtp." + name, value));
        return new MailServer(config.build().getConfigMapping(SmtpConfig.class), VERTX).send(TO, "A subject", "A text");
    }

    private static String encoded(String text) {
        return Base64.getEncoder().encodeToString(text.getBytes(StandardCharsets.UTF_8));
    }

    @ParameterizedTest
    @CsvSource({"OPTIONAL, true, false, secure", "IMPLICIT, true, true, secure", "DISABLED, false, false, clear"})
    void aLoginGoesAsTheSettingSaysAndARefusedRecipientIsNamed(
            String setting, boolean tls, boolean implicit, String how) throws Exception {
        try (TestMailServer server = new TestMailServer(port, tls ? certificate.context() : null, implicit)) {
            assertThat(send("start-tls", setting)).containsExactly("gone@laboratory.example");
            assertThat(server.heard).contains(how + " AUTH PLAIN " + encoded("\0robot\0secret"), how + " A text");
        }
    }

    @Test
    void noLoginGoesToAServerWithoutTlsOrWithAStrangersCertificate() throws IOException, GeneralSecurityException {
        try (TestMailServer server = new TestMailServer(port, null, false)) {
            assertThatThrownBy(this::send).hasMessageContaining("offers no TLS");
            assertThat(server.heard).isNotEmpty().noneMatch(line -> line.contains("AUTH"));
        }
        int other = TestPorts.next();
        try (TestMailServer server = new TestMailServer(other, certificate.context(), false)) {
            assertThatThrownBy(() -> send("ca", "", "port", Integer.toString(other)))
                    .hasMessageContainingAll("certification path", "PLUSMINUS_SMTP_CA");
            assertThat(server.heard).isNotEmpty().noneMatch(line -> line.contains("AUTH"));
        }
    }

    /** The certificate is trusted, and is for 127.0.0.1 alone. */
    @ParameterizedTest
    @CsvSource({"OPTIONAL, false", "IMPLICIT, true"})
    void noLoginGoesToAServerWhoseCertificateHasAnotherName(String setting, boolean implicit) throws Exception {
        try (TestMailServer server = new TestMailServer(port, certificate.context(), implicit)) {
            assertThatThrownBy(() -> send("host", "localhost", "start-tls", setting))
                    .hasMessageContainingAll("localhost", "PLUSMINUS_SMTP_HOST");
            assertThat(server.heard).noneMatch(line -> line.contains("AUTH"));
        }
    }

    @Test
    void tlsFromTheFirstByteWithAServerThatStartsWithoutNamesTheSetting() throws Exception {
        try (TestMailServer server = new TestMailServer(port, certificate.context(), false)) {
            assertThatThrownBy(() -> send("start-tls", "IMPLICIT")).hasMessageEndingWith("START_TLS to REQUIRED");
            assertThat(server.heard).noneMatch(line -> line.contains("AUTH"));
        }
    }

    @Test
    void clientCredentialsGetATokenInThePlaceOfThePassword() throws Exception {
        HttpServer provider =
                HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), TestPorts.next()), 0);
        provider.createContext("/token", exchange -> {
            try (exchange) {
                Form sent = Form.decode(new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8));
                boolean right = "client_credentials hidden https://outlook.office365.com/.default"
                        .equals(String.join(" ", sent.raw("grant_type"), sent.raw("client_secret"), sent.raw("scope")));
                exchange.getResponseHeaders().add("Content-Type", "application/json");
                exchange.sendResponseHeaders(right ? 200 : 401, 0);
                exchange.getResponseBody()
                        .write((right
                                        ? "{\"access_token\": \"fresh\", \"token_type\": \"Bearer\"}"
                                        : "{\"error\": \"invalid_client\"}")
                                .getBytes(StandardCharsets.UTF_8));
            }
        });
        provider.start();
        String address = "http://localhost:" + provider.getAddress().getPort() + "/token";
        try (TestMailServer server = new TestMailServer(port, certificate.context(), false)) {
            send("oauth-token-url", address, "oauth-client-id", "plusminus", "oauth-client-secret", "hidden");
            assertThat(server.heard).contains("secure AUTH XOAUTH2 " + encoded("user=robot\1auth=Bearer fresh\1\1"));
            assertThatThrownBy(() -> send(
                            "oauth-token-url", address, "oauth-client-id", "plusminus", "oauth-client-secret", "old"))
                    .hasMessageContaining("invalid_client");
        } finally {
            provider.stop(0);
        }
    }
}

package org.plusminus.platform.runtime;

import io.quarkus.vertx.http.HttpServerOptionsCustomizer;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerOptions;
import io.vertx.core.net.KeyCertOptions;
import io.vertx.core.net.PemKeyCertOptions;
import io.vertx.core.net.PfxOptions;
import jakarta.enterprise.context.ApplicationScoped;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.Signature;
import java.security.UnrecoverableKeyException;
import java.security.cert.X509Certificate;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.net.ssl.X509KeyManager;
import org.eclipse.microprofile.config.Config;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Serves HTTPS, and nothing else, on the usual port if a certificate is set. */
@ApplicationScoped
public class Https implements HttpServerOptionsCustomizer {
    static final String CERTIFICATE = "plusminus.tls.certificate";

    private final Vertx vertx;
    private final Optional<Path> certificate;
    private final Optional<Path> key;
    private final Optional<String> password;
    private final AtomicReference<Served> served = new AtomicReference<>();

    /** @param names the hosts' names and addresses that the certificate is for */
    public record Served(List<String> names, Instant expiry) {
        /** Whether a browser takes it at this address. A star stands for one part of a name. */
        public boolean isFor(String url) {
            return names.stream()
                    .map(name ->
                            name.startsWith("*.") ? "[^./]+" + Pattern.quote(name.substring(1)) : Pattern.quote(name))
                    .anyMatch(host -> url.matches("(?i)https://" + host + "([:/].*)?"));
        }
    }

    Https(
            Vertx vertx,
            @ConfigProperty(name = CERTIFICATE) Optional<Path> certificate,
            @ConfigProperty(name = "plusminus.tls.key") Optional<Path> key,
            @ConfigProperty(name = "plusminus.tls.password") Optional<String> password) {
        this.vertx = vertx;
        this.certificate = certificate;
        this.key = key;
        this.password = password;
    }

    /** Before Quarkus reads its own settings. */
    static void prepare(Config settings) {
        if (settings.getOptionalValue(CERTIFICATE, String.class).isPresent()) {
            System.setProperty("quarkus.http.insecure-requests", "disabled");
            System.setProperty(
                    "quarkus.http.ssl-port",
                    settings.getOptionalValue("quarkus.http.port", String.class).orElse("8080"));
        } else if (settings.getOptionalValue("plusminus.tls.key", String.class).isPresent()) {
            throw new CannotStartException("PLUSMINUS_TLS_KEY needs PLUSMINUS_TLS_CERTIFICATE.");
        }
    }

    public Optional<Served> certificate() {
        return Optional.ofNullable(served.get());
    }

    @Override
    public void customizeHttpsServer(HttpServerOptions options) {
        // Without HTTP/2, so that the limits on requests are the same as over plain HTTP.
        certificate.ifPresent(file -> options.setKeyCertOptions(read(file)).setUseAlpn(false));
    }

    @SuppressWarnings("PMD.AvoidCatchingGenericException") // Vert.x declares no narrower one.
    private KeyCertOptions read(Path file) {
        try {
            Buffer content = Buffer.buffer(Files.readAllBytes(file));
            KeyCertOptions keys = file.toString().matches("(?i).*\\.(pfx|p12)")
                    ? new PfxOptions().setValue(content).setPassword(password.orElse(""))
                    : new PemKeyCertOptions()
                            .setCertValue(content)
                            .setKeyValue(Buffer.buffer(Files.readAllBytes(key.orElse(file))));
            check((X509KeyManager) keys.getKeyManagerFactory(vertx).getKeyManagers()[0]);
            return keys;
        } catch (Exception e) {
            String reason = Failures.isFrom(e, UnrecoverableKeyException.class)
                    ? "the password is wrong, or has a letter outside ASCII"
                    : Failures.reason(e);
            throw new CannotStartException(
                    "Plusminus cannot serve HTTPS from PLUSMINUS_TLS_CERTIFICATE (" + reason
                            + "): name a .pfx file with its PLUSMINUS_TLS_PASSWORD, or a PEM file with its unencrypted key in PLUSMINUS_TLS_KEY.",
                    e);
        }
    }

    /** With another certificate's key the server would start, and every browser would fail. */
    private void check(X509KeyManager keys) throws GeneralSecurityException {
        String alias = Stream.of("RSA", "EC")
                .flatMap(type -> Stream.ofNullable(keys.chooseServerAlias(type, null, null)))
                .findFirst()
                .orElseThrow(() -> new GeneralSecurityException("it has no RSA or EC key"));
        X509Certificate own = keys.getCertificateChain(alias)[0];
        Signature signature = Signature.getInstance(
                "EC".equals(own.getPublicKey().getAlgorithm()) ? "SHA256withECDSA" : "SHA256withRSA");
        signature.initSign(keys.getPrivateKey(alias));
        byte[] signed = signature.sign();
        signature.initVerify(own.getPublicKey());
        if (!signature.verify(signed)) {
            throw new GeneralSecurityException("the key belongs to another certificate");
        }
        List<String> names = Stream.ofNullable(own.getSubjectAlternativeNames())
                .flatMap(Collection::stream)
                .map(name -> name.get(1))
                .filter(String.class::isInstance)
                .map(String.class::cast)
                .toList();
        served.set(new Served(names, own.getNotAfter().toInstant()));
    }
}

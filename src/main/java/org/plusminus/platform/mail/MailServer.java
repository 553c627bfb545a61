package org.plusminus.platform.mail;

import com.nimbusds.oauth2.sdk.ClientCredentialsGrant;
import com.nimbusds.oauth2.sdk.ParseException;
import com.nimbusds.oauth2.sdk.Scope;
import com.nimbusds.oauth2.sdk.TokenRequest;
import com.nimbusds.oauth2.sdk.TokenResponse;
import com.nimbusds.oauth2.sdk.auth.ClientSecretPost;
import com.nimbusds.oauth2.sdk.auth.Secret;
import com.nimbusds.oauth2.sdk.http.HTTPRequest;
import com.nimbusds.oauth2.sdk.id.ClientID;
import io.netty.handler.ssl.NotSslRecordException;
import io.quarkus.runtime.StartupEvent;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.net.PemTrustOptions;
import io.vertx.ext.mail.LoginOption;
import io.vertx.ext.mail.MailClient;
import io.vertx.ext.mail.MailConfig;
import io.vertx.ext.mail.MailMessage;
import io.vertx.ext.mail.MailResult;
import io.vertx.ext.mail.StartTLSOptions;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.io.IOException;
import java.nio.file.Files;
import java.security.cert.CertificateException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.plusminus.platform.runtime.CannotStartException;
import org.plusminus.platform.runtime.Failures;

/** Hands mail to the mail server, on a connection of its own each time. Quarkus's mailer could neither renew a token nor say whom the server refused. */
@ApplicationScoped
public class MailServer {
    private static final int IMPLICIT_TLS_PORT = 465;
    private static final int TIMEOUT_MILLIS = 30_000;

    /** The library would otherwise send the password as a token to a server that offers XOAUTH2, as Microsoft's does. */
    private static final String BY_PASSWORD = "DIGEST-MD5 CRAM-SHA256 CRAM-SHA1 CRAM-MD5 LOGIN PLAIN NTLM";

    private final SmtpConfig config;
    private final Vertx vertx;

    MailServer(SmtpConfig config, Vertx vertx) {
        this.config = config;
        this.vertx = vertx;
    }

    void checkSettings(@Observes StartupEvent start) {
        long given = Stream.of(config.oauthTokenUrl(), config.oauthClientId(), config.oauthClientSecret())
                .filter(Optional::isPresent)
                .count();
        if (given > 0 && (given < 3 || config.startTls() == SmtpConfig.Tls.DISABLED)) {
            throw new CannotStartException(
                    "Mail with OAuth needs TLS, and PLUSMINUS_SMTP_OAUTH_TOKEN_URL, PLUSMINUS_SMTP_OAUTH_CLIENT_ID and PLUSMINUS_SMTP_OAUTH_CLIENT_SECRET.");
        }
    }

    public boolean isSet() {
        return config.host().isPresent();
    }

    /** Whether the settings ask for a login without TLS. */
    public boolean sendsPasswordInClear() {
        return isSet() && config.password().isPresent() && config.startTls() == SmtpConfig.Tls.DISABLED;
    }

    /** Returns the recipients that the server refused, if it took any. The exception's message says why it took none. */
    public List<String> send(List<String> recipients, String subject, String text) throws IOException {
        MailClient client = MailClient.create(vertx, connection().setAllowRcptErrors(recipients.size() > 1));
        try {
            MailResult result = client.sendMail(new MailMessage()
                            .setFrom(config.from())
                            .setTo(recipients)
                            .setSubject(subject)
                            .setText(text))
                    .toCompletionStage()
                    .toCompletableFuture()
                    .orTimeout(2L * TIMEOUT_MILLIS, TimeUnit.MILLISECONDS)
                    .join();
            return recipients.stream()
                    .filter(one -> !result.getRecipients().contains(one))
                    .toList();
        } catch (CompletionException e) {
            throw new IOException(explained(e, recipients), e);
        } finally {
            client.close();
        }
    }

    /** The library tells some cases from the others only by its words. It passes on the server's reply for one recipient alone. */
    private static String explained(Throwable failure, List<String> recipients) {
        String reason = Failures.reason(failure);
        if (Failures.isFrom(failure, CertificateException.class)) {
            return "the mail server's certificate was not accepted (" + reason
                    + "). It must have the name in PLUSMINUS_SMTP_HOST. If it is from your own authority, name that in PLUSMINUS_SMTP_CA";
        }
        if (Failures.isFrom(failure, NotSslRecordException.class)) {
            return "the mail server does not speak TLS from the first byte on this port. Check PLUSMINUS_SMTP_PORT, or set PLUSMINUS_SMTP_START_TLS to REQUIRED";
        }
        if (Failures.isFrom(failure, TimeoutException.class)) {
            return "the mail server did not answer within a minute. If it expects TLS from the first byte, set PLUSMINUS_SMTP_START_TLS to IMPLICIT";
        }
        if (reason.startsWith("no recipient addresses were accepted")
                || reason.startsWith("recipient address not accepted")) {
            int reply = reason.indexOf(':');
            return "the mail server refused " + String.join(", ", recipients)
                    + (reply < 0 ? "" : " (" + reason.substring(reply + 1).strip() + ")")
                    + ". Check each address under Users, and that the mail server relays for this computer";
        }
        return reason.startsWith("STARTTLS required but not supported")
                ? "the mail server offers no TLS, and without it neither the mail nor a login is sent. To allow that all the same, set PLUSMINUS_SMTP_START_TLS to DISABLED"
                : reason;
    }

    /** The library checks the server's name against its certificate only as long as no algorithm is set for that. */
    private MailConfig connection() throws IOException {
        SmtpConfig.Tls tls = config.startTls();
        boolean implicit = tls == SmtpConfig.Tls.IMPLICIT
                || (config.port() == IMPLICIT_TLS_PORT && tls != SmtpConfig.Tls.DISABLED);
        boolean login = config.password().isPresent() || config.oauthTokenUrl().isPresent();
        MailConfig mail = new MailConfig(config.host().orElseThrow(), config.port())
                .setSsl(implicit)
                .setKeepAlive(false)
                .setStarttls(
                        implicit || tls == SmtpConfig.Tls.DISABLED
                                ? StartTLSOptions.DISABLED
                                : login || tls == SmtpConfig.Tls.REQUIRED
                                        ? StartTLSOptions.REQUIRED
                                        : StartTLSOptions.OPTIONAL)
                .setConnectTimeout(TIMEOUT_MILLIS)
                .setIdleTimeout(TIMEOUT_MILLIS)
                .setIdleTimeoutUnit(TimeUnit.MILLISECONDS);
        if (config.ca().isPresent()) {
            mail.setTrustOptions(new PemTrustOptions()
                    .addCertValue(Buffer.buffer(Files.readAllBytes(config.ca().orElseThrow()))));
        }
        return config.oauthTokenUrl().isPresent()
                ? mail.setLogin(LoginOption.XOAUTH2)
                        .setAuthMethods("XOAUTH2")
                        .setUsername(config.user().orElse(config.from()))
                        .setPassword(token())
                : mail.setAuthMethods(BY_PASSWORD)
                        .setUsername(config.user().orElse(null))
                        .setPassword(config.password().orElse(null));
    }

    private String token() throws IOException {
        HTTPRequest request = new TokenRequest(
                        config.oauthTokenUrl().orElseThrow(),
                        new ClientSecretPost(
                                new ClientID(config.oauthClientId().orElseThrow()),
                                new Secret(config.oauthClientSecret().orElseThrow())),
                        new ClientCredentialsGrant(),
                        Scope.parse(config.oauthScope()))
                .toHTTPRequest();
        request.setConnectTimeout(TIMEOUT_MILLIS);
        request.setReadTimeout(TIMEOUT_MILLIS);
        TokenResponse answer;
        try {
            answer = TokenResponse.parse(request.send());
        } catch (ParseException | IOException e) {
            throw new IOException(
                    "no token could be had from PLUSMINUS_SMTP_OAUTH_TOKEN_URL (" + Failures.reason(e) + ")", e);
        }
        if (!answer.indicatesSuccess()) {
            throw new IOException("the provider refused the OAuth client ("
                    + answer.toErrorResponse().getErrorObject().getCode()
                    + "). Check its id, and whether its secret has expired");
        }
        return answer.toSuccessResponse().getTokens().getAccessToken().getValue();
    }
}

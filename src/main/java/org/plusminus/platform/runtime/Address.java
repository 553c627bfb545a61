package org.plusminus.platform.runtime;

import io.quarkus.vertx.http.HttpServerStart;
import io.quarkus.vertx.http.HttpsServerStart;
import io.vertx.core.http.HttpServerOptions;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.ObservesAsync;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jboss.logging.Logger;

/** Prints the address once the server listens on it. */
@ApplicationScoped
public class Address {
    public static final String EXPOSED =
            "Plusminus can be reached over the network in plain HTTP, so passwords travel unencrypted unless a TLS proxy is the only way in. Set PLUSMINUS_TLS_CERTIFICATE to serve HTTPS.";

    private static final Logger LOG = Logger.getLogger(Address.class);

    private final Event<Listening> listening;
    private final Installation installation;
    private final AtomicBoolean exposed = new AtomicBoolean();

    /** Fired once requests are served. The address is where users reach them, without a trailing slash. */
    public record Listening(String address) {}

    Address(Event<Listening> listening, Installation installation) {
        this.installation = installation;
        this.listening = listening;
    }

    void announce(@ObservesAsync HttpServerStart start) {
        exposed.set(!start.options().getHost().matches("(?i)localhost|127(\\.[0-9]+){3}|\\[?(::|(0+:){7})0*1]?"));
        announce("http", start.options());
        if (exposed()) {
            LOG.warn(EXPOSED);
        }
    }

    void announce(@ObservesAsync HttpsServerStart start) {
        announce("https", start.options());
    }

    /** Whether it listens beyond loopback in plain HTTP. */
    public boolean exposed() {
        return exposed.get();
    }

    private void announce(String scheme, HttpServerOptions options) {
        String host = options.getHost();
        String address = scheme + "://" + (host.matches("[0.:]+") ? "localhost" : host) + ":" + options.getPort();
        LOG.infof("Plusminus is running at %s", address);
        installation.address().ifPresent(url -> LOG.infof("Its users reach it at %s", url));
        listening.fire(new Listening(installation.address().orElse(address)));
    }
}

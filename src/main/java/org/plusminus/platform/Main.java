package org.plusminus.platform;

import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.QuarkusBindException;
import io.quarkus.runtime.annotations.QuarkusMain;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Starts the server, and turns a failure that its operator can mend into one sentence. */
@QuarkusMain
public final class Main {
    private static final String DATABASE_PORT = "plusminus.db.port";

    private Main() {}

    public static void main(String... args) throws IOException {
        if (System.getenv().getOrDefault("PLUSMINUS_DB_PORT", "").isEmpty()
                && System.getProperty(DATABASE_PORT) == null) {
            // Chosen here because the JDBC URL is fixed before any bean exists.
            System.setProperty(DATABASE_PORT, Integer.toString(Ports.free()));
        }
        if ("".equals(System.getenv("PLUSMINUS_DB_URL"))) {
            // Quarkus would take an empty URL to mean that there is no database.
            System.setProperty("quarkus.datasource.jdbc.url", "${embedded-database-url}");
        }
        Quarkus.run(null, Main::exit, args);
    }

    private static void exit(int code, @Nullable Throwable failure) {
        if (failure != null) {
            System.err.println(explain(failure));
        }
        System.exit(code);
    }

    private static String explain(Throwable failure) {
        for (Throwable cause : Failures.causes(failure)) {
            if (cause instanceof CannotStartException) {
                return String.valueOf(cause.getMessage());
            }
            if (cause instanceof QuarkusBindException bind) {
                return ("Plusminus cannot listen on %s, port %d: stop the program that uses it,"
                                + " or set QUARKUS_HTTP_PORT to a free port.")
                        .formatted(bind.getHost(), bind.getPort());
            }
            if (cause instanceof io.smallrye.config.ConfigValidationException) {
                return String.valueOf(cause.getMessage());
            }
        }
        return "Plusminus cannot start: " + Failures.forLog(failure);
    }
}

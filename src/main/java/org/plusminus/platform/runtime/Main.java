package org.plusminus.platform.runtime;

import io.quarkus.runtime.LaunchMode;
import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.QuarkusBindException;
import io.quarkus.runtime.annotations.QuarkusMain;
import io.smallrye.config.ConfigValidationException;
import io.smallrye.config.SmallRyeConfigBuilder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.eclipse.microprofile.config.Config;
import org.jspecify.annotations.Nullable;

/** Starts the server, and turns a failure that its operator can mend into one sentence. */
@QuarkusMain
public final class Main {
    private static final String DATABASE_PORT = "plusminus.db.port";

    private static final Pattern SETTING = Pattern.compile("config property ([\\w.-]+)");

    private Main() {}

    public static void main(String... args) throws IOException {
        if (System.getenv().getOrDefault("PLUSMINUS_DB_PORT", "").isEmpty()
                && System.getProperty(DATABASE_PORT) == null) {
            // Chosen here because the JDBC URL is fixed before any bean exists.
            System.setProperty(DATABASE_PORT, Integer.toString(Ports.free()));
        }
        // Reading the settings starts the log, before Quarkus would name its manager.
        System.setProperty("java.util.logging.manager", "org.jboss.logmanager.LogManager");
        try {
            SettingsAsTyped.checkBackslashes(Path.of(".env"), System.err::println);
            SmallRyeConfigBuilder settings = new SmallRyeConfigBuilder().addDefaultSources();
            Config typed = settings.withCustomizers(new SettingsAsTyped()).build();
            SettingRules.check(typed);
            Https.prepare(typed);
        } catch (CannotStartException refusal) {
            exit(1, refusal);
        }
        Quarkus.run(null, Main::exit, args);
    }

    private static void exit(int code, @Nullable Throwable failure) {
        if (failure != null) {
            System.err.println(explain(failure));
        }
        // Live reload ends the application at each change, and must keep its process.
        if (LaunchMode.current() != LaunchMode.DEVELOPMENT) {
            System.exit(code);
        }
    }

    private static String refusedSettings(String message) {
        List<String> names = SETTING.matcher(message)
                .results()
                .map(name -> SettingRules.variable(name.group(1)))
                .distinct()
                .toList();
        return names.isEmpty()
                ? message
                : "Plusminus cannot use the value of " + String.join(", ", names)
                        + ": correct it, or unset it for the default.";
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
            if (cause instanceof ConfigValidationException) {
                return refusedSettings(String.valueOf(cause.getMessage()));
            }
        }
        return "Plusminus cannot start: " + Failures.forLog(failure) + Failures.stackTrace(failure);
    }
}

package org.plusminus.platform.runtime;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.eclipse.microprofile.config.Config;

/** Looks at the settings before any library does, which would refuse one at length and quote it, password and all. */
public final class SettingRules {
    private static final int LAST_PORT = 65_535;

    public static final Rule DATABASE_URL = like(
            "plusminus.db.url",
            "jdbc:postgresql:[^@;?]*(\\?.*)?",
            "look like jdbc:postgresql://host:5432/database, with the login in PLUSMINUS_DB_USER and PLUSMINUS_DB_PASSWORD");

    private static final List<Rule> RULES = List.of(
            DATABASE_URL,
            like("plusminus.url", "(?i)https?://[^\\s/?#@]+(/[^\\s?#]*)?", "look like https://plusminus.example.org"),
            like("plusminus.backup.at", "off|([01][0-9]|2[0-3]):[0-5][0-9]", "be a time of day such as 02:00, or off"),
            like("plusminus.demo", "(?i)true|false|yes|no|y|n|on|off|1|0", "be true or false"),
            like("plusminus.smtp.from", ".+@.+", "be a mail address"),
            like(
                    "plusminus.smtp.start-tls",
                    "(?i)optional|required|implicit|disabled",
                    "be OPTIONAL, REQUIRED, IMPLICIT or DISABLED"),
            like(
                    "plusminus.smtp.oauth-token-url",
                    "https://\\S+|http://(localhost|127\\.0\\.0\\.1)[:/]\\S*",
                    "start with https://"),
            path("plusminus.data-dir"),
            path("plusminus.backup.dir"),
            path("plusminus.watch-dir"),
            path("plusminus.restore-from"),
            file("plusminus.smtp.ca"),
            file(Https.CERTIFICATE),
            file("plusminus.tls.key"),
            like("quarkus.http.host", "[^:/\\s]+|[^:/]*:[^/]*:[^/]*", "be a host's name or address, without a port"),
            new Rule(
                    "plusminus.pdf-font",
                    name -> name.matches("(?i).*\\.tt[fc]") && new File(name).canRead(),
                    "name a TrueType font, a .ttf or .ttc file, that can be read"),
            port("plusminus.db.port", 1),
            port("plusminus.smtp.port", 1),
            port("quarkus.http.port", 0),
            count("plusminus.backup.keep"),
            count("plusminus.idle-minutes"),
            count("plusminus.watch-seconds"),
            interval("plusminus.backup.check"),
            interval("plusminus.review-check"));

    public record Rule(String name, Predicate<String> allows, String must) {
        public CannotStartException refusal() {
            return new CannotStartException(variable(name) + " must " + must + ".");
        }
    }

    private SettingRules() {}

    private static Rule like(String name, String pattern, String must) {
        return new Rule(name, Pattern.compile(pattern).asMatchPredicate(), must);
    }

    private static Rule port(String name, int least) {
        Predicate<String> inRange = text ->
                text.matches("[0-9]{1,5}") && Integer.parseInt(text) >= least && Integer.parseInt(text) <= LAST_PORT;
        return new Rule(name, inRange, "be the number of a port, up to " + LAST_PORT);
    }

    private static Rule path(String name) {
        return new Rule(
                name,
                SettingRules::isPath,
                "be a path that the system can spell. For a letter such as an umlaut, start Plusminus with LANG=C.UTF-8");
    }

    private static boolean isPath(String text) {
        try {
            return !Path.of(text).toString().isEmpty();
        } catch (InvalidPathException e) {
            return false;
        }
    }

    private static Rule file(String name) {
        return new Rule(
                name,
                path -> new File(path).isFile() && new File(path).canRead(),
                "name a file that Plusminus can read");
    }

    private static Rule count(String name) {
        return like(name, "0*[1-9][0-9]{0,8}", "be a whole number, at least 1");
    }

    private static Rule interval(String name) {
        return like(name, "(?i)off|disabled|[1-9][0-9]{0,8}(ms|s|m|h|d)?|P.+", "be a time such as 20s or 5m");
    }

    /** The environment variable of a property. */
    static String variable(String name) {
        return name.toUpperCase(Locale.ROOT).replaceAll("[.-]", "_");
    }

    static void check(Config config) {
        for (Rule rule : RULES) {
            if (config.getOptionalValue(rule.name, String.class)
                    .filter(rule.allows.negate())
                    .isPresent()) {
                throw rule.refusal();
            }
        }
    }
}

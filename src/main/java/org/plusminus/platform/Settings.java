package org.plusminus.platform;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Looks at the environment before any library does, which would refuse it at length and quote it, password and all. */
final class Settings {
    private static final int LAST_PORT = 65_535;

    static final Rule DATABASE_URL = like(
            "PLUSMINUS_DB_URL",
            "jdbc:postgresql:[^@;?]*(\\?.*)?",
            "look like jdbc:postgresql://host:5432/database, with the login in PLUSMINUS_DB_USER and PLUSMINUS_DB_PASSWORD");

    private static final List<Rule> RULES = List.of(
            DATABASE_URL,
            like("PLUSMINUS_URL", "(?i)https?://[^\\s/?#@]+(/[^\\s?#]*)?", "look like https://plusminus.example.org"),
            like("PLUSMINUS_BACKUP_AT", "off|([01][0-9]|2[0-3]):[0-5][0-9]", "be a time of day such as 02:00, or off"),
            like("PLUSMINUS_DEMO", "(?i)true|false|yes|no|y|n|on|off|1|0", "be true or false"),
            like("PLUSMINUS_SMTP_FROM", ".+@.+", "be a mail address"),
            like("PLUSMINUS_SMTP_START_TLS", "(?i)optional|required|disabled", "be OPTIONAL, REQUIRED or DISABLED"),
            like("QUARKUS_HTTP_HOST", "[^:/\\s]+|[^:/]*:[^/]*:[^/]*", "be a host's name or address, without a port"),
            port("PLUSMINUS_DB_PORT", 1),
            port("PLUSMINUS_SMTP_PORT", 1),
            port("QUARKUS_HTTP_PORT", 0),
            count("PLUSMINUS_BACKUP_KEEP"),
            count("PLUSMINUS_IDLE_MINUTES"),
            count("PLUSMINUS_WATCH_SECONDS"),
            interval("PLUSMINUS_BACKUP_CHECK"),
            interval("PLUSMINUS_REVIEW_CHECK"));

    record Rule(String name, Predicate<String> allows, String must) {
        CannotStartException refusal() {
            return new CannotStartException(name + " must " + must + ".");
        }
    }

    private Settings() {}

    private static Rule like(String name, String pattern, String must) {
        return new Rule(name, Pattern.compile(pattern).asMatchPredicate(), must);
    }

    private static Rule port(String name, int least) {
        return new Rule(
                name,
                text -> text.matches("[0-9]{1,5}")
                        && Integer.parseInt(text) >= least
                        && Integer.parseInt(text) <= LAST_PORT,
                "be the number of a port, up to " + LAST_PORT);
    }

    private static Rule count(String name) {
        return like(name, "0*[1-9][0-9]{0,8}", "be a whole number, at least 1");
    }

    private static Rule interval(String name) {
        return like(name, "(?i)off|disabled|[1-9][0-9]{0,8}(ms|s|m|h|d)?|P.+", "be a time such as 20s or 5m");
    }

    static void check(Map<String, String> environment) {
        for (Rule rule : RULES) {
            String value = environment.getOrDefault(rule.name, "");
            if (!value.isEmpty() && !rule.allows.test(value)) {
                throw rule.refusal();
            }
        }
    }
}

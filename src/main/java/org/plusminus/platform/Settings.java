package org.plusminus.platform;

import java.util.List;
import java.util.Map;

/** Looks at the environment before any library does, which would refuse it at length and quote it, password and all. */
final class Settings {
    private static final String COUNT = "0*[1-9][0-9]{0,8}";
    private static final String INTERVAL = "(?i)off|disabled|" + COUNT + "(ms|s|m|h|d)?|P.+";

    static final Rule DATABASE_URL = new Rule(
            "DB_URL",
            "|jdbc:postgresql:[^@;?]*(\\?.*)?",
            "look like jdbc:postgresql://host:5432/database, with the login in PLUSMINUS_DB_USER and PLUSMINUS_DB_PASSWORD");

    private static final List<Rule> RULES = List.of(
            DATABASE_URL,
            new Rule("URL", "(?i)|https?://[^\\s/?#@]+(/[^\\s?#]*)?", "look like https://plusminus.example.org"),
            new Rule("DB_PORT", "[0-9]{0,5}", "be the number of a port"),
            new Rule("SMTP_PORT", "[0-9]{0,5}", "be the number of a port"),
            new Rule("BACKUP_AT", "off|([01][0-9]|2[0-3]):[0-5][0-9]", "be a time of day such as 02:00, or off"),
            new Rule("BACKUP_KEEP", COUNT, "be a whole number, at least 1"),
            new Rule("IDLE_MINUTES", COUNT, "be a whole number, at least 1"),
            new Rule("WATCH_SECONDS", COUNT, "be a whole number, at least 1"),
            new Rule("BACKUP_CHECK", INTERVAL, "be a time such as 20s or 5m"),
            new Rule("REVIEW_CHECK", INTERVAL, "be a time such as 20s or 5m"));

    record Rule(String name, String pattern, String must) {
        CannotStartException refusal() {
            return new CannotStartException("PLUSMINUS_" + name + " must " + must + ".");
        }
    }

    private Settings() {}

    static void check(Map<String, String> environment) {
        for (Rule rule : RULES) {
            String value = environment.get("PLUSMINUS_" + rule.name);
            if (value != null && !value.matches(rule.pattern)) {
                throw rule.refusal();
            }
        }
    }
}

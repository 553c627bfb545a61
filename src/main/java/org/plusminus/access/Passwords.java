package org.plusminus.access;

import io.quarkus.elytron.security.common.BcryptUtil;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.plusminus.input.Form;
import org.plusminus.input.Texts;
import org.plusminus.platform.Secrets;

@ApplicationScoped
class Passwords {
    private static final int SHORTEST = 10;
    /** bcrypt ignores what follows. */
    private static final int LONGEST_BYTES = 72;

    /** Checked in place of a missing user's, so that the time taken does not tell which names exist. */
    private final String decoy = BcryptUtil.bcryptHash(Secrets.generate());

    static boolean tooLong(String password) {
        return password.getBytes(StandardCharsets.UTF_8).length > LONGEST_BYTES;
    }

    /** The password that a form gives twice, with its errors noted on the form. */
    static String chosen(Form form) {
        String password = form.verbatim("password");
        if (password.length() < SHORTEST) {
            form.reject("password", "Choose a password of at least " + SHORTEST + " characters.");
        } else if (tooLong(password)) {
            form.reject(
                    "password", "Choose a password of at most " + LONGEST_BYTES + " characters, fewer with accents.");
        } else if (!password.equals(form.verbatim("repeated"))) {
            form.reject("repeated", "The two passwords differ.");
        }
        return password;
    }

    static String hash(String password) {
        return BcryptUtil.bcryptHash(password);
    }

    @Transactional
    Optional<Caller> check(String name, String password) {
        Optional<Account> account = Account.enabled(Texts.tidy(name));
        String hash = account.map(found -> found.passwordHash).orElse(decoy);
        boolean matches = !tooLong(password) && BcryptUtil.matches(password, hash);
        return account.filter(found -> matches).map(found -> new Caller(found.id, found.name, found.role));
    }
}

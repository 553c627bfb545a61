package org.plusminus.platform.access;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.plusminus.platform.audit.AuditTrail;
import org.plusminus.platform.audit.Change;
import org.plusminus.platform.input.Form;
import org.plusminus.platform.input.InputRefusedException;
import org.plusminus.platform.input.Inputs;
import org.plusminus.platform.input.Texts;

/** The users whom the provider vouches for. It decides their roles; their names stay as they first were. */
@ApplicationScoped
class ProviderUsers {
    private final Users users;
    private final Logins logins;
    private final PasswordChanges links;
    private final AuditTrail audit;
    private final Clock clock;

    ProviderUsers(Users users, Logins logins, PasswordChanges links, AuditTrail audit, Clock clock) {
        this.users = users;
        this.logins = logins;
        this.links = links;
        this.audit = audit;
        this.clock = clock;
    }

    /** A refusal is audited, and so is not rolled back. */
    @Transactional(dontRollbackOn = InputRefusedException.class)
    Caller admit(Provider.Person person, LoginAttempts.Attempt attempt) {
        users.takeTurn();
        Account known = Account.<Account>find("subject", person.subject())
                .firstResultOptional()
                .orElse(null);
        Role role = person.role();
        if (known != null && known.disabledAt != null) {
            throw refusal(person, "Your user is disabled in Plusminus. An administrator can enable it.");
        }
        if (role == null && person.groupsWithheld()) {
            // Nothing is known of the groups, so the user keeps their logins and tokens.
            throw refusal(
                    person,
                    "You are in so many groups that your provider sent none of them, so Plusminus cannot tell your role. An administrator can give you an app role instead. It counts once PLUSMINUS_OIDC_GROUPS_CLAIM is roles or groups;roles.");
        }
        if (role == null) {
            Optional.ofNullable(known).ifPresent(users::shutOut);
            throw refusal(
                    person,
                    "You are in no group that may use Plusminus. Ask those who manage your single sign-on to add you to one.");
        }
        Account account = switch (attempt.purpose()) {
            case LOGIN -> known == null ? create(person, role) : known;
            case CONFIRM -> confirmed(person, known, attempt);
            case JOIN -> join(person, known, role, attempt);
        };
        follow(account, person, role);
        return new Caller(account.id, account.name, account.role);
    }

    /** Never by name alone, which someone else might have at the provider. */
    private Account create(Provider.Person person, Role role) {
        Form form = Form.empty().with("name", person.name());
        String name = Users.newName(form);
        if (!form.valid()) {
            throw refusal(
                    person,
                    "The provider gave no user name that Plusminus can use. An administrator sets PLUSMINUS_OIDC_NAME_CLAIM.");
        }
        if (Account.named(name).isPresent()) {
            throw refusal(
                    person,
                    "Plusminus has a user " + Texts.quoted(name)
                            + " already. If that is you, ask an administrator for a password link, and choose single sign-on there.");
        }
        Account account = new Account();
        account.name = name;
        account.subject = person.subject();
        account.role = role;
        account.createdAt = clock.instant();
        account.persist();
        audit.add(
                Change.by(Change.SERVER, "user-created", "Created the user " + name + " at their first single sign-on")
                        .on("user", account.id)
                        .from(null, Users.Details.of(account)));
        return account;
    }

    private Account confirmed(Provider.Person person, @Nullable Account known, LoginAttempts.Attempt attempt) {
        if (!isFresh(person, attempt)) {
            throw refusal(
                    person,
                    "The provider did not authenticate you anew: a signature needs you to sign in there again."
                            + " Try again, and tell an administrator if it does not ask you to.");
        }
        if (known == null || !logins.confirm(attempt.secretHash(), known.id, attempt.next())) {
            throw refusal(
                    person,
                    "You authenticated as another user than the one who is signed in here. Try again as that user.");
        }
        audit.add(
                Change.by(known.name, "login-confirmed", "Authenticated anew at the provider, for " + attempt.next()));
        return known;
    }

    /** Half a minute is allowed for the difference between the two clocks. */
    private static boolean isFresh(Provider.Person person, LoginAttempts.Attempt attempt) {
        Instant authenticated = person.authenticated();
        return authenticated != null
                && !authenticated.isBefore(attempt.started().minusSeconds(30));
    }

    private Account join(Provider.Person person, @Nullable Account known, Role role, LoginAttempts.Attempt attempt) {
        Account account = links.ofLinkHash(attempt.secretHash())
                .orElseThrow(() -> refusal(
                        person, "This link has been used, or has expired. Ask an administrator for a new one."));
        if (known != null && !known.id.equals(account.id)) {
            throw refusal(person, "Your single sign-on belongs to the user " + Texts.quoted(known.name) + " already.");
        }
        if (account.role == Role.ADMINISTRATOR && role != account.role && users.isLastAdministrator(account.id)) {
            throw refusal(
                    person,
                    "You are the last administrator, and your groups at the provider would take that role from you."
                            + " Make another user an administrator first.");
        }
        if (!isFresh(person, attempt)) {
            throw refusal(
                    person,
                    "The provider did not authenticate you anew: this change needs you to sign in there again."
                            + " Try again, and tell an administrator if it does not ask you to.");
        }
        // Its tokens would otherwise gain whatever role the provider gives.
        users.shutOut(account);
        links.replace(account, null, person.subject(), "Chose single sign-on through a link");
        return account;
    }

    private void follow(Account account, Provider.Person person, Role role) {
        Users.Details before = Users.Details.of(account);
        String email = person.email();
        account.role = role;
        account.fullName = Optional.ofNullable(person.fullName())
                .map(Texts::tidy)
                .filter(name -> !name.isEmpty() && name.length() <= Inputs.LONGEST_NAME)
                .orElse(account.fullName);
        account.email = email != null && Users.isMailAddress(email) ? email : account.email;
        if (!before.equals(Users.Details.of(account))) {
            audit.add(Change.by(
                            Change.SERVER, "user-changed", "Took the details of " + account.name + " from the provider")
                    .on("user", account.id)
                    .from(before, Users.Details.of(account)));
        }
    }

    private InputRefusedException refusal(Provider.Person person, String sentence) {
        audit.add(
                Change.by(Change.SERVER, "login-failed", "Refused the single sign-on of " + Texts.quoted(person.name()))
                        .because(sentence));
        return new InputRefusedException(null, sentence);
    }
}

package plim.course.accounts;

import com.password4j.Argon2Function;
import com.password4j.BcryptFunction;
import com.password4j.types.Argon2;
import java.text.Normalizer;
import java.time.Clock;
import java.util.Optional;
import plim.course.Person;
import plim.course.Refusal;
import plim.course.accounts.VerifiedAddresses.Proof;
import plim.course.mail.MailQueue;
import plim.course.store.Database;

/** Checks and sets passwords. Setting one ends all of the person's sign-ins and voids their links. */
public final class Passwords {
    /**
     * Argon2id with 7 MiB and five passes: of the settings that OWASP rates alike, the one for a small heap. It costs a
     * server less than bcrypt does, which matters when a class signs in together.
     */
    private static final Argon2Function ARGON2 = Argon2Function.getInstance(7_168, 5, 1, 32, Argon2.ID);

    private final Tokens salts = new Tokens();
    private final Database database;
    private final Clock clock;
    private final MailQueue mail;
    private final People people;
    private final Links links;
    private final SignInThrottle throttle;

    public Passwords(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
        this.mail = new MailQueue(database);
        this.people = new People(database);
        this.links = new Links(database, clock);
        this.throttle = new SignInThrottle(database, clock);
    }

    /** The person with this login and password. An unknown login gets the same refusal, after the same work. */
    public Person check(String login, String password) {
        refuseIfOff();
        Optional<Person> person = people.find(login);
        // An account with an email and a username has one allowance of guesses, not two.
        throttle.count(person.map(Person::login).orElse(login));
        Optional<String> stored = person.flatMap(this::storedHash);
        if (stored.isEmpty()) {
            ARGON2.hash(digest(password), salts.next());
        } else if (matches(digest(password), stored.get())) {
            throttle.clear(person.orElseThrow());
            return person.orElseThrow();
        }
        throw new Refusal("That name and password do not match.");
    }

    /** Mails a link to the account with this login, if there is one. The asker is not told. */
    public void askForReset(String login) {
        refuseIfOff();
        people.find(login).ifPresent(person -> mail.reset(person, clock.instant()));
    }

    /** Sets a password without asking for the old one. */
    public void set(Person person, String password) {
        store(person, hash(password, Identity.of(person)));
    }

    /** Sets the password of the person whom a one-time link lets in, and uses up the link. */
    public Person setByLink(String token, String password) {
        Person person = links.holder(token).orElseThrow(() -> new Refusal("This link is not for an existing account."));
        String hash = hash(password, Identity.of(person));
        database.update(handle -> {
            links.spend(token, Proof.PASSWORD);
            store(person, hash);
        });
        return person;
    }

    /** Creates the server's first account, and uses up the link that allows it. */
    public Person createFirstInstructor(String token, Identity identity, String password) {
        String hash = hash(password, identity);
        return database.write(handle -> {
            Person person = links.createFirstInstructor(token, identity);
            store(person, hash);
            return person;
        });
    }

    private void store(Person person, String hash) {
        database.update(handle -> {
            handle.execute("UPDATE person SET password_hash = ? WHERE id = ?", hash, person.id());
            IssuedSecrets.endAll(handle, person);
            handle.execute("DELETE FROM one_time_link WHERE person_id = ?", person.id());
            handle.execute("DELETE FROM pending_sign_in WHERE person_id = ?", person.id());
            throttle.clear(person);
            mail.securityNotice(person, "A new password was set for your account.");
        });
    }

    private void refuseIfOff() {
        if (!new Settings(database).signInRules().passwords()) {
            throw new Refusal("This server takes no passwords.");
        }
    }

    private Optional<String> storedHash(Person person) {
        return database.read(handle -> handle.select("SELECT password_hash FROM person WHERE id = ?", person.id())
                .mapTo(String.class)
                .findOne());
    }

    private String hash(String password, Identity owner) {
        PasswordRules.require(password, owner);
        return ARGON2.hash(digest(password), salts.next()).getResult();
    }

    /** A hash names its method and settings. A database may hold bcrypt's as well as Argon2's. */
    private static boolean matches(String digest, String hash) {
        return hash.startsWith("$argon2")
                ? Argon2Function.getInstanceFromHash(hash).check(digest, hash)
                : BcryptFunction.getInstanceFromHash(hash).check(digest, hash);
    }

    /** Bcrypt reads only 72 bytes, and keyboards differ in how they compose an accent. */
    private static String digest(String password) {
        return Tokens.hash("plim password " + Normalizer.normalize(password, Normalizer.Form.NFKC));
    }
}

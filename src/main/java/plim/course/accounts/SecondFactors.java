package plim.course.accounts;

import java.time.Clock;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import plim.course.Person;
import plim.course.Refusal;
import plim.course.mail.MailQueue;
import plim.course.store.Database;

/** An authenticator app beside the password, and recovery codes for when it is lost. Every code works once. */
public final class SecondFactors {
    private static final int RECOVERY_CODES = 10;
    /** 120 bits, so that a plain hash protects a stored code. */
    private static final int RECOVERY_BYTES = 15;

    private final Database database;
    private final Clock clock;
    private final SignInThrottle throttle;
    private final MailQueue mail;

    public SecondFactors(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
        this.throttle = new SignInThrottle(database, clock);
        this.mail = new MailQueue(database);
    }

    public boolean has(Person person) {
        return key(person).isPresent();
    }

    /** Whether the operator demands a second factor of this person. */
    public boolean isDemandedOf(Person person) {
        return new Settings(database).signInRules().staffNeedSecondFactor()
                && (person.administrator()
                        || new Courses(database)
                                .of(person).stream()
                                        .anyMatch(member -> member.role().isStaff()));
    }

    public int recoveryCodesLeft(Person person) {
        return database.read(
                handle -> handle.select("SELECT COUNT(*) FROM recovery_code WHERE person_id = ?", person.id())
                        .mapTo(int.class)
                        .one());
    }

    /** Takes a key once a code shows that an app holds it, and ends the person's sign-ins. Returns the recovery codes. */
    public List<String> add(Person person, AuthenticatorKey key, String code) {
        long step = key.stepOf(tidy(code), clock.instant())
                .orElseThrow(() -> new Refusal(
                        "That is not the app's code. Check that the phone's clock is right, and try the next one."));
        return database.write(handle -> {
            if (handle.execute(
                            "INSERT INTO second_factor VALUES (?, ?, ?) ON CONFLICT DO NOTHING",
                            person.id(),
                            key.text(),
                            step)
                    == 0) {
                throw new Refusal("This account has a second factor already.");
            }
            handle.execute("DELETE FROM sign_in WHERE person_id = ?", person.id());
            mail.securityNotice(person, "An authenticator app was added to your account as its second factor.");
            return replaceRecoveryCodes(person);
        });
    }

    /** Uses up a code from the app or a recovery code. Call it outside a transaction, so that a wrong one stays counted. */
    public void check(Person person, String typed) {
        throttle.countCode(person);
        String code = tidy(typed);
        OptionalLong step =
                key(person).map(key -> key.stepOf(code, clock.instant())).orElse(OptionalLong.empty());
        if (!(step.isPresent() ? spendStep(person, step.getAsLong()) : spendRecoveryCode(person, code))) {
            throw new Refusal("That code is wrong or has been used. Try the app's next one.");
        }
        throttle.clearCodes(person);
    }

    /** New recovery codes, which void the old. */
    public List<String> renewRecoveryCodes(Person person) {
        return database.write(handle -> {
            mail.securityNotice(person, "Your account has new recovery codes, and the old ones no longer work.");
            return replaceRecoveryCodes(person);
        });
    }

    public void remove(Person person) {
        database.update(handle -> {
            handle.execute("DELETE FROM recovery_code WHERE person_id = ?", person.id());
            if (handle.execute("DELETE FROM second_factor WHERE person_id = ?", person.id()) == 1) {
                mail.securityNotice(person, "The second factor of your account was removed.");
            }
        });
    }

    static String tidy(String code) {
        return code.replaceAll("[\\s\\h-]", "").toUpperCase(Locale.ROOT);
    }

    private boolean spendStep(Person person, long step) {
        return database.write(handle -> handle.execute(
                        "UPDATE second_factor SET last_step = ? WHERE person_id = ? AND last_step < ?",
                        step,
                        person.id(),
                        step)
                == 1);
    }

    private boolean spendRecoveryCode(Person person, String code) {
        return database.write(handle -> {
            boolean spent = handle.execute(
                            "DELETE FROM recovery_code WHERE person_id = ? AND code_hash = ?",
                            person.id(),
                            Tokens.hash(code))
                    == 1;
            if (spent) {
                mail.securityNotice(person, "A recovery code of your account was used.");
            }
            return spent;
        });
    }

    private List<String> replaceRecoveryCodes(Person person) {
        List<String> codes = Stream.generate(() -> AuthenticatorKey.randomBase32(RECOVERY_BYTES))
                .limit(RECOVERY_CODES)
                .toList();
        database.update(handle -> {
            // Locks the row, so that of two renewals only the later one's codes stand.
            handle.execute("UPDATE second_factor SET last_step = last_step WHERE person_id = ?", person.id());
            handle.execute("DELETE FROM recovery_code WHERE person_id = ?", person.id());
            codes.forEach(
                    code -> handle.execute("INSERT INTO recovery_code VALUES (?, ?)", person.id(), Tokens.hash(code)));
        });
        return codes.stream().map(code -> code.replaceAll("(.{4})(?=.)", "$1-")).toList();
    }

    private Optional<AuthenticatorKey> key(Person person) {
        return database.read(
                        handle -> handle.select("SELECT secret FROM second_factor WHERE person_id = ?", person.id())
                                .mapTo(String.class)
                                .findOne())
                .map(AuthenticatorKey::new);
    }
}

package plim.course.accounts;

import java.security.SecureRandom;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import plim.course.Person;
import plim.course.Refusal;
import plim.course.accounts.VerifiedAddresses.Proof;
import plim.course.mail.MailQueue;
import plim.course.store.Database;

/** What stands between a first proof, such as the right password, and a sign-in. */
public final class PendingSignIns {
    private static final Duration LIFE = Duration.ofMinutes(15);

    /** In the order that they are asked for. */
    public enum Step {
        SECOND_FACTOR,
        ADDRESS_CODE,
        ADD_SECOND_FACTOR,
        DONE
    }

    /** The token goes with the next step's form. It is empty when the step is {@link Step#DONE}. */
    public record Stage(Person person, Step step, String token) {}

    record Row(
            long personId,
            Proof proof,
            boolean factorPassed,
            @Nullable String codeHash) {}

    private final Database database;
    private final Clock clock;
    private final SecondFactors factors;
    private final VerifiedAddresses addresses;
    private final SignInThrottle throttle;
    private final SecureRandom random = new SecureRandom();

    public PendingSignIns(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
        this.factors = new SecondFactors(database, clock);
        this.addresses = new VerifiedAddresses(database);
        this.throttle = new SignInThrottle(database, clock);
    }

    public Stage begin(Person person, Proof proof) {
        return open(person, proof, false);
    }

    /** Refuses a token that is used or too old. */
    public Stage resume(String token) {
        Row row = row(token);
        Person person = new People(database).get(row.personId());
        return new Stage(person, step(person, row.proof(), row.factorPassed()), token);
    }

    /** Takes the code that the present step asks for, from the app or from the mail. */
    public Stage enterCode(String token, String code) {
        Row row = row(token);
        Stage stage = resume(token);
        Person person = stage.person();
        if (stage.step() == Step.SECOND_FACTOR) {
            factors.check(person, code);
        } else if (stage.step() == Step.ADDRESS_CODE) {
            throttle.countCode(person);
            if (!Tokens.hash(SecondFactors.tidy(code)).equals(row.codeHash())) {
                throw new Refusal("That is not the code in the newest mail.");
            }
            throttle.clearCodes(person);
        }
        return database.write(handle -> {
            spend(token);
            if (stage.step() == Step.ADDRESS_CODE) {
                addresses.verify(person, row.proof());
            }
            return open(person, row.proof(), row.factorPassed() || stage.step() == Step.SECOND_FACTOR);
        });
    }

    /** The last step for staff who must have a second factor. Returns their recovery codes. */
    public List<String> addSecondFactor(String token, AuthenticatorKey key, String code) {
        return database.write(handle -> {
            Stage stage = resume(token);
            if (stage.step() != Step.ADD_SECOND_FACTOR) {
                throw expired();
            }
            spend(token);
            return factors.add(stage.person(), key, code);
        });
    }

    /** A code to mail, which voids earlier ones. Empty if no sign-in waits for it, or the address has changed. */
    public Optional<String> newAddressCode(Person person) {
        String code = String.format(Locale.ROOT, "%08d", random.nextInt(100_000_000));
        int waiting = database.write(
                handle -> handle.execute("""
                UPDATE pending_sign_in SET code_hash = ?
                WHERE expires_at > ? AND person_id IN (SELECT id FROM person WHERE id = ? AND email = ?)""", Tokens.hash(code), clock.instant(), person.id(), person.email()));
        return waiting > 0 ? Optional.of(code) : Optional.empty();
    }

    private Stage open(Person person, Proof proof, boolean factorPassed) {
        Step step = step(person, proof, factorPassed);
        if (step == Step.DONE) {
            return new Stage(person, step, "");
        }
        String token = new Tokens().next();
        database.update(handle -> {
            handle.execute(
                    "INSERT INTO pending_sign_in VALUES (?, ?, ?, ?, NULL, ?)",
                    Tokens.hash(token),
                    person.id(),
                    proof.name(),
                    factorPassed,
                    clock.instant().plus(LIFE));
            if (step == Step.ADDRESS_CODE) {
                new MailQueue(database).addressCode(person);
            }
        });
        return new Stage(person, step, token);
    }

    /** A provider asks for its own second factor. */
    private Step step(Person person, Proof proof, boolean factorPassed) {
        boolean needsFactor = proof != Proof.PROVIDER && !factorPassed;
        if (needsFactor && factors.has(person)) {
            return Step.SECOND_FACTOR;
        }
        if (addresses.mustVerify(person)) {
            return Step.ADDRESS_CODE;
        }
        return needsFactor && factors.isDemandedOf(person) ? Step.ADD_SECOND_FACTOR : Step.DONE;
    }

    private Row row(String token) {
        return database.read(handle -> handle.select(
                                "SELECT person_id, proof, factor_passed, code_hash FROM pending_sign_in WHERE token_hash = ? AND expires_at > ?",
                                Tokens.hash(token),
                                clock.instant())
                        .mapTo(Row.class)
                        .findOne())
                .orElseThrow(PendingSignIns::expired);
    }

    private void spend(String token) {
        if (database.write(handle ->
                        handle.execute("DELETE FROM pending_sign_in WHERE token_hash = ?", Tokens.hash(token)))
                == 0) {
            throw expired();
        }
    }

    private static Refusal expired() {
        return new Refusal("This sign-in has been finished already, or has expired. Sign in again.");
    }
}

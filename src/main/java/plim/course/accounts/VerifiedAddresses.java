package plim.course.accounts;

import plim.course.Person;
import plim.course.mail.MailQueue;
import plim.course.store.Database;

/**
 * Whether an account's holder reads the mail of its address. An instructor can make an account under any address and
 * enter it, so the first proof of the address closes every other way in.
 */
public final class VerifiedAddresses {
    /** How a person showed that an account is theirs. The names are stored. */
    public enum Proof {
        PASSWORD,
        PROVIDER,
        /** A one-time link on a server without passwords. */
        LINK
    }

    private final Database database;

    public VerifiedAddresses(Database database) {
        this.database = database;
    }

    public boolean isVerified(Person person) {
        return database.read(handle -> handle.select("SELECT email_verified FROM person WHERE id = ?", person.id())
                .mapTo(boolean.class)
                .one());
    }

    /** The first instructor made their own account, so nobody else can hold it. */
    boolean mustVerify(Person person) {
        return new MailQueue(database).reaches(person) && !person.administrator() && !isVerified(person);
    }

    /**
     * Records the proof, unless the account's address is no longer the one in {@code person}.
     *
     * @param kept the way in that the address's owner has just used
     */
    void verify(Person person, Proof kept) {
        database.update(handle -> {
            if (markVerified(person) && !person.administrator()) {
                IssuedSecrets.endAll(handle, person);
                handle.execute("DELETE FROM one_time_link WHERE person_id = ?", person.id());
                handle.execute("DELETE FROM pending_sign_in WHERE person_id = ?", person.id());
                OutsideIdentities identities = new OutsideIdentities(database);
                if (kept == Proof.PROVIDER && new People(database).hasPassword(person)) {
                    new MailQueue(database)
                            .securityNotice(
                                    person,
                                    "Your account's password was removed, because it was set before your address was verified.");
                }
                if (kept != Proof.PASSWORD) {
                    handle.execute("UPDATE person SET password_hash = NULL WHERE id = ?", person.id());
                }
                if (kept != Proof.PROVIDER && identities.hasProvider(person)) {
                    identities.unlinkProvider(person);
                    new MailQueue(database)
                            .securityNotice(
                                    person,
                                    "Your account's single sign-on was unlinked, because it was linked before your address was verified. You can link it on your account page.");
                }
            }
        });
    }

    /** Call it when an account's address has changed. {@code before} has the old one. */
    public void changed(Person before) {
        MailQueue mail = new MailQueue(database);
        database.update(handle -> {
            if (isVerified(before)) {
                mail.securityNotice(
                        before,
                        "An instructor changed the email address of your account, so this one no longer signs in.");
            }
            handle.execute("UPDATE person SET email_verified = FALSE WHERE id = ?", before.id());
            handle.execute("DELETE FROM one_time_link WHERE person_id = ? AND issuer_id IS NULL", before.id());
            handle.execute("DELETE FROM pending_sign_in WHERE person_id = ?", before.id());
            if (mail.isOn() && !before.administrator()) {
                IssuedSecrets.endAll(handle, before);
            }
        });
    }

    private boolean markVerified(Person person) {
        return person.email() != null
                && database.write(handle -> handle.execute(
                                "UPDATE person SET email_verified = TRUE WHERE id = ? AND email = ? AND NOT email_verified",
                                person.id(),
                                person.email())
                        == 1);
    }
}

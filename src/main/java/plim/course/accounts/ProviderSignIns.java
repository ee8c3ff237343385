package plim.course.accounts;

import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import plim.course.Person;
import plim.course.Refusal;
import plim.course.accounts.OpenIdProvider.Challenge;
import plim.course.accounts.OpenIdProvider.Claims;
import plim.course.accounts.OutsideIdentities.Subject;
import plim.course.accounts.VerifiedAddresses.Proof;
import plim.course.mail.MailQueue;
import plim.course.store.Database;

/** Sends a browser to the {@link OpenIdProvider}, and finds or links the account when it comes back. */
public final class ProviderSignIns {
    public static final String CALLBACK = "/oidc/callback";
    private static final Duration TO_COME_BACK = Duration.ofMinutes(15);

    /** A browser's trip to the provider. {@code personId} is the account to link, and null for a sign-in. */
    public record Trip(
            String nonce,
            String verifier,
            String nextPage,
            @Nullable Long personId) {}

    private final Database database;
    private final Clock clock;
    private final OpenIdProvider provider;
    private final OutsideIdentities identities;
    private final VerifiedAddresses addresses;
    private final People people;
    private final MailQueue mail;
    private final Tokens tokens = new Tokens();

    public ProviderSignIns(Database database, Clock clock, OpenIdProvider provider) {
        this.database = database;
        this.clock = clock;
        this.provider = provider;
        this.identities = new OutsideIdentities(database);
        this.addresses = new VerifiedAddresses(database);
        this.people = new People(database);
        this.mail = new MailQueue(database);
    }

    public String name() {
        return provider.name();
    }

    public boolean isLinked(Person person) {
        return identities.hasProvider(person);
    }

    /**
     * The provider's page to open.
     *
     * @param browser a secret that only this browser's cookies hold
     * @param linking the signed-in person, if they are linking their account
     */
    public URI start(String origin, String browser, String nextPage, @Nullable Person linking) {
        String state = tokens.next();
        Challenge challenge = new Challenge(tokens.next(), tokens.next());
        URI page = provider.authorization(URI.create(origin + CALLBACK), state, challenge);
        database.update(handle -> handle.createUpdate("INSERT INTO provider_attempt VALUES (?, ?, ?, ?, ?, ?, ?)")
                .bind(0, Tokens.hash(state))
                .bind(1, Tokens.hash(browser))
                .bind(2, challenge.nonce())
                .bind(3, challenge.verifier())
                .bind(4, nextPage)
                .bind(5, linking == null ? null : linking.id())
                .bind(6, clock.instant().plus(TO_COME_BACK))
                .execute());
        return page;
    }

    /** Uses up a state. It works only in the browser that set out with it. */
    public Trip comeBack(String state, String browser) {
        return database.write(handle -> handle.select("""
                                SELECT nonce, verifier, next_page, person_id FROM provider_attempt
                                WHERE state_hash = ? AND browser_hash = ? AND expires_at > ?""", Tokens.hash(state), Tokens.hash(browser), clock.instant())
                        .mapTo(Trip.class)
                        .findOne()
                        .filter(found ->
                                handle.execute("DELETE FROM provider_attempt WHERE state_hash = ?", Tokens.hash(state))
                                        == 1))
                .orElseThrow(() -> new Refusal(
                        "This sign-in has been used, has expired or began in another browser. Start again."));
    }

    /** The account of whoever the provider signed in. Accounts come from rosters, so none is made here. */
    public Person identify(String origin, Trip trip, String code) {
        Claims claims = redeem(origin, trip, code);
        return database.write(handle -> {
            Person person = identities.find(subject(claims)).orElseGet(() -> claimByAddress(claims));
            verifyIfVouched(person, claims, Proof.PROVIDER);
            return person;
        });
    }

    /** Links the account of a signed-in person, who gave its password, if it has one, at the start of the trip. */
    public void link(String origin, Trip trip, String code, Person person) {
        Claims claims = redeem(origin, trip, code);
        database.update(handle -> {
            identities.unlinkProvider(person);
            verifyIfVouched(person, claims, Proof.PASSWORD);
            add(claims, person);
        });
    }

    public void unlink(Person person) {
        database.update(handle -> {
            if (!new Settings(database).signInRules().passwords() || !people.hasPassword(person)) {
                throw new Refusal("You would have no way to sign in.");
            }
            identities.unlinkProvider(person);
            mail.securityNotice(person, "Your account is no longer linked to " + name() + ".");
        });
    }

    /** An address finds an account only once, and never one whose holder could sign in and link it. */
    private Person claimByAddress(Claims claims) {
        String email = claims.email();
        if (email == null || !claims.emailVerified()) {
            throw new Refusal(name()
                    + " gave no verified email address, so plim cannot find your account. Get in with your password"
                    + " or a link from your instructor, and link " + name() + " on your account page.");
        }
        Person person = people.find(email)
                .orElseThrow(() -> new Refusal("There is no account for " + email
                        + ". Ask your instructor to add you. If you have an"
                        + " account under another name, sign in to it and link " + name() + " on your account page."));
        boolean hasPassword = new Settings(database).signInRules().passwords() && people.hasPassword(person);
        if (hasPassword || identities.hasAny(person)) {
            throw new Refusal(
                    "The account for " + email + " is not linked to this sign-in. Get in as you did before, and link "
                            + name() + " on your account page.");
        }
        add(claims, person);
        return person;
    }

    private void add(Claims claims, Person person) {
        identities.link(subject(claims), person);
        mail.securityNotice(person, "Your account was linked to " + name() + ", which can now sign you in.");
    }

    private void verifyIfVouched(Person person, Claims claims, Proof kept) {
        if (Optional.ofNullable(claims.email())
                .filter(email -> claims.emailVerified() && email.equals(person.email()))
                .isPresent()) {
            addresses.verify(person, kept);
        }
    }

    private Claims redeem(String origin, Trip trip, String code) {
        if (code.isBlank()) {
            throw new Refusal(name() + " did not sign you in.");
        }
        return provider.redeem(URI.create(origin + CALLBACK), code, new Challenge(trip.nonce(), trip.verifier()));
    }

    private static Subject subject(Claims claims) {
        return Subject.ofProvider(claims.issuer(), claims.subject());
    }
}

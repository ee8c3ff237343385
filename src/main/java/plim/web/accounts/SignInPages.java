package plim.web.accounts;

import java.time.Clock;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import plim.course.Person;
import plim.course.Refusal;
import plim.course.accounts.AuthenticatorKey;
import plim.course.accounts.Passwords;
import plim.course.accounts.PendingSignIns;
import plim.course.accounts.PendingSignIns.Stage;
import plim.course.accounts.PendingSignIns.Step;
import plim.course.accounts.Settings;
import plim.course.accounts.SignInRules;
import plim.course.accounts.VerifiedAddresses.Proof;
import plim.course.store.Database;
import plim.web.Access;
import plim.web.Pages;
import plim.web.Request;
import plim.web.Router;

/** Signing in, with the steps that may follow the first, and signing out. */
public final class SignInPages implements Pages {
    /** {@code provider} is the name of the single sign-on, if there is one. */
    public record SignIn(SignInRules rules, @Nullable String provider, String login, String next, String error) {}

    /** {@code mailedTo} is null when the code comes from the person's app. */
    public record CodeForm(@Nullable String mailedTo, String token, String next, String error) {}

    private static final Logger LOG = LoggerFactory.getLogger(SignInPages.class);

    private final Passwords passwords;
    private final PendingSignIns pending;
    private final Settings settings;
    private final @Nullable String provider;

    public SignInPages(Database database, Clock clock, @Nullable String provider) {
        this.passwords = new Passwords(database, clock);
        this.pending = new PendingSignIns(database, clock);
        this.settings = new Settings(database);
        this.provider = provider;
    }

    @Override
    public void register(Router router) {
        router.get(
                "/sign-in",
                Access.PUBLIC,
                request -> request.render(
                        "accounts/sign-in",
                        new SignIn(settings.signInRules(), provider, "", request.query("next"), "")));
        router.post("/sign-in", Access.PUBLIC, this::signIn);
        router.post("/sign-in/code", Access.PUBLIC, this::enterCode);
        router.post("/sign-in/second-factor", Access.PUBLIC, this::addSecondFactor);
        router.post("/sign-out", Access.PUBLIC, request -> {
            request.signOut();
            request.redirect("/", "You are signed out.");
        });
    }

    /** Signs in someone who has given a first proof, or asks for the next. The notice is shown only in the first case. */
    void admit(Request request, Person person, Proof proof, String next, @Nullable String notice) {
        proceed(request, pending.begin(person, proof), next, notice);
    }

    /** The sign-in page, with the reason why the last try failed. */
    void refuse(Request request, String next, Refusal refusal) {
        LOG.info("A sign-in was refused");
        request.refuse(
                "accounts/sign-in",
                new SignIn(settings.signInRules(), provider, request.field("login"), next, refusal.sentence()));
    }

    /** Browsers read //host and /\host as another site, and skip tabs and newlines while they do. */
    static String ownPathOrHome(String url) {
        return url.matches("/(?![/\\\\])[!-~]{0,2000}") ? url : "/";
    }

    private void signIn(Request request) {
        String next = request.field("next");
        try {
            admit(
                    request,
                    passwords.check(request.field("login"), request.field("password")),
                    Proof.PASSWORD,
                    next,
                    null);
        } catch (Refusal refusal) {
            refuse(request, next, refusal);
        }
    }

    private void enterCode(Request request) {
        try {
            proceed(
                    request,
                    pending.enterCode(request.field("token"), request.field("code")),
                    request.field("next"),
                    null);
        } catch (Refusal refusal) {
            askAgain(request, refusal);
        }
    }

    private void addSecondFactor(Request request) {
        try {
            Person person = pending.resume(request.field("token")).person();
            List<String> codes = pending.addSecondFactor(
                    request.field("token"), new AuthenticatorKey(request.field("key")), request.field("code"));
            start(request, person);
            request.render(
                    "accounts/recovery-codes",
                    new SecondFactorPages.RecoveryCodes(codes, ownPathOrHome(request.field("next"))));
        } catch (Refusal refusal) {
            askAgain(request, refusal);
        }
    }

    private void askAgain(Request request, Refusal refusal) {
        try {
            LOG.info("A code was refused");
            ask(request, pending.resume(request.field("token")), request.field("next"), refusal.sentence());
        } catch (Refusal ended) {
            refuse(request, request.field("next"), ended);
        }
    }

    private void proceed(Request request, Stage stage, String next, @Nullable String notice) {
        if (stage.step() != Step.DONE) {
            ask(request, stage, next, "");
            return;
        }
        start(request, stage.person());
        if (notice == null) {
            request.redirect(ownPathOrHome(next));
        } else {
            request.redirect(ownPathOrHome(next), notice);
        }
    }

    private static void ask(Request request, Stage stage, String next, String error) {
        boolean adding = stage.step() == Step.ADD_SECOND_FACTOR;
        String template = adding ? "accounts/add-second-factor" : "accounts/code";
        Record form = adding
                ? NewFactorForm.of(request, stage.person(), stage.token(), next, error)
                : new CodeForm(
                        stage.step() == Step.ADDRESS_CODE ? stage.person().email() : null, stage.token(), next, error);
        if (error.isEmpty()) {
            request.render(template, form);
        } else {
            request.refuse(template, form);
        }
    }

    private static void start(Request request, Person person) {
        request.signIn(person);
        LOG.info("Person {} signed in", person.id());
    }
}

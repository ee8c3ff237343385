package plim.web.accounts;

import java.time.Clock;
import org.jspecify.annotations.Nullable;
import plim.course.NotFound;
import plim.course.Person;
import plim.course.Refusal;
import plim.course.accounts.Identity;
import plim.course.accounts.Links;
import plim.course.accounts.PasswordRules;
import plim.course.accounts.Passwords;
import plim.course.accounts.Settings;
import plim.course.accounts.SignInRules;
import plim.course.accounts.VerifiedAddresses.Proof;
import plim.course.store.Database;
import plim.web.Access;
import plim.web.Pages;
import plim.web.Request;
import plim.web.Router;

/** Asking for a one-time link, and using one. */
public final class PasswordPages implements Pages {
    /** Without a holder, the link creates the first instructor, who also gives a name and a login. */
    public record Join(
            @Nullable Person holder, boolean passwords, String name, String login, int shortest, String error) {}

    public record Forgotten(boolean asked, long minutes) {}

    private final Passwords passwords;
    private final Links links;
    private final Settings settings;
    private final SignInPages signIn;

    public PasswordPages(Database database, Clock clock, SignInPages signIn) {
        this.passwords = new Passwords(database, clock);
        this.links = new Links(database, clock);
        this.settings = new Settings(database);
        this.signIn = signIn;
    }

    @Override
    public void register(Router router) {
        router.get(
                Links.PATH + "{token}",
                Access.PUBLIC,
                request -> request.render("accounts/join", joinForm(request, "")));
        router.post(Links.PATH + "{token}", Access.PUBLIC, this::join);
        router.get("/sign-in/forgotten", Access.PUBLIC, request -> showForgotten(request, false));
        router.post("/sign-in/forgotten", Access.PUBLIC, request -> {
            refuseWithoutMail();
            passwords.askForReset(request.field("login"));
            showForgotten(request, true);
        });
    }

    static String newPassword(Request request) {
        if (!request.field("password").equals(request.field("password-again"))) {
            throw new Refusal("The two new passwords differ.");
        }
        return request.field("password");
    }

    private void showForgotten(Request request, boolean asked) {
        refuseWithoutMail();
        request.render("accounts/forgotten", new Forgotten(asked, Links.TO_RESET_BY_MAIL.toMinutes()));
    }

    private void refuseWithoutMail() {
        SignInRules rules = settings.signInRules();
        if (!rules.mail() || !rules.passwords()) {
            throw new NotFound();
        }
    }

    private Join joinForm(Request request, String error) {
        Person holder = links.holder(request.path("token")).orElse(null);
        return new Join(
                holder,
                settings.signInRules().passwords(),
                request.field("name"),
                request.field("login"),
                PasswordRules.SHORTEST,
                error);
    }

    private void join(Request request) {
        String token = request.path("token");
        boolean first = links.holder(token).isEmpty();
        try {
            if (settings.signInRules().passwords()) {
                Person person = first
                        ? passwords.createFirstInstructor(token, identity(request), newPassword(request))
                        : passwords.setByLink(token, newPassword(request));
                signIn.admit(request, person, Proof.PASSWORD, "/", "Your password is set, and you are signed in.");
            } else {
                Person person = first ? links.createFirstInstructor(token, identity(request)) : links.enter(token);
                signIn.admit(request, person, Proof.LINK, "/account", "You are signed in.");
            }
        } catch (Refusal refusal) {
            request.refuse("accounts/join", joinForm(request, refusal.sentence()));
        }
    }

    private static Identity identity(Request request) {
        return Identity.of(request.field("name"), request.field("login"));
    }
}

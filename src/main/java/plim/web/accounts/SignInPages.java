package plim.web.accounts;

import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import plim.course.Person;
import plim.course.Refusal;
import plim.course.accounts.Passwords;
import plim.web.Access;
import plim.web.Pages;
import plim.web.Request;
import plim.web.Router;

/** Signing in and out. */
public final class SignInPages implements Pages {
    public record SignIn(String login, String next, String error) {}

    private static final Logger LOG = LoggerFactory.getLogger(SignInPages.class);

    private final Passwords passwords;

    public SignInPages(Passwords passwords) {
        this.passwords = passwords;
    }

    @Override
    public void register(Router router) {
        router.get(
                "/sign-in",
                Access.PUBLIC,
                request -> request.render("accounts/sign-in", new SignIn("", request.query("next"), "")));
        router.post("/sign-in", Access.PUBLIC, this::signIn);
        router.post("/sign-out", Access.PUBLIC, request -> {
            request.signOut();
            request.redirect("/", "You are signed out.");
        });
    }

    private void signIn(Request request) {
        String next = request.field("next");
        try {
            Person person = passwords.check(request.field("login"), request.field("password"));
            request.signIn(person);
            LOG.info("Person {} signed in", person.id());
            request.redirect(isOwnPath(next) ? next : "/");
        } catch (Refusal refusal) {
            LOG.info("A sign-in was refused: {}", refusal.getMessage());
            request.refuse("accounts/sign-in", new SignIn(request.field("login"), next, refusal.sentence()));
        }
    }

    /** Browsers read //host and /\host as another site, and skip tabs and newlines while they do. */
    private static boolean isOwnPath(String url) {
        return url.matches("/(?![/\\\\])[!-~]{0,2000}");
    }
}

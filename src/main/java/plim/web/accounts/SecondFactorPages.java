package plim.web.accounts;

import java.time.Clock;
import java.util.List;
import plim.course.Person;
import plim.course.Refusal;
import plim.course.accounts.AuthenticatorKey;
import plim.course.accounts.Passwords;
import plim.course.accounts.SecondFactors;
import plim.course.store.Database;
import plim.web.Access;
import plim.web.Pages;
import plim.web.Request;
import plim.web.Router;

/** Adding and removing one's second factor. Each form asks for the password, so an open browser is not enough. */
public final class SecondFactorPages implements Pages {
    private static final String PATH = "/account/second-factor";

    public record RecoveryCodes(List<String> codes, String next) {}

    public record Factor(int codesLeft, boolean demanded, String error) {}

    private final SecondFactors factors;
    private final Passwords passwords;

    public SecondFactorPages(Database database, Clock clock) {
        this.factors = new SecondFactors(database, clock);
        this.passwords = new Passwords(database, clock);
    }

    @Override
    public void register(Router router) {
        router.get(PATH, Access.SIGNED_IN, request -> request.render(template(request), form(request, "")));
        router.post(PATH, Access.SIGNED_IN, request -> withPassword(request, () -> add(request)));
        router.post(PATH + "/codes", Access.SIGNED_IN, request -> withPassword(request, () -> renewCodes(request)));
        router.post(PATH + "/remove", Access.SIGNED_IN, request -> withPassword(request, () -> remove(request)));
    }

    private void withPassword(Request request, Runnable action) {
        try {
            passwords.check(request.person().login(), request.field("password"));
            action.run();
        } catch (Refusal refusal) {
            request.refuse(template(request), form(request, refusal.sentence()));
        }
    }

    private void add(Request request) {
        List<String> codes =
                factors.add(request.person(), new AuthenticatorKey(request.field("key")), request.field("code"));
        request.signIn(request.person());
        request.render("accounts/recovery-codes", new RecoveryCodes(codes, "/account"));
    }

    private void renewCodes(Request request) {
        factors.check(request.person(), request.field("code"));
        request.render(
                "accounts/recovery-codes", new RecoveryCodes(factors.renewRecoveryCodes(request.person()), "/account"));
    }

    /** Staff who must have one are signed out, and add their new app at the next sign-in. */
    private void remove(Request request) {
        factors.check(request.person(), request.field("code"));
        factors.remove(request.person());
        if (factors.isDemandedOf(request.person())) {
            request.signOut();
            request.redirect("/sign-in", "Your second factor is removed. Sign in to add another.");
        } else {
            request.redirect("/account", "Your second factor is removed.");
        }
    }

    private String template(Request request) {
        return factors.has(request.person()) ? "accounts/second-factor" : "accounts/add-second-factor";
    }

    private Record form(Request request, String error) {
        Person person = request.person();
        return factors.has(person)
                ? new Factor(factors.recoveryCodesLeft(person), factors.isDemandedOf(person), error)
                : NewFactorForm.of(request, person, "", "", error);
    }
}

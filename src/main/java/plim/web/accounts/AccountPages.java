package plim.web.accounts;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import plim.course.Person;
import plim.course.Refusal;
import plim.course.accounts.PasswordRules;
import plim.course.accounts.Passwords;
import plim.course.accounts.People;
import plim.course.accounts.ProviderSignIns;
import plim.course.accounts.SecondFactors;
import plim.course.accounts.Settings;
import plim.course.accounts.SignInRules;
import plim.course.accounts.SignIns;
import plim.course.mail.MailKind;
import plim.course.mail.MailPreferences;
import plim.course.mail.MailQueue;
import plim.course.store.Database;
import plim.web.Access;
import plim.web.Pages;
import plim.web.Request;
import plim.web.Router;

/** A person's own page: their password, their other sign-ins and their mail. */
public final class AccountPages implements Pages {
    public record MailChoice(MailKind kind, boolean wanted) {}

    public record Provider(String name, boolean linked) {}

    /** {@code mail} is empty if plim cannot mail this person. */
    public record Account(
            SignInRules rules,
            boolean usesPassword,
            boolean secondFactor,
            @Nullable Provider provider,
            List<MailChoice> mail,
            int shortest,
            List<Instant> signIns,
            String error) {}

    private final Database database;
    private final Passwords passwords;
    private final SecondFactors factors;
    private final SignIns signIns;
    private final MailPreferences preferences;
    private final @Nullable ProviderSignIns provider;

    public AccountPages(Database database, Clock clock, @Nullable ProviderSignIns provider) {
        this.database = database;
        this.passwords = new Passwords(database, clock);
        this.factors = new SecondFactors(database, clock);
        this.signIns = new SignIns(database, clock);
        this.preferences = new MailPreferences(database);
        this.provider = provider;
    }

    @Override
    public void register(Router router) {
        router.get("/account", Access.SIGNED_IN, request -> request.render("accounts/account", account(request, "")));
        router.post("/account", Access.SIGNED_IN, this::changePassword);
        router.post(
                "/account/sign-out-others",
                Access.SIGNED_IN,
                request -> withPassword(request, () -> signOutOthers(request)));
        router.post("/account/mail", Access.SIGNED_IN, this::chooseMail);
    }

    /** Acts if the form has the person's password or they use none, since a sign-in may have been taken over. */
    void withPassword(Request request, Runnable action) {
        try {
            if (usesPassword(request.person())) {
                passwords.check(request.person().login(), request.field("own-password"));
            }
            action.run();
        } catch (Refusal refusal) {
            refuse(request, refusal);
        }
    }

    void refuse(Request request, Refusal refusal) {
        request.refuse("accounts/account", account(request, refusal.sentence()));
    }

    private boolean usesPassword(Person person) {
        return new Settings(database).signInRules().passwords() && new People(database).hasPassword(person);
    }

    private Account account(Request request, String error) {
        Person person = request.person();
        List<MailKind> kinds = new MailQueue(database).reaches(person) ? MailKind.OPTIONAL : List.of();
        return new Account(
                new Settings(database).signInRules(),
                usesPassword(person),
                factors.has(person),
                provider == null ? null : new Provider(provider.name(), provider.isLinked(person)),
                kinds.stream()
                        .map(kind -> new MailChoice(kind, preferences.wants(person, kind)))
                        .toList(),
                PasswordRules.SHORTEST,
                signIns.starts(person),
                error);
    }

    private void signOutOthers(Request request) {
        signIns.endAll(request.person());
        request.signIn(request.person());
        request.redirect("/account", "Your other browsers are signed out.");
    }

    private void changePassword(Request request) {
        try {
            Person person = passwords.check(request.person().login(), request.field("old-password"));
            passwords.set(person, PasswordPages.newPassword(request));
            request.signIn(person);
            request.redirect("/", "Your password is changed, and your other browsers are signed out.");
        } catch (Refusal refusal) {
            refuse(request, refusal);
        }
    }

    private void chooseMail(Request request) {
        preferences.choose(
                request.person(),
                MailKind.OPTIONAL.stream()
                        .filter(kind -> request.fields("kind").contains(kind.name()))
                        .toList());
        request.redirect("/account", "Your choice of mail is saved.");
    }
}

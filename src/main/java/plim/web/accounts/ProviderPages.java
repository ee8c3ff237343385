package plim.web.accounts;

import org.jspecify.annotations.Nullable;
import plim.course.NotFound;
import plim.course.Person;
import plim.course.Refusal;
import plim.course.accounts.ProviderSignIns;
import plim.course.accounts.VerifiedAddresses.Proof;
import plim.web.Access;
import plim.web.Pages;
import plim.web.Request;
import plim.web.Router;

/** Single sign-on: the way to the provider and back, and linking an account. Without a provider these pages are not found. */
public final class ProviderPages implements Pages {
    /** A form may not lead to another site, so linking goes on by this page's link. */
    public record Onward(String name, String url) {}

    private final @Nullable ProviderSignIns provider;
    private final SignInPages signIn;
    private final AccountPages account;

    public ProviderPages(@Nullable ProviderSignIns provider, SignInPages signIn, AccountPages account) {
        this.provider = provider;
        this.signIn = signIn;
        this.account = account;
    }

    @Override
    public void register(Router router) {
        router.get("/oidc/start", Access.PUBLIC, this::start);
        router.get(ProviderSignIns.CALLBACK, Access.PUBLIC, this::comeBack);
        router.post(
                "/account/provider",
                Access.SIGNED_IN,
                request -> account.withPassword(request, () -> startLinking(request)));
        router.post(
                "/account/provider/remove",
                Access.SIGNED_IN,
                request -> account.withPassword(request, () -> {
                    provider().unlink(request.person());
                    request.redirect("/account", provider().name() + " no longer signs you in.");
                }));
    }

    private ProviderSignIns provider() {
        if (provider == null) {
            throw new NotFound();
        }
        return provider;
    }

    private void start(Request request) {
        String next = SignInPages.ownPathOrHome(request.query("next"));
        try {
            request.redirect(provider()
                    .start(request.origin(), request.browserSecret(), next, null)
                    .toString());
        } catch (Refusal refusal) {
            signIn.refuse(request, next, refusal);
        }
    }

    private void startLinking(Request request) {
        String url = provider()
                .start(request.origin(), request.browserSecret(), "/account", request.person())
                .toString();
        request.render("accounts/to-provider", new Onward(provider().name(), url));
    }

    private void comeBack(Request request) {
        String next = "/";
        try {
            ProviderSignIns.Trip trip = provider().comeBack(request.query("state"), request.browserSecret());
            next = trip.nextPage();
            if (trip.personId() == null) {
                signIn.admit(
                        request,
                        provider().identify(request.origin(), trip, request.query("code")),
                        Proof.PROVIDER,
                        next,
                        null);
            } else {
                link(request, trip);
            }
        } catch (Refusal refusal) {
            signIn.refuse(request, next, refusal);
        }
    }

    private void link(Request request, ProviderSignIns.Trip trip) {
        Person person = request.signedIn()
                .filter(own -> Long.valueOf(own.id()).equals(trip.personId()))
                .orElseThrow(() -> new Refusal("You are no longer signed in to the account that you were linking."));
        try {
            provider().link(request.origin(), trip, request.query("code"), person);
            request.signIn(person);
            request.redirect("/account", provider().name() + " now signs you in.");
        } catch (Refusal refusal) {
            account.refuse(request, refusal);
        }
    }
}

package plim.web.lti;

import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;
import plim.course.Refusal;
import plim.course.lti.LaunchClaims;
import plim.course.lti.Logins;
import plim.course.lti.Platform;
import plim.course.lti.PlatformHttp;
import plim.course.lti.Platforms;
import plim.course.lti.Registrations;
import plim.course.lti.ToolKey;
import plim.course.lti.WebAddresses;
import plim.course.store.Database;
import plim.web.Access;
import plim.web.Authentication;
import plim.web.Pages;
import plim.web.Request;
import plim.web.Route;
import plim.web.Router;
import plim.web.accounts.CourseListPages;

/** The four addresses that a platform knows, up to the point where a launch is verified. {@link ArrivalPages} goes on from there. */
public final class LaunchPages implements Pages {
    /** A platform's frame that keeps a login's secret for a browser that drops cookies in frames. */
    public record FrameStorage(String target, String origin, String key) {}

    public record FramedLogin(Logins.Initiation login, Logins.Begun begun, FrameStorage storage) {}

    public record FramedLaunch(String state, String idToken, FrameStorage storage) {}

    public record Registered(String issuer) {}

    private final Logins logins;
    private final Registrations registrations;
    private final ToolKey key;
    private final ArrivalPages arrivals;
    private final Authentication.Launch launch;

    public LaunchPages(Database database, Clock clock, PlatformHttp http, CourseListPages.Stock stock) {
        this.logins = new Logins(database, clock, http);
        this.registrations = new Registrations(database, clock, http);
        this.key = new ToolKey(database, clock);
        this.launch = new Authentication.Launch(new Platforms(database)::origins);
        this.arrivals = new ArrivalPages(database, clock, stock, launch);
    }

    @Override
    public void register(Router router) {
        router.get(Registrations.KEYS, Access.PUBLIC, request -> request.json(key.published()));
        router.inLaunch(
                Route.Method.GET,
                Registrations.REGISTER,
                new Authentication.Launch(registrations::allowedOrigins),
                this::registerPlatform);
        router.inLaunch(Route.Method.GET, Registrations.LOGIN, launch, request -> login(request, request::query));
        router.inLaunch(Route.Method.POST, Registrations.LOGIN, launch, request -> login(request, request::field));
        router.inLaunch(Route.Method.POST, Registrations.LAUNCH, launch, this::launch);
        router.inLaunch(Route.Method.GET, Registrations.LAUNCH, launch, request -> {
            throw new Refusal("This address works only from a link in your LMS.");
        });
        arrivals.register(router);
    }

    private void registerPlatform(Request request) {
        Platform platform = registrations.register(
                request.query("invitation"),
                request.query("openid_configuration"),
                request.query("registration_token"),
                request.origin());
        request.render("lti/registered", new Registered(platform.issuer()));
    }

    private void login(Request request, Function<String, String> parameter) {
        boolean framed = request.isFramed();
        var login = new Logins.Initiation(
                parameter.apply("iss"),
                parameter.apply("client_id"),
                parameter.apply("login_hint"),
                parameter.apply("lti_message_hint"),
                parameter.apply("target_link_uri"),
                framed ? parameter.apply("lti_storage_target") : "");
        Logins.Begun begun = logins.begin(login, request.origin());
        request.setLaunchCookie(secretName(begun.state()), begun.secret(), Logins.LIFE);
        if (framed) {
            request.render(
                    "lti/login",
                    new FramedLogin(login, begun, storage(login.storageTarget(), begun.authUrl(), begun.state())));
        } else {
            request.redirect(begun.authUrl());
        }
    }

    private void launch(Request request) {
        String error = request.field("error");
        if (!error.isEmpty()) {
            // Anyone can post here, so only a code is repeated and no free text.
            throw new Refusal("The LMS refused this launch" + (error.matches("[a-z_]{1,40}") ? " (" + error + ")" : "")
                    + ". Sign in to the LMS, and open it again.");
        }
        Logins.Verified verified = logins.verify(request.field("state"), request.field("id_token"), request.origin());
        String name = secretName(verified.state());
        Optional<String> secret = request.cookie(name);
        if (secret.isEmpty() && request.form().containsKey("secret")) {
            ArrivalPages.requireOwnPage(request);
            secret = Optional.of(request.field("secret"));
        }
        if (secret.isEmpty() && !verified.storageTarget().isEmpty()) {
            request.render(
                    "lti/launch",
                    new FramedLaunch(
                            verified.state(),
                            request.field("id_token"),
                            storage(
                                    verified.storageTarget(),
                                    verified.launch().platform().authUrl(),
                                    verified.state())));
            return;
        }
        LaunchClaims claims = logins.finish(verified, secret.orElse(""));
        request.setLaunchCookie(name, "", Duration.ZERO);
        arrivals.arrive(request, claims);
    }

    /** Each login has its own, so that several tabs can launch at once. */
    private static String secretName(String state) {
        return "plim-launch-" + state;
    }

    private static FrameStorage storage(String target, String authUrl, String state) {
        return new FrameStorage(target, WebAddresses.origin(authUrl), secretName(state));
    }
}

package plim.web;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Collects routes. There is no way to add one without its access rule, and it is for a session unless it names another {@link Authentication}. In a path,
 * {@code {name}} matches one segment and {@code <name>} several. Of two routes that match, the earlier wins.
 */
public final class Router {
    private final List<Route> routes = new ArrayList<>();

    private Router() {}

    public static List<Route> routesOf(List<Pages> features) {
        Router router = new Router();
        features.forEach(pages -> pages.register(router));
        Map<String, Route> earliest = new LinkedHashMap<>();
        router.routes.forEach(route -> earliest.putIfAbsent(route.method() + " " + route.path(), route));
        return List.copyOf(earliest.values());
    }

    public void get(String path, Access access, Consumer<Request> action) {
        routes.add(new Route(Route.Method.GET, path, access, action));
    }

    /** A form that is safe to send twice, and is refused if another was saved at its path after its page was shown. */
    public void post(String path, Access access, Consumer<Request> action) {
        routes.add(new Route(Route.Method.POST, path, access, action));
    }

    /** A form that is safe to send twice, and may follow other people's: see {@link Route.Effect#MERGES}. */
    public void postMerging(String path, Access access, Consumer<Request> action) {
        routes.add(new Route(Route.Method.POST, path, access, Route.Effect.MERGES, action));
    }

    /** A form that needs no guard: see {@link Route.Effect#REPEATABLE}. */
    public void postRepeatable(String path, Access access, Consumer<Request> action) {
        routes.add(new Route(Route.Method.POST, path, access, Route.Effect.REPEATABLE, action));
    }

    /** A form with a large file: see {@link Route.Effect#UPLOADS}. */
    public void postUpload(String path, Access access, Consumer<Request> action) {
        routes.add(new Route(Route.Method.POST, path, access, Route.Effect.UPLOADS, action));
    }

    /** A repeatable request that a page sends while a person types, and that an overloaded server may refuse. */
    public void postWhileTyping(String path, Access access, Route.Priority priority, Consumer<Request> action) {
        routes.add(new Route(Route.Method.POST, path, access, Route.Effect.REPEATABLE, priority, action));
    }

    /** A route for scripts. The token's holder needs the role that a signed-in person would. */
    public void withToken(
            Route.Method method, String path, Authentication.Token token, Access access, Consumer<Request> action) {
        routes.add(new Route(method, path, token, access, Route.Effect.REPEATABLE, Route.Priority.FIRST, action));
    }

    /** A step of a launch from a learning management system. Anyone can reach it, so it must verify what it is sent. */
    public void inLaunch(Route.Method method, String path, Authentication.Launch launch, Consumer<Request> action) {
        routes.add(
                new Route(method, path, launch, Access.PUBLIC, Route.Effect.REPEATABLE, Route.Priority.FIRST, action));
    }
}

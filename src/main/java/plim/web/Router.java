package plim.web;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Collects routes. There is no way to add one without its access rule, and every POST needs the CSRF token. In a path,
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

    public void post(String path, Access access, Consumer<Request> action) {
        routes.add(new Route(Route.Method.POST, path, access, action));
    }
}

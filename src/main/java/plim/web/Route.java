package plim.web;

import java.util.function.Consumer;

/** A path such as /courses/{course}/people/{person}, with who may use it and what it does. */
public record Route(
        Method method,
        String path,
        Authentication authentication,
        Access access,
        Effect effect,
        Priority priority,
        Consumer<Request> action) {
    public enum Method {
        GET,
        POST
    }

    /** What a request does, which decides how {@link FormGuard} treats it. */
    public enum Effect {
        /** It replaces what earlier forms sent to its path. A copy counts once, and a stale form is refused. */
        OVERWRITES,
        /** It adds something, or finds out by itself whether it is stale. A copy counts once. */
        MERGES,
        /** It changes nothing, or deals with copies and stale forms by itself. */
        REPEATABLE,
        /** It brings a large file, and deals with copies by itself. Its body goes to disk, once the sender is known. */
        UPLOADS
    }

    /** What an overloaded server serves first: see {@link LoadLimiter}. */
    public enum Priority {
        /** A person is waiting for it, as for a submission or a page. */
        FIRST,
        /** A page sends it by itself, and sends it again after a refusal. */
        DRAFT,
        /** A page sends it by itself, and loses nothing by a refusal. */
        PREVIEW
    }

    /** A route for a browser's session. */
    public Route(
            Method method, String path, Access access, Effect effect, Priority priority, Consumer<Request> action) {
        this(method, path, new Authentication.Session(), access, effect, priority, action);
    }

    public Route(Method method, String path, Access access, Effect effect, Consumer<Request> action) {
        this(method, path, access, effect, Priority.FIRST, action);
    }

    /** A route with the safest effect for its method. */
    public Route(Method method, String path, Access access, Consumer<Request> action) {
        this(method, path, access, method == Method.GET ? Effect.REPEATABLE : Effect.OVERWRITES, action);
    }

    public Route {
        if (path.contains("/courses/{course}") != access.leastRole().isPresent()) {
            throw new IllegalArgumentException(path + ": routes under /courses/{course}, and only those, name a role");
        }
    }

    @Override
    public String toString() {
        return method + " " + path;
    }
}

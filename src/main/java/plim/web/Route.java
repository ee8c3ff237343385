package plim.web;

import java.util.function.Consumer;

/** A path such as /courses/{course}/people/{person}, with who may use it and what it does. */
public record Route(Method method, String path, Access access, Consumer<Request> action) {
    public enum Method {
        GET,
        POST
    }

    public Route {
        if (path.startsWith("/courses/{course}") != access.leastRole().isPresent()) {
            throw new IllegalArgumentException(path + ": routes under /courses/{course}, and only those, name a role");
        }
    }

    @Override
    public String toString() {
        return method + " " + path;
    }
}

package plim.web.demo;

import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import plim.course.NotFound;
import plim.course.Role;
import plim.course.demo.Cast;
import plim.course.demo.Demo;
import plim.web.Access;
import plim.web.Pages;
import plim.web.Request;
import plim.web.Router;

/** Signs anyone in as one of the demo's people. */
public final class DemoPages implements Pages {
    public record Welcome(Cast cast, int percentDone, String next) {}

    private final Demo demo;
    private final CompletableFuture<?> courseLoaded;

    public DemoPages(Demo demo, CompletableFuture<?> courseLoaded) {
        this.demo = demo;
        this.courseLoaded = courseLoaded;
    }

    @Override
    public void register(Router router) {
        router.get(
                "/sign-in",
                Access.PUBLIC,
                request -> request.render("demo", new Welcome(demo.cast(), demo.percentDone(), request.query("next"))));
        router.post("/demo/sign-in", Access.PUBLIC, this::signIn);
    }

    private void signIn(Request request) {
        Role role = Stream.of(Role.values())
                .filter(each -> each.name().equals(request.field("role")))
                .findFirst()
                .orElseThrow(NotFound::new);
        courseLoaded.join();
        request.signIn(demo.cast().playing(role));
        String home = "/courses/" + demo.cast().course().id();
        if (role.isStaff() && demo.percentDone() < 100) {
            request.redirect(
                    home, "The fictional class is still handing in its work, and is " + demo.percentDone() + "% done.");
        } else {
            request.redirect(home);
        }
    }
}

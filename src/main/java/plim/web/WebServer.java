package plim.web;

import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.util.JavalinException;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.eclipse.jetty.server.handler.GracefulHandler;
import org.eclipse.jetty.server.handler.QoSHandler;
import plim.course.NotFound;
import plim.course.Refusal;
import plim.course.store.Database;

/** Serves routes over HTTP, each behind the {@link Gate}. */
public final class WebServer implements AutoCloseable {
    /** Hears of each request once it has been handled. */
    public interface Observer {
        void answered(Route route, int status, Duration time);
    }

    private static final Duration TO_FINISH = Duration.ofSeconds(30);

    private static final Route UNKNOWN = new Route(Route.Method.GET, "(no route)", Access.PUBLIC, request -> {
        throw new NotFound();
    });

    private final Site site;
    private final List<Route> routes;
    private final GracefulHandler inFlight = new GracefulHandler(queueForStrangers());
    private final List<Observer> observers = new CopyOnWriteArrayList<>();
    private final Javalin javalin;

    public WebServer(Site site, Database database, Clock clock, List<Pages> features) {
        this.site = site;
        this.routes = Router.routesOf(Stream.concat(features.stream(), Stream.of(new Assets(), new Health(database)))
                .toList());
        Gate gate = new Gate(database, clock, site);
        this.javalin = Javalin.create(config -> configure(config, gate));
    }

    private void configure(JavalinConfig config, Gate gate) {
        config.startup.showJavalinBanner = false;
        config.startup.showOldJavalinVersionWarning = false;
        config.startup.startupWatcherEnabled = false;
        config.http.compressionStrategy = CompressionStrategy.NONE;
        config.jetty.modifyServer(server -> server.setHandler(inFlight));
        config.jetty.modifyServletContextHandler(servlets -> servlets.setMaxFormKeys(Form.MOST_FIELDS));
        for (Route route : routes) {
            HandlerType method = route.method() == Route.Method.GET ? HandlerType.GET : HandlerType.POST;
            config.routes.addHttpHandler(method, route.path(), context -> handle(gate, route, context));
        }
        config.routes.get("*", context -> handle(gate, UNKNOWN, context));
        config.routes.post("*", context -> handle(gate, UNKNOWN, context));
    }

    private void handle(Gate gate, Route route, Context context) {
        long start = System.nanoTime();
        gate.pass(route, context);
        Duration time = Duration.ofNanos(System.nanoTime() - start);
        observers.forEach(observer -> observer.answered(route, context.statusCode(), time));
    }

    public void report(Observer observer) {
        observers.add(observer);
    }

    /** What strangers can make the server work at waits its turn without a thread, so it cannot crowd out a class. */
    private static QoSHandler queueForStrangers() {
        QoSHandler strangers = new QoSHandler();
        strangers.includePath("/sign-in", "/join/*");
        strangers.includeMethod("POST");
        strangers.setMaxRequestCount(4 * Runtime.getRuntime().availableProcessors());
        strangers.setMaxSuspendedRequestCount(2_000);
        strangers.setMaxSuspend(Duration.ofSeconds(60));
        return strangers;
    }

    /** Starts to listen. Refuses a port that is busy. */
    public void start() {
        try {
            javalin.start(site.host(), site.port());
        } catch (JavalinException e) {
            throw new Refusal(
                    "Cannot listen on port " + site.port() + " of " + site.host()
                            + ": it is in use, or not yours to use. Choose another with --port.",
                    e);
        }
    }

    /** The site, with the port that was really taken. */
    public Site site() {
        return new Site(site.host(), javalin.port(), site.publicUrl());
    }

    public List<Route> routes() {
        return routes;
    }

    /** Stops taking requests, and finishes those in flight. */
    @Override
    public void close() {
        inFlight.shutdown()
                .completeOnTimeout(null, TO_FINISH.toSeconds(), TimeUnit.SECONDS)
                .join();
        javalin.stop();
    }
}

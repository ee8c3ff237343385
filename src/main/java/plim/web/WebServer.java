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
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.server.handler.GracefulHandler;
import org.eclipse.jetty.server.handler.QoSHandler;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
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

    /** Java's own limit is 50. A connection beyond the limit is dropped, and its client tries again a second later. */
    private static final int WAITING_CONNECTIONS = 2_048;

    /** Those that {@link LoadLimiter} does not let readings and drafts take are left for submissions and pages. */
    private static final int THREADS = LoadLimiter.MOST_THREADS + 250;

    private static final Route UNKNOWN = new Route(Route.Method.GET, "(no route)", Access.PUBLIC, request -> {
        throw new NotFound();
    });

    private final Site site;
    private final List<Route> routes;
    private final GracefulHandler inFlight = new GracefulHandler(queuesForStrangers());
    private final List<Observer> observers = new CopyOnWriteArrayList<>();
    private final Javalin javalin;

    public WebServer(Site site, Database database, Clock clock, List<Pages> features) {
        this.site = site;
        // Javalin tries the routes in turn, and every page asks for several assets.
        this.routes = Router.routesOf(Stream.concat(Stream.of(new Assets(), new Health(database)), features.stream())
                .toList());
        Gate gate = new Gate(database, clock, site);
        this.javalin = Javalin.create(config -> configure(config, gate));
    }

    private void configure(JavalinConfig config, Gate gate) {
        config.startup.showJavalinBanner = false;
        config.startup.showOldJavalinVersionWarning = false;
        config.startup.startupWatcherEnabled = false;
        config.http.compressionStrategy = CompressionStrategy.NONE;
        config.jetty.threadPool = new QueuedThreadPool(THREADS);
        config.jetty.addConnector((server, http) -> {
            // The cache takes about 100 KB for each connection, and a browser holds six.
            http.setHeaderCacheSize(0);
            var connector = new ServerConnector(server, new HttpConnectionFactory(http));
            connector.setHost(site.host());
            connector.setPort(site.port());
            connector.setAcceptQueueSize(WAITING_CONNECTIONS);
            return connector;
        });
        config.jetty.modifyServer(server -> server.setHandler(inFlight));
        config.jetty.modifyServletContextHandler(servlets -> servlets.setMaxFormKeys(Form.MOST_FIELDS));
        for (Route route : routes) {
            // Left to itself, Javalin answers any HEAD with 200, even one for /health.
            for (HandlerType method : route.method() == Route.Method.GET
                    ? List.of(HandlerType.GET, HandlerType.HEAD)
                    : List.of(HandlerType.POST)) {
                config.routes.addHttpHandler(method, route.path(), context -> handle(gate, route, context));
            }
        }
        for (HandlerType method : List.of(HandlerType.GET, HandlerType.HEAD, HandlerType.POST)) {
            config.routes.addHttpHandler(method, "*", context -> handle(gate, UNKNOWN, context));
        }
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

    /** Costly requests that need no sign-in wait in queues without a thread, so they cannot starve a class. */
    private static Handler queuesForStrangers() {
        QoSHandler passwords = queue(2 * Runtime.getRuntime().availableProcessors(), "/sign-in/*", "/join/*");
        passwords.includeMethod("POST");
        QoSHandler provider = queue(32, "/oidc/*");
        provider.setHandler(passwords);
        QoSHandler health = queue(2, "/health/*");
        health.setHandler(provider);
        return health;
    }

    private static QoSHandler queue(int atOnce, String... paths) {
        QoSHandler queue = new QoSHandler();
        queue.includePath(paths);
        queue.setMaxRequestCount(atOnce);
        queue.setMaxSuspendedRequestCount(2_000);
        queue.setMaxSuspend(Duration.ofSeconds(60));
        return queue;
    }

    /** Starts to listen. Refuses a port that is busy. */
    public void start() {
        try {
            javalin.start();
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

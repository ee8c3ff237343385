package plim.cli;

import java.io.PrintWriter;
import java.net.URI;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;
import plim.course.accounts.Links;
import plim.course.store.Database;
import plim.course.store.Scheduler.Job;
import plim.problem.CourseFolder;
import plim.web.Metrics;
import plim.web.Site;

@Command(
        name = "serve",
        description = "Run the server. Its first start prints a link that creates the first instructor.")
final class ServeCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Mixin
    Storage storage;

    @Mixin
    AccountOptions accountOptions;

    @Option(
            names = "--port",
            paramLabel = "P",
            defaultValue = "8080",
            description = "Default: ${DEFAULT-VALUE}. 0 takes any free port.")
    int port;

    @Option(
            names = "--host",
            paramLabel = "H",
            defaultValue = "127.0.0.1",
            description = "The address to listen on. Default: ${DEFAULT-VALUE}.")
    String host;

    @Option(
            names = "--url",
            paramLabel = "URL",
            description =
                    "The public address behind a reverse proxy, such as https://plim.example.edu. With https, cookies are Secure.")
    @Nullable
    URI publicUrl;

    @Option(
            names = "--course",
            paramLabel = "DIR",
            description = "The course folder that each new course starts from. Default: plim's own course.")
    @Nullable
    Path courseFolder;

    @Option(
            names = "--backup-hours",
            paramLabel = "N",
            defaultValue = "24",
            description =
                    "Hours between backups, of which the last 14 are kept. Default: ${DEFAULT-VALUE}. 0 for none.")
    int backupHours;

    @Option(names = "--metrics-port", paramLabel = "P", description = "Serve Prometheus metrics on this port.")
    @Nullable
    Integer metricsPort;

    @Override
    public Integer call() throws InterruptedException {
        Site site = site();
        AccountSetup accounts = accountOptions.setup(site, System.getenv());
        Clock clock = Clock.systemUTC();
        CompilerSettings.suitServer();
        CourseFolder course = courseFolder == null
                ? null
                : CourseStock.read(courseFolder, spec.commandLine().getErr());
        try (Database database = storage.open()) {
            Wiring wiring =
                    new Wiring(database, clock, course == null ? CourseFolder::bundled : () -> course, accounts);
            List<Job> jobs = new ArrayList<>(wiring.jobs());
            if (backupHours > 0) {
                jobs.add(storage.backups().every(Duration.ofHours(backupHours), database));
            }
            Server server = new Server(site, database, clock, wiring.pages(), jobs);
            String origin = server.site().origin();
            PrintWriter out = spec.commandLine().getOut();
            new Links(database, clock)
                    .issueFirst()
                    .ifPresent(token -> out.println(
                            "Create the first instructor with this one-time link: " + origin + Links.PATH + token));
            if (metricsPort != null) {
                Metrics metrics = new Metrics(host, metricsPort, storage.folder);
                server.report(metrics);
                out.println("Metrics are at " + new Site(host, metrics.port(), null).origin() + "/metrics");
            }
            out.println("plim is serving at " + origin);
            server.await();
        }
        return 0;
    }

    private Site site() {
        if (port < 0 || port > 65_535) {
            throw new ParameterException(spec.commandLine(), "A port is a number from 0 to 65535.");
        }
        if (publicUrl != null && !publicUrl.toString().matches("https?://[^/?#]+/?")) {
            throw new ParameterException(
                    spec.commandLine(), "--url looks like https://plim.example.edu, with no path.");
        }
        return new Site(host, port, publicUrl);
    }
}

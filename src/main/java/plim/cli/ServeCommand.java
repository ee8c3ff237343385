package plim.cli;

import java.io.PrintWriter;
import java.net.URI;
import java.time.Clock;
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
import plim.web.Site;

@Command(
        name = "serve",
        description = "Run the server. Its first start prints a link that creates the first instructor.")
final class ServeCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Mixin
    Storage storage;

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

    @Override
    public Integer call() throws InterruptedException {
        Site site = site();
        Clock clock = Clock.systemUTC();
        try (Database database = storage.open()) {
            Wiring wiring = new Wiring(database, clock);
            Server server = new Server(site, database, clock, wiring.pages(), wiring.jobs());
            String origin = server.site().origin();
            PrintWriter out = spec.commandLine().getOut();
            new Links(database, clock)
                    .issueFirst()
                    .ifPresent(token -> out.println(
                            "Create the first instructor with this one-time link: " + origin + Links.PATH + token));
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

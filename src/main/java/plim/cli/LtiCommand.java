package plim.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import plim.course.accounts.Settings;
import plim.course.lti.Platform;
import plim.course.lti.PlatformHttp;
import plim.course.lti.Platforms;
import plim.course.lti.Registrations;
import plim.course.store.Database;
import plim.problem.markup.OneLine;

@Command(
        name = "lti",
        description = "Register learning management systems. The server may be running.",
        subcommands = {LtiCommand.Add.class, LtiCommand.Allow.class, LtiCommand.Show.class, LtiCommand.Remove.class})
final class LtiCommand {
    private LtiCommand() {}

    /** A platform may be registered before the server has ever started. */
    private abstract static class OnDatabase implements Runnable {
        @Spec
        CommandSpec spec;

        @Mixin
        Storage storage;

        abstract void run(Database database, PrintWriter out);

        boolean mayCreate() {
            return false;
        }

        @Override
        public void run() {
            boolean unopened = storage.url != null || !Files.exists(storage.folder.resolve("plim.mv.db"));
            try (Database database = mayCreate() && unopened ? storage.open() : storage.visit()) {
                database.requireCurrentSchema();
                run(database, spec.commandLine().getOut());
            }
        }

        static String origin(Database database) {
            return new Settings(database).origin().orElse("");
        }
    }

    @Command(
            name = "add",
            description =
                    "Register a platform by its addresses, which are https, or http on loopback. Run it again to change them or to add a deployment.")
    static final class Add extends OnDatabase {
        @Option(
                names = "--issuer",
                required = true,
                paramLabel = "U",
                description = "The platform's issuer, or platform id.")
        String issuer;

        @Option(
                names = "--client-id",
                required = true,
                paramLabel = "C",
                description = "The id that the platform gave plim.")
        String clientId;

        @Option(
                names = "--deployment",
                required = true,
                paramLabel = "D",
                description = "A deployment id. Repeat it for several.")
        List<String> deployments;

        @Option(names = "--auth-url", required = true, paramLabel = "U", description = "Where a login is authorised.")
        String authUrl;

        @Option(
                names = "--token-url",
                required = true,
                paramLabel = "U",
                description = "Where access tokens come from.")
        String tokenUrl;

        @Option(names = "--jwks-url", required = true, paramLabel = "U", description = "The platform's public keys.")
        String jwksUrl;

        @Option(
                names = "--audience",
                paramLabel = "U",
                description = "The audience of a token request, if it is not the token URL, as in Brightspace.")
        @Nullable
        String audience;

        @Option(
                names = "--origin",
                paramLabel = "U",
                description =
                        "A further site of the platform, such as a hosted Canvas school's own. Repeat it for several.")
        List<String> origins = new ArrayList<>();

        @Override
        boolean mayCreate() {
            return true;
        }

        @Override
        void run(Database database, PrintWriter out) {
            Platform platform = new Platforms(database)
                    .add(new Platform(
                            0,
                            issuer,
                            clientId,
                            authUrl,
                            tokenUrl,
                            Objects.requireNonNullElse(audience, tokenUrl),
                            jwksUrl,
                            deployments,
                            Stream.concat(Stream.of(issuer), origins.stream()).toList()));
            out.println("Registered platform " + platform.id() + ". Give it these addresses of plim:");
            out.println("  Login            " + origin(database) + Registrations.LOGIN);
            out.println("  Launch, redirect " + origin(database) + Registrations.LAUNCH);
            out.println("  Public keys      " + origin(database) + Registrations.KEYS);
        }
    }

    @Command(
            name = "allow",
            description =
                    "Print an address that registers one platform, within 14 days, when its administrator pastes it there.")
    static final class Allow extends OnDatabase {
        @Parameters(
                arity = "1..*",
                paramLabel = "ORIGIN",
                description = "Each site of the platform, such as https://moodle.example.edu.")
        List<String> origins;

        @Override
        void run(Database database, PrintWriter out) {
            out.println(origin(database)
                    + new Registrations(database, Clock.systemUTC(), new PlatformHttp(PlatformHttp.PATIENCE))
                            .allow(origins));
        }
    }

    @Command(name = "list", description = "List the registered platforms.")
    static final class Show extends OnDatabase {
        @Override
        void run(Database database, PrintWriter out) {
            for (Platform platform : new Platforms(database).all()) {
                out.println(OneLine.of(platform.id() + ": " + platform.issuer() + ", client id " + platform.clientId()
                        + ", deployments "
                        + (platform.deployments().isEmpty() ? "any" : String.join(" ", platform.deployments()))
                        + ", origins " + String.join(" ", platform.origins())));
            }
        }
    }

    @Command(
            name = "remove",
            description = "End a platform's launches and its courses' links. Accounts, work and grades stay.")
    static final class Remove extends OnDatabase {
        @Parameters(paramLabel = "NUMBER", description = "As \"plim lti list\" shows it.")
        long id;

        @Override
        void run(Database database, PrintWriter out) {
            new Platforms(database).remove(id);
            out.println("Removed platform " + id + ".");
        }
    }
}

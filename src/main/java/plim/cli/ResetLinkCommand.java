package plim.cli;

import java.time.Clock;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import plim.course.Person;
import plim.course.accounts.Links;
import plim.course.accounts.People;
import plim.course.accounts.SecondFactors;
import plim.course.accounts.Settings;
import plim.course.store.Database;

@Command(
        name = "reset-link",
        description = "Print a one-time link that sets a person's password. The server may be running.")
final class ResetLinkCommand implements Runnable {
    @Spec
    CommandSpec spec;

    @Mixin
    Storage storage;

    @Parameters(paramLabel = "USER", description = "An email address or a username.")
    String login;

    @Option(
            names = "--remove-second-factor",
            description = "For someone who has lost their app and their recovery codes.")
    boolean removeSecondFactor;

    @Override
    public void run() {
        try (Database database = storage.visit()) {
            database.requireCurrentSchema();
            Person person = new People(database)
                    .find(login)
                    .orElseThrow(() -> new Failure("Nobody has the email address or username " + login + "."));
            if (removeSecondFactor) {
                new SecondFactors(database, Clock.systemUTC()).remove(person);
            }
            String token = new Links(database, Clock.systemUTC()).issueAsOperator(person);
            spec.commandLine().getOut().println(new Settings(database).origin().orElse("") + Links.PATH + token);
        }
    }
}

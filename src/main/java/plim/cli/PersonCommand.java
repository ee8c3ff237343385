package plim.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import plim.course.Person;
import plim.course.accounts.People;
import plim.course.privacy.PersonErasure;
import plim.course.privacy.PersonExport;
import plim.course.store.Database;

@Command(name = "person", description = "Export or erase all that plim holds on one person. The server may be running.")
final class PersonCommand {
    private static final String USER = "An email address or a username.";

    @Spec
    CommandSpec spec;

    @Command(name = "export", description = "Print their records as JSON, with any marks that are still held.")
    void export(@Mixin Storage storage, @Parameters(paramLabel = "USER", description = USER) String login)
            throws IOException {
        try (Database database = storage.visit()) {
            PersonExport.Holdings holdings = PersonExport.of(database, find(database, login));
            PrintWriter out = spec.commandLine().getOut();
            new ObjectMapper()
                    .writerWithDefaultPrettyPrinter()
                    .without(JsonGenerator.Feature.AUTO_CLOSE_TARGET)
                    .writeValue(out, holdings);
            out.println();
            if (out.checkError()) {
                throw new Failure("The export could not be written in full.");
            }
        }
    }

    @Command(name = "erase", description = "Delete their account, work and grades in every course.")
    void erase(
            @Mixin Storage storage,
            @Parameters(paramLabel = "USER", description = USER) String login,
            @Option(names = "--yes", description = "Erase. Without it, only count what would go.") boolean yes) {
        PrintWriter out = spec.commandLine().getOut();
        try (Database database = storage.visit()) {
            Person person = find(database, login);
            PersonExport.Holdings holdings = PersonExport.withoutFiles(database, person);
            out.println("Rows of " + person.name() + ":");
            holdings.own().forEach((table, rows) -> out.println("  " + table + ": " + rows.size()));
            holdings.asStaff()
                    .forEach((column, rows) ->
                            out.println("  " + column + ": " + rows.size() + ", which stay without the name"));
            if (!yes) {
                throw new Failure("Nothing was erased. Add --yes to erase them, which cannot be undone.");
            }
            new PersonErasure(database).erase(person);
            out.println(person.name() + " is erased. Backups that were made before now still hold these rows.");
        }
    }

    private static Person find(Database database, String login) {
        database.requireCurrentSchema();
        return new People(database)
                .find(login)
                .orElseThrow(() -> new Failure("Nobody has the email address or username " + login + "."));
    }
}

package plim.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import plim.course.store.Address;
import plim.course.store.Backup;
import plim.course.store.Database;

@Command(name = "restore", description = "Load a backup into H2 or PostgreSQL. Stop the servers first.")
final class RestoreCommand implements Runnable {
    @Spec
    CommandSpec spec;

    @Mixin
    Storage storage;

    @Parameters(paramLabel = "FILE", description = "A zip file that plim backup or the server wrote.")
    Path file;

    @Option(names = "--replace", description = "Overwrite a database that holds data. It is backed up first.")
    boolean replace;

    @Override
    public void run() {
        if (!Files.isRegularFile(file)) {
            throw new Failure("There is no file " + file + ".");
        }
        PrintWriter out = spec.commandLine().getOut();
        Address address = storage.created();
        try (Database database = Database.connect(address)) {
            new Backup(file).restoreInto(database, () -> {
                if (!replace) {
                    throw new Failure(
                            "The database " + address + " already holds data. Add --replace to overwrite it.");
                }
                out.println(
                        "What the database held is now in " + storage.backups().take(database, "before-restore"));
            });
        }
        out.println("Restored " + file + " into " + address);
    }
}

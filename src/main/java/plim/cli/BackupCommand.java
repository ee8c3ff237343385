package plim.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import plim.course.store.Backup;
import plim.course.store.Database;

@Command(name = "backup", description = "Copy the whole database into one file. The server may be running.")
final class BackupCommand implements Runnable {
    @Spec
    CommandSpec spec;

    @Mixin
    Storage storage;

    @Parameters(
            arity = "0..1",
            paramLabel = "FILE",
            description = "A new zip file. Default: a dated one in the data folder's backups.")
    @Nullable
    Path file;

    @Override
    public void run() {
        if (file != null && Files.exists(file)) {
            throw new Failure(file + " already exists. Name a new file.");
        }
        if (file != null && !Files.isDirectory(file.toAbsolutePath().resolveSibling(""))) {
            throw new Failure("The folder of " + file + " does not exist.");
        }
        try (Database database = storage.visit()) {
            Path written = file;
            if (written == null) {
                written = storage.backups().take(database, "manual");
            } else {
                new Backup(written).takeFrom(database);
            }
            spec.commandLine().getOut().println("Backed up to " + written);
        }
    }
}

package plim.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import plim.course.store.Address;
import plim.course.store.Database;

/** The options that say where a server's data is. */
final class Storage {
    @Option(
            names = "--data-dir",
            paramLabel = "D",
            defaultValue = "plim-data",
            description = "The folder of the embedded database and the backups. Default: ${DEFAULT-VALUE}.")
    Path folder;

    @Option(
            names = "--db",
            paramLabel = "URL",
            defaultValue = "${env:PLIM_DB}",
            description =
                    "Use PostgreSQL: jdbc:postgresql://HOST/NAME?user=USER&password=PASSWORD. The variable PLIM_DB does the same, and keeps the password out of the process list.")
    @Nullable
    String url;

    Address address() {
        return url == null ? Address.inFolder(folder) : Address.of(url);
    }

    Database open() {
        return Database.open(address());
    }

    /** For commands that would only mislead if they made an empty database where a path was mistyped. */
    Database openExisting() {
        if (url == null && !Files.exists(folder.resolve("plim.mv.db"))) {
            throw new Failure("There is no database in " + folder + ". Name the server's folder with --data-dir.");
        }
        return open();
    }
}

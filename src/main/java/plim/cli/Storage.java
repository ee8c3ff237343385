package plim.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import plim.course.store.Address;
import plim.course.store.BackupFolder;
import plim.course.store.Database;
import plim.course.store.OperatorDoor;
import plim.course.store.PrivateFiles;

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

    BackupFolder backups() {
        return new BackupFolder(folder.resolve("backups"), Clock.systemUTC());
    }

    /** The database for a server: created if need be, and backed up before its schema changes. */
    Database open() {
        return Database.open(created(), database -> backups().take(database, "before-migration"));
    }

    /** The database as it is, whether or not a server is using it. A mistyped folder does not become an empty one. */
    Database visit() {
        if (url == null && !Files.exists(folder.resolve("plim.mv.db"))) {
            throw new Failure("There is no database in " + folder + ". Name the server's folder with --data-dir.");
        }
        return OperatorDoor.enter(created());
    }

    /** The database's address, with the data folder made if it is needed. */
    Address created() {
        if (url != null) {
            return Address.of(url);
        }
        try {
            PrivateFiles.createFolder(folder);
        } catch (IOException e) {
            throw new Failure("Cannot make the data folder " + folder + ".", e);
        }
        return Address.inFolder(folder);
    }
}

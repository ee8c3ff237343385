package plim.course.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.UUID;
import org.h2.api.ErrorCode;
import org.h2.tools.Server;
import plim.course.Refusal;

/**
 * Lets commands such as backup reach an H2 file that a running server has locked. The server listens on loopback, and
 * leaves the port and a random key beside the file, where only its own user can read them.
 */
public final class OperatorDoor implements AutoCloseable {
    private static final String EMBEDDED = "jdbc:h2:file:";

    private final Server listener;
    private final Path keyFile;

    private OperatorDoor(Server listener, Path keyFile) {
        this.listener = listener;
        this.keyFile = keyFile;
    }

    /** Whether others need a door to reach this database while it is open. */
    public static boolean isNeededFor(Database database) {
        return database.address().url().startsWith(EMBEDDED);
    }

    public static OperatorDoor open(Database database) {
        String key = UUID.randomUUID().toString();
        Path keyFile = keyFile(database.address());
        try {
            Server listener = Server.createTcpServer(
                            "-tcpPort", "0", "-tcpDaemon", "-key", key, file(database.address()))
                    .start();
            Files.writeString(PrivateFiles.createFile(keyFile), listener.getPort() + "/" + key);
            return new OperatorDoor(listener, keyFile);
        } catch (SQLException | IOException e) {
            throw new Refusal("Cannot write " + keyFile + ": " + e.getMessage(), e);
        }
    }

    /** Connects to a database, through the door if a server holds it. */
    public static Database enter(Address address) {
        try {
            return Database.connect(address);
        } catch (Refusal refusal) {
            if (!(refusal.getCause() instanceof SQLException sql
                    && sql.getErrorCode() == ErrorCode.DATABASE_ALREADY_OPEN_1)) {
                throw refusal;
            }
            try {
                String portAndKey = Files.readString(keyFile(address));
                return Database.connect(
                        new Address(Address.Engine.H2, "jdbc:h2:tcp://127.0.0.1:" + portAndKey + Address.H2_SETTINGS));
            } catch (IOException noDoor) {
                throw refusal;
            }
        }
    }

    private static String file(Address address) {
        return address.url().replaceFirst("^jdbc:h2:(file:)?", "").replaceFirst(";.*", "");
    }

    private static Path keyFile(Address address) {
        return Path.of(file(address) + ".door");
    }

    @Override
    public void close() {
        listener.stop();
        // A key that is left behind opens nothing.
        keyFile.toFile().delete();
    }
}

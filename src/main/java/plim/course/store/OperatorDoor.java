package plim.course.store;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.UUID;
import org.h2.tools.Server;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import plim.course.Refusal;

/**
 * Lets commands such as backup reach an H2 file that a running server has locked. The server listens on loopback, with
 * one port for SQL and one for a {@link RemoteGate}. It leaves the ports and a random key beside the file, where only its
 * own user can read them.
 */
public final class OperatorDoor implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(OperatorDoor.class);

    private final Database database;
    private final String key = UUID.randomUUID().toString();
    private final Server listener;
    private final ServerSocket gates;
    private final Path keyFile;

    private OperatorDoor(Database database, String file) throws IOException, SQLException {
        this.database = database;
        this.keyFile = keyFile(file);
        this.listener = Server.createTcpServer("-tcpPort", "0", "-tcpDaemon", "-key", key, JournaledPath.name(file))
                .start();
        this.gates = new ServerSocket(0, 0, InetAddress.getLoopbackAddress());
        Files.writeString(
                PrivateFiles.createFile(keyFile), listener.getPort() + "/" + key + "\n" + gates.getLocalPort());
    }

    /** Whether others need a door to reach this database while it is open. */
    public static boolean isNeededFor(Database database) {
        return database.address().embeddedFile().isPresent();
    }

    public static OperatorDoor open(Database database) {
        String file = database.address().embeddedFile().orElseThrow();
        try {
            OperatorDoor door = new OperatorDoor(database, file);
            inBackground(door::acceptAll);
            return door;
        } catch (SQLException | IOException e) {
            throw new Refusal("Cannot write " + keyFile(file) + ": " + e.getMessage(), e);
        }
    }

    /** Connects to a database, through the door if a server holds it. */
    public static Database enter(Address address) {
        try {
            return Database.connect(address);
        } catch (Refusal refusal) {
            if (!JournaledPath.meansInUse(refusal)) {
                throw refusal;
            }
            try {
                return enter(Files.readAllLines(keyFile(address.embeddedFile().orElseThrow())));
            } catch (IOException noDoor) {
                throw refusal;
            }
        }
    }

    /** A server of release 0.1.0 wrote only the first line. */
    private static Database enter(List<String> lines) {
        String portAndKey = lines.get(0);
        return new Database(
                new Address(Address.Engine.H2, "jdbc:h2:tcp://127.0.0.1:" + portAndKey + Address.H2_SETTINGS),
                lines.size() == 1
                        ? Durability.OF_AN_H2_SERVER
                        : new RemoteGate(Integer.parseInt(lines.get(1)), portAndKey.replaceFirst(".*/", "")));
    }

    private void acceptAll() {
        while (!gates.isClosed()) {
            try {
                Socket socket = gates.accept();
                inBackground(() -> serve(socket));
            } catch (IOException e) {
                LOG.debug("The door took no connection", e);
            }
        }
    }

    private void serve(Socket socket) {
        try (socket) {
            RemoteGate.serve(socket, key, database);
        } catch (IOException | NotSaved e) {
            LOG.warn("A command beside the server was cut off: {}", e.toString());
        }
    }

    private static void inBackground(Runnable work) {
        Thread thread = new Thread(work, "operator-door");
        thread.setDaemon(true);
        thread.start();
    }

    private static Path keyFile(String file) {
        return Path.of(file + ".door");
    }

    @Override
    public void close() {
        listener.stop();
        try {
            gates.close();
        } catch (IOException e) {
            LOG.debug("The door did not close", e);
        }
        // A key that is left behind opens nothing.
        keyFile.toFile().delete();
    }
}

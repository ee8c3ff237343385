package plim.course.store;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.security.MessageDigest;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jdbi.v3.core.Handle;

/**
 * Lets a command beside a running server use that server's {@link StatementGate} and its sync. Each thread of the
 * command has a socket, on which it sends the door's key and then requests of one byte. The server echoes each request
 * once it is done, and hangs up if it failed.
 */
final class RemoteGate implements Durability, GuardedConnection.Guard {
    private static final int BEGIN = 'B';
    private static final int ENTER = 'E';
    private static final int LEAVE = 'L';
    private static final int SYNC = 'S';

    /** A command that is suspended in a statement holds up the server's saves for no longer than this. */
    private static final int MILLIS_IN_A_STATEMENT = 30_000;

    private final int port;
    private final String key;
    private final Map<Thread, Socket> sockets = new ConcurrentHashMap<>();

    RemoteGate(int port, String key) {
        this.port = port;
        this.key = key;
    }

    /** The server's side of one socket. */
    static void serve(Socket socket, String key, Database database) throws IOException {
        socket.setTcpNoDelay(true);
        socket.setSoTimeout(MILLIS_IN_A_STATEMENT);
        InputStream in = socket.getInputStream();
        if (!MessageDigest.isEqual(in.readNBytes(key.length()), key.getBytes(US_ASCII))) {
            return;
        }
        H2File file = database.read(H2File::of);
        while (true) {
            socket.setSoTimeout(0);
            int request = in.read();
            if (request == BEGIN || request == ENTER) {
                file.gate().enter(request == ENTER);
                try {
                    socket.getOutputStream().write(request);
                    socket.setSoTimeout(MILLIS_IN_A_STATEMENT);
                    request = in.read();
                } finally {
                    file.gate().leave();
                }
            }
            if (request == SYNC) {
                file.sync();
            } else if (request != LEAVE) {
                return;
            }
            socket.getOutputStream().write(request);
        }
    }

    @Override
    public Connection connect(HikariDataSource pool) throws SQLException {
        return GuardedConnection.of(pool.getConnection(), this);
    }

    @Override
    public <T> Commit<T> commit(Handle handle, Supplier<T> transaction) {
        return new Commit<>(transaction.get(), () -> ask(SYNC));
    }

    @Override
    public void enter(boolean mayHoldLocks) {
        ask(mayHoldLocks ? ENTER : BEGIN);
    }

    @Override
    public void leave() {
        ask(LEAVE);
    }

    private void ask(int request) {
        try {
            Socket socket = sockets.get(Thread.currentThread());
            if (socket == null) {
                socket = new Socket(InetAddress.getLoopbackAddress(), port);
                sockets.put(Thread.currentThread(), socket);
                socket.setTcpNoDelay(true);
                socket.getOutputStream().write(key.getBytes(US_ASCII));
            }
            socket.getOutputStream().write(request);
            if (socket.getInputStream().read() != request) {
                throw new IOException("The server hung up");
            }
        } catch (IOException e) {
            throw new NotSaved(e);
        }
    }

    @Override
    public void close() {
        for (Socket socket : sockets.values()) {
            try {
                socket.close();
            } catch (IOException e) {
                throw new NotSaved(e);
            }
        }
    }
}

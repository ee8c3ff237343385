package plim.drill;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;

/** A connection to the tests' own PostgreSQL that a test can cut, on loopback at both ends. */
final class Cable implements AutoCloseable {
    private final ServerSocket entrance = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    private final List<Socket> sockets = new ArrayList<>();
    private final String target;
    private final int targetPort;
    private boolean cut;

    Cable(String jdbcUrl) throws IOException {
        this.target = jdbcUrl;
        this.targetPort = URI.create(jdbcUrl.substring("jdbc:".length())).getPort();
        new Thread(this::accept).start();
    }

    String url() {
        return target.replace(":" + targetPort + "/", ":" + entrance.getLocalPort() + "/");
    }

    synchronized void cut() {
        cut = true;
        try {
            for (Socket socket : sockets) {
                socket.close();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        sockets.clear();
    }

    synchronized void mend() {
        cut = false;
    }

    private void accept() {
        try {
            while (true) {
                join(entrance.accept());
            }
        } catch (IOException closed) {
            cut();
        }
    }

    private synchronized void join(Socket near) throws IOException {
        if (cut) {
            near.close();
            return;
        }
        Socket far = new Socket(InetAddress.getLoopbackAddress(), targetPort);
        sockets.addAll(List.of(near, far));
        new Thread(() -> copy(near, far)).start();
        new Thread(() -> copy(far, near)).start();
    }

    private static void copy(Socket from, Socket to) {
        try (from;
                to) {
            to.setTcpNoDelay(true);
            from.getInputStream().transferTo(to.getOutputStream());
        } catch (IOException ended) {
            // Either end hung up, or the cable was cut. Both sockets are closed now.
        }
    }

    @Override
    public void close() throws IOException {
        entrance.close();
    }
}

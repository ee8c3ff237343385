package plim.bench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.PriorityQueue;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import plim.web.Client;

/** Thousands of browsers' connections and timers, on one thread, so that they take little of the server's cores. */
final class Browsers implements AutoCloseable {
    /** The status is 0 if the connection broke. The body keeps any marks of chunked encoding. */
    record Reply(int status, String head, String body) {
        String header(String name) {
            return between(head, "\r\n" + name + ": ", "\r\n");
        }
    }

    private record Timer(long due, Runnable action) {}

    private record Call(String request, Consumer<Reply> then) {}

    private static final int CONNECTIONS_OF_A_BROWSER = 6;
    private static final String HEADERS = """
            Host: 127.0.0.1\r
            User-Agent: Mozilla/5.0 (X11; Linux x86_64) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/140.0.0.0 Safari/537.36\r
            Accept: */*\r
            Accept-Encoding: gzip, deflate, br, zstd\r
            Accept-Language: en-GB,en;q=0.9\r
            Sec-Fetch-Site: same-origin\r
            """;

    private final InetSocketAddress server;
    private final Selector selector = Selector.open();
    private final PriorityQueue<Timer> timers = new PriorityQueue<>(Comparator.comparingLong(Timer::due));
    private final ByteBuffer buffer = ByteBuffer.allocate(1 << 16);
    private int open;
    private int mostOpen;
    private int inFlight;

    Browsers(String origin) throws IOException {
        this.server = new InetSocketAddress(
                InetAddress.getLoopbackAddress(), URI.create(origin).getPort());
    }

    /** Empty if the text lacks the start. */
    static String between(String text, String start, String end) {
        int from = text.indexOf(start);
        return from < 0 ? "" : text.substring(from + start.length(), text.indexOf(end, from + start.length()));
    }

    void at(long nanoTime, Runnable action) {
        timers.add(new Timer(nanoTime, action));
    }

    void runUntil(BooleanSupplier over) throws IOException {
        while (!over.getAsBoolean()) {
            selector.select(key -> ((Connection) key.attachment()).proceed(), 1);
            while (!timers.isEmpty() && timers.peek().due() <= System.nanoTime()) {
                timers.poll().action().run();
            }
        }
    }

    int mostOpen() {
        return mostOpen;
    }

    int inFlight() {
        return inFlight;
    }

    /** One person's browser. It keeps its connections open until the server closes them. */
    final class Session {
        private final String headers;
        private final Deque<Connection> idle = new ArrayDeque<>();
        private final Deque<Call> waiting = new ArrayDeque<>();
        private int connections;

        Session(String token) {
            this.headers = HEADERS + "Cookie: plim-csrf=t; " + Client.SIGN_IN_COOKIE + "=" + token + "\r\n";
        }

        void get(String path, String etag, Consumer<Reply> then) {
            String condition = etag.isEmpty() ? "" : "If-None-Match: " + etag + "\r\n";
            send(new Call("GET " + path + " HTTP/1.1\r\n" + headers + condition + "\r\n", then));
        }

        /** As the page's scripts post. */
        void post(String path, String form, Consumer<Reply> then) {
            send(new Call(
                    "POST " + path + " HTTP/1.1\r\n" + headers + "X-CSRF-Token: t\r\nHX-Request: true\r\n"
                            + "Content-Type: application/x-www-form-urlencoded\r\nContent-Length: " + form.length()
                            + "\r\n\r\n" + form,
                    then));
        }

        private void send(Call call) {
            inFlight++;
            waiting.add(call);
            sendWaiting();
        }

        private void sendWaiting() {
            while (!waiting.isEmpty() && (!idle.isEmpty() || connections < CONNECTIONS_OF_A_BROWSER)) {
                (idle.isEmpty() ? new Connection(this) : idle.pop()).start(waiting.poll());
            }
        }
    }

    private final class Connection {
        private final Session session;
        private final SocketChannel channel;
        private final SelectionKey key;
        private StringBuilder received;
        private ByteBuffer unsent;
        private Call call;
        private boolean reused;

        Connection(Session session) {
            this.session = session;
            try {
                channel = SocketChannel.open().setOption(StandardSocketOptions.TCP_NODELAY, true);
                channel.configureBlocking(false);
                channel.connect(server);
                key = channel.register(selector, SelectionKey.OP_CONNECT, this);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            session.connections++;
            mostOpen = Math.max(mostOpen, ++open);
        }

        void start(Call next) {
            call = next;
            received = new StringBuilder();
            unsent = ByteBuffer.wrap(next.request().getBytes(ISO_8859_1));
            proceed();
        }

        void proceed() {
            try {
                if (!channel.finishConnect()) {
                    return;
                }
                if (unsent.hasRemaining()) {
                    channel.write(unsent);
                    key.interestOps(unsent.hasRemaining() ? SelectionKey.OP_WRITE : SelectionKey.OP_READ);
                } else if (channel.read(buffer.clear()) < 0) {
                    broken();
                } else {
                    received.append(new String(buffer.array(), 0, buffer.position(), ISO_8859_1));
                    finishIfWhole();
                }
            } catch (IOException e) {
                broken();
            }
        }

        private void finishIfWhole() {
            int bodyStart = received.indexOf("\r\n\r\n") + 4;
            if (call == null || bodyStart < 4) {
                return;
            }
            String head = received.substring(0, bodyStart);
            boolean whole = head.contains("Transfer-Encoding: chunked")
                    ? received.indexOf("\r\n0\r\n\r\n", received.length() - 7) >= 0
                    : head.startsWith("304", 9)
                            || received.length() - bodyStart
                                    >= Integer.parseInt("0" + between(head, "Content-Length: ", "\r\n"));
            if (whole) {
                reused = true;
                session.idle.push(this);
                finish(new Reply(Integer.parseInt(head.substring(9, 12)), head, received.substring(bodyStart)));
            }
        }

        /** The server may close an idle connection just as it is used. A browser then sends the request again. */
        private void broken() {
            try {
                channel.close();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            open--;
            session.connections--;
            session.idle.remove(this);
            if (call != null && reused && received.length() == 0) {
                session.waiting.addFirst(call);
                session.sendWaiting();
            } else if (call != null) {
                finish(new Reply(0, "", ""));
            }
        }

        private void finish(Reply reply) {
            Call done = call;
            call = null;
            received = new StringBuilder(0);
            inFlight--;
            done.then().accept(reply);
            session.sendWaiting();
        }
    }

    @Override
    public void close() throws IOException {
        for (SelectionKey key : selector.keys()) {
            key.channel().close();
        }
        selector.close();
    }
}

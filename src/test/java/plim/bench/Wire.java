package plim.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.URLEncoder;
import java.util.Locale;
import plim.web.Client;

/**
 * One kept-alive HTTP connection on loopback. The load generator shares the server's cores, and the JDK's client costs
 * as much for a request as the server does.
 */
final class Wire implements AutoCloseable {
    private final Socket socket;
    private final InputStream in;

    Wire(String origin) throws IOException {
        socket = new Socket(InetAddress.getLoopbackAddress(), URI.create(origin).getPort());
        socket.setTcpNoDelay(true);
        socket.setSoTimeout(300_000);
        in = new BufferedInputStream(socket.getInputStream(), 1 << 15);
    }

    int get(String path, String token) throws IOException {
        return send("GET " + path, token, "");
    }

    int post(String path, String token, String... fields) throws IOException {
        StringBuilder body = new StringBuilder("csrf=t");
        for (int i = 0; i < fields.length; i += 2) {
            body.append('&').append(fields[i]).append('=').append(URLEncoder.encode(fields[i + 1], UTF_8));
        }
        return send("POST " + path, token, body.toString());
    }

    private int send(String request, String token, String body) throws IOException {
        socket.getOutputStream()
                .write((request + " HTTP/1.1\r\nHost: 127.0.0.1\r\nCookie: plim-csrf=t; " + Client.SIGN_IN_COOKIE + "="
                                + token + "\r\nContent-Type: application/x-www-form-urlencoded\r\nContent-Length: "
                                + body.length() + "\r\n\r\n" + body)
                        .getBytes(UTF_8));
        int status = Integer.parseInt(line().substring(9, 12));
        long length = -1;
        for (String header = line(); !header.isEmpty(); header = line()) {
            if (header.toLowerCase(Locale.ROOT).startsWith("content-length:")) {
                length = Long.parseLong(header.substring(15).strip());
            }
        }
        if (length >= 0) {
            in.skipNBytes(length);
            return status;
        }
        do {
            length = Long.parseLong(line(), 16);
            in.skipNBytes(length + 2);
        } while (length > 0);
        return status;
    }

    private String line() throws IOException {
        StringBuilder line = new StringBuilder();
        for (int c = in.read(); c != '\n'; c = in.read()) {
            if (c < 0) {
                throw new EOFException();
            }
            line.append((char) c);
        }
        return line.toString().strip();
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}

package plim.web.accounts;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import plim.course.mail.SmtpServer;
import plim.web.TestServer;

/** aiosmtpd, started at first use. It has a port that demands STARTTLS, one with TLS from the start, and one without TLS. */
final class TestSmtp implements AfterAllCallback {
    static final SmtpServer.Login LOGIN = new SmtpServer.Login("plim", "smtp-secret");

    enum Port {
        STARTTLS(0),
        TLS(1),
        PLAIN(2);

        final int place;

        Port(int place) {
            this.place = place;
        }
    }

    record Mail(
            List<String> recipients,
            List<String> headers,
            String subject,
            String body,
            boolean tls,
            boolean authenticated) {
        String link() {
            return find("/join/\\S+");
        }

        String code() {
            return find("\\b[0-9]{8}\\b");
        }

        private String find(String pattern) {
            return Pattern.compile(pattern)
                    .matcher(body)
                    .results()
                    .findFirst()
                    .orElseThrow()
                    .group();
        }
    }

    private PeerProcess peer;
    private Path folder;

    URI url(String start, Port port) {
        if (peer == null) {
            folder = temporaryFolder();
            peer = PeerProcess.start(
                    Path.of("/usr/lib/python3/dist-packages/aiosmtpd"),
                    "/usr/bin/python3",
                    "src/test/resources/peers/smtp_server.py",
                    folder.toString());
        }
        return URI.create(start + ":" + peer.firstLine().split(" ", -1)[port.place]);
    }

    private static Path temporaryFolder() {
        try {
            return Files.createTempDirectory("plim-smtp");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Path certificate() {
        return folder.resolve("certificate.pem");
    }

    SmtpServer server() {
        return new SmtpServer(url("smtp://127.0.0.1", Port.STARTTLS), "plim <plim@example.edu>", LOGIN, certificate());
    }

    /** Lets the server's jobs run, and gives the mail that came since the last call. */
    List<Mail> collect(TestServer server) {
        server.clock().advance(Duration.ofMinutes(5));
        server.runJobs();
        Path file = folder.resolve("mail");
        try {
            List<Mail> mail = Files.exists(file)
                    ? new ObjectMapper()
                            .readerFor(Mail.class)
                            .<Mail>readValues(Files.readString(file))
                            .readAll()
                    : List.of();
            Files.deleteIfExists(file);
            return mail;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Mail only(TestServer server) {
        List<Mail> mail = collect(server);
        assertThat(mail).hasSize(1);
        return mail.get(0);
    }

    @Override
    public void afterAll(ExtensionContext context) throws IOException {
        if (peer != null) {
            peer.process().destroy();
            for (String name : List.of("mail", "key.pem", "certificate.pem", "")) {
                Files.deleteIfExists(folder.resolve(name));
            }
        }
    }
}

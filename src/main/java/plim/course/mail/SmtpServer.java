package plim.course.mail;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.mail.AuthenticationFailedException;
import jakarta.mail.Message;
import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.Transport;
import jakarta.mail.internet.AddressException;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.io.InputStream;
import java.io.UnsupportedEncodingException;
import java.net.IDN;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.time.Duration;
import java.util.List;
import java.util.Properties;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocketFactory;
import javax.net.ssl.TrustManagerFactory;
import org.eclipse.angus.mail.smtp.SMTPAddressFailedException;
import org.jspecify.annotations.Nullable;
import plim.course.Refusal;
import plim.course.outbox.RetryLater;
import plim.problem.markup.OneLine;

/** The operator's mail server. TLS and a valid certificate are required, except of a relay on loopback that needs no password. */
public final class SmtpServer {
    /** A class and not a record, so that printing it shows no password. */
    public static final class Login {
        private final String user;
        private final String password;

        public Login(String user, String password) {
            this.user = user;
            this.password = password;
        }
    }

    private static final String TIMEOUT_MILLIS = "20000";
    /** An address with no quoting, comment, group or list, so that it names one mailbox in a header and in a command. */
    private static final String PLAIN_ADDRESS = "[A-Za-z0-9.!#$%&'*+/=?^_`{|}~-]+@[A-Za-z0-9.-]+";

    private final Session session;
    private final InternetAddress from;
    private final @Nullable Login login;

    /**
     * @param url smtp://HOST[:587] for STARTTLS, or smtps://HOST[:465]
     * @param from an address, with or without a name
     * @param certificates a PEM file of the authorities to trust, in place of Java's own
     */
    public SmtpServer(URI url, String from, @Nullable Login login, @Nullable Path certificates) {
        if (url.getHost() == null || !url.toString().matches("smtps?://[^/?#@]+/?")) {
            throw new Refusal(
                    "A mail server's address looks like smtp://mail.example.edu:587 or smtps://mail.example.edu:465,"
                            + " with no user or password in it.");
        }
        this.from = sender(from);
        this.login = login;
        boolean implicitTls = url.getScheme().equals("smtps");
        boolean localRelay = List.of("localhost", "127.0.0.1", "[::1]").contains(url.getHost())
                && login == null
                && certificates == null;
        String startTls = Boolean.toString(!implicitTls && !localRelay);

        Properties settings = new Properties();
        settings.put("mail.from", this.from.getAddress());
        settings.put("mail.smtp.host", url.getHost());
        settings.put("mail.smtp.port", Integer.toString(url.getPort() >= 0 ? url.getPort() : implicitTls ? 465 : 587));
        settings.put("mail.smtp.localhost", this.from.getAddress().replaceFirst(".*@", ""));
        settings.put("mail.smtp.ssl.enable", Boolean.toString(implicitTls));
        settings.put("mail.smtp.starttls.enable", startTls);
        settings.put("mail.smtp.starttls.required", startTls);
        settings.put("mail.smtp.ssl.checkserveridentity", "true");
        List.of("connectiontimeout", "timeout", "writetimeout")
                .forEach(name -> settings.put("mail.smtp." + name, TIMEOUT_MILLIS));
        if (certificates != null) {
            settings.put("mail.smtp.ssl.socketFactory", trusting(certificates));
            settings.put("mail.smtp.socketFactory.fallback", "false");
        }
        this.session = Session.getInstance(settings);
    }

    /**
     * @throws Refusal if the address can never be reached
     * @throws RetryLater for any other fault, since the operator can mend it
     */
    void send(String address, String subject, String body) {
        InternetAddress to = recipient(address);
        try (Transport transport = session.getTransport("smtp")) {
            MimeMessage message = new MimeMessage(session);
            message.setFrom(from);
            message.setRecipient(Message.RecipientType.TO, to);
            message.setSubject(OneLine.of(subject), UTF_8.name());
            message.setHeader("Auto-Submitted", "auto-generated");
            message.setText(body, UTF_8.name());
            message.saveChanges();
            transport.connect(login == null ? null : login.user, login == null ? null : login.password);
            transport.sendMessage(message, message.getAllRecipients());
        } catch (AuthenticationFailedException e) {
            throw new RetryLater("The mail server refused plim's user name or password.", Duration.ZERO);
        } catch (MessagingException e) {
            if (e.getNextException() instanceof SMTPAddressFailedException failed
                    && isNoMailbox(failed.getReturnCode())) {
                throw new Refusal(
                        "The mail server refused the address: " + OneLine.of(String.valueOf(failed.getMessage())), e);
            }
            Throwable cause = e.getNextException() == null ? e : e.getNextException();
            throw new RetryLater(
                    "The mail server did not take the mail: " + OneLine.of(String.valueOf(cause.getMessage())),
                    Duration.ZERO);
        }
    }

    /** Other permanent codes, such as 530 and 554, are about the sender's right to relay. */
    private static boolean isNoMailbox(int code) {
        return code == 501 || code == 550 || code == 551 || code == 553;
    }

    private static InternetAddress recipient(String address) {
        String unusable = "Mail cannot be sent to the address \"" + address + "\".";
        try {
            int at = address.lastIndexOf('@') + 1;
            String ascii = address.substring(0, at) + IDN.toASCII(address.substring(at));
            if (!ascii.matches(PLAIN_ADDRESS)) {
                throw new Refusal(unusable);
            }
            return new InternetAddress(ascii, true);
        } catch (AddressException | IllegalArgumentException e) {
            throw new Refusal(unusable, e);
        }
    }

    private static InternetAddress sender(String from) {
        try {
            InternetAddress parsed = new InternetAddress(OneLine.of(from), true);
            return new InternetAddress(recipient(parsed.getAddress()).getAddress(), parsed.getPersonal(), UTF_8.name());
        } catch (AddressException | UnsupportedEncodingException | Refusal e) {
            throw new Refusal("The sender looks like plim@example.edu or \"plim <plim@example.edu>\".", e);
        }
    }

    private static SSLSocketFactory trusting(Path file) {
        try (InputStream pem = Files.newInputStream(file)) {
            KeyStore store = KeyStore.getInstance(KeyStore.getDefaultType());
            store.load(null, null);
            for (Certificate certificate :
                    CertificateFactory.getInstance("X.509").generateCertificates(pem)) {
                store.setCertificateEntry("authority " + store.size(), certificate);
            }
            if (store.size() == 0) {
                throw new CertificateException("The file is empty");
            }
            TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
            trust.init(store);
            SSLContext context = SSLContext.getInstance("TLS");
            context.init(null, trust.getTrustManagers(), null);
            return context.getSocketFactory();
        } catch (IOException | GeneralSecurityException e) {
            throw new Refusal("Cannot read PEM certificates from " + file + ".", e);
        }
    }
}

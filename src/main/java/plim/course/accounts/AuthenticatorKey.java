package plim.course.accounts;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.eatthepath.otp.TimeBasedOneTimePasswordGenerator;
import java.net.URLEncoder;
import java.security.InvalidKeyException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.time.Instant;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.stream.LongStream;
import javax.crypto.spec.SecretKeySpec;
import org.apache.commons.codec.binary.Base32;
import plim.course.Person;
import plim.course.Refusal;

/** The 160 bits that an authenticator app shares with plim, in Base32. Its codes follow RFC 6238: six digits every 30 seconds. */
public record AuthenticatorKey(String text) {
    private static final TimeBasedOneTimePasswordGenerator CODES = new TimeBasedOneTimePasswordGenerator();
    private static final long STEP_SECONDS = CODES.getTimeStep().toSeconds();

    public AuthenticatorKey {
        if (!text.matches("[A-Z2-7]{32}")) {
            throw new Refusal("The key did not arrive whole. Start again.");
        }
    }

    public static AuthenticatorKey random() {
        return new AuthenticatorKey(randomBase32(20));
    }

    /** What an app reads from a QR code. */
    public String uri(Person person) {
        String account = person.login().substring(0, Math.min(person.login().length(), 64));
        return "otpauth://totp/plim:" + URLEncoder.encode(account, UTF_8) + "?secret=" + text + "&issuer=plim";
    }

    /** The step whose code this is. A phone's clock may be one step early or late. */
    OptionalLong stepOf(String code, Instant now) {
        long step = now.getEpochSecond() / STEP_SECONDS;
        return LongStream.of(step + 1, step, step - 1)
                .filter(near -> MessageDigest.isEqual(code(near).getBytes(UTF_8), code.getBytes(UTF_8)))
                .findFirst();
    }

    static String randomBase32(int bytes) {
        byte[] bits = new byte[bytes];
        new SecureRandom().nextBytes(bits);
        return new Base32().encodeAsString(bits);
    }

    private String code(long step) {
        try {
            var key = new SecretKeySpec(new Base32().decode(text), CODES.getAlgorithm());
            return CODES.generateOneTimePasswordString(key, Instant.ofEpochSecond(step * STEP_SECONDS), Locale.ROOT);
        } catch (InvalidKeyException e) {
            throw new IllegalStateException("HMAC takes a key of any length", e);
        }
    }

    @Override
    public String toString() {
        return "(a secret key)";
    }
}

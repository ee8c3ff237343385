package plim.course.work;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.util.Arrays;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** Numbers that nobody can guess without the server's secret: HMAC-SHA256 of what they are for. */
final class Seeds {
    private static final String ALGORITHM = "HmacSHA256";

    private final SecretKeySpec secret;

    Seeds(byte[] secret) {
        this.secret = new SecretKeySpec(secret, ALGORITHM);
    }

    /** The first try leaves out its number, so that it gives the seed that release 0.1.0 gave. */
    long ofVariant(StudentItem studentItem, int generation, int tries) {
        String purpose = studentItem.practice() ? "practice" : "graded";
        long student = studentItem.studentId();
        long item = studentItem.item().id();
        return tries == 1
                ? derive(purpose, student, item, generation)
                : derive(purpose, student, item, generation, tries);
    }

    /** A student takes the problems of a pool in the order of this number. */
    long rankInPool(StudentItem studentItem, long problemId) {
        return derive("pool", studentItem.studentId(), studentItem.assignment().id(), problemId);
    }

    private long derive(String purpose, long... ids) {
        try {
            Mac mac = Mac.getInstance(ALGORITHM);
            mac.init(secret);
            return ByteBuffer.wrap(mac.doFinal((purpose + Arrays.toString(ids)).getBytes(UTF_8)))
                            .getLong()
                    >>> 1;
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("Every JDK has " + ALGORITHM, e);
        }
    }
}

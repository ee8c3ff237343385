package plim.web.accounts;

import com.google.zxing.WriterException;
import com.google.zxing.qrcode.decoder.ErrorCorrectionLevel;
import com.google.zxing.qrcode.encoder.ByteMatrix;
import com.google.zxing.qrcode.encoder.Encoder;
import plim.course.Person;
import plim.course.accounts.AuthenticatorKey;
import plim.web.Request;

/**
 * The form that adds an authenticator app. It carries the key, so nothing is stored until a code confirms it.
 *
 * @param squares the dark squares of the key's QR code, as an SVG path
 * @param side the number of squares along a side
 * @param token of the sign-in that waits for this, or empty for a person who is signed in
 */
public record NewFactorForm(String key, String squares, int side, String token, String next, String error) {
    /** A form that comes back keeps its key, which the app may hold already. */
    static NewFactorForm of(Request request, Person person, String token, String next, String error) {
        AuthenticatorKey key =
                request.field("key").isEmpty() ? AuthenticatorKey.random() : new AuthenticatorKey(request.field("key"));
        ByteMatrix matrix = qrCode(key.uri(person));
        StringBuilder squares = new StringBuilder();
        for (int y = 0; y < matrix.getHeight(); y++) {
            for (int x = 0; x < matrix.getWidth(); x++) {
                if (matrix.get(x, y) == 1) {
                    squares.append('M').append(x).append(' ').append(y).append("h1v1h-1z");
                }
            }
        }
        return new NewFactorForm(key.text(), squares.toString(), matrix.getWidth(), token, next, error);
    }

    private static ByteMatrix qrCode(String text) {
        try {
            return Encoder.encode(text, ErrorCorrectionLevel.M).getMatrix();
        } catch (WriterException e) {
            throw new IllegalStateException("A key's address is short enough for a QR code", e);
        }
    }
}

package plim.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The text of a file whose encoding nobody stated.
 *
 * @param guess the code page that was assumed, if the file is not Unicode
 */
record DecodedText(String text, @Nullable Charset guess) {
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final int SAMPLE = 4096;
    private static final Pattern MARKUP = Pattern.compile("(?i)\\s*<(!doctype|html|table|\\?xml)");

    static DecodedText of(byte[] file, @Nullable Charset codePage) {
        String start = new String(file, 0, Math.min(file.length, SAMPLE), ISO_8859_1);
        if (start.startsWith("\u00D0\u00CF\u0011\u00E0")) {
            throw new TableException("This is an old Excel workbook (.xls), or one with a password."
                    + " Save it as .xlsx without a password, or as CSV.");
        }
        Charset wide = wideEncoding(start);
        DecodedText decoded = wide == null ? narrow(file, codePage) : new DecodedText(new String(file, wide), null);
        String text = decoded.text.startsWith("\uFEFF") ? decoded.text.substring(1) : decoded.text;
        if (start.startsWith("%PDF") || MARKUP.matcher(text).lookingAt() || isBinary(text)) {
            throw notATable();
        }
        return new DecodedText(text, decoded.guess);
    }

    static TableException notATable() {
        return new TableException("This file is not a table. Save it as CSV or as an Excel workbook (.xlsx).");
    }

    /** UTF-16 or UTF-32, by the byte-order mark or by the zero byte that goes with every ASCII character. */
    private static @Nullable Charset wideEncoding(String start) {
        if (start.startsWith("\u00FF\u00FE\0\0") || start.startsWith("\0\0\u00FE\u00FF")) {
            return Charset.forName("UTF-32");
        }
        int[] zeros = new int[2];
        for (int i = 0; i < start.length(); i++) {
            zeros[i % 2] += start.charAt(i) == 0 ? 1 : 0;
        }
        int many = start.length() / 8;
        if (start.startsWith("\u00FF\u00FE") || zeros[1] > many + 4 * zeros[0]) {
            return UTF_16LE;
        }
        return start.startsWith("\u00FE\u00FF") || zeros[0] > many + 4 * zeros[1] ? UTF_16BE : null;
    }

    /** UTF-8, perhaps with a few bytes pasted in from Windows-1252, or else a code page. */
    private static DecodedText narrow(byte[] file, @Nullable Charset codePage) {
        CharsetDecoder utf8 = UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(file);
        CharBuffer out = CharBuffer.allocate(file.length);
        int strays = 0;
        while (utf8.decode(in, out, true).isError()) {
            out.put(new String(new byte[] {in.get()}, WESTERN));
            strays++;
        }
        String text = out.flip().toString();
        if (strays == 0) {
            return new DecodedText(text, null);
        }
        if (codePage != null) {
            return new DecodedText(new String(file, codePage), null);
        }
        long sound = text.chars().filter(c -> c > 127).count() - strays;
        if (sound >= 2L * strays && text.chars().filter(c -> c > 0x24F).count() <= sound / 2) {
            return new DecodedText(text, WESTERN);
        }
        Charset guess = CodePages.guess(file);
        return new DecodedText(new String(file, guess), guess);
    }

    private static boolean isBinary(String text) {
        int length = Math.min(text.length(), SAMPLE);
        long controls = text.chars()
                .limit(length)
                .filter(c -> c < '\t' || (c > '\r' && c < 26))
                .count();
        return controls > 2 + length / 50;
    }
}

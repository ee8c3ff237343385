package plim.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;

/** The bytes of a Stata file, read in order. Reading past the end throws {@link BufferUnderflowException}. */
final class DtaInput {
    private static final Charset WESTERN = Charset.forName("windows-1252");

    /** Stata's missing values, . and .a to .z, are the highest values of each type, from these up. */
    private static final int MISSING_BYTE = 101;

    private static final int MISSING_INT = 32_741;
    private static final int MISSING_LONG = 2_147_483_621;
    private static final float MISSING_FLOAT = 0x1p127f;
    static final double MISSING_DOUBLE = 0x1p1023;

    /** How a variable is stored. {@code STR} has a fixed width, and {@code STRL} refers to a text after the data. */
    enum Storage {
        BYTE,
        INT,
        LONG,
        FLOAT,
        DOUBLE,
        STR,
        STRL
    }

    private final ByteBuffer bytes;

    DtaInput(byte[] file) {
        bytes = ByteBuffer.wrap(file);
    }

    void order(ByteOrder order) {
        bytes.order(order);
    }

    int remaining() {
        return bytes.remaining();
    }

    /** Passes over a tag, if it comes next. */
    boolean accept(String tag) {
        boolean next = remaining() >= tag.length()
                && new String(bytes.array(), bytes.position(), tag.length(), ISO_8859_1).equals(tag);
        skip(next ? tag.length() : 0);
        return next;
    }

    void skip(long count) {
        if (count < 0 || count > remaining()) {
            throw new BufferUnderflowException();
        }
        bytes.position(bytes.position() + (int) count);
    }

    /** A whole number without a sign, of one to eight bytes. */
    long unsigned(int size) {
        long value = 0;
        for (int i = 0; i < size; i++) {
            long next = Byte.toUnsignedLong(bytes.get());
            value = bytes.order() == ByteOrder.BIG_ENDIAN ? value << 8 | next : value | next << (8 * i);
        }
        return value;
    }

    int signed() {
        return bytes.getInt();
    }

    /** A number of a numeric type, with NaN for each of the missing values. */
    double number(Storage type) {
        return switch (type) {
            case BYTE -> below(bytes.get(), MISSING_BYTE);
            case INT -> below(bytes.getShort(), MISSING_INT);
            case LONG -> below(bytes.getInt(), MISSING_LONG);
            case FLOAT -> below(bytes.getFloat(), MISSING_FLOAT);
            case DOUBLE -> below(bytes.getDouble(), MISSING_DOUBLE);
            case STR, STRL -> throw new IllegalArgumentException(type + " is text");
        };
    }

    /** The text in a field of so many bytes. */
    String text(long width) {
        int start = bytes.position();
        skip(width);
        return textAt(start, bytes.position());
    }

    int position() {
        return bytes.position();
    }

    /** The text up to the first zero byte. Before format 118 the encoding is not stated: it is UTF-8 or Windows-1252. */
    String textAt(int start, int limit) {
        int end = start;
        while (end < limit && bytes.get(end) != 0) {
            end++;
        }
        try {
            return UTF_8.newDecoder().decode(bytes.slice(start, end - start)).toString();
        } catch (CharacterCodingException notUnicode) {
            return new String(bytes.array(), start, end - start, WESTERN);
        }
    }

    private static double below(double value, double missing) {
        return value < missing && Double.isFinite(value) ? value : Double.NaN;
    }
}

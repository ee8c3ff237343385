package plim.problem;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import plim.language.ListValue;
import plim.language.Matrix;
import plim.language.RecordValue;
import plim.language.Scalar;
import plim.language.ScaledIdentity;
import plim.language.Text;
import plim.language.Value;
import plim.problem.script.DataFile;
import plim.problem.script.StoredCsv;

/**
 * The stored form of a {@link Draw}, which every later version must read. Inside gzip, big-endian: the format's number,
 * the seed, the attempt, the files (name, CSV, names of text columns) and the named values. A text is its length and its
 * UTF-8; a value is a letter for its kind and its content.
 */
final class DrawFormat {
    private static final int FORMAT = 1;

    private DrawFormat() {}

    static boolean isStorable(Value value) {
        if (value instanceof ListValue list) {
            return list.items().stream().allMatch(DrawFormat::isStorable);
        }
        if (value instanceof RecordValue entries) {
            return entries.fields().values().stream().allMatch(DrawFormat::isStorable);
        }
        return value instanceof Scalar
                || value instanceof Text
                || value instanceof Matrix
                || value instanceof ScaledIdentity;
    }

    static byte[] encode(Draw draw) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(new GZIPOutputStream(bytes)))) {
            out.writeInt(FORMAT);
            out.writeLong(draw.seed());
            out.writeInt(draw.attempt());
            out.writeInt(draw.files().size());
            for (DataFile file : draw.files()) {
                writeText(out, file.name());
                writeText(out, file.csv());
                writeText(out, file.header().stream().filter(file::isText).collect(Collectors.joining(",")));
            }
            writeNamed(out, draw.values());
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.toByteArray();
    }

    static Draw decode(byte[] stored) {
        try (InputStream unzipped = new GZIPInputStream(new ByteArrayInputStream(stored))) {
            ByteBuffer in = ByteBuffer.wrap(unzipped.readAllBytes());
            if (in.getInt() != FORMAT) {
                throw new IllegalArgumentException("This variant was stored by a newer version of plim");
            }
            long seed = in.getLong();
            int attempt = in.getInt();
            List<DataFile> files = new ArrayList<>();
            for (int count = in.getInt(); count > 0; count--) {
                files.add(StoredCsv.read(
                        readText(in), readText(in), Set.of(readText(in).split(","))));
            }
            return new Draw(seed, attempt, List.copyOf(files), readNamed(in));
        } catch (IOException damaged) {
            throw new UncheckedIOException("A stored variant is damaged", damaged);
        }
    }

    private static void writeNamed(DataOutputStream out, Map<String, Value> values) throws IOException {
        out.writeInt(values.size());
        for (Map.Entry<String, Value> entry : values.entrySet()) {
            writeText(out, entry.getKey());
            writeValue(out, entry.getValue());
        }
    }

    private static void writeValue(DataOutputStream out, Value value) throws IOException {
        if (value instanceof Scalar scalar) {
            out.writeByte('n');
            out.writeDouble(scalar.value());
        } else if (value instanceof ScaledIdentity identity) {
            out.writeByte('i');
            out.writeDouble(identity.scale());
        } else if (value instanceof Text text) {
            out.writeByte('t');
            writeText(out, text.value());
        } else if (value instanceof Matrix matrix) {
            out.writeByte('m');
            out.writeInt(matrix.rows());
            out.writeInt(matrix.columns());
            for (double entry : matrix.entries()) {
                out.writeDouble(entry);
            }
        } else if (value instanceof ListValue list) {
            out.writeByte('l');
            out.writeInt(list.items().size());
            for (Value item : list.items()) {
                writeValue(out, item);
            }
        } else {
            out.writeByte('r');
            writeNamed(out, ((RecordValue) value).fields());
        }
    }

    private static void writeText(DataOutputStream out, String text) throws IOException {
        byte[] encoded = text.getBytes(UTF_8);
        out.writeInt(encoded.length);
        out.write(encoded);
    }

    private static Map<String, Value> readNamed(ByteBuffer in) {
        Map<String, Value> values = new LinkedHashMap<>();
        for (int count = in.getInt(); count > 0; count--) {
            values.put(readText(in), readValue(in));
        }
        return Collections.unmodifiableMap(values);
    }

    private static Value readValue(ByteBuffer in) {
        return switch (in.get()) {
            case 'n' -> new Scalar(in.getDouble());
            case 'i' -> new ScaledIdentity(in.getDouble());
            case 't' -> new Text(readText(in));
            case 'm' -> {
                int rows = in.getInt();
                int columns = in.getInt();
                yield new Matrix(
                        rows,
                        columns,
                        DoubleStream.generate(in::getDouble)
                                .limit((long) rows * columns)
                                .toArray());
            }
            case 'l' ->
                new ListValue(IntStream.range(0, in.getInt())
                        .mapToObj(i -> readValue(in))
                        .toList());
            case 'r' -> new RecordValue(readNamed(in));
            default -> throw new IllegalArgumentException("A stored variant holds a value of an unknown kind");
        };
    }

    private static String readText(ByteBuffer in) {
        byte[] encoded = new byte[in.getInt()];
        in.get(encoded);
        return new String(encoded, UTF_8);
    }
}

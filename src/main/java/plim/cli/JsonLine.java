package plim.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import plim.functions.Figure;
import plim.language.Column;
import plim.language.Display;
import plim.language.ListValue;
import plim.language.Matrix;
import plim.language.Numerals;
import plim.language.Scalar;
import plim.language.Structure;
import plim.language.TextColumn;
import plim.language.Value;

/** One JSON object on one line, as every command prints with {@code --json}. */
final class JsonLine {
    private static final JsonFactory FACTORY = new JsonFactory();

    /** Writes an object's fields. */
    @FunctionalInterface
    interface Fields {
        void write(JsonGenerator json) throws IOException;
    }

    private JsonLine() {}

    static String of(Fields fields) {
        // Jackson escapes long texts about twice as fast into bytes as into a Writer.
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        try (JsonGenerator json = FACTORY.createGenerator(line)) {
            json.writeStartObject();
            fields.write(json);
            json.writeEndObject();
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return line.toString(UTF_8);
    }

    /** A value of the language. A column is an array, a matrix an array of rows, and a missing value null. */
    static void write(JsonGenerator json, Value value) throws IOException {
        if (value instanceof Scalar scalar) {
            number(json, scalar.value());
        } else if (value instanceof Column column) {
            numbers(json, column.values(), 0, column.size());
        } else if (value instanceof Matrix matrix) {
            json.writeStartArray();
            for (int i = 0; i < matrix.rows(); i++) {
                numbers(json, matrix.entries(), i * matrix.columns(), matrix.columns());
            }
            json.writeEndArray();
        } else if (value instanceof TextColumn labels) {
            json.writeArray(labels.values().toArray(String[]::new), 0, labels.size());
        } else if (value instanceof ListValue list) {
            json.writeStartArray();
            for (Value item : list.items()) {
                write(json, item);
            }
            json.writeEndArray();
        } else if (value instanceof Figure figure) {
            json.writeString(figure.svg());
        } else if (value instanceof Structure structure
                && !structure.fieldNames().isEmpty()) {
            fields(json, structure);
        } else {
            json.writeString(Display.text(value));
        }
    }

    static void number(JsonGenerator json, double number) throws IOException {
        if (Double.isFinite(number)) {
            json.writeNumber(Numerals.exact(number));
        } else {
            json.writeNull();
        }
    }

    private static void numbers(JsonGenerator json, double[] numbers, int from, int count) throws IOException {
        json.writeStartArray();
        for (int i = from; i < from + count; i++) {
            number(json, numbers[i]);
        }
        json.writeEndArray();
    }

    private static void fields(JsonGenerator json, Structure structure) throws IOException {
        json.writeStartObject();
        for (String name : structure.fieldNames()) {
            json.writeFieldName(name);
            write(json, structure.fieldOrMissing(name));
        }
        json.writeEndObject();
    }
}

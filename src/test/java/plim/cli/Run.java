package plim.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;

/** One run of the command line. */
public record Run(int status, String out, String err) {
    private static final ObjectMapper JSON = new ObjectMapper();

    public static Run plim(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.run(
                new PrintWriter(out),
                new PrintWriter(err),
                Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
        return new Run(status, out.toString(), err.toString());
    }

    /** The output, as one JSON object to a line. */
    public List<JsonNode> objects() {
        try (var lines = JSON.readerFor(JsonNode.class).<JsonNode>readValues(out)) {
            return lines.readAll();
        } catch (IOException notJson) {
            throw new UncheckedIOException(notJson);
        }
    }
}

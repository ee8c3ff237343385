package plim.course.work;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;
import plim.problem.markup.AttachedFile;
import plim.problem.markup.LineReport;
import plim.problem.markup.Piece;
import plim.problem.markup.RichText;

/**
 * How feedback is stored: a JSON array of pieces, such as {@code [{"words":"Use "},{"tex":"n-k"}]}, or nothing for no
 * feedback. Release 0.1.0 stored HTML in the same column. It escaped every quotation mark in text, so its feedback never
 * begins as this format does.
 */
public final class FeedbackFormat {
    private static final ObjectMapper JSON = new ObjectMapper();

    private FeedbackFormat() {}

    public static String encode(RichText feedback) {
        return feedback.isEmpty() ? "" : array(feedback).toString();
    }

    public static RichText decode(String stored) {
        if (!stored.startsWith("[{\"")) {
            return RichText.rendered(stored);
        }
        try {
            return text(JSON.readTree(stored));
        } catch (JsonProcessingException e) {
            throw new IllegalStateException("A mark's stored feedback is damaged", e);
        }
    }

    private static ArrayNode array(RichText text) {
        ArrayNode array = JSON.createArrayNode();
        text.pieces().forEach(piece -> write(piece, array.addObject()));
        return array;
    }

    /** An object's first field says which kind of piece it is. */
    private static void write(Piece piece, ObjectNode node) {
        if (piece instanceof Piece.Words words) {
            node.put("words", words.text());
        } else if (piece instanceof Piece.Code code) {
            node.put("code", code.text());
        } else if (piece instanceof Piece.Tex math) {
            node.put(math.display() ? "display" : "tex", math.tex());
        } else if (piece instanceof Piece.Rendered rendered) {
            node.put("html", rendered.html());
        } else if (piece instanceof Piece.Heading heading) {
            node.put("heading", heading.text());
        } else if (piece instanceof Piece.Verbatim verbatim) {
            node.put("verbatim", verbatim.text());
        } else if (piece instanceof Piece.Written written) {
            node.set("written", array(written.text()));
        } else if (piece instanceof Piece.Folded folded) {
            node.set("folded", array(folded.content()));
            node.put("summary", folded.summary());
        } else if (piece instanceof Piece.Items list) {
            ArrayNode items = node.putArray(list.numbered() ? "numbered" : "items");
            list.items().forEach(item -> items.add(array(item)));
        } else if (piece instanceof Piece.Files attached) {
            ArrayNode files = node.putArray("files");
            attached.files().forEach(file -> files.add(file.line()));
        } else {
            ArrayNode lines = node.putArray("lines");
            ((Piece.Lines) piece).lines().forEach(line -> write(line, lines.addObject()));
        }
    }

    private static void write(LineReport line, ObjectNode node) {
        node.put("number", line.number())
                .put("typed", line.typed())
                .put("status", line.status().name());
        node.set("read", array(line.read()));
        node.set("message", array(line.message()));
    }

    private static RichText text(JsonNode array) {
        return new RichText(array.valueStream().map(FeedbackFormat::piece).toList());
    }

    private static Piece piece(JsonNode node) {
        Map.Entry<String, JsonNode> first = node.properties().iterator().next();
        JsonNode value = first.getValue();
        return switch (first.getKey()) {
            case "words" -> new Piece.Words(value.asText());
            case "code" -> new Piece.Code(value.asText());
            case "tex", "display" -> new Piece.Tex(value.asText(), node.has("display"));
            case "html" -> new Piece.Rendered(value.asText());
            case "heading" -> new Piece.Heading(value.asText());
            case "verbatim" -> new Piece.Verbatim(value.asText());
            case "written" -> new Piece.Written(text(value));
            case "folded" -> new Piece.Folded(node.path("summary").asText(), text(value));
            case "items", "numbered" ->
                new Piece.Items(
                        node.has("numbered"),
                        value.valueStream().map(FeedbackFormat::text).toList());
            case "files" ->
                new Piece.Files(value.valueStream()
                        .map(line -> AttachedFile.parse(line.asText()).orElseThrow())
                        .toList());
            case "lines" ->
                new Piece.Lines(value.valueStream().map(FeedbackFormat::line).toList());
            default -> throw new IllegalStateException("Stored feedback has an unknown piece: " + first.getKey());
        };
    }

    private static LineReport line(JsonNode node) {
        return new LineReport(
                node.path("number").asInt(),
                node.path("typed").asText(),
                text(node.path("read")),
                LineReport.LineStatus.valueOf(node.path("status").asText()),
                text(node.path("message")));
    }
}

package plim.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import plim.language.Names;

/** The answers that {@code plim grade} reads. A JSON number counts as its text, and an array as lines. */
final class AnswerFile {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();
    private static final String FORM = "Expected {\"part id\": \"text as typed\"}.";

    private AnswerFile() {}

    static Map<String, String> read(Path file, List<String> parts) {
        try (JsonParser json = FACTORY.createParser(Inputs.text(file))) {
            if (json.nextToken() != JsonToken.START_OBJECT) {
                throw fault(file, json.currentTokenLocation(), FORM);
            }
            Map<String, String> answers = new HashMap<>();
            for (String id = json.nextFieldName(); id != null; id = json.nextFieldName()) {
                if (!parts.contains(id)) {
                    throw fault(
                            file,
                            json.currentTokenLocation(),
                            "The problem has no part \"" + Names.shorten(id) + "\". Its parts are "
                                    + String.join(", ", parts) + ".");
                }
                json.nextToken();
                answers.put(id, text(json, file, "\n"));
            }
            if (json.nextToken() != null) {
                throw fault(file, json.currentTokenLocation(), "There is more after the answers' closing brace.");
            }
            return answers;
        } catch (JsonProcessingException invalid) {
            String cause =
                    invalid.getOriginalMessage().replaceFirst("(?s) ?\\((?:start marker|for \\w+ starting).*", "");
            throw fault(
                    file,
                    Objects.requireNonNullElse(invalid.getLocation(), JsonLocation.NA),
                    "This is not valid JSON: " + cause);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    private static String text(JsonParser json, Path file, String separator) throws IOException {
        if (json.currentToken() == JsonToken.START_OBJECT) {
            throw fault(file, json.currentTokenLocation(), FORM);
        }
        if (json.currentToken() != JsonToken.START_ARRAY) {
            return json.currentToken() == JsonToken.VALUE_NULL ? "" : json.getText();
        }
        StringJoiner items = new StringJoiner(separator);
        while (json.nextToken() != JsonToken.END_ARRAY) {
            items.add(text(json, file, "\t"));
        }
        return items.toString();
    }

    private static Failure fault(Path file, JsonLocation place, String reason) {
        return new Failure(
                file + ":" + Math.max(1, place.getLineNr()) + ":" + Math.max(1, place.getColumnNr()) + ": " + reason);
    }
}

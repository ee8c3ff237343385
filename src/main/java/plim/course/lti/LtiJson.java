package plim.course.lti;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import plim.problem.markup.OneLine;

/** JSON from and to platforms, and the names that the LTI specifications give to its parts. */
final class LtiJson {
    static final String CLAIM = "https://purl.imsglobal.org/spec/lti/claim/";
    static final String DEEP_LINKING = "https://purl.imsglobal.org/spec/lti-dl/claim/";
    static final String GRADES = "https://purl.imsglobal.org/spec/lti-ags/claim/endpoint";
    static final String ROSTER = "https://purl.imsglobal.org/spec/lti-nrps/claim/namesroleservice";

    static final String SCORE_SCOPE = "https://purl.imsglobal.org/spec/lti-ags/scope/score";
    static final String LINE_ITEM_SCOPE = "https://purl.imsglobal.org/spec/lti-ags/scope/lineitem";
    static final String READ_LINE_ITEM_SCOPE = LINE_ITEM_SCOPE + ".readonly";
    static final String ROSTER_SCOPE = "https://purl.imsglobal.org/spec/lti-nrps/scope/contextmembership.readonly";

    private static final ObjectMapper MAPPER = new ObjectMapper();

    private LtiJson() {}

    static ObjectNode object() {
        return MAPPER.createObjectNode();
    }

    /** A missing node if the text is not JSON. */
    static JsonNode parse(String text) {
        try {
            return MAPPER.readTree(text);
        } catch (JsonProcessingException e) {
            return MissingNode.getInstance();
        }
    }

    /** Empty for a value that is absent or null. */
    static String text(JsonNode value) {
        return value.asText("").replace("\0", "");
    }

    /** An array's texts, or the one text that stands in its place. */
    static List<String> texts(JsonNode value) {
        return value.isTextual()
                ? List.of(text(value))
                : value.valueStream().map(LtiJson::text).toList();
    }

    /** As one line of at most 200 characters, to show or to store as a name. */
    static String line(String text) {
        String line = OneLine.of(text);
        return line.substring(0, Math.min(line.length(), 200));
    }
}

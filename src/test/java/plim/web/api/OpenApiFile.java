package plim.web.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.List;
import java.util.Locale;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/** The API's description, which can check a real reply. */
record OpenApiFile(JsonNode root) {
    record Operation(String method, String path, JsonNode description) {
        /** Empty if it needs no token. */
        String scope() {
            return description.at("/security/0/token/0").asText();
        }
    }

    static OpenApiFile of(String yaml) {
        return new OpenApiFile(
                new ObjectMapper().valueToTree(new Load(LoadSettings.builder().build()).loadFromString(yaml)));
    }

    List<Operation> operations() {
        String base = root.at("/servers/0/url").asText();
        return root.path("paths")
                .propertyStream()
                .flatMap(path -> path.getValue()
                        .propertyStream()
                        .map(method -> new Operation(
                                method.getKey().toUpperCase(Locale.ROOT), base + path.getKey(), method.getValue())))
                .toList();
    }

    void checkRequest(Operation operation, JsonNode body) {
        check(operation.description().at("/requestBody/content/application~1json/schema"), body, operation.path());
    }

    void checkReply(Operation operation, int status, JsonNode body) {
        JsonNode responses = operation.description().path("responses");
        JsonNode response = responses.path(responses.has("" + status) ? "" + status : "default");
        check(resolve(response).at("/content/application~1json/schema"), body, operation.path());
    }

    /** An object must have exactly the fields that are described. */
    private void check(JsonNode reference, JsonNode value, String place) {
        JsonNode schema = resolve(reference);
        JsonNode type = schema.path("type");
        assertThat(type.isArray() ? type.valueStream().map(JsonNode::asText).toList() : List.of(type.asText()))
                .as(place)
                .contains(
                        value.isIntegralNumber()
                                ? "integer"
                                : value.getNodeType().name().toLowerCase(Locale.ROOT));
        if (schema.has("enum")) {
            assertThat(schema.path("enum")).as(place).contains(value);
        }
        if (value.isArray()) {
            value.forEach(element -> check(schema.path("items"), element, place + "[]"));
        } else if (value.isObject()) {
            List<String> fields =
                    value.propertyStream().map(field -> field.getKey()).toList();
            var described = assertThat(schema.path("properties").fieldNames())
                    .toIterable()
                    .as(place);
            if (schema.has("required")) {
                described.containsAll(fields);
            } else {
                described.containsExactlyInAnyOrderElementsOf(fields);
            }
            fields.forEach(name -> check(schema.path("properties").path(name), value.path(name), place + "." + name));
        }
    }

    private JsonNode resolve(JsonNode node) {
        return node.has("$ref") ? root.at(node.path("$ref").asText().substring(1)) : node;
    }
}

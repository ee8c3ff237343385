package plim.web.api;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import io.javalin.http.HttpStatus;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import plim.course.Refusal;
import plim.web.HttpRejection;
import plim.web.Request;

/** An object in a request's body, read field by field. A field that is misspelt or of the wrong type is refused by name. */
final class JsonFields {
    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();

    private final JsonNode object;
    private final String place;

    private JsonFields(JsonNode object, String place, List<String> known) {
        this.object = object;
        this.place = place;
        if (!object.isObject()) {
            throw new Refusal((place.isEmpty() ? "The body" : place) + " must be a JSON object.");
        }
        object.fieldNames().forEachRemaining(name -> {
            if (!known.contains(name)) {
                throw refusal(name, "is not a field. The fields are " + String.join(", ", known) + ".");
            }
        });
    }

    static JsonFields of(Request request, String... known) {
        try {
            return new JsonFields(JSON.readTree(request.body()), "", List.of(known));
        } catch (JsonProcessingException e) {
            throw new HttpRejection(HttpStatus.BAD_REQUEST, "The body is not JSON: " + e.getOriginalMessage());
        }
    }

    List<JsonFields> objects(String name, String... known) {
        if (!object.path(name).isArray()) {
            throw refusal(name, "must be a list.");
        }
        List<JsonFields> objects = new ArrayList<>();
        for (JsonNode element : object.path(name)) {
            objects.add(new JsonFields(element, name + "[" + objects.size() + "]", List.of(known)));
        }
        return objects;
    }

    /** Empty if the field is absent or null. */
    String text(String name) {
        if (object.hasNonNull(name) && !object.path(name).isTextual()) {
            throw refusal(name, "must be text.");
        }
        return object.path(name).asText("").replace('\0', '\uFFFD').strip();
    }

    /** A number or text, as staff would type it. Only an explicit null is empty, so a field left out erases nothing. */
    String typed(String name) {
        JsonNode value = object.path(name);
        if (!value.isNumber() && !value.isTextual() && !value.isNull()) {
            throw refusal(name, "must be given, as a number, text or null.");
        }
        return value.asText("");
    }

    @Nullable
    Long whole(String name, long most) {
        if (!object.hasNonNull(name)) {
            return null;
        }
        JsonNode value = object.path(name);
        if (!value.canConvertToExactIntegral()
                || !value.canConvertToLong()
                || value.longValue() < 0
                || value.longValue() > most) {
            throw refusal(name, "must be a whole number" + (most == Long.MAX_VALUE ? "." : " from 0 to " + most + "."));
        }
        return value.longValue();
    }

    /** To the microsecond, which is what databases keep. */
    @Nullable
    Instant time(String name) {
        if (text(name).isEmpty()) {
            return null;
        }
        OffsetDateTime time;
        try {
            time = OffsetDateTime.parse(text(name).replace(' ', 'T').replaceFirst("([+-]\\d\\d)(\\d\\d)$", "$1:$2"));
        } catch (DateTimeParseException e) {
            throw refusal(name, "must be a time with its offset, such as 2027-03-01T23:59:00-06:00.");
        }
        if (time.getYear() < 2000 || time.getYear() > 2200) {
            throw refusal(name, "is in the year " + time.getYear() + ". Check the date.");
        }
        return time.toInstant().truncatedTo(ChronoUnit.MICROS);
    }

    Refusal refusal(String name, String fault) {
        return new Refusal((place.isEmpty() ? "" : place + ".") + name + " " + fault);
    }
}

package plim.web.student;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import plim.course.Refusal;
import plim.course.work.AnswerForm;
import plim.course.work.PageEdit;
import plim.course.work.Submissions;
import plim.web.Request;

/**
 * Reads the form of a problem's page. Each part has {@code answer-ID} for its inputs and {@code base-ID} for the version
 * that they began from. The page's script adds {@code page}, {@code edit} and, in milliseconds, {@code age-ID}.
 */
final class AnswerFields {
    private static final Pattern PAGE_ID = Pattern.compile("[\\w-]{0,64}");
    private static final String INCOMPLETE = "This form is incomplete. Open the problem's page again.";

    private AnswerFields() {}

    static AnswerForm read(Request request) {
        Map<String, AnswerForm.Field> fields = new HashMap<>();
        for (String name : request.form().keySet()) {
            if (name.startsWith("answer-") || name.startsWith("base-")) {
                fields.computeIfAbsent(name.substring(name.indexOf('-') + 1), part -> field(request, part));
            }
        }
        if (!PAGE_ID.matcher(request.field("page")).matches()) {
            throw new Refusal(INCOMPLETE);
        }
        var source = new PageEdit(request.field("page"), optional(request, "edit"));
        return new AnswerForm(number(request, "variant"), number(request, "seen"), source, fields);
    }

    static AnswerForm.Field field(Request request, String part) {
        String base = request.field("base-" + part);
        return new AnswerForm.Field(
                request.fields("answer-" + part),
                false,
                base.isEmpty() ? null : base,
                Duration.ofMillis(Math.max(0, optional(request, "age-" + part))));
    }

    /** The button {@code keep} holds a part's id, a space and a version. {@code offered-ID} lists the versions shown. */
    static Optional<Submissions.Choice> choice(Request request) {
        List<String> words = List.of(request.field("keep").split(" ", -1));
        return words.size() != 2
                ? Optional.empty()
                : Optional.of(new Submissions.Choice(
                        words.get(0), words.get(1), Set.copyOf(request.fields("offered-" + words.get(0)))));
    }

    private static long optional(Request request, String field) {
        return request.field(field).isEmpty() ? 0 : number(request, field);
    }

    private static long number(Request request, String field) {
        try {
            return Long.parseLong(request.field(field));
        } catch (NumberFormatException e) {
            throw new Refusal(INCOMPLETE, e);
        }
    }
}

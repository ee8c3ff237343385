package plim.course.work;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import plim.course.Digest;
import plim.course.Refusal;
import plim.problem.Variant;
import plim.problem.part.Question;

/**
 * The form of a problem's page, as a student sent it.
 *
 * @param variantId the variant that the page showed
 * @param seen the last submission that the page showed
 * @param fields by part; a part that is left out is left as it is
 */
public record AnswerForm(long variantId, long seen, PageEdit source, Map<String, Field> fields) {
    public static final int LONGEST_ANSWER = 20_000;

    /**
     * What was sent for one part.
     *
     * @param values of the part's inputs, in the page's order
     * @param composed whether the one value is the whole answer already
     * @param base the {@link Draft#version} of the text that the page began from; null if the form does not say
     * @param age how long ago it was typed
     */
    public record Field(
            List<String> values, boolean composed, @Nullable String base, Duration age) {
        public static Field of(String answer, @Nullable String base) {
            return new Field(List.of(answer), true, base, Duration.ZERO);
        }

        /** The answer as one text, whose lines end in "\n". */
        public String text(Question question) {
            String text = composed ? values.get(0) : values.isEmpty() ? "" : question.compose(values);
            return text.replace("\r\n", "\n");
        }
    }

    /** A form with whole answers, by part, that names no page and no versions. */
    public AnswerForm(long variantId, long seen, Map<String, String> answers) {
        this(
                variantId,
                seen,
                PageEdit.UNKNOWN,
                answers.entrySet().stream()
                        .collect(Collectors.toMap(Map.Entry::getKey, answer -> Field.of(answer.getValue(), null))));
    }

    /** The text of each part that the variant has and the form names, in the order of the parts. */
    public Map<String, String> answers(Variant variant) {
        Map<String, String> answers = new LinkedHashMap<>();
        for (Question question : variant.questions()) {
            Field field = fields.get(question.part().id());
            if (field != null) {
                answers.put(question.part().id(), field.text(question));
            }
        }
        return answers;
    }

    /** Refuses a form that was filled in for other data, or has an answer that is too long. */
    List<TypedAnswer> read(WorkState state) {
        if (variantId != state.stored().id()) {
            throw new Refusal(
                    "You have new data for this problem since this page was opened, so these answers were not taken.");
        }
        Map<String, String> answers = answers(state.loaded().variant());
        if (answers.values().stream().anyMatch(typed -> typed.length() > LONGEST_ANSWER)) {
            throw new Refusal(
                    "An answer can have " + LONGEST_ANSWER + " characters at most. Shorten it and try again.");
        }
        return answers.entrySet().stream()
                .map(answer -> {
                    Field field = Objects.requireNonNull(fields.get(answer.getKey()));
                    return new TypedAnswer(
                            state.loaded().variant().question(answer.getKey()).orElseThrow(),
                            answer.getValue(),
                            field.base(),
                            field.age(),
                            source,
                            seen);
                })
                .toList();
    }

    /** The same for a request that is sent twice, and different once the student has seen its result. */
    static String token(long seen, Map<String, String> answers) {
        var content = new StringBuilder().append(seen);
        new TreeMap<>(answers)
                .forEach((part, typed) ->
                        content.append('\0').append(part).append('\0').append(typed));
        return Digest.of(content.toString().getBytes(UTF_8)).substring(0, 32);
    }
}

package plim.course.work;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import plim.course.Digest;
import plim.course.Refusal;

/**
 * The fields of a problem's page, as a student sent them.
 *
 * @param variantId the variant that the page showed
 * @param seen the last submission that the page showed; an answer that it showed already is not new
 * @param answers by part; line ends become "\n"
 */
public record AnswerForm(long variantId, long seen, Map<String, String> answers) {
    public static final int LONGEST_ANSWER = 20_000;

    public AnswerForm {
        Map<String, String> plain = new TreeMap<>();
        answers.forEach((part, typed) -> plain.put(part, typed.replace("\r\n", "\n")));
        answers = Collections.unmodifiableMap(plain);
    }

    /** The answers that are not blank, and differ both from the standing ones and from those that the page showed. */
    Map<String, String> newTo(History history) {
        Map<String, String> standing = history.standing();
        Map<String, String> shown = history.until(seen).standing();
        Map<String, String> fresh = new TreeMap<>();
        answers.forEach((part, typed) -> {
            if (typed.length() > LONGEST_ANSWER) {
                throw new Refusal(
                        "An answer can have " + LONGEST_ANSWER + " characters at most. Shorten it and try again.");
            }
            if (!typed.isBlank() && differs(typed, standing.get(part)) && differs(typed, shown.get(part))) {
                fresh.put(part, typed);
            }
        });
        return fresh;
    }

    /** The same for a request that is sent twice, and different once the student has seen its result. */
    String token(History history) {
        var content = new StringBuilder().append(Math.min(seen, history.lastSubmission()));
        answers.forEach(
                (part, typed) -> content.append('\0').append(part).append('\0').append(typed));
        return Digest.of(content.toString().getBytes(UTF_8)).substring(0, 32);
    }

    private static boolean differs(String typed, @Nullable String earlier) {
        return earlier == null || !earlier.strip().equals(typed.strip());
    }
}

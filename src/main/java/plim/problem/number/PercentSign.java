package plim.problem.number;

import java.util.List;
import java.util.regex.Pattern;

/** What "6.42%" means in a part. The words of the problem decide, since a key may be a share or an amount of percent. */
enum PercentSign {
    /** 0.0642, as the problem never speaks of percent. */
    FRACTION,
    /** 6.42, as the question asks for percent. */
    FACE_VALUE,
    /** Whichever is nearer to the key: returns in percent have a mean in percent, and a p-value that is not. */
    EITHER;

    private static final Pattern MENTION =
            Pattern.compile("(?i)per ?cent|prozent|pour ?cent|por ?c(?:i?ento|entaje)|(?<![\\d}]|[\\d}][ \\\\])\\\\?%");
    private static final Pattern REQUEST = Pattern.compile(
            "(?is).*\\b(?:give|report|what|which|find|compute)\\b.*(?:, in per ?cent|as a percentage)[.?]\\s*");

    /** {@code prompts} are the problem's, up to and with the part's own. */
    static PercentSign of(List<String> prompts) {
        if (prompts.stream().noneMatch(MENTION.asPredicate())) {
            return FRACTION;
        }
        String own = prompts.get(prompts.size() - 1);
        String[] sentences = own.strip().split("(?<=[.?])\\s+", -1);
        String last = sentences[sentences.length - 1];
        return last.length() < 400
                        && REQUEST.matcher(last).matches()
                        && !last.matches("(?is).*\\b(?:not|p-value|probability)\\b.*")
                ? FACE_VALUE
                : EITHER;
    }

    /** The readings of an answer's entries. */
    List<List<TypedNumber>> readings(List<TypedNumber> typed) {
        List<TypedNumber> face = typed.stream().map(TypedNumber::atFaceValue).toList();
        if (this == FRACTION || face.equals(typed)) {
            return List.of(typed);
        }
        return this == FACE_VALUE ? List.of(face) : List.of(typed, face);
    }
}

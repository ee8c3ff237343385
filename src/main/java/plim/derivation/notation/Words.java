package plim.derivation.notation;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a word with its subscripts and accents, in one spelling: x_i for x_{i}, e_{t-1} for e_(t - 1). */
final class Words {
    private static final Pattern LETTERS = Pattern.compile("\\p{L}[\\p{L}\\d]*+");
    private static final Pattern SUBSCRIPT =
            Pattern.compile("[ \\x01]*+_ *+(?:\\{([^{}]*+)\\}|\\(([^()]*+)\\)" + "|\\x01*+([\\p{L}\\d]++))");
    private static final Pattern NOT_SHOWN = Pattern.compile("[ \\x01\\\\]");
    private static final Pattern SIMPLE = Pattern.compile("[\\p{L}\\d_]+");
    private static final Pattern SUBSCRIPT_TEXT = Pattern.compile("[\\p{L}\\d_+,-]+");

    private Words() {}

    /** The word that begins here, or nothing. */
    static String read(LineCursor source) {
        Matcher letters = source.accept(LETTERS);
        if (letters == null) {
            return "";
        }
        StringBuilder word = new StringBuilder(letters.group());
        for (Matcher match = source.sees(SUBSCRIPT); match != null; match = source.sees(SUBSCRIPT)) {
            String inner = match.group(1) != null ? match.group(1) : match.group(match.group(2) != null ? 2 : 3);
            if (!SUBSCRIPT_TEXT.matcher(NOT_SHOWN.matcher(inner).replaceAll("")).matches()) {
                break;
            }
            source.reset(match.end());
            word.append(subscript(inner));
        }
        return word.toString();
    }

    static String subscript(String inner) {
        String text = NOT_SHOWN.matcher(inner).replaceAll("");
        return SIMPLE.matcher(text).matches() ? "_" + text : "_{" + text + "}";
    }
}

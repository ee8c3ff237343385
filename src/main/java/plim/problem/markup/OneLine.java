package plim.problem.markup;

import java.util.regex.Pattern;

/**
 * Tidies a title or a name. Control and direction characters come along unseen when text is pasted, and would break or
 * reorder the text around it in pages, files and mail. The joiners that Persian and Indic spelling need are kept.
 */
public final class OneLine {
    private static final Pattern BREAKS = Pattern.compile("[\\t\\v]+");
    private static final Pattern UNSEEN =
            Pattern.compile("[\\p{Cc}\\u061C\\u200B\\u200E\\u200F\\u202A-\\u202E\\u2060-\\u206F\\uFEFF]");

    private OneLine() {}

    public static String of(String typed) {
        return UNSEEN.matcher(BREAKS.matcher(typed).replaceAll(" "))
                .replaceAll("")
                .strip();
    }
}

package plim.problem.number;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Takes off what a console shows around a result: the command with its prompt, and pandas' closing line. */
final class ConsoleText {
    /** The prompts of R, MATLAB, Python, Julia, IPython and Stata. */
    private static final Pattern PROMPT =
            Pattern.compile("^\\s*+(?:>{1,3}|(?:R|julia|octave:\\d+)>|In ?\\[\\d+]:|[.:](?= +\\p{L}))");

    private static final Pattern CONTINUATION = Pattern.compile("(?:\\+ |\\s*+\\.\\.\\.).*");
    private static final Pattern SERIES_FOOTER =
            Pattern.compile("(?<=\\s)(?:(?:Name|Length|Freq): [^\\n]*, )?dtype: \\w+\\s*$");

    private ConsoleText() {}

    /** The lines that are not commands. If all are, as when a field has dropped the line breaks, they lose their prompts. */
    static String output(String typed) {
        List<String> kept = new ArrayList<>();
        boolean command = false;
        for (String line : typed.lines().toList()) {
            command = PROMPT.matcher(line).find()
                    || (command && CONTINUATION.matcher(line).matches());
            if (!command) {
                kept.add(line);
            }
        }
        String output = String.join("\n", kept);
        if (output.isBlank()) {
            output = typed.matches("\\s*>\\s*[-+]?[\\d.,e-]+\\s*")
                    ? typed
                    : PROMPT.matcher(typed).replaceFirst("");
        }
        return SERIES_FOOTER.matcher(output.replaceFirst("\\s>{1,3}\\s*$", "")).replaceFirst("");
    }

    static boolean hasCommand(String typed) {
        return PROMPT.matcher(typed).find();
    }

    /** Whether it is a pandas Series, in which a label comes before each value even if the label is a number. */
    static boolean isSeries(String typed) {
        return SERIES_FOOTER.matcher(typed.replaceFirst("\\s>>>\\s*$", "")).find();
    }
}

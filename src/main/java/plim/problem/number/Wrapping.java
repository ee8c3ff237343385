package plim.problem.number;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Takes off what programs and tables put around a number: prompts, labels, brackets, stars and full stops. */
final class Wrapping {
    /** Each pattern matches a whole wrapped answer, and its group is what is inside. */
    private static final List<Pattern> LAYERS = Stream.of(
                    "(?:##|#>|>>+|Out ?\\[\\d+]:|\\[\\[1]]|\\[1,?]|\\[,1])\\s*+(.+)",
                    "\\p{L}[\\w.()^]*+[ \\t]*+\\R\\s*+(.+)",
                    "(?:[^=]*?[\\p{L}/*(][^=]*+)?=\\s*+([^=]+)",
                    "[^=,;]*+=([^,;]*=[^=]+)",
                    "\\p{L}[^:=]*+:\\s*+(.+)",
                    "\\p{L}[\\p{L}\\s._-]*+(<.+)",
                    "(?:np\\.|numpy\\.)?(?:float(?:32|64)?|int(?:32|64)|array|tensor|c)\\((.+)\\)",
                    "\\$(.+)\\$",
                    "\\\\\\((.+)\\\\\\)",
                    "[\"'`](.+)[\"'`]",
                    "['~](.+)",
                    "\\(([^()]+)\\)",
                    "\\[(.+)]",
                    "(.*[\\d)%\\]])\\s*+(?:\\*{1,4}|\\^\\(?\\*{1,4}\\)?|[†‡]+)",
                    "(.*[\\d)%*\\]])\\s*+[.,;]")
            .map(layer -> Pattern.compile(layer, Pattern.DOTALL))
            .toList();

    private static final Pattern ACCOUNTING = Pattern.compile("[$€£¥]\\s*\\([^()]*\\)|\\(\\s*[$€£¥][^()]*\\)");

    private Wrapping() {}

    static String removed(String typed) {
        String text = typed.strip();
        if (ACCOUNTING.matcher(text).matches()) {
            throw new Unreadable("An amount in brackets may be negative or not. Type it without them, with its sign.");
        }
        for (Pattern layer : LAYERS) {
            Matcher matcher = layer.matcher(text);
            if (matcher.matches()) {
                return removed(matcher.group(1));
            }
        }
        return text;
    }
}

package plim.problem.number;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the value in the print of one named number, such as R's {@code coef(fit)[1]}. A one-line field has turned its
 * line breaks into spaces, so the layout is no guide.
 */
final class NamedNumber {
    private static final Pattern LAST_VALUE = Pattern.compile(
            "(?s)(.*?\\S)(\\s++)([-+]?(?:\\d[\\d.]*+|\\.\\d++)(?:[eE][-+]?\\d++)?|(?:np\\.\\w+|array)\\([^()]*\\))( \\(df=\\d+\\))?(\\s*)");

    /** Words that change the number after them, and signs that join it to what comes before. */
    private static final Pattern CHANGES_VALUE = Pattern.compile(
            "(?is)(?:.*\\s)?(?:minus|neg(?:ative)?|not|times|over|half|twice|pi|sqrt|root|log\\d*|ln|exp|sin|cos|tan|abs)"
                    + "|.*[-+*/^=<>,;×±(]|(?:.*\\s)?[\\d.]+ ?[ex]");

    private static final Pattern NUMBER = Pattern.compile("[-+]?[\\d.,]*\\d[\\d.,]*(?:[eE][-+]?\\d+)?\\**");
    private static final Pattern BRACKETED = Pattern.compile("\\([^()]*\\)|\\[[^\\[\\]]*]");

    private NamedNumber() {}

    /** The value alone, or all of the console's output if that is no name and value. */
    static String value(String typed) {
        String output = ConsoleText.output(typed);
        Matcher last = LAST_VALUE.matcher(output);
        if (!last.matches() || CHANGES_VALUE.matcher(last.group(1)).matches()) {
            return output;
        }
        String name = last.group(1).strip();
        boolean command = ConsoleText.hasCommand(typed);
        boolean aligned = !last.group(2).equals(" ")
                || !last.group(5).isEmpty()
                || last.group(1).matches("(?s)\\s\\s.*|.*\\n.*");
        List<String> words = List.of(withoutBrackets(name).split("\\s+"));
        // After a command, numbers further back are its own, as in "> 100 * b".
        int from = command ? Math.max(0, words.size() - 2) : 0;
        long numbers =
                words.stream().skip(from).filter(NUMBER.asMatchPredicate()).count();
        String nearest = words.get(words.size() - 1);
        boolean named;
        if (numbers == 0) {
            named = name.matches("(?s).*[\\p{L}%\\[].*")
                    && (aligned || command || !name.matches("[\\p{L}\\s.~]+"))
                    && !name.matches("(?s)[\\d.]*\\s*(?:sqrt|ln|exp|log)\\([\\d.]+\\)");
        } else {
            // R names the rows of a prediction 1, 2 and so on, and ends the line with a space.
            boolean rowName = nearest.matches("\\d+") && last.group(2).matches("(?s) \\s+");
            named = numbers == 1
                    && NUMBER.matcher(nearest).matches()
                    && (command || words.size() == 1)
                    && (rowName || ConsoleText.isSeries(typed));
        }
        return named && !holdsSeveral(words, command) ? last.group(3) : output;
    }

    /** A command's output may be a list of names and values, of which the last is not the answer. */
    private static boolean holdsSeveral(List<String> words, boolean command) {
        for (int i = 1; command && i < words.size() - 1; i++) {
            if (NUMBER.matcher(words.get(i)).matches()
                    && words.get(i).contains(".")
                    && !(words.get(i - 1) + words.get(i + 1)).matches(".*[-+*/^].*")) {
                return true;
            }
        }
        return false;
    }

    private static String withoutBrackets(String text) {
        String emptied = BRACKETED.matcher(text).replaceAll("_");
        return emptied.equals(text) ? text : withoutBrackets(emptied);
    }
}

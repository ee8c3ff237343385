package plim.derivation.exercise;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import plim.derivation.symbols.MathStatement;
import plim.language.ScriptException;
import plim.language.Span;

/**
 * A statement such as {@code milestone(expression, "hint")}, cut into its arguments. They stay text, because each is
 * read as a student's line would be, and is offered as one when the problem is checked.
 */
record ExerciseDirective(String name, Span span, List<Argument> arguments) {
    private static final Pattern OPENING = Pattern.compile("(\\s*)(\\w+)\\s*\\(");
    private static final Pattern SETTING = Pattern.compile("\\s*(points|using)\\s*=(?!=)");
    private static final Pattern REMARK = Pattern.compile("#.*");

    /**
     * @param setting the name before "=", or empty
     * @param placed the text, with blanks for all that precedes it in the statement, so that errors point into the file
     */
    record Argument(String setting, String placed) {
        boolean isQuoted() {
            return placed.strip().startsWith("\"");
        }

        String unquoted() {
            String quoted = placed.strip();
            return quoted.substring(1, quoted.lastIndexOf('"')).replace("\"\"", "\"");
        }

        /** On one line. */
        String text() {
            return REMARK.matcher(placed).replaceAll("").strip().replaceAll("\\s*\\n\\s*", " ");
        }
    }

    static Optional<ExerciseDirective> of(MathStatement statement) {
        String text = statement.text();
        Matcher opening = OPENING.matcher(text);
        if (!opening.lookingAt()) {
            return Optional.empty();
        }
        Span span =
                new Span(statement.line(), opening.end(1) + 1, opening.group(2).length());
        List<Argument> arguments = new ArrayList<>();
        int from = opening.end();
        int depth = 1;
        for (int at = from; at < text.length(); at = after(text, at, span)) {
            char sign = text.charAt(at);
            depth += "([{".indexOf(sign) >= 0 ? 1 : ")]}".indexOf(sign) >= 0 ? -1 : 0;
            if (depth == 0 || (depth == 1 && sign == ',')) {
                argument(text, from, at).ifPresent(arguments::add);
                from = at + 1;
            }
            if (depth == 0) {
                if (!REMARK.matcher(text.substring(from)).replaceAll("").isBlank()) {
                    throw new ScriptException(span, "Something follows this statement's closing bracket.");
                }
                return Optional.of(new ExerciseDirective(opening.group(2), span, arguments));
            }
        }
        throw new ScriptException(span, "This statement's bracket is never closed.");
    }

    /** The next position that is not inside a text, a remark or a TeX space. */
    private static int after(String text, int at, Span span) {
        char sign = text.charAt(at);
        if (sign == '"') {
            int end = text.indexOf('"', at + 1);
            if (end < 0) {
                throw new ScriptException(span, "A text in this statement has no closing quote.");
            }
            return end + 1;
        }
        if (sign == '#') {
            int end = text.indexOf('\n', at);
            return end < 0 ? text.length() : end;
        }
        return text.startsWith("\\,", at) ? at + 2 : at + 1;
    }

    private static Optional<Argument> argument(String text, int from, int to) {
        Matcher setting = SETTING.matcher(text).region(from, to);
        boolean named = setting.lookingAt();
        int start = named ? setting.end() : from;
        String placed = text.substring(0, start).replaceAll("[^\\n]", " ") + text.substring(start, to);
        Argument argument = new Argument(named ? setting.group(1) : "", placed);
        return argument.isQuoted() || named || !argument.text().isEmpty() ? Optional.of(argument) : Optional.empty();
    }

    List<Argument> expressions() {
        return arguments.stream()
                .filter(argument -> argument.setting().isEmpty() && !argument.isQuoted())
                .toList();
    }

    /** The text in quotes, or nothing. */
    String message() {
        return arguments.stream()
                .filter(Argument::isQuoted)
                .map(Argument::unquoted)
                .findFirst()
                .orElse("");
    }
}

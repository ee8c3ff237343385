package plim.problem.markup;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Holds finished HTML while Markdown is parsed, which would mangle TeX. A placeholder of private-use characters stands in the
 * text, and only a text node restores it, so nothing that it holds can land inside an attribute.
 */
final class Placeholders {
    private static final char OPEN = '\uE000';
    private static final char CLOSE = '\uE001';
    private static final Pattern PLACEHOLDER = Pattern.compile(OPEN + "(\\d+)" + CLOSE);

    private final List<Insert> items = new ArrayList<>();

    /** Text without the characters of placeholders, so that nobody can forge one. */
    static String clean(String text) {
        return text.replace(OPEN, '\uFFFD').replace(CLOSE, '\uFFFD');
    }

    String put(Insert item) {
        items.add(item);
        return "" + OPEN + (items.size() - 1) + CLOSE;
    }

    /** Whether the text is only the placeholder of a table or plot, which may not stand inside a paragraph. */
    boolean isBlock(String text) {
        Matcher placeholder = PLACEHOLDER.matcher(text);
        return placeholder.matches() && !item(placeholder).html().startsWith("<span");
    }

    /** Replaces each placeholder by one form of its item. */
    String restore(String text, Function<Insert, String> form) {
        return PLACEHOLDER
                .matcher(text)
                .replaceAll(placeholder -> Matcher.quoteReplacement(form.apply(item(placeholder))));
    }

    /** Writes out the items that are plain words, and keeps the placeholders of those that are HTML. */
    String restoreWords(String text) {
        return PLACEHOLDER
                .matcher(text)
                .replaceAll(placeholder -> Matcher.quoteReplacement(
                        item(placeholder).html().isEmpty()
                                ? clean(item(placeholder).text())
                                : placeholder.group()));
    }

    private Insert item(MatchResult placeholder) {
        return items.get(Integer.parseInt(placeholder.group(1)));
    }
}

package plim.problem.markup;

import java.util.HashSet;
import java.util.Set;

/**
 * Finds the mathematics in Markdown and puts placeholders in its place. As in pandoc, {@code $} opens before a non-space and closes after
 * one, and not before a digit, so "$5 or $10" is money.
 */
final class MathScanner {
    private final String text;
    private final Placeholders placeholders;
    private final StringBuilder out = new StringBuilder();

    /** Delimiters found to have no partner further on, which keeps the scan linear. */
    private final Set<String> unmatched = new HashSet<>();

    private int at;

    private MathScanner(String text, Placeholders placeholders) {
        this.text = text;
        this.placeholders = placeholders;
    }

    static String replaceMath(String markdown, Placeholders placeholders) {
        MathScanner scanner = new MathScanner(markdown, placeholders);
        while (scanner.at < markdown.length()) {
            scanner.step();
        }
        return scanner.out.toString();
    }

    private void step() {
        if (text.charAt(at) == '`') {
            code();
        } else if (!delimited("$$", "$$", true)
                && !delimited("\\[", "\\]", true)
                && !delimited("\\(", "\\)", false)
                && !dollars()) {
            copyTo(Math.min(text.length(), at + (text.charAt(at) == '\\' ? 2 : 1)));
        }
    }

    private void code() {
        int end = at;
        while (end < text.length() && text.charAt(end) == '`') {
            end++;
        }
        String ticks = text.substring(at, end);
        int closing = find(ticks, end);
        copyTo(closing < 0 ? end : closing + ticks.length());
    }

    private boolean delimited(String opening, String closing, boolean display) {
        int end = text.startsWith(opening, at) ? find(closing, at + opening.length()) : -1;
        if (end >= 0) {
            math(text.substring(at + opening.length(), end), display);
            at = end + closing.length();
        }
        return end >= 0;
    }

    private boolean dollars() {
        int end = closingDollar(text, at);
        if (end >= 0) {
            math(text.substring(at + 1, end), false);
            at = end + 1;
        }
        return end >= 0;
    }

    /** Where the formula that a dollar sign opens at {@code at} closes, or -1 if none opens there. */
    static int closingDollar(String text, int at) {
        if (text.charAt(at) != '$' || at + 1 == text.length() || Character.isWhitespace(text.charAt(at + 1))) {
            return -1;
        }
        int end = at + 1;
        while (end < text.length() && text.charAt(end) != '$' && !text.startsWith("\n\n", end)) {
            end += text.charAt(end) == '\\' ? 2 : 1;
        }
        boolean closes = end < text.length()
                && end > at + 1
                && text.charAt(end) == '$'
                && !Character.isWhitespace(text.charAt(end - 1))
                && !(end + 1 < text.length() && Character.isDigit(text.charAt(end + 1)));
        return closes ? end : -1;
    }

    private int find(String delimiter, int from) {
        int found = unmatched.contains(delimiter) ? -1 : text.indexOf(delimiter, from);
        if (found < 0) {
            unmatched.add(delimiter);
        }
        return found;
    }

    private void math(String source, boolean display) {
        String tex = placeholders.restore(source, Insert::tex).strip();
        out.append(placeholders.put(new Insert(tex, tex, display ? Html.displayMath(tex) : Html.math(tex))));
    }

    private void copyTo(int end) {
        out.append(text, at, end);
        at = end;
    }
}

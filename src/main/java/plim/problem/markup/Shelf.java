package plim.problem.markup;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Holds finished HTML while Markdown is parsed, which would mangle TeX. A ticket of private-use characters stands in the
 * text, and only a text node redeems it, so nothing on the shelf can land inside an attribute.
 */
final class Shelf {
    private static final char OPEN = '\uE000';
    private static final char CLOSE = '\uE001';
    private static final Pattern TICKET = Pattern.compile(OPEN + "(\\d+)" + CLOSE);

    private final List<Insert> items = new ArrayList<>();

    /** Text without the characters of tickets, so that nobody can forge one. */
    static String clean(String text) {
        return text.replace(OPEN, '\uFFFD').replace(CLOSE, '\uFFFD');
    }

    String put(Insert item) {
        items.add(item);
        return "" + OPEN + (items.size() - 1) + CLOSE;
    }

    /** Whether the text is only the ticket of a table or plot, which may not stand inside a paragraph. */
    boolean isBlock(String text) {
        Matcher ticket = TICKET.matcher(text);
        return ticket.matches() && !item(ticket).html().startsWith("<span");
    }

    /** Replaces each ticket by one form of its item. */
    String redeem(String text, Function<Insert, String> form) {
        return TICKET.matcher(text).replaceAll(ticket -> Matcher.quoteReplacement(form.apply(item(ticket))));
    }

    /** Writes out the items that are plain words, and keeps the tickets of those that are HTML. */
    String redeemWords(String text) {
        return TICKET.matcher(text)
                .replaceAll(ticket -> Matcher.quoteReplacement(
                        item(ticket).html().isEmpty() ? clean(item(ticket).text()) : ticket.group()));
    }

    private Insert item(MatchResult ticket) {
        return items.get(Integer.parseInt(ticket.group(1)));
    }
}

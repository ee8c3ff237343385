package plim.problem.markup;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import plim.language.Expr;
import plim.language.Printer;
import plim.language.ScriptException;
import plim.language.ScriptReader;
import plim.language.Span;
import plim.language.Text;
import plim.language.Value;

/** An author's Markdown in which {@code {{ ... }}} inserts a value, a table or a plot. */
public final class Prose {
    public static final Prose EMPTY = new Prose(List.of(""), List.of());

    private static final int MAX_OUTPUT = 8_000_000;

    /** One more than there are inserts: the text before each, and the text after the last. */
    private final List<String> texts;

    private final List<Expr> inserts;

    /** Text without inserts is the same in every variant, so it is rendered once. */
    private volatile @Nullable String fixedHtml;

    private Prose(List<String> texts, List<Expr> inserts) {
        this.texts = texts;
        this.inserts = inserts;
    }

    /** Reads text that begins at {@code origin}. */
    public static Prose parse(String text, Span origin, ScriptReader reader) {
        List<String> texts = new ArrayList<>();
        List<Expr> inserts = new ArrayList<>();
        int from = 0;
        Span place = origin;
        for (int open = opening(text, 0); open >= 0; open = opening(text, from)) {
            texts.add(Placeholders.clean(text.substring(from, open)));
            Span start = after(place, text.substring(from, open));
            int close = closing(text, open + 2, start);
            inserts.add(reader.expression(text.substring(open + 2, close), after(start, "{{")));
            from = close + 2;
            place = after(start, text.substring(open, from));
        }
        texts.add(Placeholders.clean(text.substring(from)));
        return new Prose(texts, inserts);
    }

    /** An argument as prose: a quoted text with its inserts, or any other expression's value. */
    public static Prose of(Expr argument, ScriptReader reader) {
        return argument instanceof Expr.Quoted quoted
                ? parse(quoted.text(), after(quoted.span(), "\""), reader)
                : new Prose(List.of("", ""), List.of(argument));
    }

    public boolean hasInserts() {
        return !inserts.isEmpty();
    }

    public boolean isEmpty() {
        return inserts.isEmpty() && texts.get(0).isBlank();
    }

    /** The text as its author wrote it, which is the same in every variant. */
    public String source() {
        return joined(expr -> "{{ " + Printer.print(expr) + " }}");
    }

    /** The Markdown with its values written in. */
    public String text(Function<Expr, Value> evaluator) {
        return joined(expr -> insert(expr, evaluator.apply(expr)).text());
    }

    public String html(Function<Expr, Value> evaluator) {
        String html = fixedHtml;
        if (html == null) {
            html = render(evaluator);
            fixedHtml = inserts.isEmpty() ? html : null;
        }
        return html;
    }

    private String render(Function<Expr, Value> evaluator) {
        Placeholders placeholders = new Placeholders();
        int[] inserted = {0};
        String markdown = joined(expr -> {
            Value value = evaluator.apply(expr);
            Insert insert = insert(expr, value);
            inserted[0] += insert.text().length() + insert.html().length();
            if (inserted[0] > MAX_OUTPUT) {
                throw new ScriptException(
                        expr.span(), "The page is too large: the limit is " + MAX_OUTPUT + " characters.");
            }
            return value instanceof Text ? Placeholders.clean(insert.text()) : placeholders.put(insert);
        });
        return Markdown.html(markdown, placeholders);
    }

    /** For a phrase: a single paragraph comes without its {@code p} element. */
    public String inline(Function<Expr, Value> evaluator) {
        return Markdown.unwrapped(html(evaluator));
    }

    private static Insert insert(Expr expr, Value value) {
        try {
            return Insert.of(value);
        } catch (ScriptException fault) {
            throw fault.at(expr.span());
        }
    }

    /** The text with each insert as the writer gives it. */
    public String joined(Function<Expr, String> writer) {
        StringBuilder joined = new StringBuilder(texts.get(0));
        for (int i = 0; i < inserts.size(); i++) {
            joined.append(writer.apply(inserts.get(i))).append(texts.get(i + 1));
        }
        return joined.toString();
    }

    /** In a run of braces the last two open the insert. Two that cling to a TeX command, without a space, are TeX's. */
    private static int opening(String text, int from) {
        for (int at = text.indexOf("{{", from); at >= 0; at = text.indexOf("{{", at + 1)) {
            char next = at + 2 < text.length() ? text.charAt(at + 2) : ' ';
            char before = at == 0 ? ' ' : text.charAt(at - 1);
            boolean tex = next == '\\'
                    || (!Character.isWhitespace(next) && (Character.isLetter(before) || "}^_\\".indexOf(before) >= 0));
            if (next != '{' && !tex) {
                return at;
            }
        }
        return -1;
    }

    private static int closing(String text, int from, Span start) {
        int depth = 0;
        boolean quoted = false;
        for (int at = from; at < text.length(); at++) {
            char character = text.charAt(at);
            if (character == '"' || character == '\n') {
                quoted = character == '"' && !quoted;
            } else if (!quoted && depth == 0 && text.startsWith("}}", at)) {
                return at;
            } else if (!quoted) {
                depth += character == '{' ? 1 : character == '}' ? -1 : 0;
            }
        }
        throw new ScriptException(start, "This `{{` is never closed by `}}`. In TeX, write two braces as `{ {`.");
    }

    private static Span after(Span start, String text) {
        int lastBreak = text.lastIndexOf('\n');
        int breaks = (int) text.chars().filter(character -> character == '\n').count();
        return new Span(
                start.line() + breaks, lastBreak < 0 ? start.column() + text.length() : text.length() - lastBreak, 2);
    }
}

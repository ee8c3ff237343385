package plim.language;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits one statement into tokens. A statement runs on while a bracket is open or a line ends in an operator. */
public final class Lexer {
    public static final int MAX_LINE = 100_000;
    public static final int MAX_TOKENS = 20_000;

    private static final List<String> SYMBOLS = List.of(
            "==", "!=", "<=", ">=", "<", ">", "=", "+", "-", "*", "/", "^", "'", "~", "|", ":", ",", ".", "(", ")", "[",
            "]", "{", "}");
    private static final Set<String> WORDS = Set.of("and", "or", "not");
    private static final Set<String> CONTINUING = Set.of("+", "-", "*", "/", "~", "|", "=", "and", "or");
    private static final Pattern NUMBER = Pattern.compile("(?:\\d++(?:\\.\\d*+)?|\\.\\d++)(?:[eE][-+]?\\d++)?");

    private final List<Token> tokens = new ArrayList<>();
    private int open;

    private Lexer() {}

    /**
     * The tokens of the statement that begins at {@code lines.get(first)}, closed by an END on its last line.
     *
     * @param origin where {@code lines.get(0)} begins in its file
     */
    public static List<Token> statement(List<String> lines, int first, Span origin) {
        Lexer lexer = new Lexer();
        int index = first;
        do {
            lexer.scan(lines.get(index), origin.line() + index, index == 0 ? origin.column() : 1);
            index++;
        } while (index < lines.size() && lexer.unfinished());
        int column = (index == 1 ? origin.column() : 1) + lines.get(index - 1).length();
        lexer.tokens.add(new Token(Token.Kind.END, "", new Span(origin.line() + index - 1, column, 0), true));
        return lexer.tokens;
    }

    private boolean unfinished() {
        if (tokens.isEmpty()) {
            return false;
        }
        Token last = tokens.get(tokens.size() - 1);
        return open > 0 || (last.kind() == Token.Kind.SYMBOL && CONTINUING.contains(last.text()));
    }

    private void scan(String line, int number, int margin) {
        if (line.length() > MAX_LINE) {
            throw new ScriptException(
                    new Span(number, 1, 0), "This line is too long: the limit is " + MAX_LINE + " characters.");
        }
        boolean spaced = true;
        int at = 0;
        while (at < line.length() && line.charAt(at) != '#') {
            if (Character.isWhitespace(line.charAt(at)) || Character.isSpaceChar(line.charAt(at))) {
                spaced = true;
                at++;
                continue;
            }
            Span start = new Span(number, margin + at, 1);
            if (tokens.size() >= MAX_TOKENS) {
                throw new ScriptException(start, "This statement is too long: the limit is " + MAX_TOKENS + " words.");
            }
            Token token = token(line, at, start, spaced);
            if (token.kind() == Token.Kind.SYMBOL) {
                open += "([{".contains(token.text()) ? 1 : ")]}".contains(token.text()) ? -1 : 0;
            }
            tokens.add(token);
            at += token.span().length();
            spaced = false;
        }
    }

    private static Token token(String line, int at, Span start, boolean spaced) {
        char first = line.charAt(at);
        if (first == '"') {
            int end = endOfText(line, at, start);
            String text = line.substring(at + 1, end - 1).replace("\"\"", "\"");
            return new Token(Token.Kind.TEXT, text, new Span(start.line(), start.column(), end - at), spaced);
        }
        Matcher number = NUMBER.matcher(line).region(at, line.length());
        if (number.lookingAt()) {
            return word(Token.Kind.NUMBER, number.group(), start, spaced);
        }
        if (Character.isLetter(first) || first == '_') {
            int end = at;
            while (end < line.length() && (Character.isLetterOrDigit(line.charAt(end)) || line.charAt(end) == '_')) {
                end++;
            }
            String name = line.substring(at, end);
            return word(WORDS.contains(name) ? Token.Kind.SYMBOL : Token.Kind.NAME, name, start, spaced);
        }
        for (String symbol : SYMBOLS) {
            if (line.startsWith(symbol, at)) {
                return word(Token.Kind.SYMBOL, symbol, start, spaced);
            }
        }
        throw new ScriptException(start, stray(line.codePointAt(at)));
    }

    private static Token word(Token.Kind kind, String text, Span start, boolean spaced) {
        return new Token(kind, text, new Span(start.line(), start.column(), text.length()), spaced);
    }

    /** Text has no backslash escapes, so that TeX goes in as it is. A quote inside it is doubled. */
    private static int endOfText(String line, int opening, Span start) {
        int quote = line.indexOf('"', opening + 1);
        while (quote >= 0 && line.startsWith("\"\"", quote)) {
            quote = line.indexOf('"', quote + 2);
        }
        if (quote < 0) {
            throw new ScriptException(start, "This text has no closing quote on its line.");
        }
        return quote + 1;
    }

    private static String stray(int character) {
        String advice = switch (character) {
            case '“', '”' -> " Use straight quotes.";
            case '’', '′' -> " A transpose is a straight apostrophe.";
            case '−', '–' -> " Use a plain minus.";
            case '&' -> " Write `and`.";
            case '!' -> " Write `not`.";
            case '$' -> " A field is written `fit.coef`.";
            case '%' -> " Matrices multiply with `*`, or side by side.";
            case ';' -> " Put each statement on its own line.";
            default -> "";
        };
        return "The character `" + Character.toString(character) + "` has no meaning here." + advice;
    }
}

package plim.derivation.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import plim.language.Expr;
import plim.language.Parser;
import plim.language.ScriptException;
import plim.language.Span;
import plim.language.Token;

/** One line in plain text, LaTeX, Unicode, R or MATLAB spelling, on its way to the language's {@link Parser}. */
public final class Notation {
    public static final int MAX_LENGTH = 2000;
    public static final int MAX_NESTING = 40;

    /** The name that stands for the upper bound of an endless sum. */
    public static final String INFINITY = "∞";

    /** The letter for the second observation in a double sum. */
    public static final String SECOND_INDEX = "j";

    private static final Pattern EQUALS = Pattern.compile("[ \\x01&]*=(?!=)");

    private final LineCursor source;
    private final Vocabulary vocabulary;

    /** The word before a leading equals sign. */
    public record Target(String word, Span span) {}

    public Notation(String typed, int firstLine, Vocabulary vocabulary) {
        if (typed.length() > MAX_LENGTH) {
            throw new ScriptException(
                    new Span(firstLine, MAX_LENGTH + 1, 1),
                    "This line is too long: the limit is " + MAX_LENGTH + " characters.");
        }
        this.source = Respelling.of(typed, firstLine);
        this.vocabulary = vocabulary.withVariables(BoundVariables.of(source));
    }

    /** The single word before "=", if the line begins so. */
    public Optional<Target> target() {
        source.skipBlanks();
        int mark = source.mark();
        Span span = source.span();
        String word = Words.read(source);
        boolean found = !word.isEmpty() && source.sees(EQUALS) != null;
        source.reset(mark);
        return found ? Optional.of(new Target(word, span)) : Optional.empty();
    }

    /** Passes over the {@link #target} and its "=". */
    public Notation afterTarget() {
        Words.read(source);
        source.accept(EQUALS);
        return this;
    }

    /** The rest of the line as tokens, ending with END. A ";" parts two equations, and a relation is its {@link RelationSign#token}. */
    public List<Token> tokens() {
        return new Scanner(source, vocabulary).tokens();
    }

    /** Cuts tokens at the given signs, outside brackets. Each piece ends with an END that has the sign as its text. */
    public static List<List<Token>> cut(List<Token> tokens, List<String> signs) {
        List<List<Token>> pieces = new ArrayList<>();
        List<Token> piece = new ArrayList<>();
        int depth = 0;
        for (Token token : tokens) {
            depth += token.is("(") || token.is("[") ? 1 : token.is(")") || token.is("]") ? -1 : 0;
            if (token.kind() == Token.Kind.END || (depth == 0 && signs.stream().anyMatch(token::is))) {
                piece.add(new Token(Token.Kind.END, token.text(), token.span(), true));
                pieces.add(piece);
                piece = new ArrayList<>();
            } else {
                piece.add(token);
            }
        }
        return pieces;
    }

    public Expr parse(List<Token> tokens) {
        return Parser.parse(tokens, (name, spaced) -> vocabulary.isFunction(name));
    }

    /** The rest of the line as one expression. */
    public Expr expression() {
        return parse(tokens());
    }
}

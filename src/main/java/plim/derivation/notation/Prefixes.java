package plim.derivation.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import plim.language.Span;
import plim.language.Token;

/**
 * Textbooks write plim (X'X)^-1 X'y and E(x - mu)^2, where the operator reaches beyond its bracket to the end of the
 * product. In the language a call ends with its bracket. A student may mean either.
 */
public final class Prefixes {
    private static final Set<MathFunction> OPERATORS =
            Set.of(MathFunction.PROBABILITY_LIMIT, MathFunction.EXPECTATION, MathFunction.TRACE, MathFunction.SUM);

    private Prefixes() {}

    /** The distinct readings: the language's own, one where operators before a space reach on, and one where all do. */
    public static List<List<Token>> readings(List<Token> tokens) {
        return Stream.of(tokens, widened(tokens, true), widened(tokens, false))
                .distinct()
                .toList();
    }

    private static List<Token> widened(List<Token> original, boolean onlyAfterSpace) {
        List<Token> tokens = new ArrayList<>(original);
        for (int at = tokens.size() - 2; at >= 0; at--) {
            Token name = tokens.get(at);
            Token opening = tokens.get(at + 1);
            boolean isOperator = name.kind() == Token.Kind.NAME
                    && opening.is("(")
                    && opening.span().length() > 0
                    && MathFunction.spelled(name.text())
                            .filter(OPERATORS::contains)
                            .isPresent();
            if (!isOperator
                    || (!opening.spaced()
                            && (onlyAfterSpace
                                    || tokens.get(Math.min(at + 3, tokens.size() - 1))
                                            .is(")")))) {
                continue;
            }
            int closing = endOfProduct(tokens, at + 2, "", true);
            int end = tokens.get(closing).is(")") ? endOfProduct(tokens, closing + 1, name.text(), false) : closing + 1;
            if (end > closing + 1 && (opening.spaced() || !isInverseOfMean(name, tokens.subList(closing + 1, end)))) {
                Span unseen = new Span(name.span().line(), name.span().column(), 0);
                tokens.add(end, new Token(Token.Kind.SYMBOL, ")", unseen, true));
                tokens.add(at + 1, new Token(Token.Kind.SYMBOL, "(", unseen, true));
            }
        }
        return tokens;
    }

    /** E(X'X)^-1 is the inverse of a mean to everyone, and taking it for the mean of an inverse would excuse a classic slip. */
    private static boolean isInverseOfMean(Token name, List<Token> beyond) {
        return name.text().equals(MathFunction.EXPECTATION.spelling())
                && beyond.stream()
                        .map(Token::text)
                        .collect(Collectors.joining())
                        .matches("\\^\\(*-1\\)*");
    }

    /** The first token that ends the level, or the product unless {@code throughSums}, or repeats the operator. */
    private static int endOfProduct(List<Token> tokens, int from, String operator, boolean throughSums) {
        int depth = 0;
        int at = from;
        for (; tokens.get(at).kind() != Token.Kind.END; at++) {
            Token token = tokens.get(at);
            Token before = tokens.get(at - 1);
            depth += token.is("(") || token.is("[") ? 1 : token.is(")") || token.is("]") ? -1 : 0;
            boolean adds = !throughSums && (token.is("+") || token.is("-")) && !before.is("^");
            if (depth < 0 || (depth == 0 && (adds || token.is(",")))) {
                break;
            }
            if (depth == 0 && token.text().equals(operator)) {
                return before.is("*") || before.is("/") ? at - 1 : at;
            }
        }
        return at;
    }
}

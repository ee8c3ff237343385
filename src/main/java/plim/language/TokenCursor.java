package plim.language;

import java.util.List;

/** The parser's place in a list of tokens that ends with END. */
final class TokenCursor {
    private final List<Token> tokens;
    private int position;

    TokenCursor(List<Token> tokens) {
        this.tokens = tokens;
    }

    Token peek() {
        return ahead(0);
    }

    Token ahead(int distance) {
        return tokens.get(Math.max(0, Math.min(position + distance, tokens.size() - 1)));
    }

    Token next() {
        Token token = peek();
        position++;
        return token;
    }

    boolean accept(String symbol) {
        boolean found = peek().is(symbol);
        if (found) {
            position++;
        }
        return found;
    }

    void close(Token opening, String closing) {
        if (accept(closing)) {
            return;
        }
        if (peek().kind() == Token.Kind.END) {
            throw new ScriptException(opening.span(), "This bracket " + opening.quoted() + " is never closed.");
        }
        throw unexpected("Expected `" + closing + "` to close the bracket");
    }

    ScriptException unexpected(String expectation) {
        String advice = peek().is("=") ? " To compare, write `==`." : "";
        return new ScriptException(peek().span(), expectation + ", but found " + peek().quoted() + "." + advice);
    }

    /** Whether the round bracket here holds what only a call can: nothing, a comma, a formula or a named argument. */
    boolean atArguments() {
        int depth = 0;
        for (int distance = 0; ahead(distance).kind() != Token.Kind.END; distance++) {
            Token token = ahead(distance);
            if (token.is("(") || token.is("[") || token.is("{")) {
                depth++;
            } else if (token.is(")") || token.is("]") || token.is("}")) {
                depth--;
                if (depth == 0) {
                    return distance == 1;
                }
            } else if (depth == 1 && (token.is(",") || token.is("=") || token.is("~"))) {
                return true;
            }
        }
        return false;
    }
}

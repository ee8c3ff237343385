package plim.derivation.notation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import plim.language.ScriptException;
import plim.language.Span;
import plim.language.Token;
import plim.language.Token.Kind;

/** Collects tokens, and turns every kind of bracket, seen or implied, into those that the parser knows. */
final class TokenWriter {
    /** What opens a level, and the character that must close it. A blank closes by itself. */
    enum Bracket {
        ROUND(')'),
        /** Groups, unless it holds commas or semicolons. */
        SQUARE(']'),
        BRACE('}'),
        BARS('|'),
        NORM('‖'),
        INDEX(']'),
        /** A TeX matrix. */
        GRID('\\'),
        /** Holds the parts of a fraction or a root together. */
        UNSEEN('\\'),
        /** The reach of a sign without brackets, such as a sum: the rest of the product. */
        REACH(' '),
        /** The conditions after a bar. */
        GIVEN(' ');

        private final char closer;

        Bracket(char closer) {
            this.closer = closer;
        }
    }

    private static final class Level {
        final Bracket bracket;
        final int start;
        final String function;
        boolean hasColumns;
        boolean hasRows;

        /** Where the operand after the last inequality begins, or -1. */
        int compared = -1;

        String exponent = "";

        Level(Bracket bracket, int start, String function) {
            this.bracket = bracket;
            this.start = start;
            this.function = function;
        }

        boolean isMatrix() {
            return bracket == Bracket.GRID || (bracket == Bracket.SQUARE && function.isEmpty());
        }
    }

    private final List<Token> tokens = new ArrayList<>();
    private final Deque<Level> levels = new ArrayDeque<>();

    void add(Kind kind, String text, Span span) {
        if (kind == Kind.NUMBER && endsInExponent()) {
            symbol("*", span);
        }
        tokens.add(new Token(kind, text, span, true));
    }

    /** The parser refuses two numbers side by side, but Q^-1 0 is a product. */
    private boolean endsInExponent() {
        int last = tokens.size() - 1;
        return last > 1
                && tokens.get(last).kind() == Kind.NUMBER
                && tokens.get(tokens.get(last - 1).is("-") ? last - 2 : last - 1)
                        .is("^");
    }

    void symbol(String text, Span span) {
        add(Kind.SYMBOL, text, span);
    }

    /** Whether an operator here would have a left operand. */
    boolean afterValue() {
        if (tokens.isEmpty()) {
            return false;
        }
        Token last = tokens.get(tokens.size() - 1);
        return last.kind() != Kind.SYMBOL || last.is(")") || last.is("]") || last.is("'");
    }

    int depth() {
        return levels.size();
    }

    /** Whether the innermost level that does not close by itself is of this kind. */
    boolean isInside(Bracket bracket) {
        return levels.stream()
                .filter(level -> level.bracket != Bracket.REACH)
                .findFirst()
                .filter(level -> level.bracket == bracket)
                .isPresent();
    }

    boolean isInsideMoment() {
        return levels.stream()
                .filter(level -> level.bracket != Bracket.REACH)
                .findFirst()
                .flatMap(level -> MathFunction.spelled(level.function))
                .filter(MathFunction::isConditional)
                .isPresent();
    }

    /** Whether this is a place for events: in a probability, an indicator or a condition. */
    boolean isInsideEvent() {
        return isInside(Bracket.GIVEN)
                || levels.stream()
                        .filter(level -> level.bracket != Bracket.REACH)
                        .findFirst()
                        .flatMap(level -> MathFunction.spelled(level.function))
                        .filter(function -> function == MathFunction.PROBABILITY || function == MathFunction.INDICATOR)
                        .isPresent();
    }

    /** The depth without the levels that close by themselves. */
    int bracketDepth() {
        return (int)
                levels.stream().filter(level -> level.bracket.closer != ' ').count();
    }

    /** Whether the last token is a sign that a law may follow. */
    boolean afterLawSign() {
        return !tokens.isEmpty() && Stream.of("~", "⇝", "⩪").anyMatch(tokens.get(tokens.size() - 1)::is);
    }

    boolean afterEquals() {
        return !tokens.isEmpty() && tokens.get(tokens.size() - 1).is("=");
    }

    /** In brackets, a < z < c becomes a < z and z < c. */
    void inequality(String sign, Span span) {
        endProduct(span);
        Level level = levels.peek();
        if (level != null && level.compared >= 0 && isInsideEvent()) {
            List<Token> middle = List.copyOf(tokens.subList(level.compared, tokens.size()));
            if (middle.stream().noneMatch(token -> token.is(",") || token.is("and") || token.is("or"))) {
                symbol("and", span);
                tokens.addAll(middle);
            }
        }
        symbol(sign, span);
        if (level != null) {
            level.compared = tokens.size();
        }
    }

    /** Takes back the tokens that a piece of reading wrote, for use at a later place. */
    List<Token> setAside(Runnable reading) {
        int start = tokens.size();
        reading.run();
        List<Token> written = tokens.subList(start, tokens.size());
        List<Token> copy = List.copyOf(written);
        written.clear();
        return copy;
    }

    void addAll(List<Token> earlier) {
        tokens.addAll(earlier);
    }

    /** Has the open level end with a power, so that K^2(u) is K(u)^2. */
    void raiseWhenClosed(String exponent) {
        levels.element().exponent = exponent;
    }

    void open(Bracket bracket, Span span) {
        open("", bracket, span, bracket != Bracket.INDEX);
    }

    void call(String function, Bracket bracket, Span span) {
        call(function, span, bracket, span, false);
    }

    void call(String function, Span name, Bracket bracket, Span opening, boolean spaced) {
        add(Kind.NAME, function, name);
        open(function, bracket, opening, spaced);
    }

    private void open(String function, Bracket bracket, Span span, boolean spaced) {
        if (levels.size() >= Notation.MAX_NESTING) {
            throw new ScriptException(span, "Brackets may nest " + Notation.MAX_NESTING + " deep at most.");
        }
        levels.push(new Level(bracket, tokens.size(), function));
        boolean unseen = bracket == Bracket.BRACE || bracket == Bracket.UNSEEN || bracket == Bracket.REACH;
        Span place = unseen ? new Span(span.line(), span.column(), 0) : span;
        tokens.add(new Token(Kind.SYMBOL, bracket == Bracket.INDEX ? "[" : "(", place, spaced));
    }

    void close(char closer, Span span) {
        while (!levels.isEmpty() && levels.element().bracket.closer == ' ') {
            pop(span);
        }
        if (levels.isEmpty()) {
            throw new ScriptException(span, "This bracket closes nothing.");
        }
        if (levels.element().bracket.closer != closer) {
            throw new ScriptException(
                    span,
                    "This does not match the bracket in column " + opening().column() + ", which is still open.");
        }
        pop(span);
    }

    private Span opening() {
        return tokens.get(levels.element().start).span();
    }

    private void pop(Span span) {
        Span opening = opening();
        Level level = levels.pop();
        if (!level.hasColumns && !level.hasRows) {
            symbol(level.bracket == Bracket.INDEX ? "]" : ")", span);
            if (!level.exponent.isEmpty()) {
                symbol("^", span);
                add(Kind.NUMBER, level.exponent, span);
            }
            return;
        }
        Token bracket = new Token(Kind.SYMBOL, "[", opening, true);
        tokens.set(level.start, bracket);
        symbol("]", span);
        if (level.hasRows || level.bracket == Bracket.GRID) {
            tokens.add(level.start, bracket);
            symbol("]", span);
        }
    }

    /** Ends the reach of sums and of functions without brackets. */
    void endProduct(Span span) {
        while (!levels.isEmpty() && levels.element().bracket == Bracket.REACH) {
            pop(span);
        }
    }

    /** A sign ends the reach of an earlier one of its kind, so that a sum over a sum is a quotient of two. */
    void endReachOf(String function, Span span) {
        Level level = levels.peek();
        if (level == null || level.bracket != Bracket.REACH || !level.function.equals(function)) {
            return;
        }
        Token last = tokens.get(tokens.size() - 1);
        if (last.is("/") || last.is("*")) {
            tokens.remove(tokens.size() - 1);
            pop(span);
            tokens.add(last);
        } else if (afterValue()) {
            pop(span);
        }
    }

    void comma(Span span) {
        endProduct(span);
        Level level = levels.peek();
        if (level != null && level.isMatrix()) {
            level.hasColumns = true;
        }
        symbol(level == null ? ";" : ",", span);
    }

    /** Starts a new row of a matrix or, outside one, a new equation. */
    void semicolon(Span span) {
        endProduct(span);
        Level level = levels.peek();
        if (level != null && level.isMatrix()) {
            level.hasRows = true;
            List.of("]", ",", "[").forEach(text -> symbol(text, span));
        } else {
            symbol(";", span);
        }
    }

    /** Makes the product written so far the first argument of a call, which stays open. */
    void wrapProduct(String function, Bracket bracket, Span span) {
        int start = tokens.size();
        for (int depth = 0; start > 0; start--) {
            Token token = tokens.get(start - 1);
            depth += token.is(")") || token.is("]") ? 1 : token.is("(") || token.is("[") ? -1 : 0;
            boolean separates = token.kind() == Kind.SYMBOL
                    && ("+-,;".contains(token.text()) || RelationSign.TOKENS.contains(token.text()));
            if (depth < 0
                    || (depth == 0
                            && separates
                            && !(start > 1 && tokens.get(start - 2).is("^")))) {
                break;
            }
        }
        List<Token> product = tokens.subList(start, tokens.size());
        List<Token> moved = List.copyOf(product);
        product.clear();
        call(function, bracket, span);
        tokens.addAll(moved);
    }

    List<Token> finish(Span end) {
        endProduct(end);
        if (!levels.isEmpty()) {
            while (levels.size() > 1 && levels.element().bracket.closer == ' ') {
                levels.pop();
            }
            throw new ScriptException(opening(), "This bracket is never closed.");
        }
        add(Kind.END, "", end);
        return tokens;
    }
}

package plim.language;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Turns tokens into a tree. Each method is a rule of the grammar, from the loosest binding to the tightest:
 *
 * <pre>
 * model       = disjunction ["~" disjunction] ["|" disjunction]
 * disjunction = conjunction {"or" conjunction}
 * conjunction = negation {"and" negation}
 * negation    = "not" negation | comparison
 * comparison  = range [("==" | "!=" | "&lt;" | "&lt;=" | "&gt;" | "&gt;=") range]
 * range       = sum [":" sum]
 * sum         = term {("+" | "-") term}
 * term        = product {":" product}     directly after "~" or "|"; elsewhere just a product
 * product     = signed {("*" | "/") signed | power}
 * signed      = ("-" | "+") signed | power
 * power       = access {"'" | "^" exponent}
 * exponent    = ("-" | "+") exponent | access ["^" exponent]
 * access      = primary {"." name | "[" model {"," model} "]"}
 * </pre>
 */
public final class Parser {
    public static final int MAX_NESTING = 100;
    public static final int MAX_HEIGHT = 500;

    private static final List<Operator> COMPARISONS = List.of(
            Operator.EQUAL, Operator.UNEQUAL, Operator.LESS, Operator.AT_MOST, Operator.GREATER, Operator.AT_LEAST);

    private final TokenCursor cursor;
    private final Callables callables;
    private int nesting;
    private boolean amongTerms;

    private Parser(List<Token> tokens, Callables callables) {
        this.cursor = new TokenCursor(tokens);
        this.callables = callables;
    }

    /** Reads one expression from tokens that end with END. */
    public static Expr parse(List<Token> tokens, Callables callables) {
        Parser parser = new Parser(tokens, callables);
        Expr expr = parser.model();
        Token rest = parser.cursor.peek();
        if (rest.is(")") || rest.is("]") || rest.is("}")) {
            throw new ScriptException(rest.span(), "This bracket " + rest.quoted() + " closes nothing.");
        }
        if (rest.kind() != Token.Kind.END) {
            throw parser.cursor.unexpected("Expected an operator or the end of the line");
        }
        requireLowTree(expr);
        return expr;
    }

    /** Every later pass recurses, so none may meet a tree that would overflow the stack. */
    private static void requireLowTree(Expr root) {
        List<Expr> level = List.of(root);
        for (int height = 0; !level.isEmpty(); height++) {
            if (height > MAX_HEIGHT) {
                throw new ScriptException(
                        root.span(),
                        "This expression is too long: the limit is " + MAX_HEIGHT + " operations in a row.");
            }
            List<Expr> below = new ArrayList<>();
            level.forEach(expr -> below.addAll(expr.children()));
            level = below;
        }
    }

    private Expr nested(Supplier<Expr> rule) {
        nesting++;
        if (nesting > MAX_NESTING) {
            throw new ScriptException(
                    cursor.peek().span(), "This is nested too deeply: the limit is " + MAX_NESTING + " levels.");
        }
        Expr expr = rule.get();
        nesting--;
        return expr;
    }

    private Expr model() {
        boolean outer = amongTerms;
        amongTerms = false;
        Expr first = disjunction();
        amongTerms = true;
        Span sign = cursor.peek().span();
        Expr body = cursor.accept("~") ? disjunction() : null;
        Expr given = cursor.accept("|") ? disjunction() : null;
        amongTerms = outer;
        if (body != null) {
            return new Expr.Model(first, body, given, sign);
        }
        return given == null ? first : new Expr.Model(null, first, given, sign);
    }

    private Expr disjunction() {
        return chain(this::conjunction, List.of(Operator.OR));
    }

    private Expr conjunction() {
        return chain(this::negation, List.of(Operator.AND));
    }

    private Expr negation() {
        Span span = cursor.peek().span();
        return cursor.accept("not") ? new Expr.Not(nested(this::negation), span) : comparison();
    }

    private Expr comparison() {
        Expr left = range();
        Operator operator = upcoming(COMPARISONS);
        if (operator == null) {
            return left;
        }
        Span span = cursor.next().span();
        Expr right = range();
        if (upcoming(COMPARISONS) != null) {
            throw new ScriptException(cursor.peek().span(), "Comparisons do not chain. Join two with `and`.");
        }
        return new Expr.Binary(operator, left, right, span);
    }

    private Expr range() {
        Expr from = sum();
        Span span = cursor.peek().span();
        return cursor.accept(":") ? new Expr.Binary(Operator.RANGE, from, sum(), span) : from;
    }

    private Expr sum() {
        return chain(this::term, List.of(Operator.ADD, Operator.SUBTRACT));
    }

    /** In a formula, {@code a + b + a:b} has three terms. Inside any bracket, a colon is a range again. */
    private Expr term() {
        return amongTerms ? chain(this::product, List.of(Operator.RANGE)) : product();
    }

    private Expr chain(Supplier<Expr> operand, List<Operator> operators) {
        Expr left = operand.get();
        for (Operator operator = upcoming(operators); operator != null; operator = upcoming(operators)) {
            Span span = cursor.next().span();
            left = new Expr.Binary(operator, left, operand.get(), span);
        }
        return left;
    }

    private @Nullable Operator upcoming(List<Operator> operators) {
        for (Operator operator : operators) {
            if (cursor.peek().is(operator.symbol())) {
                return operator;
            }
        }
        return null;
    }

    private Expr product() {
        Expr left = signed();
        while (true) {
            Token token = cursor.peek();
            if (cursor.accept("*")) {
                left = new Expr.Binary(Operator.MULTIPLY, left, signed(), token.span());
            } else if (cursor.accept("/")) {
                left = new Expr.Binary(Operator.DIVIDE, left, signed(), token.span());
            } else if (token.kind() == Token.Kind.NUMBER && cursor.ahead(-1).kind() == Token.Kind.NUMBER) {
                throw new ScriptException(
                        token.span(), "Two numbers stand side by side. Put an operator between them.");
            } else if (token.kind() == Token.Kind.NUMBER
                    || token.kind() == Token.Kind.NAME
                    || token.is("(")
                    || token.is("[")) {
                left = new Expr.Binary(Operator.MULTIPLY, left, power(), token.span());
            } else {
                return left;
            }
        }
    }

    private Expr signed() {
        Span span = cursor.peek().span();
        if (cursor.accept("-")) {
            return new Expr.Negate(nested(this::signed), span);
        }
        return cursor.accept("+") ? nested(this::signed) : power();
    }

    private Expr power() {
        Expr base = access();
        while (true) {
            Span span = cursor.peek().span();
            if (cursor.accept("'")) {
                base = new Expr.Transpose(base, span);
            } else if (cursor.accept("^")) {
                base = new Expr.Binary(Operator.POWER, base, nested(this::exponent), span);
            } else {
                return base;
            }
        }
    }

    /** An exponent takes no prime, so that {@code A^-1'} transposes the inverse. */
    private Expr exponent() {
        Span sign = cursor.peek().span();
        if (cursor.accept("-")) {
            return new Expr.Negate(nested(this::exponent), sign);
        }
        if (cursor.accept("+")) {
            return nested(this::exponent);
        }
        Expr base = access();
        Span span = cursor.peek().span();
        return cursor.accept("^") ? new Expr.Binary(Operator.POWER, base, nested(this::exponent), span) : base;
    }

    private Expr access() {
        Expr target = primary();
        while (true) {
            Token token = cursor.peek();
            if (cursor.accept(".")) {
                Token field = name("Expected a field's name after `.`");
                target = new Expr.Field(target, field.text(), field.span());
            } else if (token.is("[") && !token.spaced()) {
                target = new Expr.Index(target, bracketed("]", () -> nested(this::model)), token.span());
            } else {
                return target;
            }
        }
    }

    private Expr primary() {
        Token token = cursor.peek();
        if (token.is("(")) {
            cursor.next();
            Expr inner = nested(this::model);
            cursor.close(token, ")");
            return new Expr.Group(inner, token.span());
        }
        if (token.is("[")) {
            return new Expr.ListOf(bracketed("]", () -> nested(this::model)), token.span());
        }
        if (token.is("{")) {
            return new Expr.RecordOf(bracketed("}", this::entry), token.span());
        }
        return switch (token.kind()) {
            case NUMBER -> literal(cursor.next());
            case TEXT -> new Expr.Quoted(cursor.next().text(), token.span());
            case NAME -> nameOrCall(cursor.next());
            case SYMBOL, END -> throw cursor.unexpected("Expected a value");
        };
    }

    private static Expr literal(Token token) {
        double value = Double.parseDouble(token.text());
        if (Double.isInfinite(value)) {
            throw new ScriptException(token.span(), "This number is too large.");
        }
        return new Expr.Literal(value, token.span());
    }

    /** A misspelt function is still read as a call when it can be nothing else, so that it gets a near name. */
    private Expr nameOrCall(Token name) {
        Token next = cursor.peek();
        if (next.is("(") && (callables.isCall(name.text(), next.spaced()) || cursor.atArguments())) {
            return new Expr.Call(name.text(), bracketed(")", this::argument), name.span());
        }
        return new Expr.Name(name.text(), name.span());
    }

    private Expr.Argument argument() {
        Token first = cursor.peek();
        if (first.kind() == Token.Kind.NAME && cursor.ahead(1).is("=")) {
            cursor.next();
            cursor.next();
            return new Expr.Argument(first.text(), nested(this::model), first.span());
        }
        return new Expr.Argument(null, nested(this::model), first.span());
    }

    private Expr.Entry entry() {
        Token name = name("Expected a name, as in `{a: 1}`");
        if (!cursor.accept(":")) {
            throw new ScriptException(cursor.peek().span(), "Expected `:` after the name, as in `{a: 1}`.");
        }
        return new Expr.Entry(name.text(), nested(this::model), name.span());
    }

    private Token name(String expectation) {
        if (cursor.peek().kind() != Token.Kind.NAME) {
            throw cursor.unexpected(expectation);
        }
        return cursor.next();
    }

    private <T> List<T> bracketed(String closing, Supplier<T> item) {
        Token opening = cursor.next();
        List<T> items = new ArrayList<>();
        while (!cursor.peek().is(closing) && cursor.peek().kind() != Token.Kind.END) {
            items.add(item.get());
            if (!cursor.accept(",")) {
                break;
            }
        }
        cursor.close(opening, closing);
        return List.copyOf(items);
    }
}

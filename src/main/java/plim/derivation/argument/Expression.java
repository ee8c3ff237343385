package plim.derivation.argument;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import plim.derivation.notation.MathFunction;
import plim.derivation.term.Term;

/**
 * An expression as it is written, with the student's own names written out and a value at every node. Expressions compare by
 * identity.
 */
final class Expression {
    enum Kind {
        /** Its label is its value. */
        NUMBER,
        SYMBOL,
        /** A name of the author's. Its one part is its definition. */
        NAME,
        SUM,
        PRODUCT,
        TRANSPOSE,
        INVERSE,
        POWER,
        CALL
    }

    private final Kind kind;
    private final String label;
    private final List<Expression> parts;
    private final Term term;
    private final @Nullable MathFunction function;
    private final int weight;

    Expression(Kind kind, String label, List<Expression> parts, Term term) {
        this.kind = kind;
        this.label = label;
        this.parts = parts;
        this.term = term;
        this.function = kind == Kind.CALL ? MathFunction.spelled(label).orElse(null) : null;
        int inner = parts.stream().mapToInt(Expression::weight).sum();
        this.weight = isConstantName() || kind == Kind.SYMBOL ? 1 : inner;
    }

    Kind kind() {
        return kind;
    }

    String label() {
        return label;
    }

    List<Expression> parts() {
        return parts;
    }

    Expression first() {
        return parts.get(0);
    }

    Term term() {
        return term;
    }

    boolean is(Kind other) {
        return kind == other;
    }

    boolean calls(MathFunction... functions) {
        return function != null && List.of(functions).contains(function);
    }

    /** Whether this is a moment, a limit, a derivative or an integral: something that a derivation works out. */
    boolean isOperator() {
        return function != null && (function.isOperator() || function == MathFunction.INTEGRAL);
    }

    boolean isRandom() {
        return term.isRandom();
    }

    boolean isNumber() {
        return term.shape().isNumber();
    }

    /** A name such as Q = plim(X'X / n), which stands for a known value and not for work to do. */
    boolean isConstantName() {
        return kind == Kind.NAME && !isRandom() && first().isOperator();
    }

    /** How many symbols it has with the author's names written out. Cancelling lowers it, and padding never does. */
    int weight() {
        return weight;
    }

    /** This form and all within it, outer ones first, with the definitions of names. */
    List<Expression> within() {
        return within(form -> !form.isConstantName());
    }

    /** The same without looking into names. */
    List<Expression> written() {
        return within(form -> !form.is(Kind.NAME));
    }

    List<Expression> within(Predicate<Expression> opens) {
        List<Expression> found = new ArrayList<>();
        collect(opens, found);
        return found;
    }

    private void collect(Predicate<Expression> opens, List<Expression> found) {
        found.add(this);
        if (opens.test(this)) {
            parts.forEach(part -> part.collect(opens, found));
        }
    }

    List<Expression> operators() {
        return within().stream().filter(Expression::isOperator).toList();
    }

    /** What a name stands for, or the form itself. */
    Expression unnamed() {
        return kind == Kind.NAME ? first().unnamed() : this;
    }
}

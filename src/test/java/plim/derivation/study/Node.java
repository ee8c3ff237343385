package plim.derivation.study;

import java.util.ArrayList;
import java.util.List;

/** An expression of the study's own, so that neither its text nor its true value comes from the code under test. */
record Node(Op op, String name, List<Node> parts) {
    /** The last five take an expression and hide its closed form behind an operator. */
    enum Op {
        SYMBOL,
        TRANSPOSE,
        INVERSE,
        NEGATE,
        TRACE,
        DETERMINANT,
        TIMES,
        PLUS,
        /** Var(L e) = sigma^2 L L'. */
        VARIANCE,
        /** E[e'A e] = sigma^2 tr(A). */
        QUADRATIC_MEAN,
        /** grad(c'A c, c) = (A + A') c. */
        GRADIENT,
        /** plim(L W'W / n) = L Q. */
        LIMIT,
        /** Avar(L W'u / sqrt(n)) = L V L'. */
        ASYMPTOTIC_VARIANCE
    }

    static Node symbol(String name) {
        return new Node(Op.SYMBOL, name, List.of());
    }

    static Node of(Op op, Node... parts) {
        return new Node(op, "", List.of(parts));
    }

    Node part(int position) {
        return parts.get(position);
    }

    Node times(Node other) {
        return of(Op.TIMES, this, other);
    }

    Node plus(Node other) {
        return of(Op.PLUS, this, other);
    }

    Node transposed() {
        return of(Op.TRANSPOSE, this);
    }

    Node inverted() {
        return of(Op.INVERSE, this);
    }

    Node with(int position, Node part) {
        List<Node> changed = new ArrayList<>(parts);
        changed.set(position, part);
        return new Node(op, name, changed);
    }

    /** The textbook value of an operator. Any other node is its own. */
    Node closedForm() {
        Node variance = symbol("sigma").times(symbol("sigma"));
        return switch (op) {
            case VARIANCE -> variance.times(part(0).times(part(0).transposed()));
            case QUADRATIC_MEAN -> variance.times(of(Op.TRACE, part(0)));
            case GRADIENT -> part(0).plus(part(0).transposed()).times(symbol("c"));
            case LIMIT -> part(0).times(symbol("Q"));
            case ASYMPTOTIC_VARIANCE -> part(0).times(symbol("V")).times(part(0).transposed());
            default -> this;
        };
    }
}

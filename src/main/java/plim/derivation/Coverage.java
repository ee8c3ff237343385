package plim.derivation;

import java.util.List;
import java.util.stream.Stream;
import plim.derivation.term.Operation;
import plim.derivation.term.Operation.Basic;
import plim.derivation.term.Symbol;
import plim.derivation.term.Term;

/**
 * How many instances a comparison needs. An identity between analytic functions that holds at a few random points holds
 * everywhere. One with abs, a root or a coin may fail in a corner of the range only, so it needs many more.
 */
final class Coverage {
    private static final int FOR_NUMBERS = 120;
    private static final int FOR_AVERAGES = 32;
    private static final int FOR_LIMITS = 6;

    private Coverage() {}

    static int extraInstances(Term a, Term b) {
        List<Term> parts = Stream.concat(a.parts().stream(), b.parts().stream()).toList();
        if (parts.stream().noneMatch(Coverage::hasCorners)) {
            return 0;
        }
        if (parts.stream().anyMatch(part -> part.operation() instanceof Operation.Limit)) {
            return FOR_LIMITS;
        }
        return parts.stream().anyMatch(Coverage::isCostly) ? FOR_AVERAGES : FOR_NUMBERS;
    }

    private static boolean isCostly(Term part) {
        Operation operation = part.operation();
        return operation instanceof Operation.Expectation
                || operation instanceof Operation.Binder
                || operation instanceof Operation.Total
                || operation == Basic.MULTIPLY;
    }

    private static boolean hasCorners(Term term) {
        Operation operation = term.operation();
        if (operation instanceof Symbol symbol) {
            return symbol.kind() == Symbol.Kind.BERNOULLI;
        }
        boolean root = operation == Basic.POWER && term.shape().isNumber() && !isWhole(term.argument(1));
        boolean kinked =
                operation instanceof Operation.Apply apply && !apply.function().isAnalytic();
        return (root || kinked || operation == Basic.FLOOR) && !isPositive(term.argument(0));
    }

    private static boolean isWhole(Term term) {
        return term.parts().stream()
                .map(Term::operation)
                .allMatch(operation -> operation instanceof Operation.Constant constant
                        ? constant.value().isInteger()
                        : operation == Basic.SCALE || operation instanceof Operation.Count);
    }

    /** Whether the term is positive by its very form, so that its root or logarithm is analytic. */
    private static boolean isPositive(Term term) {
        return term.parts().stream().map(Term::operation).allMatch(operation -> {
            if (operation instanceof Operation.Constant constant) {
                return constant.value().high() > 0;
            }
            return operation instanceof Symbol symbol
                    ? symbol.kind() == Symbol.Kind.POSITIVE
                    : operation instanceof Operation.Count
                            || List.of(Basic.NAME, Basic.ADD, Basic.SCALE, Basic.INVERSE, Basic.POWER)
                                    .contains(operation);
        });
    }
}

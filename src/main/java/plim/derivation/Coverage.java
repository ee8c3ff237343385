package plim.derivation;

import java.util.List;
import java.util.stream.Stream;
import plim.derivation.instance.Degrees;
import plim.derivation.term.Operation;
import plim.derivation.term.Operation.Basic;
import plim.derivation.term.Symbol;
import plim.derivation.term.Term;
import plim.derivation.term.Varies;

/**
 * How many instances a comparison needs. An identity between analytic functions that holds at a few random points holds
 * everywhere. One with abs, a root or a coin may fail in a corner of the range only, so it needs many more.
 */
final class Coverage {
    private static final int FOR_NUMBERS = 120;
    private static final int FOR_AVERAGES = 32;
    private static final int FOR_LIMITS = 6;

    private static final int FOR_INTEGRALS = 3;

    private Coverage() {}

    static int extraInstances(Term a, Term b) {
        return extraInstances(
                Stream.concat(a.parts().stream(), b.parts().stream()).toList());
    }

    static int extraInstances(List<Term> parts) {
        if (parts.stream().noneMatch(Coverage::hasCorners)) {
            return 0;
        }
        if (parts.stream().anyMatch(part -> part.operation() instanceof Operation.Limit || part.averagesSamples())) {
            return FOR_LIMITS;
        }
        if (parts.stream().anyMatch(Coverage::integrates)) {
            return FOR_INTEGRALS;
        }
        return parts.stream().anyMatch(Coverage::isCostly) ? FOR_AVERAGES : FOR_NUMBERS;
    }

    /** Whether some value comes from a limit, a derivative or an integral, whose error bounds are estimates. */
    static boolean isApproximate(List<Term> parts) {
        return parts.stream()
                .anyMatch(part -> integrates(part)
                        || part.operation() instanceof Operation.Limit
                        || part.operation() instanceof Operation.Binder);
    }

    /** Whether a search may make the sizes large at no cost. */
    static boolean usesSizesOnlyAsNumbers(List<Term> parts) {
        return parts.stream()
                .noneMatch(part -> part.shape().bits() != 0
                        || part.isIndexed()
                        || part.operation() instanceof Operation.Total
                        || (part.operation() instanceof Operation.Binder && part.variesWith(Varies.SIZES)));
    }

    static boolean integrates(Term part) {
        if (part.operation() instanceof Operation.Expectation mean) {
            return part.parts(inner -> inner.equals(part) || inner.variesWith(mean.averaged())).stream()
                    .anyMatch(inner -> inner.operation() instanceof Symbol symbol
                            && (symbol.kind() == Symbol.Kind.CONTINUOUS
                                    || (symbol.kind() == Symbol.Kind.NORMAL
                                            && Degrees.needsIntegral(part.argument(0), symbol))));
        }
        return part.operation() instanceof Operation.Binder binder && binder.kind() == Operation.Binder.Kind.INTEGRAL;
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

package plim.derivation.argument;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import plim.derivation.argument.Expression.Kind;
import plim.derivation.notation.MathFunction;
import plim.derivation.term.Operation;

/** The moments, limits and derivatives in forms, each known by its value, and the rules that work one out. */
final class Operators {
    private final Glances glances;
    private final List<Expression> distinct = new ArrayList<>();
    private final Map<Expression, Set<Expression>> inForm = new HashMap<>();
    private final Set<Expression> given = new LinkedHashSet<>();

    /** @param finishes the forms of the result, whose operators need not be worked out */
    Operators(Glances glances, List<Expression> finishes) {
        this.glances = glances;
        finishes.stream()
                .flatMap(finish -> finish.within(form -> true).stream())
                .filter(Expression::isOperator)
                .forEach(form -> given.add(identify(form)));
    }

    /** The first operator that was met of the same kind and value, with equal arguments. An integrand has no value to compare. */
    Expression identify(Expression operator) {
        for (Expression other : distinct) {
            if (other.label().equals(operator.label())
                    && other.parts().size() == operator.parts().size()
                    && IntStream.range(
                                    0,
                                    other.calls(MathFunction.INTEGRAL)
                                            ? 0
                                            : arguments(other).size())
                            .allMatch(at -> glances.same(
                                    other.parts().get(at), operator.parts().get(at)))
                    && glances.same(other, operator)) {
                return other;
            }
        }
        distinct.add(operator);
        return operator;
    }

    Set<Expression> in(Expression form) {
        Set<Expression> found = inForm.get(form);
        if (found == null) {
            found = new LinkedHashSet<>(form.operators().stream()
                    .filter(operator -> !isOfConstant(operator))
                    .map(this::identify)
                    .toList());
            inForm.put(form, found);
        }
        return found;
    }

    /** The mean of a constant needs no rule. */
    static boolean isOfConstant(Expression form) {
        return (isMoment(form) || (isLimit(form) && !isAverage(form)))
                && !arguments(form).stream().allMatch(Expression::isRandom);
    }

    /** Whether the result has it too. */
    boolean isGiven(Expression operator) {
        return given.contains(identify(operator));
    }

    /** Whether a form has anything left to work out. */
    boolean remainIn(Expression form) {
        return !form.operators().stream().allMatch(this::isGiven);
    }

    static List<Expression> arguments(Expression operator) {
        return operator.parts().stream()
                .filter(part -> !part.calls(MathFunction.GIVEN))
                .toList();
    }

    static boolean isMoment(Expression form) {
        return form.calls(
                        MathFunction.EXPECTATION,
                        MathFunction.VARIANCE,
                        MathFunction.COVARIANCE,
                        MathFunction.CORRELATION)
                || form.calls(MathFunction.PROBABILITY);
    }

    static boolean isLimit(Expression form) {
        return form.calls(MathFunction.PROBABILITY_LIMIT, MathFunction.ASYMPTOTIC_VARIANCE);
    }

    static boolean isDerivative(Expression form) {
        return form.calls(MathFunction.GRADIENT, MathFunction.JACOBIAN, MathFunction.HESSIAN);
    }

    /** The rules that it needs as it is written, apart from those of the operators inside it. */
    static Set<Rule> rules(Expression operator) {
        List<Expression> inside = arguments(operator).stream()
                .flatMap(argument -> argument.within().stream())
                .toList();
        if (isMoment(operator)) {
            boolean linear = arguments(operator).stream().anyMatch(Operators::isCombination);

            return linear ? EnumSet.of(Rule.LINEARITY, Rule.ASSUMED_MOMENT) : EnumSet.of(Rule.ASSUMED_MOMENT);
        } else if (!isLimit(operator)) {
            return EnumSet.of(isDerivative(operator) ? Rule.DIFFERENTIATION : Rule.INTEGRATION);
        }
        Set<Rule> rules = EnumSet.of(Rule.LIMIT_THEOREM);
        for (Expression part : inside) {
            if (isNonlinear(part)) {
                rules.add(Rule.SLUTSKY);
                if (!isAverage(part)) {
                    rules.add(Rule.AVERAGING);
                }
            }
        }
        return rules;
    }

    /** Whether it is more than a product of noises, each perhaps shifted by a constant. */
    private static boolean isCombination(Expression form) {
        List<Expression> random =
                form.parts().stream().filter(Expression::isRandom).toList();
        boolean combines = switch (form.kind()) {
            case SUM -> random.size() > 1;
            case PRODUCT -> form.parts().stream().anyMatch(part -> !part.isRandom() && part.weight() > 0);
            default -> form.calls(MathFunction.SUM, MathFunction.MEAN, MathFunction.TRACE);
        };
        return form.isRandom() && (combines || random.stream().anyMatch(Operators::isCombination));
    }

    /** A function of a whole sample that a limit cannot pass without a theorem. */
    static boolean isNonlinear(Expression form) {
        boolean linear = form.calls(MathFunction.SUM, MathFunction.MEAN, MathFunction.ROW, MathFunction.TRACE);
        return form.isRandom()
                && !form.term().isIndexed()
                && (form.is(Kind.INVERSE) || form.is(Kind.POWER) || (form.is(Kind.CALL) && !linear));
    }

    static boolean isAverage(Expression form) {
        return form.within().stream()
                .anyMatch(part -> part.calls(MathFunction.MEAN) || part.term().operation() instanceof Operation.Count);
    }

    /** One for a mean of something linear, and two for a variance or the mean of a product. */
    static int order(Expression operator) {
        return operator.calls(MathFunction.EXPECTATION)
                ? Math.min(2, degree(operator.first()))
                : operator.calls(MathFunction.PROBABILITY_LIMIT) ? 1 : 2;
    }

    private static int degree(Expression form) {
        if (!form.isRandom()) {
            return 0;
        }
        return switch (form.kind()) {
            case PRODUCT -> form.parts().stream().mapToInt(Operators::degree).sum();
            case POWER, INVERSE -> 2;
            default -> form.parts().stream().mapToInt(Operators::degree).max().orElse(1);
        };
    }

    /** The symbols in its arguments. Those of a variance or a square count twice, as they do in the product. */
    static int size(Expression operator) {
        boolean square = operator.calls(MathFunction.VARIANCE, MathFunction.ASYMPTOTIC_VARIANCE)
                || (operator.calls(MathFunction.COVARIANCE)
                        && arguments(operator).size() == 1);
        return (square ? 2 : 1)
                * arguments(operator).stream().mapToInt(Operators::symbols).sum();
    }

    private static int symbols(Expression form) {
        if (form.is(Kind.POWER) && form.parts().get(1).label().equals("2.0")) {
            return 2 * symbols(form.first());
        }
        return form.parts().isEmpty() || form.isConstantName()
                ? form.weight()
                : form.parts().stream().mapToInt(Operators::symbols).sum();
    }
}

package plim.derivation.term;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import plim.derivation.term.Operation.Basic;
import plim.derivation.term.Operation.Binder;
import plim.derivation.term.Operation.Variable;

/** The rules for derivatives, series and substitution: the operations that turn a name into a variable. */
public final class Calculus {
    private static final int HIGHEST_DERIVATIVE = 9;

    private Calculus() {}

    /**
     * The derivative with respect to a name. That of a number has the shape of the name, and that by a number has the
     * shape of the function. For m functions of k parameters it is k by m, a gradient to a column.
     */
    public static Term gradient(Term function, Term name) {
        if (name.operation() != Basic.NAME) {
            return byChainRule(function, name);
        }
        Shape of = function.shape();
        Shape by = name.shape();
        Shape shape;
        if (of.isNumber() || by.isNumber()) {
            shape = by.isNumber() ? of : by;
        } else if (by.isColumn() && (of.isColumn() || of.rows().isOne())) {
            shape = Shape.of(by.rows(), of.rows().times(of.columns()));
        } else {
            throw new Misfit("{0} is " + of + " and {1} is " + by + ", so the derivative is not a matrix.");
        }
        Term variable = variable(function, by);
        return new Term(
                new Binder(Binder.Kind.DERIVATIVE, bit(function)), shape, function.moving(name, variable), name);
    }

    /** The derivative by a function of one name, such as sigma^2, or by a transposed name. */
    private static Term byChainRule(Term function, Term inner) {
        if (inner.operation() == Basic.TRANSPOSE && inner.argument(0).operation() == Basic.NAME) {
            return Algebra.transpose(gradient(function, inner.argument(0)));
        }
        List<Term> names = inner.parts(part -> part.operation() != Basic.NAME).stream()
                .flatMap(part -> part.arguments().stream())
                .filter(part -> part.operation() == Basic.NAME)
                .distinct()
                .toList();
        if (names.size() != 1
                || !inner.shape().isNumber()
                || !names.get(0).shape().isNumber()) {
            throw new Misfit("A derivative is taken with respect to a symbol, and {1} is not one.");
        }
        return Algebra.divide(gradient(function, names.get(0)), gradient(inner, names.get(0)));
    }

    /** The function with a name set to a value. */
    public static Term at(Term function, Term name, Term value) {
        if (name.operation() != Basic.NAME || !value.shape().fits(name.shape())) {
            throw new Misfit("Only a symbol can be given a value, and the value must have its size.");
        }
        Term moved = function.moving(name, variable(function, name.shape()));
        Binder binder = new Binder(Binder.Kind.SUBSTITUTION, bit(function));
        return new Term(binder, function.shape(), moved, Algebra.fitted(value, name.shape()));
    }

    /** The sum as a counter runs from the first bound to the second. Either may be {@link #infinite}. */
    public static Term series(Term summand, Term counter, List<Term> bounds) {
        if (!bounds.stream().allMatch(bound -> bound.shape().isNumber())) {
            throw new Misfit("The bounds of a sum must be numbers.");
        }
        Term moved = summand.replacing(Map.of(counter, variable(summand, Shape.NUMBER)));
        Term[] arguments = Stream.concat(Stream.of(moved), bounds.stream()).toArray(Term[]::new);
        return new Term(new Binder(Binder.Kind.SERIES, bit(summand)), summand.shape(), arguments);
    }

    /** The integral over a name, between two bounds that may be {@link #infinite}. */
    public static Term integral(Term integrand, Term name, Term from, Term to) {
        if (!from.shape().isNumber() || !to.shape().isNumber()) {
            throw new Misfit("The limits of an integral must be numbers.");
        }
        Term moved = integrand.replacing(Map.of(name, variable(integrand, Shape.NUMBER)));
        return new Term(new Binder(Binder.Kind.INTEGRAL, bit(integrand)), integrand.shape(), moved, from, to);
    }

    public static Term infinite(int sign) {
        return new Term(new Operation.Infinite(sign), Shape.NUMBER);
    }

    /** A declared function or one of its derivatives. Of a column, the first is the gradient and the second the Hessian. */
    public static Term unspecified(Term function, int order, List<Term> arguments) {
        Symbol.Kind kind = ((Symbol) function.unnamed().operation()).kind();
        Term point = arguments.stream()
                .map(argument -> argument.shape().isOpen() ? Algebra.fitted(argument, Shape.NUMBER) : argument)
                .reduce((top, bottom) -> {
                    if (!top.shape().isColumn() || !bottom.shape().isColumn()) {
                        throw new Misfit("A function takes numbers or columns.");
                    }
                    return Algebra.above(top, bottom);
                })
                .orElseThrow(() -> new Misfit("This function needs an argument."));
        Shape at = point.shape();
        boolean withParameter = kind == Symbol.Kind.DENSITY
                && arguments.size() == 2
                && arguments.get(0).shape().isNumber();
        if (!at.isColumn() || (!at.isNumber() && kind != Symbol.Kind.SMOOTH && !withParameter)) {
            throw new Misfit(
                    "This function takes " + (kind == Symbol.Kind.SMOOTH ? "numbers or columns." : "one number."));
        }
        if (order > HIGHEST_DERIVATIVE
                || (order > 0 && (arguments.size() > 1 || kind == Symbol.Kind.AUTOCOVARIANCE))
                || (order > 2 && !at.isNumber())) {
            throw new Misfit("Primes cannot give this derivative. Use `grad`.");
        }
        Operation operation = new Operation.Unspecified(kind, order);
        if (withParameter) {
            return new Term(operation, Shape.NUMBER, function, arguments.get(0), arguments.get(1));
        }
        return new Term(
                operation,
                order == 0 ? Shape.NUMBER : order == 1 ? at : Shape.of(at.rows(), at.rows()),
                function,
                point);
    }

    /** The point of the mean value theorem for a declared function, between two numbers or columns. */
    public static Term meanValue(Term function, Term from, Term to) {
        if (!from.shape().isColumn() || !Algebra.canAdd(from.shape(), to.shape())) {
            throw new Misfit("The two ends must be numbers, or columns of one size.");
        }
        Shape shape = Algebra.add(from, to).shape();
        Shape point = shape.isOpen() ? Shape.NUMBER : shape;
        return new Term(
                new Operation.MeanValue(), point, function, Algebra.fitted(from, point), Algebra.fitted(to, point));
    }

    /** The term with the value that is being tried in the place of an unknown's draw. Observed data stay as they are. */
    public static Term trying(Term term, Term unknown, Term draw) {
        return term.moving(unknown, unknown.replacing(Map.of(draw, new Term(new Operation.Trial(), draw.shape()))));
    }

    private static Term variable(Term body, Shape shape) {
        return new Term(new Variable(bit(body)), shape);
    }

    private static long bit(Term body) {
        if (body.binders() >= Varies.MAX_VARIABLES) {
            throw new Misfit("Derivatives, series and integrals may nest " + Varies.MAX_VARIABLES + " deep at most.");
        }
        return Varies.variable(body.binders());
    }
}

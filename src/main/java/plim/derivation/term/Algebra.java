package plim.derivation.term;

import java.util.stream.Collectors;
import plim.derivation.numeric.Real;
import plim.derivation.numeric.RealFunction;
import plim.derivation.term.Operation.Apply;
import plim.derivation.term.Operation.Basic;
import plim.derivation.term.Operation.Constant;
import plim.derivation.term.Operation.Count;
import plim.derivation.term.Operation.Entry;
import plim.derivation.term.Shape.Fit;

/** The rules of matrix algebra: each builds a term, or throws a {@link Misfit} that says which sizes clash. */
public final class Algebra {
    public static final Term ONE = number(1);
    public static final Term ZERO = new Term(new Constant(Real.ZERO), Shape.ZERO);
    public static final Term IDENTITY = new Term(new Constant(Real.ONE), Shape.IDENTITY);

    private Algebra() {}

    public static Term number(double exact) {
        return number(Real.of(exact));
    }

    public static Term number(Real value) {
        return new Term(new Constant(value), Shape.NUMBER);
    }

    public static Term count(Size size) {
        return new Term(new Count(size), Shape.NUMBER);
    }

    public static Term named(Term term) {
        return new Term(Basic.NAME, term.shape(), term);
    }

    public static Term observed(Term term) {
        return new Term(Basic.OBSERVED, term.shape(), term);
    }

    public static Term identity(Size size) {
        return fitted(IDENTITY, Shape.of(size, size));
    }

    /** Gives an open term a shape that it {@link Shape#fits}. */
    public static Term fitted(Term term, Shape shape) {
        return term.shape().equals(shape) ? term : new Term(Basic.WIDEN, shape, term);
    }

    public static boolean canAdd(Shape left, Shape right) {
        return left.fits(right) || right.fits(left);
    }

    public static Term add(Term left, Term right) {
        return combine(Basic.ADD, left, right, "added");
    }

    public static Term subtract(Term left, Term right) {
        return combine(Basic.SUBTRACT, left, right, "subtracted");
    }

    private static Term combine(Basic operation, Term left, Term right, String verb) {
        if (!canAdd(left.shape(), right.shape())) {
            throw new Misfit(both(left, right) + ", so they cannot be " + verb + ".");
        }
        Shape shape = left.shape().fits(right.shape()) ? right.shape() : left.shape();
        return new Term(operation, shape, fitted(left, shape), fitted(right, shape));
    }

    private static String both(Term left, Term right) {
        return "{0} is " + left.shape() + " and {1} is " + right.shape();
    }

    public static Term negate(Term term) {
        return multiply(number(-1), term);
    }

    public static boolean canMultiply(Shape left, Shape right) {
        return left.isNumber() || right.isNumber() || left.columns().equals(right.rows());
    }

    public static Term multiply(Term left, Term right) {
        Shape a = left.shape();
        Shape b = right.shape();
        if (a.fit() == Fit.ANY || b.fit() == Fit.ANY) {
            return isZero(left) || isZero(right)
                    ? ZERO
                    : new Term(Basic.SCALE, Shape.ZERO, magnitude(left), magnitude(right));
        }
        if (a.isNumber()) {
            return new Term(Basic.SCALE, b.isNumber() && a.isOpen() ? a : b, left, right);
        }
        if (b.isNumber()) {
            return new Term(Basic.SCALE, a, right, left);
        }
        if (!canMultiply(a, b)) {
            throw new Misfit(both(left, right) + ", so they cannot be multiplied.");
        }
        return new Term(Basic.MULTIPLY, Shape.of(a.rows(), b.columns()), left, right);
    }

    /** Only 0 and order terms fit any shape. */
    private static boolean isZero(Term term) {
        return term.shape().fit() == Fit.ANY && !term.hasOrder();
    }

    private static Term magnitude(Term term) {
        return term.shape().isNumber() ? term : norm(term);
    }

    public static Term norm(Term term) {
        return root(trace(multiply(transpose(term), term)));
    }

    /** O(rate) or o(rate). Like 0 it takes any shape, and so does its product with anything. */
    public static Term order(Term rate, boolean little) {
        return new Term(new Operation.Order(little), Shape.ZERO, magnitude(rate));
    }

    /** The term with zero for each order term. */
    public static Term withoutOrders(Term term) {
        return term.hasOrder()
                ? term.replacing(term.placeholders(Operation.Order.class).stream()
                        .collect(Collectors.toMap(order -> order, order -> ZERO)))
                : term;
    }

    public static Term divide(Term left, Term right) {
        if (!right.shape().isNumber()) {
            String advice = right.shape().isSquare() ? " Multiply by its inverse, on the proper side." : "";
            throw new Misfit("{1} is " + right.shape() + ", and only a number can divide." + advice);
        }
        return multiply(left, inverse(right));
    }

    public static Term transpose(Term term) {
        return term.shape().isNumber()
                ? term
                : new Term(Basic.TRANSPOSE, term.shape().transposed(), term);
    }

    public static Term inverse(Term term) {
        return new Term(Basic.INVERSE, square(term, "inverse"), term);
    }

    public static Term power(Term base, Term exponent) {
        if (!exponent.shape().isNumber()) {
            throw new Misfit("The exponent {1} is " + exponent.shape() + ", but must be a number.");
        }
        boolean open = base.shape().fit() == Fit.ANY && base.hasOrder();
        return new Term(Basic.POWER, open ? Shape.ZERO : square(base, "powers"), base, exponent);
    }

    public static Term root(Term term) {
        return new Term(Basic.POWER, square(term, "square root"), term, number(0.5));
    }

    public static Term cholesky(Term term) {
        return new Term(Basic.CHOLESKY, square(term, "Cholesky factor"), term);
    }

    public static Term trace(Term term) {
        square(term, "trace");
        return new Term(Basic.TRACE, Shape.NUMBER, term);
    }

    public static Term determinant(Term term) {
        square(term, "determinant");
        return new Term(Basic.DETERMINANT, Shape.NUMBER, term);
    }

    private static Shape square(Term term, String feature) {
        if (!term.shape().isSquare()) {
            throw new Misfit("{0} is " + term.shape() + ", so it has no " + feature + ".");
        }
        return term.shape().fit() == Fit.ANY ? Shape.NUMBER : term.shape();
    }

    /** A function of a number, or of each entry of a column. */
    public static Term apply(RealFunction function, Term term) {
        if (term.shape().isNumber()) {
            return new Term(new Apply(function), Shape.NUMBER, term);
        }
        if (!term.shape().isColumn() || term.isIndexed()) {
            throw new Misfit("{0} is " + term.shape() + ", but this function needs a number.");
        }
        return Observations.stack(apply(function, Observations.row(term)));
    }

    public static Term kronecker(Term left, Term right) {
        Shape a = left.shape();
        Shape b = right.shape();
        Shape shape = Shape.of(a.rows().times(b.rows()), a.columns().times(b.columns()));
        return new Term(Basic.KRONECKER, shape, left, right);
    }

    public static Term beside(Term left, Term right) {
        Shape a = left.shape();
        if (!a.rows().equals(right.shape().rows())) {
            throw new Misfit("A block that is " + a + " cannot stand beside one that is " + right.shape() + ".");
        }
        return new Term(
                Basic.BESIDE, Shape.of(a.rows(), a.columns().plus(right.shape().columns())), left, right);
    }

    public static Term above(Term top, Term bottom) {
        if (!top.shape().columns().equals(bottom.shape().columns())) {
            throw new Misfit(
                    "A block that is " + top.shape() + " cannot stand above one that is " + bottom.shape() + ".");
        }
        return transpose(beside(transpose(top), transpose(bottom)));
    }

    /** The diagonal matrix of a column or of an indexed number, or the diagonal of a square matrix. */
    public static Term diagonal(Term term) {
        Shape shape = term.shape();
        if (shape.isNumber()) {
            return term.isIndexed() ? Observations.diagonal(term) : term;
        }
        if (shape.isColumn()) {
            return Observations.diagonal(Observations.row(term));
        }
        return new Term(Basic.DIAGONAL_OF, Shape.of(square(term, "diagonal").rows(), Size.ONE), term);
    }

    /** The entry in a row and column, counted from one. */
    public static Term entry(Term term, int row, int column) {
        return new Term(new Entry(row - 1, column - 1), Shape.NUMBER, term);
    }
}

package plim.derivation.term;

import plim.derivation.term.Operation.Law;

/** The laws that a line can name. Each is a term for a fresh random variable, so that A N(0, V) is a product. */
public final class Distributions {
    private Distributions() {}

    public static Term normal(Term mean, Term variance) {
        Size rows = (variance.shape().isOpen() ? mean : variance).shape().rows();
        Shape column = Shape.of(rows, Size.ONE);
        Shape square = Shape.of(rows, rows);
        if (!variance.shape().isSquare()) {
            throw new Misfit("{1} is " + variance.shape() + ", but a variance is square.");
        }
        if (!mean.shape().fits(column)) {
            throw new Misfit("The mean {0} is " + mean.shape() + ", but the variance {1} is " + variance.shape() + ".");
        }
        return new Term(
                new Law(Law.Kind.NORMAL), column, Algebra.fitted(mean, column), Algebra.fitted(variance, square));
    }

    public static Term chiSquared(Term degrees, Term noncentrality) {
        if (!degrees.shape().isNumber() || !noncentrality.shape().isNumber()) {
            throw new Misfit("Degrees of freedom and a noncentrality are numbers.");
        }
        return new Term(new Law(Law.Kind.CHI_SQUARED), Shape.NUMBER, degrees, noncentrality);
    }

    public static Term student(Term degrees, Term noncentrality) {
        return Algebra.divide(normal(noncentrality, Algebra.ONE), Algebra.root(meanSquare(degrees, Algebra.ZERO)));
    }

    public static Term fisher(Term upper, Term lower, Term noncentrality) {
        return Algebra.divide(meanSquare(upper, noncentrality), meanSquare(lower, Algebra.ZERO));
    }

    private static Term meanSquare(Term degrees, Term noncentrality) {
        return Algebra.divide(chiSquared(degrees, noncentrality), degrees);
    }
}

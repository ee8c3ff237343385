package plim.derivation.instance;

import java.util.Arrays;
import plim.derivation.numeric.NoValue;
import plim.derivation.numeric.NoValue.Cause;
import plim.derivation.numeric.Real;
import plim.derivation.numeric.RealMatrix;
import plim.derivation.term.Term;

/** A sum over a counter. One that is endless, or runs to a vast sample size, must die away or be of a polynomial. */
final class CountedSum {
    private static final int LONGEST = 3000;
    private static final int HIGHEST_DEGREE = 12;
    private static final double NEGLIGIBLE_TERM = 1e-18;

    /** A series ends after so many negligible terms in a row, since single ones may vanish. */
    private static final int QUIET_TERMS = 8;

    private final Term body;
    private final long bit;
    private final EvaluationFrame frame;

    CountedSum(Term body, long bit, EvaluationFrame frame) {
        this.body = body;
        this.bit = bit;
        this.frame = frame;
    }

    RealMatrix sum(Real from, Real to) {
        if (!isWhole(from) || !isWhole(to)) {
            throw new NoValue(Cause.DEGENERATE, "has a sum whose bounds are not whole numbers");
        }
        Real terms = to.minus(from).plus(Real.ONE);
        if (terms.high() <= LONGEST) {
            return termByTerm(from, (int) Math.round(Math.max(0, terms.high())));
        }
        double degree = Degrees.of(body, bit);
        if (degree <= HIGHEST_DEGREE && !Binders.isEndless(terms)) {
            return ofPolynomial(from, terms, (int) degree);
        }
        if (from.high() < -LONGEST && to.high() > LONGEST) {
            return dyingAway(Real.ZERO, 1).plus(dyingAway(Real.of(-1), -1));
        }
        return from.magnitude() <= to.magnitude() ? dyingAway(from, 1) : dyingAway(to, -1);
    }

    private static boolean isWhole(Real bound) {
        return bound.magnitude() > 0x1p50 || bound.isInteger();
    }

    private RealMatrix term(Real counter) {
        return frame.with(bit, RealMatrix.of(counter)).value(body);
    }

    private RealMatrix termByTerm(Real from, int terms) {
        frame.spend(terms);
        RealMatrix sum = RealMatrix.diagonal(
                frame.dimension(body.shape().rows()),
                frame.dimension(body.shape().columns()),
                Real.ZERO);
        for (int i = 0; i < terms; i++) {
            sum = sum.plus(term(from.plus(Real.of(i))));
        }
        return sum;
    }

    /** Newton's formula: the sum over k of the k-th difference at the start, times (terms choose k + 1). */
    private RealMatrix ofPolynomial(Real from, Real terms, int degree) {
        RealMatrix[] differences = new RealMatrix[degree + 1];
        Arrays.setAll(differences, i -> term(from.plus(Real.of(i))));
        Real choices = terms;
        RealMatrix sum = differences[0].times(choices);
        for (int k = 1; k <= degree; k++) {
            for (int i = 0; i + k <= degree; i++) {
                differences[i] = differences[i + 1].minus(differences[i]);
            }
            choices = choices.times(terms.minus(Real.of(k))).over(k + 1);
            sum = sum.plus(differences[0].times(choices));
        }
        return sum;
    }

    private RealMatrix dyingAway(Real from, int direction) {
        RealMatrix sum = term(from);
        double largest = sum.magnitude();
        int quiet = 0;
        for (int i = 1; i < LONGEST; i++) {
            RealMatrix term = term(from.plus(Real.of(i * direction)));
            sum = sum.plus(term);
            largest = Math.max(largest, term.magnitude());
            quiet = term.magnitude() <= NEGLIGIBLE_TERM * largest ? quiet + 1 : 0;
            if (quiet == QUIET_TERMS) {
                return sum.widened(i * NEGLIGIBLE_TERM * largest);
            }
        }
        throw new NoValue(Cause.IMPRECISE, "has a series that converges slowly or not at all");
    }
}

package plim.derivation.instance;

import java.util.List;
import plim.derivation.numeric.Real;
import plim.derivation.numeric.RealMatrix;
import plim.derivation.term.Size;
import plim.derivation.term.Symbol;

/**
 * A sample of n rows from a population, for n far too large to store. The c copies of a point are stored as one row,
 * scaled by sqrt(c), which keeps every cross product. A last row of zeros stands for the remaining dimensions.
 */
final class LargeSample {
    private final Population population;
    private final Size count;
    private final Real n;
    private final RealMatrix copies;
    private final RealMatrix scales;
    private final LimitConstants constants;

    /** The frequencies of the points are their probabilities plus {@code deviation / sqrt(n)}. */
    LargeSample(Population population, Size count, Real n, RealMatrix deviation, LimitConstants constants) {
        this.constants = constants;
        this.population = population;
        this.count = count;
        this.n = n;
        this.copies = population.probabilities().times(n).plus(deviation.times(n.sqrt()));
        this.scales = copies.map(Real::sqrt);
    }

    LimitConstants constants() {
        return constants;
    }

    Size count() {
        return count;
    }

    Real n() {
        return n;
    }

    int distinctRows() {
        return copies.rows();
    }

    int storedRows() {
        return distinctRows() + 1;
    }

    Real scale(int row) {
        return scales.get(row, 0);
    }

    RealMatrix rows(Symbol sample) {
        return scaled(population.values(sample));
    }

    /** The stored form of a matrix that has one row for each point. */
    RealMatrix scaled(RealMatrix byPoint) {
        return RealMatrix.of(
                storedRows(),
                byPoint.columns(),
                (row, column) -> row < distinctRows() ? byPoint.get(row, column).times(scale(row)) : Real.ZERO);
    }

    /** The sum over all n rows, from one value for each point. */
    RealMatrix sum(List<RealMatrix> byPoint) {
        RealMatrix sum = byPoint.get(0).times(copies.get(0, 0));
        for (int row = 1; row < distinctRows(); row++) {
            sum = sum.plus(byPoint.get(row).times(copies.get(row, 0)));
        }
        return sum;
    }

    /** The trace of an n by n matrix, so that tr(M) is n - k. */
    Real trace(RealMatrix stored) {
        Real rest = stored.get(distinctRows(), distinctRows());
        return stored.trace().plus(rest.times(n.minus(Real.of(storedRows()))));
    }
}

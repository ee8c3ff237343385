package plim.derivation.instance;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import plim.derivation.numeric.RealMatrix;
import plim.derivation.term.Symbol;

/**
 * The rows of some samples, as points of the population.
 *
 * @param mask the samples, as in {@link Term#samples}
 * @param points for each row its point, or {@link #CENTRE}
 * @param centre the values of rows that are at no point
 */
record SampleRows(long mask, List<Integer> points, Map<Symbol, RealMatrix> centre) {
    static final int CENTRE = -1;

    RealMatrix values(Symbol sample, Population population) {
        RealMatrix byPoint = population.values(sample);
        return RealMatrix.of(
                points.size(),
                byPoint.columns(),
                (row, column) -> points.get(row) == CENTRE
                        ? Objects.requireNonNull(centre.get(sample)).get(row, column)
                        : byPoint.get(points.get(row), column));
    }
}

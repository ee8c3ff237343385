package plim.derivation.instance;

import java.util.List;
import java.util.stream.IntStream;
import plim.derivation.numeric.NoValue;
import plim.derivation.numeric.NoValue.Cause;
import plim.derivation.numeric.Real;
import plim.derivation.numeric.RealMatrix;
import plim.derivation.term.Operation;
import plim.derivation.term.Operation.Observe;
import plim.derivation.term.Operation.Total;
import plim.derivation.term.Term;
import plim.derivation.term.Varies;

/** Single observations, and sums and matrices made of all of them. In a large sample one row stands for many. */
final class Sums {
    private Sums() {}

    static RealMatrix observe(Observe observe, Term argument, EvaluationFrame frame) {
        int index = frame.index(observe.index());
        if (observe.index() == Varies.SECOND_INDEX) {
            return frame.withIndex(Varies.FIRST_INDEX, index).value(argument);
        }
        RealMatrix matrix = frame.value(argument);
        if (index < 0 || index >= matrix.rows()) {
            throw noObservation();
        }
        RealMatrix row = RealMatrix.of(matrix.columns(), 1, (column, only) -> matrix.get(index, column));
        LargeSample sample = frame.sampleOf(argument.shape().rows());
        return sample == null ? row : row.times(Real.ONE.over(sample.scale(index)));
    }

    static RealMatrix atObservation(Operation.AtObservation at, Term term, EvaluationFrame frame) {
        Real position = frame.value(term.argument(1)).number();
        if (!position.isInteger()) {
            throw noObservation();
        }
        return frame.withIndex(at.index(), (int) Math.rint(position.high()) - 1).value(term.argument(0));
    }

    /** The row, counted from zero, at a position that is counted from one. */
    static int row(Real position, int rows) {
        int row = (int) Math.rint(position.high()) - 1;
        if (row < 0 || row >= rows) {
            throw noObservation();
        }
        return row;
    }

    static NoValue noObservation() {
        return new NoValue(Cause.NO_OBSERVATION, "needs an observation before the first or after the last");
    }

    static RealMatrix total(Total total, Term argument, EvaluationFrame frame) {
        LargeSample sample = frame.sampleOf(total.count());
        int rows = frame.dimension(total.count());
        int distinct = sample == null ? rows : sample.distinctRows();
        frame.allow(
                rows,
                total.kind() == Total.Kind.DIAGONAL
                        ? rows
                        : frame.dimension(argument.shape().rows()));
        List<RealMatrix> values = IntStream.range(0, distinct)
                .mapToObj(i -> frame.withIndex(total.index(), i).value(argument))
                .toList();
        return switch (total.kind()) {
            case SUM ->
                sample == null ? values.stream().reduce(RealMatrix::plus).orElseThrow() : sample.sum(values);
            case STACK -> {
                RealMatrix plain = RealMatrix.of(
                        distinct,
                        values.get(0).rows(),
                        (row, column) -> values.get(row).get(column, 0));
                yield sample == null ? plain : sample.scaled(plain);
            }
            case DIAGONAL -> {
                Real rest =
                        sample == null ? Real.ZERO : sample.sum(values).number().over(sample.n());
                yield RealMatrix.of(rows, rows, (row, column) -> {
                    if (row != column) {
                        return Real.ZERO;
                    }
                    return row < distinct ? values.get(row).number() : rest;
                });
            }
        };
    }
}

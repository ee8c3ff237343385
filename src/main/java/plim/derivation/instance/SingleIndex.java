package plim.derivation.instance;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import plim.derivation.numeric.NoValue;
import plim.derivation.numeric.NoValue.Cause;
import plim.derivation.numeric.Real;
import plim.derivation.numeric.RealMatrix;
import plim.derivation.term.Symbol;
import plim.derivation.term.Term;

/** Finds the direction a, if a term depends on a normal vector z only through a'z. Its mean is then one integral. */
final class SingleIndex {
    private SingleIndex() {}

    /** A column of length one. */
    static RealMatrix direction(Term term, Symbol noise, EvaluationFrame frame) {
        int rows = frame.dimension(noise.shape().rows());
        RealMatrix direction = null;
        for (Term index : indices(term, noise)) {
            Real origin = frame.with(noise.bit(), RealMatrix.diagonal(rows, 1, Real.ZERO))
                    .value(index)
                    .number();
            RealMatrix slopes = RealMatrix.of(
                    rows,
                    1,
                    (row, only) -> frame.with(noise.bit(), RealMatrix.unit(rows, row))
                            .value(index)
                            .number()
                            .minus(origin));
            if (direction == null && !slopes.mayBeZero()) {
                direction = slopes.times(
                        Real.ONE.over(slopes.transposed().times(slopes).number().sqrt()));
            } else if (direction != null
                    && !slopes.mayEqual(direction.times(direction.transposed().times(slopes)))) {
                throw undecidable();
            }
        }
        return direction != null ? direction : RealMatrix.unit(rows, 0);
    }

    /** The largest parts that are numbers and affine in the noise. Every path to the noise must pass through one. */
    private static List<Term> indices(Term term, Symbol noise) {
        Set<Term> indices = new LinkedHashSet<>();
        List<Term> outside = term.parts(part -> {
            boolean isIndex =
                    part.variesWith(noise.bit()) && part.shape().isNumber() && Degrees.of(part, noise.bit()) == 1;
            if (isIndex) {
                indices.add(part);
            }
            return part.variesWith(noise.bit()) && !isIndex;
        });
        long inner =
                outside.stream().mapToLong(part -> part.operation().binds()).reduce(0, (a, b) -> a | b);
        if (outside.stream().anyMatch(part -> part.operation().equals(noise))
                || indices.stream().anyMatch(index -> index.variesWith(inner))) {
            throw undecidable();
        }
        return List.copyOf(indices);
    }

    static NoValue undecidable() {
        return new NoValue(Cause.UNDECIDABLE, "needs more than five moments of a normal vector");
    }
}

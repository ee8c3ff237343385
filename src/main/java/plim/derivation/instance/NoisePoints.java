package plim.derivation.instance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import plim.derivation.numeric.Factorisations;
import plim.derivation.numeric.Real;
import plim.derivation.numeric.RealFunction;
import plim.derivation.numeric.RealMatrix;
import plim.derivation.term.Symbol;

/** A few weighted points, one to a row, with mean exactly zero and variance exactly I. They stand for a noise. */
record NoisePoints(List<Real> weights, RealMatrix points) {
    /** Polynomials up to this degree have their exact normal mean under {@link #normal}. */
    static final int NORMAL_DEGREE = 5;

    /**
     * A distribution whose higher moments are random, so that nothing holds that needs more than two. With
     * probabilities p and orthonormal columns Q that are orthogonal to sqrt(p), the points are Q_j / sqrt(p_j).
     */
    static NoisePoints skewed(int dimension, RandomValues draws) {
        int count = dimension + 3;
        Real[] probabilities = draws.probabilities(count);
        RealMatrix roots = RealMatrix.of(count, 1, (row, column) -> probabilities[row].sqrt());
        RealMatrix basis = RealMatrix.of(count, dimension, (row, column) -> row == column + 1 ? Real.ONE : Real.ZERO);
        for (int turn = 0; turn < 2; turn++) {
            basis = reflect(basis, RealMatrix.of(count, 1, (row, column) -> row == 0 ? Real.ZERO : draws.signed()));
        }
        RealMatrix q = reflect(basis, roots.minus(RealMatrix.diagonal(count, 1, Real.ONE)));
        return new NoisePoints(
                List.of(probabilities),
                RealMatrix.of(
                        count, dimension, (row, column) -> q.get(row, column).over(roots.get(row, 0))));
    }

    /**
     * A distribution near those at which bounds on tails are sharp: each coordinate is at one of two opposite values with a
     * small probability, and otherwise near zero.
     */
    static NoisePoints twoTailed(int dimension, RandomValues draws) {
        int count = 2 * dimension + 1;
        Real tail = draws.factor().times(0.25);
        Real[] tickets = new Real[count];
        Arrays.setAll(tickets, row -> row == 2 * dimension ? Real.ONE : tail.times(RealFunction.EXP.at(draws.near(0))));
        Real total = Arrays.stream(tickets).reduce(Real.ZERO, Real::plus);
        RealMatrix weights = RealMatrix.of(count, 1, (row, only) -> tickets[row].over(total));
        RealMatrix raw =
                RealMatrix.of(count, dimension, (row, column) -> draws.near(row / 2 != column ? 0 : 1 - 2 * (row % 2)));
        RealMatrix mean = weights.transposed().times(raw);
        RealMatrix centred = RealMatrix.of(
                count, dimension, (row, column) -> raw.get(row, column).minus(mean.get(0, column)));
        RealMatrix weighted = RealMatrix.of(
                count, dimension, (row, column) -> centred.get(row, column).times(weights.get(row, 0)));
        RealMatrix root = Factorisations.cholesky(centred.transposed().times(weighted));
        return new NoisePoints(
                IntStream.range(0, count).mapToObj(row -> weights.get(row, 0)).toList(),
                centred.times(Factorisations.inverse(root).transposed()));
    }

    /** (I - 2 v v' / v'v) A. */
    private static RealMatrix reflect(RealMatrix matrix, RealMatrix v) {
        Real factor = Real.of(2).over(v.transposed().times(v).number());
        return matrix.minus(v.times(v.transposed().times(matrix).times(factor)));
    }

    /** The fully symmetric rule of degree five: the origin, and points at sqrt(3) on one axis or on two. */
    static NoisePoints normal(int dimension) {
        List<Real> weights = new ArrayList<>();
        List<int[]> signs = new ArrayList<>();
        weights.add(Real.of(18.0 + dimension * (dimension - 7.0)).over(18));
        signs.add(new int[dimension]);
        for (int first = 0; first < 2 * dimension; first++) {
            int[] axis = new int[dimension];
            axis[first / 2] = first % 2 == 0 ? 1 : -1;
            weights.add(Real.of(4.0 - dimension).over(18));
            signs.add(axis);
            for (int second = 2 * (first / 2 + 1); second < 2 * dimension; second++) {
                int[] corner = axis.clone();
                corner[second / 2] = second % 2 == 0 ? 1 : -1;
                weights.add(Real.ONE.over(36));
                signs.add(corner);
            }
        }
        Real reach = Real.of(3).sqrt();
        return new NoisePoints(
                weights, RealMatrix.of(signs.size(), dimension, (row, column) -> reach.times(signs.get(row)[column])));
    }

    /** A frame in which the noises of a group are at one point. */
    EvaluationFrame at(int point, List<Symbol> group, EvaluationFrame frame) {
        EvaluationFrame inner = frame;
        int used = 0;
        for (Symbol noise : group) {
            int from = used;
            int length = frame.instance().dimension(noise.shape().rows());
            inner = inner.with(noise.bit(), RealMatrix.of(length, 1, (row, column) -> points.get(point, from + row)));
            used += length;
        }
        return inner;
    }
}

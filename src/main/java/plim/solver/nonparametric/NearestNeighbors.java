package plim.solver.nonparametric;

import java.util.Arrays;
import java.util.stream.IntStream;
import plim.solver.Design;
import plim.solver.Effort;
import plim.solver.Estimate;
import plim.solver.SolverException;
import plim.solver.Variable;
import plim.solver.algebra.Vectors;

/** The mean outcome of the k rows nearest to a point. Every row tied with the k-th counts in full. */
public final class NearestNeighbors implements Smoother.Validated {
    private final Variable outcome;
    private final Design regressors;
    private final int k;
    private final Neighbors neighbors;

    public NearestNeighbors(Variable outcome, Design regressors, int k, Effort effort) {
        this.outcome = outcome;
        this.regressors = regressors;
        this.k = k;
        this.neighbors = new Neighbors(regressors, 0, effort);
    }

    @Override
    public Variable outcome() {
        return outcome;
    }

    @Override
    public Design regressors() {
        return regressors;
    }

    @Override
    public double value(double... point) {
        return at(point).value();
    }

    /** The estimate at a point, with the HC0 standard error of a mean. */
    public Estimate at(double... point) {
        return among(rows().toArray(), point);
    }

    @Override
    public double[] leftOut() {
        return rows().mapToDouble(i ->
                        among(rows().filter(j -> j != i).toArray(), point(i)).value())
                .toArray();
    }

    private Estimate among(int[] candidates, double[] point) {
        if (k < 1 || k > candidates.length) {
            throw new SolverException(
                    "k must be from 1 to the number of observations to choose from, " + candidates.length + ".");
        }
        double[] y = Arrays.stream(neighbors.nearest(point, candidates, k))
                .mapToDouble(i -> outcome.values()[i])
                .toArray();
        double mean = Vectors.sum(y) / y.length;
        return Estimate.normal(mean, Vectors.norm(Vectors.map(y, value -> value - mean)) / y.length);
    }

    private IntStream rows() {
        return IntStream.range(0, outcome.length());
    }
}

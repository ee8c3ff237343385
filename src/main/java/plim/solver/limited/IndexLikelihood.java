package plim.solver.limited;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import plim.solver.Design;
import plim.solver.Effort;
import plim.solver.Moments;
import plim.solver.SolverException;
import plim.solver.Variable;
import plim.solver.algebra.Cholesky;
import plim.solver.algebra.Vectors;
import plim.solver.autodiff.Differentiable;
import plim.solver.autodiff.Jet;
import plim.solver.autodiff.Order;

/**
 * A concave log likelihood that depends on its k parameters through a few linear indexes in each row. Newton's method
 * with step halving finds its maximum. Only the indexes pass through jets, so the cost of a step is that of a regression.
 *
 * @param indexes each as a matrix of n rows whose columns are about orthonormal
 * @param logDensity of each row, from the indexes
 */
record IndexLikelihood(List<Index> indexes, Function<List<Jet>, Jet> logDensity) {
    private static final int ITERATIONS = 100;

    /** On orthonormal columns a variance is near one, unless its parameter is running off to infinity. */
    private static final double LARGEST_VARIANCE = 1e9;

    /** The columns that multiply the parameters from {@code first} on. */
    record Index(int first, double[][] columns) {
        double[] at(double[] theta) {
            return Vectors.combine(
                    columns[0].length, columns, Arrays.copyOfRange(theta, first, first + columns.length));
        }
    }

    /** The estimate, with the scores and the inverse observed information. */
    record Maximum(double[] theta, double logLikelihood, double[][] scores, SimpleMatrix bread) {
        /** In other parameters, whose Jacobian in these is given. */
        Maximum as(double[] others, SimpleMatrix jacobian) {
            return new Maximum(
                    others,
                    logLikelihood,
                    Vectors.times(scores, jacobian.invert()),
                    jacobian.mult(bread).mult(jacobian.transpose()));
        }

        /** In parameters that are a linear map of these. */
        Maximum as(SimpleMatrix map) {
            return as(Vectors.dots(map.toArray2(), theta), map);
        }
    }

    /** @param unbounded the refusal to give if there is no maximum, from the last step */
    Maximum maximise(double[] start, Effort effort, Function<double[], SolverException> unbounded) {
        int k = start.length;
        double[] theta = start;
        double[] step = start;
        Jet rows = rows(theta);
        for (int i = 0; i < ITERATIONS; i++) {
            effort.spend(rows.rows() * (2L * k * k + 200L * indexes.size() * indexes.size()));
            double[][] scores = scores(rows, k);
            Cholesky information = Cholesky.of(information(rows, k));
            SimpleMatrix bread = information.inverse();
            if (!information.isPositiveDefinite() || !(bread.elementMaxAbs() < LARGEST_VARIANCE)) {
                break;
            }
            step = information.solve(
                    Arrays.stream(scores).mapToDouble(Vectors::sum).toArray());
            double height = Vectors.sum(rows.values());
            if (Vectors.norm(step) < 1e-10 * (1 + Vectors.norm(theta))) {
                return new Maximum(theta, height, scores, bread);
            }
            for (double share = 1; share > 1e-10; share /= 2) {
                double[] next = theta.clone();
                Vectors.addTo(next, share, step);
                Jet there = rows(next);
                if (Vectors.sum(there.values()) >= height - 1e-11 * (Math.abs(height) + rows.rows())) {
                    theta = next;
                    rows = there;
                    break;
                }
            }
        }
        throw unbounded.apply(step);
    }

    private Jet rows(double[] theta) {
        Differentiable shifted = shifts -> logDensity.apply(IntStream.range(0, indexes.size())
                .mapToObj(a -> Jet.constant(indexes.get(a).at(theta)).plus(shifts.get(a)))
                .toList());
        return shifted.at(new double[indexes.size()], Order.SECOND);
    }

    private double[][] scores(Jet rows, int k) {
        double[][] scores = new double[k][rows.rows()];
        for (int a = 0; a < indexes.size(); a++) {
            Index index = indexes.get(a);
            for (int j = 0; j < index.columns.length; j++) {
                Vectors.addTo(scores[index.first + j], 1, Vectors.product(index.columns[j], rows.derivative(a)));
            }
        }
        return scores;
    }

    private SimpleMatrix information(Jet rows, int k) {
        double[][] information = new double[k][k];
        for (int a = 0; a < indexes.size(); a++) {
            for (int b = 0; b < indexes.size(); b++) {
                Index left = indexes.get(a);
                Index right = indexes.get(b);
                for (int i = 0; i < left.columns.length; i++) {
                    double[] bent = Vectors.product(left.columns[i], rows.derivative(a, b));
                    for (int j = 0; j < right.columns.length && right.first + j <= left.first + i; j++) {
                        information[left.first + i][right.first + j] -= Vectors.dot(bent, right.columns[j]);
                    }
                }
            }
        }
        // Cholesky reads only the lower triangle.
        return new SimpleMatrix(information);
    }

    /** The refusal of a likelihood that rises for ever as the coefficients of x move in these directions. */
    static SolverException separation(Variable outcome, Design x, List<double[]> directions) {
        double[] sizes = new double[x.k()];
        for (double[] direction : directions) {
            Arrays.setAll(sizes, j -> sizes[j] + Math.abs(direction[j]) * Vectors.norm(Moments.centred(x.column(j))));
        }
        double largest = Arrays.stream(sizes).max().orElse(0);
        String names = IntStream.range(0, x.k())
                .filter(j -> sizes[j] > 0.02 * largest)
                .mapToObj(x.names()::get)
                .collect(Collectors.joining(", "));
        return new SolverException("The outcomes are separated: " + outcome.name() + " is predicted perfectly"
                + (names.isEmpty() ? "" : " by " + names)
                + " in some or all rows, so the likelihood has no maximum. Leave out or merge what separates them.");
    }
}

package plim.solver.extremum;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import plim.solver.Coefficients;
import plim.solver.Design;
import plim.solver.Effort;
import plim.solver.Requirements;
import plim.solver.SolverException;
import plim.solver.Variable;
import plim.solver.Wald;
import plim.solver.algebra.Projection;
import plim.solver.algebra.Vectors;
import plim.solver.autodiff.Jet;
import plim.solver.optimize.Parameters;

/**
 * Logit and probit: P(y = 1) = F(x'beta). The log likelihood is concave, so Newton's method with step halving finds its
 * maximum if there is one. There is none if some combination of the regressors separates the outcomes.
 */
public final class BinaryChoice {
    private static final int ITERATIONS = 100;

    private final Variable outcome;
    private final Design x;
    private final Link link;

    /** 1 where y is 1, and -1 where it is 0. */
    private final double[] signs;

    public BinaryChoice(Variable outcome, Design x, Link link) {
        Requirements.binary(outcome);
        this.outcome = outcome;
        this.x = x;
        this.link = link;
        this.signs = Vectors.map(outcome.values(), y -> 2 * y - 1);
    }

    public LikelihoodFit fit(Effort effort) {
        if (x.k() == 0) {
            throw new SolverException("The model of " + outcome.name() + " has no regressors.");
        }
        // In an orthonormal basis, neither units nor near collinearity reach the iteration.
        Projection projection = x.projection();
        double[][] basis = projection.basis();
        Point point = new Point(new double[x.n()]);
        double[] move = new double[x.n()];
        for (int i = 0; i < ITERATIONS; i++) {
            effort.spend((long) x.n() * (300 + 2L * x.k() * x.k()));
            Projection weighted = Projection.onto(x.n(), Vectors.scaleRows(basis, point.rootInformation));
            if (!weighted.dependent().isEmpty()) {
                break;
            }
            double[] gradient = Vectors.dots(basis, point.slopes);
            move = Vectors.combine(
                    x.n(), basis, Vectors.dots(weighted.inverseGram().toArray2(), gradient));
            if (isNegligible(move, point.index)) {
                return new LikelihoodFit(
                        Parameters.of(x.names(), projection.coefficients(point.index)),
                        point.logLikelihood,
                        Vectors.scaleRows(x.columns(), point.slopes),
                        projection.inverseRoot().mult(weighted.inverseRoot()));
            }
            if (separates(move)) {
                break;
            }
            point = point.toward(move);
        }
        throw separation(projection.coefficients(move));
    }

    /** P(y = 1) in each row. */
    public double[] probabilities(LikelihoodFit fit) {
        return Vectors.map(x.times(fit.coefficients().values()), link.distribution()::lower);
    }

    /** The mean over the rows of dP / dx_j, for each regressor. */
    public double[] marginalEffects(LikelihoodFit fit) {
        double[] b = fit.coefficients().values();
        double density = Vectors.sum(Vectors.map(x.times(b), link.distribution()::density)) / x.n();
        return Vectors.map(b, slope -> slope * density);
    }

    /** The same over any rows, with the covariance that the delta method gives them. */
    public Coefficients marginalEffects(Coefficients coefficients, Design rows) {
        return Wald.delta(
                coefficients,
                x.names(),
                beta -> Jet.stack(beta)
                        .times(link.density(Jet.stack(beta).transform(rows::times))
                                .mean()));
    }

    /** McFadden's 1 - l / l0, where l0 is the log likelihood with only an intercept. */
    public double pseudoR2(LikelihoodFit fit) {
        double p = Vectors.sum(outcome.values()) / x.n();
        return 1 - fit.logLikelihood() / (x.n() * (p * StrictMath.log(p) + (1 - p) * StrictMath.log1p(-p)));
    }

    private static boolean isNegligible(double[] move, double[] index) {
        return IntStream.range(0, move.length).allMatch(i -> Math.abs(move[i]) <= 1e-10 * (1 + Math.abs(index[i])));
    }

    /** Whether this move of the index hurts no row, so that it could be repeated for ever. */
    private boolean separates(double[] move) {
        var gains = Arrays.stream(Vectors.product(signs, move)).summaryStatistics();
        return gains.getMin() >= -1e-12 * gains.getMax();
    }

    private SolverException separation(double[] direction) {
        for (Variable regressor : x.slopes()) {
            if (splits(regressor.values())) {
                return separation(List.of(regressor.name()));
            }
        }
        double[] sizes = new double[x.k()];
        Arrays.setAll(sizes, j -> Math.abs(direction[j]) * range(x.column(j)));
        double largest = Arrays.stream(sizes).max().orElse(0);
        return separation(IntStream.range(0, x.k())
                .filter(j -> sizes[j] >= 1e-3 * largest)
                .mapToObj(x.names()::get)
                .toList());
    }

    private SolverException separation(List<String> names) {
        return new SolverException("The outcomes are separated: " + outcome.name() + " is predicted perfectly by "
                + String.join(", ", names)
                + " in some or all rows, so the likelihood has no maximum. Leave out or merge what separates them.");
    }

    private boolean splits(double[] regressor) {
        var ones = IntStream.range(0, x.n())
                .filter(i -> signs[i] > 0)
                .mapToDouble(i -> regressor[i])
                .summaryStatistics();
        var zeros = IntStream.range(0, x.n())
                .filter(i -> signs[i] < 0)
                .mapToDouble(i -> regressor[i])
                .summaryStatistics();
        return x.hasIntercept() && (ones.getMin() >= zeros.getMax() || zeros.getMin() >= ones.getMax());
    }

    private static double range(double[] column) {
        var statistics = Arrays.stream(column).summaryStatistics();
        return statistics.getMax() - statistics.getMin();
    }

    /** The log likelihood and its derivatives with respect to each row's index x'beta. */
    private final class Point {
        final double[] index;
        final double[] slopes;
        final double[] rootInformation;
        final double logLikelihood;

        Point(double[] index) {
            Jet rows = link.logProbability(Vectors.product(signs, index));
            this.index = index;
            this.slopes = Vectors.product(signs, rows.derivative(0));
            this.rootInformation = Vectors.map(rows.derivative(0, 0), curvature -> Math.sqrt(-curvature));
            this.logLikelihood = Vectors.sum(rows.values());
        }

        Point toward(double[] move) {
            for (double share = 1; share > 1e-12; share /= 2) {
                double[] moved = index.clone();
                Vectors.addTo(moved, share, move);
                Point next = new Point(moved);
                if (next.logLikelihood >= logLikelihood * (1 + 1e-11)) {
                    return next;
                }
            }
            return this;
        }
    }
}

package plim.solver.limited;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.simple.SimpleMatrix;
import plim.solver.Coefficients;
import plim.solver.Covariance;
import plim.solver.Design;
import plim.solver.Effort;
import plim.solver.Estimate;
import plim.solver.Groups;
import plim.solver.Moments;
import plim.solver.Scored;
import plim.solver.SolverException;
import plim.solver.Variable;
import plim.solver.Wald;
import plim.solver.algebra.Vectors;
import plim.solver.autodiff.Elementary;
import plim.solver.autodiff.Jet;
import plim.solver.linear.LinearFit;
import plim.solver.linear.LinearModel;

/**
 * E[y] = exp(offset + x'beta + fixed effects), by Poisson or negative binomial likelihood, as R's glm, MASS's glm.nb and
 * fixest. The outcome need not be whole. The classical covariance is the inverse expected information.
 */
public final class CountFit implements OutcomeFit {
    public enum Family {
        POISSON,
        /** With the variance mu + mu^2 / theta. Its ancillary parameter is theta. */
        NEGATIVE_BINOMIAL
    }

    private final CountSearch search;
    private final LinearFit regression;
    private final double[] offset;
    private final Covariance covariance;
    private final Coefficients coefficients;

    /** The model has no weights, and only rows that {@link #informative} keeps. */
    public CountFit(LinearModel model, double[] offset, Family family, Covariance covariance, Effort effort) {
        if (!Double.isFinite(
                Vectors.sum(informative(model.outcome(), model.fixed()).values()))) {
            throw new SolverException(
                    "A group of the fixed effects has only zeros, so its effect is infinite. Leave it out.");
        }
        this.covariance = covariance;
        this.offset = offset;
        search = new CountSearch(model, offset, effort);
        if (family == Family.NEGATIVE_BINOMIAL) {
            search.overdisperse();
        }
        regression = search.step(search.weights(false));
        coefficients = Coefficients.of(
                model.regressors().names(),
                regression.coefficients().values(),
                covariance instanceof Covariance.Classical ? bread() : covariance.of(regression.scored()),
                Coefficients.NORMAL);
    }

    /** The outcome, but missing in any group of the fixed effects that has only zeros, which says nothing about beta. */
    public static Variable informative(Variable outcome, List<Groups> fixed) {
        double[] y = outcome.values().clone();
        for (double count : y) {
            if (count < 0) {
                throw new SolverException("A count cannot be negative, and " + outcome.name() + " is in some rows.");
            }
        }
        if (Vectors.sum(y) == 0) {
            throw new SolverException(outcome.name() + " is zero in every row used, so the likelihood has no maximum.");
        }
        for (Groups groups : fixed) {
            double[] sums = groups.sums(outcome.values());
            Arrays.setAll(y, i -> sums[groups.groupOf(i)] == 0 ? Double.NaN : y[i]);
        }
        return outcome.with(y);
    }

    @Override
    public Coefficients coefficients() {
        return coefficients;
    }

    @Override
    public int n() {
        return regression.n();
    }

    @Override
    public double logLikelihood() {
        return search.logLikelihood();
    }

    @Override
    public List<Estimate> ancillary() {
        return search.size();
    }

    @Override
    public List<double[]> fitted() {
        return List.of(search.means());
    }

    /**
     * b times the mean m of mu. The error in m, that of the fixed effects included, is the mean of a_i s_i, where s_i is
     * the score of row i's index and a is the weighted projection of mu / w on all the terms.
     */
    @Override
    public List<Coefficients> margins(Averaging at) {
        if (at == Averaging.MEANS) {
            return List.of(atMeans());
        }
        int k = coefficients.k();
        double[] weights = search.weights(false);
        double[] means = search.means();
        LinearFit projection = search.regress(
                IntStream.range(0, n())
                        .mapToDouble(i -> means[i] / weights[i] / n())
                        .toArray(),
                weights);
        double[] loading = projection.fitted();
        SimpleMatrix joint = new SimpleMatrix(k + 1, k + 1);
        if (covariance instanceof Covariance.Classical) {
            joint.insertIntoThis(0, 0, bread());
            joint.setRow(k, 0, projection.coefficients().values());
            joint.setColumn(k, 0, projection.coefficients().values());
            joint.set(k, k, Vectors.dot(loading, Vectors.product(loading, weights)));
        } else {
            double[][] influence = Arrays.copyOf(Vectors.times(scores(), bread()), k + 1);
            influence[k] = Vectors.product(loading, Vectors.product(weights, regression.residuals()));
            joint = covariance.of(new Influence(influence, regression.scored()));
        }
        double[] values = Arrays.copyOf(coefficients.values(), k + 1);
        values[k] = Moments.mean(means);
        List<String> names =
                Stream.concat(coefficients.names().stream(), Stream.of("mean")).toList();
        int first = regression.model().regressors().hasIntercept() ? 1 : 0;
        return List.of(Wald.delta(
                Coefficients.of(names, values, joint, Coefficients.NORMAL),
                names.subList(first, k),
                theta -> Jet.stack(theta.subList(first, k)).times(theta.get(k))));
    }

    private Coefficients atMeans() {
        if (!regression.model().fixed().isEmpty()) {
            throw new SolverException(
                    "A model with fixed effects has no mean at a point. Average the effects over the rows.");
        }
        Design x = Averaging.MEANS.over(regression.model().regressors());
        int first = x.hasIntercept() ? 1 : 0;
        double scale = StrictMath.exp(Moments.mean(offset));
        return Wald.delta(
                coefficients,
                x.names().subList(first, x.k()),
                theta -> Jet.stack(theta.subList(first, x.k()))
                        .times(IndexFit.index(theta, 0, x).map(Elementary.EXP))
                        .times(scale));
    }

    /** Scores with their bread applied, and the small-sample factors of the model that they come from. */
    private record Influence(double[][] scores, Scored model) implements Scored {
        @Override
        public SimpleMatrix bread() {
            return SimpleMatrix.identity(scores.length);
        }

        @Override
        public int parameters() {
            return model.parameters();
        }

        @Override
        public double[] leverage() {
            return model.leverage();
        }
    }

    /** The mean with an offset of zero. */
    @Override
    public List<Estimate> predict(double[] row) {
        if (!regression.model().fixed().isEmpty()) {
            throw new SolverException("A model with fixed effects does not report them. To predict, make them terms.");
        }
        Estimate index = coefficients.combination(row);
        double mean = StrictMath.exp(index.value());
        return List.of(Estimate.normal(mean, mean * index.se()));
    }

    @Override
    public double[][] scores() {
        return regression.scored().scores();
    }

    @Override
    public SimpleMatrix bread() {
        return regression.scored().bread();
    }

    /** Fixed effects and theta count. */
    @Override
    public int parameters() {
        return regression.scored().parameters() + search.size().size();
    }
}

package plim.solver.limited;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.simple.SimpleMatrix;
import plim.solver.Covariance;
import plim.solver.Design;
import plim.solver.Effort;
import plim.solver.Requirements;
import plim.solver.SolverException;
import plim.solver.Variable;
import plim.solver.algebra.Projection;
import plim.solver.algebra.Vectors;
import plim.solver.autodiff.Elementary;
import plim.solver.autodiff.Jet;
import plim.solver.extremum.Link;
import plim.solver.linear.LinearModel;

/** Models of a choice among categories, which are the outcome's distinct values in rising order. */
public final class Choices {
    /** Stands for the infinite cut points at both ends. */
    private static final double FAR = 1e6;

    private Choices() {}

    /** The categories, which must be few enough to estimate. */
    public static double[] categories(Variable outcome) {
        Requirements.varying(outcome);
        double[] categories = Arrays.stream(outcome.values())
                .map(y -> y + 0.0)
                .sorted()
                .distinct()
                .toArray();
        if (categories.length > Math.min(50, outcome.length() / 2)) {
            throw new SolverException(outcome.name() + " has " + categories.length + " different values in "
                    + outcome.length() + " rows, too many for a choice. Merge some of them.");
        }
        return categories;
    }

    private static double[] dummy(Variable outcome, double category) {
        return Vectors.map(outcome.values(), y -> y == category ? 1 : 0);
    }

    /** P(y <= j) = F(cut_j - x'beta), as MASS's polr. The cut points are ancillary, and replace the intercept. */
    public static OutcomeFit ordered(LinearModel model, Link link, Covariance covariance, Effort effort) {
        Variable y = model.outcome();
        Design x = Design.of(model.n(), model.regressors().slopes());
        if (x.k() == 0) {
            throw new SolverException("The model of " + y.name() + " has no regressors.");
        }
        double[] categories = categories(y);
        int k = x.k();
        int size = k + categories.length - 1;
        Projection projection = Design.withIntercept(x.n(), x.variables()).projection();
        double[][] upper =
                Arrays.copyOfRange(Vectors.scaleRows(projection.basis(), Vectors.filled(x.n(), -1)), 1, size + 1);
        double[][] lower = upper.clone();
        double[] start = new double[size];
        SimpleMatrix root = projection.inverseRoot();
        SimpleMatrix map = SimpleMatrix.identity(size);
        map.insertIntoThis(0, 0, root.extractMatrix(1, k + 1, 1, k + 1));
        double share = 0;
        for (int j = k; j < size; j++) {
            upper[j] = dummy(y, categories[j - k]);
            lower[j] = dummy(y, categories[j - k + 1]);
            share += Vectors.sum(upper[j]) / x.n();
            start[j] = link.distribution().quantile(share);
            map.insertIntoThis(j, 0, root.extractMatrix(0, 1, 1, k + 1).negative());
        }
        Jet top = Jet.constant(lower[size - 1]).times(FAR);
        Jet bottom = Jet.constant(upper[k]).times(FAR);
        IndexLikelihood.Maximum maximum = new IndexLikelihood(
                        List.of(new IndexLikelihood.Index(0, upper), new IndexLikelihood.Index(0, lower)),
                        at -> between(link, at.get(1).minus(bottom), at.get(0).plus(top))
                                .map(Elementary.LOG))
                .maximise(
                        start,
                        effort,
                        step -> IndexLikelihood.separation(y, x, List.of(Vectors.dots(map.toArray2(), step))));
        return new IndexFit(x.names(), maximum.as(map), x, new Ordered(link), covariance);
    }

    /** F(upper) - F(lower), from the nearer tail. */
    private static Jet between(Link link, Jet lower, Jet upper) {
        Elementary cdf = link == Link.LOGIT ? Elementary.LOGISTIC_CDF : Elementary.NORMAL_CDF;
        Jet sign = lower.step(z -> z > 0 ? -1 : 1);
        return upper.times(sign).map(cdf).minus(lower.times(sign).map(cdf)).times(sign);
    }

    private record Ordered(Link link) implements IndexFit.Means {
        @Override
        public List<Jet> at(List<Jet> theta, Design x) {
            List<Jet> bounds = bounds(theta, x);
            return IntStream.range(1, bounds.size())
                    .mapToObj(j -> between(link, bounds.get(j - 1), bounds.get(j)))
                    .toList();
        }

        @Override
        public List<Jet> slopes(List<Jet> theta, Design x) {
            List<Jet> densities =
                    bounds(theta, x).stream().map(z -> link.density(z).mean()).toList();
            Jet beta = Jet.stack(theta.subList(0, x.k()));
            return IntStream.range(1, densities.size())
                    .mapToObj(j -> beta.times(densities.get(j - 1).minus(densities.get(j))))
                    .toList();
        }

        private static List<Jet> bounds(List<Jet> theta, Design x) {
            Jet index = IndexFit.index(theta, 0, x);
            List<Jet> bounds = new ArrayList<>(List.of(Jet.constant(-FAR)));
            theta.subList(x.k(), theta.size()).forEach(cut -> bounds.add(cut.minus(index)));
            bounds.add(Jet.constant(FAR));
            return bounds;
        }
    }

    /**
     * P(y = j) in proportion to exp(x'beta_j), as nnet's multinom. The first category is the base, whose beta is zero.
     *
     * @param labels for each category; the coefficient of x for the label a is named x_a
     */
    public static OutcomeFit multinomial(LinearModel model, List<String> labels, Covariance covariance, Effort effort) {
        Variable y = model.outcome();
        Design x = model.regressors();
        double[] categories = categories(y);
        int k = x.k();
        int others = categories.length - 1;
        Projection projection = x.projection();
        double[][] basis = projection.basis();
        List<IndexLikelihood.Index> indexes = IntStream.range(0, others)
                .mapToObj(j -> new IndexLikelihood.Index(j * k, basis))
                .toList();
        List<Jet> chosen = Arrays.stream(categories)
                .skip(1)
                .mapToObj(category -> Jet.constant(dummy(y, category)))
                .toList();
        SimpleMatrix map = SimpleMatrix.identity(others).kron(projection.inverseRoot());
        IndexLikelihood.Maximum maximum = new IndexLikelihood(
                        indexes,
                        at -> IntStream.range(0, others)
                                .mapToObj(j -> at.get(j).times(chosen.get(j)))
                                .reduce(logTotal(at).times(-1), Jet::plus))
                .maximise(new double[others * k], effort, step -> {
                    double[] move = Vectors.dots(map.toArray2(), step);
                    return IndexLikelihood.separation(
                            y,
                            x,
                            IntStream.range(0, others)
                                    .mapToObj(j -> Arrays.copyOfRange(move, j * k, (j + 1) * k))
                                    .toList());
                });
        List<String> names = labels.stream()
                .skip(1)
                .flatMap(label -> x.names().stream().map(name -> name + "_" + label))
                .toList();
        return new IndexFit(names, maximum.as(map), x, new Multinomial(), covariance);
    }

    /** log(1 + sum_j exp(index_j)), without overflow. */
    private static Jet logTotal(List<Jet> indexes) {
        Jet largest = indexes.stream().reduce(Jet.constant(0), (a, b) -> a.step(b, Math::max));
        Jet total = largest.times(-1).map(Elementary.EXP);
        for (Jet index : indexes) {
            total = total.plus(index.minus(largest).map(Elementary.EXP));
        }
        return total.map(Elementary.LOG).plus(largest);
    }

    private record Multinomial() implements IndexFit.Means {
        @Override
        public List<Jet> at(List<Jet> theta, Design x) {
            List<Jet> indexes = IntStream.range(0, theta.size() / x.k())
                    .mapToObj(j -> IndexFit.index(theta, j * x.k(), x))
                    .toList();
            Jet logTotal = logTotal(indexes);
            return Stream.concat(Stream.of(Jet.constant(0)), indexes.stream())
                    .map(index -> index.minus(logTotal).map(Elementary.EXP))
                    .toList();
        }

        /** The mean of P_j (beta_j - sum_m P_m beta_m). */
        @Override
        public List<Jet> slopes(List<Jet> theta, Design x) {
            List<Jet> probabilities = at(theta, x);
            List<Jet> slopes = new ArrayList<>();
            for (int j = 0; j < probabilities.size(); j++) {
                Jet slope = Jet.constant(0);
                for (int m = 1; m < probabilities.size(); m++) {
                    Jet weight = probabilities
                            .get(j)
                            .times(Jet.constant(j == m ? 1 : 0).minus(probabilities.get(m)))
                            .mean();
                    slope = slope.plus(
                            Jet.stack(theta.subList((m - 1) * x.k(), m * x.k())).times(weight));
                }
                slopes.add(slope);
            }
            return slopes;
        }
    }
}

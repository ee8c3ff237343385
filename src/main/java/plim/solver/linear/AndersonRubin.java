package plim.solver.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import plim.solver.Coefficients;
import plim.solver.Design;
import plim.solver.Estimate;
import plim.solver.Moments;
import plim.solver.SolverException;
import plim.solver.TestResult;
import plim.solver.Variable;
import plim.solver.Wald;
import plim.solver.algebra.Cholesky;
import plim.solver.algebra.Vectors;
import plim.solver.distribution.FisherF;

/**
 * The F test that the excluded instruments do not explain y - X beta0, with the fit's kind of covariance. Its size holds
 * however weak they are.
 */
public final class AndersonRubin {
    private final LinearFit fit;
    private final List<Variable> endogenous;

    /** The exogenous regressors, then the excluded instruments. */
    private final Design z;

    private final int included;

    public AndersonRubin(LinearFit fit) {
        this.fit = fit;
        this.endogenous = new InstrumentTests(fit).endogenous();
        if (fit.solution().imposed() > 0) {
            throw new SolverException("Anderson and Rubin's test takes a fit without restrictions.");
        }
        Design x = fit.model().regressors();
        List<Variable> instruments = fit.instruments().orElseThrow().variables();
        z = Design.of(
                x.n(),
                instruments.stream()
                        .sorted(Comparator.comparing(instrument -> !Instrumented.isAmong(instrument, x)))
                        .toList());
        included = x.k() - endogenous.size();
    }

    /** The names of the instrumented regressors. */
    public List<String> regressors() {
        return endogenous.stream().map(Variable::name).toList();
    }

    /** The test of a value for each instrumented regressor. */
    public TestResult test(double... values) {
        if (values.length != endogenous.size()) {
            throw new SolverException("The test needs a value for each of " + String.join(", ", regressors()) + ".");
        }
        return Wald.trailingZero("Anderson-Rubin test", regress(errors(values)), included);
    }

    private double[] errors(double... values) {
        return Vectors.minus(
                fit.model().outcome().values(), Design.of(z.n(), endogenous).times(values));
    }

    private Coefficients regress(double[] outcome) {
        return new InstrumentTests(fit)
                .regress(fit.model().outcome().with(outcome), z, fit.covariance())
                .coefficients();
    }

    /** The values that the test does not reject, as disjoint intervals in order. They may be unbounded, or none. */
    public List<Estimate.Interval> confidenceSet(double level) {
        if (endogenous.size() != 1) {
            throw new SolverException(
                    "A confidence set needs exactly one instrumented regressor. Test a value for each instead.");
        }
        if (!(level > 0 && level < 1)) {
            throw new SolverException("A confidence level lies between 0 and 1, such as 0.95.");
        }
        double centre = fit.coefficients().get(endogenous.get(0).name()).value();
        TestResult atCentre = test(centre);
        double critical =
                atCentre.df() * new FisherF(atCentre.df(), atCentre.df2().orElseThrow()).upperQuantile(1 - level);
        double unit = Vectors.norm(fit.residuals())
                / Vectors.norm(Moments.centred(endogenous.get(0).values()));
        Slack slack =
                new Slack(slack(centre - unit, critical), slack(centre, critical), slack(centre + unit, critical));
        List<Estimate.Interval> pieces = new ArrayList<>();
        double[] probes = slack.probes();
        double lower = Double.NEGATIVE_INFINITY;
        for (int i = 1; i < probes.length; i++) {
            if (slack.holds(probes[i - 1]) != slack.holds(probes[i])) {
                double edge = centre + unit * slack.edge(probes[i - 1], probes[i]);
                if (slack.holds(probes[i - 1])) {
                    pieces.add(new Estimate.Interval(lower, edge));
                }
                lower = edge;
            }
        }
        if (slack.holds(probes[probes.length - 1])) {
            pieces.add(new Estimate.Interval(lower, Double.POSITIVE_INFINITY));
        }
        return pieces;
    }

    /** c V - g g', for the instruments' coefficients g. It is positive definite exactly where g'V^-1 g is below c. */
    private SimpleMatrix slack(double value, double critical) {
        Coefficients all = regress(errors(value));
        SimpleMatrix g = new SimpleMatrix(Arrays.copyOfRange(all.values(), included, z.k()));
        return all.vcov()
                .extractMatrix(included, z.k(), included, z.k())
                .scale(critical)
                .minus(g.mult(g.transpose()));
    }

    /** The slack is quadratic in the tested value under every covariance, so its values at -1, 0 and 1 fix it. */
    private static final class Slack {
        private final SimpleMatrix constant;
        private final SimpleMatrix linear;
        private final SimpleMatrix quadratic;

        Slack(SimpleMatrix below, SimpleMatrix at, SimpleMatrix above) {
            SimpleMatrix scale = SimpleMatrix.diag(IntStream.range(0, at.getNumRows())
                    .mapToDouble(j -> 1 / Math.sqrt(Math.abs(at.get(j, j)) + Math.abs(above.get(j, j))))
                    .toArray());
            constant = scale.mult(at).mult(scale);
            linear = scale.mult(above.minus(below)).mult(scale).scale(0.5);
            quadratic = scale.mult(above.plus(below)).mult(scale).scale(0.5).minus(constant);
        }

        boolean holds(double t) {
            return Cholesky.of(constant.plus(t, linear).plus(t * t, quadratic), 0)
                    .isPositiveDefinite();
        }

        /** A point in each stretch between the roots of the determinant, which are a companion matrix's eigenvalues. */
        double[] probes() {
            int q = constant.getNumRows();
            SimpleMatrix inverse = quadratic.pseudoInverse().negative();
            SimpleMatrix companion = new SimpleMatrix(q, q)
                    .concatColumns(SimpleMatrix.identity(q))
                    .concatRows(inverse.mult(constant).concatColumns(inverse.mult(linear)));
            double[] roots = companion.eig().getEigenvalues().stream()
                    .mapToDouble(root -> root.real)
                    .sorted()
                    .toArray();
            double far = 1 + 2 * Math.max(-roots[0], roots[roots.length - 1]);
            return IntStream.rangeClosed(0, roots.length)
                    .mapToDouble(i -> i == 0 ? -far : i == roots.length ? far : (roots[i - 1] + roots[i]) / 2)
                    .toArray();
        }

        /** Bisects between a point that holds and one that does not. */
        double edge(double from, double to) {
            double low = from;
            double high = to;
            for (int i = 0; i < 100; i++) {
                double middle = (low + high) / 2;
                if (holds(middle) == holds(from)) {
                    low = middle;
                } else {
                    high = middle;
                }
            }
            return low;
        }
    }
}

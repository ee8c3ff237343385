package plim.solver.limited;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.ejml.simple.SimpleMatrix;
import plim.solver.Coefficients;
import plim.solver.Covariance;
import plim.solver.Design;
import plim.solver.Effort;
import plim.solver.Fit;
import plim.solver.Sample;
import plim.solver.Scored;
import plim.solver.SolverException;
import plim.solver.Variable;
import plim.solver.Wald;
import plim.solver.algebra.Vectors;
import plim.solver.autodiff.Differentiable;
import plim.solver.autodiff.Elementary;
import plim.solver.autodiff.Jet;
import plim.solver.autodiff.Order;
import plim.solver.extremum.BinaryChoice;
import plim.solver.extremum.LikelihoodFit;
import plim.solver.extremum.Link;
import plim.solver.linear.LinearFit;
import plim.solver.linear.LinearModel;
import plim.solver.linear.Ols;

/**
 * Heckman's two steps: a probit of selection on w, then least squares on the selected rows with the inverse Mills ratio
 * as one more regressor, named mills. The classical covariance is Heckman's and Greene's, as in the R package
 * sampleSelection. The others are sandwiches of both steps' moments together. Inference is normal.
 */
public final class Heckman implements Fit, Scored {
    private final LikelihoodFit probit;
    private final Sample selected;
    private final Design w;
    private final LinearFit second;

    /** lambda (lambda + w'gamma) in the selected rows: minus the derivative of the ratio lambda. */
    private final double[] delta;

    /** The outcome's coefficients, then the probit's. */
    private final Coefficients joint;

    /** All have the same rows. The outcome and x are read only where {@code selection} is 1. */
    public Heckman(Variable outcome, Design x, Variable selection, Design w, Covariance covariance, Effort effort) {
        if (x.names().contains("mills")) {
            throw new SolverException("The name mills is that of the inverse Mills ratio. Rename the regressor.");
        }
        probit = new BinaryChoice(selection, w, Link.PROBIT).fit(effort);
        selected =
                Sample.complete(List.of(selection.with(Vectors.map(selection.values(), d -> d == 1 ? d : Double.NaN))));
        this.w = taken(w);
        Differentiable shifted =
                shift -> Jet.constant(this.w.times(probit.coefficients().values()))
                        .plus(shift.get(0))
                        .map(Elementary.LOG_NORMAL_CDF);
        Jet log = shifted.at(new double[1], Order.SECOND);
        delta = Vectors.map(log.derivative(0, 0), curvature -> -curvature);
        second = Ols.fit(LinearModel.of(
                selected.take(outcome), taken(x).plus(List.of(new Variable("mills", log.derivative(0))))));
        joint = Coefficients.of(
                Stream.concat(regressors().names().stream(), w.names().stream()).toList(),
                DoubleStream.concat(
                                Arrays.stream(second.coefficients().values()),
                                Arrays.stream(probit.coefficients().values()))
                        .toArray(),
                covariance instanceof Covariance.Classical ? corrected() : covariance.of(this),
                Coefficients.NORMAL);
    }

    private Design taken(Design design) {
        return Design.of(
                selected.n(), design.variables().stream().map(selected::take).toList());
    }

    private Design regressors() {
        return second.model().regressors();
    }

    private double mills() {
        return second.coefficients().get(regressors().k() - 1).value();
    }

    /** The derivative in gamma of the second step's moments, on average over its errors. */
    private SimpleMatrix sensitivity() {
        return Vectors.cross(Vectors.scaleRows(regressors().columns(), delta), w.columns())
                .scale(mills());
    }

    private SimpleMatrix corrected() {
        SimpleMatrix inverse = second.scored().bread();
        SimpleMatrix carried = inverse.mult(sensitivity());
        double sigma = sigma();
        double mills = mills();
        double[] variances = Vectors.map(delta, d -> sigma * sigma - mills * mills * d);
        SimpleMatrix meat = Vectors.cross(
                Vectors.scaleRows(regressors().columns(), variances),
                regressors().columns());
        SimpleMatrix cross = carried.mult(probit.bread());
        return inverse.mult(meat)
                .mult(inverse)
                .plus(cross.mult(carried.transpose()))
                .concatColumns(cross)
                .concatRows(cross.transpose().concatColumns(probit.bread()));
    }

    /** The standard deviation of the outcome's error. */
    public double sigma() {
        return Math.sqrt((second.ssr() + mills() * mills() * Vectors.sum(delta)) / delta.length);
    }

    /** The correlation of the two errors, which this method does not keep between -1 and 1. */
    public double rho() {
        return mills() / sigma();
    }

    public LikelihoodFit selection() {
        return probit;
    }

    /** The regression on the selected rows, whose last term is the ratio. */
    public LinearModel secondStep() {
        return second.model();
    }

    /** The number of selected rows. */
    public int selected() {
        return selected.n();
    }

    /** The derivative of E[y | selected] in each term of either equation, averaged over the selected rows. */
    public Coefficients margins(Averaging at) {
        int k = regressors().k();
        List<String> outcomeNames = regressors().names().subList(0, k - 1);
        List<String> names = Stream.concat(outcomeNames.stream(), w.names().stream())
                .filter(name -> !name.equals(Design.INTERCEPT))
                .distinct()
                .toList();
        return Wald.delta(joint, names, theta -> {
            Jet index = IndexFit.index(theta, k, at.over(w));
            Jet ratio = index.map(Elementary.NORMAL_DENSITY).over(index.map(Elementary.NORMAL_CDF));
            Jet drag = ratio.times(ratio.plus(index)).mean().times(theta.get(k - 1));
            return Jet.stack(names.stream()
                    .map(name -> named(name, outcomeNames, theta)
                            .minus(drag.times(named(name, w.names(), theta.subList(k, theta.size())))))
                    .toList());
        });
    }

    private static Jet named(String name, List<String> names, List<Jet> values) {
        return names.contains(name) ? values.get(names.indexOf(name)) : Jet.constant(0);
    }

    @Override
    public Coefficients coefficients() {
        int k = regressors().k();
        return Coefficients.of(
                regressors().names(),
                second.coefficients().values(),
                joint.vcov().extractMatrix(0, k, 0, k),
                Coefficients.NORMAL);
    }

    /** All rows, selected or not. */
    @Override
    public int n() {
        return selected.length();
    }

    @Override
    public double[][] scores() {
        return Stream.concat(
                        Arrays.stream(second.scored().scores())
                                .map(score -> Vectors.map(selected.spread(score), s -> Double.isNaN(s) ? 0 : s)),
                        Arrays.stream(probit.scores()))
                .toArray(double[][]::new);
    }

    @Override
    public SimpleMatrix bread() {
        int k = regressors().k();
        SimpleMatrix sensitivity = sensitivity();
        double[] ofRatio = Vectors.dots(w.columns(), Vectors.product(delta, second.residuals()));
        sensitivity.setRow(k - 1, 0, Vectors.minus(sensitivity.toArray2()[k - 1], ofRatio));
        SimpleMatrix inverse = second.scored().bread();
        return inverse.concatColumns(inverse.mult(sensitivity).mult(probit.bread()))
                .concatRows(new SimpleMatrix(w.k(), k).concatColumns(probit.bread()));
    }
}

package plim.solver.gmm;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.ejml.simple.SimpleMatrix;
import plim.solver.Effort;
import plim.solver.Estimate;
import plim.solver.Restriction;
import plim.solver.SolverException;
import plim.solver.TestResult;
import plim.solver.algebra.Vectors;
import plim.solver.autodiff.Differentiable;
import plim.solver.autodiff.Jet;
import plim.solver.autodiff.Order;
import plim.solver.optimize.Minimizer;
import plim.solver.optimize.Parameters;

/**
 * The distance statistic: how much higher the minimum of n g'W g is under a hypothesis, for the same W. Unlike a Wald
 * statistic, it does not depend on how the hypothesis is written.
 */
public final class Distance {
    private static final int ROUNDS = 30;
    private static final double STIFFEST = 1e4;
    private static final int DOUBLINGS = 12;

    private final Criterion criterion;
    private final Parameters free;
    private final Effort effort;
    private final SimpleMatrix root;

    Distance(Criterion criterion, Parameters free, Effort effort) {
        this.criterion = criterion;
        this.free = free;
        this.effort = effort;
        this.root = criterion.onJacobian(free).inverseRoot();
    }

    /** Tests that each of q functions of the parameters is zero, against chi-squared(q). */
    public TestResult test(List<? extends Differentiable> hypothesis) {
        Restriction.factor(hypothesis.stream().map(this::linearised).toList(), root);
        return TestResult.chiSquared("Distance test", statistic(hypothesis), hypothesis.size());
    }

    /** The values of a function of the parameters, around its estimate, that the test does not reject. */
    public Estimate.Interval interval(Differentiable quantity, double level) {
        Restriction atEstimate = linearised(quantity);
        Restriction.factor(List.of(atEstimate), root);
        double critical = Estimate.normal(0, 1).interval(level).upper();
        double margin = critical * standardError(atEstimate);
        return new Estimate.Interval(
                end(quantity, atEstimate.value(), -margin, critical),
                end(quantity, atEstimate.value(), margin, critical));
    }

    private double end(Differentiable quantity, double centre, double margin, double critical) {
        UnivariateFunction excess = t ->
                Math.sqrt(statistic(List.of(theta -> quantity.apply(theta).minus(Jet.constant(centre + t * margin)))))
                        - critical;
        double inside = 0;
        double outside = 0.25;
        for (int i = 0; i < DOUBLINGS; i++) {
            if (excess.value(outside) > 0) {
                return centre + margin * new BrentSolver(1e-10).solve(1000, excess, inside, outside);
            }
            inside = outside;
            outside *= 2;
        }
        throw new SolverException("The interval has no " + (margin < 0 ? "lower" : "upper")
                + " end: the test rejects no value on that side. The quantity is weakly identified.");
    }

    /** The method of multipliers: the restrictions, in standard errors, join the residuals with a growing stiffness. */
    private double statistic(List<? extends Differentiable> hypothesis) {
        Jet units = Jet.constant(hypothesis.stream()
                .mapToDouble(h -> standardError(linearised(h)))
                .toArray());
        Differentiable gaps = theta ->
                Jet.stack(hypothesis.stream().map(h -> h.apply(theta)).toList()).over(units);
        double[] multipliers = new double[hypothesis.size()];
        double magnitude = criterion.magnitude(free);
        Parameters point = free;
        for (int round = 0; round < ROUNDS; round++) {
            double stiffness = Math.min(STIFFEST, StrictMath.pow(10, round));
            Jet shift = Jet.constant(Vectors.map(multipliers, m -> m / stiffness));
            Differentiable augmented = theta -> Jet.stack(List.of(
                    criterion.apply(theta), gaps.apply(theta).times(stiffness).plus(shift)));
            point = Minimizer.ofSquares(augmented, magnitude, effort).from(point);
            double[] left = gaps.at(point.values(), Order.VALUE).values();
            Vectors.addTo(multipliers, stiffness * stiffness, left);
            if (Vectors.norm(left) < 1e-8) {
                return Math.max(0, criterion.value(point) + 2 * Vectors.dot(multipliers, left) - criterion.value(free));
            }
        }
        throw new SolverException("The fit under the hypothesis did not converge: no values of "
                + String.join(", ", free.names()) + " were found that satisfy it.");
    }

    private Restriction linearised(Differentiable function) {
        Jet jet = function.at(free.values(), Order.FIRST);
        return new Restriction(
                jet.value(),
                Arrays.stream(jet.jacobian(free.size())).mapToDouble(d -> d[0]).toArray());
    }

    private double standardError(Restriction restriction) {
        return root.transpose().mult(new SimpleMatrix(restriction.gradient())).normF();
    }
}

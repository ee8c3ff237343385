package plim.solver.treatment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import plim.solver.Covariance;
import plim.solver.Design;
import plim.solver.Estimate;
import plim.solver.Requirements;
import plim.solver.Sample;
import plim.solver.SolverException;
import plim.solver.Variable;
import plim.solver.algebra.Vectors;
import plim.solver.linear.Iv;
import plim.solver.linear.LinearFit;
import plim.solver.linear.LinearModel;
import plim.solver.linear.Ols;
import plim.solver.nonparametric.Kernel;

/**
 * Regression discontinuity: a polynomial on each side of a cutoff, fitted with kernel weights. A row at the cutoff
 * counts as above it. Standard errors are HC0, with no correction for bias, and inference is normal.
 */
public final class Discontinuity {
    /** The rows within about {@code bandwidth} of the cutoff, and the degree of the polynomials through them. */
    public record Neighborhood(double cutoff, double bandwidth, Kernel kernel, int degree) {
        public Neighborhood {
            if (!(bandwidth > 0) || degree < 0) {
                throw new SolverException("The bandwidth h must be positive, and the degree cannot be negative.");
            }
            if (kernel == Kernel.GAUSSIAN4) {
                throw new SolverException("A discontinuity needs a kernel without negative weights.");
            }
        }
    }

    private final Sample near;
    private final Variable weights;
    private final Variable above;

    /** The intercept, the polynomials and the covariates. */
    private final Design controls;

    /** From n complete rows of the running variable and of any covariates. */
    public Discontinuity(Variable running, List<Variable> covariates, Neighborhood around) {
        double[] u = Vectors.map(running.values(), x -> (x - around.cutoff()) / around.bandwidth());
        double[] all = Vectors.map(u, around.kernel()::weight);
        for (boolean upper : new boolean[] {false, true}) {
            if (Arrays.stream(u)
                            .filter(x -> (x >= 0) == upper && around.kernel().weight(x) > 0)
                            .distinct()
                            .count()
                    <= around.degree()) {
                throw new SolverException(
                        "There are too few observations of " + running.name() + (upper ? " above" : " below")
                                + " the cutoff and within the bandwidth. Widen it, or check the cutoff.");
            }
        }
        Variable positive = new Variable("the kernel", Vectors.map(all, w -> w > 0 ? w : Double.NaN));
        near = Sample.complete(List.of(positive));
        weights = near.take(positive);
        double[] distance = near.take(u);
        above = new Variable(running.name() + " >= cutoff", Vectors.map(distance, x -> x >= 0 ? 1 : 0));
        List<Variable> terms = new ArrayList<>();
        double[] power = distance;
        for (int p = 1; p <= around.degree(); p++) {
            terms.add(new Variable(running.name() + "^" + p, power));
            terms.add(new Variable(
                    running.name() + "^" + p + " above the cutoff", Vectors.product(power, above.values())));
            power = Vectors.product(power, distance);
        }
        covariates.forEach(covariate -> terms.add(near.take(covariate)));
        controls = Design.withIntercept(near.n(), terms);
    }

    /** The number of rows with positive weight. */
    public int n() {
        return near.n();
    }

    /** The jump in the outcome at the cutoff. */
    public Estimate sharp(Variable outcome) {
        return last(Ols.fit(model(outcome, above), Covariance.Robust.HC0));
    }

    /** The jump in the outcome over the jump in treatment: 2SLS, with being above the cutoff as the instrument. */
    public Estimate fuzzy(Variable outcome, Variable treatment) {
        Requirements.varying(near.take(treatment));
        return last(Iv.fit(model(outcome, near.take(treatment)), controls.plus(List.of(above)), Covariance.Robust.HC0));
    }

    private LinearModel model(Variable outcome, Variable treatment) {
        return LinearModel.of(near.take(outcome), controls.plus(List.of(treatment)))
                .weighted(weights);
    }

    private Estimate last(LinearFit fit) {
        Estimate jump = fit.coefficients().get(controls.k());
        return Estimate.normal(jump.value(), jump.se());
    }
}

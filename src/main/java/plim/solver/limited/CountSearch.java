package plim.solver.limited;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import plim.solver.Effort;
import plim.solver.Estimate;
import plim.solver.Groups;
import plim.solver.Moments;
import plim.solver.SolverException;
import plim.solver.Variable;
import plim.solver.algebra.Vectors;
import plim.solver.autodiff.Differentiable;
import plim.solver.autodiff.Elementary;
import plim.solver.autodiff.Jet;
import plim.solver.autodiff.Order;
import plim.solver.linear.LinearFit;
import plim.solver.linear.LinearModel;
import plim.solver.linear.Ols;

/**
 * The maximum of a Poisson or negative binomial likelihood with the mean exp(offset + x'beta + fixed effects). Each of
 * Newton's steps is a weighted regression, which removes the fixed effects exactly. The negative binomial's size theta
 * takes a step of its own in between, and is infinite for Poisson.
 */
final class CountSearch {
    private static final int ITERATIONS = 200;

    private final LinearModel model;
    private final double[] y;
    private final double[] offset;
    private final Effort effort;
    private double theta = Double.POSITIVE_INFINITY;
    private double[] index;
    private double[] means;

    /** Finds the Poisson estimate. No group of the fixed effects may be all zeros. */
    CountSearch(LinearModel model, double[] offset, Effort effort) {
        this.model = model;
        this.y = model.outcome().values();
        this.offset = offset;
        this.effort = effort;
        double[] typical = typical();
        means = new double[y.length];
        Arrays.setAll(means, i -> (y[i] + typical[i]) / 2);
        index = Vectors.map(means, StrictMath::log);
        index = stepped(step(weights(false)));
        means = Vectors.map(index, StrictMath::exp);
        climb();
    }

    /** The mean outcome in each row's group of the first fixed effect, or else in all rows. */
    private double[] typical() {
        if (model.fixed().isEmpty()) {
            return Vectors.filled(y.length, Moments.mean(y));
        }
        Groups groups = model.fixed().get(0);
        double[] sums = groups.sums(y);
        double[] sizes = groups.sums(Vectors.filled(y.length, 1));
        double[] typical = new double[y.length];
        Arrays.setAll(typical, i -> sums[groups.groupOf(i)] / sizes[groups.groupOf(i)]);
        return typical;
    }

    /** Goes on from Poisson to the negative binomial. */
    void overdisperse() {
        double[] errors = Vectors.minus(y, means);
        double excess = Vectors.dot(errors, errors) - Vectors.sum(y);
        if (!(excess > 1e-6 * Vectors.sum(y))) {
            throw new SolverException(
                    model.outcome().name()
                            + " is not overdispersed: it varies no more than a Poisson count, so theta would be infinite. Use Poisson.");
        }
        theta = Vectors.dot(means, means) / excess;
        climb();
    }

    private void climb() {
        for (int i = 0; i < ITERATIONS; i++) {
            double resized = Double.isFinite(theta) ? resize() : 0;
            LinearFit step = step(weights(true));
            double[] move = Vectors.minus(stepped(step), index);
            double largest = largest(move, row -> true);
            if (largest > 0.5 && separates(move, largest)) {
                throw IndexLikelihood.separation(model.outcome(), model.regressors(), List.of(direction(move)));
            }
            advance(move, largest);
            // Newton's method squares its error, and the fit takes one more step. With theta it is only linear.
            if (Math.max(largest, resized) < (Double.isFinite(theta) ? 1e-9 : 1e-5)) {
                return;
            }
        }
        throw new SolverException("The model of " + model.outcome().name() + " did not converge. Try fewer terms.");
    }

    private static double largest(double[] move, IntPredicate counted) {
        double largest = 0;
        for (int i = 0; i < move.length; i++) {
            largest = counted.test(i) && Math.abs(move[i]) > largest ? Math.abs(move[i]) : largest;
        }
        return largest;
    }

    /** Whether a move only lowers the means of zeros, so that it could be repeated for ever. */
    private boolean separates(double[] move, double largest) {
        return largest(move, row -> y[row] > 0 || move[row] > 0) < 1e-7 * largest;
    }

    private double[] direction(double[] move) {
        return Ols.fit(model.auxiliary(model.outcome().with(move), model.regressors()))
                .coefficients()
                .values();
    }

    /** A short step always gains, and a long one is halved until it does. */
    private void advance(double[] move, double largest) {
        double[] from = index;
        double height = largest > 0.5 ? kernel() : Double.NaN;
        double share = Math.min(1, 5 / largest);
        do {
            index = from.clone();
            Vectors.addTo(index, share, move);
            means = Vectors.map(index, StrictMath::exp);
            share /= 2;
        } while (share * largest > 0.25 && !(kernel() >= height));
    }

    /** Takes a Newton step in log theta, of at most one, and gives its length. */
    private double resize() {
        Jet sum = inLogTheta();
        double slope = sum.derivative(0)[0];
        double step = slope / Math.max(-sum.derivative(0, 0)[0], Math.abs(slope));
        theta *= StrictMath.exp(step);
        // Measured in standard errors where those are wide, since rounding then hides the last digits of theta.
        return Math.abs(step) * Math.min(1, Math.sqrt(Math.abs(sum.derivative(0, 0)[0])));
    }

    /** The negative binomial log likelihood, less the terms without theta. */
    private Jet inLogTheta() {
        effort.spend(500L * y.length);
        Differentiable sum = log -> {
            Jet size = log.get(0).map(Elementary.EXP);
            Jet total = size.plus(Jet.constant(y));
            return total.map(Elementary.LOG_GAMMA)
                    .minus(size.map(Elementary.LOG_GAMMA))
                    .plus(size.times(log.get(0)))
                    .minus(total.times(size.plus(Jet.constant(means)).map(Elementary.LOG)))
                    .sum();
        };
        return sum.at(new double[] {StrictMath.log(theta)}, Order.SECOND);
    }

    /** The log likelihood, less the terms without the means. */
    private double kernel() {
        double sum = Vectors.dot(y, index);
        for (int i = 0; i < y.length; i++) {
            sum -= Double.isFinite(theta) ? (y[i] + theta) * StrictMath.log(theta + means[i]) : means[i];
        }
        return sum;
    }

    /** Each row's observed or expected information about its index. */
    double[] weights(boolean observed) {
        if (Double.isInfinite(theta)) {
            return means;
        }
        double[] weights = new double[y.length];
        Arrays.setAll(
                weights,
                i -> means[i] * theta / (theta + means[i]) * (observed ? (theta + y[i]) / (theta + means[i]) : 1));
        return weights;
    }

    /** The regression whose coefficients are the next estimate. */
    LinearFit step(double[] weights) {
        double[] working = new double[y.length];
        for (int i = 0; i < y.length; i++) {
            working[i] = index[i] - offset[i] + (y[i] - means[i]) / ((1 + means[i] / theta) * weights[i]);
        }
        return regress(working, weights);
    }

    LinearFit regress(double[] outcome, double[] weights) {
        long k = model.regressors().k();
        long dummies = (long) model.fixed().stream().mapToInt(Groups::count).sum()
                - model.fixed().stream().mapToInt(Groups::count).max().orElse(0);
        effort.spend(y.length * (60 + 2 * k * k + model.fixed().size() * (20 * k + 4 * dummies))
                + dummies * dummies * dummies / 3);
        return Ols.fit(model.auxiliary(model.outcome().with(outcome), model.regressors())
                .weighted(new Variable("the mean of " + model.outcome().name(), weights)));
    }

    private double[] stepped(LinearFit step) {
        double[] next = step.fitted();
        Vectors.addTo(next, 1, offset);
        return next;
    }

    double[] means() {
        return means;
    }

    /** For the negative binomial, theta with its error when the means are taken as known, as in MASS's glm.nb. */
    List<Estimate> size() {
        return Double.isInfinite(theta)
                ? List.of()
                : List.of(Estimate.normal(theta, theta / Math.sqrt(-inLogTheta().derivative(0, 0)[0])));
    }

    double logLikelihood() {
        double[] logFactorials =
                IntStream.rangeClosed(1, 100).mapToDouble(Gamma::logGamma).toArray();
        double sum = Double.isInfinite(theta)
                ? kernel()
                : Vectors.dot(y, index) + inLogTheta().value();
        for (double count : y) {
            sum -= count < logFactorials.length && count == (int) count
                    ? logFactorials[(int) count]
                    : Gamma.logGamma(count + 1);
        }
        return sum;
    }
}

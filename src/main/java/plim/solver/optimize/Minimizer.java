package plim.solver.optimize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import plim.solver.Effort;
import plim.solver.SolverException;
import plim.solver.autodiff.Differentiable;
import plim.solver.autodiff.Jet;
import plim.solver.autodiff.Order;

/**
 * Finds a local minimum from a rough start, whatever the parameters' units. A point is returned only if the slope there
 * is zero and the curvature positive. When a search ends elsewhere, it is tried again with another measure of step
 * length, and then from points around the start. Those are fixed, so the result is always the same, and a minimum that
 * they lead to counts only if no failed search got lower.
 */
public final class Minimizer {
    private static final int ITERATIONS = 1500;
    private static final int SCATTERED_STARTS = 12;

    /** A search this short began in its minimum's basin, and a second would find the same. */
    private static final int SHORT_SEARCH = 8;

    private final Surface surface;

    private Minimizer(Surface surface) {
        this.surface = surface;
    }

    /**
     * Minimises the sum of squared residuals.
     *
     * @param magnitude the length of the column that the residuals are deviations from, which says
     *     how small a residual is mere rounding
     */
    public static Minimizer ofSquares(Differentiable residuals, double magnitude, Effort effort) {
        return new Minimizer(new SumOfSquares(charged(residuals, effort), magnitude));
    }

    /** Minimises the sum of terms in the units of a negative log likelihood. */
    public static Minimizer ofSum(Differentiable terms, Effort effort) {
        return new Minimizer(new SmoothSum(charged(terms, effort)));
    }

    /**
     * The minimum that a search from {@code start} reaches. If the way was long, a second search takes another, and the
     * lower minimum wins.
     *
     * @throws SolverException if there is none to be found, naming the parameters at fault
     */
    public Parameters from(Parameters start) {
        return search(start, SHORT_SEARCH);
    }

    /** As {@link #from}, but content with the first minimum: for a start that was chosen to lead to the right one. */
    public Parameters firstFrom(Parameters start) {
        return search(start, ITERATIONS);
    }

    private Parameters search(Parameters start, int trustedIterations) {
        double[] origin = start.values();
        if (!Double.isFinite(surface.height(origin))) {
            throw new SolverException(
                    "The model is undefined or infinite at the start values of " + String.join(", ", start.names())
                            + ". Look for a log or root of a negative number, a division by zero or an overflow, and choose another start.");
        }
        Descent first = new Descent(surface, Descent.Metric.SENSITIVITY, origin);
        Ending best = settle(first);
        if (best.kind != Ending.Kind.MINIMUM || first.iterations() > trustedIterations) {
            best = better(best, settle(new Descent(surface, Descent.Metric.RELATIVE, origin)));
        }
        Random random = new Random(1);
        for (int i = 0; i < SCATTERED_STARTS && best.kind != Ending.Kind.MINIMUM; i++) {
            double[] other = scatter(origin, 0.3 * (i + 1), random);
            Descent.Metric metric = i % 2 == 0 ? Descent.Metric.SENSITIVITY : Descent.Metric.RELATIVE;
            best = better(best, settle(new Descent(surface, metric, other)));
        }
        if (best.kind != Ending.Kind.MINIMUM) {
            throw refusal(best, start.names());
        }
        return start.at(best.theta);
    }

    /** Where at most {@code iterations} steps downhill lead. Nothing says that it is a minimum. */
    public double[] descend(double[] start, int iterations) {
        return new Descent(surface, Descent.Metric.SENSITIVITY, start).run(iterations);
    }

    private Ending settle(Descent descent) {
        Ending ending = surface.finish(descent.run(ITERATIONS));
        if (ending.kind == Ending.Kind.MINIMUM) {
            return ending;
        }
        // The scales that suited the start may be far from those that suit the point reached.
        return surface.finish(descend(ending.theta, ITERATIONS / 5));
    }

    private Ending better(Ending earlier, Ending later) {
        boolean firstMinimum = later.kind == Ending.Kind.MINIMUM && earlier.kind != Ending.Kind.MINIMUM;
        if (firstMinimum) {
            return clearlyBelow(earlier.theta, later.theta) ? earlier : later;
        }
        // A mixture's likelihood has no upper bound, yet the local maximum that the start led to is the estimate.
        boolean comparable = later.kind == Ending.Kind.MINIMUM || earlier.kind != Ending.Kind.MINIMUM;
        return comparable && clearlyBelow(later.theta, earlier.theta) ? later : earlier;
    }

    private boolean clearlyBelow(double[] theta, double[] other) {
        double height = surface.height(other);
        double noise = surface.shape(other).map(Surface.Shape::noise).orElse(0.0);
        return surface.height(theta) < height - 1e-8 * Math.abs(height) - 1e3 * noise;
    }

    private static double[] scatter(double[] origin, double spread, Random random) {
        return Arrays.stream(origin)
                .map(x -> x == 0
                        ? spread * (random.nextDouble() - 0.5)
                        : x * StrictMath.exp(spread * (2 * random.nextDouble() - 1)))
                .toArray();
    }

    private static SolverException refusal(Ending ending, List<String> names) {
        List<String> blamed = new ArrayList<>();
        for (int j = 0; j < names.size(); j++) {
            if (!(Math.abs(ending.blame[j]) < 0.05 * Norms.largest(ending.blame))) {
                blamed.add(names.get(j));
            }
        }
        String list = String.join(", ", blamed);
        if (ending.kind == Ending.Kind.FLAT) {
            return new SolverException(
                    "The search did not converge to a single optimum: the fit stays the same as " + list
                            + (blamed.size() == 1 ? " changes, so it is" : " change together, so they are")
                            + " not identified. Simplify the model, or try another start.");
        }
        return new SolverException("The search did not converge: the fit was still improving in " + list
                + ". The optimum may be infinite, on a boundary or at a kink. Check the model, or try another start.");
    }

    private static Differentiable charged(Differentiable function, Effort effort) {
        return new Differentiable() {
            @Override
            public Jet apply(List<Jet> parameters) {
                return function.apply(parameters);
            }

            @Override
            public Jet at(double[] theta, Order order) {
                Jet result = function.at(theta, order);
                long k = order == Order.VALUE ? 1 : theta.length + 1;
                effort.spend(k * k * (result.rows() + 10 * k));
                return result;
            }
        };
    }
}

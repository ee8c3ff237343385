package plim.solver.nonparametric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import plim.solver.Design;
import plim.solver.Effort;
import plim.solver.SolverException;
import plim.solver.Standardized;
import plim.solver.Variable;
import plim.solver.algebra.Vectors;
import plim.solver.autodiff.Differentiable;
import plim.solver.autodiff.Elementary;
import plim.solver.autodiff.Jet;
import plim.solver.autodiff.Order;
import plim.solver.optimize.Minimizer;
import plim.solver.optimize.Parameters;
import plim.solver.random.RandomSource;

/**
 * One hidden layer of logistic units and a linear output, on standardised data. It minimises the sum of squared errors
 * plus a decay times that of the weights; without the decay there would often be no minimum. The start is fixed, so the
 * same data always give the same one of the many local minima.
 */
public final class NeuralNet implements Smoother {
    private static final int ROUGH_STEPS = 50;

    private final Variable outcome;
    private final Design regressors;
    private final int units;
    private final Standardized outputScale;
    private final List<Standardized> inputScales;

    /** The output's intercept; then for each unit its output weight, its intercept and its d input weights. */
    private final double[] weights;

    public NeuralNet(Variable outcome, Design regressors, int units, double decay, Effort effort) {
        if (units < 1 || !(decay > 0)) {
            throw new SolverException("A neural net needs at least one unit and a positive decay.");
        }
        double k = 1 + units * (regressors.k() + 2.0);
        effort.spend((long) (k * k * (k + outcome.length())));
        this.outcome = outcome;
        this.regressors = regressors;
        this.units = units;
        this.outputScale = Standardized.of(outcome);
        this.inputScales = regressors.variables().stream().map(Standardized::of).toList();
        Jet target = Jet.constant(Vectors.map(outcome.values(), outputScale::apply));
        List<Jet> inputs = inputs(regressors.columns());
        Differentiable errors = theta -> Jet.stack(
                List.of(output(theta, inputs).minus(target), Jet.stack(theta).times(Math.sqrt(decay))));
        Differentiable loss = theta -> {
            Jet e = errors.apply(theta);
            return e.times(e);
        };
        // Gauss-Newton's steps are the cheaper while the units find their places, and Newton's are quicker to finish.
        Parameters start = start();
        double[] near = Minimizer.ofSquares(errors, 0, effort).descend(start.values(), ROUGH_STEPS);
        this.weights = Minimizer.ofSum(loss, effort).firstFrom(start.at(near)).values();
    }

    /** Units that turn at evenly spread places along random directions. */
    private Parameters start() {
        RandomSource random = new RandomSource(1);
        int d = regressors.k();
        List<String> names = new ArrayList<>(List.of("the intercept"));
        double[] theta = new double[1 + units * (d + 2)];
        for (int unit = 0; unit < units; unit++) {
            int at = 1 + unit * (d + 2);
            theta[at] = 0.1 * random.normal();
            theta[at + 1] = 8 * ((unit + 0.5) / units - 0.5) + 0.1 * random.normal();
            for (int j = 0; j < d; j++) {
                theta[at + 2 + j] = d == 1 ? 3 : 2 * random.normal() / Math.sqrt(d);
            }
        }
        IntStream.range(1, theta.length).forEach(j -> names.add("weight " + j));
        return Parameters.of(names, theta);
    }

    private List<Jet> inputs(double[][] columns) {
        return IntStream.range(0, columns.length)
                .mapToObj(j -> Jet.constant(Vectors.map(columns[j], inputScales.get(j)::apply)))
                .toList();
    }

    private Jet output(List<Jet> theta, List<Jet> inputs) {
        Jet sum = theta.get(0);
        for (int unit = 0; unit < units; unit++) {
            int at = 1 + unit * (inputs.size() + 2);
            Jet index = theta.get(at + 1);
            for (int j = 0; j < inputs.size(); j++) {
                index = index.plus(theta.get(at + 2 + j).times(inputs.get(j)));
            }
            sum = sum.plus(theta.get(at).times(index.map(Elementary.LOGISTIC_CDF)));
        }
        return sum;
    }

    private double[] predict(double[][] columns) {
        Differentiable net = theta -> output(theta, inputs(columns));
        return Vectors.map(net.at(weights, Order.VALUE).values(), outputScale::restore);
    }

    @Override
    public Variable outcome() {
        return outcome;
    }

    @Override
    public Design regressors() {
        return regressors;
    }

    @Override
    public double value(double... point) {
        return predict(Arrays.stream(point).mapToObj(x -> new double[] {x}).toArray(double[][]::new))[0];
    }

    @Override
    public double[] fitted() {
        return predict(regressors.columns());
    }
}

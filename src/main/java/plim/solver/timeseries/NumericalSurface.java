package plim.solver.timeseries;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.ejml.simple.SimpleMatrix;
import plim.solver.autodiff.Differentiable;
import plim.solver.autodiff.Jet;
import plim.solver.autodiff.Order;

/**
 * Gives the minimiser a recursive likelihood, with derivatives by central differences: passing jets through a recursion
 * costs far more. The parameters must be on a scale near one.
 */
record NumericalSurface(ToDoubleFunction<double[]> function) implements Differentiable {
    static final double STEP = 2e-4;

    @Override
    public Jet at(double[] theta, Order order) {
        return order == Order.VALUE
                ? Jet.constant(function.applyAsDouble(theta))
                : Differentiable.super.at(theta, order);
    }

    /** The Taylor polynomial of the second order about the parameters' values. */
    @Override
    public Jet apply(List<Jet> parameters) {
        double[] theta = parameters.stream().mapToDouble(Jet::value).toArray();
        SimpleMatrix hessian = hessian(theta);
        List<Jet> shifts = parameters.stream()
                .map(parameter -> parameter.minus(Jet.constant(parameter.value())))
                .toList();
        Jet sum = Jet.constant(function.applyAsDouble(theta));
        for (int i = 0; i < theta.length; i++) {
            Jet slope = Jet.constant(slope(theta, i));
            for (int j = 0; j < theta.length; j++) {
                slope = slope.plus(shifts.get(j).times(hessian.get(i, j) / 2));
            }
            sum = sum.plus(slope.times(shifts.get(i)));
        }
        return sum;
    }

    /** Accurate to the fourth order, since it decides where the search ends. */
    private double slope(double[] theta, int i) {
        return (8 * across(theta, i, STEP) - across(theta, i, 2 * STEP)) / (12 * STEP);
    }

    SimpleMatrix hessian(double[] theta) {
        SimpleMatrix hessian = new SimpleMatrix(theta.length, theta.length);
        for (int i = 0; i < theta.length; i++) {
            for (int j = 0; j <= i; j++) {
                double change = across(moved(theta, j, STEP), i, STEP) - across(moved(theta, j, -STEP), i, STEP);
                hessian.set(i, j, change / (4 * STEP * STEP));
                hessian.set(j, i, hessian.get(i, j));
            }
        }
        return hessian;
    }

    private double across(double[] theta, int i, double step) {
        return function.applyAsDouble(moved(theta, i, step)) - function.applyAsDouble(moved(theta, i, -step));
    }

    static double[] moved(double[] theta, int i, double step) {
        double[] moved = theta.clone();
        moved[i] += step;
        return moved;
    }
}

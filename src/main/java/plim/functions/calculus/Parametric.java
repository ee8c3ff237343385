package plim.functions.calculus;

import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import plim.language.Budget;
import plim.language.ScriptException;
import plim.solver.Sample;
import plim.solver.autodiff.Differentiable;
import plim.solver.autodiff.Jet;

/**
 * An expression as a function of its parameters, which charges the budget whenever it is evaluated. It also knows the
 * rows in which its data are missing, which is not the same as the rows in which some parameters make it undefined.
 */
public final class Parametric implements Differentiable {
    private static final int STEPS_PER_NUMBER = 4;

    private final Differentiable function;
    private final Jet gaps;
    private final Budget budget;

    private Parametric(Differentiable function, Jet gaps, Budget budget) {
        this.function = function;
        this.gaps = gaps;
        this.budget = budget;
    }

    static Parametric parameter(int index, Budget budget) {
        return new Parametric(theta -> theta.get(index), Jet.constant(0), budget);
    }

    static Parametric constant(double[] values, Budget budget) {
        Jet constant = Jet.constant(values);
        budget.allocate(2.0 * values.length);
        return new Parametric(theta -> constant, constant.step(x -> Double.isNaN(x) ? x : 0), budget);
    }

    static Parametric stack(List<Parametric> items) {
        return new Parametric(
                theta -> Jet.stack(items.stream().map(item -> item.apply(theta)).toList()),
                Jet.stack(items.stream().map(item -> item.gaps).toList()),
                items.get(0).budget);
    }

    @Override
    public Jet apply(List<Jet> parameters) {
        Jet result = function.apply(parameters);
        long mark = budget.mark();
        budget.allocate(result.cells());
        budget.release(mark, 0);
        budget.spend(STEPS_PER_NUMBER * (25.0 + result.cells()));
        return result;
    }

    public int rows() {
        return gaps.rows();
    }

    /** NaN in the rows where data are missing, and zero in the others. */
    public double[] gaps() {
        return gaps.values();
    }

    /** This function in the rows of a sample. A single number stands for every row. */
    public Differentiable in(Sample sample) {
        return theta -> apply(theta).widen(sample.length()).transform(sample::take);
    }

    Parametric map(UnaryOperator<Jet> rule) {
        return new Parametric(theta -> rule.apply(apply(theta)), gaps, budget);
    }

    Parametric with(Parametric other, BinaryOperator<Jet> rule) {
        requireFit(other);
        return new Parametric(theta -> rule.apply(apply(theta), other.apply(theta)), gaps.plus(other.gaps), budget);
    }

    Parametric transform(UnaryOperator<double[]> linearMap) {
        return new Parametric(theta -> apply(theta).transform(linearMap), gaps.transform(linearMap), budget);
    }

    /** This function where a fixed condition holds and the other elsewhere. Only the chosen one's gaps count. */
    Parametric where(double[] condition, Parametric other) {
        requireFit(other);
        requireFit(constant(condition, budget));
        other.requireFit(constant(condition, budget));
        return new Parametric(
                theta -> apply(theta).where(condition, other.apply(theta)), gaps.where(condition, other.gaps), budget);
    }

    /** This function where the condition, which may depend on the parameters, holds and the other elsewhere. */
    Parametric where(Parametric condition, Parametric other) {
        return new Parametric(
                theta -> apply(theta).where(condition.apply(theta).values(), other.apply(theta)),
                with(condition, Jet::plus).with(other, Jet::plus).gaps,
                budget);
    }

    private void requireFit(Parametric other) {
        if (rows() != other.rows() && rows() != 1 && other.rows() != 1) {
            throw new ScriptException("These columns differ in length: " + rows() + " and " + other.rows() + " rows.");
        }
    }
}

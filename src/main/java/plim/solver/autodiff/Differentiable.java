package plim.solver.autodiff;

import java.util.List;

/**
 * A function from k parameters to one number or to a number for each row. Written with the
 * arithmetic of {@link Jet}, as in {@code b -> b.get(0).times(x.pow(b.get(1)))}, it knows its own
 * derivatives.
 */
@FunctionalInterface
public interface Differentiable {
    Jet apply(List<Jet> parameters);

    /** The function at {@code theta}, with its derivatives up to {@code order}. */
    default Jet at(double[] theta, Order order) {
        return apply(Jet.parameters(theta, order));
    }
}

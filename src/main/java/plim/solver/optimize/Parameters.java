package plim.solver.optimize;

import java.util.List;
import plim.solver.SolverException;
import plim.solver.algebra.Projection;

/** Named parameters with a value for each: where a search starts, or where it ended. */
public final class Parameters {
    private final List<String> names;
    private final double[] values;

    private Parameters(List<String> names, double[] values) {
        this.names = List.copyOf(names);
        this.values = values.clone();
    }

    public static Parameters of(List<String> names, double... values) {
        if (names.isEmpty() || names.size() != values.length) {
            throw new IllegalArgumentException("Give at least one parameter, and one value for each name.");
        }
        return new Parameters(names, values);
    }

    /** The same names with other values. */
    public Parameters at(double[] others) {
        return of(names, others);
    }

    public List<String> names() {
        return names;
    }

    public double[] values() {
        return values.clone();
    }

    public int size() {
        return values.length;
    }

    /** Refuses a sample that has no more rows than there are parameters. */
    public void requireRows(int n) {
        if (n <= size()) {
            throw new SolverException("There are too few observations: " + n + ", where " + size()
                    + " parameters need at least " + (size() + 1) + ".");
        }
    }

    /** The projection onto a Jacobian with a column for each parameter, refused unless it has full rank. */
    public Projection requireIdentified(Projection onJacobian) {
        if (!onJacobian.dependent().isEmpty()) {
            throw new SolverException(names.get(onJacobian.dependent().get(0))
                    + " is not identified: it has no effect that the other parameters do not have.");
        }
        return onJacobian;
    }
}

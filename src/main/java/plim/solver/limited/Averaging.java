package plim.solver.limited;

import plim.solver.Design;
import plim.solver.Moments;
import plim.solver.Variable;

/** Where a marginal effect is taken. */
public enum Averaging {
    /** In each row, and then averaged. */
    ROWS,
    /** At the regressors' means. */
    MEANS;

    /** The rows to average over. */
    public Design over(Design x) {
        return this == ROWS
                ? x
                : Design.of(
                        1,
                        x.variables().stream()
                                .map(column -> new Variable(column.name(), Moments.mean(column.values())))
                                .toList());
    }
}

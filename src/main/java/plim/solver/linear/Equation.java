package plim.solver.linear;

import plim.solver.Design;
import plim.solver.Variable;

/** One named equation of a system. All equations of a system have the same rows. */
public record Equation(String name, Variable outcome, Design regressors) {
    public LinearModel model() {
        return LinearModel.of(outcome, regressors);
    }
}

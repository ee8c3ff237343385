package plim.solver.linear;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import plim.solver.Design;
import plim.solver.Groups;
import plim.solver.SolverException;
import plim.solver.Variable;
import plim.solver.algebra.Vectors;

/**
 * y = X beta + e on n complete rows. Weights, if any, are inverse variances. Each of {@code fixed} gives every one of its
 * groups an intercept, and X then has none of its own.
 */
public record LinearModel(Variable outcome, Design regressors, Optional<Variable> weights, List<Groups> fixed) {
    public LinearModel {
        fixed = List.copyOf(fixed);
        int n = regressors.n();
        requireRows(outcome.name(), outcome.length(), n);
        if (!Double.isFinite(Vectors.norm(outcome.values()))) {
            throw new SolverException(
                    outcome.name() + " has a value that is missing, infinite or too large to square.");
        }
        if (regressors.k() == 0) {
            throw new SolverException("The model of " + outcome.name() + " has no regressors.");
        }
        for (Groups groups : fixed) {
            requireRows(groups.name(), groups.n(), n);
        }
        if (weights.isPresent()) {
            requireRows(weights.get().name(), weights.get().length(), n);
            if (!Arrays.stream(weights.get().values()).allMatch(w -> w > 0 && Double.isFinite(w))) {
                throw new SolverException("Every weight must be positive and finite, and "
                        + weights.get().name() + " is not.");
            }
        }
    }

    private static void requireRows(String name, int rows, int n) {
        if (rows != n) {
            throw new SolverException(name + " has " + rows + " rows, where the model has " + n + ".");
        }
    }

    public static LinearModel of(Variable outcome, Design regressors) {
        return new LinearModel(outcome, regressors, Optional.empty(), List.of());
    }

    /** The regression on an intercept and these variables. */
    public static LinearModel of(Variable outcome, Variable... regressors) {
        return of(outcome, Design.withIntercept(outcome.length(), List.of(regressors)));
    }

    public LinearModel weighted(Variable inverseVariances) {
        return new LinearModel(outcome, regressors, Optional.of(inverseVariances), fixed);
    }

    /** This model with fixed effects in place of its intercept. */
    public LinearModel absorbing(List<Groups> effects) {
        return effects.isEmpty()
                ? this
                : new LinearModel(outcome, Design.of(n(), regressors.slopes()), weights, effects);
    }

    /** Another regression on the same rows, with the same weights and fixed effects. */
    public LinearModel auxiliary(Variable otherOutcome, Design otherRegressors) {
        return new LinearModel(otherOutcome, otherRegressors, weights, fixed);
    }

    public int n() {
        return regressors.n();
    }
}

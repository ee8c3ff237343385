package plim.solver;

import java.util.Arrays;

/** What estimators ask of a variable that has no missing values. Each refuses by the variable's name. */
public final class Requirements {
    private Requirements() {}

    /** It has at least two different values. */
    public static void varying(Variable variable) {
        double[] x = variable.values();
        if (Arrays.stream(x).allMatch(value -> value == x[0])) {
            throw new SolverException(variable.name() + " does not vary in the rows used.");
        }
    }

    /** Its values are 0 and 1, and both occur. */
    public static void binary(Variable variable) {
        if (Arrays.stream(variable.values()).anyMatch(value -> value != 0 && value != 1)) {
            throw new SolverException(
                    variable.name() + " must be binary, 0 or 1 in every row. A comparison makes it so.");
        }
        varying(variable);
    }
}

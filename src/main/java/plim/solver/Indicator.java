package plim.solver;

import java.util.Arrays;

/** What a variable must be to split the rows in two, as a binary outcome or a treatment does. */
public final class Indicator {
    private Indicator() {}

    /** Refuses a variable unless its values are 0 and 1, and both occur. */
    public static void require(Variable variable) {
        if (Arrays.stream(variable.values()).anyMatch(value -> value != 0 && value != 1)) {
            throw new SolverException(
                    variable.name() + " must be binary, 0 or 1 in every row. A comparison makes it so.");
        }
        if (Arrays.stream(variable.values()).allMatch(value -> value == variable.values()[0])) {
            throw new SolverException(
                    variable.name() + " does not vary in the rows used, so there are no two groups to separate.");
        }
    }
}

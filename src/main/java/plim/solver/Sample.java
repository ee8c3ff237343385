package plim.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import plim.solver.algebra.Vectors;

/** The rows of the data that a model uses. It takes columns down to those rows, and spreads results back. */
public final class Sample {
    private final int length;
    private final int[] rows;

    private Sample(int length, int[] rows) {
        this.length = length;
        this.rows = rows;
    }

    /**
     * The rows in which none of the variables is missing.
     *
     * @throws SolverException if the lengths differ, no row is complete, or a complete row holds an infinite value
     */
    public static Sample complete(List<Variable> variables) {
        Variable first = variables.get(0);
        int length = first.length();
        List<Variable> irregular = new ArrayList<>();
        for (Variable variable : variables) {
            if (variable.length() != length) {
                throw new SolverException(variable.name() + " has " + variable.length() + " rows, but " + first.name()
                        + " has " + length + ".");
            }
            if (!Double.isFinite(Vectors.sum(variable.values()))) {
                irregular.add(variable);
            }
        }
        int[] rows = new int[length];
        int n = 0;
        for (int row = 0; row < length; row++) {
            if (irregular.isEmpty() || isComplete(irregular, row)) {
                rows[n++] = row;
            }
        }
        if (n == 0) {
            throw new SolverException(
                    length == 0 ? "There are no observations: " + first.name() + " is empty." : whyEmpty(irregular));
        }
        return new Sample(length, n == length ? rows : Arrays.copyOf(rows, n));
    }

    private static boolean isComplete(List<Variable> variables, int row) {
        for (Variable variable : variables) {
            if (Double.isNaN(variable.values()[row])) {
                return false;
            }
        }
        for (Variable variable : variables) {
            if (Double.isInfinite(variable.values()[row])) {
                throw new SolverException(variable.name() + " is infinite in row " + (row + 1) + ".");
            }
        }
        return true;
    }

    private static String whyEmpty(List<Variable> irregular) {
        for (Variable variable : irregular) {
            if (Arrays.stream(variable.values()).allMatch(Double::isNaN)) {
                return "There are no observations: " + variable.name() + " leaves no row to use.";
            }
        }
        return "There are no observations: no row has a value for every variable.";
    }

    /** The number of rows used. */
    public int n() {
        return rows.length;
    }

    /** The number of rows in the data, used or not. */
    public int length() {
        return length;
    }

    /** Where in the data the i-th used row lies, both counted from 0. */
    public int row(int i) {
        return rows[i];
    }

    /** From a column of the data, the n used rows. */
    public double[] take(double[] column) {
        if (n() == length) {
            return column;
        }
        double[] taken = new double[n()];
        for (int i = 0; i < taken.length; i++) {
            taken[i] = column[rows[i]];
        }
        return taken;
    }

    public Variable take(Variable variable) {
        return variable.with(take(variable.values()));
    }

    /** From n results, a column aligned with the data and missing in the dropped rows. */
    public double[] spread(double[] results) {
        if (n() == length) {
            return results;
        }
        double[] column = Vectors.filled(length, Double.NaN);
        for (int i = 0; i < rows.length; i++) {
            column[rows[i]] = results[i];
        }
        return column;
    }
}

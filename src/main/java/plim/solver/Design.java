package plim.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import plim.solver.algebra.Projection;
import plim.solver.algebra.Vectors;

/** The n x k matrix of regressors or instruments, as k named columns without missing values. */
public final class Design {
    /** The name of the column of ones. Where a design has one, it comes first. */
    public static final String INTERCEPT = "const";

    private final int n;
    private final List<Variable> variables;

    private Design(int n, List<Variable> variables) {
        for (Variable variable : variables) {
            if (variable.length() != n) {
                throw new SolverException(
                        variable.name() + " has " + variable.length() + " rows, where the model has " + n + ".");
            }
        }
        this.n = n;
        this.variables = List.copyOf(variables);
    }

    /** Exactly these columns, each of n rows. */
    public static Design of(int n, List<Variable> variables) {
        return new Design(n, variables);
    }

    /** A column of ones, then these columns. */
    public static Design withIntercept(int n, List<Variable> variables) {
        return new Design(n, List.of(new Variable(INTERCEPT, Vectors.filled(n, 1)))).plus(variables);
    }

    public int n() {
        return n;
    }

    public int k() {
        return variables.size();
    }

    public List<Variable> variables() {
        return variables;
    }

    public List<String> names() {
        List<String> names = new ArrayList<>(k());
        for (Variable variable : variables) {
            names.add(variable.name());
        }
        return List.copyOf(names);
    }

    public double[] column(int j) {
        return variables.get(j).values();
    }

    /** The matrix as {@code x[column][row]}. */
    public double[][] columns() {
        double[][] columns = new double[k()][];
        for (int j = 0; j < columns.length; j++) {
            columns[j] = column(j);
        }
        return columns;
    }

    public boolean hasIntercept() {
        return k() > 0 && variables.get(0).name().equals(INTERCEPT);
    }

    /** The columns other than the intercept. */
    public List<Variable> slopes() {
        return variables.subList(hasIntercept() ? 1 : 0, k());
    }

    /** This design with more columns at its end. */
    public Design plus(List<Variable> more) {
        List<Variable> all = new ArrayList<>(variables);
        all.addAll(more);
        return new Design(n, all);
    }

    /** Applies to each column a transformation that keeps its length. */
    public Design map(UnaryOperator<double[]> transformation) {
        List<Variable> mapped = new ArrayList<>(k());
        for (Variable variable : variables) {
            mapped.add(variable.with(transformation.apply(variable.values())));
        }
        return new Design(n, mapped);
    }

    /** X b, of n rows. */
    public double[] times(double[] b) {
        return Vectors.combine(n, columns(), b);
    }

    /** This design without the columns that are combinations of earlier ones. */
    public Design independent() {
        List<Integer> dependent = Projection.onto(n, columns()).dependent();
        return new Design(
                n,
                IntStream.range(0, k())
                        .filter(j -> !dependent.contains(j))
                        .mapToObj(variables::get)
                        .toList());
    }

    /**
     * Factors the design for least squares.
     *
     * @throws SolverException naming the first column that is collinear with earlier ones
     */
    public Projection projection() {
        if (n < k()) {
            throw new SolverException("There are " + n + " observations, too few for " + k() + " terms.");
        }
        Projection projection = Projection.onto(n, columns());
        if (!projection.dependent().isEmpty()) {
            throw new SolverException(whyDependent(projection.dependent().get(0), projection));
        }
        return projection;
    }

    private String whyDependent(int j, Projection projection) {
        String name = variables.get(j).name();
        double size = Vectors.norm(column(j));
        if (!Double.isFinite(size)) {
            return name + " has a value that is missing, infinite or too large to square.";
        }
        if (size == 0) {
            return name + " is zero in every row used, so it is collinear with any other term.";
        }
        double[] weights = projection.coefficients(column(j));
        List<String> others = IntStream.range(0, j)
                .filter(i -> Math.abs(weights[i]) * Vectors.norm(column(i)) > 1e-6 * size)
                .mapToObj(i -> variables.get(i).name())
                .toList();
        if (others.equals(List.of(INTERCEPT))) {
            return name + " does not vary in the rows used, so it is collinear with the intercept.";
        }
        return name + " is collinear with " + String.join(", ", others) + ". Leave one of them out.";
    }
}

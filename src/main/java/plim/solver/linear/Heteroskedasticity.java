package plim.solver.linear;

import java.util.ArrayList;
import java.util.List;
import plim.solver.Design;
import plim.solver.Moments;
import plim.solver.SolverException;
import plim.solver.TestResult;
import plim.solver.Variable;
import plim.solver.algebra.Projection;
import plim.solver.algebra.Vectors;

/** Tests of constant variance: n R^2 from a regression of the squared residuals, weighted if the fit was. */
public final class Heteroskedasticity {
    private Heteroskedasticity() {}

    /** Koenker's form, on an intercept and the given columns of n rows. */
    public static TestResult breuschPagan(LinearFit fit, List<Variable> drivers) {
        return test("Breusch-Pagan test", fit, drivers);
    }

    /** On the regressors, their squares and their products. */
    public static TestResult white(LinearFit fit) {
        // Centring changes no R^2, and keeps the square of a variable like the year from looking collinear.
        List<Variable> centred = fit.model().regressors().slopes().stream()
                .map(x -> x.with(Moments.centred(x.values())))
                .toList();
        List<Variable> drivers = new ArrayList<>(centred);
        for (int i = 0; i < centred.size(); i++) {
            for (Variable other : centred.subList(0, i + 1)) {
                drivers.add(new Variable(
                        other.name() + " * " + centred.get(i).name(),
                        Vectors.product(other.values(), centred.get(i).values())));
            }
        }
        return test("White's test", fit, drivers);
    }

    /** Columns that repeat others count for no degree of freedom. */
    private static TestResult test(String name, LinearFit fit, List<Variable> drivers) {
        int n = fit.n();
        Design design = Design.withIntercept(n, drivers);
        Projection projection = Projection.onto(n, design.columns());
        int df = design.k() - projection.dependent().size() - 1;
        if (df == 0) {
            throw new SolverException(name + " needs a regressor that varies.");
        }
        if (df + 1 >= n) {
            throw new SolverException(
                    name + " has " + design.k() + " terms here, too many for " + n + " observations.");
        }
        double[] residuals = fit.solution().residuals();
        double[] squares = Moments.centred(Vectors.product(residuals, residuals));
        double share = Vectors.norm(projection.fitted(squares)) / Vectors.norm(squares);
        return TestResult.chiSquared(name, n * share * share, df);
    }
}

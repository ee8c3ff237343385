package plim.solver.timeseries;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import plim.solver.Design;
import plim.solver.Effort;
import plim.solver.Sample;
import plim.solver.SolverException;
import plim.solver.Variable;
import plim.solver.algebra.Vectors;
import plim.solver.linear.LinearFit;
import plim.solver.linear.LinearModel;
import plim.solver.linear.Ols;

/**
 * Feasible GLS under AR(1) errors. rho is the slope of the residuals on their lag, without an intercept. Each variable,
 * the column of ones too, then becomes x_t - rho x_(t-1). After a gap the series starts afresh.
 */
public final class Ar1Errors {
    /** What becomes of a row that has no predecessor. */
    public enum Method {
        /** It is multiplied by sqrt(1 - rho^2). */
        PRAIS_WINSTEN,
        /** It is dropped. */
        COCHRANE_ORCUTT
    }

    /** The regression on the transformed data, and the rho that transformed them. */
    public record Result(LinearFit transformed, double rho) {}

    private static final int ROUNDS = 10_000;

    private final LinearModel model;
    private final Sample sample;
    private final Method method;

    /** The sample says which periods the model's rows are. */
    public Ar1Errors(LinearModel model, Sample sample, Method method) {
        this.model = model;
        this.sample = sample;
        this.method = method;
    }

    /** One round: rho from the OLS residuals, then one transformed regression. */
    public Result fit() {
        return after(Ols.fit(model));
    }

    /** Rounds until rho settles. */
    public Result iterate(Effort effort) {
        Result result = fit();
        for (int i = 0; i < ROUNDS; i++) {
            effort.spend(4L
                    * model.n()
                    * model.regressors().k()
                    * (model.regressors().k() + 2));
            Result next = after(result.transformed());
            if (Math.abs(next.rho() - result.rho()) < 1e-11) {
                return next;
            }
            result = next;
        }
        throw new SolverException(
                "rho did not converge. The errors of " + model.outcome().name() + " may have a unit root.");
    }

    /** y - X b on the data as given. */
    public double[] residuals(LinearFit fit) {
        return Vectors.minus(
                model.outcome().values(),
                model.regressors().times(fit.coefficients().values()));
    }

    private Result after(LinearFit previous) {
        double rho = rho(residuals(previous));
        Variable y = model.outcome().with(transform(model.outcome().values(), rho));
        List<Variable> x = new ArrayList<>();
        model.regressors().variables().forEach(v -> x.add(v.with(transform(v.values(), rho))));
        return new Result(Ols.fit(LinearModel.of(y, Design.of(y.length(), x))), rho);
    }

    private double rho(double[] e) {
        double cross = 0;
        double square = 0;
        for (int t = 1; t < e.length; t++) {
            if (follows(t)) {
                cross += e[t] * e[t - 1];
                square += e[t - 1] * e[t - 1];
            }
        }
        if (square == 0) {
            throw new SolverException("rho cannot be estimated: the fit is exact, or "
                    + model.outcome().name() + " has no two observations in a row.");
        }
        if (method == Method.PRAIS_WINSTEN && Math.abs(cross) >= square) {
            throw new SolverException("rho is not between -1 and 1, so the errors of "
                    + model.outcome().name() + " are not stationary. Difference the data.");
        }
        return cross / square;
    }

    private double[] transform(double[] x, double rho) {
        return IntStream.range(0, x.length)
                .filter(t -> method == Method.PRAIS_WINSTEN || follows(t))
                .mapToDouble(t -> follows(t) ? x[t] - rho * x[t - 1] : Math.sqrt(1 - rho * rho) * x[t])
                .toArray();
    }

    private boolean follows(int t) {
        return t > 0 && sample.row(t) == sample.row(t - 1) + 1;
    }
}

package plim.solver.nonparametric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import plim.solver.Covariance;
import plim.solver.Design;
import plim.solver.Estimate;
import plim.solver.Requirements;
import plim.solver.SolverException;
import plim.solver.Variable;
import plim.solver.linear.LinearFit;
import plim.solver.linear.LinearModel;
import plim.solver.linear.Ols;

/** Least squares on an intercept and functions of one regressor, which is first rescaled to u in [0, 1]. */
public final class SeriesRegression implements Smoother.Validated {
    /** The functions, for j from 1 to the number of terms. */
    public enum Basis {
        /** u^j. Chebyshev's polynomials stand in for the powers: the fit is the same, and far better conditioned. */
        POWER,
        /** sin(2 pi j u) and cos(2 pi j u). */
        FOURIER
    }

    private final Variable x;
    private final Basis basis;
    private final int terms;
    private final DoubleSummaryStatistics range;
    private final LinearFit fit;

    public SeriesRegression(Variable outcome, Variable x, Basis basis, int terms, Covariance covariance) {
        Requirements.varying(x);
        long distinct = Arrays.stream(x.values()).distinct().count();
        if (terms < 0 || (basis == Basis.POWER ? terms + 1L : 2L * terms + 2) > distinct) {
            throw new SolverException(
                    x.name() + " has " + distinct + " distinct observations, which cannot carry " + terms + " terms.");
        }
        this.x = x;
        this.basis = basis;
        this.terms = terms;
        this.range = Arrays.stream(x.values()).summaryStatistics();
        double[][] rows = Arrays.stream(x.values()).mapToObj(this::functions).toArray(double[][]::new);
        List<Variable> columns = new ArrayList<>();
        for (int j = 1; j < rows[0].length; j++) {
            int function = j;
            columns.add(new Variable(
                    "function " + j + " of " + x.name(),
                    Arrays.stream(rows).mapToDouble(row -> row[function]).toArray()));
        }
        this.fit = Ols.fit(LinearModel.of(outcome, Design.withIntercept(x.length(), columns)), covariance);
    }

    private double[] functions(double value) {
        double u = (value - range.getMin()) / (range.getMax() - range.getMin());
        double[] f = new double[basis == Basis.POWER ? terms + 1 : 2 * terms + 1];
        f[0] = 1;
        for (int j = 1; j <= terms; j++) {
            if (basis == Basis.POWER) {
                f[j] = j == 1 ? 2 * u - 1 : 2 * f[1] * f[j - 1] - f[j - 2];
            } else {
                f[2 * j - 1] = StrictMath.sin(2 * Math.PI * j * u);
                f[2 * j] = StrictMath.cos(2 * Math.PI * j * u);
            }
        }
        return f;
    }

    @Override
    public Variable outcome() {
        return fit.model().outcome();
    }

    @Override
    public Design regressors() {
        return Design.of(x.length(), List.of(x));
    }

    @Override
    public double value(double... point) {
        return at(point).value();
    }

    public Estimate at(double... point) {
        return fit.coefficients().combination(functions(point[0]));
    }

    @Override
    public double[] fitted() {
        return fit.fitted();
    }

    /** y_i - e_i / (1 - h_i), with the rescaling of the whole sample. */
    @Override
    public double[] leftOut() {
        double[] e = fit.residuals();
        double[] leverage = fit.leverage();
        if (Arrays.stream(leverage).anyMatch(h -> h > 1 - 1e-10)) {
            throw new SolverException("Without one of its rows, " + x.name() + " cannot carry " + terms + " terms.");
        }
        return IntStream.range(0, e.length)
                .mapToDouble(i -> outcome().values()[i] - e[i] / (1 - leverage[i]))
                .toArray();
    }
}

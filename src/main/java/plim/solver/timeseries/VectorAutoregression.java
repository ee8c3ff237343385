package plim.solver.timeseries;

import java.util.ArrayList;
import java.util.List;
import org.ejml.simple.SimpleMatrix;
import plim.solver.Sample;
import plim.solver.SolverException;
import plim.solver.Variable;
import plim.solver.algebra.Cholesky;
import plim.solver.algebra.Vectors;
import plim.solver.linear.LinearFit;
import plim.solver.linear.Ols;

/** A VAR of m series by OLS, equation by equation, on an intercept, then every series at lag 1, then at lag 2 and on. */
public final class VectorAutoregression {
    /** What an impulse is. */
    public enum Shock {
        /** One unit of one series' error. */
        UNIT,
        /** One standard deviation of its Cholesky shock, which also moves the series listed after it. */
        ORTHOGONAL
    }

    private final List<String> names;
    private final int lags;
    private final Sample sample;
    private final List<LinearFit> equations;

    public VectorAutoregression(List<Variable> series, int lags) {
        this.names = series.stream().map(Variable::name).toList();
        this.lags = lags;
        if (series.isEmpty() || lags < 1) {
            throw new SolverException("A VAR needs at least one series and one lag.");
        }
        series.forEach(x -> Series.requireLonger(x, lags));
        List<Variable> past = new ArrayList<>();
        for (int lag = 1; lag <= lags; lag++) {
            for (Variable x : series) {
                past.add(Series.lag(x, lag));
            }
        }
        List<Variable> all = new ArrayList<>(series);
        all.addAll(past);
        Sample common = Sample.complete(all);
        this.sample = common;
        this.equations = series.stream()
                .map(y -> Ols.fit(Series.model(common, y, past, true)))
                .toList();
    }

    public List<String> names() {
        return names;
    }

    public int lags() {
        return lags;
    }

    /** The rows that every equation uses. */
    public Sample sample() {
        return sample;
    }

    public LinearFit equation(String name) {
        return equations.get(indexOf(name));
    }

    /** The m x m covariance of the errors, divided by each equation's n - k. */
    public SimpleMatrix errorCovariance() {
        return Vectors.gram(equations.stream().map(LinearFit::residuals).toArray(double[][]::new))
                .divide(equations.get(0).df());
    }

    /** The response of one series to a shock in another, in periods 0 to {@code horizon}. */
    public double[] impulseResponse(String shock, String response, int horizon, Shock kind) {
        int m = names.size();
        double[][] slopes =
                equations.stream().map(fit -> fit.coefficients().values()).toArray(double[][]::new);
        double[] current = new double[m];
        current[indexOf(shock)] = 1;
        if (kind == Shock.ORTHOGONAL) {
            current = Cholesky.of(errorCovariance()).colour(current);
        }
        int watched = indexOf(response);
        double[] regressors = new double[1 + m * lags];
        double[] path = new double[horizon + 1];
        for (int h = 0; h <= horizon; h++) {
            path[h] = current[watched];
            System.arraycopy(regressors, 1, regressors, 1 + m, m * (lags - 1));
            System.arraycopy(current, 0, regressors, 1, m);
            current = Vectors.dots(slopes, regressors);
        }
        return path;
    }

    private int indexOf(String name) {
        if (!names.contains(name)) {
            throw new SolverException("The VAR has no series " + name + ". It has " + String.join(", ", names) + ".");
        }
        return names.indexOf(name);
    }
}

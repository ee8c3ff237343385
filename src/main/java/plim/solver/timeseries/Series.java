package plim.solver.timeseries;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import plim.solver.Design;
import plim.solver.Sample;
import plim.solver.SolverException;
import plim.solver.Variable;
import plim.solver.algebra.Vectors;
import plim.solver.linear.LinearModel;

/** Lags and differences, which keep a series' length and begin with gaps. */
final class Series {
    private Series() {}

    /** The series {@code lag} periods before, with {@code fill} where that is before its start. */
    static double[] shift(double[] x, int lag, double fill) {
        double[] shifted = Vectors.filled(x.length, fill);
        if (lag < x.length) {
            System.arraycopy(x, 0, shifted, lag, x.length - lag);
        }
        return shifted;
    }

    /** Named x_lag2 for lag 2, and x for lag 0. */
    static Variable lag(Variable x, int lag) {
        return lag == 0 ? x : new Variable(x.name() + "_lag" + lag, shift(x.values(), lag, Double.NaN));
    }

    /** Lags {@code first} to {@code last}. */
    static List<Variable> lags(Variable x, int first, int last) {
        requireLonger(x, last);
        List<Variable> lags = new ArrayList<>();
        for (int lag = first; lag <= last; lag++) {
            lags.add(lag(x, lag));
        }
        return lags;
    }

    static Variable difference(Variable x) {
        return new Variable("d_" + x.name(), Vectors.minus(x.values(), lag(x, 1).values()));
    }

    static int present(Variable x) {
        return (int)
                Arrays.stream(x.values()).filter(value -> !Double.isNaN(value)).count();
    }

    static void requireLonger(Variable x, int lags) {
        if (lags < 0) {
            throw new SolverException("The number of lags cannot be negative.");
        }
        if (present(x) <= lags) {
            throw new SolverException(
                    x.name() + " has " + present(x) + " observations, too few for " + lags + " lags.");
        }
    }

    /** The rows in which an outcome and its regressors are all present. */
    static Sample complete(Variable outcome, List<Variable> regressors) {
        List<Variable> all = new ArrayList<>(List.of(outcome));
        all.addAll(regressors);
        return Sample.complete(all);
    }

    static LinearModel model(Sample sample, Variable outcome, List<Variable> regressors, boolean intercept) {
        List<Variable> taken = regressors.stream().map(sample::take).toList();
        return LinearModel.of(
                sample.take(outcome),
                intercept ? Design.withIntercept(sample.n(), taken) : Design.of(sample.n(), taken));
    }
}

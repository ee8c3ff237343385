package plim.functions.timeseries;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import plim.functions.linear.Regression;
import plim.functions.linear.TestSlips;
import plim.functions.model.TestValue;
import plim.language.Column;
import plim.language.Invocation;
import plim.language.Scalar;
import plim.language.Slip;
import plim.language.Value;
import plim.language.Values;
import plim.solver.TestResult;
import plim.solver.Variable;
import plim.solver.linear.LinearFit;
import plim.solver.linear.LinearModel;
import plim.solver.linear.Ols;

/** The slips with autocorrelations and their tests that take more than a change of argument. */
final class SerialCorrelationSlips {
    private SerialCorrelationSlips() {}

    static List<Slip> ofAcf(Invocation call) {
        return List.of(
                eachLag(
                        call,
                        "cor(x, lag(x, j))",
                        "That is the correlation of the series with its lag, as pandas' `autocorr` gives. It uses two means and two variances, not one."),
                eachLag(
                        call,
                        "cov(x, lag(x, j)) / var(lag(x, j) + 0 * x)",
                        "That is the slope of a regression on the lag, not the autocorrelation."),
                eachLag(
                        call,
                        "mean(x * lag(x, j)) * (count(x) - j) / count(x) / mean(x^2)",
                        "That does not subtract the mean first."),
                eachLag(
                        call,
                        "1 - durbin_watson(x) / 2",
                        "That is 1 − DW / 2, from the Durbin-Watson statistic, which is only an approximation."));
    }

    static List<Slip> ofPacf(Invocation call) {
        return List.of(new Slip(
                "That divides each autocovariance by n − lag, the default of statsmodels' `pacf`.",
                () -> atLags(call, lag -> adjustedPartial(call, lag))));
    }

    private static double adjustedPartial(Invocation call, int lag) {
        call.budget().spend((double) lag * lag * lag);
        double[] r = Values.vector(call.rerun()
                .let(
                        "j",
                        new Column(
                                IntStream.rangeClosed(0, lag).asDoubleStream().toArray()))
                .run("acf(x, j) * count(x) / (count(x) - j)"));
        SimpleMatrix toeplitz = new SimpleMatrix(lag, lag);
        for (int at = 0; at < lag * lag; at++) {
            toeplitz.set(at, r[Math.abs(at / lag - at % lag)]);
        }
        return toeplitz.pseudoInverse()
                .mult(new SimpleMatrix(Arrays.copyOfRange(r, 1, lag + 1)))
                .get(lag - 1);
    }

    private static Slip eachLag(Invocation call, String formula, String cause) {
        return new Slip(
                cause,
                () -> atLags(
                        call,
                        lag -> Values.number(
                                call.rerun().let("j", new Scalar(lag)).run(formula))));
    }

    private static Value atLags(Invocation call, IntToDoubleFunction statistic) {
        double[] values = Arrays.stream(Lags.whole(call, "lag"))
                .map(lag -> statistic.applyAsDouble((int) lag))
                .toArray();
        return call.value("lag") instanceof Scalar ? new Scalar(values[0]) : new Column(values);
    }

    static List<Slip> ofBreuschGodfrey(Invocation call) {
        LinearFit fit = Regression.read(call, "fit").linear();
        List<Slip> slips = new ArrayList<>(TestSlips.ofAuxiliaryRegression(
                call, fit.n(), fit.coefficients().k()));
        slips.add(new Slip(
                "That drops the first rows, where the test fills the missing lags with zeros.",
                () -> withoutFirstRows(call, fit, true)));
        slips.add(new Slip(
                "That leaves the regressors out of the auxiliary regression.",
                () -> withoutFirstRows(call, fit, false)));
        return slips;
    }

    private static Value withoutFirstRows(Invocation call, LinearFit fit, boolean withRegressors) {
        int lags = call.integer("lags");
        Lags.chargeRegression(call, fit.n(), (double) lags + fit.coefficients().k());
        double[] e = fit.residuals();
        List<Variable> terms = new ArrayList<>();
        for (int lag = 1; lag <= lags; lag++) {
            terms.add(new Variable("residual at lag " + lag, Arrays.copyOfRange(e, lags - lag, e.length - lag)));
        }
        if (withRegressors) {
            fit.model()
                    .regressors()
                    .slopes()
                    .forEach(x -> terms.add(x.with(Arrays.copyOfRange(x.values(), lags, e.length))));
        }
        LinearFit auxiliary = Ols.fit(LinearModel.of(
                new Variable("residual", Arrays.copyOfRange(e, lags, e.length)), terms.toArray(Variable[]::new)));
        return new TestValue(TestResult.chiSquared("Breusch-Godfrey test", auxiliary.n() * auxiliary.r2(), lags));
    }

    static List<Slip> ofArch(Invocation call) {
        return TestSlips.ofAuxiliaryRegression(call, Values.integer(call.rerun().run("count(x) - lags")), 1);
    }
}

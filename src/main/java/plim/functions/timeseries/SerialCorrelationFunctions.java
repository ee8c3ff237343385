package plim.functions.timeseries;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import plim.functions.linear.Regression;
import plim.functions.model.FitValue;
import plim.functions.model.TestValue;
import plim.language.Builtin;
import plim.language.Column;
import plim.language.Invocation;
import plim.language.Library;
import plim.language.Scalar;
import plim.language.Value;
import plim.language.Values;
import plim.solver.Variable;
import plim.solver.linear.LinearFit;
import plim.solver.timeseries.ArmaProcess;
import plim.solver.timeseries.Correlogram;
import plim.solver.timeseries.SerialCorrelation;

/** Autocorrelations, and the tests for them. */
public final class SerialCorrelationFunctions {
    private static final String SERIES = "a column in time order";
    private static final String LAG = "the lag, or a column of lags such as `1:12`";

    private SerialCorrelationFunctions() {}

    public static Library.Chapter chapter() {
        return new Library.Chapter(
                "Serial correlation",
                List.of(
                        acf(),
                        pacf(),
                        armaAcf(),
                        ljungBox(),
                        boxPierce(),
                        durbinWatson(),
                        breuschGodfrey(),
                        arch(),
                        ArmaFunctions.praisWinsten(),
                        ArmaFunctions.cochraneOrcutt(),
                        ArmaFunctions.arma()));
    }

    private static Builtin acf() {
        return Builtin.named("acf", "The sample autocorrelation.")
                .takes("x", SERIES)
                .takes("lag", LAG)
                .slip("lag = lag - 1", "That is one lag too early. R's `acf` and statsmodels' begin at lag 0.")
                .slip("lag = lag + 1", "That is one lag too late.")
                .slip("pacf(x, lag)", "That is the partial autocorrelation.")
                .slip(
                        "acf(x, lag) * count(x) / (count(x) - lag)",
                        "That divides each autocovariance by n − lag, not by n.")
                .slip(
                        "acf(x, lag) * var(x) * (count(x) - 1) / count(x)",
                        "That is the autocovariance. Divide it by the variance.")
                .slips(SerialCorrelationSlips::ofAcf)
                .slip(
                        "sum(diff(x)[2:count(x)]^2) / sum(x^2)",
                        "That is the Durbin-Watson statistic, which is about 2 (1 − r).")
                .formula("sum (x_t - mean) (x_(t-lag) - mean) / sum (x_t - mean)^2")
                .convention(
                        "Every lag divides by n; to divide by n - lag, multiply by n / (n - lag). A gap inside the series drops the pairs that it touches.")
                .inR("acf(x, na.action = na.pass)")
                .does(call -> atLags(call, longest -> correlogram(call, longest)::at));
    }

    private static Builtin pacf() {
        return Builtin.named("pacf", "The sample partial autocorrelation.")
                .takes("x", SERIES)
                .takes("lag", LAG)
                .slip("acf(x, lag)", "That is the autocorrelation, not the partial one.")
                .slip("lag = lag - 1", "That is one lag too early. statsmodels' `pacf` begins at lag 0.")
                .slip("lag = lag + 1", "That is one lag too late. R's `pacf` begins at lag 1.")
                .slips(SerialCorrelationSlips::ofPacf)
                .formula("the last coefficient of the autoregression of that order")
                .convention("It solves the Yule-Walker equations from `acf`, so it differs a little from OLS.")
                .inR("pacf(x)")
                .does(call -> atLags(call, longest -> {
                    Correlogram correlogram = correlogram(call, longest);
                    return lag -> {
                        call.budget().spend(2.0 * lag * lag);
                        return correlogram.partial(lag);
                    };
                }));
    }

    private static Builtin armaAcf() {
        return Builtin.named("arma_acf", "The population autocorrelation of a stationary ARMA process.")
                .optional("ar", "the autoregressive coefficients, from lag 1")
                .optional("ma", "the moving average coefficients, from lag 1")
                .takes("lag", LAG)
                .slip("ma = -ma", "That gives the moving average terms a minus sign.")
                .slip("lag = lag - 1", "That is one lag too early. R's `ARMAacf` begins at lag 0.")
                .formula("y_t = sum ar_i y_(t-i) + e_t + sum ma_j e_(t-j)")
                .convention("The moving average terms have a plus sign.")
                .inR("ARMAacf(ar, ma, lag.max = lag)")
                .does(call -> atLags(call, longest -> {
                    double[] ar = coefficients(call, "ar");
                    double[] ma = coefficients(call, "ma");
                    double order = 1.0 + ar.length + ma.length;
                    call.budget().allocate(3.0 * longest + 2 * order * order);
                    call.budget().spend(order * (longest + order * order));
                    double[] correlations = new ArmaProcess(ar, ma).autocorrelations(longest);
                    return lag -> correlations[lag];
                }));
    }

    private static Builtin.Draft portmanteau(Builtin.Draft draft) {
        return draft.takes("x", SERIES + ", such as `fit.resid`")
                .takes("lags", "how many autocorrelations r_j from `acf` enter")
                .optional("fitdf", "0", "how many ARMA coefficients were fitted to get `x`")
                .with(TestValue::documented)
                .slip("lags = lags - 1", "That uses one lag too few.")
                .slip("lags = lags + 1", "That uses one lag too many.")
                .slip("fitdf = 0", "That does not subtract the fitted coefficients from the degrees of freedom.")
                .slip("x = x^2", "That tests the squares of the series.")
                .convention("It is compared with chi-squared(lags - fitdf).");
    }

    private static Builtin ljungBox() {
        return Builtin.named("ljung_box", "The Ljung-Box test that the first autocorrelations are zero.")
                .with(SerialCorrelationFunctions::portmanteau)
                .slip(
                        "box_pierce(x, lags, fitdf)",
                        "That is the Box-Pierce statistic, the default of R's `Box.test`. Set `type = \"Ljung-Box\"`.")
                .slip(
                        "lags = 1, fitdf = 0",
                        "That uses one lag only: the default of R's `Box.test`, and the first row of statsmodels' table.")
                .slip(
                        "box_pierce(x, 1)",
                        "That is what R's `Box.test` gives by default: the Box-Pierce statistic, with one lag.")
                .slip("lags = 10", "That uses ten lags, as statsmodels' `acorr_ljungbox` does by default.")
                .formula("n (n + 2) sum r_j^2 / (n - j)")
                .inR("Box.test(x, lags, type = \"Ljung-Box\", fitdf = fitdf)")
                .does(call ->
                        new TestValue(correlogram(call, call.integer("lags", 1)).ljungBox(call.integer("fitdf", 0))));
    }

    private static Builtin boxPierce() {
        return Builtin.named("box_pierce", "The Box-Pierce test that the first autocorrelations are zero.")
                .with(SerialCorrelationFunctions::portmanteau)
                .slip("ljung_box(x, lags, fitdf)", "That is the Ljung-Box statistic.")
                .slip("lags = 1, fitdf = 0", "That uses one lag only, the default of R's `Box.test`.")
                .formula("n sum r_j^2")
                .inR("Box.test(x, lags, fitdf = fitdf)")
                .does(call ->
                        new TestValue(correlogram(call, call.integer("lags", 1)).boxPierce(call.integer("fitdf", 0))));
    }

    private static Builtin durbinWatson() {
        return Builtin.named("durbin_watson", "The Durbin-Watson statistic, as a number.")
                .takes("fit", "a fit that has `resid`, or a column of residuals")
                .slip("2 * (1 - acf(fit.resid, 1))", "That is 2 (1 − r), which is only an approximation.")
                .slip("acf(fit.resid, 1)", "That is the first autocorrelation of the residuals.")
                .formula("sum (e_t - e_(t-1))^2 / sum e_t^2")
                .convention("The rows that the fit used count as consecutive.")
                .inR(
                        "`lmtest::dwtest(fit)$statistic`; after a weighted fit, `sum(diff(resid(fit))^2) / sum(resid(fit)^2)`")
                .does(call -> {
                    double[] residuals = call.read(
                            "fit",
                            given -> Values.vector(
                                    given instanceof FitValue fit
                                            ? fit.field("resid").orElse(given)
                                            : given));
                    call.budget().allocate(4.0 * residuals.length);
                    return new Scalar(SerialCorrelation.durbinWatson(Arrays.stream(residuals)
                            .filter(e -> !Double.isNaN(e))
                            .toArray()));
                });
    }

    private static Builtin breuschGodfrey() {
        return Builtin.named(
                        "breusch_godfrey", "The Breusch-Godfrey test for serial correlation in a regression's errors.")
                .takes("fit", "a fit from `ols`")
                .optional("lags", "1", "how many lags of the residuals")
                .with(TestValue::documented)
                .slip("lags = 1", "That uses one lag only, the default of R's `bgtest`.")
                .slip(
                        "lags = min(10, floor(fit.n / 5))",
                        "That uses the number of lags that statsmodels picks by itself. Set `nlags`.")
                .slip("lags = lags - 1", "That uses one lag too few.")
                .slip("lags = lags + 1", "That uses one lag too many.")
                .slips(SerialCorrelationSlips::ofBreuschGodfrey)
                .formula("n R^2 of the residuals on the regressors and the lagged residuals, against chi-squared(lags)")
                .convention(
                        "Lags from before the first row are zero, so no row is lost. The rows that the fit used count as consecutive.")
                .inR(
                        "`lmtest::bgtest(m, order = lags)`; after a weighted fit, `m` is `lm(I(sqrt(w) * y) ~ 0 + I(sqrt(w) * X))`, with the constant in `X`")
                .does(call -> {
                    LinearFit fit = Regression.read(call, "fit").linear();
                    int lags = call.integer("lags", 1);
                    Lags.chargeRegression(
                            call, fit.n(), (double) lags + fit.coefficients().k());
                    return new TestValue(SerialCorrelation.breuschGodfrey(fit, lags));
                });
    }

    private static Builtin arch() {
        return Builtin.named("arch_test", "Engle's test for autoregressive conditional heteroskedasticity.")
                .takes("x", SERIES + ", such as `fit.resid`")
                .optional("lags", "1", "how many lags of the square")
                .with(TestValue::documented)
                .slip(
                        "lags = min(10, floor(count(x) / 5))",
                        "That uses the number of lags that statsmodels' `het_arch` picks by itself. Set `nlags`.")
                .slip("lags = 12", "That uses twelve lags, the default of R's `ArchTest`.")
                .slip("x = x - mean(x)", "That subtracts the mean before squaring.")
                .slip("lags = lags - 1", "That uses one lag too few.")
                .slip("lags = lags + 1", "That uses one lag too many.")
                .slips(SerialCorrelationSlips::ofArch)
                .formula("n R^2 of x^2 on an intercept and its lags, against chi-squared(lags)")
                .convention("Rows without all their lags are dropped, and n counts the rest. `x` is not centred first.")
                .inR("FinTS::ArchTest(x, lags)")
                .does(call -> {
                    Variable x = Lags.series(call);
                    int lags = call.integer("lags", 1);
                    Lags.chargeRegression(call, x.length(), lags);
                    return new TestValue(SerialCorrelation.arch(x, lags));
                });
    }

    private static Correlogram correlogram(Invocation call, int lags) {
        Variable x = Lags.series(call);
        call.budget().allocate(4.0 * x.length());
        call.budget().spend(2.0 * x.length() * Math.min(lags, x.length()));
        return Correlogram.of(x, lags);
    }

    private static double[] coefficients(Invocation call, String parameter) {
        double[] coefficients = call.has(parameter) ? call.vector(parameter) : new double[0];
        if (!Arrays.stream(coefficients).allMatch(Double::isFinite)) {
            throw call.fault(parameter, "`" + parameter + "` has a missing or infinite value.");
        }
        return coefficients;
    }

    /** A number for one lag, or a column for several, from a function that is prepared for the longest of them. */
    private static Value atLags(Invocation call, IntFunction<IntToDoubleFunction> upTo) {
        double[] lags = Lags.whole(call, "lag");
        IntToDoubleFunction function =
                upTo.apply((int) Arrays.stream(lags).max().orElse(0));
        double[] values = Arrays.stream(lags)
                .map(lag -> function.applyAsDouble((int) lag))
                .toArray();
        return call.value("lag") instanceof Scalar ? new Scalar(values[0]) : new Column(values);
    }
}

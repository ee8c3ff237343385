package plim.functions.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import plim.functions.model.FormulaSlips;
import plim.functions.model.Frame;
import plim.language.Expr;
import plim.language.Formula;
import plim.language.Invocation;
import plim.language.RecordValue;
import plim.language.ScriptException;
import plim.language.Slip;
import plim.language.Value;
import plim.solver.Covariance;
import plim.solver.Design;
import plim.solver.Moments;
import plim.solver.Variable;
import plim.solver.algebra.Projection;
import plim.solver.algebra.Vectors;
import plim.solver.linear.LinearFit;
import plim.solver.linear.LinearModel;
import plim.solver.linear.Ols;
import plim.solver.timeseries.Correlogram;

/** The slips with linear estimators that take more than a change of argument. */
public final class LinearSlips {
    private LinearSlips() {}

    /** Other measures of how two columns move together, which are taken for a simple regression's slope. */
    static List<Slip> ofSimpleRegression(Invocation call) {
        return List.of(
                new Slip(
                        "That is the correlation, not the slope of the regression.",
                        () -> withSlope(call, Moments::correlation)),
                new Slip(
                        "That is the sample autocorrelation, not the slope of the regression on the lag.",
                        () -> withSlope(call, LinearSlips::autocorrelation)));
    }

    /** A result with nothing but the slope, which {@code measure} gives from the regressor and the outcome. */
    private static Value withSlope(Invocation call, ToDoubleBiFunction<double[], double[]> measure) {
        Frame frame = Frame.read(call, "model");
        Design regressors = frame.regressors();
        if (regressors.slopes().size() != 1 || !regressors.hasIntercept()) {
            throw new ScriptException("This is no simple regression.");
        }
        Variable slope = regressors.slopes().get(0);
        double[] x = slope.values();
        double wanted = measure.applyAsDouble(x, frame.outcome().values());
        return new RecordValue(Map.of("coef", RecordValue.of(regressors.names(), new double[] {Double.NaN, wanted})));
    }

    private static double autocorrelation(double[] previous, double[] current) {
        int n = current.length;
        if (!Arrays.equals(previous, 1, n, current, 0, n - 1)) {
            return Double.NaN;
        }
        double[] series = Arrays.copyOf(previous, n + 1);
        series[n] = current[n - 1];
        return Correlogram.of(new Variable("series", series), 1).at(1);
    }

    /** For any estimator of {@code y ~ regressors | instruments}. */
    public static List<Slip> ofInstruments(Invocation call) {
        return FormulaSlips.model(call)
                .map(model -> List.of(
                        new Slip(
                                "That is OLS: the instruments are not used.",
                                () -> ols(call, FormulaSlips.withoutBar(model))),
                        new Slip(
                                "That takes the second-stage regression as OLS prints it. Its residuals must use the regressors themselves, not their fitted values.",
                                () -> secondStage(call, false)),
                        new Slip(
                                "That takes the second-stage regression as OLS prints it. Its residuals must use the regressors themselves, not their fitted values.",
                                () -> secondStage(call, true)),
                        new Slip("That is the reduced form: the outcome on the instrument.", () -> reducedForm(call))))
                .orElse(List.of());
    }

    private static Value ols(Invocation call, Expr model) {
        return call.rerun().with("model", model).runAs("ols");
    }

    private static Value secondStage(Invocation call, boolean sameCovariance) {
        Frame frame = Frame.readInstrumented(call, "model");
        Projection onInstruments = frame.instruments().orElseThrow().projection();
        Covariance covariance =
                sameCovariance ? frame.subset().covariance(call, Covariance.CLASSICAL) : Covariance.CLASSICAL;
        return refit(call, frame, frame.regressors().map(onInstruments::fitted), covariance);
    }

    /** The excluded instruments take the names of the regressors that they stand for. */
    private static Value reducedForm(Invocation call) {
        Frame frame = Frame.readInstrumented(call, "model");
        Design x = frame.regressors();
        Design z = frame.instruments().orElseThrow();
        List<Variable> excluded = new ArrayList<>(z.slopes());
        excluded.removeIf(instrument -> x.names().contains(instrument.name()));
        List<Variable> slopes = new ArrayList<>();
        for (Variable slope : x.slopes()) {
            slopes.add(
                    z.names().contains(slope.name())
                            ? slope
                            : slope.with(excluded.remove(0).values()));
        }
        slopes.addAll(excluded);
        Design design = x.hasIntercept() ? Design.withIntercept(x.n(), slopes) : Design.of(x.n(), slopes);
        return refit(call, frame, design, frame.subset().covariance(call, Covariance.CLASSICAL));
    }

    private static Value refit(Invocation call, Frame frame, Design regressors, Covariance covariance) {
        LinearModel model = new LinearModel(
                        frame.outcome(), regressors, frame.subset().weights(), List.of())
                .absorbing(frame.subset().fixed());
        LinearFit fit =
                LinearFits.charged(call.budget(), model, 2.0 * regressors.k(), () -> Ols.fit(model, covariance));
        return LinearFits.value("Least squares", fit, frame);
    }

    /** A system, estimated one equation at a time. */
    static List<Slip> ofSystem(Invocation call) {
        List<Slip> slips = new ArrayList<>();
        if (call.has("instruments")) {
            Expr instruments = FormulaSlips.sum(FormulaSlips.items(call.expr("instruments")));
            slips.add(new Slip(
                    "That is 2SLS, one equation at a time: the third stage is missing.",
                    () -> separately(
                            call,
                            "iv(equation)",
                            model -> new Expr.Model(model.response(), model.body(), instruments, model.span()))));
        }
        slips.add(new Slip(
                "That is OLS, one equation at a time, which is the default method of R's `systemfit`.",
                () -> separately(call, "ols(equation)", model -> model)));
        return slips;
    }

    private static Value separately(Invocation call, String estimator, Function<Expr.Model, Expr> written) {
        Map<String, Value> fits = new LinkedHashMap<>();
        call.as("equations", RecordValue.class, "named formulas").fields().forEach((name, equation) -> {
            if (equation instanceof Formula formula) {
                fits.put(
                        name,
                        call.rerun()
                                .let("equation", written.apply(formula.model()))
                                .run(estimator));
            }
        });
        return new RecordValue(fits);
    }

    /** From the regressors as they are, as statsmodels takes them. */
    static Value uncentredInflation(Invocation call) {
        Design regressors = Regression.read(call, "fit").linear().model().regressors();
        double[][] x = regressors.slopes().stream().map(Variable::values).toArray(double[][]::new);
        call.budget().spend((double) regressors.n() * x.length * x.length);
        var gram = Vectors.gram(x);
        var inverse = gram.pseudoInverse();
        double[] factors = new double[x.length];
        Arrays.setAll(factors, j -> gram.get(j, j) * inverse.get(j, j));
        return RecordValue.of(regressors.slopes().stream().map(Variable::name).toList(), factors);
    }
}

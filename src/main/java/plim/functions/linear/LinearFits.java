package plim.functions.linear;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import plim.functions.model.EstimateValue;
import plim.functions.model.Fields;
import plim.functions.model.FitValue;
import plim.functions.model.Frame;
import plim.functions.model.Resampling;
import plim.functions.model.Terms;
import plim.functions.model.TestValue;
import plim.language.Budget;
import plim.language.Builtin;
import plim.language.RecordValue;
import plim.language.Scalar;
import plim.language.ScriptException;
import plim.solver.Design;
import plim.solver.Estimate;
import plim.solver.Groups;
import plim.solver.Sample;
import plim.solver.algebra.Vectors;
import plim.solver.linear.LinearFit;
import plim.solver.linear.LinearModel;

/** Runs a linear estimator within the budget, and gives its fit the fields that the language shows. */
public final class LinearFits {
    private LinearFits() {}

    /** Declares the fields in a function's manual. */
    static Builtin.Draft documented(Builtin.Draft draft) {
        return draft.with(FitValue::documented)
                .field("df", "n - k, where k counts fixed effects")
                .field(
                        "resid",
                        "y - X b, unweighted, aligned with the data and missing in dropped rows; `fitted` and `leverage` likewise")
                .field("ssr", "the weighted sum of squared residuals; `s2` is `ssr / df`")
                .field(
                        "r2",
                        "1 - `ssr` / `tss`, uncentred without an intercept; also `adj_r2`, and `within_r2` with fixed effects")
                .field("f", "the F test of all slopes, with the fit's covariance")
                .field("loglik", "the normal log likelihood; `aic` and `bic` count the variance as a parameter")
                .field("means", "the mean of each term");
    }

    /**
     * Charges for a regression on the model's rows and fixed effects, runs it, and gives back the scratch memory.
     *
     * @param columns how many regressors and instruments it has
     */
    public static <T> T charged(Budget budget, LinearModel model, double columns, Supplier<T> regression) {
        double n = model.n();
        double dummies = model.fixed().stream().mapToInt(Groups::count).sum()
                - model.fixed().stream().mapToInt(Groups::count).max().orElse(0);
        budget.spend(4 * (n + columns) * columns * columns + dummies * dummies * dummies / 3);
        budget.spend((n * model.fixed().size()) * (200 + 30 * columns + 4 * dummies));
        boolean copied = model.weights().isPresent() || !model.fixed().isEmpty();
        budget.allocate(n * (4 + (copied ? columns : 0) + 10.0 * model.fixed().size())
                + 3 * columns * columns
                + dummies * dummies);
        long mark = budget.mark();
        budget.allocate(2 * n * columns + 2 * dummies * dummies);
        T result = regression.get();
        budget.release(mark, 0);
        return result;
    }

    /** The fit as a value, whose columns are aligned with the data that the sample came from. */
    public static FitValue value(String method, LinearFit fit, Sample sample) {
        return value(method, new Regression(fit, sample, Optional.empty()));
    }

    static FitValue value(String method, LinearFit fit, Frame frame) {
        return value(method, new Regression(fit, frame.sample(), Optional.of(frame.terms())));
    }

    static FitValue value(String method, Regression regression) {
        LinearFit fit = regression.linear();
        Sample sample = regression.sample();
        FitValue value = new FitValue(method + ": " + fit.model().outcome().name(), regression);
        regression.terms().ifPresent(terms -> value.predicting(predictor(fit, sample, terms)));
        Fields fields = value.fields()
                .number("df", fit::df)
                .column("resid", sample, fit::residuals)
                .column("fitted", sample, fit::fitted)
                .column("leverage", sample, fit::leverage)
                .number("ssr", fit::ssr)
                .number("tss", fit::tss)
                .number("s2", fit::s2)
                .number("r2", fit::r2)
                .number("adj_r2", fit::adjustedR2)
                .add("f", () -> new TestValue(fit.overallF()))
                .add("means", () -> means(fit.model().regressors()));
        if (fit.instruments().isEmpty()) {
            fields.number("loglik", fit::logLikelihood)
                    .number("aic", () -> criterion(fit, 2))
                    .number("bic", () -> criterion(fit, StrictMath.log(fit.n())));
        }
        fit.instruments().ifPresent(z -> value.note(() -> "Instruments: " + String.join(", ", z.names())));
        if (!fit.model().fixed().isEmpty()) {
            fields.number("within_r2", fit::withinR2);
            value.note(() -> effectsNote(fit.model()));
        }
        if (fit.ssr() == 0) {
            value.exact();
        }
        fit.model().weights().ifPresent(weights -> value.note(() -> "Weights: " + weights.name()));
        return value.note(() -> "Standard errors: " + fit.covariance().label());
    }

    /** How to resample an estimator that takes a model and its instruments. */
    static Resampling instrumented(LinearFit fit, Frame frame, BiFunction<LinearModel, Design, LinearFit> estimator) {
        Design instruments = frame.instruments().orElseThrow();
        long columns = fit.coefficients().k()
                + instruments.k()
                + 10L * fit.model().fixed().size();
        return Resampling.of(fit, fit.scored(), frame.subset(), (resample, effort) -> {
            effort.spend(4 * columns * columns * fit.n());
            return estimator
                    .apply(resample.take(fit.model()), resample.take(instruments))
                    .coefficients()
                    .values();
        });
    }

    /** The line under a table that names a model's fixed effects. */
    public static String effectsNote(LinearModel model) {
        return model.fixed().stream()
                .map(groups -> groups.name() + " (" + groups.count() + ")")
                .collect(Collectors.joining(", ", "Fixed effects: ", ""));
    }

    private static double criterion(LinearFit fit, double penalty) {
        return -2 * fit.logLikelihood() + penalty * (fit.n() - fit.df() + 1);
    }

    static RecordValue means(Design design) {
        return RecordValue.of(
                design.names(),
                Arrays.stream(design.columns())
                        .mapToDouble(x -> Vectors.sum(x) / x.length)
                        .toArray());
    }

    private static FitValue.Predictor predictor(LinearFit fit, Sample sample, Terms terms) {
        return (call, point) -> {
            if (!fit.model().fixed().isEmpty()) {
                throw new ScriptException(
                        "A model with `fixed` does not estimate its effects. To predict, put `factor(...)` terms in the formula.");
            }
            Estimate mean = fit.coefficients().combination(terms.row(call, point, sample));
            return new EstimateValue(mean)
                    .with("forecast_se", () -> new Scalar(Math.sqrt(mean.se() * mean.se() + fit.s2())));
        };
    }
}

package plim.functions.limited;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import plim.functions.model.EstimateValue;
import plim.functions.model.FitValue;
import plim.functions.model.FormulaSlips;
import plim.functions.model.Frame;
import plim.functions.model.Margins;
import plim.functions.model.Subset;
import plim.language.Builtin;
import plim.language.Column;
import plim.language.Invocation;
import plim.language.ListValue;
import plim.language.Numerals;
import plim.language.Slip;
import plim.language.Value;
import plim.solver.Covariance;
import plim.solver.Estimate;
import plim.solver.algebra.Vectors;
import plim.solver.limited.OutcomeFit;

/** What the likelihood models of this chapter share: their options, their cost and their fields. */
final class OutcomeFits {
    private OutcomeFits() {}

    static Builtin.Draft options(Builtin.Draft draft) {
        return draft.with(Subset::covariances)
                .with(Subset::where)
                .with(FitValue::documented)
                .slips(FormulaSlips::of)
                .field("loglik", "the log likelihood; also `aic` and `bic`. `p` and `ci` are normal");
    }

    /** Charges for the memory of a fit with so many parameters. Its search reports its own work. */
    static void charge(Invocation call, int n, double parameters) {
        call.budget().allocate(n * (4 * parameters + 20) + 6 * parameters * parameters);
    }

    /** @param outcomes the labels of a choice, or none if the model has one mean */
    static FitValue value(String title, OutcomeFit fit, Frame frame, Covariance covariance, List<String> outcomes) {
        FitValue value = new FitValue(title + ": " + frame.outcome().name(), fit)
                .likelihood(fit.logLikelihood(), fit.parameters())
                .withMargins(new Margins(outcomes, fit::margins))
                .predicting((call, point) -> oneOrEach(
                        outcomes,
                        fit.predict(frame.terms().row(call, point, frame.sample())).stream()
                                .map(EstimateValue::new)
                                .toList()))
                .note(() -> "Standard errors: " + covariance.label());
        value.fields()
                .add(
                        "fitted",
                        () -> oneOrEach(
                                outcomes,
                                fit.fitted().stream()
                                        .map(mean -> new Column(frame.sample().spread(mean)))
                                        .toList()));
        if (outcomes.isEmpty()) {
            value.fields()
                    .column(
                            "resid",
                            frame.sample(),
                            () -> Vectors.minus(
                                    frame.outcome().values(), fit.fitted().get(0)));
        }
        return value;
    }

    private static Value oneOrEach(List<String> outcomes, List<? extends Value> values) {
        return outcomes.isEmpty() ? values.get(0) : new ListValue(values);
    }

    /** Adds a model's one parameter that is not a coefficient, with its standard error. */
    static FitValue withAncillary(FitValue value, OutcomeFit fit, String name) {
        Estimate estimate = fit.ancillary().get(0);
        value.fields().number(name, estimate::value).number(name + "_se", estimate::se);
        return value.note(() -> name + " = " + Numerals.significant(estimate.value(), 5));
    }

    /** The slip of calling another function with the same model, rows and covariance. */
    static Slip instead(Invocation call, String function, String cause) {
        return call.slip(
                Stream.of("where", "vcov", "lags", "cluster", "fixed", "offset", "levels")
                        .filter(call::has)
                        .map(name -> ", " + name + " = " + name)
                        .collect(Collectors.joining("", function + "(model", ")")),
                cause);
    }
}

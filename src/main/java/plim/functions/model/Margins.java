package plim.functions.model;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import plim.language.Builtin;
import plim.language.Invocation;
import plim.language.ListValue;
import plim.language.Numerals;
import plim.language.RecordValue;
import plim.language.Text;
import plim.language.Value;
import plim.language.Values;
import plim.solver.Coefficients;
import plim.solver.Estimate;
import plim.solver.limited.Averaging;

/**
 * A fit's marginal effects: the derivatives of its mean, or of each outcome's probability.
 *
 * @param outcomes the labels of a choice among several; empty if the model has one mean
 * @param effects for each mean, from where they are taken
 */
public record Margins(List<String> outcomes, Function<Averaging, List<Coefficients>> effects) {
    /** Declares the fields in a function's manual. */
    public static UnaryOperator<Builtin.Draft> documented(String of) {
        return draft -> draft.field(
                "margins",
                "for each term, the mean over the rows of the derivative of " + of
                        + "; `margins_se` has the standard errors");
    }

    /** The effects as a record by term, or as a list of such records by outcome. */
    Value field(Averaging at, ToDoubleFunction<Estimate> statistic) {
        List<RecordValue> records = effects.apply(at).stream()
                .map(each -> RecordValue.of(
                        each.names(),
                        IntStream.range(0, each.k())
                                .mapToObj(each::get)
                                .mapToDouble(statistic)
                                .toArray()))
                .toList();
        return outcomes.isEmpty() ? records.get(0) : new ListValue(records);
    }

    public static Builtin function() {
        return Builtin.named("margins", "Marginal effects with standard errors, as a fit.")
                .takes("fit", "a fit from `logit`, `probit` or this chapter")
                .optional("outcome", "after a choice among several, the value or label whose probability moves")
                .optional(
                        "at",
                        "\"rows\"",
                        "the mean of the rows' effects, or `\"means\"`: the effect at the regressors' means")
                .with(FitValue::documented)
                .formula(
                        "the derivative of the mean in each term, dummies and squares too, with the delta method and the fit's covariance")
                .inR("marginaleffects::avg_slopes(fit), which instead takes a dummy from 0 to 1")
                .slip("at = \"means\"", "That is the effect at the regressors' means, not the average of the effects.")
                .slip("at = \"rows\"", "That is the average of the effects, not the effect at the regressors' means.")
                .does(Margins::table);
    }

    private static Value table(Invocation call) {
        FitValue fit = FitValue.read(call, "fit");
        Margins margins = fit.margins()
                .orElseThrow(() -> call.fault(
                        "fit", "`margins` does not take this kind of fit. In a linear one they are the coefficients."));
        int outcome = margins.outcome(call);
        int n = fit.fit().n();
        double k = fit.fit().coefficients().k();
        call.budget().spend(n * k * (20.0 + k));
        Coefficients effects =
                margins.effects.apply(call.choice("at", Averaging.class)).get(outcome);
        return new FitValue(
                margins.outcomes.isEmpty()
                        ? "Marginal effects"
                        : "Marginal effects on P(" + margins.outcomes.get(outcome) + ")",
                new Estimates(effects, n));
    }

    private int outcome(Invocation call) {
        if (outcomes.isEmpty()) {
            if (call.has("outcome")) {
                throw call.fault("outcome", "This model has one mean. Leave out `outcome`.");
            }
            return 0;
        }
        int position = call.has("outcome") ? outcomes.indexOf(call.read("outcome", Margins::label)) : -1;
        if (position < 0) {
            throw call.fault("outcome", "`outcome` must be one of " + String.join(", ", outcomes) + ".");
        }
        return position;
    }

    /** The label of an outcome that is given as text or as a number. */
    public static String label(Value outcome) {
        return outcome instanceof Text text ? text.value() : Numerals.exact(Values.number(outcome));
    }
}

package plim.functions.limited;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import plim.functions.model.FitValue;
import plim.functions.model.FormulaSlips;
import plim.functions.model.Frame;
import plim.functions.model.Margins;
import plim.functions.model.Resampling;
import plim.functions.model.Subset;
import plim.functions.model.Terms;
import plim.language.Builtin;
import plim.language.Expr;
import plim.language.Invocation;
import plim.language.Library;
import plim.language.Numerals;
import plim.language.Scalar;
import plim.language.Slip;
import plim.language.Value;
import plim.solver.Covariance;
import plim.solver.Design;
import plim.solver.Sample;
import plim.solver.Variable;
import plim.solver.algebra.Vectors;
import plim.solver.extremum.Link;
import plim.solver.limited.Heckman;
import plim.solver.limited.OutcomeFit;
import plim.solver.limited.Tobit;
import plim.solver.linear.LinearModel;
import plim.solver.linear.Ols;

/** The chapter on limited outcomes, and its models of censoring and selection. */
public final class LimitedFunctions {
    private LimitedFunctions() {}

    public static Library.Chapter chapter() {
        return new Library.Chapter(
                "Limited outcomes",
                List.of(
                        tobit(),
                        heckman(),
                        CountFunctions.poisson(),
                        CountFunctions.negativeBinomial(),
                        ChoiceFunctions.ordered(Link.PROBIT),
                        ChoiceFunctions.ordered(Link.LOGIT),
                        ChoiceFunctions.multinomial(),
                        Margins.function()));
    }

    private static Builtin tobit() {
        return Builtin.named("tobit", "Normal regression with a censored outcome.")
                .takes("model", "a formula as for `ols`")
                .optional("left", "0", "values at or below this are censored; `-inf` for none")
                .optional("right", "values at or above this are censored")
                .with(OutcomeFits::options)
                .field("sigma", "the errors' standard deviation; also `sigma_se`")
                .field("censored", "the number of censored rows")
                .field("fitted", "the mean of the censored outcome; `resid` is y less it")
                .with(Margins.documented("that mean"))
                .formula("y = max(left, min(right, x'b + e))")
                .inR("AER::tobit(model, left, right)")
                .slips(call -> List.of(
                        OutcomeFits.instead(call, "ols", "That is least squares, which ignores the censoring.")))
                .slips(call -> FormulaSlips.model(call).map(Expr.Model::response).stream()
                        .map(outcome -> new Slip(
                                "That is least squares on the rows that are not censored.",
                                () -> call.rerun().let("outcome", outcome).run("ols(model, where = outcome > left)")))
                        .toList())
                .slip("left = 0, right = none", "That censors at zero only, the default.")
                .does(LimitedFunctions::censored);
    }

    private static Builtin heckman() {
        return Builtin.named("heckman", "Heckman's two steps for a selected sample, with corrected standard errors.")
                .takes("model", "the outcome's formula, which is read in the selected rows only")
                .takes("selection", "the formula of the probit, as in `(hours > 0) ~ educ + kids`")
                .with(Subset::covariances)
                .with(Subset::where)
                .with(FitValue::documented)
                .field("selected", "the number of selected rows; `n` counts the others too")
                .field("probit", "the first step, as a fit")
                .field(
                        "sigma",
                        "the standard deviation of the outcome's error; `rho` is its correlation with the probit's")
                .with(Margins.documented("E[y | selected], in the selected rows"))
                .formula(
                        "least squares with one more term, `mills`: dnorm(w'g) / pnorm(w'g). Every covariance allows for the estimation of g")
                .inR("sampleSelection::heckit(selection, model)")
                .slips(call -> List.of(
                        new Slip(
                                "Those are the second step's own standard errors, which ignore that the inverse Mills ratio was estimated.",
                                () -> secondStep(call, true)),
                        new Slip(
                                "That is least squares on the selected rows, without the inverse Mills ratio.",
                                () -> secondStep(call, false))))
                .slips(FormulaSlips::of)
                .does(LimitedFunctions::selected);
    }

    private static Value censored(Invocation call) {
        Frame frame = Frame.read(call, "model");
        Tobit tobit =
                new Tobit(call.number("left"), call.has("right") ? call.number("right") : Double.POSITIVE_INFINITY);
        LinearModel model = frame.linearModel();
        Covariance covariance = frame.subset().covariance(call, Covariance.CLASSICAL);
        OutcomeFits.charge(call, model.n(), model.regressors().k() + 1);
        OutcomeFit fit = tobit.fit(model, covariance, call.budget()::spend);
        FitValue value = OutcomeFits.value("Tobit", fit, frame, covariance, List.of());
        value.fields()
                .number("censored", () -> (double) Arrays.stream(frame.outcome().values())
                        .filter(y -> y <= tobit.left() || y >= tobit.right())
                        .count());
        value.resampled(() -> Resampling.of(
                fit,
                fit,
                frame.subset(),
                (resample, effort) -> tobit.fit(resample.take(model), Covariance.CLASSICAL, effort)
                        .coefficients()
                        .values()));
        double sigma = fit.ancillary().get(0).value();
        value.fields()
                .slip(
                        "sigma",
                        "That is the log of sigma, which R prints as `Log(scale)`.",
                        () -> new Scalar(StrictMath.log(sigma)))
                .slip(
                        "sigma",
                        "That is the variance, which Stata prints. Take its square root.",
                        () -> new Scalar(sigma * sigma));
        return OutcomeFits.withAncillary(value, fit, "sigma");
    }

    /** The probit's frame, and on its rows the outcome and its regressors, which are missing where not selected. */
    private record Equations(Frame probit, Variable y, Design x) {
        /** A selected row needs every variable, and any other row only the probit's. */
        static Equations read(Invocation call) {
            Expr.Model written = Frame.withoutBar(call, "model");
            Variable y = Frame.response(call, written);
            Terms terms = Terms.read(call, written.body());
            Frame all = Frame.readBinary(call, "selection");
            double[] chosen = all.sample().spread(all.outcome().values());
            Variable onlySelected = new Variable("the selection", Vectors.map(chosen, d -> d == 1 ? d : Double.NaN));
            Sample seen = Sample.complete(Stream.concat(Stream.of(onlySelected, y), terms.variables().stream())
                    .toList());
            double[] usable = seen.spread(new double[seen.n()]).clone();
            Arrays.setAll(usable, row -> chosen[row] == 1 ? usable[row] : 0);
            Frame probit =
                    Frame.readCoded(call, "selection", term -> all.outcome().with(chosen), y.with(usable));
            Sample rows = probit.sample();
            return new Equations(
                    probit,
                    rows.take(y),
                    Design.of(
                            rows.n(),
                            terms.design(seen, call.budget()).variables().stream()
                                    .map(column -> column.with(rows.take(seen.spread(column.values()))))
                                    .toList()));
        }

        Heckman fit(Invocation call) {
            OutcomeFits.charge(call, x.n(), x.k() + probit.regressors().k());
            return new Heckman(
                    y,
                    x,
                    probit.outcome(),
                    probit.regressors(),
                    probit.subset().covariance(call, Covariance.CLASSICAL),
                    call.budget()::spend);
        }
    }

    private static Value selected(Invocation call) {
        Equations data = Equations.read(call);
        Frame probit = data.probit;
        Heckman fit = data.fit(call);
        Covariance covariance = probit.subset().covariance(call, Covariance.CLASSICAL);
        FitValue value = new FitValue("Heckman's two steps: " + data.y.name(), fit)
                .withMargins(new Margins(List.of(), at -> List.of(fit.margins(at))));
        value.fields()
                .number("selected", fit::selected)
                .number("sigma", fit::sigma)
                .number("rho", fit::rho)
                .add(
                        "probit",
                        () -> new FitValue(
                                        "Probit: " + probit.outcome().name(),
                                        fit.selection().with(covariance))
                                .likelihood(
                                        fit.selection().logLikelihood(),
                                        probit.regressors().k()));
        value.resampled(() -> Resampling.of(
                fit,
                fit,
                probit.subset(),
                (resample, effort) -> new Heckman(
                                resample.take(data.y),
                                resample.take(data.x),
                                resample.take(probit.outcome()),
                                resample.take(probit.regressors()),
                                Covariance.CLASSICAL,
                                effort)
                        .coefficients()
                        .values()));
        return value.note(() -> fit.selected() + " rows selected, rho = " + Numerals.significant(fit.rho(), 4))
                .note(() -> "Standard errors: " + covariance.label() + ", corrected for the first step");
    }

    private static Value secondStep(Invocation call, boolean withRatio) {
        LinearModel second = Equations.read(call).fit(call).secondStep();
        List<Variable> terms = second.regressors().variables();
        return new FitValue(
                "Second step",
                Ols.fit(
                        withRatio
                                ? second
                                : LinearModel.of(
                                        second.outcome(), Design.of(second.n(), terms.subList(0, terms.size() - 1)))));
    }
}

package plim.functions.timeseries;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import plim.functions.model.EstimateValue;
import plim.functions.model.FitValue;
import plim.functions.model.FormulaSlips;
import plim.functions.model.Frame;
import plim.functions.model.Result;
import plim.functions.model.Subset;
import plim.functions.model.Terms;
import plim.language.Builtin;
import plim.language.Column;
import plim.language.Expr;
import plim.language.Formula;
import plim.language.Invocation;
import plim.language.Library;
import plim.language.RecordValue;
import plim.language.Value;
import plim.solver.Covariance;
import plim.solver.Design;
import plim.solver.Sample;
import plim.solver.Variable;
import plim.solver.algebra.Vectors;
import plim.solver.linear.LinearFit;
import plim.solver.penalized.Lasso;
import plim.solver.timeseries.DistributedLag;

/** The chapter on dynamics, and its two ways to handle many lags. */
public final class DynamicsFunctions {
    private DynamicsFunctions() {}

    public static Library.Chapter chapter() {
        return new Library.Chapter(
                "Dynamics",
                List.of(
                        distributedLag(),
                        lasso(),
                        VolatilityFunctions.garch(),
                        VarValue.model(),
                        VarValue.impulseResponse(),
                        UnitRootFunctions.adf(),
                        UnitRootFunctions.engleGranger()));
    }

    private static Builtin distributedLag() {
        return Builtin.named(
                        "distributed_lag",
                        "A regression on a series and its lags, whose coefficients are named `x`, `x_lag1`, ...")
                .takes("model", "`y ~ x`; any further terms enter as they are, without lags")
                .takes("lags", "the longest lag of x")
                .optional("degree", "puts the weights on a polynomial of this degree in the lag, as Almon did")
                .optional("newey_west", "gives Newey-West standard errors with so many lags")
                .with(FitValue::documented)
                .field("weights", "the coefficients of lags 0 to `lags`; `weights[1]` is lag 0")
                .field("long_run", "their sum, with `value` and `se`")
                .field("mean_lag", "sum j w_j / sum w_j")
                .field("median_lag", "the first lag by which half of `long_run` is reached")
                .field("resid", "as for `ols`; `fitted`, `df`, `ssr`, `s2`, `r2` and `loglik` likewise")
                .slip("lags = lags - 1", "That uses one lag too few.")
                .slip("lags = lags + 1", "That uses one lag too many.")
                .slip("degree = none", "That leaves the weights free, not on a polynomial.")
                .slip("degree = degree - 1", "That has the polynomial's degree one too low.")
                .slip("degree = degree + 1", "That has the polynomial's degree one too high.")
                .slip("newey_west = none", "That uses classical standard errors. They ignore serial correlation.")
                .slip("newey_west = newey_west - 1", "That uses one lag too few in Newey-West.")
                .slip("newey_west = newey_west + 1", "That uses one lag too many in Newey-West.")
                .slips(FormulaSlips::of)
                .formula("y_t = const + sum w_j x_(t-j) + e_t")
                .convention("Rows without all their lags are dropped. The polynomial's ends are free.")
                .inR("dynlm::dynlm(y ~ L(x, 0:lags))")
                .does(DynamicsFunctions::lagRegression);
    }

    private static Builtin lasso() {
        return Builtin.named("lasso", "Least squares with a penalty that sets some coefficients to zero.")
                .takes("model", "a formula as for `ols`; it may have more terms than rows")
                .takes("lambda", "the penalty")
                .with(Subset::where)
                .field("coef", "the coefficients, in the regressors' own units")
                .field("selected", "how many slopes are not zero")
                .field("n", "the number of rows used")
                .field("resid", "y - X b, aligned with the data; `fitted` likewise")
                .field("ssr", "the sum of squared residuals")
                .slip("ols(model)", "That is OLS, with no penalty.")
                .slip("lambda = lambda / 2", "That has half the penalty. The sum of squares is divided by 2n.")
                .slip("lambda = 2 * lambda", "That has twice the penalty. The sum of squares is divided by 2n.")
                .formula("b minimises ssr / (2n) + lambda sum |b_j|")
                .convention(
                        "The penalty applies to regressors scaled to unit variance, with divisor n, and not to the intercept.")
                .inR("glmnet::glmnet(X, y, lambda = lambda, thresh = 1e-14)")
                .does(DynamicsFunctions::select);
    }

    private static Value lagRegression(Invocation call) {
        Expr.Model written =
                call.as("model", Formula.class, "a formula such as `y ~ x`").model();
        Terms terms = Terms.read(call, written.body());
        if (written.given() != null || !terms.startsWithNumbers()) {
            throw call.fault(
                    "model", "The model must be `y ~ x`, with a column of numbers for x, and perhaps more terms.");
        }
        // Not a Frame: a row whose outcome is missing still gives its x to later rows.
        List<Variable> regressors = new ArrayList<>(terms.variables().subList(0, 1));
        if (terms.variables().size() > 1) {
            Terms controls = new Terms(
                    terms.intercept(), terms.terms().subList(1, terms.terms().size()), terms.interactions());
            Sample present = Sample.complete(controls.variables());
            controls.design(present, call.budget())
                    .slopes()
                    .forEach(x -> regressors.add(x.with(present.spread(x.values()))));
        }
        Variable outcome = Frame.response(call, written);
        int lags = call.integer("lags", 0);
        Lags.chargeRegression(call, outcome.length(), 2.0 * lags + regressors.size());
        Covariance covariance =
                call.has("newey_west") ? new Covariance.NeweyWest(call.integer("newey_west", 0)) : Covariance.CLASSICAL;
        int degree = call.has("degree") ? call.integer("degree", 0) : lags;
        return value(new DistributedLag(
                new DistributedLag.Model(outcome, regressors, terms.intercept(), lags, degree), covariance));
    }

    private static Value value(DistributedLag fit) {
        LinearFit regression = fit.regression();
        FitValue value =
                new FitValue("Distributed lag: " + regression.model().outcome().name(), fit);
        value.fields()
                .add("weights", () -> new Column(fit.weights()))
                .add("long_run", () -> new EstimateValue(fit.longRun()))
                .number("mean_lag", fit::meanLag)
                .number("median_lag", fit::medianLag)
                .column("resid", fit.sample(), regression::residuals)
                .column("fitted", fit.sample(), regression::fitted)
                .number("df", regression::df)
                .number("ssr", regression::ssr)
                .number("s2", regression::s2)
                .number("r2", regression::r2)
                .number("loglik", regression::logLikelihood);
        return value.note(() -> "Standard errors: " + regression.covariance().label());
    }

    private static Value select(Invocation call) {
        Frame frame = Frame.read(call, "model");
        Design x = frame.regressors();
        call.budget().allocate((x.n() + 3.0 * x.k()) * (x.k() + 2));
        call.budget().spend((double) x.n() * x.k() * x.k());
        double[] b = new Lasso(frame.outcome(), x).fit(call.number("lambda"), call.budget()::spend);
        double[] residuals = Vectors.minus(frame.outcome().values(), x.times(b));
        Result result = new Result("a LASSO fit");
        result.fields()
                .add("coef", () -> RecordValue.of(x.names(), b))
                .number(
                        "selected",
                        () -> Arrays.stream(b)
                                .skip(x.hasIntercept() ? 1 : 0)
                                .filter(slope -> slope != 0)
                                .count())
                .number("n", x::n)
                .column("resid", frame.sample(), () -> residuals)
                .column("fitted", frame.sample(), () -> x.times(b))
                .number("ssr", () -> Vectors.dot(residuals, residuals));
        return result.showing("LASSO: " + frame.outcome().name(), "coef", "n", "ssr");
    }
}

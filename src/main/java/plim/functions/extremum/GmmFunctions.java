package plim.functions.extremum;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.ejml.simple.SimpleMatrix;
import plim.functions.calculus.Parametric;
import plim.functions.linear.TestSlips;
import plim.functions.model.FitValue;
import plim.functions.model.FormulaSlips;
import plim.functions.model.Frame;
import plim.functions.model.Hypotheses;
import plim.functions.model.Resampling;
import plim.functions.model.Subset;
import plim.functions.model.Terms;
import plim.functions.model.TestValue;
import plim.language.Builtin;
import plim.language.Expr;
import plim.language.Formula;
import plim.language.Invocation;
import plim.language.Matrix;
import plim.language.Numerals;
import plim.language.Operator;
import plim.language.ScaledIdentity;
import plim.language.Value;
import plim.solver.Covariance;
import plim.solver.Design;
import plim.solver.Effort;
import plim.solver.Groups;
import plim.solver.Variable;
import plim.solver.gmm.Gmm;
import plim.solver.gmm.GmmFit;
import plim.solver.gmm.MomentConditions;
import plim.solver.gmm.MomentVariance;
import plim.solver.resampling.Replicates;
import plim.solver.resampling.Resample;

/** GMM, from a linear formula, a residual with instruments, or a list of moments. */
final class GmmFunctions {
    private record Model(MomentConditions moments, Subset subset) {}

    private GmmFunctions() {}

    static Builtin gmm() {
        return Builtin.named("gmm", "The generalised method of moments.")
                .takes(
                        "model",
                        "`y ~ regressors | instruments` as for `iv`. With `start`: `residual | instruments`, `y ~ expression | instruments`, or a list of moments `[m1, m2]`. Instruments are always terms, with `const` first")
                .optional("start", Unknowns.START)
                .optional(
                        "method",
                        "`\"two-step\"`, `\"one-step\"`, `\"iterated\"` or `\"cue\"`; if left out, two steps, or one when `weight` is given")
                .optional(
                        "weight",
                        "the first weight matrix, such as `I`; if left out, (Z'Z / n)^-1, or I for a list of moments")
                .optional("centered", "false", "whether S is taken about the moments' mean")
                .with(Subset::where)
                .optional("vcov", "how S is estimated: `\"HC0\"` if left out, or `\"HAC\"` with `lags`")
                .optional("lags", "the lags of Newey-West, with Bartlett weights")
                .optional(
                        "cluster",
                        "a column of labels; S then sums the moments within each, with no small-sample factor")
                .with(FitValue::documented)
                .field("objective", "n g'W g at the estimate, with the last step's W, which is `weight`")
                .field("j", "the J test: `objective` against chi-squared(l - k), which holds if W is efficient")
                .field("resid", "the residual, or the first of a list, aligned with the data")
                .slip("iv(model)", "That is 2SLS, not GMM with the weight asked for.")
                .slip("method = \"one-step\"", "That stops after the first step.")
                .slip("method = \"two-step\"", "That is two-step GMM.")
                .slip("method = \"iterated\"", "That is iterated GMM.")
                .slip("centered = true", "That centres the moments in S, the default of R's `gmm`.")
                .slip("centered = false", "That does not centre the moments in S.")
                .slip("weight = I, method = \"one-step\"", "That uses the identity matrix as the weight.")
                .slip(
                        "weight = I, method = \"two-step\"",
                        "That takes the identity matrix as the first step's weight, and then a second step.")
                .slip("weight = none, method = none", "That is efficient two-step GMM.")
                .slip("weight = inv(weight)", "That uses the inverse of the weight matrix.")
                .slip("vcov = none, lags = none, cluster = none", "That estimates S as if the rows were independent.")
                .slip("lags = lags - 1", "That uses one lag too few in Newey-West.")
                .slip("lags = lags + 1", "That uses one lag too many in Newey-West.")
                .slips(ExtremumSlips::ofGmm)
                .slips(FormulaSlips::of)
                .slip("method = \"cue\"", "That is continuously updated GMM.")
                .formula(
                        "b minimises n g'W g, where g is the mean of the l moments. Step two has W = S^-1, with S = mean(g_i g_i') at step one")
                .convention(
                        "The covariance is (G'S^-1 G)^-1 / n with S at the final estimate, or after one step the sandwich. `p` and `ci` are normal. "
                                + ExtremumFunctions.SEARCH)
                .inR("gmm::gmm(model, ~ instruments, vcov = \"MDS\", centeredVcov = FALSE)")
                .does(GmmFunctions::estimate);
    }

    static Builtin distanceTest() {
        return Builtin.named("distance_test", "The GMM distance test of linear or nonlinear restrictions.")
                .takes("fit", "a fit from `gmm`")
                .takes("hypotheses", "as for `wald`")
                .with(TestValue::documented)
                .slip("wald(fit, hypotheses)", "That is the Wald statistic.")
                .slips(TestSlips::ofHypotheses)
                .formula("the minimum of n g'W g under the hypotheses, less its free minimum, against chi-squared(q)")
                .convention(
                        "Both minima use the fit's last W, which must be efficient. `ci` with `method = \"distance\"` inverts this test.")
                .inR("gmm::gmm(..., eqConst = ..., weightsMatrix = W), and the difference of the objectives")
                .does(call -> {
                    GmmFit fit = FitValue.read(call, "fit", GmmFit.class, "a fit from `gmm`");
                    return new TestValue(fit.distance(call.budget()::spend)
                            .test(new Hypotheses(call, fit.coefficients()).read("hypotheses")));
                });
    }

    private static Value estimate(Invocation call) {
        Model model = call.has("start") ? nonlinear(call) : linear(call);
        Effort effort = call.budget()::spend;
        Covariance covariance = model.subset().covariance(call, Covariance.Robust.HC0);
        boolean centered = call.flag("centered");
        Gmm gmm = new Gmm(model.moments(), new MomentVariance(covariance, centered), effort);
        Gmm.Method usual = call.has("weight") ? Gmm.Method.ONE_STEP : Gmm.Method.TWO_STEP;
        Gmm.Method method = call.has("method") ? call.choice("method", Gmm.Method.class) : usual;
        Optional<SimpleMatrix> weight =
                call.has("weight") ? Optional.of(weight(call, model.moments().size())) : Optional.empty();
        Function<Gmm, GmmFit> estimator =
                problem -> weight.map(first -> problem.fit(method, first)).orElseGet(() -> problem.fit(method));
        GmmFit fit = estimator.apply(gmm);
        FitValue value = new FitValue(caption(method), fit)
                .inverting((index, level) -> fit.distance(effort).interval(theta -> theta.get(index), level))
                .note(() ->
                        "Variance of the moments: " + covariance.label() + (centered ? ", centred" : ", uncentred"));
        value.fields()
                .number("objective", fit::objective)
                .add("j", () -> new TestValue(fit.j()))
                .add("weight", () -> Matrix.of(fit.weight().getDDRM()).simplified())
                .column("resid", model.subset().sample(), fit::residuals);
        if (!call.has("lags")) {
            value.resampled(() -> resampling(fit, model, centered, estimator));
        }
        if (fit.overidentification() > 0 && method != Gmm.Method.ONE_STEP) {
            value.note(() ->
                    "J(" + fit.j().df() + ") = " + Numerals.significant(fit.j().stat(), 5) + ", p = "
                            + Numerals.significant(fit.j().p(), 4));
        }
        return value;
    }

    private static Resampling resampling(GmmFit fit, Model model, boolean centered, Function<Gmm, GmmFit> estimator) {
        List<Groups> clusters = model.subset().clusters();
        Resample.Estimator refit = (resample, effort) -> {
            Covariance kind = clusters.isEmpty()
                    ? Covariance.Robust.HC0
                    : new Covariance.Clustered(Groups.of(resample.relabel(clusters.get(0))));
            return estimator
                    .apply(new Gmm(model.moments().on(resample), new MomentVariance(kind, centered), effort))
                    .coefficients()
                    .values();
        };
        return new Resampling(
                Replicates.Original.of(fit),
                model.subset(),
                Optional.empty(),
                () -> refit,
                Optional.empty(),
                Optional.empty());
    }

    private static String caption(Gmm.Method method) {
        return switch (method) {
            case ONE_STEP -> "One-step GMM";
            case TWO_STEP -> "Two-step GMM";
            case ITERATED -> "Iterated GMM";
            case CUE -> "Continuously updated GMM";
        };
    }

    private static SimpleMatrix weight(Invocation call, int size) {
        Matrix weight = call.value("weight") instanceof ScaledIdentity identity
                ? identity.sized(size, call.budget())
                : call.matrix("weight");
        return SimpleMatrix.wrap(weight.view());
    }

    private static Model linear(Invocation call) {
        Expr written = call.expr("model").unbracketed();
        if (written instanceof Expr.ListOf || (written instanceof Expr.Model model && model.response() == null)) {
            throw call.fault("model", "These moments need `start` to name their parameters, as in `start = {a: 1}`.");
        }
        Frame frame = Frame.readInstrumented(call, "model");
        Design instruments = frame.instruments().orElseThrow();
        charge(call, instruments.n(), instruments.k());
        return new Model(MomentConditions.linear(frame.linearModel(), instruments), frame.subset());
    }

    private static Model nonlinear(Invocation call) {
        Unknowns unknowns = Unknowns.read(call);
        Expr.Model written = written(call, unknowns);
        Expr response = written.response();
        Expr body = response == null
                ? written.body().unbracketed()
                : new Expr.Binary(Operator.SUBTRACT, response, written.body(), written.span());
        List<Expr> residuals = body instanceof Expr.ListOf list ? list.items() : List.of(body);
        List<Parametric> functions = unknowns.functions(residuals);
        List<Variable> variables = new ArrayList<>(Unknowns.gaps(residuals, functions));
        if (variables.isEmpty()) {
            throw call.fault(
                    "model",
                    "Each moment gives one number. Write them for one row, in terms of columns, and do not average them.");
        }
        Expr given = written.given();
        Terms terms = given == null ? new Terms(true, List.of()) : Terms.read(call, given);
        variables.addAll(terms.variables());
        Subset subset = new Subset(call, variables);
        Design instruments = terms.design(subset.sample(), call.budget());
        charge(call, instruments.n(), (double) instruments.k() * functions.size());
        return new Model(
                MomentConditions.instrumented(
                        functions.stream().map(f -> f.in(subset.sample())).toList(), instruments, unknowns.start()),
                subset);
    }

    /** The model as a formula, whether it was written in the call, kept under a name, or is a bare list. */
    private static Expr.Model written(Invocation call, Unknowns unknowns) {
        Expr expr = call.expr("model").unbracketed();
        if (expr instanceof Expr.Model || unknowns.start().names().stream().noneMatch(expr.names()::contains)) {
            return call.as("model", Formula.class, "a formula or a list of moments in the parameters")
                    .model();
        }
        return new Expr.Model(null, expr, null, expr.span());
    }

    private static void charge(Invocation call, double n, double moments) {
        call.budget().allocate(4 * n * moments + 8 * moments * moments);
        call.budget().spend(8 * (n + moments) * moments * moments);
    }
}

package plim.functions.linear;

import java.util.List;
import org.ejml.simple.SimpleMatrix;
import plim.functions.model.EstimateValue;
import plim.functions.model.FitValue;
import plim.functions.model.Frame;
import plim.functions.model.Subset;
import plim.language.Builtin;
import plim.language.Invocation;
import plim.language.Matrix;
import plim.language.RecordValue;
import plim.language.ScaledIdentity;
import plim.language.Slip;
import plim.language.Value;
import plim.solver.algebra.Vectors;
import plim.solver.linear.LinearModel;
import plim.solver.linear.Posterior;

/** Bayesian regression. */
final class BayesFunctions {
    private BayesFunctions() {}

    static Builtin posterior() {
        return Builtin.named("posterior", "A regression's posterior under the normal and inverse gamma prior.")
                .takes("model", "a formula as for `ols`")
                .takes("mean", "the prior mean: one number for all terms, or one for each, `const` first")
                .takes("variance", "V, where the prior variance is sigma^2 V: one number, a diagonal or a matrix")
                .optional("shape", "0", "that of the inverse gamma prior of sigma^2")
                .optional("rate", "0", "its rate; two zeros give the prior 1 / sigma^2")
                .with(Subset::where)
                .field("coef", "the posterior means; `ci` gives credible intervals")
                .field("sd", "the posterior standard deviations; `se` and `vcov` are the scale of the t distribution")
                .field("shape", "that of the posterior of sigma^2; `rate` likewise, and `df` is twice the shape")
                .field("s2", "the posterior mean of sigma^2")
                .formula("coef = (V^-1 + X'X)^-1 (V^-1 mean + X'y); the shape gains n / 2")
                .inR("solve(solve(V) + crossprod(X), solve(V, mean) + crossprod(X, y))")
                .slips(call -> List.of(
                        call.slip(
                                call.has("where") ? "ols(model, where = where)" : "ols(model)",
                                "That is least squares, which ignores the prior."),
                        new Slip(
                                "That takes the prior's variance for its precision.",
                                () -> call.rerun()
                                        .with(
                                                "variance",
                                                Matrix.of(variance(
                                                                call,
                                                                Frame.read(call, "model")
                                                                        .regressors()
                                                                        .k())
                                                        .pseudoInverse()
                                                        .getDDRM()))
                                        .run())))
                .slip("mean = 0", "That shrinks towards zero, not towards the prior mean.")
                .does(BayesFunctions::estimate);
    }

    private static Value estimate(Invocation call) {
        Frame frame = Frame.read(call, "model");
        LinearModel model = frame.linearModel();
        int k = model.regressors().k();
        Posterior.InverseGamma prior = new Posterior.InverseGamma(call.number("shape"), call.number("rate"));
        Posterior fit = LinearFits.charged(
                call.budget(),
                model,
                k,
                () -> Posterior.of(model, perTerm(call.vector("mean"), k), variance(call, k), prior));
        FitValue value = new FitValue("Posterior: " + frame.outcome().name(), fit);
        value.fields()
                .add("sd", () -> RecordValue.of(model.regressors().names(), fit.standardDeviations()))
                .number("df", fit.coefficients()::df)
                .number("shape", fit.variance()::shape)
                .number("rate", fit.variance()::rate)
                .number("s2", fit.variance()::mean);
        return value.predicting((at, point) ->
                new EstimateValue(fit.coefficients().combination(frame.terms().row(at, point, frame.sample()))));
    }

    private static double[] perTerm(double[] given, int k) {
        return given.length == 1 ? Vectors.filled(k, given[0]) : given;
    }

    private static SimpleMatrix variance(Invocation call, int k) {
        if (call.value("variance") instanceof ScaledIdentity identity) {
            return SimpleMatrix.identity(k).scale(identity.scale());
        }
        Matrix given = call.matrix("variance");
        boolean diagonal = given.entries().length == 1 || given.entries().length == k;
        return diagonal ? SimpleMatrix.diag(perTerm(given.entries(), k)) : SimpleMatrix.wrap(given.view());
    }
}

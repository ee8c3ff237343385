package plim.functions.extremum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.simple.SimpleMatrix;
import plim.functions.model.FitValue;
import plim.functions.model.Frame;
import plim.functions.model.LongRunVariance;
import plim.functions.model.Terms;
import plim.language.Expr;
import plim.language.Formula;
import plim.language.Invocation;
import plim.language.Matrix;
import plim.language.ScriptException;
import plim.language.Slip;
import plim.language.Value;
import plim.language.Values;
import plim.solver.Coefficients;
import plim.solver.Design;
import plim.solver.Fit;
import plim.solver.Moments;
import plim.solver.Sample;
import plim.solver.Variable;
import plim.solver.algebra.Vectors;
import plim.solver.distribution.Normal;

/** The slips with estimators that optimise that take more than a change of argument. */
final class ExtremumSlips {
    private record OtherFit(Coefficients coefficients, int n) implements Fit {}

    private ExtremumSlips() {}

    static List<Slip> ofNls(Invocation call) {
        return List.of(new Slip(
                "That fits the logarithm of both sides, which minimises another sum of squares.", () -> {
                    Expr.Model model =
                            call.as("model", Formula.class, "a formula").model();
                    return call.rerun()
                            .let("outcome", model.children().get(0))
                            .let("curve", model.body())
                            .run("model = log(outcome) ~ log(curve)");
                }));
    }

    static List<Slip> ofProbit(Invocation call) {
        return List.of(new Slip("That uses the expected information, as R's `glm` does, not the observed one.", () -> {
            Design x = Frame.readBinary(call, "model").regressors();
            double[] b = ((FitValue) call.rerun().run()).fit().coefficients().values();
            Normal law = Normal.STANDARD;
            double[] roots = Vectors.map(x.times(b), z -> law.density(z) / Math.sqrt(law.lower(z) * law.upper(z)));
            SimpleMatrix vcov = LongRunVariance.inverse(Vectors.gram(Vectors.scaleRows(x.columns(), roots)));
            return new FitValue(
                    "Probit", new OtherFit(Coefficients.of(x.names(), b, vcov, Coefficients.NORMAL), x.n()));
        }));
    }

    static List<Slip> ofGmm(Invocation call) {
        return List.of(new Slip(
                "That is what R's `gmm` gives by default: it allows for serial correlation, with prewhitening. Set `vcov = \"MDS\"` for independent rows.",
                () -> withDefaultsOfR(call)));
    }

    /** The second step's weight is the inverse long-run variance of the first step's centred moments. */
    private static Value withDefaultsOfR(Invocation call) {
        Expr instruments = call.as("model", Formula.class, "a formula").model().given();
        if (instruments == null) {
            throw new ScriptException("These moments have no instruments.");
        }
        String firstWeight = call.has("start") ? "I" : "none";
        FitValue first = (FitValue) call.rerun().run("method = \"one-step\", weight = " + firstWeight);
        Variable resid =
                new Variable("resid", Values.vector(first.field("resid").orElseThrow()));
        Terms terms = Terms.read(call, instruments);
        List<Variable> variables = new ArrayList<>(terms.variables());
        variables.add(resid);
        Sample sample = Sample.complete(variables);
        double[] e = sample.take(resid.values());
        double[][] moments = Arrays.stream(terms.design(sample, call.budget()).columns())
                .map(z -> Moments.centred(Vectors.product(z, e)))
                .toArray(double[][]::new);
        boolean intercept = terms.intercept() && !call.has("start");
        SimpleMatrix weight = LongRunVariance.inverse(
                new LongRunVariance(moments, intercept, true, call.budget()).quadraticSpectral());
        return call.rerun()
                .without("method")
                .with(
                        "weight",
                        Matrix.of(weight.plus(weight.transpose())
                                .scale(sample.n() / 2.0)
                                .getDDRM()))
                .run();
    }
}

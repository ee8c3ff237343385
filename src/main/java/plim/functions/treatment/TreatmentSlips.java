package plim.functions.treatment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import plim.functions.model.FormulaSlips;
import plim.functions.model.Frame;
import plim.language.Column;
import plim.language.Expr;
import plim.language.Invocation;
import plim.language.ListValue;
import plim.language.Rerun;
import plim.language.Slip;
import plim.language.Value;
import plim.language.Values;
import plim.solver.Moments;
import plim.solver.algebra.Vectors;
import plim.solver.nonparametric.Kernel;
import plim.solver.treatment.Estimand;

/** The slips with treatment effects that take more than a change of argument. */
final class TreatmentSlips {
    private TreatmentSlips() {}

    /** The call, with {@code y} for its outcome and {@code d} for the right side of its formula. */
    private static Rerun named(Invocation call) {
        Expr.Model model = FormulaSlips.model(call).orElseThrow();
        return call.rerun().let("y", model.children().get(0)).let("d", model.body());
    }

    private static Slip formula(Invocation call, String formula, String cause) {
        return new Slip(cause, () -> named(call).run(formula));
    }

    static List<Slip> ofEffect(Invocation call) {
        List<Slip> slips = new ArrayList<>();
        for (String ties : call.declares("tolerance") ? List.of("", ", tolerance = 1e-5") : List.of("")) {
            for (Estimand other : Estimand.values()) {
                if (other != call.choice("estimand", Estimand.class)) {
                    slips.add(call.slip(
                            "estimand = \"" + other + "\"" + ties,
                            switch (other) {
                                case ATE -> "That is the ATE, the effect on everybody.";
                                case ATT ->
                                    "That is the ATT, the effect on the treated, which is the default of R's `Match`.";
                                case ATC -> "That is the effect on the controls.";
                            }));
                }
            }
        }
        slips.add(formula(
                call,
                "{value: mean(y[d == 1]) - mean(y[d == 0])}",
                "That is the plain difference of the two groups' means."));
        return slips;
    }

    static List<Slip> ofWeighting(Invocation call) {
        String cause = "That does not normalise the weights to sum to one in each group.";
        return List.of(
                formula(
                        call,
                        call.text("estimand").equalsIgnoreCase("ATT")
                                ? "{value: mean(d * y - (1 - d) * y * score / (1 - score)) / mean(d)}"
                                : "{value: mean(d * y / score - (1 - d) * y / (1 - score))}",
                        cause),
                formula(
                        call,
                        "{value: mean(y, d / score) - mean(y, (1 - d) / score)}",
                        "That weights the controls by 1 / p too."),
                call.slip("score = 1 - score", "That uses 1 − p in place of the propensity score p."));
    }

    static List<Slip> ofMatching(Invocation call) {
        return List.of(new Slip(
                "That uses the Mahalanobis distance, which also allows for the covariates' correlation.", () -> {
                    Frame frame = Frame.readInstrumented(call, "model");
                    // Uncorrelated covariates, each then divided by its standard deviation, give that distance.
                    List<double[]> uncorrelated = new ArrayList<>();
                    frame.instruments().orElseThrow().slopes().forEach(covariate -> {
                        double[] x = Moments.centred(covariate.values());
                        uncorrelated.forEach(z -> Vectors.addTo(x, -Vectors.dot(x, z) / Vectors.dot(z, z), z));
                        uncorrelated.add(x);
                    });
                    Value columns = new ListValue(uncorrelated.stream()
                            .map(x -> new Column(frame.sample().spread(x)))
                            .toList());
                    return named(call).let("z", columns).run("model = y ~ d | z");
                }));
    }

    static List<Slip> ofDiscontinuity(Invocation call) {
        List<Slip> slips = new ArrayList<>();
        for (String kind : List.of("classical", "HC1", "HC2", "HC3")) {
            String whose = switch (kind) {
                case "classical" -> ", as R's `summary` and statsmodels' `fit()` do";
                case "HC3" -> ", the default of R's `vcovHC`";
                default -> "";
            };
            slips.add(new Slip(
                    "That uses " + kind + " standard errors" + whose + ".",
                    () -> lines(call, "x + (above * x)", kind)));
        }
        slips.add(new Slip("That fits one slope for both sides of the cutoff.", () -> lines(call, "x", "HC0")));
        return slips;
    }

    /** The jump as the coefficient of a weighted regression, for a design with one running variable and no covariates. */
    private static Value lines(Invocation call, String slopes, String vcov) {
        double[] x = Values.vector(named(call).run("d - cutoff"));
        Kernel kernel = Kernel.valueOf(call.text("kernel").toUpperCase(Locale.ROOT));
        double h = call.number("h");
        String model =
                call.has("treated") ? "iv(y ~ got + " + slopes + " | above + " + slopes : "ols(y ~ got + " + slopes;
        Column above = new Column(Arrays.stream(x).map(gap -> gap >= 0 ? 1 : 0).toArray());
        return named(call)
                .let("x", new Column(x))
                .let("above", above)
                .let("got", call.has("treated") ? call.value("treated") : above)
                .let("w", new Column(Vectors.map(x, gap -> kernel.weight(gap / h))))
                .run("delta(" + model + ", weights = w, vcov = \"" + vcov + "\""
                        + (call.has("where") ? ", where = where" : "") + "), got)");
    }
}

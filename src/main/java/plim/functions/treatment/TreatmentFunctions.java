package plim.functions.treatment;

import java.util.List;
import plim.functions.model.EstimateValue;
import plim.functions.model.FormulaSlips;
import plim.functions.model.FormulaTerm;
import plim.functions.model.Frame;
import plim.functions.model.Subset;
import plim.language.Builtin;
import plim.language.Invocation;
import plim.language.Library;
import plim.language.Scalar;
import plim.language.Value;
import plim.solver.Design;
import plim.solver.Estimate;
import plim.solver.Variable;
import plim.solver.nonparametric.Kernel;
import plim.solver.treatment.Discontinuity;
import plim.solver.treatment.Estimand;
import plim.solver.treatment.Matching;
import plim.solver.treatment.Weighting;

/** Matching, weighting and discontinuities. Difference in differences is {@code ols} with fixed effects. */
public final class TreatmentFunctions {
    private static final String ESTIMAND =
            "`\"ATE\"` for everybody, `\"ATT\"` for the treated, or `\"ATC\"` for the controls";

    private TreatmentFunctions() {}

    public static Library.Chapter chapter() {
        return new Library.Chapter("Treatment effects", List.of(match(), ipw(), rdd()));
    }

    private static Builtin.Draft effect(Builtin.Draft draft) {
        return draft.with(Subset::where).with(EstimateValue::documented).field("n", "the number of rows used");
    }

    private static Builtin match() {
        return Builtin.named("match", "An average treatment effect by nearest-neighbour matching, with replacement.")
                .takes("model", "`y ~ d | covariates`, where d is 0 or 1; the one covariate may be a propensity score")
                .optional("estimand", "\"ATT\"", ESTIMAND)
                .optional("neighbors", "1", "how many matches each row gets")
                .optional(
                        "tolerance",
                        "0",
                        "by how much squared distances may differ and still tie; R's default of 1e-5 matters when matching on a score")
                .with(TreatmentFunctions::effect)
                .slips(TreatmentSlips::ofEffect)
                .slip("neighbors = 1", "That takes one match only, the default of R's `Match`.")
                .slip("neighbors = neighbors + 1", "That takes one match too many.")
                .slip(
                        "tolerance = 1e-5",
                        "That counts nearly equal distances as ties, the default of R's `Match`. Set `distance.tolerance = 0`.")
                .slips(TreatmentSlips::ofMatching)
                .slips(FormulaSlips::of)
                .formula("the mean difference between a row's outcome and the mean of its matches in the other group")
                .convention(
                        "Each covariate is divided by its standard deviation. Ties are averaged. `se` is Abadie and Imbens's, under a constant variance and with any score taken as known.")
                .inR("Matching::Match(y, d, X, estimand = estimand, M = neighbors, distance.tolerance = tolerance)")
                .does(call -> {
                    Frame frame = Frame.readInstrumented(call, "model");
                    Design covariates = Design.of(
                            frame.sample().n(),
                            frame.instruments().orElseThrow().slopes());
                    if (covariates.k() == 0) {
                        throw call.fault("model", "Matching needs a covariate after the bar, as in `y ~ d | x`.");
                    }
                    Matching matching = new Matching(
                            call.choice("estimand", Estimand.class),
                            call.integer("neighbors", 1),
                            call.number("tolerance"));
                    return value(
                            matching.estimate(
                                    frame.outcome(), treatment(call, frame), covariates, call.budget()::spend),
                            covariates.n());
                });
    }

    private static Builtin ipw() {
        return Builtin.named("ipw", "An average treatment effect by inverse probability weighting.")
                .takes("model", "`y ~ d`, where d is 0 or 1")
                .takes("score", "each row's probability of treatment p, such as `logit(d ~ x).fitted`")
                .optional("estimand", "\"ATE\"", ESTIMAND)
                .with(TreatmentFunctions::effect)
                .slips(TreatmentSlips::ofEffect)
                .slips(TreatmentSlips::ofWeighting)
                .formula(
                        "the difference of weighted means, with weights 1 / p and 1 / (1 - p) for the ATE, and 1 and p / (1 - p) for the ATT")
                .convention(
                        "The weights are normalised to sum to one in each group, and never trimmed. `se` is HC0, with the score taken as known.")
                .inR("lm(y ~ d, weights = w), with sandwich::vcovHC(type = \"HC0\")")
                .does(call -> {
                    Variable score = FormulaTerm.numeric(call, call.expr("score"));
                    Frame frame = Frame.read(call, "model", score);
                    return value(
                            Weighting.estimate(
                                    frame.outcome(),
                                    treatment(call, frame),
                                    frame.sample().take(score),
                                    call.choice("estimand", Estimand.class)),
                            frame.sample().n());
                });
    }

    private static Builtin rdd() {
        return Builtin.named("rdd", "The effect at the cutoff of a sharp or fuzzy regression discontinuity.")
                .takes("model", "`y ~ running`; any further terms are covariates, with one coefficient on both sides")
                .takes("cutoff", "a row at or above it is assigned to treatment")
                .takes("h", "the bandwidth")
                .optional("treated", "the treatment received, for a fuzzy design")
                .optional("kernel", "\"triangular\"", "or `\"uniform\"`, `\"epanechnikov\"` or `\"gaussian\"`")
                .optional("degree", "1", "of the polynomial on each side")
                .with(TreatmentFunctions::effect)
                .slip("kernel = \"uniform\"", "That gives all rows inside the bandwidth equal weights.")
                .slip("kernel = \"triangular\"", "That uses triangular weights, the default of `rdrobust`.")
                .slip("kernel = \"epanechnikov\"", "That uses the Epanechnikov kernel.")
                .slip("h = 2 * h", "That uses twice the bandwidth.")
                .slip("h = h / 2", "That uses half the bandwidth.")
                .slip("h = 1e9 * h", "That uses all the rows, not those inside the bandwidth.")
                .slip("degree = 0", "That compares weighted means, with no slope on either side.")
                .slip("degree = degree + 1", "That fits a polynomial of one degree too many.")
                .slip(
                        "treated = none",
                        "That is the jump in the outcome alone. A fuzzy design divides it by the jump in the treatment.")
                .slips(TreatmentSlips::ofDiscontinuity)
                .formula(
                        "the jump in y between two weighted lines; if fuzzy, divided by the jump in `treated`, which is 2SLS")
                .convention(
                        "`se` is HC0, with no correction for bias, and `p` is normal. `n` counts the rows of positive weight.")
                .inR(
                        "rdrobust::rdrobust(y, running, c = cutoff, h = h, fuzzy = treated, vce = \"hc0\"), its conventional row")
                .does(TreatmentFunctions::discontinuity);
    }

    private static Value discontinuity(Invocation call) {
        Variable[] received = call.has("treated")
                ? new Variable[] {FormulaTerm.numeric(call, call.expr("treated"))}
                : new Variable[0];
        Frame frame = Frame.read(call, "model", received);
        List<Variable> terms = frame.regressors().slopes();
        if (!frame.terms().startsWithNumbers()) {
            throw call.fault("model", "The first term must be the running variable, a column of numbers.");
        }
        int degree = call.integer("degree", 0);
        double columns = Math.min(frame.sample().n(), 2.0 * degree + terms.size() + 1);
        call.budget().allocate(6 * columns * frame.sample().n());
        call.budget().spend((8 * columns * columns + 200) * frame.sample().n());
        Discontinuity design = new Discontinuity(
                terms.get(0),
                terms.subList(1, terms.size()),
                new Discontinuity.Neighborhood(
                        call.number("cutoff"), call.number("h"), call.choice("kernel", Kernel.class), degree));
        return value(
                received.length == 0
                        ? design.sharp(frame.outcome())
                        : design.fuzzy(frame.outcome(), frame.sample().take(received[0])),
                design.n());
    }

    private static Variable treatment(Invocation call, Frame frame) {
        List<Variable> terms = frame.regressors().slopes();
        if (terms.size() != 1) {
            throw call.fault(
                    "model",
                    "The treatment must be one term that is 0 or 1, but there are " + terms.size() + ": "
                            + String.join(
                                    ", ", terms.stream().map(Variable::name).toList()) + ".");
        }
        if (frame.terms().terms().stream().anyMatch(FormulaTerm::isText)) {
            // Which label is the treatment is not for the alphabet to decide. This refusal suggests the comparison.
            FormulaTerm.numeric(call, frame.terms().terms().get(0).expr());
        }
        call.budget().allocate(12.0 * frame.sample().n());
        return terms.get(0);
    }

    private static Value value(Estimate effect, int n) {
        return new EstimateValue(effect).with("n", () -> new Scalar(n));
    }
}

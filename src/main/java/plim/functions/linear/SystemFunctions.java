package plim.functions.linear;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import plim.functions.model.FitValue;
import plim.functions.model.FormulaTerm;
import plim.functions.model.Frame;
import plim.functions.model.Subset;
import plim.functions.model.Terms;
import plim.language.Builtin;
import plim.language.Formula;
import plim.language.Invocation;
import plim.language.Library;
import plim.language.Matrix;
import plim.language.RecordValue;
import plim.language.Value;
import plim.solver.Design;
import plim.solver.Sample;
import plim.solver.Variable;
import plim.solver.linear.Equation;
import plim.solver.linear.SystemFit;
import plim.solver.linear.Systems;

/** The estimators of several equations at once. */
public final class SystemFunctions {
    private static final String SIGMA =
            "The errors' covariance comes from one round of residuals and divides by n. A row that is incomplete in any equation is dropped from all.";

    private SystemFunctions() {}

    public static Library.Chapter chapter() {
        return new Library.Chapter(
                "Systems of equations",
                List.of(
                        Builtin.named("sur", "Seemingly unrelated regressions.")
                                .with(SystemFunctions::equations)
                                .with(Subset::where)
                                .slips(LinearSlips::ofSystem)
                                .formula("b = (X'(sigma^-1 ⊗ I) X)^-1 X'(sigma^-1 ⊗ I) y, with sigma from OLS")
                                .convention(SIGMA)
                                .inR("systemfit(equations, method = \"SUR\", methodResidCov = \"noDfCor\")")
                                .does(SystemFunctions::estimate),
                        Builtin.named("three_sls", "Three-stage least squares.")
                                .with(SystemFunctions::equations)
                                .takes("instruments", "a list of all the exogenous columns; a constant is added")
                                .with(Subset::where)
                                .slip("sur(equations)", "That is SUR: the instruments are not used.")
                                .slips(LinearSlips::ofSystem)
                                .formula("b = (X'(sigma^-1 ⊗ P) X)^-1 X'(sigma^-1 ⊗ P) y, with sigma from 2SLS")
                                .convention(SIGMA)
                                .inR(
                                        "systemfit(equations, method = \"3SLS\", inst = instruments, methodResidCov = \"noDfCor\")")
                                .does(SystemFunctions::estimate)));
    }

    private static Builtin.Draft equations(Builtin.Draft draft) {
        return draft.takes("equations", "named formulas, as in `{demand: q ~ p + income, supply: q ~ p + cost}`")
                .field(
                        "NAME",
                        "each equation as a fit of its own, with `coef`, `se`, `t`, `p`, `resid`, `fitted`, `ssr` and `r2`; its `p` uses t(n - k)")
                .field("sigma", "the covariance of the errors that weighted the equations")
                .field("vcov", "the covariance of all coefficients; a hypothesis names them as `demand.p`")
                .field("n", "the number of rows used");
    }

    private record Written(String name, Variable outcome, Terms terms) {}

    private static Value estimate(Invocation call) {
        List<Written> written = read(call);
        Optional<Terms> instruments = call.has("instruments")
                ? Optional.of(new Terms(true, FormulaTerm.list(call, "instruments")))
                : Optional.empty();
        List<Variable> variables = new ArrayList<>();
        for (Written equation : written) {
            variables.add(equation.outcome());
            variables.addAll(equation.terms().variables());
        }
        instruments.ifPresent(terms -> variables.addAll(terms.variables()));
        Sample sample = new Subset(call, variables).sample();
        List<Equation> equations = written.stream()
                .map(equation -> new Equation(
                        equation.name(),
                        sample.take(equation.outcome()),
                        equation.terms().design(sample, call.budget())))
                .toList();
        Optional<Design> z = instruments.map(terms -> terms.design(sample, call.budget()));
        int columns = equations.stream()
                        .mapToInt(equation -> equation.regressors().k() + 1)
                        .sum()
                + z.map(Design::k).orElse(0);
        SystemFit fit = LinearFits.charged(
                call.budget(),
                equations.get(0).model(),
                columns,
                () -> z.isPresent() ? Systems.threeStage(equations, z.get()) : Systems.sur(equations));
        return value(
                call, z.isPresent() ? "Three-stage least squares" : "Seemingly unrelated regressions", fit, sample);
    }

    private static List<Written> read(Invocation call) {
        List<Written> written = new ArrayList<>();
        call.as("equations", RecordValue.class, "named formulas such as `{demand: q ~ p, supply: q ~ p + cost}`")
                .fields()
                .forEach((name, value) -> {
                    if (!(value instanceof Formula formula) || formula.model().given() != null) {
                        throw call.fault(
                                "equations",
                                "The equation `" + name + "` must be a formula without a bar, such as `y ~ x`.");
                    }
                    written.add(new Written(
                            name,
                            Frame.response(call, formula.model()),
                            Terms.read(call, formula.model().body())));
                });
        if (written.isEmpty()) {
            throw call.fault("equations", "There are no equations.");
        }
        return written;
    }

    private static FitValue value(Invocation call, String method, SystemFit fit, Sample sample) {
        FitValue system = new FitValue(method, fit);
        system.fields()
                .add("sigma", () -> Matrix.of(fit.sigma().copy().getDDRM()).simplified());
        for (SystemFit.Part part : fit.parts()) {
            String name = part.equation().name();
            if (List.of("coef", "se", "vcov", "sigma", "n").contains(name)) {
                throw call.fault(
                        "equations", "An equation cannot be named `" + name + "`, which is a field of the result.");
            }
            FitValue equation = new FitValue(method + ": " + name, part);
            equation.fields()
                    .number("df", part.coefficients()::df)
                    .column("resid", sample, part::residuals)
                    .column("fitted", sample, part::fitted)
                    .number("ssr", part::ssr)
                    .number("r2", part::r2)
                    .add("means", () -> LinearFits.means(part.equation().regressors()));
            system.fields().add(name, () -> equation);
        }
        return system;
    }
}

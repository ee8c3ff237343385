package plim.functions.resampling;

import java.util.List;
import org.ejml.simple.SimpleMatrix;
import plim.functions.Functions;
import plim.functions.model.Estimates;
import plim.functions.model.FitValue;
import plim.functions.model.Resampling;
import plim.language.Builtin;
import plim.language.Invocation;
import plim.language.Library;
import plim.language.ScriptException;
import plim.language.Value;
import plim.solver.Coefficients;
import plim.solver.Covariance;
import plim.solver.SolverException;
import plim.solver.random.RandomSource;

/** The textbook's standard errors, which a student could report in place of a bootstrap's. */
public enum BootstrapFormula {
    OWN("the fit's own standard errors"),
    SANDWICH("robust or clustered standard errors");

    private final String description;

    BootstrapFormula(String description) {
        this.description = description;
    }

    public String description() {
        return description;
    }

    /** The functions that draw nothing, and a {@code bootstrap} that gives its fit with these standard errors. */
    public Library library() {
        Builtin real =
                ResamplingFunctions.chapter(new RandomSource(0)).functions().get(0);
        return Functions.DETERMINISTIC.plus(new Library.Chapter(
                description, List.of(new Builtin(real.name(), real.parameters(), real.manual(), this::apply))));
    }

    private Value apply(Invocation call) {
        if (this == OWN) {
            return call.value("fit");
        }
        Resampling fit = ResamplingFunctions.read(call);
        Covariance covariance = ResamplingFunctions.clusters(call, fit)
                .<Covariance>map(Covariance.Clustered::new)
                .orElse(Covariance.Robust.HC1);
        List<String> names = fit.original().names();
        try {
            SimpleMatrix vcov = covariance
                    .of(fit.scored().orElseThrow(() -> new ScriptException("This fit has no sandwich.")))
                    .extractMatrix(0, names.size(), 0, names.size());
            return new FitValue(
                    description,
                    new Estimates(
                            Coefficients.of(names, fit.original().estimates(), vcov, Coefficients.NORMAL),
                            fit.original().n()));
        } catch (SolverException refusal) {
            throw new ScriptException(refusal.reason());
        }
    }
}

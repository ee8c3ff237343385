package plim.solver.linear;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import plim.solver.Covariance;
import plim.solver.Design;
import plim.solver.Restriction;
import plim.solver.SolverException;
import plim.solver.TestResult;
import plim.solver.Variable;
import plim.solver.Wald;
import plim.solver.algebra.Vectors;

/** The diagnostics of a fit from {@link Iv}, as in the R package AER. The F tests use the fit's kind of covariance. */
public final class InstrumentTests {
    /** A regressor's regression on all instruments, and the F test of the excluded ones. */
    public record FirstStage(LinearFit fit, TestResult test) {}

    private final LinearFit fit;
    private final Design x;
    private final Design z;

    public InstrumentTests(LinearFit fit) {
        this.fit = fit;
        this.x = fit.model().regressors();
        this.z = fit.instruments().orElseThrow(() -> new SolverException("The fit has no instruments."));
    }

    List<Variable> endogenous() {
        List<Variable> endogenous = x.variables().stream()
                .filter(regressor -> !Instrumented.isAmong(regressor, z))
                .toList();
        if (endogenous.isEmpty()) {
            throw new SolverException("No regressor is instrumented: each is among the instruments.");
        }
        return endogenous;
    }

    /** The first stage of the only endogenous regressor. */
    public FirstStage firstStage() {
        List<String> names = endogenous().stream().map(Variable::name).toList();
        if (names.size() > 1) {
            throw new SolverException("Say which first stage: that of " + String.join(" or ", names) + ".");
        }
        return firstStage(names.get(0));
    }

    public FirstStage firstStage(String name) {
        Variable regressor = x.variables().get(fit.coefficients().indexOf(name));
        if (Instrumented.isAmong(regressor, z)) {
            throw new SolverException(name + " is its own instrument, so it has no first stage.");
        }
        LinearFit stage = regress(regressor, z, fit.covariance());
        List<Restriction> excluded = new ArrayList<>();
        for (int j = 0; j < z.k(); j++) {
            if (!Instrumented.isAmong(z.variables().get(j), x)) {
                excluded.add(Restriction.zero(stage.coefficients(), j));
            }
        }
        return new FirstStage(stage, Wald.f("First stage of " + name, stage.coefficients(), excluded));
    }

    /** The F test of the first-stage residuals, added to the model. Residuals that repeat others are left out. */
    public TestResult hausman() {
        List<Variable> controls = new ArrayList<>();
        for (Variable regressor : endogenous()) {
            double[] residuals = regress(regressor, z, Covariance.CLASSICAL).residuals();
            if (Vectors.norm(residuals) > 1e-10 * Vectors.norm(regressor.values())) {
                controls.add(new Variable("the first-stage residual of " + regressor.name(), residuals));
            }
        }
        if (controls.isEmpty()) {
            throw new SolverException(
                    "The instruments explain the regressors exactly, so 2SLS is OLS and there is nothing to test.");
        }
        Design augmented = x.plus(Design.of(x.n(), controls).independent().variables());
        return Wald.trailingZero(
                "Hausman test",
                regress(fit.model().outcome(), augmented, fit.covariance()).coefficients(),
                x.k());
    }

    /** n e'P e / e'e, which is chi-squared(l - k) under a constant variance. */
    public TestResult sargan() {
        int df = z.k() - x.k() + fit.solution().imposed();
        if (df == 0) {
            throw new SolverException(
                    "The model is exactly identified, so there is no overidentifying restriction to test.");
        }
        double[] explained = fit.solution()
                .transformation()
                .apply(z)
                .projection()
                .fitted(fit.solution().residuals());
        return TestResult.chiSquared("Sargan's test", fit.n() * Vectors.dot(explained, explained) / fit.ssr(), df);
    }

    LinearFit regress(Variable outcome, Design regressors, Covariance covariance) {
        LinearModel model = fit.model().auxiliary(outcome, regressors);
        return new LinearFit(
                model,
                Optional.empty(),
                Solution.leastSquares(model, fit.solution().transformation()),
                covariance);
    }
}

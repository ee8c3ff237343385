package plim.solver.panel;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import org.ejml.simple.SimpleMatrix;
import plim.solver.Coefficients;
import plim.solver.Design;
import plim.solver.Fit;
import plim.solver.SolverException;
import plim.solver.TestResult;

/**
 * Hausman's test on the slopes that two fits share: d'(V - V0)^-1 d, where d is their difference. As in plm it is the
 * absolute value, and the variances of the within and between estimators, which are uncorrelated, add.
 */
public final class Hausman {
    private Hausman() {}

    public static TestResult test(Fit consistent, Fit efficient) {
        Coefficients one = consistent.coefficients();
        Coefficients other = efficient.coefficients();
        List<String> shared = one.names().stream()
                .filter(name -> !name.equals(Design.INTERCEPT) && other.names().contains(name))
                .toList();
        if (shared.isEmpty()) {
            throw new SolverException("The two fits share no slope to compare.");
        }
        boolean uncorrelated = consistent instanceof PanelFit a
                && efficient instanceof PanelFit b
                && EnumSet.of(a.method(), b.method())
                        .equals(EnumSet.of(PanelFit.Method.WITHIN, PanelFit.Method.BETWEEN));
        // In units of the standard errors, so that singularity does not depend on those of the data.
        SimpleMatrix first = new SimpleMatrix(shared.size(), one.k());
        SimpleMatrix second = new SimpleMatrix(shared.size(), other.k());
        for (int j = 0; j < shared.size(); j++) {
            double scale =
                    1 / (one.get(shared.get(j)).se() + other.get(shared.get(j)).se());
            first.set(j, one.indexOf(shared.get(j)), scale);
            second.set(j, other.indexOf(shared.get(j)), scale);
        }
        SimpleMatrix gap =
                first.mult(new SimpleMatrix(one.values())).minus(second.mult(new SimpleMatrix(other.values())));
        SimpleMatrix variance = first.mult(one.vcov())
                .mult(first.transpose())
                .plus(uncorrelated ? 1 : -1, second.mult(other.vcov()).mult(second.transpose()));
        if (variance.hasUncountable()
                || Arrays.stream(variance.svd().getSingularValues()).anyMatch(size -> size < 1e-14)) {
            throw new SolverException(
                    "The difference of the two covariances is singular, so the fits cannot be compared.");
        }
        return TestResult.chiSquared("Hausman test", Math.abs(gap.dot(variance.solve(gap))), shared.size());
    }
}

package plim.solver.gmm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.simple.SimpleMatrix;
import plim.solver.Covariance;
import plim.solver.Design;
import plim.solver.SolverException;
import plim.solver.algebra.Vectors;
import plim.solver.autodiff.Differentiable;
import plim.solver.autodiff.Jet;
import plim.solver.linear.Iv;
import plim.solver.linear.LinearModel;
import plim.solver.optimize.Parameters;
import plim.solver.resampling.Resample;

/**
 * The l conditions E[z e(theta)] = 0: each residual e times each instrument z, ordered by residual. Inside, the
 * instruments are replaced by combinations with Z'Z / n = I. That changes no result, makes the weight of 2SLS the
 * identity, and keeps their units out of the arithmetic.
 */
public final class MomentConditions {
    private final List<Differentiable> residuals;
    private final Design instruments;
    private final double[][] basis;
    private final Parameters start;
    private final boolean linear;

    private MomentConditions(List<Differentiable> residuals, Design instruments, Parameters start, boolean linear) {
        start.requireRows(instruments.n());
        this.residuals = List.copyOf(residuals);
        this.instruments = instruments;
        this.start = start;
        this.linear = linear;
        if (size() < start.size()) {
            throw new SolverException("The model is not identified: " + String.join(", ", start.names())
                    + " need at least " + start.size() + " moments, and there are " + size() + ".");
        }
        this.basis = Vectors.scaleRows(instruments.projection().basis(), Vectors.filled(n(), Math.sqrt(n())));
    }

    /** E[z (y - x'beta)] = 0. The instruments include the exogenous regressors. */
    public static MomentConditions linear(LinearModel model, Design instruments) {
        Design x = model.regressors();
        Parameters twoStage = Parameters.of(
                x.names(),
                Iv.fit(model, instruments, Covariance.CLASSICAL).coefficients().values());
        Differentiable residual = beta ->
                Jet.constant(model.outcome().values()).minus(Jet.stack(beta).transform(x::times));
        return new MomentConditions(List.of(residual), instruments, twoStage, true);
    }

    /** Each residual, a function with n rows, is uncorrelated with each instrument. */
    public static MomentConditions instrumented(List<Differentiable> residuals, Design instruments, Parameters start) {
        return new MomentConditions(residuals, instruments, start, false);
    }

    /** Each function, of n rows, has mean zero. */
    public static MomentConditions of(int n, List<Differentiable> moments, Parameters start) {
        return instrumented(moments, Design.withIntercept(n, List.of()), start);
    }

    /** The same conditions on the rows of a resample. */
    public MomentConditions on(Resample resample) {
        return new MomentConditions(
                residuals.stream().map(resample::take).toList(), resample.take(instruments), start, linear);
    }

    /** The number of moments, l. */
    public int size() {
        return residuals.size() * instruments.k();
    }

    int n() {
        return instruments.n();
    }

    Parameters start() {
        return start;
    }

    boolean isLinear() {
        return linear;
    }

    /** The l columns g_i. */
    List<Jet> rows(List<Jet> theta) {
        List<Jet> rows = new ArrayList<>();
        for (Differentiable residual : residuals) {
            Jet e = residual.apply(theta);
            Arrays.stream(basis).forEach(z -> rows.add(e.times(Jet.constant(z))));
        }
        return rows;
    }

    double[][] rows(double[] theta) {
        return rows(constants(theta)).stream().map(Jet::values).toArray(double[][]::new);
    }

    double[] firstResidual(double[] theta) {
        return residuals.get(0).apply(constants(theta)).values();
    }

    /** The l sums over the rows, divided by sqrt(n). */
    Jet scaledMean(List<Jet> theta) {
        return Jet.stack(residuals.stream()
                        .map(residual -> residual.apply(theta).widen(n()).transform(e -> Vectors.dots(basis, e)))
                        .toList())
                .times(1 / Math.sqrt(n()));
    }

    /** The l x l matrix that takes the moments as held here to the moments as written. */
    SimpleMatrix toWritten() {
        return SimpleMatrix.identity(residuals.size())
                .kron(Vectors.cross(instruments.columns(), basis).divide(n()));
    }

    String describe(int moment) {
        String instrument = instruments.names().get(moment % instruments.k());
        return "moment " + (moment + 1) + (instruments.k() > 1 ? " (that of " + instrument + ")" : "");
    }

    private static List<Jet> constants(double[] theta) {
        return Arrays.stream(theta).mapToObj(Jet::constant).toList();
    }
}

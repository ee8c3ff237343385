package plim.solver.gmm;

import org.ejml.simple.SimpleMatrix;
import plim.solver.Coefficients;
import plim.solver.Effort;
import plim.solver.Fit;
import plim.solver.SolverException;
import plim.solver.TestResult;
import plim.solver.optimize.Parameters;

/** A GMM estimate, with the weight matrix W of its last step. Inference is normal. */
public final class GmmFit implements Fit {
    private final Criterion criterion;
    private final Parameters estimate;
    private final Coefficients coefficients;
    private final Gmm.Method method;

    GmmFit(Criterion criterion, Parameters estimate, Coefficients coefficients, Gmm.Method method) {
        this.criterion = criterion;
        this.estimate = estimate;
        this.coefficients = coefficients;
        this.method = method;
    }

    @Override
    public Coefficients coefficients() {
        return coefficients;
    }

    @Override
    public int n() {
        return criterion.moments().n();
    }

    public Gmm.Method method() {
        return method;
    }

    /** The number of moments less the number of parameters. */
    public int overidentification() {
        return criterion.moments().size() - estimate.size();
    }

    /** The first residual, or the first moment of a list, in each row. */
    public double[] residuals() {
        return criterion.moments().firstResidual(estimate.values());
    }

    /** W, which is l x l. */
    public SimpleMatrix weight() {
        SimpleMatrix root =
                criterion.root().mult(criterion.moments().toWritten().invert());
        return root.transpose().mult(root);
    }

    /** n g'W g at the estimate. */
    public double objective() {
        return overidentification() == 0 ? 0 : criterion.value(estimate);
    }

    /** Hansen's test: the objective against chi-squared(l - k). That distribution needs W to be efficient. */
    public TestResult j() {
        if (overidentification() == 0) {
            throw new SolverException("The model is exactly identified, so J is zero and there is nothing to test.");
        }
        return TestResult.chiSquared("J test", objective(), overidentification());
    }

    /** Tests and intervals from the rise in the objective, with W held fixed. */
    public Distance distance(Effort effort) {
        return new Distance(criterion, criterion.minimum(estimate, effort), effort);
    }
}

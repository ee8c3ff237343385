package plim.solver.extremum;

import java.util.Arrays;
import org.ejml.simple.SimpleMatrix;
import plim.solver.Coefficients;
import plim.solver.Covariance;
import plim.solver.Fit;
import plim.solver.Scored;
import plim.solver.algebra.Projection;
import plim.solver.algebra.Vectors;
import plim.solver.optimize.Parameters;

/** A maximum likelihood estimate. Its covariance is at first the inverse observed information, and inference is normal. */
public final class LikelihoodFit implements Fit, Scored {
    private final Parameters estimate;
    private final double logLikelihood;
    private final double[][] scores;
    private final SimpleMatrix breadRoot;
    private final Coefficients coefficients;

    /** The inverse information is T T', for the k x k {@code breadRoot} T. */
    LikelihoodFit(Parameters estimate, double logLikelihood, double[][] scores, SimpleMatrix breadRoot) {
        this.estimate = estimate;
        this.logLikelihood = logLikelihood;
        this.scores = scores;
        this.breadRoot = breadRoot;
        this.coefficients = Coefficients.ofRoot(estimate.names(), estimate.values(), breadRoot, Coefficients.NORMAL);
    }

    private LikelihoodFit(LikelihoodFit fit, SimpleMatrix vcov) {
        this.estimate = fit.estimate;
        this.logLikelihood = fit.logLikelihood;
        this.scores = fit.scores;
        this.breadRoot = fit.breadRoot;
        this.coefficients = Coefficients.of(estimate.names(), estimate.values(), vcov, Coefficients.NORMAL);
    }

    /** The same estimates with another covariance. HC0 is the sandwich of quasi-maximum likelihood. */
    public LikelihoodFit with(Covariance covariance) {
        return covariance instanceof Covariance.Classical
                ? new LikelihoodFit(estimate, logLikelihood, scores, breadRoot)
                : new LikelihoodFit(this, covariance.of(this));
    }

    /** The same estimates with the covariance (sum_i s_i s_i')^-1. */
    public LikelihoodFit withOuterProduct() {
        return new LikelihoodFit(
                this, estimate.requireIdentified(Projection.onto(n(), scores)).inverseGram());
    }

    @Override
    public Coefficients coefficients() {
        return coefficients;
    }

    @Override
    public int n() {
        return scores[0].length;
    }

    public double logLikelihood() {
        return logLikelihood;
    }

    @Override
    public double[][] scores() {
        return scores.clone();
    }

    @Override
    public SimpleMatrix bread() {
        return breadRoot.mult(breadRoot.transpose());
    }

    double[] afterNewtonStep() {
        double[] theta = estimate.values();
        double[] gradient = Arrays.stream(scores).mapToDouble(Vectors::sum).toArray();
        Vectors.addTo(theta, 1, Vectors.dots(bread().toArray2(), gradient));
        return theta;
    }
}

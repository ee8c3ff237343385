package plim.solver.panel;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.ejml.simple.SimpleMatrix;
import org.ejml.simple.SimpleSVD;
import plim.solver.Coefficients;
import plim.solver.Design;
import plim.solver.Effort;
import plim.solver.Estimate;
import plim.solver.Fit;
import plim.solver.Scored;
import plim.solver.SolverException;
import plim.solver.TestResult;
import plim.solver.Variable;
import plim.solver.algebra.Cholesky;
import plim.solver.algebra.Vectors;

/**
 * y_it = sum_j rho_j y_(i,t-j) + x_it'beta + u_i + e_it, by GMM on first differences, as pgmm in the R package plm. The
 * outcome's lags from the second on are instruments, and so is the change in x. Inference is normal.
 */
public final class ArellanoBond implements Fit, Scored {
    /**
     * The model and its estimator.
     *
     * @param lags how many lags of the outcome are regressors, named lag1, lag2 and so on
     * @param depth the longest lag that is an instrument
     * @param collapsed whether all periods share one instrument for each lag
     * @param robust whether errors are clustered by unit, with Windmeijer's correction after two steps
     */
    public record Options(
            int lags, int depth, boolean collapsed, boolean timeEffects, boolean twoSteps, boolean robust) {
        public Options {
            if (lags < 1 || depth < 2) {
                throw new SolverException("The model needs a lag of the outcome, and instruments to a depth of two.");
            }
        }
    }

    /** One step's estimate. It is the product of the loadings with the differenced outcome. */
    private record Step(
            double[] b, double[] residuals, SimpleMatrix bread, SimpleMatrix onMoments, double[][] loadings) {}

    private final Panel panel;
    private final DifferencedEquations equations;
    private final SimpleMatrix efficientWeight;
    private final Step last;
    private final Coefficients coefficients;

    /** Both y and x may have missing values: a row without x still serves as a lag. An intercept is ignored. */
    public ArellanoBond(Variable y, Design x, Panel panel, Options options, Effort effort) {
        this.panel = panel;
        equations = new DifferencedEquations(y, x, panel, options, effort);
        Design regressors = equations.regressors();
        long size = equations.instruments();
        effort.spend(size * (30 * size * size + size * equations.units() + 50L * regressors.n()));
        for (Variable change : regressors.variables()) {
            if (Vectors.norm(change.values()) == 0) {
                throw new SolverException(change.name() + " never changes within a unit, so differences remove it.");
            }
        }
        regressors.projection();
        if (equations.units() < 2) {
            throw new SolverException("Arellano-Bond needs at least two units with enough periods.");
        }
        Step first = step(inverse(equations.whiteNoiseVariance()));
        SimpleMatrix sandwich;
        if (equations.units() < size) {
            // The moments' variance is singular. As in pgmm, the directions that its inverse drops leave the sandwich
            // too.
            SimpleSVD<SimpleMatrix> root =
                    equations.unitMoments(first.residuals).svd(true);
            double[] variances = Vectors.product(root.getSingularValues(), root.getSingularValues());
            efficientWeight = truncated(root.getV(), variances, variance -> 1 / variance);
            sandwich = truncated(first.onMoments.mult(root.getV()), variances, variance -> variance);
        } else {
            efficientWeight = inverse(equations.clusteredVariance(first.residuals));
            sandwich = Vectors.gram(byUnit(first));
        }
        last = options.twoSteps() ? step(efficientWeight) : first;
        SimpleMatrix vcov;
        if (options.twoSteps()) {
            vcov = options.robust() ? windmeijer(first, sandwich) : last.bread;
        } else {
            double s2 = Vectors.dot(first.residuals, first.residuals) / 2 / (regressors.n() - regressors.k());
            vcov = options.robust() ? sandwich : first.bread.scale(s2);
        }
        coefficients = Coefficients.of(regressors.names(), last.b, vcov, Coefficients.NORMAL);
    }

    /** A singular variance gets Moore and Penrose's inverse. */
    private static SimpleMatrix inverse(SimpleMatrix variance) {
        Cholesky factor = Cholesky.of(variance, 1e-11);
        if (factor.isPositiveDefinite()) {
            return factor.inverse();
        }
        SimpleSVD<SimpleMatrix> svd = variance.svd(true);
        return truncated(svd.getV(), svd.getSingularValues(), size -> 1 / size);
    }

    /** V f(D) V' for the falling diagonal D, without the entries that R's ginv takes for zero. */
    private static SimpleMatrix truncated(SimpleMatrix v, double[] diagonal, DoubleUnaryOperator f) {
        double least = Math.sqrt(Math.ulp(1.0)) * diagonal[0];
        return v.mult(SimpleMatrix.diag(Vectors.map(diagonal, size -> size > least ? f.applyAsDouble(size) : 0)))
                .mult(v.transpose());
    }

    private Step step(SimpleMatrix weight) {
        Design x = equations.regressors();
        SimpleMatrix cross = new SimpleMatrix(
                Arrays.stream(x.columns()).map(equations::moments).toArray(double[][]::new));
        SimpleMatrix weighted = cross.mult(weight);
        Cholesky factor = Cholesky.of(weighted.mult(cross.transpose()), 1e-11);
        if (!factor.isPositiveDefinite()) {
            throw new SolverException("The model is not identified: the instruments do not move "
                    + x.names().get(factor.dependent().get(0))
                    + " apart from the other regressors. There may be too few units.");
        }
        SimpleMatrix bread = factor.inverse();
        double[][] loadings = Arrays.stream(bread.mult(weighted).toArray2())
                .map(equations::combination)
                .toArray(double[][]::new);
        double[] b = Vectors.dots(loadings, equations.outcome());
        return new Step(b, Vectors.minus(equations.outcome(), x.times(b)), bread, bread.mult(weighted), loadings);
    }

    /** Each unit's share in the estimate's error. */
    private double[][] byUnit(Step step) {
        return Arrays.stream(step.loadings)
                .map(loading -> equations.unitSums(loading, step.residuals))
                .toArray(double[][]::new);
    }

    /** V + D V + V D' + D V1 D', where D is the derivative of the second step's estimate in the first's. */
    private SimpleMatrix windmeijer(Step first, SimpleMatrix firstVariance) {
        double[] pull =
                equations.combination(Vectors.dots(efficientWeight.toArray2(), equations.moments(last.residuals)));
        double[] ofResiduals = equations.unitSums(first.residuals, pull);
        SimpleMatrix d = new SimpleMatrix(last.b.length, last.b.length);
        for (int j = 0; j < last.b.length; j++) {
            double[] x = equations.regressors().column(j);
            double[] change = equations.scaled(x, ofResiduals);
            Vectors.addTo(change, 1, equations.scaled(first.residuals, equations.unitSums(x, pull)));
            d.setColumn(j, 0, Vectors.dots(last.loadings, change));
        }
        SimpleMatrix dv = d.mult(last.bread);
        return last.bread
                .plus(dv)
                .plus(dv.transpose())
                .plus(d.mult(firstVariance).mult(d.transpose()));
    }

    /** Hansen's test of the overidentifying restrictions, with the second step's weight even after one step. */
    public TestResult j() {
        int df = instruments() - last.b.length;
        if (df < 1) {
            throw new SolverException(
                    "The model is exactly identified, so there is no overidentifying restriction to test.");
        }
        double[] moments = equations.moments(last.residuals);
        return TestResult.chiSquared(
                "Hansen's J test", Vectors.dot(moments, Vectors.dots(efficientWeight.toArray2(), moments)), df);
    }

    /** The sum of the differenced residuals' products at a lag, whose t statistic is Arellano and Bond's test. */
    public Estimate serialCovariance(int lag) {
        double[] lagged = equations.lagged(last.residuals, lag);
        double[] products = equations.unitSums(last.residuals, lagged);
        double[] cross = Vectors.dots(equations.regressors().columns(), lagged);
        double variance = Vectors.dot(products, products)
                - 2 * Vectors.dot(cross, Vectors.dots(byUnit(last), products))
                + Vectors.dot(cross, Vectors.dots(coefficients.vcov().toArray2(), cross));
        if (!(variance > 0)) {
            throw new SolverException(
                    "There are too few periods or units to test serial correlation at lag " + lag + ".");
        }
        return Estimate.normal(Vectors.sum(products), Math.sqrt(variance));
    }

    public int instruments() {
        return equations.instruments();
    }

    /** The number of units that have a differenced equation. */
    public int units() {
        return equations.units();
    }

    /** The differenced residuals, in the panel's rows. */
    public double[] residuals() {
        return panel.spread(equations.rows(), last.residuals, Double.NaN);
    }

    @Override
    public Coefficients coefficients() {
        return coefficients;
    }

    /** The number of differenced equations. */
    @Override
    public int n() {
        return last.residuals.length;
    }

    /** For the panel's rows, with the bread already applied. */
    @Override
    public double[][] scores() {
        return Arrays.stream(Vectors.scaleRows(last.loadings, last.residuals))
                .map(score -> panel.spread(equations.rows(), score, 0))
                .toArray(double[][]::new);
    }

    @Override
    public SimpleMatrix bread() {
        return SimpleMatrix.identity(last.b.length);
    }
}

package plim.solver.resampling;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import plim.solver.Effort;
import plim.solver.algebra.Cholesky;
import plim.solver.algebra.Projection;
import plim.solver.algebra.Vectors;
import plim.solver.linear.LinearModel;

/**
 * Least squares on a resample from each block's share of Q'Q and Q'e, where X = Q R and e are the residuals of the whole
 * sample. All resamples must have the same blocks. Q'Q stays near the identity, so the normal equations lose nothing.
 */
final class BlockSums implements Resample.Estimator {
    /** Beyond so many sums, refitting takes less memory. */
    private static final long MOST_SUMS = 2_000_000;

    private final LinearModel model;
    private List<int[]> blocks = List.of();
    private double[][] sums = {};
    private double[] totals = {};
    private double[] estimate = {};
    private double[][] root = {};

    BlockSums(LinearModel model) {
        this.model = model;
    }

    @Override
    public double[] on(Resample resample, Effort effort) {
        int k = model.regressors().k();
        if ((long) resample.blocks().size() * k * (k + 3) / 2 > MOST_SUMS) {
            return Resample.refit(model, resample, effort);
        }
        if (blocks.isEmpty()) {
            prepare(resample.blocks());
        }
        effort.spend((long) k * k * k + resample.cost() * sums.length);
        double[] drawn = resample.sums(sums, totals);
        SimpleMatrix gram = new SimpleMatrix(k, k);
        double[] moments = new double[k];
        int at = 0;
        for (int i = 0; i < k; i++) {
            for (int j = 0; j <= i; j++, at++) {
                gram.set(i, j, drawn[at]);
            }
            moments[i] = drawn[at];
            at++;
        }
        Cholesky factor = Cholesky.of(gram, 1e-6);
        if (!factor.isPositiveDefinite() || IntStream.range(0, k).anyMatch(j -> gram.get(j, j) < 1e-6)) {
            return Resample.refit(model, resample, effort);
        }
        double[] b = Vectors.dots(root, factor.solve(moments));
        Vectors.addTo(b, 1, estimate);
        return b;
    }

    private void prepare(List<int[]> given) {
        double[] roots = model.weights()
                .map(w -> Vectors.map(w.values(), Math::sqrt))
                .orElseGet(() -> Vectors.filled(model.n(), 1));
        Projection projection =
                model.regressors().map(column -> Vectors.product(column, roots)).projection();
        double[] y = Vectors.product(model.outcome().values(), roots);
        double[] residuals = projection.residuals(y);
        double[][] q = projection.basis();
        blocks = given;
        List<double[]> all = new ArrayList<>();
        for (int i = 0; i < q.length; i++) {
            for (int j = 0; j <= i; j++) {
                all.add(byBlock(q[i], q[j]));
            }
            all.add(byBlock(q[i], residuals));
        }
        sums = all.toArray(double[][]::new);
        totals = all.stream().mapToDouble(Vectors::sum).toArray();
        estimate = projection.coefficients(y);
        root = projection.inverseRoot().toArray2();
    }

    private double[] byBlock(double[] a, double[] b) {
        double[] byBlock = new double[blocks.size()];
        for (int block = 0; block < byBlock.length; block++) {
            for (int row : blocks.get(block)) {
                byBlock[block] += a[row] * b[row];
            }
        }
        return byBlock;
    }
}

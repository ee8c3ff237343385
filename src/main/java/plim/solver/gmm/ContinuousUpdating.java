package plim.solver.gmm;

import java.util.List;
import plim.solver.Effort;
import plim.solver.algebra.Projection;
import plim.solver.algebra.Vectors;
import plim.solver.autodiff.Differentiable;
import plim.solver.autodiff.Jet;

/**
 * Half of n g'S^-1 g, with S moving with the parameters.
 *
 * <p>Write m = sqrt(n) g, and fix S0 and a = S0^-1 m at the point of evaluation. Then m'S^-1 m equals 2 a'm - a'S a +
 * d'S^-1 d, where d = m - S a. Since d is zero at that point, S0 can stand for S in the last term without changing the
 * first two derivatives, and so no inverse has to be differentiated.
 */
record ContinuousUpdating(MomentConditions moments, MomentVariance variance, Effort effort) implements Differentiable {
    @Override
    public Jet apply(List<Jet> theta) {
        effort.spend((long) moments.n() * moments.size() * (moments.size() + (long) theta.size() * theta.size()));
        Jet m = moments.scaledMean(theta);
        List<Jet> roots = moments.rows(theta).stream()
                .map(g -> g.transform(variance::root))
                .toList();
        Projection onRoots = Projection.onto(
                roots.get(0).rows(), roots.stream().map(Jet::values).toArray(double[][]::new));
        if (!onRoots.dependent().isEmpty()) {
            return Jet.constant(Double.NaN);
        }
        double[][] whitening = onRoots.inverseRoot().transpose().toArray2();
        double[] a = Vectors.combine(m.rows(), whitening, Vectors.dots(whitening, m.values()));
        Jet combined = combination(roots, a);
        Jet d = m.minus(
                Jet.stack(roots.stream().map(root -> root.times(combined).sum()).toList()));
        Jet whitened = d.transform(column -> Vectors.dots(whitening, column));
        Jet rest = whitened.times(whitened).sum().minus(combined.times(combined).sum());
        return m.times(Jet.constant(a)).sum().plus(rest.times(0.5));
    }

    private static Jet combination(List<Jet> columns, double[] weights) {
        Jet sum = Jet.constant(0);
        for (int j = 0; j < weights.length; j++) {
            sum = sum.plus(columns.get(j).times(weights[j]));
        }
        return sum;
    }
}

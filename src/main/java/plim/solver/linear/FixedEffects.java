package plim.solver.linear;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import plim.solver.Design;
import plim.solver.Groups;
import plim.solver.SolverException;
import plim.solver.algebra.Cholesky;
import plim.solver.algebra.Vectors;

/**
 * Removes fixed effects exactly, with no iteration and no matrix of dummies. The factor with the most groups goes by
 * subtracting group means. The m dummies D of the other factors go by solving the m x m system D'W M D, where M
 * subtracts those means. The rank of that system makes the degrees of freedom right in panels that are unbalanced,
 * nested or disconnected.
 */
final class FixedEffects implements Transformation {
    private static final double NEGLIGIBLE = 1e-9;

    private final List<Groups> factors;
    private final Groups largest;
    private final double[] weights;
    private final double[] groupWeights;
    private final Transformation weighting;
    private final int dummyCount;

    /** For each of the other factors, the dummy that is 1 in each row. */
    private final List<int[]> dummies = new ArrayList<>();

    /** For each group of the largest factor, the weighted means of the dummies that are not always 0 in it. */
    private final List<Map<Integer, Double>> dummyMeans = new ArrayList<>();

    private final Cholesky system;

    FixedEffects(List<Groups> factors, double[] weights, Transformation weighting) {
        this.factors = factors;
        this.weights = weights;
        this.weighting = weighting;
        List<Groups> bySize = factors.stream()
                .sorted(Comparator.comparingInt(Groups::count).reversed())
                .toList();
        largest = bySize.get(0);
        groupWeights = largest.sums(weights);
        int count = 0;
        for (Groups factor : bySize.subList(1, bySize.size())) {
            int offset = count;
            dummies.add(IntStream.range(0, weights.length)
                    .map(i -> offset + factor.groupOf(i))
                    .toArray());
            count += factor.count();
        }
        dummyCount = count;
        for (int g = 0; g < largest.count(); g++) {
            dummyMeans.add(new TreeMap<>());
        }
        for (int[] dummy : dummies) {
            for (int i = 0; i < weights.length; i++) {
                int g = largest.groupOf(i);
                dummyMeans.get(g).merge(dummy[i], weights[i] / groupWeights[g], Double::sum);
            }
        }
        system = Cholesky.of(dummySystem(), NEGLIGIBLE);
    }

    private SimpleMatrix dummySystem() {
        double[][] gram = new double[dummyCount][dummyCount];
        for (int[] first : dummies) {
            for (int[] second : dummies) {
                for (int i = 0; i < weights.length; i++) {
                    gram[first[i]][second[i]] += weights[i];
                }
            }
        }
        double[] totals =
                IntStream.range(0, dummyCount).mapToDouble(j -> gram[j][j]).toArray();
        for (int g = 0; g < groupWeights.length; g++) {
            double weight = groupWeights[g];
            Map<Integer, Double> means = dummyMeans.get(g);
            means.forEach((a, first) -> means.forEach((b, second) -> gram[a][b] -= weight * first * second));
        }
        SimpleMatrix matrix = new SimpleMatrix(dummyCount, dummyCount);
        for (int j = 0; j < dummyCount; j++) {
            // Of a dummy that is constant within the largest factor's groups, only rounding is left.
            gram[j][j] = gram[j][j] < NEGLIGIBLE * totals[j] ? 0 : gram[j][j];
            matrix.setRow(j, 0, gram[j]);
        }
        return matrix;
    }

    @Override
    public double[] apply(double[] column) {
        // The second sweep removes what rounding left of large effects.
        return weighting.apply(sweep(sweep(column)));
    }

    @Override
    public Design apply(Design design) {
        Design within = design.map(this::apply);
        for (int j = 0; j < design.k(); j++) {
            if (Vectors.norm(within.column(j)) <= 1e-11 * Vectors.norm(weighting.apply(design.column(j)))) {
                String effects = factors.stream().map(Groups::name).collect(Collectors.joining(" and "));
                throw new SolverException(design.names().get(j) + " is collinear with the fixed effects of " + effects
                        + ": they leave it no variation.");
            }
        }
        return within;
    }

    private double[] sweep(double[] column) {
        double[] within = demean(column);
        double[] sums = new double[dummyCount];
        for (int[] dummy : dummies) {
            for (int i = 0; i < within.length; i++) {
                sums[dummy[i]] += weights[i] * within[i];
            }
        }
        double[] effects = system.solve(sums);
        for (int[] dummy : dummies) {
            for (int i = 0; i < within.length; i++) {
                within[i] -= effects[dummy[i]];
            }
        }
        return demean(within);
    }

    private double[] demean(double[] column) {
        double[] sums = largest.sums(Vectors.product(column, weights));
        double[] within = new double[column.length];
        for (int i = 0; i < within.length; i++) {
            int g = largest.groupOf(i);
            within[i] = column[i] - sums[g] / groupWeights[g];
        }
        return within;
    }

    @Override
    public double[] restore(double[] residuals) {
        return weighting.restore(residuals);
    }

    @Override
    public double logJacobian() {
        return weighting.logJacobian();
    }

    @Override
    public int absorbed() {
        return largest.count() + dummyCount - system.dependent().size();
    }

    /** Adds w_i (1 / W_g + d_i' (D'W M D)^-1 d_i), where d_i is row i of M D and W_g is the weight of its group. */
    @Override
    public double[] leverage(double[] ofRegressors) {
        double[][] rows = system.inverseRoot().toArray2();
        double[] leverage = ofRegressors.clone();
        List<int[]> members = largest.members();
        for (int g = 0; g < members.size(); g++) {
            double[] centre = new double[dummyCount];
            dummyMeans.get(g).forEach((dummy, mean) -> Vectors.addTo(centre, -mean, rows[dummy]));
            for (int i : members.get(g)) {
                double[] whitened = centre.clone();
                for (int[] dummy : dummies) {
                    Vectors.addTo(whitened, 1, rows[dummy[i]]);
                }
                leverage[i] += weights[i] * (1 / groupWeights[g] + Vectors.dot(whitened, whitened));
            }
        }
        return leverage;
    }
}

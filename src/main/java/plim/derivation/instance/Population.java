package plim.derivation.instance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import plim.derivation.instance.Assumptions.Sample;
import plim.derivation.numeric.NoValue;
import plim.derivation.numeric.Real;
import plim.derivation.numeric.RealMatrix;
import plim.derivation.term.Symbol;
import plim.derivation.term.Term;

/**
 * The distribution of one row of all the samples together: a few points with random probabilities, random in every
 * respect but the declared ones. The {@link PopulationLayout} says which points share values.
 */
final class Population {
    private static final int NO_AXIS = -1;

    /** The requirement E(direction column) = target, with directions orthonormal. */
    private record Constraint(RealMatrix direction, Real target) {}

    private final Assumptions assumptions;
    private final EvaluationFrame root;
    private final RandomValues draws;
    private final PopulationLayout layout;
    private final RealMatrix probabilities;
    private final RealMatrix ones;
    private final Map<Symbol, RealMatrix> values = new LinkedHashMap<>();
    private final RealMatrix deviation;
    private final RealMatrix otherDeviation;
    private @Nullable SampleRows firstRows;

    Population(EvaluationFrame root, RandomValues draws) {
        this.assumptions = root.instance().assumptions();
        this.root = root;
        this.draws = draws;
        this.layout = new PopulationLayout(root);
        int[] levels = layout.levels();
        List<Real[]> margins =
                Arrays.stream(levels).mapToObj(draws::probabilities).toList();
        this.probabilities = RealMatrix.of(layout.points(), 1, (point, only) -> {
            Real product = Real.ONE;
            for (int axis = 0; axis < levels.length; axis++) {
                product = product.times(margins.get(axis)[layout.level(point, axis)]);
            }
            return product;
        });
        this.ones = probabilities.map(probability -> Real.ONE);
        this.deviation = randomDeviation();
        this.otherDeviation = randomDeviation();
        assumptions.samples().stream()
                .sorted(Comparator.comparing(sample -> assumptions.group(sample.symbol()) == NO_AXIS))
                .forEach(this::draw);
    }

    private void draw(Sample sample) {
        int[] labels = layout.labels(sample.symbol());
        List<Constraint> constraints = new ArrayList<>();
        Term mean = sample.mean();
        if (mean != null) {
            require(constraints, ones, root.value(mean).number());
        }
        values.forEach((earlier, matrix) -> {
            if (assumptions.areOrthogonal(earlier, sample.symbol())) {
                for (int column = 0; column < matrix.columns(); column++) {
                    int chosen = column;
                    RealMatrix other = RealMatrix.of(points(), 1, (point, only) -> matrix.get(point, chosen));
                    require(constraints, meanGiven(other, labels), Real.ZERO);
                }
            }
        });
        for (Assumptions.Exogeneity exogeneity : assumptions.exogenous()) {
            if (exogeneity.error().equals(sample.symbol())) {
                for (List<Integer> cell : layout.cells(exogeneity.given(), layout.allPoints())) {
                    RealMatrix inside =
                            RealMatrix.of(points(), 1, (point, only) -> cell.contains(point) ? Real.ONE : Real.ZERO);
                    require(constraints, meanGiven(inside, labels), Real.ZERO);
                }
            }
        }
        RealMatrix columns = column(sample, labels, constraints);
        for (int more = root.dimension(sample.symbol().shape().columns()); more > 1; more--) {
            columns = columns.beside(column(sample, labels, constraints));
        }
        values.put(sample.symbol(), columns);
    }

    /** One step of Gram-Schmidt. A requirement that follows from the earlier ones is dropped. */
    private void require(List<Constraint> constraints, RealMatrix direction, Real target) {
        root.spend(8.0 * points() * constraints.size());
        RealMatrix rest = direction;
        Real restTarget = target;
        for (Constraint earlier : constraints) {
            Real overlap = moment(direction, earlier.direction());
            rest = rest.minus(earlier.direction().times(overlap));
            restTarget = restTarget.minus(earlier.target().times(overlap));
        }
        if (!rest.mayBeZero()) {
            Real shrink = Real.ONE.over(moment(rest, rest).sqrt());
            constraints.add(new Constraint(rest.times(shrink), restTarget.times(shrink)));
        } else if (!restTarget.mayBeZero()) {
            throw contradiction();
        }
    }

    /** The part that the constraints fix, plus a random part that they do not see, scaled to the variance. */
    private RealMatrix column(Sample sample, int[] labels, List<Constraint> constraints) {
        RealMatrix byLabel =
                draws.matrix(Symbol.Kind.REAL, Arrays.stream(labels).max().orElseThrow() + 1, 1);
        RealMatrix random = RealMatrix.of(points(), 1, (point, only) -> byLabel.get(labels[point], 0));
        RealMatrix free = random;
        RealMatrix fixed = ones.times(Real.ZERO);
        for (Constraint constraint : constraints) {
            free = free.minus(constraint.direction().times(moment(random, constraint.direction())));
            fixed = fixed.plus(constraint.direction().times(constraint.target()));
        }
        Term variance = sample.variance();
        if (variance != null) {
            Real mean = moment(fixed, ones);
            Real room =
                    root.value(variance).number().minus(moment(fixed, fixed)).plus(mean.times(mean));
            if (room.high() < 0) {
                throw contradiction();
            }
            free = free.times(room.over(moment(free, free)).sqrt());
        }
        return fixed.plus(free);
    }

    private static NoValue contradiction() {
        return new NoValue(NoValue.Cause.DEGENERATE, "rests on moments that no population has");
    }

    private RealMatrix meanGiven(RealMatrix column, int[] labels) {
        Real[] sums = new Real[points()];
        Real[] masses = new Real[points()];
        Arrays.fill(sums, Real.ZERO);
        Arrays.fill(masses, Real.ZERO);
        for (int point = 0; point < points(); point++) {
            sums[labels[point]] = sums[labels[point]].plus(column.get(point, 0).times(probability(point)));
            masses[labels[point]] = masses[labels[point]].plus(probability(point));
        }
        return RealMatrix.of(points(), 1, (point, only) -> sums[labels[point]].over(masses[labels[point]]));
    }

    /** E(a b). */
    private Real moment(RealMatrix a, RealMatrix b) {
        return a.transposed().times(b.zip(probabilities, Real::times)).number();
    }

    private RealMatrix randomDeviation() {
        RealMatrix random = draws.matrix(Symbol.Kind.REAL, points(), 1);
        return random.minus(ones.times(moment(random, ones))).zip(probabilities, Real::times);
    }

    int points() {
        return probabilities.rows();
    }

    RealMatrix probabilities() {
        return probabilities;
    }

    /** A sample's values, one row to a point. */
    RealMatrix values(Symbol sample) {
        return Objects.requireNonNull(values.get(sample));
    }

    /** One way in which sqrt(n) (frequencies - probabilities) may come out. It sums to zero. */
    RealMatrix deviation() {
        return deviation;
    }

    RealMatrix otherDeviation() {
        return otherDeviation;
    }

    /** sqrt(p_a) (e_a - p). The outer products of these sum to the multinomial variance, diag(p) - p p'. */
    RealMatrix deviationToward(int point) {
        RealMatrix unit = RealMatrix.of(points(), 1, (row, only) -> row == point ? Real.ONE : Real.ZERO);
        return unit.minus(probabilities).times(probabilities.get(point, 0).sqrt());
    }

    /** The sum of the {@linkplain #deviationToward directions}, each times its coordinate. */
    RealMatrix deviation(RealMatrix coordinates) {
        root.spend(20.0 * points());
        RealMatrix scaled =
                coordinates.zip(probabilities, (coordinate, probability) -> coordinate.times(probability.sqrt()));
        return scaled.minus(probabilities.times(ones.transposed().times(scaled).number()));
    }

    Real probability(int point) {
        return probabilities.get(point, 0);
    }

    PopulationLayout layout() {
        return layout;
    }

    /** One draw of all the samples, in which each repeats its values as little as it can, so as to have full rank. */
    SampleRows firstRows() {
        if (firstRows == null) {
            List<int[]> labels = values.keySet().stream().map(layout::labels).toList();
            List<Integer> rows = new ArrayList<>();
            int count =
                    root.dimension(assumptions.samples().get(0).symbol().shape().rows());
            root.spend((double) count * count * points() * labels.size());
            while (rows.size() < count) {
                int start = draws.below(points());
                rows.add(IntStream.range(start, start + points())
                        .mapToObj(point -> point % points())
                        .min(Comparator.comparingLong(point -> labels.stream()
                                .mapToLong(label -> rows.stream()
                                        .filter(row -> label[row] == label[point])
                                        .count())
                                .sum()))
                        .orElseThrow());
            }
            firstRows = new SampleRows(-1, rows, Map.of());
        }
        return firstRows;
    }
}

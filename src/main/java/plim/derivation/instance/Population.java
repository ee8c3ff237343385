package plim.derivation.instance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import plim.derivation.instance.Assumptions.Sample;
import plim.derivation.numeric.NoValue;
import plim.derivation.numeric.Real;
import plim.derivation.numeric.RealMatrix;
import plim.derivation.term.Symbol;
import plim.derivation.term.Term;

/**
 * The distribution of one row of all the samples together: a few points with random probabilities, random in every
 * respect but the declared ones. The points form a grid with an axis for each independent group, and a group's columns
 * vary along its own axis only.
 */
final class Population {
    private static final int NO_AXIS = -1;

    /** The requirement E(direction column) = target, with directions orthonormal. */
    private record Constraint(RealMatrix direction, Real target) {}

    private final Assumptions assumptions;
    private final EvaluationFrame root;
    private final RandomValues draws;
    private final int[] levels;
    private final RealMatrix probabilities;
    private final RealMatrix ones;
    private final Map<Symbol, RealMatrix> values = new LinkedHashMap<>();
    private final RealMatrix deviation;
    private final RealMatrix otherDeviation;

    Population(Assumptions assumptions, EvaluationFrame root, RandomValues draws) {
        this.assumptions = assumptions;
        this.root = root;
        this.draws = draws;
        this.levels = levels();
        List<Real[]> margins =
                Arrays.stream(levels).mapToObj(draws::probabilities).toList();
        int points = Arrays.stream(levels).reduce(1, (a, b) -> a * b);
        this.probabilities = RealMatrix.of(points, 1, (point, only) -> {
            Real product = Real.ONE;
            for (int axis = 0; axis < levels.length; axis++) {
                product = product.times(margins.get(axis)[level(point, axis)]);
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

    /** Each axis has two more levels than columns. A last one brings the points to three more than all columns. */
    private int[] levels() {
        int groups = assumptions.independent().size();
        int[] counts = new int[groups + 1];
        Arrays.fill(counts, 1);
        int columns = 0;
        for (Sample sample : assumptions.samples()) {
            int width = root.dimension(sample.symbol().shape().columns());
            int axis = assumptions.group(sample.symbol());
            columns += width;
            if (axis != NO_AXIS) {
                counts[axis] = Math.max(counts[axis], 2) + width;
            }
        }
        double grid = Arrays.stream(counts).asDoubleStream().reduce(1, (a, b) -> a * b);
        counts[groups] = (int) Math.ceil((columns + 3) / grid);
        root.spend(grid * counts[groups] * (grid + 20.0 * columns * columns));
        return counts;
    }

    private int level(int point, int axis) {
        int rest = point;
        for (int earlier = 0; earlier < axis; earlier++) {
            rest /= levels[earlier];
        }
        return rest % levels[axis];
    }

    private void draw(Sample sample) {
        int axis = assumptions.group(sample.symbol());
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
                    require(constraints, meanGiven(other, axis), Real.ZERO);
                }
            }
        });
        RealMatrix columns = column(sample, axis, constraints);
        for (int more = root.dimension(sample.symbol().shape().columns()); more > 1; more--) {
            columns = columns.beside(column(sample, axis, constraints));
        }
        values.put(sample.symbol(), columns);
    }

    /** One step of Gram-Schmidt. A requirement that follows from the earlier ones is dropped. */
    private void require(List<Constraint> constraints, RealMatrix direction, Real target) {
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
    private RealMatrix column(Sample sample, int axis, List<Constraint> constraints) {
        RealMatrix byLevel = draws.matrix(Symbol.Kind.REAL, axis == NO_AXIS ? points() : levels[axis], 1);
        RealMatrix random = RealMatrix.of(
                points(), 1, (point, only) -> byLevel.get(axis == NO_AXIS ? point : level(point, axis), 0));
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

    private RealMatrix meanGiven(RealMatrix column, int axis) {
        if (axis == NO_AXIS) {
            return column;
        }
        Real[] means = new Real[levels[axis]];
        Arrays.setAll(means, level -> {
            RealMatrix chosen =
                    RealMatrix.of(points(), 1, (point, only) -> level(point, axis) == level ? Real.ONE : Real.ZERO);
            return moment(column, chosen).over(moment(ones, chosen));
        });
        return RealMatrix.of(points(), 1, (point, only) -> means[level(point, axis)]);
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
}

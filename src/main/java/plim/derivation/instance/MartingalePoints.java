package plim.derivation.instance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import plim.derivation.numeric.NoValue;
import plim.derivation.numeric.NoValue.Cause;
import plim.derivation.numeric.Real;
import plim.derivation.numeric.RealMatrix;
import plim.derivation.term.Symbol;
import plim.derivation.term.Term;
import plim.derivation.term.Varies;

/**
 * Points for noises that are martingale differences. They form a tree with one trunk: at each stage the path either goes
 * on, or ends and is zero from then on. So each stage has mean zero given the past, while its variance and its higher
 * moments depend on the past. The last point is the trunk itself.
 */
final class MartingalePoints {
    private final RandomValues draws;

    /** The columns of each stage, and those of the noises that share the points without belonging to the martingale. */
    private final List<List<Integer>> stages = new ArrayList<>();

    private final List<Integer> others = new ArrayList<>();
    private final List<Real> weights = new ArrayList<>();
    private final List<Real[]> paths = new ArrayList<>();

    MartingalePoints(List<Symbol> group, EvaluationFrame root, RandomValues draws) {
        this.draws = draws;
        Assumptions.Martingale martingale = root.instance().assumptions().martingale();
        SortedMap<Integer, List<Integer>> byTime = new TreeMap<>();
        int column = 0;
        for (Symbol noise : group) {
            int stage = IntStream.range(0, martingale.stages().size())
                    .filter(s -> martingale.stages().get(s).contains(noise))
                    .findFirst()
                    .orElse(-1);
            for (int row = 0; row < root.dimension(noise.shape().rows()); row++) {
                int time = (martingale.byPeriod() ? row * martingale.stages().size() : 0) + stage;
                (stage < 0 ? others : byTime.computeIfAbsent(time, key -> new ArrayList<>())).add(column++);
            }
        }
        stages.addAll(byTime.values());
        grow(column);
    }

    private void grow(int dimension) {
        Real[] trunk = new Real[dimension];
        Arrays.fill(trunk, Real.ZERO);
        Real reached = Real.ONE;
        for (List<Integer> stage : stages) {
            NoisePoints branches = NoisePoints.skewed(stage.size(), draws);

            Real stretch = Real.ONE.over(reached.sqrt());
            int last = branches.weights().size() - 1;
            Real[] past = trunk;
            for (int branch = 0; branch <= last; branch++) {
                trunk = past.clone();
                for (int i = 0; i < stage.size(); i++) {
                    trunk[stage.get(i)] = branches.points().get(branch, i).times(stretch);
                }
                if (branch < last) {
                    paths.add(trunk);
                    weights.add(reached.times(branches.weights().get(branch)));
                }
            }
            reached = reached.times(branches.weights().get(last));
        }
        paths.add(trunk);
        weights.add(reached);
    }

    /** The other noises are random columns, made orthonormal to all before them. Some paths are split to make room. */
    NoisePoints points() {
        for (int i = 0; i < others.size(); i++) {
            weights.set(0, weights.get(0).times(0.5));
            weights.add(0, weights.get(0));
            paths.add(0, paths.get(0).clone());
        }
        List<Integer> done =
                new ArrayList<>(stages.stream().flatMap(List::stream).toList());
        for (int column : others) {
            paths.forEach(path -> path[column] = draws.signed());
            Real mean = mean(path -> path[column]);
            paths.forEach(path -> path[column] = path[column].minus(mean));
            for (int earlier : done) {
                Real overlap = mean(path -> path[column].times(path[earlier]));
                paths.forEach(path -> path[column] = path[column].minus(overlap.times(path[earlier])));
            }
            Real deviation = mean(path -> path[column].times(path[column])).sqrt();
            paths.forEach(path -> path[column] = path[column].over(deviation));
            done.add(column);
        }
        return new NoisePoints(
                List.copyOf(weights),
                RealMatrix.of(paths.size(), done.size(), (row, column) -> paths.get(row)[column]));
    }

    private Real mean(Function<Real[], Real> value) {
        return IntStream.range(0, paths.size())
                .mapToObj(i -> value.apply(paths.get(i)).times(weights.get(i)))
                .reduce(Real.ZERO, Real::plus);
    }

    /** The value of a noise outside any mean: that on the trunk, so that it can be given. */
    static RealMatrix observed(Symbol noise, EvaluationFrame frame) {
        List<Symbol> group = frame.instance().assumptions().sharingPoints(noise);
        NoisePoints points = frame.instance().points(group, false);
        return Objects.requireNonNull(
                points.at(points.weights().size() - 1, group, frame).bound(noise.bit()));
    }

    /** The mean of a term given some functions of the martingale. */
    static RealMatrix mean(Term term, List<Term> given, EvaluationFrame frame) {
        Assumptions assumptions = frame.instance().assumptions();
        List<Symbol> group = assumptions.noises().stream()
                .filter(assumptions.martingale()::has)
                .findFirst()
                .map(assumptions::sharingPoints)
                .orElse(List.of());
        long outside = Varies.SAMPLE
                | (Varies.NOISES & ~group.stream().mapToLong(Symbol::bit).sum());
        if (term.variesWith(outside) || given.stream().anyMatch(condition -> condition.variesWith(outside))) {
            throw new NoValue(Cause.UNDECIDABLE, "conditions on something other than a declared noise");
        }
        return mean(term, given, group, frame);
    }

    /** The mean over the paths on which the given terms have their present values. */
    static RealMatrix mean(Term term, List<Term> given, List<Symbol> group, EvaluationFrame frame) {
        Assumptions.Martingale martingale = frame.instance().assumptions().martingale();
        long loose = group.stream()
                .filter(noise -> !martingale.has(noise))
                .mapToLong(Symbol::bit)
                .sum();
        if (group.isEmpty() || given.stream().anyMatch(condition -> condition.variesWith(loose))) {
            throw new NoValue(Cause.UNDECIDABLE, "conditions on a noise that is not known to be independent");
        }
        NoisePoints points = frame.instance().points(group, false);
        RealMatrix sum = frame.value(term).times(Real.ZERO);
        Real mass = Real.ZERO;
        for (int point = 0; point < points.weights().size(); point++) {
            EvaluationFrame path = points.at(point, group, frame);
            if (given.stream().allMatch(condition -> path.value(condition).mayEqual(frame.value(condition)))) {
                sum = sum.plus(path.value(term).times(points.weights().get(point)));
                mass = mass.plus(points.weights().get(point));
            }
        }
        return sum.times(Real.ONE.over(mass));
    }
}

package plim.derivation.instance;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import plim.derivation.instance.Assumptions.DeclaredSize;
import plim.derivation.numeric.Real;
import plim.derivation.numeric.RealMatrix;
import plim.derivation.term.Size;
import plim.derivation.term.Symbol;
import plim.derivation.term.Term;
import plim.derivation.term.Varies;
import plim.language.WorkMeter;

/**
 * One draw of every size and symbol, fixed by a seed and the instance's number. Symbols are drawn when first used,
 * each from its own stream, so no value depends on what was asked before. Not thread-safe: it remembers its results.
 */
public final class Instance {
    private static final int SIZE_STREAM = -1;
    private static final int POPULATION_STREAM = -2;
    private static final int FIRST_POINTS_STREAM = -3;

    private final Assumptions assumptions;
    private final long seed;
    private final int number;
    private final WorkMeter work;
    private final int[] sizes = new int[Varies.MAX_SIZES];
    private final EvaluationFrame root = new EvaluationFrame(this);
    private final Map<PointsKey, NoisePoints> points = new HashMap<>();
    private @Nullable Population population;

    private record PointsKey(int firstSymbol, boolean normal) {}

    public Instance(Assumptions assumptions, long seed, int number, WorkMeter work) {
        this.assumptions = assumptions;
        this.seed = seed;
        this.number = number;
        this.work = work;
        drawSizes();
    }

    /** The same draw with what is known so far, for another thread. This one must evaluate nothing more. */
    public Instance fork(WorkMeter budget) {
        Instance fork = new Instance(assumptions, seed, number, budget);
        fork.root.inherit(root);
        fork.points.putAll(points);
        return fork;
    }

    /**
     * Sizes are distinct and at least 2. One that nothing exceeds is larger than the sum of those below it, so that
     * [X Z] has full column rank. Instance t widens the gap below size t, so no relation like l = k + 1 holds in all.
     */
    private void drawSizes() {
        List<DeclaredSize> declared = assumptions.sizes();
        RandomValues draws = draws(SIZE_STREAM);
        int previous = declared.size() == 1 ? 4 : 1;
        for (int position = 0; position < declared.size(); position++) {
            DeclaredSize size = declared.get(position);
            int least = Math.max(previous, size.floor()) + 1;
            if (declared.stream().noneMatch(other -> other.smaller().contains(size.name()))) {
                least = Math.max(
                        least, 2 + size.smaller().stream().mapToInt(this::size).sum());
            }
            int extra;
            if (number <= declared.size()) {
                extra = number == position + 1 ? 1 : 0;
            } else {
                extra = number == declared.size() + 1 ? (position == 0 ? 2 : 0) : draws.below(2);
            }
            previous = least + extra;
            sizes[size.name().index()] = previous;
        }
    }

    public int size(Size.Name name) {
        return sizes[name.index()];
    }

    /**
     * The value of a term. If it or the term that it will be compared with is indexed, its value for each observation,
     * or for each pair of different ones.
     */
    public List<RealMatrix> values(Term term, Term alongside) {
        long indices = (term.varies() | alongside.varies()) & Varies.INDICES;
        if (indices == 0) {
            return List.of(root.value(term));
        }
        int count = root.dimension((term.isIndexed() ? term : alongside).observations());
        List<RealMatrix> values = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            EvaluationFrame first = root.withIndex(Varies.FIRST_INDEX, i);
            for (int j = 0; j < count; j++) {
                if (indices == Varies.INDICES ? i != j : i == j) {
                    values.add(first.withIndex(Varies.SECOND_INDEX, j).value(term));
                }
            }
        }
        return values;
    }

    Assumptions assumptions() {
        return assumptions;
    }

    WorkMeter work() {
        return work;
    }

    RealMatrix draw(Symbol symbol, int rows, int columns) {
        boolean extreme = number >= assumptions.basicInstances() && number % 2 == 1;
        return new RandomValues(seed, number, symbol.id(), extreme).matrix(symbol.kind(), rows, columns);
    }

    /** The points that stand for a group of noises, with normal moments or with only the first two fixed. */
    NoisePoints points(List<Symbol> group, boolean normal) {
        return points.computeIfAbsent(new PointsKey(group.get(0).id(), normal), key -> {
            int dimension = group.stream()
                    .mapToInt(symbol -> root.dimension(symbol.shape().rows()))
                    .sum();
            work.spend(20.0 * dimension * dimension * dimension);
            return normal
                    ? NoisePoints.normal(dimension)
                    : NoisePoints.skewed(dimension, draws(FIRST_POINTS_STREAM - key.firstSymbol()));
        });
    }

    Population population() {
        if (population == null) {
            population = new Population(assumptions, root, draws(POPULATION_STREAM));
        }
        return population;
    }

    Real sizeValue(Size.Name name) {
        return Real.of(size(name));
    }

    private RandomValues draws(int stream) {
        return new RandomValues(seed, number, stream, false);
    }
}

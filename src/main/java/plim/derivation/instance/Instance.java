package plim.derivation.instance;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import plim.derivation.numeric.Real;
import plim.derivation.numeric.RealMatrix;
import plim.derivation.term.Size;
import plim.derivation.term.Symbol;
import plim.derivation.term.Term;
import plim.language.WorkMeter;

/**
 * One draw of every size and symbol, fixed by a seed and the instance's number. Symbols are drawn when first used,
 * each from its own stream, so no value depends on what was asked before. Not thread-safe: it remembers its results.
 */
public final class Instance {
    private static final int SIZE_STREAM = -1;
    private static final int POPULATION_STREAM = -2;
    private static final int FIRST_POINTS_STREAM = -3;

    /** The cost of setting up an instance, in units of {@link WorkMeter}. */
    private static final int COST = 400;

    private final Assumptions assumptions;
    private final long seed;
    private final int number;
    private final WorkMeter work;
    private final SizeDraw sizes;
    private final Variation variation;
    private final EvaluationFrame root = new EvaluationFrame(this);
    private final Map<PointsKey, NoisePoints> points = new HashMap<>();
    private final Map<Integer, RandomValues> streams = new TreeMap<>();
    private final Map<Term, Real> kinks = new LinkedHashMap<>();
    private final Map<Long, Instance> twins = new HashMap<>();
    private @Nullable Population population;

    private record PointsKey(int firstSymbol, boolean normal) {}

    public Instance(Assumptions assumptions, long seed, int number, WorkMeter work) {
        this.assumptions = assumptions;
        this.seed = seed;
        this.number = number;
        this.work = work;

        boolean extreme = number >= assumptions.basicInstances() && number % 2 == 1;
        this.variation =
                new Variation(extreme, 0, Map.of(), !assumptions.exogenous().isEmpty(), 0);
        this.sizes = new SizeDraw(assumptions.sizes(), number, variation.draws(seed, number, SIZE_STREAM));
    }

    private Instance(Instance origin, int number, SizeDraw sizes, Variation variation) {
        this.assumptions = origin.assumptions;
        this.seed = origin.seed;
        this.number = number;
        this.work = origin.work;
        this.sizes = sizes;
        this.variation = variation;
        work.spend(COST);
    }

    /** The same draw with what is known so far, for another thread. This one must evaluate nothing more. */
    public Instance fork(WorkMeter budget) {
        Instance fork = new Instance(assumptions, seed, number, budget);
        fork.root.inherit(root);
        fork.points.putAll(points);
        return fork;
    }

    /** Another draw at the same sizes, in which every coordinate has moved at random by up to the spread. */
    public Instance scattered(int draw, double spread) {
        return new Instance(this, draw, sizes, variation.scattered(spread));
    }

    /** The same draw at sizes up to thousands, for a claim that has no matrices. */
    public Instance withWideSizes() {
        return new Instance(this, number, sizes.widened(variation.draws(seed, number, SIZE_STREAM)), variation);
    }

    /** The same draw with one size changed. */
    public Instance withSize(Size count, int value) {
        return new Instance(this, number, sizes.with(count, value), variation);
    }

    /** One of the numbers that a draw is made from. Those of one stream make one symbol, noise or population. */
    public record Coordinate(int stream, int position) {}

    /** The coordinates of all that has been evaluated. */
    public List<Coordinate> coordinates() {
        List<Coordinate> all = new ArrayList<>();
        streams.forEach((stream, values) -> IntStream.range(0, values.coordinates())
                .forEach(position -> all.add(new Coordinate(stream, position))));
        return all;
    }

    /** This draw with some coordinates moved. Values that do not depend on them are kept. */
    public Instance moved(List<Coordinate> coordinates, double[] by) {
        Set<Integer> touched = coordinates.stream().map(Coordinate::stream).collect(Collectors.toSet());
        Instance moved = new Instance(this, number, sizes, variation.moved(coordinates, by));
        long changed = symbolsOf(touched);
        moved.root.adopt(root, term -> (term.symbols() & changed) == 0);
        moved.streams.putAll(streams);
        moved.kinks.putAll(kinks);
        moved.kinks.keySet().removeIf(term -> (term.symbols() & changed) != 0);
        moved.points.putAll(points);
        moved.points.keySet().removeIf(key -> touched.contains(FIRST_POINTS_STREAM - key.firstSymbol()));
        return moved;
    }

    /** The symbols that change with these streams. A sample may change with any, through its mean or variance. */
    private long symbolsOf(Set<Integer> touched) {
        long mask = 0;
        for (Assumptions.Sample sample : assumptions.samples()) {
            mask |= sample.symbol().mask();
        }
        for (int stream : touched) {
            mask |= stream >= 0 ? 1L << stream : 0;
            for (Symbol noise : stream <= FIRST_POINTS_STREAM ? assumptions.noises() : List.<Symbol>of()) {
                mask |= noise.mask();
            }
        }
        return mask;
    }

    /** The values that a noise of one number takes in a mean, with their probabilities; none if it has a known law. */
    public List<Atom> distribution(Term noise) {
        List<Symbol> drawn = assumptions.noises().stream()
                .filter(symbol -> noise.variesWith(symbol.bit()))
                .toList();
        if (drawn.size() != 1 || drawn.get(0).kind() != Symbol.Kind.NOISE) {
            return List.of();
        }
        List<Symbol> group = assumptions.sharingPoints(drawn.get(0));
        NoisePoints all = points(group, false);
        return IntStream.range(0, all.weights().size())
                .mapToObj(point -> new Atom(
                        all.at(point, group, root).value(noise).number(),
                        all.weights().get(point)))
                .toList();
    }

    /** A value and its probability. */
    public record Atom(Real value, Real probability) {}

    /** For each abs, sign and step that has been evaluated, the first number that it was applied to. */
    public Map<Term, Real> kinks() {
        return Collections.unmodifiableMap(kinks);
    }

    void noteKink(Term term, Real argument) {
        kinks.putIfAbsent(term, argument);
    }

    /** The instance at which these two are compared: this one, unless they average over samples. */
    public Instance suitedTo(Term term, Term alongside) {
        if (!term.averagesSamples() && !alongside.averagesSamples()) {
            return this;
        }
        long inverted = Inversions.samples(term) | Inversions.samples(alongside) | variation.inverted();
        if (variation.conditioning() && inverted == variation.inverted()) {
            return this;
        }
        return twins.computeIfAbsent(
                inverted, key -> new Instance(this, number, sizes, variation.forSampleMeans(inverted)));
    }

    public int size(Size.Name name) {
        return sizes.of(name);
    }

    /**
     * The value of a term. If it or the term that it will be compared with is indexed, its value for each observation,
     * or for each pair of different ones.
     */
    public List<RealMatrix> values(Term term, Term alongside) {
        return suitedTo(term, alongside).root.cases(term, alongside);
    }

    /** This instance as a place to set sizes and placeholders. */
    public InstanceView view() {
        return new InstanceView(root);
    }

    boolean isConditioning() {
        return variation.conditioning();
    }

    long inverted() {
        return variation.inverted();
    }

    public Assumptions assumptions() {
        return assumptions;
    }

    public WorkMeter work() {
        return work;
    }

    RealMatrix draw(Symbol symbol, int rows, int columns) {
        return draws(symbol.id()).matrix(symbol.kind(), rows, columns);
    }

    /** The points that stand for a group of noises, with normal moments or with only the first two fixed. */
    NoisePoints points(List<Symbol> group, boolean normal) {
        return points.computeIfAbsent(new PointsKey(group.get(0).id(), normal), key -> {
            int dimension = group.stream()
                    .mapToInt(symbol -> root.dimension(symbol.shape().rows()))
                    .sum();
            work.spend(20.0 * dimension * dimension * dimension);
            if (normal) {
                return NoisePoints.normal(dimension);
            }
            RandomValues draws = draws(FIRST_POINTS_STREAM - key.firstSymbol());
            if (group.stream().anyMatch(assumptions.martingale()::has)) {
                return new MartingalePoints(group, root, draws).points();
            }
            return variation.spread() > 0 && number % 3 == 0
                    ? NoisePoints.twoTailed(dimension, draws)
                    : NoisePoints.skewed(dimension, draws);
        });
    }

    Population population() {
        if (population == null) {
            population = new Population(root, draws(POPULATION_STREAM));
        }
        return population;
    }

    /** The ordinary value of a size, even while the sample is vast. */
    int dimension(Size size) {
        return root.dimension(size);
    }

    Real sizeValue(Size.Name name) {
        return Real.of(size(name));
    }

    private RandomValues draws(int stream) {
        RandomValues values = variation.draws(seed, number, stream);
        streams.put(stream, values);
        return values;
    }
}

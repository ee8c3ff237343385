package plim.derivation.instance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import plim.derivation.term.Symbol;

/**
 * Which points of a population share the value of which sample. The points form a grid with an axis for each independent
 * group and a last one for the other samples, and a group's columns vary along its own axis only.
 *
 * <p>For conditioning, no sample may be a function of the others. So on each axis some levels are twins of the first,
 * each differing from it in one sample alone; and a sample that is given in an exogeneity is constant on cells of
 * several points, within which its errors can have mean zero.
 */
final class PopulationLayout {
    private static final int NO_AXIS = -1;

    private final Assumptions assumptions;
    private final EvaluationFrame root;
    private final boolean conditioning;
    private final int[] levels;
    private final int cellSize;
    private final int points;
    private final Map<Symbol, int[]> labels = new HashMap<>();

    PopulationLayout(EvaluationFrame root) {
        this.root = root;
        this.assumptions = root.instance().assumptions();
        this.conditioning = root.instance().isConditioning();
        this.cellSize = 2
                + width(assumptions.exogenous().stream()
                        .map(Assumptions.Exogeneity::error)
                        .distinct()
                        .toList());
        this.levels = countLevels();
        this.points = Arrays.stream(levels).reduce(1, (a, b) -> a * b);
    }

    /** Each axis has two more levels than columns. The last one brings the points to three more than all columns. */
    private int[] countLevels() {
        int last = assumptions.independent().size();
        int[] counts = new int[last + 1];
        double grid = 1;
        for (int axis = 0; axis < last; axis++) {
            counts[axis] = onAxis(axis).isEmpty() ? 1 : 2 + width(onAxis(axis)) + twins(axis);
            grid *= counts[axis];
        }
        int columns = width(
                assumptions.samples().stream().map(Assumptions.Sample::symbol).toList());
        List<Symbol> given = onAxis(NO_AXIS).stream().filter(this::isGiven).toList();
        counts[last] = (int) Math.ceil((columns + 3) / grid) + twins(NO_AXIS);
        if (!given.isEmpty()) {
            counts[last] = Math.max(counts[last], twins(NO_AXIS) + cellSize * (width(given) + given.size() + 1));
        }
        root.spend(grid * counts[last] * (grid + 20.0 * columns * columns));
        return counts;
    }

    private List<Symbol> onAxis(int axis) {
        return assumptions.samples().stream()
                .map(Assumptions.Sample::symbol)
                .filter(sample -> assumptions.group(sample) == axis)
                .toList();
    }

    private int width(List<Symbol> samples) {
        return samples.stream()
                .mapToInt(sample -> root.dimension(sample.shape().columns()))
                .sum();
    }

    private int twins(int axis) {
        int samples = onAxis(axis).size();
        return conditioning && (samples > 1 || axis == NO_AXIS) ? samples : 0;
    }

    private boolean isGiven(Symbol sample) {
        return assumptions.exogenous().stream()
                .anyMatch(exogeneity -> exogeneity.given().contains(sample));
    }

    int points() {
        return points;
    }

    int[] levels() {
        return levels.clone();
    }

    int level(int point, int axis) {
        int rest = point;
        for (int earlier = 0; earlier < axis; earlier++) {
            rest /= levels[earlier];
        }
        return rest % levels[axis];
    }

    /** For each point, a number from zero up. A sample has one value at all the points with one label. */
    int[] labels(Symbol sample) {
        return labels.computeIfAbsent(sample, key -> {
            int axis = assumptions.group(sample);
            int own = onAxis(axis).indexOf(sample) + 1;
            int twins = twins(axis);
            Map<Integer, Integer> numbers = new HashMap<>();
            return IntStream.range(0, points)
                    .map(point -> {
                        int level = level(point, axis == NO_AXIS ? levels.length - 1 : axis);
                        int merged = level <= twins && level != own ? 0 : level;
                        int label = axis != NO_AXIS
                                ? merged
                                : isGiven(sample)
                                        ? inCell(sample, point, level)
                                        : point + (merged - level) * (points / levels[levels.length - 1]);
                        return numbers.computeIfAbsent(label, unseen -> numbers.size());
                    })
                    .toArray();
        });
    }

    /** Samples that are given apart have cells that are shifted against each other. The axes of its errors are left out. */
    private int inCell(Symbol sample, int point, int level) {
        List<Assumptions.Exogeneity> all = assumptions.exogenous();
        List<Symbol> together = all.stream()
                .map(Assumptions.Exogeneity::given)
                .filter(given -> given.contains(sample))
                .max(Comparator.comparingInt(List::size))
                .orElseThrow();
        int shift = all.stream()
                        .map(Assumptions.Exogeneity::given)
                        .distinct()
                        .toList()
                        .indexOf(together)
                % cellSize;
        int cell = Math.min(
                        Math.max(0, level - twins(NO_AXIS) + shift),
                        levels[levels.length - 1] - twins(NO_AXIS) - cellSize)
                / cellSize;
        boolean ownTwin = together.size() == 1 && level == onAxis(NO_AXIS).indexOf(sample) + 1;
        int label = ownTwin ? 1 : together.size() > 1 && cell == together.indexOf(sample) + 1 ? 0 : cell;
        for (int axis = 0; axis < levels.length - 1; axis++) {
            int candidate = axis;
            boolean ofError = all.stream()
                    .anyMatch(one -> one.given().contains(sample) && assumptions.group(one.error()) == candidate);
            label = label * levels[axis] + (ofError ? 0 : level(point, axis));
        }
        return label;
    }

    /** The points in classes, within each of which all these samples are constant. */
    List<List<Integer>> cells(List<Symbol> samples, List<Integer> among) {
        List<int[]> all = samples.stream().map(this::labels).toList();
        root.spend(20.0 * among.size() * (1 + all.size()));
        Map<List<Integer>, List<Integer>> cells = new LinkedHashMap<>();
        for (int point : among) {
            cells.computeIfAbsent(all.stream().map(label -> label[point]).toList(), key -> new ArrayList<>())
                    .add(point);
        }
        return List.copyOf(cells.values());
    }

    List<Integer> allPoints() {
        return IntStream.range(0, points).boxed().toList();
    }
}

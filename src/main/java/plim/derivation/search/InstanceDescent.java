package plim.derivation.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import plim.derivation.instance.Instance;
import plim.derivation.instance.Instance.Coordinate;

/**
 * Moves an instance so as to lower a number, by the BFGS method with finite differences. With many coordinates it takes
 * one symbol at a time, since a move of one leaves most values as they were.
 */
public final class InstanceDescent {
    private static final int LARGEST_BLOCK = 20;
    private static final int ROUNDS = 6;
    private static final int STEPS_ALONE = 25;
    private static final int STEPS_IN_TURN = 5;
    private static final int TRIALS = 24;
    private static final double DIFFERENCE = 1e-6;
    private static final double STALLED = 1e-4;

    private final ToDoubleFunction<Instance> objective;
    private final BooleanSupplier finished;
    private Instance best;
    private double lowest;
    private @Nullable Move last;

    /** A step from an instance. */
    public record Move(Instance from, List<Coordinate> coordinates, double[] by) {
        public Instance after(double share) {
            return from.moved(
                    coordinates, Arrays.stream(by).map(entry -> entry * share).toArray());
        }

        double length() {
            return Math.sqrt(dot(by, by));
        }
    }

    /** The objective is infinite where it has no value. The search ends once it is negative. */
    public InstanceDescent(Instance start, ToDoubleFunction<Instance> objective, BooleanSupplier finished) {
        this.objective = objective;
        this.finished = finished;
        this.best = start;
        this.lowest = objective.applyAsDouble(start);
    }

    /** The move that made the objective negative, if the search got there. */
    public Optional<Move> run() {
        List<List<Coordinate>> blocks = blocks(best.coordinates());
        for (int round = 0; round < (blocks.size() == 1 ? 1 : ROUNDS) && goesOn(); round++) {
            double before = lowest;
            blocks.forEach(block -> descend(block, blocks.size() == 1 ? STEPS_ALONE : STEPS_IN_TURN));
            if (isStalled(before)) {
                break;
            }
        }
        return Optional.ofNullable(lowest < 0 ? last : null);
    }

    private boolean goesOn() {
        return lowest >= 0 && Double.isFinite(lowest) && !finished.getAsBoolean();
    }

    private boolean isStalled(double before) {
        return before - lowest <= STALLED * before;
    }

    /** The small blocks come first: they cost least. */
    private static List<List<Coordinate>> blocks(List<Coordinate> all) {
        if (all.size() <= LARGEST_BLOCK) {
            return all.isEmpty() ? List.of() : List.of(all);
        }
        return all.stream()
                .collect(Collectors.groupingBy(
                        one -> List.of(one.stream(), one.position() / LARGEST_BLOCK),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .sorted(Comparator.comparingInt(List::size))
                .toList();
    }

    private void descend(List<Coordinate> block, int steps) {
        int size = block.size();
        double[][] inverseHessian = null;
        double[] earlierSlope = new double[size];
        double[] moved = null;
        for (int step = 0; step < steps && goesOn(); step++) {
            double[] slope = gradient(block);
            double steepness = Math.sqrt(dot(slope, slope));
            if (!(steepness > 1e-9 * lowest) || !goesOn()) {
                return;
            }
            if (moved != null) {
                double[] change = new double[size];
                double[] before = earlierSlope;
                Arrays.setAll(change, i -> slope[i] - before[i]);
                inverseHessian = updated(inverseHessian, moved, change);
            }
            double[] direction = new double[size];
            for (int i = 0; i < size; i++) {
                direction[i] = inverseHessian == null ? -0.5 * slope[i] / steepness : -dot(inverseHessian[i], slope);
            }
            double before = lowest;
            moved = alongLine(new Move(best, block, direction));
            if (moved == null || (step > 0 && isStalled(before))) {
                return;
            }
            earlierSlope = slope;
        }
    }

    private double[] gradient(List<Coordinate> block) {
        double[] slope = new double[block.size()];
        for (int i = 0; i < slope.length && !finished.getAsBoolean(); i++) {
            double rise =
                    objective.applyAsDouble(best.moved(block.subList(i, i + 1), new double[] {DIFFERENCE})) - lowest;
            slope[i] = Double.isFinite(rise) ? rise / DIFFERENCE : 0;
        }
        return slope;
    }

    /** The BFGS update, or nothing where the curvature is not positive. */
    private static double @Nullable [][] updated(double @Nullable [][] earlier, double[] step, double[] change) {
        int size = step.length;
        double curvature = dot(step, change);
        if (!(curvature > 0)) {
            return null;
        }
        double[][] next = new double[size][size];
        for (int i = 0; i < size; i++) {
            if (earlier == null) {
                next[i][i] = curvature / dot(change, change);
            } else {
                next[i] = earlier[i].clone();
            }
        }
        double[] image =
                Arrays.stream(next).mapToDouble(row -> dot(row, change)).toArray();
        double factor = (1 + dot(change, image) / curvature) / curvature;
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                next[i][j] += factor * step[i] * step[j] - (image[i] * step[j] + step[i] * image[j]) / curvature;
            }
        }
        return next;
    }

    /** Doubles the move while that helps, or shrinks it until it does. Gives the move that was made. */
    private double @Nullable [] alongLine(Move move) {
        double[] made = null;
        double factor = 2;
        double share = 1;
        for (int trial = 0; trial < TRIALS && goesOn() && share * move.length() > DIFFERENCE / 100; trial++) {
            Instance candidate = move.after(share);
            double value = objective.applyAsDouble(candidate);
            boolean better = value < lowest;
            if (better) {
                double taken = share;
                made = Arrays.stream(move.by()).map(entry -> entry * taken).toArray();
                last = new Move(move.from(), move.coordinates(), made);
                best = candidate;
                lowest = value;
            } else if (made != null) {
                break;
            } else {
                factor = 0.4;
            }
            share *= factor;
        }
        return made;
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}

package plim.solver.resampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import plim.solver.Design;
import plim.solver.Effort;
import plim.solver.Groups;
import plim.solver.Sample;
import plim.solver.Variable;
import plim.solver.algebra.Vectors;
import plim.solver.autodiff.Differentiable;
import plim.solver.linear.LinearModel;
import plim.solver.linear.Ols;
import plim.solver.random.RandomSource;

/** One resample: so many copies of each block of rows. A block is a cluster, a panel's unit or a single row. */
public final class Resample {
    /** An estimator that can be run on a resample of its data. */
    @FunctionalInterface
    public interface Estimator {
        /** The estimates, in the order of the original's. It throws {@link SolverException} if there are none. */
        double[] on(Resample resample, Effort effort);
    }

    private final List<int[]> blocks;
    private final double @Nullable [] copies;
    private final int omitted;
    private int @Nullable [] rows;

    private Resample(List<int[]> blocks, double @Nullable [] copies, int omitted) {
        this.blocks = blocks;
        this.copies = copies;
        this.omitted = omitted;
    }

    /** Draws as many blocks as there are, with replacement. The next draw of the supplier overwrites the last. */
    static Supplier<Resample> draws(List<int[]> blocks, RandomSource random) {
        int count = blocks.size();
        int bits = Integer.SIZE - Integer.numberOfLeadingZeros(count - 1);
        int[] tally = new int[1 << bits];
        double[] copies = new double[count];
        return () -> {
            Arrays.fill(tally, 0);
            for (int wanted = count; wanted > 0; ) {
                wanted = scatter(tally, bits, wanted, count, random);
            }
            for (int block = 0; block < count; block++) {
                copies[block] = tally[block];
            }
            return new Resample(blocks, copies, -1);
        };
    }

    /** Cuts each random word into several positions. Gives how many fell beyond the blocks, and must be drawn again. */
    private static int scatter(int[] tally, int bits, int draws, int blocks, RandomSource random) {
        int perWord = Long.SIZE / bits;
        int beyond = 0;
        for (int left = draws; left > 0; left -= perWord) {
            long word = random.nextLong();
            for (int i = Math.min(left, perWord); i > 0; i--) {
                int position = (int) word & (tally.length - 1);
                word >>>= bits;
                tally[position]++;
                beyond += (blocks - 1 - position) >>> 31;
            }
        }
        return beyond;
    }

    /** The rows of a sample, once each. */
    public static Resample of(Sample sample) {
        return new Resample(
                List.of(IntStream.range(0, sample.n()).map(sample::row).toArray()), new double[] {1}, -1);
    }

    static Resample without(List<int[]> blocks, int omitted) {
        return new Resample(blocks, null, omitted);
    }

    List<int[]> blocks() {
        return blocks;
    }

    /** The sums over the resample of numbers that each block has, given also their sums over all blocks. */
    double[] sums(double[][] byBlock, double[] totals) {
        if (copies == null) {
            double[] sums = new double[totals.length];
            Arrays.setAll(sums, j -> totals[j] - byBlock[j][omitted]);
            return sums;
        }
        return Vectors.dots(byBlock, copies);
    }

    /** The arithmetic in one of the {@link #sums}. */
    long cost() {
        return copies == null ? 1 : copies.length;
    }

    /** The blocks, each as often as it was drawn. */
    private List<int[]> drawnBlocks() {
        List<int[]> drawn = new ArrayList<>();
        for (int block = 0; block < blocks.size(); block++) {
            double count = copies != null ? copies[block] : block == omitted ? 0 : 1;
            for (int copy = 0; copy < count; copy++) {
                drawn.add(blocks.get(block));
            }
        }
        return drawn;
    }

    private int[] rows() {
        if (rows == null) {
            List<int[]> drawn = drawnBlocks();
            rows = new int[drawn.stream().mapToInt(block -> block.length).sum()];
            int size = 0;
            for (int[] block : drawn) {
                System.arraycopy(block, 0, rows, size, block.length);
                size += block.length;
            }
        }
        return rows;
    }

    public double[] take(double[] column) {
        int[] from = rows();
        double[] taken = new double[from.length];
        for (int i = 0; i < taken.length; i++) {
            taken[i] = column[from[i]];
        }
        return taken;
    }

    public Variable take(Variable variable) {
        return variable.with(take(variable.values()));
    }

    /** A function of the parameters that has a value for each row. */
    public Differentiable take(Differentiable function) {
        int n = blocks.stream().mapToInt(block -> block.length).sum();
        return theta -> function.apply(theta).widen(n).transform(this::take);
    }

    public Design take(Design design) {
        return Design.of(
                rows().length, design.variables().stream().map(this::take).toList());
    }

    public LinearModel take(LinearModel model) {
        return new LinearModel(
                take(model.outcome()),
                take(model.regressors()),
                model.weights().map(this::take),
                model.fixed().stream()
                        .map(groups -> Groups.of(new Variable(
                                groups.name(),
                                Arrays.stream(rows())
                                        .mapToDouble(groups::groupOf)
                                        .toArray())))
                        .toList());
    }

    /** Labels for a panel's units, under which each copy of a unit is a unit of its own. */
    public Variable relabel(Groups units) {
        DoubleStream.Builder labels = DoubleStream.builder();
        double first = 0;
        for (int[] block : drawnBlocks()) {
            for (int row : block) {
                labels.add(first + units.groupOf(row));
            }
            first += units.count();
        }
        return new Variable(units.name(), labels.build().toArray());
    }

    /** Least squares for one thread, at a cost of a few sums where the model has no fixed effects. */
    public static Estimator leastSquares(LinearModel model) {
        return model.fixed().isEmpty() ? new BlockSums(model) : (resample, effort) -> refit(model, resample, effort);
    }

    static double[] refit(LinearModel model, Resample resample, Effort effort) {
        long k = model.regressors().k() + 10L * model.fixed().size();
        effort.spend(4 * k * k * model.n());
        return Ols.fit(resample.take(model)).coefficients().values();
    }
}

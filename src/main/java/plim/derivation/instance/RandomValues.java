package plim.derivation.instance;

import java.util.Arrays;
import java.util.Random;
import plim.derivation.numeric.Real;
import plim.derivation.numeric.RealMatrix;
import plim.derivation.term.Symbol;

/**
 * One stream of random values. They have few decimals, so a counterexample shows the very numbers that were used.
 * {@link Random} is used because its algorithm is fixed by its specification.
 */
final class RandomValues {
    private static final double LARGEST_EXPONENT = 16;

    private final Random random;
    private final boolean extreme;
    private final double spread;
    private final Random scatter;
    private final double[] moves;
    private int coordinates;

    /**
     * Each number that is drawn is a coordinate, which a search can move.
     *
     * @param extreme whether to reach far into each range, where an identity with abs or a root may fail
     * @param spread the size of a random move of every coordinate
     * @param moves further moves of the first coordinates
     */
    RandomValues(long seed, int instance, int stream, boolean extreme, double spread, double[] moves) {
        long start = mix(mix(mix(seed) + instance) + stream);
        this.random = new Random(start);
        this.scatter = spread == 0 ? random : new Random(mix(start));
        this.extreme = extreme;
        this.spread = spread;
        this.moves = moves;
    }

    /** How many coordinates have been drawn. */
    int coordinates() {
        return coordinates;
    }

    private double move() {
        double chosen = coordinates < moves.length ? moves[coordinates] : 0;
        coordinates++;
        return spread == 0 ? chosen : chosen + spread * (2 * scatter.nextDouble() - 1);
    }

    /** Moves a positive number by a factor. */
    private Real stretched(Real value, double gain) {
        double move = gain * move();
        return move == 0
                ? value
                : Real.of(value.high() * StrictMath.exp(Math.max(-LARGEST_EXPONENT, Math.min(LARGEST_EXPONENT, move))));
    }

    /** The finaliser of SplitMix64. Neighbouring seeds would give Random nearly the same first values. */
    private static long mix(long value) {
        long z = value + 0x9E3779B97F4A7C15L;
        z = (z ^ (z >>> 30)) * 0xBF58476D1CE4E5B9L;
        z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
        return z ^ (z >>> 31);
    }

    RealMatrix matrix(Symbol.Kind kind, int rows, int columns) {
        return switch (kind) {
            case KERNEL, SMOOTH, DENSITY, AUTOCOVARIANCE -> RealMatrix.of(rows, columns, (row, column) -> signed());
            case SMALL -> RealMatrix.of(fraction());
            case REAL, NOISE, NORMAL, SAMPLE, CONTINUOUS -> {
                Real scale = rows * columns == 1 ? scale() : stretched(scale(), 1);
                yield RealMatrix.of(rows, columns, (row, column) -> signed().times(scale));
            }
            case POSITIVE -> {
                Real scale = scale();
                yield RealMatrix.of(
                        rows, columns, (row, column) -> stretched(positive(), 1).times(scale));
            }
            case FRACTION -> RealMatrix.of(rows, columns, (row, column) -> fraction());
            case BERNOULLI -> RealMatrix.of(rows, columns, (row, column) -> Real.of(random.nextInt(2)));
            case SYMMETRIC -> {
                RealMatrix half = matrix(Symbol.Kind.REAL, rows, columns);
                yield half.plus(half.transposed());
            }
            case POSITIVE_DEFINITE -> {
                RealMatrix root = matrix(Symbol.Kind.REAL, rows, columns);
                RealMatrix ridge = RealMatrix.diagonal(
                        rows, rows, stretched(Real.of(root.magnitude()).times(root.magnitude()), 3));
                yield root.times(root.transposed()).plus(ridge).times(Real.ONE.over(rows));
            }
        };
    }

    /** The given number, moved by a search but hardly scattered. */
    Real near(double value) {
        double chosen = coordinates < moves.length ? moves[coordinates] : 0;
        return Real.of(value + chosen + (move() - chosen) / 300);
    }

    /** A positive factor that only a move takes away from one. */
    Real factor() {
        return stretched(Real.ONE, 1);
    }

    /** Unequal probabilities that sum to one. */
    Real[] probabilities(int count) {
        Real[] tickets = new Real[count];
        Arrays.setAll(tickets, i -> stretched(Real.of(20 + random.nextInt(80)), 1));
        Real total = Arrays.stream(tickets).reduce(Real.ZERO, Real::plus);
        return Arrays.stream(tickets).map(ticket -> ticket.over(total)).toArray(Real[]::new);
    }

    int below(int bound) {
        return random.nextInt(bound);
    }

    Real signed() {
        Real plain = random.nextBoolean() ? positive() : positive().negated();
        double move = move();
        return move == 0 ? plain : Real.of(plain.high() + move);
    }

    private Real positive() {
        return Real.of(20 + random.nextInt(230)).over(100);
    }

    private Real fraction() {
        Real plain = plainFraction();
        Real part = stretched(plain, 1);
        return part.equals(plain) ? plain : part.over(part.plus(Real.ONE.minus(plain)));
    }

    private Real plainFraction() {
        if (extreme && random.nextBoolean()) {
            Real margin = Real.of(1 + random.nextInt(60)).over(1000);
            return random.nextBoolean() ? margin : Real.ONE.minus(margin);
        }
        return Real.of(6 + random.nextInt(89)).over(100);
    }

    private Real scale() {
        double[] thousandths = {1, 20, 200, 1000, 4000, 10_000, 100_000, 1_000_000};
        return extreme
                ? Real.of(thousandths[random.nextInt(thousandths.length)]).over(1000)
                : Real.ONE;
    }
}

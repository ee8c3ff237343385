package plim.derivation.instance;

import java.util.Random;
import plim.derivation.numeric.Real;
import plim.derivation.numeric.RealMatrix;
import plim.derivation.term.Symbol;

/**
 * One stream of random values. They have few decimals, so a counterexample shows the very numbers that were used.
 * {@link Random} is used because its algorithm is fixed by its specification.
 */
final class RandomValues {
    private final Random random;
    private final boolean extreme;

    /** Extreme draws reach far into each range, where an identity with abs or a root may fail. */
    RandomValues(long seed, int instance, int stream, boolean extreme) {
        this.random = new Random(mix(mix(mix(seed) + instance) + stream));
        this.extreme = extreme;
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
            case REAL, NOISE, NORMAL, SAMPLE -> {
                Real scale = scale();
                yield RealMatrix.of(rows, columns, (row, column) -> signed().times(scale));
            }
            case POSITIVE -> {
                Real scale = scale();
                yield RealMatrix.of(rows, columns, (row, column) -> positive().times(scale));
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
                        rows, rows, Real.of(root.magnitude()).times(root.magnitude()));
                yield root.times(root.transposed()).plus(ridge).times(Real.ONE.over(rows));
            }
        };
    }

    /** Unequal probabilities that sum to one. */
    Real[] probabilities(int count) {
        int[] tickets = new int[count];
        int total = 0;
        for (int i = 0; i < count; i++) {
            tickets[i] = 20 + random.nextInt(80);
            total += tickets[i];
        }
        Real[] probabilities = new Real[count];
        for (int i = 0; i < count; i++) {
            probabilities[i] = Real.of(tickets[i]).over(total);
        }
        return probabilities;
    }

    int below(int bound) {
        return random.nextInt(bound);
    }

    Real signed() {
        return random.nextBoolean() ? positive() : positive().negated();
    }

    private Real positive() {
        return Real.of(20 + random.nextInt(230)).over(100);
    }

    private Real fraction() {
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

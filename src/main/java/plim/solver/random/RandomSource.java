package plim.solver.random;

import java.util.Arrays;
import java.util.stream.IntStream;
import plim.solver.SolverException;
import plim.solver.algebra.Vectors;

/**
 * A seeded stream of draws: Blackman and Vigna's xoshiro256++, seeded by SplitMix64. The JDK's generators are not used
 * because their normal and bounded draws may change between releases. One thread at a time.
 */
public final class RandomSource {
    private static final long GOLDEN = 0x9E3779B97F4A7C15L;

    private long s0;
    private long s1;
    private long s2;
    private long s3;

    public RandomSource(long seed) {
        // Mixing first keeps the states of any two seeds from overlapping in an orderly way.
        long start = mix(seed);
        s0 = mix(start + GOLDEN);
        s1 = mix(start + GOLDEN + GOLDEN);
        s2 = mix(start + GOLDEN + GOLDEN + GOLDEN);
        s3 = mix(start + GOLDEN + GOLDEN + GOLDEN + GOLDEN);
    }

    private static long mix(long value) {
        long z = (value ^ (value >>> 30)) * 0xBF58476D1CE4E5B9L;
        z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
        return z ^ (z >>> 31);
    }

    /** 64 random bits. */
    public long nextLong() {
        long result = Long.rotateLeft(s0 + s3, 23) + s0;
        long shifted = s1 << 17;
        s2 ^= s0;
        s3 ^= s1;
        s1 ^= s2;
        s0 ^= s3;
        s2 ^= shifted;
        s3 = Long.rotateLeft(s3, 45);
        return result;
    }

    /** Uniform between 0 and 1, never either end. */
    public double uniform() {
        return ((double) (nextLong() >>> 12) + 0.5) * 0x1p-52;
    }

    /** One of 0 to bound - 1, each exactly as likely, by Lemire's multiplication. */
    public int below(int bound) {
        if (bound <= 0) {
            throw new SolverException("There is nothing to draw from.");
        }
        while (true) {
            long product = (nextLong() >>> 32) * bound;
            long fraction = product & 0xFFFFFFFFL;
            if (fraction >= bound || fraction >= (1L << 32) % bound) {
                return (int) (product >>> 32);
            }
        }
    }

    /** A position from 0, with a probability in proportion to its weight. */
    public int weighted(double[] weights) {
        double total = Vectors.sum(weights);
        if (!(total > 0 && Double.isFinite(total)) || Arrays.stream(weights).anyMatch(weight -> weight < 0)) {
            throw new SolverException("No weight can be negative, and one that is left to draw must be positive.");
        }
        double rest = total * uniform();
        int chosen = 0;
        for (int i = 0; i < weights.length && rest > 0; i++) {
            chosen = weights[i] > 0 ? i : chosen;
            rest -= weights[i];
        }
        return chosen;
    }

    /** Standard normal. */
    public double normal() {
        return Ziggurat.draw(this);
    }

    /** Exponential with mean 1. */
    public double exponential() {
        return -StrictMath.log(uniform());
    }

    /** Gamma with scale 1, by Marsaglia and Tsang's method. */
    public double gamma(double shape) {
        if (!(shape > 0 && Double.isFinite(shape))) {
            throw new SolverException("A shape or a number of degrees of freedom must be positive and finite.");
        }
        if (shape < 1) {
            return gamma(shape + 1) * StrictMath.pow(uniform(), 1 / shape);
        }
        double d = shape - 1.0 / 3;
        double c = 1 / Math.sqrt(9 * d);
        while (true) {
            double z = normal();
            double root = 1 + c * z;
            double v = root * root * root;
            double u = uniform();
            if (v > 0
                    && (u < 1 - 0.0331 * z * z * z * z
                            || StrictMath.log(u) < z * z / 2 + d * (1 - v + StrictMath.log(v)))) {
                return d * v;
            }
        }
    }

    public double chiSquared(double df) {
        return 2 * gamma(df / 2);
    }

    public double studentT(double df) {
        return normal() / Math.sqrt(chiSquared(df) / df);
    }

    /** {@code count} different numbers from 0 to size - 1, in random order. */
    public int[] withoutReplacement(int count, int size) {
        if (count > size) {
            throw new SolverException("Cannot draw " + count + " of " + size + " without replacement.");
        }
        int[] order = IntStream.range(0, size).toArray();
        for (int i = 0; i < count; i++) {
            int j = i + below(size - i);
            int chosen = order[j];
            order[j] = order[i];
            order[i] = chosen;
        }
        return Arrays.copyOf(order, count);
    }
}

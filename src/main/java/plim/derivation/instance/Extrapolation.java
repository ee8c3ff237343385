package plim.derivation.instance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import plim.derivation.numeric.NoValue;
import plim.derivation.numeric.NoValue.Cause;
import plim.derivation.numeric.Real;
import plim.derivation.numeric.RealFunction;
import plim.derivation.numeric.RealMatrix;
import plim.derivation.term.Algebra;
import plim.derivation.term.Operation.Limit;
import plim.derivation.term.Size;
import plim.derivation.term.Statistics;
import plim.derivation.term.Symbol;
import plim.derivation.term.Term;
import plim.derivation.term.Varies;

/**
 * Limits of moments that must be computed at ordinary sizes, such as the variance of a mean of a time series. The values
 * at a few sizes T are extended to 1 / T = 0, which is exact for a polynomial in 1 / T.
 */
public final class Extrapolation {
    private static final int FIRST_SIZE = 9;
    private static final int SIZES = 5;
    private static final double AGREEMENT = 1e-10;

    private final List<Integer> sizes = new ArrayList<>();
    private final List<RealMatrix> values = new ArrayList<>();

    /** Evaluates a term that is not random. */
    public Extrapolation(Term term, Size count, Instance instance) {
        boolean drawsRows = term.parts(part -> part.variesWith(count.bits())).stream()
                .anyMatch(part -> part.operation() instanceof Symbol symbol && symbol.bit() == 0);
        if (drawsRows || term.isRandom() || term.variesWith(Varies.VARIABLES)) {
            throw undecidable();
        }
        int first = Math.max((int) count.value(instance::sizeValue).high(), term.averagesSamples() ? 0 : FIRST_SIZE);
        for (int size = first; size < first + SIZES; size++) {
            sizes.add(size);
            values.add(instance.withSize(count, size).values(term, term).get(0));
        }
    }

    /** A random term has a probability limit if its mean settles and its variance vanishes. */
    static RealMatrix limit(Limit limit, Term term, EvaluationFrame frame) {
        if (limit.kind() != Limit.Kind.PROBABILITY) {
            throw undecidable();
        }
        Term mean = Statistics.mean(term, Statistics.NO_CONDITION);
        if (term.isRandom()
                && !settled(Statistics.meanSquare(Algebra.subtract(term, mean)), limit.count(), frame)
                        .mayBeZero()) {
            throw undecidable();
        }
        return settled(mean, limit.count(), frame);
    }

    private static RealMatrix settled(Term term, Size count, EvaluationFrame frame) {
        return new Extrapolation(term, count, frame.instance()).limit(0).orElseThrow(Extrapolation::undecidable);
    }

    public static NoValue undecidable() {
        return new NoValue(Cause.UNDECIDABLE, "takes the limit of something that was not declared as a sample");
    }

    /** The limit of the term over T^power, if two extensions of different degrees agree on one. By Neville's scheme. */
    public Optional<RealMatrix> limit(int power) {
        RealMatrix[] table = new RealMatrix[SIZES];
        Arrays.setAll(table, i -> values.get(i).times(RealFunction.power(Real.of(sizes.get(i)), Real.of(-power))));
        double scale = table[0].magnitude();
        for (int degree = 1; degree < SIZES; degree++) {
            RealMatrix lower = table[1];
            for (int i = 0; i + degree < SIZES; i++) {
                Real share = Real.of(sizes.get(i)).over(degree);
                table[i] = table[i + 1].plus(table[i + 1].minus(table[i]).times(share));
            }
            double change = table[0].minus(lower).magnitude();
            if (degree == SIZES - 1 && (change <= AGREEMENT * scale || table[0].mayEqual(lower))) {
                return Optional.of(table[0].widened(change));
            }
        }
        return Optional.empty();
    }
}

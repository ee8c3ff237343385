package plim.derivation.instance;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import plim.derivation.numeric.NoValue;
import plim.derivation.numeric.NoValue.Cause;
import plim.derivation.numeric.Real;
import plim.derivation.numeric.RealMatrix;
import plim.derivation.term.Operation.Expectation;
import plim.derivation.term.Symbol;
import plim.derivation.term.Term;

/**
 * E, as a weighted average over points. Noises that are merely uncorrelated share one set of points; independent
 * groups have a set each, and every combination is visited.
 */
final class Averages {
    private final Term term;
    private final List<List<Symbol>> groups;

    /** The bits of the normal noises whose higher moments matter. For the others a few points are exact. */
    private final long higherMoments;

    private Averages(Term term, List<List<Symbol>> groups, long higherMoments) {
        this.higherMoments = higherMoments;
        this.term = term;
        this.groups = groups;
    }

    static RealMatrix mean(Expectation expectation, Term term, EvaluationFrame frame) {
        List<List<Symbol>> groups = new ArrayList<>();
        long higherMoments = 0;
        Assumptions assumptions = frame.instance().assumptions();
        for (Symbol noise : assumptions.noises()) {
            List<Symbol> group = groupOf(noise, assumptions);
            if ((noise.bit() & expectation.averaged()) == 0 || groups.contains(group)) {
                continue;
            }
            if (group.stream().anyMatch(member -> (member.bit() & expectation.given()) != 0)) {
                throw new NoValue(Cause.UNDECIDABLE, "conditions on a noise that is not known to be independent");
            }
            double degree = noise.kind() == Symbol.Kind.NORMAL ? Degrees.of(term, noise.bit()) : 0;
            higherMoments |= degree > 2 ? noise.bit() : 0;
            if (degree > NoisePoints.NORMAL_DEGREE) {
                throw new NoValue(Cause.UNDECIDABLE, "needs more than five moments of a normal variable");
            }
            groups.add(group);
        }
        return new Averages(term, groups, higherMoments).over(0, frame);
    }

    private static List<Symbol> groupOf(Symbol noise, Assumptions assumptions) {
        if (noise.kind() != Symbol.Kind.NOISE) {
            return List.of(noise);
        }
        return assumptions.noises().stream()
                .filter(other -> other.kind() == Symbol.Kind.NOISE)
                .filter(other -> assumptions.group(other) == assumptions.group(noise))
                .toList();
    }

    /** The average over the groups from this position on. */
    private RealMatrix over(int position, EvaluationFrame frame) {
        if (position == groups.size()) {
            return frame.value(term);
        }
        List<Symbol> group = groups.get(position);
        return group.get(0).kind() == Symbol.Kind.BERNOULLI
                ? overOutcomes(position, group.get(0), frame)
                : overPoints(position, group, frame);
    }

    private RealMatrix overPoints(int position, List<Symbol> group, EvaluationFrame frame) {
        NoisePoints points = frame.instance().points(group, (group.get(0).bit() & higherMoments) != 0);
        int[] lengths = group.stream()
                .mapToInt(noise -> frame.dimension(noise.shape().rows()))
                .toArray();
        return IntStream.range(0, points.weights().size())
                .mapToObj(point -> {
                    EvaluationFrame inner = frame;
                    int from = 0;
                    for (int i = 0; i < lengths.length; i++) {
                        inner = inner.with(group.get(i).bit(), points.slice(point, from, lengths[i]));
                        from += lengths[i];
                    }
                    return over(position + 1, inner).times(points.weights().get(point));
                })
                .reduce(RealMatrix::plus)
                .orElseThrow();
    }

    /** Visits all 2^n outcomes. The probability may depend on earlier noises, which the frame has set. */
    private RealMatrix overOutcomes(int position, Symbol noise, EvaluationFrame frame) {
        Term draw = term.parts().stream()
                .filter(part -> part.operation().equals(noise))
                .findFirst()
                .orElseThrow();
        Real chance = frame.value(draw.argument(0)).number();
        int length = frame.dimension(noise.shape().rows());
        frame.spend(Math.scalb(8.0 * length, length));
        return IntStream.range(0, 1 << length)
                .mapToObj(ones -> {
                    Real weight = Real.ONE;
                    for (int i = 0; i < length; i++) {
                        weight = weight.times((ones >> i & 1) == 1 ? chance : Real.ONE.minus(chance));
                    }
                    RealMatrix outcome = RealMatrix.of(length, 1, (row, column) -> Real.of(ones >> row & 1));
                    return over(position + 1, frame.with(noise.bit(), outcome)).times(weight);
                })
                .reduce(RealMatrix::plus)
                .orElseThrow();
    }
}

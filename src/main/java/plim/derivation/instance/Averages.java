package plim.derivation.instance;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import plim.derivation.numeric.Real;
import plim.derivation.numeric.RealFunction;
import plim.derivation.numeric.RealMatrix;
import plim.derivation.term.Calculus;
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

    private final List<List<Symbol>> integrated;

    private Averages(Term term, List<List<Symbol>> groups, long higherMoments, List<List<Symbol>> integrated) {
        this.integrated = integrated;
        this.higherMoments = higherMoments;
        this.term = term;
        this.groups = groups;
    }

    static RealMatrix mean(Expectation expectation, Term term, EvaluationFrame frame) {
        List<List<Symbol>> groups = new ArrayList<>();
        List<List<Symbol>> integrated = new ArrayList<>();
        long higherMoments = 0;
        Assumptions assumptions = frame.instance().assumptions();
        for (Symbol noise : assumptions.noises()) {
            if ((noise.bit() & expectation.averaged()) == 0) {
                continue;
            }
            List<Symbol> group = assumptions.sharingPoints(noise);
            if (group.stream().anyMatch(member -> (member.bit() & expectation.given()) != 0)) {
                return givenPast(expectation, term, group, frame);
            }
            double degree = noise.kind() == Symbol.Kind.NORMAL ? Degrees.of(term, noise.bit()) : 0;
            higherMoments |= degree > 2 ? noise.bit() : 0;

            if (degree > NoisePoints.NORMAL_DEGREE || noise.kind() == Symbol.Kind.CONTINUOUS) {
                integrated.add(group);
            } else if (!groups.contains(group)) {
                groups.add(group);
            }
        }
        // An integral is best taken innermost, where its kinks are known, but a probability may depend on its noise.
        groups.addAll(integrated);
        if (!integrated.isEmpty()
                && term.parts().stream()
                        .anyMatch(part -> part.operation() instanceof Symbol
                                && !part.arguments().isEmpty()
                                && part.argument(0).isRandom())) {
            groups.sort(Comparator.comparingInt(group -> group.get(0).id()));
        }
        return new Averages(term, groups, higherMoments, integrated).over(0, frame);
    }

    private static RealMatrix givenPast(Expectation expectation, Term term, List<Symbol> group, EvaluationFrame frame) {
        List<Term> given = group.stream()
                .filter(member -> (member.bit() & expectation.given()) != 0)
                .map(member -> new Term(member, member.shape()))
                .toList();
        long others =
                expectation.averaged() & ~group.stream().mapToLong(Symbol::bit).sum();
        return MartingalePoints.mean(
                others == 0 ? term : new Term(new Expectation(others, expectation.given()), term.shape(), term),
                given,
                group,
                frame);
    }

    /** The average over the groups from this position on. */
    private RealMatrix over(int position, EvaluationFrame frame) {
        if (position == groups.size()) {
            return frame.value(term);
        }
        List<Symbol> group = groups.get(position);
        if (integrated.contains(group)) {
            return overLine(position, group.get(0), frame);
        }
        return group.get(0).kind() == Symbol.Kind.BERNOULLI
                ? overOutcomes(position, group.get(0), frame)
                : overPoints(position, group, frame);
    }

    /** The integral against the density of one number, or of one combination of a normal vector. */
    private RealMatrix overLine(int position, Symbol noise, EvaluationFrame frame) {
        Term draw = drawOf(noise);
        @Nullable Term density;
        Integral.Peak peak;
        if (noise.kind() == Symbol.Kind.NORMAL) {
            density = null;
            peak = Integral.Peak.STANDARD;
        } else {
            List<Term> arguments = new ArrayList<>(draw.arguments());
            arguments.set(0, draw);
            density = Calculus.unspecified(draw.argument(0), 0, arguments);
            RealMatrix coefficients = frame.value(draw.argument(0));
            peak = new Integral.Peak(
                    UnspecifiedFunctions.centre(Symbol.Kind.DENSITY, coefficients),
                    UnspecifiedFunctions.width(coefficients));
        }
        long later = groups.stream()
                .skip(position + 1L)
                .flatMap(List::stream)
                .mapToLong(Symbol::bit)
                .sum();
        if (later != 0 && !noise.shape().isNumber()) {
            throw SingleIndex.undecidable();
        }
        RealMatrix direction =
                noise.shape().isNumber() ? RealMatrix.of(Real.ONE) : SingleIndex.direction(term, noise, frame);
        Function<Real, EvaluationFrame> place = x -> frame.with(noise.bit(), direction.times(x));
        Integral integral = new Integral(term, noise.bit(), later, frame, place, x -> {
            EvaluationFrame inner = place.apply(x);
            return over(position + 1, inner)
                    .times(
                            density == null
                                    ? RealFunction.NORMAL_DENSITY.at(x)
                                    : inner.value(density).number());
        });
        return integral.over(
                Binders.bound(Calculus.infinite(-1), frame),
                Binders.bound(Calculus.infinite(1), frame),
                List.of(peak),
                integrated.size() > 1);
    }

    private Term drawOf(Symbol noise) {
        return term.parts(part -> part.variesWith(noise.bit())).stream()
                .filter(part -> part.operation().equals(noise))
                .findFirst()
                .orElseThrow();
    }

    private RealMatrix overPoints(int position, List<Symbol> group, EvaluationFrame frame) {
        NoisePoints points = frame.instance().points(group, (group.get(0).bit() & higherMoments) != 0);
        return IntStream.range(0, points.weights().size())
                .mapToObj(point -> over(position + 1, points.at(point, group, frame))
                        .times(points.weights().get(point)))
                .reduce(RealMatrix::plus)
                .orElseThrow();
    }

    /** Visits all 2^n outcomes. The probability may depend on earlier noises, which the frame has set. */
    private RealMatrix overOutcomes(int position, Symbol noise, EvaluationFrame frame) {
        Real chance = frame.value(drawOf(noise).argument(0)).number();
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

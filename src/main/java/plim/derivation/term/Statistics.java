package plim.derivation.term;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import plim.derivation.numeric.RealFunction;
import plim.derivation.term.Operation.Basic;
import plim.derivation.term.Operation.Expectation;
import plim.derivation.term.Operation.Limit;
import plim.derivation.term.Operation.SampleMean.Given;
import plim.derivation.term.Operation.Unknown;

/** The rules for E, Cov, plim and Avar. */
public final class Statistics {
    private Statistics() {}

    /**
     * What follows the bar in E(y | x, d = 1).
     *
     * @param given the terms that are held fixed
     * @param event one where the conditions hold and zero elsewhere, or {@link Algebra#ONE}
     */
    public record Condition(List<Term> given, Term event) {}

    public static final Condition NO_CONDITION = new Condition(List.of(), Algebra.ONE);

    /** The mean of the sum of the squared entries. */
    public static Term meanSquare(Term term) {
        Term square = Algebra.multiply(Algebra.transpose(term), term);
        return mean(square.shape().isNumber() ? square : Algebra.trace(square), List.of());
    }

    /** E(term | condition) = E(term 1{event} | given) / P(event | given). */
    public static Term mean(Term term, Condition condition) {
        if (condition.event().equals(Algebra.ONE)) {
            return mean(term, condition.given());
        }
        Term inEvent = mean(Algebra.multiply(condition.event(), term), condition.given());
        return Algebra.divide(inEvent, mean(condition.event(), condition.given()));
    }

    /** Cov(a, b) = E[(a - E a)(b - E b)']. */
    public static Term covariance(Term a, Term b, Condition condition) {
        for (Term term : List.of(a, b)) {
            if (!term.shape().isColumn()) {
                throw new Misfit((term.equals(a) ? "{0}" : "{1}") + " is " + term.shape()
                        + ", but only a number or a column has a variance.");
            }
        }
        Term left = Algebra.subtract(a, mean(a, condition));
        Term right = a.equals(b) ? left : Algebra.subtract(b, mean(b, condition));
        return mean(Algebra.multiply(left, Algebra.transpose(right)), condition);
    }

    /** Noises are independent of samples, so they are averaged first. */
    private static Term mean(Term term, List<Term> given) {
        if (term.hasLaw()) {
            return unknown(term, "takes a moment of a law, not of a symbol that has it");
        }
        long held = 0;
        List<Term> samples = new ArrayList<>();
        for (Term condition : given) {
            if (condition.variesWith(Varies.SAMPLE)) {
                if (!addSamples(condition, samples) || (condition.isIndexed() && !isOwnRow(term, condition))) {
                    return unknown(term, "conditions on something other than a declared sample, or its own row of one");
                }
            } else if (condition.isRandom() && !isOneNoise(condition)) {
                return new Term(
                        new Operation.PastMean(),
                        term.shape(),
                        Stream.concat(Stream.of(term), given.stream()).toArray(Term[]::new));
            }
            held |= condition.varies() & Varies.NOISES;
        }
        long averaged = term.varies() & Varies.NOISES & ~held;
        // E[e^2 | x] depends on x although e^2 does not, so such conditions are arguments too.
        Stream<Term> absent = given.stream()
                .filter(condition -> condition.variesWith(Varies.NOISES & ~term.varies()) && isLooseNoise(condition));
        Term inner = averaged == 0
                ? Algebra.named(term)
                : new Term(
                        new Expectation(averaged, held),
                        term.shape(),
                        Stream.concat(Stream.of(term), absent).toArray(Term[]::new));
        if (!term.variesWith(Varies.SAMPLE)) {
            return inner;
        }
        if (samples.isEmpty() && !term.variesWith(Varies.SECOND_INDEX) && Observations.isRowByRow(inner)) {
            return limit(Limit.Kind.MEAN, inner, term.observations());
        }
        Given extent =
                samples.isEmpty() ? Given.NOTHING : Observations.isRowByRow(inner) ? Given.OWN_ROW : Given.ALL_ROWS;
        samples.add(0, inner);
        return new Term(new Operation.SampleMean(extent), term.shape(), samples.toArray(Term[]::new));
    }

    /** Rows are independent, so a function of row i has the same mean given x_i as given X. */
    private static boolean isOwnRow(Term term, Term row) {
        return !term.variesWith(Varies.SAMPLE)
                || (Observations.isRowByRow(term)
                        && (term.varies() & Varies.INDICES) == (row.varies() & Varies.INDICES));
    }

    /** Collects the samples of which a condition is made, if it is only they, side by side or by rows. */
    private static boolean addSamples(Term condition, List<Term> samples) {
        Term bare = condition.unnamed();
        if (bare.operation() instanceof Symbol) {
            samples.add(bare);
            return !bare.variesWith(Varies.NOISES);
        }
        return !bare.isRandom()
                || ((bare.operation() == Basic.BESIDE || bare.operation() instanceof Operation.Observe)
                        && bare.arguments().stream().allMatch(part -> addSamples(part, samples)));
    }

    /** Normal and Bernoulli noises are independent of the others, so nothing else varies with them. */
    private static boolean isLooseNoise(Term term) {
        return !term.variesWith(Varies.SAMPLE)
                && term.parts().stream()
                        .anyMatch(part ->
                                part.operation() instanceof Symbol symbol && symbol.kind() == Symbol.Kind.NOISE);
    }

    private static boolean isOneNoise(Term term) {
        boolean declared =
                term.operation() == Operation.Basic.NAME && term.argument(0).operation() == Operation.Basic.OBSERVED;
        return declared && Long.bitCount(term.varies() & Varies.NOISES) == 1;
    }

    /** One where a number is zero. Only an outcome of Bernoulli noises is an event that has a probability. */
    public static Term indicator(Term gap) {
        boolean discrete = gap.isRandom()
                && gap.parts(Term::isRandom).stream()
                        .allMatch(part ->
                                !(part.operation() instanceof Symbol symbol) || symbol.kind() == Symbol.Kind.BERNOULLI);
        return discrete
                ? Algebra.apply(RealFunction.IS_ZERO, gap)
                : unknown(gap, "conditions on the value of something that is not a Bernoulli variable");
    }

    /** A value with the shape of a term, which the method cannot compute. The reason completes "the expression ...". */
    public static Term unknown(Term term, String reason) {
        return new Term(new Unknown(reason), term.shape());
    }

    /** plim, as the sample of this size grows. */
    public static Term probabilityLimit(Term term, Size count) {
        return limit(Limit.Kind.PROBABILITY, term, count);
    }

    /** The variance of the normal limit of a column. */
    public static Term asymptoticVariance(Term term, Size count) {
        if (!term.shape().isColumn()) {
            throw new Misfit("{0} is " + term.shape() + ", but only a number or a column has a variance.");
        }
        return limit(Limit.Kind.VARIANCE, term, count);
    }

    private static Term limit(Limit.Kind kind, Term term, Size count) {
        if ((term.shape().bits() & count.bits()) != 0) {
            throw new Misfit("{0} is " + term.shape() + ", so it grows with " + count + " and has no limit.");
        }
        Size rows = term.shape().rows();
        Shape shape = kind == Limit.Kind.VARIANCE ? Shape.of(rows, rows) : term.shape();
        if (kind != Limit.Kind.MEAN && term.isIndexed()) {
            return new Term(new Unknown("takes the limit of a single observation"), shape);
        }
        if (term.hasLaw()) {
            return new Term(new Unknown("takes the limit of a law"), shape);
        }
        return new Term(new Limit(kind, count), shape, withTypicalOrders(term, count));
    }

    /** Whether a term depends on this size only through samples and as a number, so that the size can be made vast. */
    public static boolean canGrow(Term term, Size count) {
        return term.parts(inner -> inner.variesWith(count.bits())).stream()
                .map(Term::operation)
                .noneMatch(operation -> (operation instanceof Symbol symbol && symbol.kind() != Symbol.Kind.SAMPLE)
                        || operation instanceof Operation.AtObservation
                        || operation instanceof Operation.Position
                        || (operation instanceof Operation.SampleMean mean && mean.given() != Given.OWN_ROW));
    }

    /** Under a limit, O(r) is some multiple of r, and o(r) is one that vanishes like n^(-1/4). */
    private static Term withTypicalOrders(Term term, Size count) {
        Map<Term, Term> typical = new HashMap<>();
        for (Term order : term.placeholders(Operation.Order.class)) {
            Term factor = Algebra.number(Math.sqrt(0.3 + typical.size()));
            if (order.operation().equals(new Operation.Order(true))) {
                factor = Algebra.multiply(factor, Algebra.power(Algebra.count(count), Algebra.number(-0.25)));
            }
            typical.put(order, new Term(Basic.SCALE, Shape.ZERO, factor, order.argument(0)));
        }
        return typical.isEmpty() ? term : term.replacing(typical);
    }
}

package plim.derivation.term;

import java.util.List;
import plim.derivation.numeric.RealFunction;
import plim.derivation.term.Operation.Count;
import plim.derivation.term.Operation.Expectation;
import plim.derivation.term.Operation.Limit;
import plim.derivation.term.Operation.Total;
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

    private static Term mean(Term term, List<Term> given) {
        if (term.variesWith(Varies.SAMPLE)) {
            return populationMean(term, given);
        }
        long held = 0;
        for (Term condition : given) {
            long noises = condition.varies() & Varies.NOISES;
            if (noises != 0 && !isOneNoise(condition)) {
                return unknown(term, "conditions on something other than a declared noise");
            }
            held |= noises;
        }
        long averaged = term.varies() & Varies.NOISES & ~held;
        return averaged == 0 ? Algebra.named(term) : new Term(new Expectation(averaged, held), term.shape(), term);
    }

    private static boolean isOneNoise(Term term) {
        boolean declared =
                term.operation() == Operation.Basic.NAME && term.argument(0).operation() == Operation.Basic.OBSERVED;
        return declared && Long.bitCount(term.varies() & Varies.NOISES) == 1;
    }

    private static Term populationMean(Term term, List<Term> given) {
        if (given.stream().anyMatch(Term::isRandom)) {
            return unknown(term, "takes a conditional moment of a sample");
        }
        if (!term.variesWith(Varies.FIRST_INDEX) || !isRowByRow(term)) {
            return unknown(term, "takes a moment of a whole sample, which the declarations leave open");
        }
        return limit(Limit.Kind.MEAN, term, term.observations());
    }

    /** Whether an indexed term involves only its own observation, as x_i e_i does and x_i - xbar does not. */
    private static boolean isRowByRow(Term term) {
        Size count = term.observations();
        return term.parts(part -> part.variesWith(Varies.SAMPLE | count.bits())).stream()
                .allMatch(part -> !(part.operation() instanceof Count)
                        && !(part.operation() instanceof Total total && total.kind() == Total.Kind.SUM)
                        && (part.isIndexed() || part.shape().rows().equals(count)));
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
        for (Term part : term.parts(inner -> inner.variesWith(count.bits()))) {
            if (part.operation() instanceof Symbol symbol && symbol.kind() != Symbol.Kind.SAMPLE) {
                return new Term(new Unknown("takes the limit of something that was not declared as a sample"), shape);
            }
        }
        return new Term(new Limit(kind, count), shape, term);
    }
}

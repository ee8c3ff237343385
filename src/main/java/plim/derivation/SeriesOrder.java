package plim.derivation;

import java.util.List;
import java.util.Optional;
import plim.derivation.instance.Extrapolation;
import plim.derivation.instance.Instance;
import plim.derivation.numeric.NoValue;
import plim.derivation.numeric.RealMatrix;
import plim.derivation.term.Algebra;
import plim.derivation.term.Operation;
import plim.derivation.term.Operation.Basic;
import plim.derivation.term.Size;
import plim.derivation.term.Statistics;
import plim.derivation.term.Term;

/**
 * An order claim about noises, series or moments of samples, which cannot be made vast. It takes one order term that is
 * added on the right, and compares the mean square of what is left over with the square of the rate.
 */
final class SeriesOrder {
    private static final int HIGHEST_POWER = 4;

    private final Comparison comparison;
    private final Size count;

    SeriesOrder(Comparison comparison, Size count) {
        this.comparison = comparison;
        this.count = count;
    }

    ClaimVerdict verdict() {
        try {
            List<Term> orders = comparison.right().placeholders(Operation.Order.class);
            if (orders.size() != 1
                    || comparison.left().hasOrder()
                    || comparison.left().isIndexed()
                    || !isAdded(orders.get(0), comparison.right())
                    || !comparison.smallQuantities().isEmpty()) {
                throw Extrapolation.undecidable();
            }
            Term leftOver = Algebra.subtract(comparison.left(), Algebra.withoutOrders(comparison.right()));
            Term ratio = Algebra.divide(leftOver, orders.get(0).argument(0));
            boolean little = orders.get(0).operation().equals(new Operation.Order(true));
            for (int number = 0; number < EqualityTest.FEWEST_AGREEMENTS; number++) {
                if (!isWithin(ratio, little, comparison.instance(number))) {
                    return comparison.reasons().tooLarge("shrinks too slowly as `" + count + "` grows");
                }
            }
            return ClaimVerdict.HOLDS;
        } catch (NoValue failure) {
            return comparison.reasons().undecided(Reasons.Side.FIRST, failure);
        }
    }

    private static boolean isAdded(Term order, Term sum) {
        Operation operation = sum.operation();
        boolean adds = operation == Basic.ADD
                || operation == Basic.SUBTRACT
                || operation == Basic.WIDEN
                || operation == Basic.NAME;
        return sum.equals(order) || (adds && sum.arguments().stream().anyMatch(part -> isAdded(order, part)));
    }

    /** What is not random is tried unsquared too, since a square has twice the degree in 1 / T. */
    private boolean isWithin(Term ratio, boolean little, Instance instance) {
        for (Term size : ratio.isRandom()
                ? List.of(Statistics.meanSquare(ratio))
                : List.of(ratio, Statistics.meanSquare(ratio))) {
            Extrapolation values = new Extrapolation(size, count, instance);
            for (int power = 0; power <= HIGHEST_POWER; power++) {
                Optional<RealMatrix> limit = values.limit(power);
                if (limit.isPresent()) {
                    return power == 0 && (!little || limit.get().mayBeZero());
                }
            }
        }
        throw Extrapolation.undecidable();
    }
}

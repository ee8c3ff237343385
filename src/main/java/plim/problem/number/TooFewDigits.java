package plim.problem.number;

import java.math.BigDecimal;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import plim.language.Column;
import plim.language.Numerals;

/**
 * Finds the entries of an answer that have too few digits to be judged, as when statsmodels prints 0.005.
 *
 * @param stated the tolerance, as far as it is the same in every variant
 * @param fromData whether the key is computed from data, and so seldom round
 */
record TooFewDigits(Tolerance stated, boolean fromData) {
    static final int DIGITS = 4;
    static final String ADVICE = "Give four significant digits, with any zeros at the end. This used no attempt.";

    static TooFewDigits of(NumericBlock block, NumericKey key) {
        OptionalDouble absolute = block.constantAbsolute();
        boolean varies = block.isSimulated()
                || (absolute.isEmpty() && block.answer().find("absolute").isPresent());
        return new TooFewDigits(
                varies ? new Tolerance(0, Double.POSITIVE_INFINITY) : key.tolerance(),
                key.origin().restsOn(input -> input.value() instanceof Column));
    }

    /** The entries that rounding alone could have moved by more than the tolerance. The key plays no part. */
    List<Integer> coarse(List<TypedNumber> answer) {
        return where(answer, i -> isCoarse(answer.get(i)));
    }

    /**
     * The coarse entries to send back at no cost. How near they are to the key plays no part, so a guess learns nothing.
     * Numbers such as 12 and 0.5 are taken as exact. So is any other where four digits of the key end as early, so that
     * a right answer is never sent back; a wrong one then uses an attempt.
     */
    List<Integer> toSendBack(List<TypedNumber> answer, double[] key) {
        return coarse(answer).stream()
                .filter(i -> answer.get(i).decimals() >= (fromData ? 2 : 3))
                .filter(i -> rounded(key[i], Math.max(1, answer.get(i).digits())) != rounded(key[i], DIGITS))
                .toList();
    }

    /** The entries that miss only because they are rounded. */
    static List<Integer> roundedTooFar(List<TypedNumber> answer, double[] key, Tolerance tolerance) {
        return where(answer, i -> {
            TypedNumber entry = answer.get(i);
            return entry.digits() > 0
                    && entry.digits() < DIGITS
                    && rounded(key[i], entry.digits()) == entry.value()
                    && !tolerance.entry(i).accepts(entry.value(), key[i]);
        });
    }

    /** Four significant digits, with the zeros at the end that show them to be four. */
    static String typed(double value) {
        BigDecimal shortest = new BigDecimal(Numerals.significant(value, DIGITS));
        int missing = DIGITS - shortest.precision();
        return (shortest.scale() < 2 || missing <= 0)
                ? Numerals.significant(value, DIGITS)
                : shortest.setScale(shortest.scale() + missing).toString();
    }

    private boolean isCoarse(TypedNumber entry) {
        double halfUnit = StrictMath.pow(10, -entry.decimals()) / (entry.percent() ? 200 : 2);
        return entry.decimals() > 0 && entry.digits() < DIGITS && halfUnit > 1.000001 * stated.width(entry.value());
    }

    private static double rounded(double value, int digits) {
        return Double.parseDouble(Numerals.significant(value, digits));
    }

    private static List<Integer> where(List<TypedNumber> answer, IntPredicate test) {
        return IntStream.range(0, answer.size()).filter(test).boxed().toList();
    }
}

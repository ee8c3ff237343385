package plim.derivation.study;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Random;

/** Random choices for a generated claim. */
record Dice(Random random) {
    int between(int least, int most) {
        return least + random.nextInt(most - least + 1);
    }

    int nonZero(int most) {
        return between(1, most) * (random.nextBoolean() ? 1 : -1);
    }

    String pick(String... options) {
        return options[random.nextInt(options.length)];
    }

    /** A share from 10^-digits to 0.3, uniform in its logarithm. */
    double margin(int digits) {
        return Math.pow(10, -0.5 - (digits - 0.5) * random.nextDouble());
    }

    /** Zero for a true claim, and otherwise a small whole number. */
    int slip(boolean isTrue) {
        return isTrue ? 0 : nonZero(2);
    }

    /** The claim that the first is at least the second, in one of several notations. */
    String atLeast(String larger, String smaller) {
        return random.nextBoolean()
                ? larger + pick(" >= ", " \\ge ", " ≥ ", " \\geq ") + smaller
                : smaller + pick(" <= ", " \\le ", " ≤ ") + larger;
    }

    String tendsInLaw() {
        return pick(" ->d ", " \\to_d ", " \\xrightarrow{d} ", " ⇝ ", " \\overset{d}{\\to} ");
    }

    String hasLaw() {
        return pick(" ~ ", " \\sim ", " ∼ ");
    }

    String chiSquared(String degrees) {
        return pick("chi2(%s)", "\\chi^2_{%s}", "χ²(%s)").formatted(degrees);
    }

    /** Fills each %s with a number in brackets, or with a text as it is. */
    static String fill(String pattern, Object... values) {
        return pattern.formatted(Arrays.stream(values)
                .map(value -> value instanceof Number number
                        ? "("
                                + new BigDecimal(number.doubleValue(), new MathContext(12))
                                        .stripTrailingZeros()
                                        .toPlainString()
                                + ")"
                        : value)
                .toArray());
    }
}

package plim.problem.number;

import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.math3.fraction.BigFraction;
import plim.language.Numerals;
import plim.problem.markup.RichText;
import plim.problem.part.NumericEntry;

/**
 * How near an answer must be: within the larger of a share of the key and an absolute amount, ends included.
 *
 * @param byEntry each entry's own absolute amount, if they differ; see {@link #entry}
 */
record Tolerance(double relative, double absolute, List<Double> byEntry) {
    static final Tolerance DEFAULT = new Tolerance(0.001, 0);

    /** What other software leaves of an exact zero. */
    private static final double NOISE = 1e-8;

    /** The most that rounding to four significant digits moves a number, as a share of it. */
    private static final double FOUR_DIGITS = 0.0005;

    Tolerance(double relative, double absolute) {
        this(relative, absolute, List.of());
    }

    /** The tolerance of one entry of an answer. */
    Tolerance entry(int position) {
        return byEntry.isEmpty() ? this : new Tolerance(relative, byEntry.get(position));
    }

    boolean isOnlyRelative() {
        return absolute == 0 && byEntry.isEmpty();
    }

    double width(double key) {
        return key == 0 && absolute == 0 ? NOISE : Math.max(absolute, relative * Math.abs(key));
    }

    NumericEntry.Range around(double key, BigFraction credit, RichText feedback) {
        return new NumericEntry.Range(key, width(key), credit, feedback);
    }

    /** The slack makes the ends count although 0.301 - 0.3 is not 0.001 in binary. */
    boolean accepts(double answer, double key) {
        double slack = 4 * Math.ulp(Math.max(Math.abs(answer), Math.abs(key)));
        return Double.isFinite(key) && Math.abs(answer - key) <= width(key) + slack;
    }

    /** Whether {@code other}, typed to four digits, could pass for the key. */
    boolean confuses(double other, double key) {
        return Math.abs(other - key) <= width(key) + FOUR_DIGITS * Math.abs(other);
    }

    String describe() {
        if (!byEntry.isEmpty()) {
            return byEntry.stream()
                    .map(amount -> "±" + Numerals.significant(amount, 4))
                    .collect(Collectors.joining(", "));
        }
        String share = Numerals.significant(100 * relative, 4) + "%";
        String amount = "±" + Numerals.significant(absolute, 4);
        return absolute == 0 ? share : relative == 0 ? amount : share + " or " + amount;
    }
}

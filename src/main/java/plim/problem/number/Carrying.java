package plim.problem.number;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import plim.language.Origin;
import plim.problem.diagnosis.Precision;

/**
 * Tells a slip, which later parts may build on, from an invention. A slip is of about the key's size. If the key is
 * computed from data, a slip also has digits that nobody would pick, unless it was rounded from a value that plim knows.
 */
final class Carrying {
    /** A slip is within this factor of the key. */
    private static final double PLAUSIBLE = 10;

    /** A key with no more digits than this, such as a count or a share, has slips that are round too. */
    private static final int ROUND_KEY = 4;

    /** A value of more numbers than this is data. */
    private static final int GIVEN_NUMBERS = 9;

    /** How near one digit must be to a known value, as a share of it, to count as its rounding. */
    private static final double NEAR = 0.05;

    /** Below this, a table with three decimals prints one digit. */
    private static final double SMALL = 0.01;

    private final double[] key;
    private final Tolerance tolerance;
    private final boolean fromData;

    Carrying(Origin key, Tolerance tolerance) {
        this.key = Entries.of(key.value());
        this.tolerance = tolerance;
        this.fromData =
                key.restsOn(input -> input.expr().isEmpty() && input.value().cells() > GIVEN_NUMBERS);
    }

    /** Whether this answer could hardly be given without work on the data. */
    boolean showsWork(double[] answer) {
        return fromData && Arrays.stream(answer).anyMatch(entry -> Precision.digits(entry) > 2);
    }

    /**
     * The answer with each invented entry replaced by the key's, so that the other entries still carry forward.
     *
     * @param followed what follows from the student's earlier answers
     * @param known the values of the known mistakes and slips
     * @param worked whether this answer or an earlier one has shown work on the data
     */
    double[] withoutInventions(double[] answer, double[] followed, Supplier<List<double[]>> known, boolean worked) {
        double[] kept = key.clone();
        for (int i = 0; i < key.length; i++) {
            double size = Math.abs(answer[i]);
            boolean plausible = size <= PLAUSIBLE * Math.abs(key[i]) && PLAUSIBLE * size >= Math.abs(key[i]);
            if (tolerance.entry(i).accepts(answer[i], followed[i])
                    || (plausible && !isMadeUp(answer[i], i, followed[i], known, worked))) {
                kept[i] = answer[i];
            }
        }
        return kept;
    }

    private boolean isMadeUp(double typed, int entry, double followed, Supplier<List<double[]>> known, boolean worked) {
        int digits = Precision.digits(typed);
        double halfUnit = Precision.halfUnit(typed, 1);
        if (!fromData
                || digits > 2
                || Precision.digits(key[entry]) <= ROUND_KEY
                || halfUnit <= tolerance.entry(entry).width(key[entry])) {
            return false;
        }
        if (digits == 2 && worked) {
            return false;
        }
        boolean printed = digits == 2 || Math.abs(typed) < SMALL;
        double reach = Math.max(printed ? halfUnit : 0, NEAR * Math.abs(typed));
        if (Math.abs(typed - key[entry]) <= reach || Math.abs(typed - followed) <= reach) {
            return false;
        }
        return !printed || known.get().stream().noneMatch(slip -> Math.abs(typed - slip[entry]) <= halfUnit);
    }
}

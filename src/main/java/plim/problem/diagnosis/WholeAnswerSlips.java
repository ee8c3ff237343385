package plim.problem.diagnosis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import plim.language.Column;
import plim.language.Expr;
import plim.language.Matrix;
import plim.language.Operator;
import plim.language.Slip;
import plim.language.Value;
import plim.language.Values;

/** The slips that can be made with any key, after all the rest was done right. */
final class WholeAnswerSlips {
    private WholeAnswerSlips() {}

    static List<Slip> of(Expr written, Value key) {
        if (!Values.isNumeric(key)) {
            return List.of();
        }
        Matrix matrix = Values.matrix(key);
        double[] entries = matrix.entries();
        List<Slip> slips = new ArrayList<>(List.of(
                each(entries, x -> -x, "That has the wrong sign."),
                each(entries, x -> 100 * x, "That is 100 times too large. Check whether percent is asked for."),
                each(entries, x -> x / 100, "That is 100 times too small. Check whether percent is asked for.")));
        if (entries.length == 1
                && written.unbracketed() instanceof Expr.Binary ratio
                && ratio.operator() == Operator.DIVIDE) {
            slips.add(each(entries, x -> 1 / x, "That has a ratio upside down."));
        }
        slips.add(each(entries, Math::sqrt, "That is the square root of what is asked for."));
        slips.add(each(entries, x -> x * x, "That is the square of what is asked for."));
        int n = entries.length;
        if (matrix.columns() == 1 || matrix.rows() == 1) {
            slips.add(moved(entries, i -> n - 1 - i, "Those are the right numbers in the wrong order."));
            slips.add(moved(entries, i -> (i + 1) % n, "Those are the right numbers in the wrong order."));
        } else if (matrix.rows() == matrix.columns()) {
            int k = matrix.rows();
            slips.add(
                    moved(entries, i -> (i / k + 1) % k * k + (i + 1) % k, "That has the first row and column last."));
        }
        return slips;
    }

    private static Slip each(double[] entries, DoubleUnaryOperator change, String cause) {
        return new Slip(
                cause, () -> new Column(Arrays.stream(entries).map(change).toArray()));
    }

    private static Slip moved(double[] entries, IntUnaryOperator source, String cause) {
        return new Slip(
                cause,
                () -> new Column(IntStream.range(0, entries.length)
                        .map(source)
                        .mapToDouble(i -> entries[i])
                        .toArray()));
    }
}

package plim.functions.sample;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import plim.functions.model.FormulaTerm;
import plim.language.Builtin;
import plim.language.Column;
import plim.language.Invocation;
import plim.language.Library;
import plim.language.Numerals;
import plim.language.Scalar;
import plim.language.ScriptException;
import plim.language.Text;
import plim.language.TextColumn;
import plim.language.Value;
import plim.solver.Groups;
import plim.solver.Moments;
import plim.solver.Variable;
import plim.solver.algebra.Vectors;

/** Functions that relate a row to others: earlier rows, or the rows of its group. */
public final class RowFunctions {
    private static final String BY = "a column of labels, such as a panel's units; only rows with the same label count";

    private RowFunctions() {}

    public static Library.Chapter chapter() {
        return new Library.Chapter(
                "Lags and groups",
                List.of(
                        Builtin.named("lag", "The value k rows earlier.")
                                .slip(
                                        "x",
                                        "That does not lag. R's `lag` leaves a plain vector's values where they are.")
                                .slip("k = -k", "That uses the next value, not the one before.")
                                .takes("x", "a column")
                                .optional("k", "1", "how many rows; a negative number looks ahead")
                                .optional("by", BY)
                                .convention("The column keeps its length, and starts with missing values.")
                                .inR("dplyr::lag(x, k)")
                                .does(call -> new Column(lagged(call))),
                        Builtin.named("diff", "The change since k rows earlier.")
                                .slip("x", "That uses levels in place of changes.")
                                .takes("x", "a column")
                                .optional("k", "1", "how many rows")
                                .optional("by", BY)
                                .formula("x - lag(x, k)")
                                .convention("The column keeps its length, and starts with missing values.")
                                .inR("c(rep(NA, k), diff(x, k))")
                                .does(call -> new Column(Vectors.minus(call.vector("x"), lagged(call)))),
                        Builtin.named("group_mean", "For each row, the mean of its group.")
                                .takes("x", "a column")
                                .takes("by", "a column of labels")
                                .convention("Missing values are left out of the mean.")
                                .inR("ave(x, by, FUN = function(v) mean(v, na.rm = TRUE))")
                                .does(RowFunctions::groupMean),
                        Builtin.named("factor", "Numbers as labels, so that a formula gives each value a dummy.")
                                .slip(
                                        "x",
                                        "That takes labels for a number, where each needs a dummy. Use `factor` in R, and `C` in statsmodels.")
                                .takes("x", "a column")
                                .optional("base", "in a formula, the label that gets no dummy")
                                .convention(
                                        "In a formula, any text column gets a dummy for each label but the first in sorted order. They are named as `year_1990` or `region_West`.")
                                .inR("factor(x)")
                                .does(RowFunctions::factor),
                        Builtin.named("crossed", "In a formula, the terms and all their interactions.")
                                .repeated("terms", "two or more, each of which may be a sum of terms")
                                .formula("crossed(a, b) is a + b + a:b")
                                .inR("a * b")
                                .does(call -> {
                                    throw new ScriptException(
                                            "`crossed` is a whole term of a formula, as in `y ~ x + crossed(a, b)`.");
                                })));
    }

    private static double[] lagged(Invocation call) {
        double[] x = call.vector("x");
        long k = call.integer("k");
        call.budget().allocate(3.0 * x.length);
        double[] lagged = Vectors.filled(x.length, Double.NaN);
        for (int[] rows : groups(call, x.length)) {
            for (int i = 0; i < rows.length; i++) {
                if (i - k >= 0 && i - k < rows.length) {
                    lagged[rows[i]] = x[rows[(int) (i - k)]];
                }
            }
        }
        return lagged;
    }

    private static Value groupMean(Invocation call) {
        double[] x = call.vector("x");
        call.budget().allocate(x.length);
        double[] means = Vectors.filled(x.length, Double.NaN);
        for (int[] rows : groups(call, x.length)) {
            double[] present = Arrays.stream(rows)
                    .mapToDouble(i -> x[i])
                    .filter(value -> !Double.isNaN(value))
                    .toArray();
            double mean = present.length == 0 ? Double.NaN : Moments.mean(present);
            Arrays.stream(rows).forEach(i -> means[i] = mean);
        }
        return new Column(means);
    }

    /** The rows of each label of {@code by}, in order. Rows without a label are in no group. */
    private static List<int[]> groups(Invocation call, int length) {
        if (!call.has("by")) {
            return List.of(IntStream.range(0, length).toArray());
        }
        Variable labels = FormulaTerm.read(call, call.expr("by")).variable();
        if (labels.length() != length) {
            throw call.fault("by", "`by` has " + labels.length() + " rows, but `x` has " + length + ".");
        }
        call.budget().allocate(20.0 * length);
        return Groups.of(labels).members().stream()
                .filter(rows -> !Double.isNaN(labels.values()[rows[0]]))
                .toList();
    }

    private static Value factor(Invocation call) {
        if (call.has("base")) {
            throw call.fault("base", "A base belongs in the formula itself, as in `y ~ factor(year, base = 1990)`.");
        }
        Value x = call.value("x");
        if (x instanceof TextColumn || x instanceof Text) {
            return x;
        }
        double[] numbers = call.vector("x");
        call.budget().allocate(8.0 * numbers.length);
        List<String> labels = Arrays.stream(numbers)
                .mapToObj(number -> Double.isNaN(number) ? "" : Numerals.exact(number + 0.0))
                .toList();
        return x instanceof Scalar ? new Text(labels.get(0)) : new TextColumn(labels);
    }
}

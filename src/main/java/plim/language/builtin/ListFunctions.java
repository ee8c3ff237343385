package plim.language.builtin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import plim.language.Arithmetic;
import plim.language.Budget;
import plim.language.Builtin;
import plim.language.Column;
import plim.language.Expr;
import plim.language.Invocation;
import plim.language.Library;
import plim.language.ListValue;
import plim.language.Numerals;
import plim.language.Operator;
import plim.language.Scalar;
import plim.language.ScriptException;
import plim.language.Text;
import plim.language.TextColumn;
import plim.language.Value;
import plim.language.Values;

/** Functions that build, reduce and rearrange columns and lists. */
final class ListFunctions {
    private static final String SKIPS_MISSING = "Missing values are left out.";
    private static final int STEPS_PER_SORTED_ROW = 100;

    private ListFunctions() {}

    static Library.Chapter chapter() {
        return new Library.Chapter(
                "Columns and lists",
                List.of(
                        Builtin.named("seq", "A column of evenly spaced numbers. `a:b` is `seq(a, b)`.")
                                .takes("from", "the first")
                                .takes("to", "the last, if a step lands on it")
                                .optional("by", "1", "the step")
                                .inR("seq(from, to, by)")
                                .does(ListFunctions::seq),
                        Builtin.named("rep", "Repeats a number, a column or labels.")
                                .takes("x", "what to repeat")
                                .optional("times", "1", "how often the whole is repeated")
                                .optional("each", "1", "how often each element is repeated")
                                .inR("rep(x, times, each = each)")
                                .does(ListFunctions::rep),
                        Builtin.named("concat", "Joins numbers and columns end to end.")
                                .repeated("x", "numbers, columns or lists")
                                .inR("c(...)")
                                .does(call -> new Column(joined(call))),
                        ofColumn("column", "A list or a one-column matrix as a column.", "as.vector(x)", x -> x),
                        Builtin.named("length", "The number of elements, missing ones included.")
                                .takes("x", "a column or list")
                                .inR("length(x)")
                                .does(call -> new Scalar(call.read("x", ListFunctions::length))),
                        reduction("sum", "The sum.", x -> Arrays.stream(x).reduce(0, Double::sum)),
                        reduction("prod", "The product.", x -> Arrays.stream(x).reduce(1, (a, b) -> a * b)),
                        reduction(
                                "min",
                                "The smallest of all.",
                                x -> Arrays.stream(x).min().orElseThrow(ListFunctions::empty)),
                        reduction(
                                "max",
                                "The largest of all.",
                                x -> Arrays.stream(x).max().orElseThrow(ListFunctions::empty)),
                        pairwise("pmin", "The smaller of two, row by row.", Operator.AT_MOST),
                        pairwise("pmax", "The larger of two, row by row.", Operator.AT_LEAST),
                        ofColumn("cumsum", "The running sum.", "cumsum(x)", ListFunctions::cumsum),
                        ofColumn(
                                "rev",
                                "The rows in reverse order.",
                                "rev(x)",
                                x -> IntStream.range(0, x.length)
                                        .mapToDouble(i -> x[x.length - 1 - i])
                                        .toArray()),
                        ofColumn(
                                "sort",
                                "The values that are present, from the smallest up.",
                                "sort(x)",
                                x -> Arrays.stream(present(x)).sorted().toArray()),
                        ofColumn(
                                "which",
                                "The rows in which a condition holds.",
                                "which(x)",
                                x -> IntStream.range(0, x.length)
                                        .filter(i -> Math.abs(x[i]) > 0)
                                        .mapToDouble(i -> i + 1)
                                        .toArray()),
                        Builtin.named("is_missing", "1 where a value is missing, else 0.")
                                .takes("x", "a number or column")
                                .inR("is.na(x)")
                                .does(call -> call.value("x") instanceof TextColumn labels
                                        ? new Column(labels.values().stream()
                                                .mapToDouble(label -> label.isEmpty() ? 1 : 0)
                                                .toArray())
                                        : ElementaryFunctions.map(call, x -> Double.isNaN(x) ? 1 : 0)),
                        Builtin.named("ifelse", "Chooses between two values, row by row for a column.")
                                .takes("condition", "true or false, or a column of them")
                                .takes("yes", "the value where it holds")
                                .takes("no", "the value where it does not")
                                .inR("ifelse(condition, yes, no)")
                                .does(call -> call.value("condition") instanceof Scalar
                                        ? call.value(call.flag("condition") ? "yes" : "no")
                                        : select(
                                                call.vector("condition"),
                                                call.value("yes"),
                                                call.value("no"),
                                                call.budget()))));
    }

    private static Builtin ofColumn(String name, String summary, String inR, UnaryOperator<double[]> function) {
        return Builtin.named(name, summary).takes("x", "a column").inR(inR).does(call -> {
            double[] x = call.vector("x");
            call.budget().allocate(x.length);
            call.budget().spend((name.equals("sort") ? STEPS_PER_SORTED_ROW : 1.0) * x.length);
            return new Column(function.apply(x));
        });
    }

    private static Builtin reduction(String name, String summary, ToDoubleFunction<double[]> function) {
        return Builtin.named(name, summary)
                .repeated("x", "numbers, columns or matrices")
                .convention(SKIPS_MISSING)
                .inR(name + "(..., na.rm = TRUE)")
                .does(call -> new Scalar(function.applyAsDouble(present(joined(call)))));
    }

    private static Builtin pairwise(String name, String summary, Operator prefersFirst) {
        return Builtin.named(name, summary)
                .takes("x", "a number or column")
                .takes("y", "a number or column")
                .inR(name + "(x, y)")
                .does(call -> {
                    Value first = new Arithmetic(call.budget()).apply(prefersFirst, call.value("x"), call.value("y"));
                    Value chosen = select(Values.vector(first), call.value("x"), call.value("y"), call.budget());
                    return first instanceof Scalar ? new Scalar(Values.number(chosen)) : chosen;
                });
    }

    private static ScriptException empty() {
        return new ScriptException("There are no observations to choose from.");
    }

    private static double[] present(double[] values) {
        return Arrays.stream(values).filter(value -> !Double.isNaN(value)).toArray();
    }

    private static double[] joined(Invocation call) {
        List<double[]> pieces = new ArrayList<>();
        for (Expr piece : call.repeated()) {
            double[] entries = Values.matrix(call.evaluate(piece)).entries();
            call.budget().allocate(2.0 * entries.length);
            pieces.add(entries);
        }
        return pieces.size() == 1
                ? pieces.get(0)
                : pieces.stream().flatMapToDouble(Arrays::stream).toArray();
    }

    private static int length(Value value) {
        if (value instanceof ListValue list) {
            return list.items().size();
        }
        return value instanceof TextColumn labels
                ? labels.size()
                : Values.matrix(value).entries().length;
    }

    private static double[] cumsum(double[] x) {
        double[] sums = x.clone();
        for (int i = 1; i < sums.length; i++) {
            sums[i] += sums[i - 1];
        }
        return sums;
    }

    private static Value seq(Invocation call) {
        double from = call.number("from");
        double by = call.number("by");
        double steps = (call.number("to") - from) / by;
        if (by == 0 || !(steps >= 0)) {
            throw call.fault(
                    "by", "A step of " + Numerals.exact(by) + " never leads from the first number to the last.");
        }
        double count = Math.floor(steps + 1e-10) + 1;
        call.budget().allocate(count);
        return new Column(
                IntStream.range(0, (int) count).mapToDouble(i -> from + i * by).toArray());
    }

    private static Value rep(Invocation call) {
        int each = call.integer("each", 1);
        int times = call.integer("times", 1);
        List<String> labels = labels(call.value("x"));
        int length = labels.isEmpty() ? call.vector("x").length : labels.size();
        call.budget().allocate((double) length * each * times);
        IntStream sources = IntStream.range(0, length * each * times).map(i -> i / each % length);
        if (!labels.isEmpty()) {
            return new TextColumn(sources.mapToObj(labels::get).toList());
        }
        double[] x = call.vector("x");
        return new Column(sources.mapToDouble(i -> x[i]).toArray());
    }

    /** The texts of a value that holds only text, and otherwise none. */
    private static List<String> labels(Value value) {
        if (value instanceof TextColumn column) {
            return column.values();
        }
        List<Value> items = value instanceof ListValue list ? list.items() : List.of(value);
        return items.stream().allMatch(Text.class::isInstance)
                ? items.stream().map(Values::text).toList()
                : List.of();
    }

    private static Value select(double[] condition, Value yes, Value no, Budget budget) {
        int n = condition.length;
        budget.allocate(n);
        List<String> yesLabels = labels(yes);
        List<String> noLabels = labels(no);
        if (!yesLabels.isEmpty() && !noLabels.isEmpty()) {
            requireRows(n, yesLabels.size(), noLabels.size());
            return new TextColumn(IntStream.range(0, n)
                    .mapToObj(i -> Double.isNaN(condition[i])
                            ? ""
                            : condition[i] != 0
                                    ? yesLabels.get(i % yesLabels.size())
                                    : noLabels.get(i % noLabels.size()))
                    .toList());
        }
        double[] a = Values.vector(yes);
        double[] b = Values.vector(no);
        requireRows(n, a.length, b.length);
        double[] result = new double[n];
        for (int i = 0; i < n; i++) {
            result[i] = Double.isNaN(condition[i]) ? Double.NaN : condition[i] != 0 ? a[i % a.length] : b[i % b.length];
        }
        return new Column(result);
    }

    private static void requireRows(int rows, int... lengths) {
        for (int length : lengths) {
            if (length != 1 && length != rows) {
                throw new ScriptException("The condition has " + rows + " rows, but a value has " + length + ".");
            }
        }
    }
}

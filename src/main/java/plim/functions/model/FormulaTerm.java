package plim.functions.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ejml.simple.SimpleMatrix;
import plim.language.Column;
import plim.language.Expr;
import plim.language.Invocation;
import plim.language.ListValue;
import plim.language.Matrix;
import plim.language.Names;
import plim.language.Numerals;
import plim.language.Printer;
import plim.language.Scalar;
import plim.language.ScriptException;
import plim.language.TextColumn;
import plim.language.Value;
import plim.language.Values;
import plim.solver.Sample;
import plim.solver.Variable;
import plim.solver.algebra.Vectors;

/**
 * One evaluated term of a formula, on all rows of the data. A text column is held as positions in {@code levels}, its
 * sorted labels; a numeric term has no levels.
 */
public record FormulaTerm(Expr expr, Variable variable, List<String> levels) {
    /** Evaluates a column of numbers or of text. It is named as it was written, without brackets or {@code factor}. */
    public static FormulaTerm read(Invocation call, Expr expr) {
        return hasBase(expr)
                ? rebased(call, (Expr.Call) expr.unbracketed())
                : of(call, expr, nameOf(expr), call.evaluate(expr));
    }

    /** As {@link #read}, but a matrix or a list gives a term for each of its columns. */
    static List<FormulaTerm> readAll(Invocation call, Expr expr) {
        return hasBase(expr) ? List.of(read(call, expr)) : expand(call, expr, call.evaluate(expr));
    }

    private static boolean hasBase(Expr expr) {
        return expr.unbracketed() instanceof Expr.Call factor
                && factor.function().equals("factor")
                && factor.arguments().size() == 2
                && factor.arguments().get(0).name() == null
                && "base"
                        .equals(Objects.requireNonNullElse(
                                factor.arguments().get(1).name(), "base"));
    }

    /** {@code factor(x, base = label)}: the base comes first among the levels, and the others keep their order. */
    private static FormulaTerm rebased(Invocation call, Expr.Call factor) {
        FormulaTerm term = read(call, new Expr.Call("factor", factor.arguments().subList(0, 1), factor.span()));
        Expr written = factor.arguments().get(1).value();
        Value value = call.evaluate(written);
        String label = value instanceof Scalar number ? Numerals.exact(number.value() + 0.0) : Values.text(value);
        int base = term.levels.indexOf(label);
        if (base < 0) {
            throw new ScriptException(
                    written.span(),
                    "`" + term.name() + "` has no label \"" + Names.shorten(label) + "\". It has "
                            + String.join(", ", term.levels.stream().limit(20).toList()) + ".");
        }
        List<String> levels = new ArrayList<>(term.levels);
        levels.add(0, levels.remove(base));
        double[] codes = Vectors.map(term.variable.values(), code -> code == base ? 0 : code < base ? code + 1 : code);
        return new FormulaTerm(term.expr, term.variable.with(codes), List.copyOf(levels));
    }

    /** Evaluates a column that must hold numbers. */
    public static Variable numeric(Invocation call, Expr expr) {
        FormulaTerm term = read(call, expr);
        if (term.isText()) {
            String label = Names.shorten(term.levels.get(term.levels.size() - 1));
            throw new ScriptException(
                    expr.span(),
                    "`" + term.name() + "` is text, and numbers are needed here. A comparison gives 0 or 1: `("
                            + term.name() + " == \"" + label + "\")`.");
        }
        return term.variable;
    }

    /** The terms of an argument that is one column or a list of columns, as in {@code fixed = [unit, year]}. */
    public static List<FormulaTerm> list(Invocation call, String parameter) {
        Expr expr = call.expr(parameter).unbracketed();
        if (expr instanceof Expr.ListOf list) {
            return list.items().stream().map(item -> read(call, item)).toList();
        }
        return expand(call, expr, call.value(parameter));
    }

    /** One term, or one for each column of a matrix or a list of columns, named {@code X_1}, {@code X_2} and so on. */
    private static List<FormulaTerm> expand(Invocation call, Expr expr, Value value) {
        List<? extends Value> parts = List.of();
        if (value instanceof Matrix matrix && matrix.columns() > 1) {
            call.budget().allocate(matrix.entries().length);
            parts = Arrays.stream(SimpleMatrix.wrap(matrix.view()).transpose().toArray2())
                    .map(Column::new)
                    .toList();
        } else if (value instanceof ListValue list && !list.items().stream().allMatch(Scalar.class::isInstance)) {
            parts = list.items();
        }
        List<FormulaTerm> terms = new ArrayList<>();
        for (Value part : parts) {
            terms.add(of(call, expr, nameOf(expr) + "_" + (terms.size() + 1), part));
        }
        return terms.isEmpty() ? List.of(of(call, expr, nameOf(expr), value)) : terms;
    }

    /** The name that a term written in this way has in a fit. */
    public static String nameOf(Expr expr) {
        Expr bare = expr.unbracketed();
        if (bare instanceof Expr.Call factor
                && factor.function().equals("factor")
                && (factor.arguments().size() == 1 || hasBase(factor))) {
            return nameOf(factor.arguments().get(0).value());
        }
        return bare instanceof Expr.Name name ? name.name() : Printer.print(bare);
    }

    private static FormulaTerm of(Invocation call, Expr expr, String name, Value value) {
        if (value instanceof TextColumn labels) {
            call.budget().allocate(labels.size());
            call.budget().spend(200.0 * labels.size());
            return coded(expr, name, labels.values());
        }
        if (value instanceof Scalar) {
            throw new ScriptException(expr.span(), "`" + name + "` is one number, and a column is needed here.");
        }
        try {
            return new FormulaTerm(expr, new Variable(name, Values.vector(value)), List.of());
        } catch (ScriptException fault) {
            throw fault.at(expr.span());
        }
    }

    private static FormulaTerm coded(Expr expr, String name, List<String> labels) {
        List<String> levels = new ArrayList<>(new LinkedHashSet<>(labels));
        levels.remove("");
        boolean numbers = levels.stream().allMatch(level -> level.matches("-?\\d+(\\.\\d+)?([eE][-+]?\\d+)?"));
        Comparator<String> order =
                numbers ? Comparator.comparingDouble(Double::parseDouble) : String.CASE_INSENSITIVE_ORDER;
        levels.sort(order.thenComparing(Comparator.reverseOrder()));
        Map<String, Double> positions = new HashMap<>();
        for (String level : levels) {
            positions.put(level, (double) positions.size());
        }
        double[] codes = labels.stream()
                .mapToDouble(label -> positions.getOrDefault(label, Double.NaN))
                .toArray();
        return new FormulaTerm(expr, new Variable(name, codes), List.copyOf(levels));
    }

    public String name() {
        return variable.name();
    }

    public boolean isText() {
        return !levels.isEmpty();
    }

    /** The positions of the labels that occur in a sample, in order. */
    int[] levelsIn(Sample sample) {
        return Arrays.stream(sample.take(variable.values()))
                .mapToInt(code -> (int) code)
                .distinct()
                .sorted()
                .toArray();
    }

    /** The name of a label's dummy, such as {@code region_North_East}, which can be typed as a field. */
    String dummyName(int level) {
        return name() + "_" + levels.get(level).replaceAll("[^\\p{L}\\p{N}]", "_");
    }
}

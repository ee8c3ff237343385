package plim.functions.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import plim.language.Budget;
import plim.language.Expr;
import plim.language.Invocation;
import plim.language.Names;
import plim.language.Scalar;
import plim.language.ScriptException;
import plim.language.Text;
import plim.language.Value;
import plim.language.ValueScope;
import plim.solver.Design;
import plim.solver.Sample;
import plim.solver.Variable;
import plim.solver.algebra.Vectors;

/**
 * One side of a formula: what {@code +} separates, after an intercept unless it says {@code 0 +} or {@code - 1}.
 *
 * @param interactions the factors of each term such as {@code a:b}. Their columns come last, as in R.
 */
public record Terms(boolean intercept, List<FormulaTerm> terms, List<List<FormulaTerm>> interactions) {
    /** A term as a factor of some columns: itself if numeric, or else the dummies of these labels. */
    private record Coded(FormulaTerm term, int[] levels) {
        int width() {
            return term.isText() ? levels.length : 1;
        }
    }

    public Terms(boolean intercept, List<FormulaTerm> terms) {
        this(intercept, terms, List.of());
    }

    public static Terms read(Invocation call, Expr sum) {
        Summands summands = Summands.of(sum);
        List<FormulaTerm> terms = new ArrayList<>();
        List<List<FormulaTerm>> interactions = new ArrayList<>();
        for (List<Expr> product : summands.products()) {
            if (product.size() == 1) {
                terms.addAll(FormulaTerm.readAll(call, product.get(0)));
            } else {
                interactions.add(product.stream()
                        .map(factor -> FormulaTerm.read(call, factor))
                        .toList());
            }
        }
        return new Terms(summands.intercept(), List.copyOf(terms), List.copyOf(interactions));
    }

    /** Whether the first term is one column of numbers. */
    public boolean startsWithNumbers() {
        return !terms.isEmpty() && !terms.get(0).isText();
    }

    /** One for each term and each factor of an interaction, on all rows: what decides which rows are complete. */
    public List<Variable> variables() {
        List<Variable> variables = new ArrayList<>(terms.size());
        terms.forEach(term -> variables.add(term.variable()));
        interactions.forEach(factors -> factors.forEach(factor -> variables.add(factor.variable())));
        return variables;
    }

    /** The columns on the sample's rows. A text term becomes a dummy for each label but the first, as in R. */
    public Design design(Sample sample, Budget budget) {
        budget.allocate(sample.n() * (sample.n() == sample.length() ? 1.0 : 1.0 + terms.size()));
        List<Variable> columns = new ArrayList<>();
        for (List<Coded> product : coded(sample)) {
            if (product.size() > 1 || product.get(0).term().isText()) {
                budget.allocate(product.stream().mapToDouble(Coded::width).reduce(sample.n(), (a, b) -> a * b));
            }
            columns.addAll(columns(product, term -> sample.take(term.variable())));
        }
        List<Variable> named = distinctlyNamed(columns);
        return intercept ? Design.withIntercept(sample.n(), named) : Design.of(sample.n(), named);
    }

    /** Every product of one column from each factor. The first factor varies fastest. */
    private static List<Variable> columns(List<Coded> product, Function<FormulaTerm, Variable> data) {
        List<Variable> columns = columns(product.get(0), data);
        for (Coded factor : product.subList(1, product.size())) {
            List<Variable> wider = new ArrayList<>();
            for (Variable right : columns(factor, data)) {
                columns.forEach(left -> wider.add(new Variable(
                        left.name() + ":" + right.name(), Vectors.product(left.values(), right.values()))));
            }
            columns = wider;
        }
        return columns;
    }

    private static List<Variable> columns(Coded factor, Function<FormulaTerm, Variable> data) {
        Variable values = data.apply(factor.term());
        if (!factor.term().isText()) {
            return List.of(values);
        }
        return Arrays.stream(factor.levels())
                .mapToObj(level -> new Variable(
                        factor.term().dummyName(level), Vectors.map(values.values(), code -> code == level ? 1 : 0)))
                .toList();
    }

    /**
     * R's rule. A text factor leaves out its first label if the rest of its interaction is in the model. Without an
     * intercept, the first text factor of all keeps every label.
     */
    private List<List<Coded>> coded(Sample sample) {
        List<List<Coded>> coded = new ArrayList<>();
        boolean spansConstant = intercept;
        List<List<FormulaTerm>> products = Stream.concat(terms.stream().map(List::of), interactions.stream())
                .toList();
        for (List<FormulaTerm> product : products) {
            List<Coded> factors = new ArrayList<>();
            for (FormulaTerm term : product) {
                if (term.isText()) {
                    boolean dropsFirst = spansConstant && holdsRest(products.subList(0, coded.size()), product, term);
                    factors.add(new Coded(term, dropsFirst ? laterLevels(term, sample) : term.levelsIn(sample)));
                    spansConstant = true;
                } else {
                    factors.add(new Coded(term, new int[0]));
                }
            }
            coded.add(factors);
        }
        return coded;
    }

    private static boolean holdsRest(List<List<FormulaTerm>> earlier, List<FormulaTerm> product, FormulaTerm without) {
        List<String> rest = product.stream()
                .map(FormulaTerm::name)
                .filter(name -> !name.equals(without.name()))
                .toList();
        return rest.isEmpty()
                || earlier.stream()
                        .anyMatch(other ->
                                other.stream().map(FormulaTerm::name).toList().containsAll(rest));
    }

    private static int[] laterLevels(FormulaTerm term, Sample sample) {
        int[] levels = term.levelsIn(sample);
        if (levels.length == 1) {
            throw new ScriptException(
                    term.expr().span(),
                    "`" + term.name() + "` has one label in the rows used, so it is collinear with the intercept.");
        }
        if (levels.length == sample.n()) {
            throw new ScriptException(
                    term.expr().span(),
                    "`" + term.name()
                            + "` is text that differs in every row, so there are too few observations for its dummies.");
        }
        return Arrays.copyOfRange(levels, 1, levels.length);
    }

    /** Labels such as "A+" and "A-" give one dummy name, and a column may be called const. */
    private List<Variable> distinctlyNamed(List<Variable> columns) {
        Set<String> used = new HashSet<>(List.of(Design.INTERCEPT));
        List<Variable> named = new ArrayList<>(columns.size());
        for (Variable column : columns) {
            String name = column.name();
            for (int copy = 2; !used.add(name); copy++) {
                name = column.name() + "_" + copy;
            }
            named.add(new Variable(name, column.values()));
        }
        return named;
    }

    /** The row of {@link #design} at a point, whose values the scope holds in place of the data's columns. */
    public double[] row(Invocation call, ValueScope point, Sample sample) {
        DoubleStream.Builder row = DoubleStream.builder();
        if (intercept) {
            row.add(1);
        }
        for (List<Coded> product : coded(sample)) {
            columns(product, term -> new Variable(term.name(), new double[] {valueAt(call, point, sample, term)}))
                    .forEach(column -> row.add(column.values()[0]));
        }
        return row.build().toArray();
    }

    private static double valueAt(Invocation call, ValueScope point, Sample sample, FormulaTerm term) {
        Value value = call.interpreter().evaluate(term.expr(), point);
        if (!term.isText() && value instanceof Scalar number) {
            return number.value();
        }
        if (!(term.isText() && value instanceof Text label)) {
            throw new ScriptException("The point must give " + (term.isText() ? "one label" : "one number") + " for `"
                    + term.name() + "`.");
        }
        int given = term.levels().indexOf(label.value());
        if (Arrays.binarySearch(term.levelsIn(sample), given) < 0) {
            throw new ScriptException(
                    "The model never saw the label \"" + Names.shorten(label.value()) + "\" of `" + term.name() + "`.");
        }
        return given;
    }
}

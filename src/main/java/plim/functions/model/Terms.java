package plim.functions.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import plim.language.Budget;
import plim.language.Expr;
import plim.language.Invocation;
import plim.language.Names;
import plim.language.Scalar;
import plim.language.Scope;
import plim.language.ScriptException;
import plim.language.Text;
import plim.language.Value;
import plim.solver.Design;
import plim.solver.Sample;
import plim.solver.Variable;
import plim.solver.algebra.Vectors;

/** One side of a formula: what {@code +} separates, after an intercept unless it says {@code 0 +} or {@code - 1}. */
public record Terms(boolean intercept, List<Term> terms) {
    public static Terms read(Invocation call, Expr sum) {
        boolean intercept = true;
        List<Term> terms = new ArrayList<>();
        for (Expr summand : summands(sum)) {
            if (isNumber(summand, 0) || (summand instanceof Expr.Negate negate && isNumber(negate.operand(), 1))) {
                intercept = false;
            } else if (!isNumber(summand, 1)) {
                terms.addAll(Term.expand(call, summand, call.evaluate(summand)));
            }
        }
        return new Terms(intercept, List.copyOf(terms));
    }

    private static List<Expr> summands(Expr expr) {
        if (!(expr instanceof Expr.Binary binary)) {
            return List.of(expr);
        }
        List<Expr> summands = new ArrayList<>();
        switch (binary.operator()) {
            case ADD -> {
                summands.addAll(summands(binary.left()));
                summands.addAll(summands(binary.right()));
            }
            case SUBTRACT -> {
                if (!isNumber(binary.right(), 1)) {
                    throw new ScriptException(
                            binary.span(), "In a formula, put a difference in brackets: `y ~ x + (a - b)`.");
                }
                summands.addAll(summands(binary.left()));
                summands.add(new Expr.Negate(binary.right(), binary.span()));
            }
            case RANGE ->
                throw new ScriptException(
                        binary.span(), "In a formula, write an interaction as a product in brackets: `(a * b)`.");
            default -> summands.add(expr);
        }
        return summands;
    }

    private static boolean isNumber(Expr expr, double number) {
        return expr instanceof Expr.Literal literal && literal.value() == number;
    }

    /** One for each term, on all rows: what decides which rows are complete. */
    public List<Variable> variables() {
        List<Variable> variables = new ArrayList<>(terms.size());
        for (Term term : terms) {
            variables.add(term.variable());
        }
        return variables;
    }

    /** The columns on the sample's rows. A text term becomes a dummy for each label but the first, as in R. */
    public Design design(Sample sample, Budget budget) {
        budget.allocate(sample.n() * (sample.n() == sample.length() ? 1.0 : 1.0 + terms.size()));
        List<Variable> columns = new ArrayList<>();
        for (Term term : terms) {
            Variable taken = sample.take(term.variable());
            if (!term.isText()) {
                columns.add(taken);
                continue;
            }
            int[] levels = dummyLevels(term, sample);
            budget.allocate((double) levels.length * sample.n());
            for (int level : levels) {
                columns.add(new Variable(
                        term.dummyName(level), Vectors.map(taken.values(), code -> code == level ? 1 : 0)));
            }
        }
        List<Variable> named = distinctlyNamed(columns);
        return intercept ? Design.withIntercept(sample.n(), named) : Design.of(sample.n(), named);
    }

    /** Without an intercept, the first text term keeps all its labels. */
    private int[] dummyLevels(Term term, Sample sample) {
        int[] levels = term.levelsIn(sample);
        if (!intercept && terms.stream().filter(Term::isText).findFirst().equals(Optional.of(term))) {
            return levels;
        }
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
    public double[] row(Invocation call, Scope point, Sample sample) {
        DoubleStream.Builder row = DoubleStream.builder();
        if (intercept) {
            row.add(1);
        }
        for (Term term : terms) {
            Value value = call.interpreter().evaluate(term.expr(), point);
            if (!term.isText() && value instanceof Scalar number) {
                row.add(number.value());
            } else if (term.isText() && value instanceof Text label) {
                int given = term.levels().indexOf(label.value());
                if (Arrays.binarySearch(term.levelsIn(sample), given) < 0) {
                    throw new ScriptException("The model never saw the label \"" + Names.shorten(label.value())
                            + "\" of `" + term.name() + "`.");
                }
                Arrays.stream(dummyLevels(term, sample)).forEach(level -> row.add(level == given ? 1 : 0));
            } else {
                throw new ScriptException("The point must give " + (term.isText() ? "one label" : "one number")
                        + " for `" + term.name() + "`.");
            }
        }
        return row.build().toArray();
    }
}

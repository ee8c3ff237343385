package plim.derivation.symbols;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import plim.derivation.term.Shape;
import plim.derivation.term.Term;
import plim.language.Expr;
import plim.language.ScriptException;

/** An expression as it was written, with its meaning. */
public final class MathFormula {
    /** Each definition can double the length of the last. */
    private static final int MAX_WEIGHT = 20_000;

    private final Expr expr;
    private final List<Term> readings;
    private final IdentityHashMap<Expr, Term> terms;

    private final int weight;
    private final Map<String, Binding> names = new HashMap<>();

    MathFormula(Expr expr, List<Term> readings, IdentityHashMap<Expr, Term> terms, Scope scope) {
        this.weight = weigh(expr, scope);
        if (weight > MAX_WEIGHT) {
            throw new ScriptException(
                    expr.span(), "With its names written out, this has more than " + MAX_WEIGHT + " parts.");
        }
        expr.names().forEach(name -> scope.find(name).ifPresent(binding -> names.put(name, binding)));
        this.expr = expr;
        this.readings = readings;
        this.terms = terms;
    }

    private static int weigh(Expr expr, Scope scope) {
        if (expr instanceof Expr.Name name) {
            return scope.find(name.name())
                    .map(Binding::definition)
                    .map(formula -> formula.weight)
                    .orElse(1);
        }
        int weight = 1;
        for (Expr child : expr.children()) {
            weight += weigh(child, scope);
        }
        return weight;
    }

    /** The number of nodes, with every defined name written out. */
    public int weight() {
        return weight;
    }

    public Expr expr() {
        return expr;
    }

    /** The likeliest of the {@link #readings}. */
    public Term term() {
        return readings.get(0);
    }

    /** There are several only where nothing fixes the size of I, as in tr(I), or a law is written twice. */
    public List<Term> readings() {
        return readings;
    }

    public Shape shape() {
        return term().shape();
    }

    /** What a name stood for when this was written. The counter of a sum stands for nothing. */
    public Optional<Binding> binding(String name) {
        return Optional.ofNullable(names.get(name));
    }

    /** The meaning of a part of the expression. The inner nodes of a product have none of their own. */
    public Optional<Term> termOf(Expr part) {
        return Optional.ofNullable(terms.get(part));
    }
}

package plim.derivation.symbols;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import plim.derivation.term.Shape;
import plim.derivation.term.Term;
import plim.language.Expr;

/** An expression as it was written, with its meaning. */
public final class Formula {
    private final Expr expr;
    private final List<Term> readings;
    private final IdentityHashMap<Expr, Term> terms;

    Formula(Expr expr, List<Term> readings, IdentityHashMap<Expr, Term> terms) {
        this.expr = expr;
        this.readings = readings;
        this.terms = terms;
    }

    public Expr expr() {
        return expr;
    }

    /** The likeliest of the {@link #readings}. */
    public Term term() {
        return readings.get(0);
    }

    /** There are several only where nothing fixes the size of I, as in tr(I). */
    public List<Term> readings() {
        return readings;
    }

    public Shape shape() {
        return term().shape();
    }

    /** The meaning of a part of the expression. The inner nodes of a product have none of their own. */
    public Optional<Term> termOf(Expr part) {
        return Optional.ofNullable(terms.get(part));
    }
}

package plim.derivation.symbols;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import plim.derivation.instance.Assumptions;
import plim.derivation.term.Size;
import plim.derivation.term.Term;

/** The declarations at one point of a file. It is immutable, so threads may share it. */
public final class Model {
    private final Scope scope;
    private final Assumptions assumptions;
    private final List<Legend.Entry> legend;
    private final List<String> facts;
    private final @Nullable Term unknown;

    Model(Scope scope, Assumptions assumptions, Legend legend, @Nullable Term unknown) {
        this.unknown = unknown;
        this.scope = scope.copy();
        this.assumptions = assumptions;
        this.legend = legend.entries();
        this.facts = legend.facts();
    }

    /** A scope of the caller's own, with all the declared names. */
    public Scope scope() {
        return scope.copy();
    }

    public List<Binding> bindings() {
        return List.copyOf(scope.bindings());
    }

    public Assumptions assumptions() {
        return assumptions;
    }

    /** The symbols, as a student is told of them. */
    public List<Legend.Entry> legend() {
        return legend;
    }

    /** The order of the sizes and the assumptions that relate symbols, as a student is told of them. */
    public List<String> facts() {
        return facts;
    }

    /** The symbol that equations are solved for, if {@code unknown(c)} names one. */
    public Optional<Term> unknown() {
        return Optional.ofNullable(unknown);
    }

    /** The size that grows in a limit, if any is declared. */
    public Optional<Size> observations() {
        return scope.observations();
    }
}

package plim.derivation.symbols;

import java.util.List;
import plim.derivation.notation.Notation;
import plim.derivation.term.Algebra;
import plim.derivation.term.Calculus;
import plim.derivation.term.Misfit;
import plim.derivation.term.Observations;
import plim.derivation.term.Operation;
import plim.derivation.term.Size;
import plim.derivation.term.Term;
import plim.derivation.term.Varies;
import plim.language.Expr;

/** Compiles sums and integrals. */
final class SumCalls {
    private final Compiler compiler;

    SumCalls(Compiler compiler) {
        this.compiler = compiler;
    }

    /** The sum over all observations. */
    Term total(Term term) {
        boolean second = term.variesWith(Varies.SECOND_INDEX) && !term.variesWith(Varies.FIRST_INDEX);
        return Observations.sum(term, second ? Varies.SECOND_INDEX : Varies.FIRST_INDEX, count(term));
    }

    Size count(Term term) {
        return term.isIndexed() ? term.observations() : observations();
    }

    Size observations() {
        return compiler.scope()
                .observations()
                .orElseThrow(() -> new Misfit("This needs a number of observations, and no size is declared."));
    }

    /** A sum runs over the observations unless it has other bounds, or its counter appears as a number, as in rho^j. */
    Term counted(String letter, List<Expr> written, Expr summand) {
        Term counter = Algebra.named(Algebra.ONE);
        Term body = compiler.counting(letter, counter, summand);
        List<Term> bounds = written.stream().map(compiler::term).toList();
        // An author may call the observations e_j, and then j is the only index.
        boolean onlyIndex = !body.variesWith(Varies.SECOND_INDEX)
                && summand.names().stream().anyMatch(name -> name.endsWith("_" + letter));
        long index = letter.equals(Notation.SECOND_INDEX) && !onlyIndex ? Varies.SECOND_INDEX : Varies.FIRST_INDEX;
        if (!body.parts().contains(counter) && spansObservations(bounds, body)) {
            return Observations.sum(body, index, count(body));
        }
        if (bounds.isEmpty() && LaggedNames.usesObservations(body)) {
            bounds = List.of(Algebra.ONE, Algebra.count(count(body)));
        }
        if (bounds.size() < 2) {
            throw new Misfit("This sum needs both its bounds, as in `sum_{j=0}^{inf}`.");
        }
        boolean ownIndex = body.variesWith(index) && (index == Varies.SECOND_INDEX || LaggedNames.isIndex(letter));
        return Calculus.series(ownIndex ? Observations.at(body, index, counter) : body, counter, bounds);
    }

    private boolean spansObservations(List<Term> bounds, Term body) {
        boolean fromOne = bounds.isEmpty()
                || (bounds.get(0).operation() instanceof Operation.Constant from
                        && from.value().high() == 1);
        return fromOne
                && (bounds.size() < 2
                        || (bounds.get(1).operation() instanceof Operation.Count to
                                && to.size().equals(count(body))));
    }

    /** A declared number can be the variable, and then it moves inside the definitions that use it. */
    Term integral(List<Expr> arguments) {
        if (arguments.size() == 3 || !(arguments.get(1) instanceof Expr.Name name)) {
            throw new Misfit("Write an integral as `integral(f, u)`, or with limits as `integral(f, u, 0, 1)`.");
        }
        Term variable = compiler.scope()
                .find(name.name())
                .filter(binding -> binding.origin() == Binding.Origin.DECLARED)
                .map(Binding::term)
                .filter(term -> term.shape().isNumber() && !term.isRandom() && !term.isIndexed())
                .orElseGet(() -> Algebra.named(Algebra.ONE));
        Term integrand = compiler.counting(name.name(), variable, arguments.get(0));
        return arguments.size() == 2
                ? Calculus.integral(integrand, variable, Calculus.infinite(-1), Calculus.infinite(1))
                : Calculus.integral(
                        integrand, variable, compiler.term(arguments.get(2)), compiler.term(arguments.get(3)));
    }
}

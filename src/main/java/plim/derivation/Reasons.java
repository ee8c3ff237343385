package plim.derivation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import plim.derivation.Checker.Labels;
import plim.derivation.ClaimVerdict.Kind;
import plim.derivation.instance.Assumptions.DeclaredSize;
import plim.derivation.instance.Degrees;
import plim.derivation.instance.Instance;
import plim.derivation.notation.Quotation;
import plim.derivation.numeric.NoValue;
import plim.derivation.numeric.Real;
import plim.derivation.numeric.RealMatrix;
import plim.derivation.symbols.Binding;
import plim.derivation.symbols.MathFormula;
import plim.derivation.symbols.Model;
import plim.derivation.term.Operation;
import plim.derivation.term.Symbol;
import plim.derivation.term.Term;
import plim.language.Expr;
import plim.language.Numerals;

/** Words the verdicts against one pair of formulas, so that the writer learns something. */
final class Reasons {
    private static final int FEWEST_DIGITS = 4;
    private static final int MOST_DIGITS = 17;

    /** One of the two formulas. */
    enum Side {
        FIRST,
        SECOND
    }

    private final Model model;
    private final MathFormula first;
    private final MathFormula second;
    private final Labels labels;

    Reasons(Model model, MathFormula first, MathFormula second, Labels labels) {
        this.model = model;
        this.first = first;
        this.second = second;
        this.labels = labels;
    }

    ClaimVerdict sizesDiffer(Term a, Term b) {
        return new ClaimVerdict(
                Kind.FAILS,
                capitalised(labels.first()) + " is " + size(a) + ", but " + labels.second() + " is " + size(b) + ".");
    }

    private static String size(Term term) {
        return term.shape() + (term.isIndexed() ? " for each of " + term.observations() + " observations" : "");
    }

    ClaimVerdict undecided(Side side, NoValue failure) {
        return new ClaimVerdict(Kind.UNDECIDED, capitalised(label(side)) + " " + failure.reason() + ".");
    }

    ClaimVerdict meaningless(Side side, NoValue failure, Instance instance) {
        return new ClaimVerdict(Kind.INVALID, culprit(side, instance) + " " + failure.reason() + ".");
    }

    ClaimVerdict outsideDomain(Side side, NoValue failure, Instance instance) {
        return new ClaimVerdict(Kind.FAILS, sentence(instance, culprit(side, instance) + " " + failure.reason() + "."));
    }

    ClaimVerdict counterexample(Instance instance, RealMatrix a, RealMatrix b) {
        RealMatrix gap = a.minus(b).map(entry -> entry.mayBeZero() ? Real.ZERO : entry);
        int at = 0;
        while (gap.get(at / a.columns(), at % a.columns()).magnitude() < gap.magnitude() / 100) {
            at++;
        }
        int row = at / a.columns();
        int column = at % a.columns();
        double x = shown(a.get(row, column));
        double y = shown(b.get(row, column));
        int digits = FEWEST_DIGITS;
        while (digits < MOST_DIGITS && Numerals.significant(x, digits).equals(Numerals.significant(y, digits))) {
            digits++;
        }
        String entry = a.count() == 1
                ? ""
                : "entry " + (a.columns() == 1 ? String.valueOf(row + 1) : "(" + (row + 1) + ", " + (column + 1) + ")")
                        + " of ";
        String values = entry + labels.first() + " is " + Numerals.significant(x, digits) + ", but "
                + (entry.isEmpty() ? "" : "that of ") + labels.second() + " is " + Numerals.significant(y, digits)
                + ".";
        return new ClaimVerdict(Kind.FAILS, lesson(a, b) + sentence(instance, values));
    }

    private static double shown(Real value) {
        return value.mayBeZero() ? 0 : value.high();
    }

    /** Names the kind of slip where the values show it. */
    private String lesson(RealMatrix a, RealMatrix b) {
        if (a.mayEqual(b.times(Real.of(-1)))) {
            return "The sign is reversed. ";
        }
        if (a.mayEqual(b.transposed())) {
            return "One is the transpose of the other. ";
        }
        if (first.term().isRandom() != second.term().isRandom()) {
            Side random = first.term().isRandom() ? Side.FIRST : Side.SECOND;
            return capitalised(label(random)) + " is random, and the other is not. ";
        }
        return needsMoreMoments(first.term()) || needsMoreMoments(second.term())
                ? "Only the mean and the variance of the noise are given, and this needs more. "
                : "";
    }

    private boolean needsMoreMoments(Term term) {
        long loose = model.assumptions().noises().stream()
                .filter(noise -> noise.kind() == Symbol.Kind.NOISE
                        && !model.assumptions().isIndependent(noise))
                .mapToLong(Symbol::bit)
                .sum();
        return term.parts().stream()
                .anyMatch(part -> part.operation() instanceof Operation.Expectation mean
                        && Degrees.of(part.argument(0), mean.averaged() & loose) > 2);
    }

    /** Puts before a statement the values at which it holds. */
    private String sentence(Instance instance, String statement) {
        Set<Term> used = new HashSet<>(first.term().parts());
        used.addAll(second.term().parts());
        List<String> values = new ArrayList<>();
        long sizes = used.stream().mapToLong(Term::varies).reduce(0, (a, b) -> a | b);
        boolean limits = used.stream().anyMatch(part -> part.operation() instanceof Operation.Limit);
        for (DeclaredSize size : model.assumptions().sizes()) {
            if (!limits && (sizes & size.name().bit()) != 0) {
                values.add(size.name().text() + " = " + instance.size(size.name()));
            }
        }
        List<String> random = new ArrayList<>();
        for (Binding binding : model.bindings()) {
            Term term = binding.term();
            if (binding.origin() == Binding.Origin.DECLARED && used.contains(term)) {
                Optional<Real> value = term.shape().isNumber() && !term.isIndexed() && isShown(term)
                        ? value(instance, term)
                        : Optional.empty();
                value.ifPresentOrElse(
                        number -> values.add(binding.name() + " = " + Numerals.significant(shown(number), 6)),
                        () -> random.add(binding.name()));
            }
        }
        if (!random.isEmpty()) {
            values.add("a random draw of " + listed(random));
        }
        return values.isEmpty() ? capitalised(statement) : "With " + listed(values) + ", " + statement;
    }

    /** The value of a noise matters only where it has not been averaged away. */
    private boolean isShown(Term term) {
        return !term.isRandom()
                || first.term().variesWith(term.varies())
                || second.term().variesWith(term.varies());
    }

    private static Optional<Real> value(Instance instance, Term term) {
        try {
            return Optional.of(instance.values(term, term).get(0).number());
        } catch (NoValue failure) {
            return Optional.empty();
        }
    }

    /** The smallest part of a formula that has no value. */
    private String culprit(Side side, Instance instance) {
        MathFormula formula = side == Side.FIRST ? first : second;
        return Quotation.of(culprit(formula.expr(), formula, instance).orElse(formula.expr()));
    }

    private static Optional<Expr> culprit(Expr expr, MathFormula formula, Instance instance) {
        Optional<Term> term = formula.termOf(expr);
        if (term.isPresent() && value(instance, term.get()).isPresent()) {
            return Optional.empty();
        }
        return expr.children().stream()
                .flatMap(child -> culprit(child, formula, instance).stream())
                .findFirst()
                .or(() -> term.map(failing -> expr));
    }

    private String label(Side side) {
        return side == Side.FIRST ? labels.first() : labels.second();
    }

    private static String listed(List<String> items) {
        int last = items.size() - 1;
        return last == 0 ? items.get(0) : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }

    private static String capitalised(String text) {
        return Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }
}

package plim.derivation;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import plim.derivation.Checker.Labels;
import plim.derivation.ClaimVerdict.Kind;
import plim.derivation.instance.Degrees;
import plim.derivation.instance.Instance;
import plim.derivation.notation.Quotation;
import plim.derivation.numeric.NoValue;
import plim.derivation.numeric.NoValue.Cause;
import plim.derivation.numeric.Real;
import plim.derivation.numeric.RealMatrix;
import plim.derivation.symbols.Binding;
import plim.derivation.symbols.MathFormula;
import plim.derivation.symbols.Model;
import plim.derivation.term.Operation;
import plim.derivation.term.Size;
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
    private final Witness witness;

    Reasons(Model model, MathFormula first, MathFormula second, Labels labels) {
        this(model, first, second, labels, new Witness(model, List.of(first.term(), second.term()), null));
    }

    /** The same reasons, with counterexamples that show the symbols of further formulas too. */
    Reasons alsoAbout(List<MathFormula> more) {
        List<Term> terms = Stream.concat(Stream.of(first, second), more.stream())
                .map(MathFormula::term)
                .toList();
        return new Reasons(model, first, second, labels, new Witness(model, terms, null));
    }

    private Reasons(Model model, MathFormula first, MathFormula second, Labels labels, Witness witness) {
        this.witness = witness;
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
        return new ClaimVerdict(Kind.FAILS, at(instance, culprit(side, instance) + " " + failure.reason() + "."));
    }

    ClaimVerdict counterexample(Instance instance, RealMatrix a, RealMatrix b) {
        return fails(lesson(a, b) + at(instance, contrast(a, b, "")));
    }

    /** Sets side by side the first entries of two values that clearly differ. The feature, if any, ends in "of ". */
    String contrast(RealMatrix a, RealMatrix b, String feature) {
        RealMatrix gap = a.minus(b).map(entry -> entry.mayBeZero() ? Real.ZERO : entry);
        int at = 0;
        while (gap.get(at / a.columns(), at % a.columns()).magnitude() < gap.magnitude() / 100) {
            at++;
        }
        int row = at / a.columns();
        int column = at % a.columns();
        double x = Witness.shown(a.get(row, column));
        double y = Witness.shown(b.get(row, column));
        int digits = FEWEST_DIGITS;
        while (digits < MOST_DIGITS && Numerals.significant(x, digits).equals(Numerals.significant(y, digits))) {
            digits++;
        }
        String entry = a.count() == 1
                ? ""
                : "entry " + (a.columns() == 1 ? String.valueOf(row + 1) : "(" + (row + 1) + ", " + (column + 1) + ")")
                        + " of ";
        return entry + feature + labels.first() + " is " + Numerals.significant(x, digits) + ", but "
                + ((entry + feature).isEmpty() ? "" : "that of ") + labels.second() + " is "
                + Numerals.significant(y, digits) + ".";
    }

    static ClaimVerdict fails(String reason) {
        return new ClaimVerdict(Kind.FAILS, capitalised(reason));
    }

    ClaimVerdict fails(Side side, NoValue failure) {
        return fails(label(side) + " " + failure.reason() + ".");
    }

    ClaimVerdict invalid(Side side, NoValue failure) {
        return new ClaimVerdict(Kind.INVALID, capitalised(label(side)) + " " + failure.reason() + ".");
    }

    ClaimVerdict imprecise() {
        return undecided(Side.FIRST, new NoValue(Cause.IMPRECISE, "loses too many digits to be checked"));
    }

    ClaimVerdict cannotBeOrdered(Term a, Term b) {
        String sizes = b.shape().isOpen() || a.shape().equals(b.shape())
                ? labels.first() + " is " + size(a)
                : labels.first() + " is " + size(a) + " and " + labels.second() + " is " + size(b);
        return new ClaimVerdict(
                Kind.INVALID,
                "An inequality needs two numbers, or two symmetric matrices of one size, but " + sizes + ".");
    }

    ClaimVerdict notSymmetric(Side side) {
        return new ClaimVerdict(
                Kind.INVALID, "An inequality between matrices needs symmetric ones, and " + label(side) + " is not.");
    }

    ClaimVerdict wrongOrder(Instance instance, RealMatrix left, RealMatrix right, Real least, boolean leftIsLarger) {
        String difference = leftIsLarger
                ? labels.first() + " minus " + labels.second()
                : labels.second() + " minus " + labels.first();
        return fails(witness.inFull(
                instance,
                left.count() == 1
                        ? contrast(left, right, "")
                        : difference + " has the negative eigenvalue "
                                + Numerals.significant(least.high(), FEWEST_DIGITS) + "."));
    }

    ClaimVerdict notStrict(Instance instance, boolean numbers) {
        return fails(at(
                instance,
                numbers
                        ? "the two are equal, so the inequality is not strict."
                        : "the difference is singular, so it is semidefinite but not definite."));
    }

    /** For an equation between the limit of the first formula and the second. */
    Reasons aboutLimit(Term limit) {
        return new Reasons(
                model,
                first,
                second,
                new Labels("the limit of " + labels.first(), labels.second()),
                new Witness(model, List.of(limit, second.term()), null));
    }

    ClaimVerdict growsInShape(Term term, Size count) {
        return new ClaimVerdict(
                Kind.INVALID,
                capitalised(labels.first()) + " is " + term.shape() + ", so it grows with " + count
                        + " and has no limit.");
    }

    ClaimVerdict limitDependsOn(Size count) {
        return fails("A limit cannot depend on " + count + " or on the sample, but " + labels.second() + " does.");
    }

    ClaimVerdict staysBounded() {
        return fails(labels.first() + " does not tend to that infinity.");
    }

    ClaimVerdict tooLarge(String order) {
        return fails("What is left over " + order + ", and " + labels.second() + " does not allow that much.");
    }

    ClaimVerdict noRoomForOrders() {
        return fails(labels.first() + " has an order term, which need not be zero, and " + labels.second()
                + " has none to take it in. Such an equation is read from left to right.");
    }

    ClaimVerdict sidesDiffer(Side equation, Term a, Term b) {
        return new ClaimVerdict(
                Kind.INVALID,
                "One side of " + label(equation) + " is " + size(a) + ", but the other is " + size(b) + ".");
    }

    ClaimVerdict notASolution(Side solved, Instance instance, Term unknown, RealMatrix value) {
        return fails(witness.without(unknown)
                .briefly(
                        instance,
                        nameOf(unknown) + " = " + Witness.written(value) + " solves " + label(solved) + ", but not "
                                + label(solved == Side.FIRST ? Side.SECOND : Side.FIRST) + "."));
    }

    /** The declared name of a symbol or of its draw. */
    String nameOf(Term symbol) {
        return model.bindings().stream()
                .filter(binding -> binding.term().equals(symbol)
                        || binding.term().unnamed().equals(symbol))
                .map(Binding::name)
                .findFirst()
                .orElse("the symbol");
    }

    /** Puts before a statement the values at which it holds. */
    String at(Instance instance, String statement) {
        return witness.briefly(instance, statement);
    }

    /** Names the kind of slip where the values show it. */
    private String lesson(RealMatrix a, RealMatrix b) {
        if (a.mayEqual(b.times(Real.of(-1)))) {
            return "The sign is reversed. ";
        }
        if (a.mayEqual(b.transposed())) {
            return "One is the transpose of the other. ";
        }
        List<Term> terms = witness.terms();
        if (terms.get(0).isRandom() != terms.get(1).isRandom()) {
            Side random = terms.get(0).isRandom() ? Side.FIRST : Side.SECOND;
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

    /** The smallest part of a formula that has no value. */
    private String culprit(Side side, Instance instance) {
        MathFormula formula = side == Side.FIRST ? first : second;
        return Quotation.of(culprit(formula.expr(), formula, instance).orElse(formula.expr()));
    }

    private static Optional<Expr> culprit(Expr expr, MathFormula formula, Instance instance) {
        Optional<Term> term = formula.termOf(expr);
        if (term.isPresent() && Witness.value(instance, term.get()).isPresent()) {
            return Optional.empty();
        }
        return expr.children().stream()
                .flatMap(child -> culprit(child, formula, instance).stream())
                .findFirst()
                .or(() -> term.map(failing -> expr));
    }

    String label(Side side) {
        return side == Side.FIRST ? labels.first() : labels.second();
    }

    static String capitalised(String text) {
        return Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }
}

package plim.derivation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import plim.derivation.instance.Instance;
import plim.derivation.notation.RelationSign;
import plim.derivation.numeric.NoValue;
import plim.derivation.numeric.RealMatrix;
import plim.derivation.symbols.MathFormula;
import plim.derivation.symbols.Model;
import plim.derivation.term.Algebra;
import plim.derivation.term.Misfit;
import plim.derivation.term.Term;
import plim.language.WorkMeter;

/**
 * Compares expressions under one set of declarations. It remembers values, so that a chain evaluates each line once,
 * and it has one budget of arithmetic: use one checker for one claim or one answer, in one thread.
 */
public final class Checker {
    /** The seed of every real verdict. Others serve to measure the error rate. */
    public static final long SEED = 1;

    private static final long BUDGET = 150_000_000;
    private static final int GLANCES = 3;

    private final Model model;
    private final long seed;
    private final WorkMeter work;
    private final List<Instance> basic = new ArrayList<>();

    /** What a reason calls the two expressions, in lower case. */
    public record Labels(String first, String second) {
        public static final Labels SIDES = new Labels("the left side", "the right side");
    }

    public Checker(Model model, long seed) {
        this.model = model;
        this.seed = seed;
        this.work = new WorkMeter(
                BUDGET, () -> new NoValue(NoValue.Cause.UNDECIDABLE, "takes too much arithmetic to check"));
        for (int number = 0; number < model.assumptions().basicInstances(); number++) {
            basic.add(new Instance(model.assumptions(), seed, number, work));
        }
    }

    private Checker(Checker origin) {
        this.model = origin.model;
        this.seed = origin.seed;
        this.work = origin.work.fork();
        origin.basic.forEach(instance -> basic.add(instance.fork(work)));
    }

    /** A checker that goes on from where this one stands. Once forked, this one serves only for more forks. */
    public Checker fork() {
        return new Checker(this);
    }

    /** Whether the two are equal. */
    public ClaimVerdict compare(MathFormula first, MathFormula second, Labels labels) {
        return judge(first, Relation.of(RelationSign.EQUAL), second, labels);
    }

    /** The most favourable verdict among the readings of the two. */
    public ClaimVerdict judge(MathFormula left, Relation relation, MathFormula right, Labels labels) {
        Reasons reasons = new Reasons(model, left, right, labels);
        ClaimVerdict best = null;
        for (Term a : left.readings()) {
            for (Term b : right.readings()) {
                ClaimVerdict verdict = guarded(reasons, () -> relation.test(new Comparison(this, reasons, a, b)));
                if (verdict.holds()) {
                    return verdict;
                }
                best = best == null || verdict.kind().compareTo(best.kind()) < 0 ? verdict : best;
            }
        }
        return Optional.ofNullable(best).orElseThrow();
    }

    /** Whether left = right and nextLeft = nextRight have the same solutions in the {@link Model#unknown}. */
    public ClaimVerdict sameSolutions(
            MathFormula left, MathFormula right, MathFormula nextLeft, MathFormula nextRight, Labels labels) {
        Optional<Term> unknown = model.unknown();
        if (unknown.isEmpty()) {
            return new ClaimVerdict(
                    ClaimVerdict.Kind.INVALID, "Say first what the equations are solved for, as in `unknown(c)`.");
        }
        Reasons reasons = new Reasons(model, left, nextLeft, labels).alsoAbout(List.of(right, nextRight));
        return guarded(
                reasons,
                () -> SolutionTest.of(
                        new Comparison(this, reasons, left.term(), right.term()),
                        new Comparison(this, reasons, nextLeft.term(), nextRight.term()),
                        unknown.get()));
    }

    /** A test may run out of arithmetic between evaluations, or build a term that nests too deeply. */
    private static ClaimVerdict guarded(Reasons reasons, Supplier<ClaimVerdict> test) {
        try {
            return test.get();
        } catch (NoValue failure) {
            return reasons.undecided(Reasons.Side.FIRST, failure);
        } catch (Misfit misfit) {
            return new ClaimVerdict(ClaimVerdict.Kind.UNDECIDED, misfit.naming(List.of("One side", "the other")));
        }
    }

    /** Whether two terms agree at the first instance where both have a value. This judges shape, never truth. */
    public boolean looksEqual(Term a, Term b) {
        if (!EqualityTest.areComparable(a, b)) {
            return false;
        }
        Term left = a.shape().fits(b.shape()) ? Algebra.fitted(a, b.shape()) : a;
        Term right = Algebra.fitted(b, left.shape());
        for (Instance instance : basic.subList(0, GLANCES)) {
            try {
                List<RealMatrix> lefts = instance.values(left, right);
                List<RealMatrix> rights = instance.values(right, left);
                for (int i = 0; i < lefts.size(); i++) {
                    if (!lefts.get(i).mayEqual(rights.get(i))) {
                        return false;
                    }
                }
                if (Coverage.extraInstances(a, b) == 0 || instance.equals(basic.get(GLANCES - 1))) {
                    return true;
                }
            } catch (NoValue failure) {
                if (failure.kind() == NoValue.Cause.UNDECIDABLE) {
                    return false;
                }
            }
        }
        return false;
    }

    /**
     * A term's values at the first instances, or nothing if it has none there. They tell expressions apart quickly, and
     * never decide whether a claim is true.
     */
    public List<RealMatrix> glance(Term term, int instances) {
        List<RealMatrix> values = new ArrayList<>();
        try {
            for (int number = 0; number < instances; number++) {
                values.addAll(instance(number).values(term, term));
            }
            return values;
        } catch (NoValue failure) {
            return List.of();
        }
    }

    /** Whether the budget has run out, after which nothing is decided. */
    public boolean isExhausted() {
        return work.isSpent();
    }

    long workLeft() {
        return work.left();
    }

    Model model() {
        return model;
    }

    int basicInstances() {
        return basic.size();
    }

    Instance instance(int number) {
        return number < basic.size() ? basic.get(number) : new Instance(model.assumptions(), seed, number, work);
    }
}

package plim.derivation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import plim.derivation.instance.Instance;
import plim.derivation.numeric.NoValue;
import plim.derivation.numeric.RealMatrix;
import plim.derivation.symbols.MathFormula;
import plim.derivation.symbols.Model;
import plim.derivation.term.Algebra;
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

    /** The most favourable verdict among the readings of the two. */
    public ClaimVerdict compare(MathFormula first, MathFormula second, Labels labels) {
        ClaimVerdict best = null;
        for (Term a : first.readings()) {
            for (Term b : second.readings()) {
                ClaimVerdict verdict = new EqualityTest(this, new Reasons(model, first, second, labels)).of(a, b);
                if (verdict.holds()) {
                    return verdict;
                }
                best = best == null || verdict.kind().compareTo(best.kind()) < 0 ? verdict : best;
            }
        }
        return Optional.ofNullable(best).orElseThrow();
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

    /** Whether the budget has run out, after which nothing is decided. */
    public boolean isExhausted() {
        return work.isSpent();
    }

    int basicInstances() {
        return basic.size();
    }

    Instance instance(int number) {
        return number < basic.size() ? basic.get(number) : new Instance(model.assumptions(), seed, number, work);
    }
}

package plim.derivation;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import plim.derivation.Reasons.Side;
import plim.derivation.instance.Instance;
import plim.derivation.instance.InstanceView;
import plim.derivation.numeric.NoValue;
import plim.derivation.numeric.NoValue.Cause;
import plim.derivation.numeric.Real;
import plim.derivation.numeric.RealFunction;
import plim.derivation.numeric.RealMatrix;
import plim.derivation.search.Newton;
import plim.derivation.term.Algebra;
import plim.derivation.term.Calculus;
import plim.derivation.term.Operation;
import plim.derivation.term.Operation.Basic;
import plim.derivation.term.Symbol;
import plim.derivation.term.Term;

/**
 * Whether two equations have the same solutions in the unknown. At each instance it solves both from several starts,
 * within the unknown's declared range, and puts each solution into the other.
 */
final class SolutionTest {
    private static final int STARTS = 6;
    private static final int REDRAWS = 6;
    private static final double[] SPREADS = {1, 1, 4, 4, 0.2, 12};

    /** A solution that has run this far toward the edge of the range, on the scale of its logarithm, is the edge. */
    private static final double EDGE = 25;

    private final Checker checker;
    private final Reasons reasons;
    private final Term unknown;
    private final Term draw;
    private final Symbol.Kind kind;
    private Side side = Side.FIRST;

    private SolutionTest(Checker checker, Reasons reasons, Term unknown, Term draw, Symbol.Kind kind) {
        this.checker = checker;
        this.reasons = reasons;
        this.unknown = unknown;
        this.draw = draw;
        this.kind = kind;
    }

    static ClaimVerdict of(Comparison first, Comparison second, Term unknown) {
        Reasons reasons = first.reasons();
        for (Comparison equation : List.of(first, second)) {
            if (!equation.sizesFit()) {
                return reasons.sidesDiffer(
                        equation.equals(first) ? Side.FIRST : Side.SECOND, equation.left(), equation.right());
            }
        }
        Term draw = unknown.parts().stream()
                .filter(part -> part.operation() instanceof Symbol)
                .max(Comparator.comparingInt(part -> ((Symbol) part.operation()).id()))
                .orElseThrow();
        Symbol.Kind kind = ((Symbol) draw.operation()).kind();
        if (!Set.of(
                                Symbol.Kind.REAL,
                                Symbol.Kind.POSITIVE,
                                Symbol.Kind.FRACTION,
                                Symbol.Kind.SMALL,
                                Symbol.Kind.SYMMETRIC,
                                Symbol.Kind.POSITIVE_DEFINITE)
                        .contains(kind)
                || unknown.unnamed().operation() == Basic.FLOOR) {
            return reasons.undecided(
                    Side.FIRST, new NoValue(Cause.UNDECIDABLE, "has an unknown of a kind that cannot be solved for"));
        }
        SolutionTest test = new SolutionTest(first.checker(), reasons, unknown, draw, kind);
        try {
            return test.verdict(test.gap(first), test.gap(second));
        } catch (NoValue failure) {
            return reasons.undecided(test.side, failure);
        }
    }

    private Term gap(Comparison equation) {
        return Calculus.trying(Algebra.subtract(equation.left(), equation.right()), unknown, draw);
    }

    private ClaimVerdict verdict(Term first, Term second) {
        int agreements = 0;
        for (int number = 0;
                agreements < checker.basicInstances() && number < checker.basicInstances() + REDRAWS;
                number++) {
            Instance instance = checker.instance(number < checker.basicInstances() ? number : 2 * number)
                    .suitedTo(first, second);
            RealMatrix like = instance.values(draw, draw).get(0);
            Newton[] systems = {system(first, instance, like), system(second, instance, like)};
            Random random = new Random(number);
            boolean shared = false;
            for (int start = 0; start < 2 * STARTS; start++) {
                side = start % 2 == 0 ? Side.FIRST : Side.SECOND;
                Newton other = systems[1 - start % 2];
                double spread =
                        SPREADS[start / 2] * (kind == Symbol.Kind.REAL ? 1 : 0.4) * (start / 2 % 2 == 0 ? 1 : -1);
                RealMatrix from = RealMatrix.of(
                        like.count(),
                        1,
                        (row, only) -> Real.of(
                                spread * (like.count() == 1 ? 0.3 + random.nextDouble() : random.nextGaussian())));
                Optional<RealMatrix> solution = systems[start % 2]
                        .solve(from)
                        .filter(point -> kind == Symbol.Kind.REAL || point.magnitude() < EDGE);
                Optional<Boolean> fits = solution.flatMap(point -> solves(other, point));
                if (fits.isPresent() && !fits.get()) {
                    Term trial = Calculus.trying(unknown, unknown, draw);
                    return reasons.notASolution(
                            side,
                            instance,
                            unknown,
                            view(trial, instance, inRange(solution.orElseThrow(), like))
                                    .value(trial));
                }
                shared |= fits.isPresent();
            }
            agreements += shared ? 1 : 0;
        }
        side = Side.FIRST;
        if (agreements < EqualityTest.FEWEST_AGREEMENTS - 1) {
            throw new NoValue(Cause.UNDECIDABLE, "has no solution that plim could find");
        }
        return ClaimVerdict.HOLDS;
    }

    /** Nothing, where the equation has no value: dividing by something is allowed wherever it is not zero. */
    private static Optional<Boolean> solves(Newton system, RealMatrix point) {
        try {
            return Optional.of(system.isSolvedBy(point));
        } catch (NoValue failure) {
            if (failure.kind() == Cause.UNDECIDABLE) {
                throw failure;
            }
            return failure.kind() == Cause.DOMAIN ? Optional.of(false) : Optional.empty();
        }
    }

    private Newton system(Term gap, Instance instance, RealMatrix like) {
        List<Term> trials = gap.placeholders(Operation.Trial.class);
        return new Newton(point -> {
            instance.work().spend(200 + 20.0 * point.count() * point.count());
            List<RealMatrix> cases =
                    view(trials, instance, inRange(point, like)).values(gap, gap);
            RealMatrix all = cases.stream()
                    .map(one -> one.reshaped(1, one.count()))
                    .reduce(RealMatrix::beside)
                    .orElseThrow();
            return all.transposed();
        });
    }

    private static InstanceView view(Term term, Instance instance, RealMatrix value) {
        return view(term.placeholders(Operation.Trial.class), instance, value);
    }

    private static InstanceView view(List<Term> trials, Instance instance, RealMatrix value) {
        return instance.view().with(trials.stream().collect(Collectors.toMap(trial -> trial, trial -> value)));
    }

    /** Maps free coordinates into the range of the unknown's draw. */
    private RealMatrix inRange(RealMatrix point, RealMatrix like) {
        RealMatrix free = point.reshaped(like.rows(), like.columns());
        return switch (kind) {
            case POSITIVE, SMALL -> free.map(RealFunction.EXP::at);
            case FRACTION -> free.map(entry -> Real.ONE.over(Real.ONE.plus(RealFunction.EXP.at(entry))));
            case SYMMETRIC -> free.plus(free.transposed());
            case POSITIVE_DEFINITE -> free.times(free.transposed());
            default -> free;
        };
    }
}

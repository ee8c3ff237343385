package plim.derivation.facts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import plim.derivation.Checker;
import plim.derivation.Checker.Labels;
import plim.derivation.ClaimVerdict;
import plim.derivation.Relation;
import plim.derivation.exercise.Exercise;
import plim.derivation.facts.Fact.Truth;
import plim.derivation.notation.RelationSign;
import plim.derivation.reading.Assertion;
import plim.derivation.reading.Assertion.Mood;
import plim.derivation.reading.Assertion.Opening;
import plim.derivation.reading.Assertion.Side;
import plim.derivation.symbols.MathFormula;
import plim.derivation.term.Algebra;

/**
 * Checks each step against the expression before it. A line that begins with a sign continues the latest chain that
 * makes it true, so side steps may interrupt a chain.
 */
final class FactChecker {
    private static final Labels LABELS = new Labels("this", "what comes before");
    private static final Labels IN_ORDER = new Labels("what comes before", "this");
    private static final int CHAINS_TRIED = 6;

    /** A chain that may still grow. Its number tells two that begin at the start apart. */
    private record Open(int number, Opening opening, List<Stated> members, boolean minor) {
        Stated last() {
            return members.get(members.size() - 1);
        }
    }

    private record Judged(Stated left, Stated right, ClaimVerdict verdict) {}

    private final Exercise exercise;
    private final Checker checker;
    private final List<Assertion> assertions;
    private final Suppositions suppositions;
    private final List<Fact> steps = new ArrayList<>();
    private final List<Open> chains = new ArrayList<>();

    /** The chains that a line can continue, the latest last. */
    private final List<Open> recent = new ArrayList<>();

    /** The readings of the last expression, while no step has chosen one. */
    private List<MathFormula> unchosen = List.of();

    private int position;

    FactChecker(Exercise exercise, List<Assertion> assertions, Checker checker) {
        this.assertions = assertions;
        this.exercise = exercise;
        this.checker = checker;
        this.suppositions = new Suppositions(exercise, assertions, checker);
    }

    Facts check() {
        for (int at = 0; at < assertions.size(); at++) {
            Assertion assertion = assertions.get(at);
            boolean continued =
                    at + 1 < assertions.size() && assertions.get(at + 1).opening() == Opening.CONTINUES;
            if (assertion.mood() != Mood.AIMED_AT) {
                check(assertion, continued);
            }
            if (DescribedValues.isUnmatched(assertion, assertions, exercise, checker)) {
                Stated value = chains.get(chains.size() - 1).last();
                steps.add(new Fact(
                        value,
                        RelationSign.EQUAL,
                        value,
                        Truth.UNDECIDED,
                        "plim finds nothing in the answer that has this value."));
            }
        }
        return new Facts(
                List.copyOf(steps),
                chains.stream()
                        .map(open -> new Chain(open.opening(), List.copyOf(open.members())))
                        .toList());
    }

    private void check(Assertion assertion, boolean continued) {
        Side first = assertion.sides().get(0);
        Open chain = switch (assertion.opening()) {
            case CONTINUES, ALONE -> resume(assertion, first, continued);
            case MENTIONS, OFFERS, STATES, NAMES -> begin(assertion, first);
        };
        for (Side side : assertion.sides().subList(1, assertion.sides().size())) {
            chain = extend(chain, assertion, side, judge(chain, side, assertion));
        }
    }

    private Open begin(Assertion assertion, Side side) {
        Stated head = new Stated(position++, assertion.line(), side.shown());
        boolean minor =
                assertion.mood() != Mood.DISPLAYED || (assertion.opening() == Opening.NAMES && !isAboutStart(head));
        Open chain = open(assertion.opening(), head, minor);
        unchosen = side.readings();
        return chain;
    }

    private boolean isAboutStart(Stated stated) {
        return exercise.start().isPresent()
                && checker.looksEqual(stated.formula().term(), exercise.target().term());
    }

    private Open open(Opening opening, Stated head, boolean minor) {
        Open chain = new Open(chains.size(), opening, new ArrayList<>(List.of(head)), minor);
        chains.add(chain);
        recent.add(chain);
        return chain;
    }

    /** Finds what a line goes on from. If nothing makes it true, it is a slip in the likeliest chain. */
    private Open resume(Assertion assertion, Side side, boolean continued) {
        List<Open> candidates = new ArrayList<>();
        for (int at = recent.size() - 1; at >= 0 && candidates.size() < CHAINS_TRIED; at--) {
            Open chain = recent.get(at);
            if (chain.opening() != Opening.MENTIONS
                    || (at == recent.size() - 1 && assertion.opening() == Opening.CONTINUES)) {
                candidates.add(chain);
            }
        }
        exercise.start()
                .ifPresent(start -> candidates.add(new Open(
                        chains.size(),
                        Opening.CONTINUES,
                        new ArrayList<>(List.of(Stated.start(start.formula()))),
                        false)));
        if (side.sign() != RelationSign.EQUAL) {
            // Too much is a bound of something or other, so a bound continues only the latest main chain.
            int main = (int) candidates.stream().takeWhile(Open::minor).count();
            candidates
                    .subList(Math.min(main + 1, candidates.size()), candidates.size())
                    .clear();
        }
        for (Open candidate : candidates) {
            Judged judged = judge(candidate, side, assertion);
            if (judged.verdict().holds()) {
                return extend(adopted(candidate), assertion, side, judged);
            }
        }
        Optional<Open> likeliest = candidates.stream()
                .filter(chain -> Algebra.canAdd(
                        chain.last().formula().shape(), side.shown().shape()))
                .min((a, b) -> Boolean.compare(a.minor(), b.minor()));
        boolean standsAlone = assertion.opening() == Opening.ALONE
                && (continued ? isSideStep(side, likeliest) : followsWorking(candidates));
        if (candidates.isEmpty() || standsAlone) {
            return begin(assertion, side);
        }
        Open chain = adopted(likeliest.orElse(candidates.get(0)));
        return extend(chain, assertion, side, judge(chain, side, assertion));
    }

    /** A lone expression that the next line continues is the left side of a side step, unless it is a known mistake. */
    private boolean isSideStep(Side side, Optional<Open> likeliest) {
        return likeliest.isEmpty() || exercise.mistakeIn(side.shown(), checker).isEmpty();
    }

    /** Without a start, a lone expression after some equations is the answer that they led to. */
    private boolean followsWorking(List<Open> candidates) {
        return exercise.start().isEmpty() && candidates.stream().noneMatch(chain -> chain.opening() == Opening.ALONE);
    }

    private Open adopted(Open chain) {
        if (!recent.removeIf(other -> other.number() == chain.number())) {
            chains.add(chain);
        }
        recent.add(chain);
        return chain;
    }

    /** The most favourable verdict among the readings. */
    private Judged judge(Open chain, Side side, Assertion assertion) {
        Stated last = chain.last();
        List<MathFormula> lefts =
                last.position() == position - 1 && !unchosen.isEmpty() ? unchosen : List.of(last.formula());
        Judged best = null;
        for (MathFormula left : lefts) {
            for (MathFormula right : side.readings()) {
                ClaimVerdict verdict = verdict(left, side.sign(), right);
                if (best == null || verdict.holds() || isMilder(verdict, best.verdict())) {
                    best = new Judged(
                            new Stated(last.position(), last.line(), left),
                            new Stated(position, assertion.line(), right),
                            verdict);
                }
                if (verdict.holds()) {
                    return best;
                }
            }
        }
        return Optional.ofNullable(best).orElseThrow();
    }

    /** A reading that cannot be decided does not rescue the one that the student was shown. */
    private static boolean isMilder(ClaimVerdict verdict, ClaimVerdict earlier) {
        return earlier.kind() == ClaimVerdict.Kind.INVALID && verdict.kind() != ClaimVerdict.Kind.INVALID;
    }

    private ClaimVerdict verdict(MathFormula left, RelationSign sign, MathFormula right) {
        boolean symmetric = sign == RelationSign.EQUAL
                && !left.term().hasOrder()
                && !right.term().hasOrder();
        return symmetric
                ? checker.compare(right, left, LABELS)
                : checker.judge(left, Relation.of(sign), right, IN_ORDER);
    }

    private Open extend(Open chain, Assertion assertion, Side side, Judged identity) {
        position++;
        Optional<Judged> condition = asCondition(side.sign(), identity);
        Judged judged = condition.orElse(identity);
        Truth truth = condition.isPresent() && judged.verdict().holds()
                ? Truth.EQUIVALENT
                : truth(assertion, side.sign(), judged, condition.isPresent());
        steps.add(new Fact(
                judged.left(),
                side.sign(),
                judged.right(),
                truth,
                judged.verdict().reason()));
        unchosen = truth == Truth.TRUE ? List.of() : side.readings();
        if (truth == Truth.TRUE && side.sign() == RelationSign.EQUAL) {
            chain.members().set(chain.members().size() - 1, judged.left());
            chain.members().add(judged.right());
            return chain;
        }
        return open(Opening.STATES, judged.right(), chain.minor());
    }

    /** Where an equation is to be solved, one in the unknown that is no identity must have the same solutions. */
    private Optional<Judged> asCondition(RelationSign sign, Judged step) {
        MathFormula left = step.left().formula();
        MathFormula right = step.right().formula();
        boolean hasUnknown = exercise.model()
                .unknown()
                .filter(unknown -> left.term().parts().contains(unknown)
                        || right.term().parts().contains(unknown))
                .isPresent();
        if (step.verdict().holds() || sign != RelationSign.EQUAL || !hasUnknown) {
            return Optional.empty();
        }
        return exercise.equation()
                .map(equation -> new Judged(
                        step.left(),
                        step.right(),
                        checker.sameSolutions(
                                equation.left().orElseThrow(),
                                equation.formula(),
                                left,
                                right,
                                new Labels("the equation to solve", "this one"))));
    }

    private Truth truth(Assertion assertion, RelationSign sign, Judged judged, boolean isCondition) {
        if (judged.verdict().holds()) {
            return Truth.TRUE;
        } else if ((!isCondition || assertion.mood() == Mood.INFERRED)
                && suppositions.excuses(
                        assertion, judged.left().formula(), sign, judged.right().formula())) {
            return Truth.HYPOTHESIS;
        } else if (judged.verdict().kind() == ClaimVerdict.Kind.UNDECIDED) {
            return assertion.mood() == Mood.DISPLAYED ? Truth.UNDECIDED : Truth.ASIDE;
        } else if (assertion.mood() == Mood.WORDED) {
            return Truth.UNDECIDED;
        }
        return steps.stream().anyMatch(earlier -> carries(earlier, judged)) ? Truth.CARRIED : Truth.SLIP;
    }

    /** Whether a false step joins the same two values as an earlier slip did. */
    private boolean carries(Fact earlier, Judged step) {
        return earlier.truth() == Truth.SLIP
                && ((equal(earlier.left(), step.left()) && equal(earlier.right(), step.right()))
                        || (equal(earlier.right(), step.left()) && equal(earlier.left(), step.right())));
    }

    private boolean equal(Stated a, Stated b) {
        return checker.looksEqual(a.formula().term(), b.formula().term());
    }
}

package plim.derivation.marking;

import java.lang.ref.SoftReference;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import plim.derivation.Checker;
import plim.derivation.ClaimVerdict;
import plim.derivation.argument.Argument;
import plim.derivation.argument.Gap;
import plim.derivation.exercise.Exercise;
import plim.derivation.facts.Fact;
import plim.derivation.facts.Facts;
import plim.derivation.marking.Assessment.Finding;
import plim.derivation.marking.Assessment.Slip;
import plim.derivation.notation.TexWriter;
import plim.derivation.reading.Assertion;
import plim.derivation.reading.Working;
import plim.derivation.symbols.MathFormula;
import plim.derivation.term.Algebra;

/**
 * Assesses the answers to one exercise, in any number of threads. The author's expressions are worked out once, and
 * every answer starts from just that, so no verdict depends on the answers before it.
 */
public final class Examiner {
    private static final int HALF = Assessment.FULL / 2;

    private final Exercise exercise;
    private final boolean resultIsStated;
    private volatile SoftReference<@Nullable Checker> prepared = new SoftReference<>(null);

    /** @param resultIsStated whether the prompt gives the result away, so that it earns nothing by itself */
    public Examiner(Exercise exercise, boolean resultIsStated) {
        this.exercise = exercise;
        this.resultIsStated = resultIsStated;
    }

    /** Lines that cannot be read are passed over. */
    public Assessment assess(Working working) {
        Checker checker = prepared().fork();
        Facts facts = Facts.check(working, exercise, checker);
        Argument argument = Argument.connect(facts, exercise, checker);
        if (!argument.isComplete() && argument.result().isPresent() && hasWorkedSolution(working)) {
            argument = argument.approve();
        }
        List<Slip> slips = facts.that(Fact.Truth.SLIP).stream()
                .map(step -> new Slip(
                        step.line(),
                        step.reason(),
                        exercise.mistakeIn(step.right().formula(), checker)))
                .toList();
        if (slips.isEmpty() && argument.result().isEmpty()) {
            slips = wrongConclusion(working, argument, checker).stream().toList();
        }
        int sound = quarters(argument);
        if (!slips.isEmpty()) {
            return new Assessment(
                    facts,
                    argument,
                    slips,
                    Finding.SLIP,
                    Math.max(afterSlips(sound, slips, argument), followThrough(facts)));
        }
        Finding finding = finding(facts, argument, checker);
        if (finding == Finding.LEAP && working.hasUncheckedStep()) {
            finding = Finding.BORDERLINE;
        }
        return new Assessment(
                facts, argument, slips, finding, finding.goesToStaff() ? Math.min(sound, Assessment.FULL - 1) : sound);
    }

    /** The author's own solution sets the size of step that is accepted, whatever plim would ask. */
    private boolean hasWorkedSolution(Working working) {
        Set<String> worked = expressions(Working.read(exercise.workedText(), exercise.model(), false));
        return worked.size() > 2 && expressions(working).containsAll(worked);
    }

    private static Set<String> expressions(Working working) {
        return working.assertions().stream()
                .flatMap(assertion -> assertion.sides().stream())
                .map(side -> TexWriter.tex(side.shown().expr()))
                .collect(Collectors.toSet());
    }

    private Finding finding(Facts facts, Argument argument, Checker checker) {
        boolean heldUp = !facts.that(Fact.Truth.UNDECIDED).isEmpty()
                || (!argument.isComplete()
                        && (checker.isExhausted()
                                || !facts.that(Fact.Truth.ASIDE).isEmpty()));
        if (heldUp) {
            return Finding.UNDECIDED;
        } else if (argument.isComplete()) {
            return Finding.COMPLETE;
        } else if (argument.result().isEmpty()) {
            return Finding.UNFINISHED;
        }
        boolean nearly = argument.hasClearWork()
                || (!argument.work().isEmpty()
                        && argument.gap().filter(Gap::isSmall).isPresent());
        return nearly ? Finding.BORDERLINE : Finding.LEAP;
    }

    /** The credit of the true lines. Every test asks only whether something is there, so more of them never earn less. */
    private int quarters(Argument argument) {
        if (argument.isComplete()) {
            return Assessment.FULL;
        } else if (argument.result().isPresent() && argument.hasClearWork()) {
            return Assessment.FULL - 1;
        }
        boolean passed = !exercise.isSingle()
                && argument.milestones() == exercise.milestones().size();
        if (passed || (argument.result().isPresent() && !resultIsStated)) {
            return HALF;
        }
        return argument.hasClearWork() || argument.milestones() > 0 ? 1 : 0;
    }

    /** A false line leaves half the credit at most, which is no more than any sound, finished derivation earns. */
    private int afterSlips(int sound, List<Slip> slips, Argument argument) {
        if (exercise.isSingle()) {
            return argument.result().isPresent() ? Math.max(0, HALF + 1 - slips.size()) : 0;
        }
        int ceiling = slips.size() == 1 && argument.hasClearWork() ? HALF : 1;
        return Math.min(sound, ceiling);
    }

    /** One early slip, and then sound steps from it, earn a quarter. */
    private int followThrough(Facts facts) {
        List<Fact> slips = facts.that(Fact.Truth.SLIP);
        if (exercise.isSingle() || slips.size() != 1) {
            return 0;
        }
        long steps = facts.that(Fact.Truth.CARRIED).size()
                + facts.following(slips.get(0)).stream()
                        .map(stated -> stated.formula().weight())
                        .distinct()
                        .count()
                - 1;
        return steps >= 2 ? 1 : 0;
    }

    /** A final value under a name, as in "V = ...", or after words, is in no equation with the start and may yet be wrong. */
    private Optional<Slip> wrongConclusion(Working working, Argument argument, Checker checker) {
        return working.conclusion().flatMap(conclusion -> {
            MathFormula value = conclusion.last().shown();
            Optional<Exercise.Mistake> mistake = exercise.mistakeIn(value, checker);
            boolean offered = conclusion.opening() != Assertion.Opening.STATES
                    && Algebra.canAdd(value.shape(), exercise.target().shape());
            if (mistake.isEmpty()
                    && !(exercise.isSingle() && (offered || argument.furthest().isEmpty()))) {
                return Optional.empty();
            }
            ClaimVerdict verdict = exercise.isIdentity()
                    ? checker.compare(value, exercise.target(), new Checker.Labels("this", "the right answer"))
                    : checker.judge(exercise.target(), exercise.goal(), value, new Checker.Labels("the start", "this"));
            boolean wrong = !verdict.holds() && verdict.kind() != ClaimVerdict.Kind.UNDECIDED;
            return wrong ? Optional.of(new Slip(conclusion.line(), verdict.reason(), mistake)) : Optional.empty();
        });
    }

    private Checker prepared() {
        Checker checker = prepared.get();
        if (checker == null) {
            checker = new Checker(exercise.model(), Checker.SEED);
            // For the values that it leaves in the checker: most lines are compared with the start.
            checker.compare(
                    exercise.target(),
                    exercise.isIdentity() ? exercise.finish().first().formula() : exercise.target(),
                    Checker.Labels.SIDES);
            prepared = new SoftReference<>(checker);
        }
        return checker;
    }
}

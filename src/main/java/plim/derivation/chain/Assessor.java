package plim.derivation.chain;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import plim.derivation.Checker;
import plim.derivation.chain.Assessment.Fault;
import plim.derivation.chain.Walk.Standing;
import plim.derivation.chain.Walk.Step;
import plim.derivation.symbols.MathFormula;
import plim.derivation.term.Misfit;

/**
 * Shares out the credit. The milestones and the finish weigh alike. A true line earns its stage, and a line that
 * follows from a slip earns half. Each slip halves the stage at which it was made.
 */
final class Assessor {
    private static final int WHOLE = 8;
    private static final int WRONG_ALLOWANCE = 2;

    private final Exercise exercise;
    private final Checker checker;
    private final Ladder ladder;
    private final int[] weights;
    private final int[] penalties;
    private final List<Fault> slips = new ArrayList<>();
    private final List<MathFormula> sideSteps = new ArrayList<>();
    private List<String> forbidden = List.of();

    /** The stage of the last slip, which lines that follow from it must pass to earn anything. */
    private int slipStage = Ladder.NOWHERE;

    /** The stage at which a false side step was made, until a slip in the main chain takes over its cost. */
    private int sideSlipStage = Ladder.NOWHERE;

    private boolean attemptedMilestone;
    private boolean approached;
    private boolean paddedResult;
    private boolean nearlyFinished;
    private boolean followedOn;

    Assessor(Exercise exercise, Checker checker, Ladder ladder) {
        this.exercise = exercise;
        this.checker = checker;
        this.ladder = ladder;
        this.weights = new int[ladder.finish() + 1];
        this.penalties = new int[weights.length];
    }

    Assessment assess(Working working) {
        List<Step> steps = Walk.of(working, exercise, checker);
        Optional<Fault> undecided = steps.stream()
                .filter(step -> step.standing() == Standing.UNDECIDED)
                .findFirst()
                .map(step -> new Fault(step.place(), step.reason(), Optional.empty()));
        boolean tooMuch;
        try {
            steps.forEach(this::take);
            tooMuch = checker.isExhausted();
        } catch (Misfit tooDeep) {
            tooMuch = true;
        }
        if (paddedResult && !attemptedMilestone) {
            weights[ladder.finish()] = WHOLE;
        }
        int earned = IntStream.range(0, weights.length)
                .map(stage -> weights[stage] >> Math.min(penalties[stage], WHOLE))
                .sum();
        if (tooMuch && undecided.isEmpty() && earned < WHOLE * weights.length) {
            undecided =
                    Optional.of(new Fault("The answer", "It takes too much arithmetic to check.", Optional.empty()));
        }
        return new Assessment(
                earned,
                WHOLE * weights.length,
                List.copyOf(slips),
                undecided,
                IntStream.range(0, ladder.finish())
                        .filter(stage -> weights[stage] == 0)
                        .mapToObj(exercise.milestones()::get)
                        .findFirst(),
                weights[ladder.finish()] == WHOLE,
                followedOn,
                forbidden,
                nearlyFinished);
    }

    private void take(Step step) {
        switch (step.standing()) {
            case TRUE -> reach(Shapes.of(step.formula(), checker));
            case FOLLOWS -> followOn(ladder.place(Shapes.of(step.formula(), checker), WRONG_ALLOWANCE));
            case SLIP -> slip(step, ladder.place(Shapes.of(step.formula(), checker), WRONG_ALLOWANCE));
            case SIDE_TRUE -> sideSteps.add(step.formula());
            case SIDE_SLIP -> {
                slips.add(fault(step));
                sideSlipStage = nextStage();
                penalties[sideSlipStage]++;
            }
            case UNDECIDED -> {}
        }
    }

    private void reach(Shapes line) {
        int stage = ladder.place(line, 0);
        for (int milestone = ladder.finish() - 1; milestone >= 0 && weights[milestone] < WHOLE; milestone--) {
            boolean cameFromBefore = milestone > 0 ? weights[milestone - 1] == WHOLE : approached;
            if (ladder.isEvaluated(milestone, line, cameFromBefore, sideSteps)
                    || (stage == ladder.finish() && ladder.isDoneOnTheSide(milestone, sideSteps))) {
                earn(milestone, WHOLE);
            }
        }
        approached |= stage == Ladder.NOWHERE && ladder.approachesFirstMilestone(line);
        if (stage == Ladder.NOWHERE) {
            // Any line of value zero cancels down to 0, so that shows nothing.
            paddedResult |= ladder.isFinish(line.bare(), 0) && !line.bare().equals(Outline.ZERO);
        }
        nearlyFinished = stage != ladder.finish() && ladder.isNearlyFinish(line.plain());
        forbidden = ladder.forbidden(line.plain());
        earn(stage, WHOLE);
    }

    /** A wrong result that comes from nowhere earns nothing, however it is rewritten. */
    private void followOn(int stage) {
        if (stage > slipStage && (stage < ladder.finish() || attemptedMilestone)) {
            followedOn |= weights[stage] == 0;
            earn(stage, WHOLE / 2);
        }
    }

    /** A milestone credits those before it. The finish does not. */
    private void earn(int stage, int weight) {
        if (stage == Ladder.NOWHERE) {
            return;
        }
        attemptedMilestone |= stage < ladder.finish();
        for (int credited = stage == ladder.finish() ? stage : 0; credited <= stage; credited++) {
            weights[credited] = Math.max(weights[credited], weight);
        }
    }

    private void slip(Step step, int stage) {
        slips.add(fault(step));
        if (sideSlipStage != Ladder.NOWHERE) {
            penalties[sideSlipStage]--;
            sideSlipStage = Ladder.NOWHERE;
        }
        slipStage = stage;
        attemptedMilestone |= stage != Ladder.NOWHERE && stage < ladder.finish();
        penalties[stage != Ladder.NOWHERE && weights[stage] == 0 ? stage : nextStage()]++;
    }

    /** The stage after the furthest that has been reached, or the finish. */
    private int nextStage() {
        int stage = ladder.finish();
        while (stage > 0 && weights[stage] == 0 && weights[stage - 1] == 0) {
            stage--;
        }
        return stage;
    }

    private Fault fault(Step step) {
        return new Fault(step.place(), step.reason(), exercise.mistakeIn(step.formula(), checker));
    }
}

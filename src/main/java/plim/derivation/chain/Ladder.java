package plim.derivation.chain;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import plim.derivation.Checker;
import plim.derivation.chain.Rung.Slack;
import plim.derivation.symbols.Binding;
import plim.derivation.symbols.MathFormula;
import plim.derivation.term.Algebra;
import plim.derivation.term.Term;
import plim.language.Expr;
import plim.language.Operator;

/** Says which stage of an exercise a line has the shape of. Stages count from 0, and the last is the finish. */
final class Ladder {
    static final int NOWHERE = -1;

    /** A line that cancels down to the result must be at least this long, as a share of a milestone that does too. */
    private static final double SHORTEST_SHARE = 0.6;

    /** A student who puts in the value of an operator may cancel some of its neighbours in the same step. */
    private static final double SHARE_AFTER_CANCELLING = 0.75;

    private final Exercise exercise;
    private final Checker checker;
    private final List<Shapes> start;
    private final List<List<Rung>> stages = new ArrayList<>();

    Ladder(Exercise exercise, Checker checker) {
        this.exercise = exercise;
        this.checker = checker;
        this.start = exercise.start().stream()
                .map(written -> Shapes.of(written.formula(), checker))
                .toList();
        List<Shapes> earlier = new ArrayList<>(start);
        for (Exercise.Stage milestone : exercise.milestones()) {
            addStage(milestone, Slack.MILESTONE, earlier);
        }
        addStage(exercise.finish(), exercise.isSingle() ? Slack.SINGLE_EXPRESSION : Slack.FINISH, earlier);
    }

    /** The same ladder, climbed with another checker. */
    Ladder(Ladder origin, Checker checker) {
        this.exercise = origin.exercise;
        this.checker = checker;
        this.start = origin.start;
        origin.stages.forEach(stage ->
                stages.add(stage.stream().map(rung -> new Rung(rung, checker)).toList()));
    }

    private void addStage(Exercise.Stage stage, Slack slack, List<Shapes> earlier) {
        List<Shapes> forms = stage.forms().stream()
                .map(written -> Shapes.of(written.formula(), checker))
                .toList();
        stages.add(forms.stream()
                .map(form -> {
                    boolean roomy = slack == Slack.MILESTONE
                            && !form.plain().operators().isEmpty();
                    return new Rung(
                            form, roomy ? Slack.MILESTONE_WITH_OPERATORS : slack, List.copyOf(earlier), checker);
                })
                .toList());
        earlier.addAll(forms);
    }

    int finish() {
        return stages.size() - 1;
    }

    /**
     * The furthest stage that a line has the shape of.
     *
     * @param allowance further length for a line that carries a wrong factor along
     */
    int place(Shapes line, int allowance) {
        if (isStart(line.written(), true)) {
            return NOWHERE;
        }
        for (int stage = finish(); stage >= 0; stage--) {
            if (stages.get(stage).stream()
                    .anyMatch(rung -> isSpelledAlike(line.written(), rung.form().written()))) {
                return stage;
            }
        }
        if (isStart(line.plain(), false) || isStart(line.bare(), false)) {
            return NOWHERE;
        }
        boolean finished = isFinish(line.plain(), allowance);
        for (int stage = finish() - 1; stage >= 0; stage--) {
            for (Rung rung : stages.get(stage)) {
                if (finished ? spellsOutCancellation(line, rung) : reaches(line, rung, allowance)) {
                    return stage;
                }
            }
        }
        return finished ? finish() : NOWHERE;
    }

    private boolean isStart(Outline line, boolean asWritten) {
        return start.stream().anyMatch(shapes -> isSpelledAlike(line, asWritten ? shapes.written() : shapes.plain()));
    }

    private static boolean isSpelledAlike(Outline a, Outline b) {
        return a.spelling().equals(b.spelling());
    }

    boolean isFinish(Outline line, int allowance) {
        return forbidden(line).isEmpty()
                && stages.get(finish()).stream().anyMatch(rung -> rung.isReachedBy(line, allowance));
    }

    /** Whether a line lacks only brevity to be the finish. */
    boolean isNearlyFinish(Outline line) {
        return line.operators().isEmpty() && stages.get(finish()).stream().anyMatch(rung -> rung.hasShed(line));
    }

    /** The names in a line that the result may not use. Sizes are always allowed. */
    List<String> forbidden(Outline line) {
        return line.symbols().stream()
                .map(Binding::name)
                .filter(name ->
                        !exercise.allowed().isEmpty() && !exercise.allowed().contains(name))
                .toList();
    }

    /** A padded result reaches only a milestone that itself cancels down to the result, and only if it is like it. */
    private boolean reaches(Shapes line, Rung rung, int allowance) {
        if (isFinish(line.bare(), 0)
                && !((isFinish(rung.form().bare(), 0) || rung.isFreeOfScale()) && isLike(line, rung))) {
            return false;
        }
        return rung.isReachedBy(line.plain(), allowance) && showsWorking(line.plain(), rung);
    }

    /** A milestone such as X - X or beta + A 0 is the result plainly padded, and so is a line that reaches it. */
    private boolean spellsOutCancellation(Shapes line, Rung rung) {
        return isFinish(rung.form().plain(), 0) && !isFinish(line.written(), 0) && isLike(line, rung);
    }

    private boolean isLike(Shapes line, Rung rung) {
        Outline form = rung.form().written();
        return line.written().length() >= SHORTEST_SHARE * form.length()
                && Stream.of(form, rung.form().expanded())
                        .filter(outline -> outline.equals(form) || outline.length() >= form.length())
                        .anyMatch(outline -> outline.names().stream()
                                .filter(name -> name.origin() != Binding.Origin.SIZE)
                                .allMatch(name -> line.written().symbols().contains(name)
                                        || line.expanded().symbols().contains(name)));
    }

    /** If the milestone has symbols that the result has not, so must the line: 2 k - k is no step toward k. */
    private boolean showsWorking(Outline line, Rung rung) {
        Set<Binding> result = result().plain().symbols();
        return !line.operators().isEmpty()
                || result.containsAll(rung.form().plain().symbols())
                || !result.containsAll(line.symbols());
    }

    /**
     * Whether a line is a milestone with its operators already replaced by their values, as A sigma^2 I A' is
     * A Var(e) A'. That alone could be a padded result, so the values must stand in the line or in a side step, or the
     * student must have come from the milestone before or have rewritten the start's argument on the side.
     */
    boolean isEvaluated(int stage, Shapes line, boolean cameFromBefore, List<MathFormula> sideSteps) {
        List<Term> values = new ArrayList<>();
        sideSteps.forEach(side -> values.add(side.term()));
        collectValues(line.formula().expr(), line.formula(), values);
        boolean finished = isFinish(line.plain(), 0);
        return stages.get(stage).stream().anyMatch(rung -> {
            if (cameFromBefore || sideSteps.stream().anyMatch(side -> rewritesArgument(side, rung))) {
                Outline withZeros = rung.hasVanishingOperator() ? line.written() : line.plain();
                return rung.isEvaluatedIn(withZeros, finished ? 1 : SHARE_AFTER_CANCELLING);
            }
            return rung.isEvaluatedIn(line.plain(), 1)
                    && !(isFinish(line.bare(), 0)
                            && stages.get(finish()).stream()
                                    .anyMatch(result ->
                                            rung.isEvaluatedIn(result.form().plain(), 1)))
                    && rung.hasValuesIn(values);
        });
    }

    /** Whether a line has shed the start's names, but has yet to work its operators, as Var(A e) has. */
    boolean approachesFirstMilestone(Shapes line) {
        return !line.bare().operators().isEmpty()
                && finish() > 0
                && stages.get(0).stream()
                        .anyMatch(rung -> !rung.hasShed(start.get(0).plain()) && rung.hasShed(line.plain()));
    }

    /** Whether a side step is what the start's operator applies to, without the names that are to be shed. */
    private boolean rewritesArgument(MathFormula side, Rung rung) {
        MathFormula from = exercise.target();
        return from.expr().unbracketed() instanceof Expr.Call call
                && from.termOf(call.children().get(0))
                        .filter(argument -> checker.looksEqual(argument, side.term()))
                        .isPresent()
                && !rung.hasShed(start.get(0).plain())
                && rung.hasShed(Shapes.of(side, checker).plain());
    }

    boolean isDoneOnTheSide(int stage, List<MathFormula> sideSteps) {
        Outliner outliner = new Outliner(new Padding(Padding.Depth.PLAIN, checker), false);
        List<Outline> outlines = sideSteps.stream().map(outliner::of).toList();
        return stages.get(stage).stream().anyMatch(rung -> rung.isDoneOnTheSide(outlines, result().plain()));
    }

    private Shapes result() {
        return stages.get(finish()).get(0).form();
    }

    /** The values of all parts of an expression, and of neighbouring factors together. */
    private static void collectValues(Expr expr, MathFormula formula, List<Term> values) {
        formula.termOf(expr).ifPresent(values::add);
        if (expr instanceof Expr.Binary last
                && last.operator() == Operator.MULTIPLY
                && last.left() instanceof Expr.Binary before
                && before.operator() == Operator.MULTIPLY) {
            formula.termOf(before.right())
                    .filter(left -> left.shape().isNumber())
                    .flatMap(left -> formula.termOf(last.right()).map(right -> Algebra.multiply(left, right)))
                    .ifPresent(values::add);
        }
        expr.children().forEach(child -> collectValues(child, formula, values));
    }
}

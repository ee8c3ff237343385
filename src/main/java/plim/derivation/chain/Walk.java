package plim.derivation.chain;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import plim.derivation.Checker;
import plim.derivation.Checker.Labels;
import plim.derivation.Verdict;
import plim.derivation.chain.Working.Equation;
import plim.derivation.chain.Working.Opening;
import plim.derivation.symbols.Formula;
import plim.derivation.term.Algebra;

/**
 * Judges each step of an answer. Steps that have the start's value make the main chain. Any other equation is a side
 * step, which is judged by itself.
 */
final class Walk {
    /** What a step is worth. */
    enum Standing {
        /** It equals the start. */
        TRUE,
        /** It does not, but it equals the last wrong step. */
        FOLLOWS,
        SLIP,
        SIDE_TRUE,
        SIDE_SLIP,
        UNDECIDED
    }

    /** One expression. Its place is a phrase such as "Line 3" or "Line 1, step 2". */
    record Step(String place, Formula formula, Standing standing, String reason) {}

    private final Exercise exercise;
    private final Checker checker;
    private final List<Step> steps = new ArrayList<>();

    /** The last step of the main chain, while that is wrong. */
    private @Nullable Formula astray;

    /** The last expression of a side step, until the main chain resumes. */
    private @Nullable Formula aside;

    private boolean begun;

    private Walk(Exercise exercise, Checker checker) {
        this.exercise = exercise;
        this.checker = checker;
    }

    static List<Step> of(Working working, Exercise exercise, Checker checker) {
        Walk walk = new Walk(exercise, checker);
        for (Working.Line line : working.lines()) {
            int claims = line.equations().stream().mapToInt(Walk::claims).sum();
            int claim = 0;
            for (Equation equation : line.equations()) {
                for (int i = 0; i < equation.sides().size(); i++) {
                    boolean opens = i == 0 && equation.opening() != Opening.CONTINUES;
                    claim += opens ? 0 : 1;
                    String place = "Line " + line.number() + (claims > 1 && !opens ? ", step " + claim : "");
                    if (opens) {
                        walk.open(place, equation.sides().get(i));
                    } else {
                        walk.follow(place, equation.sides().get(i), i > 0);
                    }
                }
            }
        }
        walk.judgeNamedAnswer(working);
        return walk.steps;
    }

    private static int claims(Equation equation) {
        return equation.sides().size() - (equation.opening() == Opening.CONTINUES ? 0 : 1);
    }

    /** The left side of an equation claims nothing. It only shows which chain the equation belongs to. */
    private void open(String place, Formula formula) {
        aside = null;
        if (isAstray(formula)) {
            return;
        }
        Verdict verdict = againstStart(formula);
        if (verdict.isEqual()) {
            steps.add(new Step(place, formula, Standing.TRUE, ""));
            begun = true;
        } else {
            aside = formula;
            steps.add(new Step(place, formula, Standing.SIDE_TRUE, ""));
        }
    }

    private void follow(String place, Formula formula, boolean sameLine) {
        Formula side = aside;
        Verdict local = side == null ? null : checker.compare(formula, side, new Labels("this", "what comes before"));
        if (local != null && local.isEqual()) {
            aside = formula;
            steps.add(new Step(place, formula, Standing.SIDE_TRUE, ""));
            return;
        }
        Verdict main = againstStart(formula);
        boolean onMain = main.isEqual() || isAstray(formula);
        if (side != null && local != null && (sameLine || (!onMain && Algebra.canAdd(formula.shape(), side.shape())))) {
            aside = formula;
            steps.add(faulty(place, formula, local, Standing.SIDE_SLIP));
            if (!main.isEqual()) {
                return;
            }
        }
        aside = null;
        begun = true;
        if (onMain) {
            astray = main.isEqual() ? null : formula;
            steps.add(new Step(place, formula, main.isEqual() ? Standing.TRUE : Standing.FOLLOWS, ""));
        } else {
            astray = main.kind() == Verdict.Kind.UNDECIDED ? astray : formula;
            steps.add(faulty(place, formula, main, Standing.SLIP));
        }
    }

    /** "MSE = ..." looks like a definition, but where one expression is asked for, it is the answer. */
    private void judgeNamedAnswer(Working working) {
        Formula last = aside;
        if (last != null
                && !begun
                && exercise.isSingle()
                && steps.stream().allMatch(step -> step.reason().isEmpty())) {
            aside = null;
            follow("Line " + working.lines().get(working.lines().size() - 1).number(), last, false);
        }
    }

    private static Step faulty(String place, Formula formula, Verdict verdict, Standing wrong) {
        return new Step(
                place,
                formula,
                verdict.kind() == Verdict.Kind.UNDECIDED ? Standing.UNDECIDED : wrong,
                verdict.reason());
    }

    private boolean isAstray(Formula formula) {
        return astray != null && checker.compare(formula, astray, Labels.SIDES).isEqual();
    }

    private Verdict againstStart(Formula formula) {
        String other = exercise.start().isEmpty() ? "the right answer" : begun ? "what comes before" : "the start";
        return checker.compare(formula, exercise.target(), new Labels("this", other));
    }
}

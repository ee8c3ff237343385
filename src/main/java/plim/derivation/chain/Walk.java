package plim.derivation.chain;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import plim.derivation.Checker;
import plim.derivation.Checker.Labels;
import plim.derivation.ClaimVerdict;
import plim.derivation.chain.Working.Equation;
import plim.derivation.chain.Working.Opening;
import plim.derivation.symbols.MathFormula;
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
    record Step(String place, MathFormula formula, Standing standing, String reason) {}

    private final Exercise exercise;
    private final Checker checker;
    private final List<Step> steps = new ArrayList<>();

    /** The last step of the main chain, while that is wrong. */
    private @Nullable MathFormula astray;

    /** The last expression of a side step, until the main chain resumes. */
    private @Nullable MathFormula aside;

    private boolean begun;

    /** Whether the last equation did no more than define a name, which interrupts no chain. */
    private boolean onlyNamed;

    private Walk(Exercise exercise, Checker checker) {
        this.exercise = exercise;
        this.checker = checker;
    }

    static List<Step> of(Working working, Exercise exercise, Checker checker) {
        Walk walk = new Walk(exercise, checker);
        List<Working.Line> lines = working.lines();
        for (int i = 0; i < lines.size(); i++) {
            boolean continued =
                    i + 1 < lines.size() && lines.get(i + 1).equations().get(0).opening() == Opening.CONTINUES;
            walk.line(lines.get(i), continued);
        }
        walk.judgeNamedAnswer(lines.get(lines.size() - 1));
        return walk.steps;
    }

    private void line(Working.Line line, boolean continued) {
        int claims = line.equations().stream()
                .mapToInt(equation -> equation.sides().size() - (equation.continues() ? 0 : 1))
                .sum();
        int claim = 0;
        for (Equation equation : line.equations()) {
            for (int i = 0; i < equation.sides().size(); i++) {
                MathFormula formula = meant(equation, i);
                boolean headsSideStep = equation.opening() == Opening.ALONE && continued && !fitsStart(formula);
                if (i == 0 && (!equation.continues() || headsSideStep)) {
                    open("Line " + line.number(), formula);
                } else {
                    follow("Line " + line.number() + (claims > 1 ? ", step " + ++claim : ""), formula, i > 0);
                }
            }
            onlyNamed =
                    equation.opening() == Opening.DEFINES && equation.sides().size() == 1;
        }
    }

    private boolean fitsStart(MathFormula formula) {
        return Algebra.canAdd(formula.shape(), exercise.target().shape());
    }

    /** Of several readings, the first that equals the start or a neighbour. */
    private MathFormula meant(Equation equation, int position) {
        Working.Side side = equation.sides().get(position);
        if (side.readings().size() == 1) {
            return side.shown();
        }
        Stream<MathFormula> next =
                equation.sides().stream().skip(position + 1L).limit(1).flatMap(later -> later.readings().stream());
        return Stream.concat(Stream.of(exercise.target(), aside, astray).filter(Objects::nonNull), next)
                .flatMap(neighbour -> side.readings().stream()
                        .filter(reading -> checker.compare(reading, neighbour, Labels.SIDES)
                                .holds()))
                .findFirst()
                .orElse(side.shown());
    }

    /** The left side of an equation claims nothing. It only shows which chain the equation belongs to. */
    private void open(String place, MathFormula formula) {
        aside = null;
        if (isAstray(formula)) {
            return;
        }
        ClaimVerdict verdict = againstStart(formula);
        if (verdict.holds()) {
            steps.add(new Step(place, formula, Standing.TRUE, ""));
            begun = true;
        } else {
            aside = formula;
            steps.add(new Step(place, formula, Standing.SIDE_TRUE, ""));
        }
    }

    private void follow(String place, MathFormula formula, boolean sameLine) {
        MathFormula side = aside;
        ClaimVerdict local =
                side == null ? null : checker.compare(formula, side, new Labels("this", "what comes before"));
        if (local != null && local.holds()) {
            aside = formula;
            steps.add(new Step(place, formula, Standing.SIDE_TRUE, ""));
            return;
        }
        ClaimVerdict main = againstStart(formula);
        boolean onMain = main.holds() || isAstray(formula);
        boolean resumesMain = onMain || (begun && onlyNamed && fitsStart(formula));
        if (side != null
                && local != null
                && (sameLine || (!resumesMain && Algebra.canAdd(formula.shape(), side.shape())))) {
            aside = formula;
            steps.add(faulty(place, formula, local, Standing.SIDE_SLIP));
            if (!main.holds()) {
                return;
            }
        }
        aside = null;
        begun = true;
        if (onMain) {
            astray = main.holds() ? null : formula;
            steps.add(new Step(place, formula, main.holds() ? Standing.TRUE : Standing.FOLLOWS, ""));
        } else {
            astray = main.kind() == ClaimVerdict.Kind.UNDECIDED ? astray : formula;
            steps.add(faulty(place, formula, main, Standing.SLIP));
        }
    }

    /** "V = ..." looks like a definition. But it is the answer if one expression is asked for, or if it is a known mistake. */
    private void judgeNamedAnswer(Working.Line line) {
        MathFormula last = aside;
        if (last == null
                || begun
                || steps.stream().anyMatch(step -> !step.reason().isEmpty())) {
            return;
        }
        if (exercise.isSingle()
                || (onlyNamed && exercise.mistakeIn(last, checker).isPresent())) {
            aside = null;
            follow("Line " + line.number(), last, false);
        }
    }

    private static Step faulty(String place, MathFormula formula, ClaimVerdict verdict, Standing wrong) {
        return new Step(
                place,
                formula,
                verdict.kind() == ClaimVerdict.Kind.UNDECIDED ? Standing.UNDECIDED : wrong,
                verdict.reason());
    }

    private boolean isAstray(MathFormula formula) {
        return astray != null && checker.compare(formula, astray, Labels.SIDES).holds();
    }

    private ClaimVerdict againstStart(MathFormula formula) {
        String other = exercise.start().isEmpty() ? "the right answer" : begun ? "what comes before" : "the start";
        return checker.compare(formula, exercise.target(), new Labels("this", other));
    }
}

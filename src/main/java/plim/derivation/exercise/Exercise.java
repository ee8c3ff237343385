package plim.derivation.exercise;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import plim.derivation.Checker;
import plim.derivation.Relation;
import plim.derivation.notation.RelationSign;
import plim.derivation.notation.TexWriter;
import plim.derivation.reading.Working;
import plim.derivation.symbols.MathFormula;
import plim.derivation.symbols.Model;
import plim.derivation.term.Term;
import plim.language.Expr;

/**
 * What an author asks to be derived. It is immutable.
 *
 * @param start the expression to begin from, unless only the prompt describes it
 * @param equation the equation to solve for the model's unknown, in place of a start
 * @param allowed the only symbols that the result may use, or none if it may use any
 * @param steps the author's worked chain, perhaps empty
 */
public record Exercise(
        Model model,
        Optional<Written> start,
        Optional<Written> equation,
        List<Stage> milestones,
        Stage finish,
        List<String> allowed,
        List<Mistake> mistakes,
        List<Step> steps,
        Optional<Expr> points) {
    private static final Pattern OPENS_WITH_SIGN = Pattern.compile("=|" + RelationSign.TYPED.pattern());

    /**
     * An expression and the text that the author typed for it.
     *
     * @param left the left side, if it is an equation to solve
     * @param sign the relation of the start, or of the left side, to it
     */
    public record Written(String text, Optional<MathFormula> left, RelationSign sign, MathFormula formula) {
        public String tex() {
            String before = left.map(side -> TexWriter.tex(side.expr()) + " = ")
                    .orElse(sign == RelationSign.EQUAL ? "" : "{}" + sign.tex() + " ");
            return before + TexWriter.tex(formula.expr());
        }
    }

    /** A milestone or the finish, in one form or in several that are equally good. The hint is Markdown. */
    public record Stage(List<Written> forms, String hint) {
        public Written first() {
            return forms.get(0);
        }
    }

    /**
     * A wrong expression, and the Markdown that explains it.
     *
     * @param formula empty if its sizes clash, so that it has no value and is known by its spelling
     */
    public record Mistake(String text, Expr expr, Optional<MathFormula> formula, String message) {}

    /** A line as a student would type it, and a remark in Markdown. */
    public record Step(String text, String remark) {}

    /** Reads the text of a derivation block, or throws a {@code ScriptException}. */
    public static Exercise read(String text, int firstLine) {
        return new ExerciseReader(firstLine).read(text);
    }

    /** The points that a block sets, read without the rest of it. */
    public static Optional<Expr> pointsIn(String text, int firstLine) {
        return ExerciseReader.points(text, firstLine);
    }

    /** What the answer begins from: the start or, if only the prompt describes it, the result. */
    public MathFormula target() {
        return start.orElse(finish.first()).formula();
    }

    /** How the start is related to the result. */
    public Relation goal() {
        return Relation.of(finish.first().sign());
    }

    /** Whether the result has the start's value, and is not a bound, a limit, a law or an order. */
    public boolean isIdentity() {
        Term result = finish.first().formula().term();
        return finish.first().sign() == RelationSign.EQUAL && !result.hasOrder() && !result.hasLaw();
    }

    /** How the start is claimed to be related to a mistake. On the way to a bound, that is a false equation. */
    public Relation mistakenRelation() {
        boolean bound =
                goal().reversed().filter(reversed -> !reversed.equals(goal())).isPresent();
        return bound ? Relation.of(RelationSign.EQUAL) : goal();
    }

    /** The known mistake that has a formula's spelling or value. */
    public Optional<Mistake> mistakeIn(MathFormula formula, Checker checker) {
        return mistakes.stream()
                .filter(mistake -> TexWriter.tex(mistake.expr()).equals(TexWriter.tex(formula.expr()))
                        || mistake.formula()
                                .filter(wrong -> checker.compare(formula, wrong, Checker.Labels.SIDES)
                                        .holds())
                                .isPresent())
                .findFirst();
    }

    /** The author's steps or, without any, the stages. The first line begins with the start. */
    public List<Step> workedSteps() {
        List<Step> given = steps.isEmpty()
                ? Stream.concat(milestones.stream(), Stream.of(finish))
                        .map(stage -> new Step(stage.first().text(), stage.hint()))
                        .toList()
                : steps;
        List<Step> lines = new ArrayList<>();
        boolean continuing = false;
        for (Step step : given) {
            String text = step.text();
            boolean hasSign = Working.hasRelation(text);
            boolean continues = !hasSign || OPENS_WITH_SIGN.matcher(text).lookingAt();
            String before = continuing || !continues || (text.startsWith("=") && !lines.isEmpty())
                    ? ""
                    : start.map(written -> written.text() + " ").orElse("");
            String sign = !hasSign && (continuing || start.isPresent()) ? "= " : "";
            lines.add(new Step(before + sign + text, step.remark()));
            continuing = continues;
        }

        return lines;
    }

    /** The worked steps as a student would type them. */
    public String workedText() {
        return workedSteps().stream().map(Step::text).collect(Collectors.joining("\n"));
    }

    /** Whether one expression is asked for, and no route. */
    public boolean isSingle() {
        return milestones.isEmpty();
    }
}

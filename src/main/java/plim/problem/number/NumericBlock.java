package plim.problem.number;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import plim.language.Builtin;
import plim.language.Expr;
import plim.language.ScriptException;
import plim.language.ScriptReader;
import plim.language.Values;
import plim.problem.markup.Prose;
import plim.problem.part.Block;
import plim.problem.part.Directive;
import plim.problem.part.Directives;
import plim.problem.part.FixedSettings;
import plim.problem.part.Workings;

/** The block of a number or matrix part, read: its answer, its other conventions and its known mistakes. */
record NumericBlock(
        Directives directives,
        Directive answer,
        List<Alternative> conventions,
        List<Alternative> mistakes,
        BigFraction carry,
        PercentSign percentSign) {
    static final Builtin ANSWER = Directive.declare(Builtin.named("answer", "The key of a number or matrix part.")
            .takes("value", "the key; the ids of earlier parts stand for their keys")
            .optional("points", "1", "what the part is worth")
            .optional("relative", "the tolerance as a share of the key; 0.001 if neither is given")
            .optional("absolute", "the tolerance as an amount")
            .optional("carry", "1", "the credit for an answer that follows from an earlier error"));
    static final Builtin SIMULATED = Directive.declare(Builtin.named(
                    "simulated", "In place of `answer`: the mean of a Monte Carlo study that the student also runs.")
            .takes("value", "the column of the study's results, from `replicate`")
            .takes("replications", "how many replications the prompt asks of the student")
            .optional("textbook", "the value that theory suggests, which must not pass")
            .optional("points", "1", "what the part is worth")
            .formula("The tolerance is 4 sd sqrt(1/R + 1/replications), with R the column's length."));
    static final Builtin ALSO = Directive.declare(
            Builtin.named("also", "Another right answer, under another convention. Later parts accept it too.")
                    .takes("value", "the answer")
                    .optional("feedback", "what the student is told"));
    static final Builtin MISTAKE = Directive.declare(
            Builtin.named("mistake", "A known wrong answer. A draw on which it could pass for a right one is rejected.")
                    .takes("value", "the answer")
                    .takes("feedback", "what the student is told")
                    .optional("credit", "0", "the share of the points that it still earns"));

    /** An answer other than the key. */
    record Alternative(Expr value, Prose feedback, BigFraction credit) {}

    static NumericBlock read(Block block, ScriptReader reader, List<Builtin> keys) {
        List<Builtin> allowed = Stream.concat(
                        keys.stream(), Stream.of(ALSO, MISTAKE, Directives.POINTS, Directives.CARRY))
                .toList();
        Directives directives = new Directives(block, reader, allowed);
        List<Alternative> conventions = directives.all("also").stream()
                .map(also -> new Alternative(also.get("value"), also.prose("feedback", reader), BigFraction.ONE))
                .toList();
        List<Alternative> mistakes = directives.all("mistake").stream()
                .map(mistake -> new Alternative(
                        mistake.get("value"),
                        mistake.prose("feedback", reader),
                        FixedSettings.share(mistake.get("credit"))))
                .toList();
        return new NumericBlock(
                directives,
                directives.one("answer", "simulated"),
                conventions,
                mistakes,
                directives.carry(),
                PercentSign.of(block.prompts()));
    }

    boolean isSimulated() {
        return answer.name().equals("simulated");
    }

    /** The absolute tolerance, if it is the same in every variant and so says nothing of the key. */
    OptionalDouble constantAbsolute() {
        return answer.find("absolute").map(FixedSettings::value).orElse(OptionalDouble.empty());
    }

    /** Whether an answer needs its four digits. */
    boolean isExacting() {
        return !isSimulated()
                && answer.find("absolute").isEmpty()
                && answer.find("relative").isEmpty();
    }

    /** The expression of the key in one variant, and how near an answer must come to it. */
    record Aim(Expr key, Tolerance tolerance) {}

    Aim aim(Workings workings) {
        if (!isSimulated()) {
            return new Aim(answer.get("value"), tolerance(workings));
        }
        MonteCarlo study = MonteCarlo.of(answer, workings);
        return new Aim(new Expr.Literal(study.mean(), answer.get("value").span()), study.tolerance());
    }

    private Tolerance tolerance(Workings workings) {
        return isExacting()
                ? Tolerance.DEFAULT
                : new Tolerance(amount("relative", workings), amount("absolute", workings));
    }

    private double amount(String name, Workings workings) {
        return answer.find(name)
                .map(expr -> workings.at(expr, value -> {
                    double amount = Values.number(value);
                    if (!(amount >= 0 && Double.isFinite(amount))) {
                        throw new ScriptException("A tolerance must be a finite number, and not negative.");
                    }
                    return amount;
                }))
                .orElse(0.0);
    }
}

package plim.problem.number;

import java.util.List;
import java.util.Optional;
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
    static final Builtin SIMULATED = Directive.declare(
            Builtin.named("simulated", "In place of `answer`: what the student computes with their own random draws.")
                    .takes(
                            "value",
                            "the statistic as the prompt asks for it, such as `bootstrap(fit).se`; with `replications`, a column of results whose mean is asked for")
                    .optional("replications", "how many results the student averages")
                    .optional("textbook", "the value that theory suggests, which must not pass")
                    .optional("points", "1", "what the part is worth")
                    .optional(
                            "runs",
                            "30",
                            "how often the statistic is computed; fewer are quicker, and widen the tolerance")
                    .optional("absolute", "the least tolerance, for a statistic that may be the same in every run")
                    .formula(
                            "The key is the runs' mean, and the tolerance their 99.999% prediction interval. With `replications` it is 4 sd sqrt(1/R + 1/replications), with R the column's length."));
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
    record Aim(Expr key, Tolerance tolerance, Optional<String> objection) {}

    Aim aim(Workings workings) {
        if (!isSimulated()) {
            return new Aim(answer.get("value"), tolerance(workings), Optional.empty());
        }
        if (repeatsStatistic()) {
            return aimOfRuns(workings);
        }
        MonteCarlo study = MonteCarlo.of(answer, workings);
        return new Aim(
                new Expr.Literal(study.mean(), answer.get("value").span()),
                new Tolerance(0, Math.max(study.tolerance().absolute(), amount("absolute", workings))),
                Optional.empty());
    }

    private boolean repeatsStatistic() {
        return isSimulated() && answer.find("replications").isEmpty();
    }

    private Aim aimOfRuns(Workings workings) {
        RandomStatistic statistic = RandomStatistic.of(answer.get("value"), answer, workings)
                .orElseThrow(
                        () -> new ScriptException(
                                answer.get("value").span(),
                                "This draws nothing at random outside the `simulate` block. Use `answer`, or give `replications` for a column of results."));
        double least = amount("absolute", workings);
        return new Aim(
                statistic.mean(),
                statistic.tolerance(least),
                least == 0 && statistic.hasConstantEntry()
                        ? Optional.of(
                                "the statistic is the same in every run, so its tolerance is unknown. Give `absolute`.")
                        : Optional.empty());
    }

    /** Beside a random key, an answer that is random too stands for the mean of its runs. */
    Alternative settled(Alternative other, Workings workings) {
        Optional<RandomStatistic> random =
                repeatsStatistic() ? RandomStatistic.of(other.value(), answer, workings) : Optional.empty();
        return random.map(statistic -> new Alternative(statistic.mean(), other.feedback(), other.credit()))
                .orElse(other);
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

package plim.problem.number;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import plim.functions.resampling.BootstrapFormula;
import plim.language.Budget;
import plim.language.Interpreter;
import plim.language.Numerals;
import plim.language.ScriptException;
import plim.problem.part.Mark;
import plim.problem.part.Workings;

/** What a student could give for a `simulated` part without simulating. It is empty for any other part. */
final class Textbook {
    private final NumericBlock block;
    private final NumericKey key;
    private final Workings workings;
    private final Optional<double[]> stated;

    Textbook(NumericBlock block, NumericKey key, Workings workings) {
        this.block = block;
        this.key = key;
        this.workings = workings;
        this.stated = block.answer()
                .find("textbook")
                .map(expr -> workings.at(expr, value -> {
                    if (Entries.of(value).length != key.grid().size()) {
                        throw new ScriptException("This is " + value.description() + ", but the key is "
                                + key.value().description() + ".");
                    }
                    return Entries.of(value);
                }));
    }

    /** The mark of an answer that is the author's `textbook` value. */
    Optional<Mark> mark(double[] answer) {
        return stated.filter(theory -> IntStream.range(0, theory.length)
                        .allMatch(i -> Tolerance.DEFAULT.accepts(answer[i], theory[i])))
                .map(theory -> Mark.wrong("That is the textbook value. Run the simulation and report what it gives.")
                        .forMistake("The textbook value"));
    }

    /** The author has said that this value must not pass. */
    List<String> faults() {
        return stated.filter(key::accepts).stream()
                .map(theory -> "The textbook value " + passes(theory))
                .toList();
    }

    /** Tries the statistic with the usual formulas in place of each bootstrap. */
    List<String> cautions() {
        if (!block.isSimulated()) {
            return List.of();
        }
        Redrawing redrawing = new Redrawing(block.answer().get("value"), workings);
        for (BootstrapFormula formula : redrawing.isRandom() ? BootstrapFormula.values() : new BootstrapFormula[0]) {
            try {
                double[] entries = Entries.of(
                        redrawing.next(new Interpreter(formula.library(), new Budget(Budget.Limits.PROBLEM))));
                if (entries.length == key.grid().size() && key.accepts(entries)) {
                    return List.of("A student need not run the bootstrap: with " + formula.description() + ", "
                            + passes(entries) + " Ask for more resamples, or choose data on which the formula fails.");
                }
            } catch (ScriptException needsTheDraws) {
                // The statistic uses something that only a simulation gives, so there is no formula to pass.
            }
        }
        return List.of();
    }

    private String passes(double[] entries) {
        return written(entries) + " passes this Monte Carlo part, whose key is " + written(Entries.of(key.value()))
                + " " + key.tolerance().describe() + ".";
    }

    private static String written(double[] entries) {
        return Arrays.stream(entries)
                .mapToObj(entry -> Numerals.significant(entry, TooFewDigits.DIGITS))
                .collect(Collectors.joining(", "));
    }
}

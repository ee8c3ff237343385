package plim.derivation.reading;

import java.util.List;
import java.util.Optional;
import plim.derivation.symbols.Model;
import plim.language.ScriptException;

/** A student's answer as it was read. Reading checks syntax, names and sizes, and knows nothing of the key. */
public record Working(List<Line> lines) {
    public static final int MAX_LINES = 200;
    public static final int MAX_STEPS = 400;
    public static final int MAX_LENGTH = 20_000;

    /** A line that is not blank, with its number among the typed lines. */
    public record Line(
            int number, String typed, List<Phrase> phrases, List<Assertion> assertions, Optional<Fault> fault) {}

    /**
     * Why a line cannot be read.
     *
     * @param tex the expression at fault, if it could be parsed
     */
    public record Fault(ScriptException cause, String tex) {}

    /** TeX of what will be checked, or else text that will not be. */
    public record Phrase(boolean checked, String text) {}

    /**
     * Throws a {@code ScriptException} without a place if the answer as a whole is over a limit.
     *
     * @param resultOnly whether one expression is asked for, so that working before it may use other symbols
     */
    public static Working read(String typed, Model model, boolean resultOnly) {
        return new Working(new WorkingReader(model, resultOnly).read(typed));
    }

    /** Whether a text has the sign of a relation outside its brackets. */
    public static boolean hasRelation(String text) {
        return Sides.of(text).size() > 1;
    }

    public boolean isReadable() {
        return lines.stream().allMatch(line -> line.fault().isEmpty());
    }

    /** Whether a chain passes through an expression that was taken as words, such as "= rank(P)". */
    public boolean hasUncheckedStep() {
        return lines.stream()
                .flatMap(line -> line.phrases().stream())
                .anyMatch(phrase -> !phrase.checked() && phrase.text().matches("(?s) ?= \\S*[(\\[].*"));
    }

    public List<Assertion> assertions() {
        return lines.stream().flatMap(line -> line.assertions().stream()).toList();
    }

    /** The statement that gives the result, if one expression is asked for. */
    public Optional<Assertion> conclusion() {
        List<Assertion> all = assertions();
        return all.stream()
                .filter(assertion -> assertion.opening() != Assertion.Opening.MENTIONS)
                .reduce((earlier, later) -> later)
                .or(() -> all.stream().reduce((earlier, later) -> weight(later) >= weight(earlier) ? later : earlier));
    }

    private static int weight(Assertion assertion) {
        return assertion.last().shown().weight();
    }
}

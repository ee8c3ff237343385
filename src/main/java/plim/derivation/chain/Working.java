package plim.derivation.chain;

import java.util.List;
import java.util.Optional;
import plim.derivation.symbols.MathFormula;
import plim.derivation.symbols.Model;
import plim.language.ScriptException;

/** A student's answer, as it was read. Reading checks syntax, names and sizes, and evaluates nothing. */
public record Working(List<Line> lines) {
    public static final int MAX_LINES = 200;
    public static final int MAX_STEPS = 400;
    public static final int MAX_LENGTH = 20_000;

    /** A line that holds mathematics: its number among the typed lines, and its TeX or else its fault. */
    public record Line(int number, String tex, List<Equation> equations, Optional<ScriptException> fault) {}

    /** Expressions that are claimed to be equal. */
    record Equation(Opening opening, List<Side> sides) {
        boolean continues() {
            return opening == Opening.CONTINUES || opening == Opening.ALONE;
        }
    }

    /** An expression, in each of the ways in which it can be meant. The student is shown the first. */
    record Side(List<MathFormula> readings) {
        MathFormula shown() {
            return readings.get(0);
        }
    }

    /** What stands before the first expression of an equation. */
    enum Opening {
        /** An equals sign: the expression is claimed to equal what came before. */
        CONTINUES,
        /** Nothing, and the expression is alone on its line. As a rule it continues too. */
        ALONE,
        /** Nothing: the first expression is only compared with the second. */
        STATES,
        /** A new name. */
        DEFINES
    }

    /** Throws a {@code ScriptException} without a place if the answer as a whole is over a limit. */
    public static Working read(String typed, Model model) {
        return new Working(new WorkingReader(model.scope()).read(typed));
    }

    public boolean isReadable() {
        return lines.stream().allMatch(line -> line.fault().isEmpty());
    }

    /** The last expression, which is the result if there is one. */
    Optional<MathFormula> last() {
        return lines.stream()
                .flatMap(line -> line.equations().stream())
                .flatMap(equation -> equation.sides().stream())
                .reduce((earlier, later) -> later)
                .map(Side::shown);
    }
}

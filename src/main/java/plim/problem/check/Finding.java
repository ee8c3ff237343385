package plim.problem.check;

import java.util.Locale;
import java.util.OptionalLong;
import plim.problem.ProblemException;

/**
 * A fault or a warning.
 *
 * @param part the part's id, or empty if it concerns the whole problem
 * @param seed a seed that shows it, or empty if it shows without a draw
 * @param message plain text, with code in backticks
 */
public record Finding(Kind kind, int line, int column, String part, OptionalLong seed, String message) {
    /** What was found. The faults come first. */
    public enum Kind {
        /** The file cannot be read or a script fails, which includes a seed without an acceptable draw. */
        ERROR,
        KEY,
        MISTAKE,
        WRONG_ANSWER,
        /** What a part reports of itself, such as a false milestone. */
        DESIGN,
        STORAGE,
        TEX,
        /** A fence of an unknown kind, whose keys students would see. */
        STRAY_BLOCK,
        /** A line that a merge left. */
        CONFLICT,
        REJECTIONS,
        /** A script that runs, but may not do what its author meant. */
        TRAP,
        /** A formula passes where a simulation is asked for. */
        SHORTCUT,
        COPYING,
        NEAR_ZERO,
        SLOW;

        public boolean isFault() {
            return compareTo(REJECTIONS) < 0;
        }

        public String word() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    public static Finding of(ProblemException fault) {
        return new Finding(Kind.ERROR, fault.line(), fault.column(), "", OptionalLong.empty(), fault.reason());
    }

    /** {@code file:line:column: fault: part `b`, seed 3: message}, as editors know how to follow. */
    public String describe(String file) {
        String where = (part.isEmpty() ? "" : "part `" + part + "`")
                + (part.isEmpty() || seed.isEmpty() ? "" : ", ")
                + (seed.isEmpty() ? "" : "seed " + seed.getAsLong());
        return file + ":" + line + ":" + column + ": " + (kind.isFault() ? "fault" : "warning") + ": "
                + (where.isEmpty() ? "" : where + ": ") + message;
    }
}

package plim.problem.code;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** A program in which a solution can be written, in the order of the tabs. */
public enum Program {
    R("R", "R"),
    PYTHON("Python", "py"),
    STATA("Stata", "do");

    private final String title;
    private final String extension;

    Program(String title, String extension) {
        this.title = title;
        this.extension = extension;
    }

    static Optional<Program> named(String name) {
        return Arrays.stream(values())
                .filter(program -> program.title.equalsIgnoreCase(name))
                .findFirst();
    }

    public String title() {
        return title;
    }

    /** Its name in a problem file. */
    public String id() {
        return title.toLowerCase(Locale.ROOT);
    }

    /** The name under which a solution is saved. */
    public String fileName() {
        return "solution." + extension;
    }
}

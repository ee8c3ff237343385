package plim.problem;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** The lines that git, or the editor's own merge, leaves around two versions of a text. */
public final class ConflictMarks {
    public static final String ADVICE =
            "This line is the mark of a conflict. Keep the version that is right, and delete the marks.";

    private static final String BETWEEN = "=======";

    private ConflictMarks() {}

    /** The number of the first such line. Seven equals signs under a word of seven letters underline a heading. */
    public static OptionalInt first(List<String> lines) {
        return IntStream.range(0, lines.size())
                .filter(i -> lines.get(i).strip().matches("(?:<{7}|>{7}|\\|{7})(?: .*)?")
                        || (lines.get(i).strip().equals(BETWEEN)
                                && (i == 0 || lines.get(i - 1).strip().length() != BETWEEN.length())))
                .map(i -> i + 1)
                .findFirst();
    }
}

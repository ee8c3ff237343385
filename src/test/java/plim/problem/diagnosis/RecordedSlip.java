package plim.problem.diagnosis;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import plim.problem.Problem;
import plim.problem.Variant;
import plim.problem.script.Attachments;

/** One row of {@code slips.tsv}: an answer that R or statsmodels gave on a variant's file, and what was done for it. */
public record RecordedSlip(String problem, long seed, String part, String answer, String done, Pattern cause) {
    /** A {@code mistake} statement, which goes on while its lines are indented. */
    private static final Pattern MISTAKE = Pattern.compile("(?m)^mistake\\(.*\\n(?: +.*\\n)*");

    public static List<RecordedSlip> read(Path table) {
        return text(table)
                .lines()
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.split("\t", -1))
                .map(cells -> new RecordedSlip(
                        cells[0], Long.parseLong(cells[1]), cells[2], cells[3], cells[4], Pattern.compile(cells[5])))
                .toList();
    }

    /** The student's variant, on the same data but without the author's mistakes. */
    public Variant unaided() {
        String text =
                text(Path.of(problem.contains("/") ? "assignments" : "src/test/resources/slips", problem + ".md"));
        return Problem.parse(problem, MISTAKE.matcher(text).replaceAll(""), Attachments.NONE)
                .restore(Problem.parse(problem, text, Attachments.NONE)
                        .draw(seed)
                        .draw());
    }

    private static String text(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}

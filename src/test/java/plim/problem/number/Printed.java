package plim.problem.number;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import plim.problem.CourseFolder;
import plim.problem.Problem;
import plim.problem.script.Attachments;

/** One result as R or Python printed it. The scripts that wrote them are in {@code src/test/resources/printouts}. */
public record Printed(String kind, String key, String command, String output) {
    private static final Path FOLDER = Path.of("src/test/resources/printouts");

    public static List<Printed> all() {
        return Stream.of("r.txt", "python.txt")
                .flatMap(file -> Stream.of(read(file).split("==== ")).skip(1))
                .map(entry -> {
                    String[] lines = entry.split("\n", 3);
                    String[] part = lines[0].split(" ", 2);
                    return new Printed(part[0], part[1], lines[1], lines[2].replaceFirst("\n+$", ""));
                })
                .toList();
    }

    /** A set whose one problem asks for each result, in the parts p0, p1 and so on. */
    public static CourseFolder folder(String name, List<Printed> printouts) {
        return CourseFolder.of(Map.of(
                name + "/assignment.md", "---\ntitle: Set\n---".getBytes(UTF_8),
                name + "/" + name + ".md", text(printouts).getBytes(UTF_8)));
    }

    static Problem problem(List<Printed> printouts) {
        return Problem.parse("printed.md", text(printouts), Attachments.NONE);
    }

    private static String text(List<Printed> printouts) {
        StringBuilder text = new StringBuilder("---\ntitle: Printed\n---\n```solve\n");
        List<String[]> rows =
                read("data.csv").lines().map(line -> line.split(",")).toList();
        for (int j = 0; j < rows.get(0).length; j++) {
            int column = j;
            text.append(rows.get(0)[j] + " = column("
                    + rows.stream().skip(1).map(row -> row[column]).toList() + ")\n");
        }
        text.append("fit = ols(y ~ x + z)\n```\n");
        for (int i = 0; i < printouts.size(); i++) {
            text.append("Give it.\n```" + printouts.get(i).kind + " p" + i + "\nanswer(" + printouts.get(i).key
                    + ")\n```\n");
        }
        return text.toString();
    }

    private static String read(String file) {
        try {
            return Files.readString(FOLDER.resolve(file));
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    public String withCommand() {
        return command + "\n" + output;
    }

    @Override
    public String toString() {
        return command;
    }
}

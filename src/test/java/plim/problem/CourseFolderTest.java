package plim.problem;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import plim.language.Values;
import plim.problem.script.Attachments;

class CourseFolderTest {
    private static final String PROBLEM =
            "---\ntitle: Café\n---\n```simulate\nload(\"d.csv\", rows = 2)\npublish(\"s\", [x])\n```\n```number a\nanswer(sum(x))\n```\n";

    @TempDir
    Path root;

    @Test
    void setsListProblemsAndPoolsAndABrokenOneLeavesTheRest() throws IOException {
        write("course/a/assignment.md", "---\ntitle: A\n---\nNotes.");
        write("course/a/one.md", PROBLEM);
        write("course/a/two.md", "broken");
        write("course/a/d.csv", "x\n1\n10\n100\n");
        write("course/b/assignment.md", "---\ntitle: B\nproblems: [tow]\n---");
        write("course/exam/assignment.md", "---\ntitle: Exam\nminutes: 90\nproblems:\n  - pool: [a/one, a/two]\n---");

        CourseFolder course = CourseFolder.read(root.resolve("course"));

        assertThat(course.sets().get(0).slots())
                .extracting(ProblemSet.Slot::problems)
                .containsExactly(List.of("a/one"), List.of("a/two"));
        assertThat(course.sets().get(1))
                .isEqualTo(new ProblemSet(
                        "exam",
                        "Exam",
                        OptionalInt.of(90),
                        List.of(new ProblemSet.Slot(List.of("a/one", "a/two"), 1)),
                        ""));
        assertThat(course.faults())
                .singleElement()
                .satisfies(fault -> assertThat(fault).hasMessageStartingWith("b/assignment.md:3:12:"));
        Problem problem = course.problems().get(0).parse();
        assertThat(LongStream.range(0, 20)
                        .mapToObj(seed -> Values.number(
                                problem.draw(seed).questions().get(0).keyValue())))
                .containsOnly(11.0, 101.0, 110.0);
    }

    @Test
    void aFileSavedOnWindowsIsTheSameProblem() {
        String windows = PROBLEM.replace("\n", "\r\n");
        for (byte[] saved : List.of(
                ("\uFEFF" + windows).getBytes(UTF_8),
                windows.getBytes(StandardCharsets.UTF_16),
                windows.getBytes(StandardCharsets.ISO_8859_1))) {
            assertThat(CourseFolder.of(Map.of("a/one.md", saved))
                            .problems()
                            .get(0)
                            .text())
                    .isEqualTo(PROBLEM);
        }
    }

    @Test
    void aLinkCannotLeadOutOfTheFolder() throws IOException {
        write("outside.csv", "x\n1\n");
        write("course/a/one.md", PROBLEM);
        Files.createSymbolicLink(root.resolve("course/a/d.csv"), root.resolve("outside.csv"));

        assertThat(CourseFolder.read(root.resolve("course")).problems().get(0).attachments())
                .isEmpty();
        assertThat(Attachments.in(root.resolve("course/a")).read("d.csv")).isEmpty();
    }

    private void write(String path, String text) throws IOException {
        Files.createDirectories(root.resolve(path).getParent());
        Files.writeString(root.resolve(path), text);
    }
}

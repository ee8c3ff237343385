package plim.crosscheck;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import plim.problem.CourseFolder;
import plim.problem.Problem;
import plim.problem.ProblemFile;
import plim.problem.script.Attachments;

class CrosscheckTest {
    /** In so many days the sample has been through the course, and then it takes the next seed. */
    private static final int DAYS = 14;

    private final List<Problem> course =
            CourseFolder.bundled().problems().stream().map(ProblemFile::parse).toList();

    @Test
    void everyNumberOfTheCourseHasCodeThatUsesOnlyWhatThePromptShows() throws IOException {
        assertThat(course.stream().flatMap(problem -> Crosscheck.gaps(problem.draw(1)).stream()))
                .isEmpty();
        assertThat(course.stream().map(Problem::file))
                .containsAll(Crosscheck.writtenAnswers().keySet());
    }

    /** A problem with wrong code runs with the sample, to show that the run can fail. */
    @Test
    void todaysSampleOfTheCodeEarnsFullMarks(@TempDir Path scratch) throws IOException, InterruptedException {
        long day = LocalDate.now(ZoneOffset.UTC).toEpochDay();
        long seed = 1 + day / DAYS % Crosscheck.SEEDS;
        Problem wrong = Problem.parse("wrong.md", """
                ---
                title: Wrong code
                ---
                ```simulate
                x = 1:5
                publish("five", [x])
                ```
                ```number spread
                answer(var(x))
                ```
                ```solution r
                spread <- variance(df$x)
                ```
                ```solution python
                spread = df.x.values.var()
                ```
                """, Attachments.NONE);
        List<Problem> sample = IntStream.rangeClosed(0, course.size())
                .filter(i -> i == course.size() || i % DAYS == day % DAYS)
                .mapToObj(i -> i == course.size() ? wrong : course.get(i))
                .toList();

        List<String> faults;
        try {
            faults = Crosscheck.faults(sample, List.of(seed), scratch);
        } catch (Batch.NotInstalled absent) {
            assumeTrue("true".equals(System.getenv("CI")), absent.getMessage());
            throw absent;
        }

        assertThat(faults)
                .as("crosscheck/run PROBLEM repeats a fault on any day")
                .containsExactly(
                        "wrong.md, Python, seed " + seed + ": spread = 2 is wrong; the key is 2.5",
                        "wrong.md, R, seed " + seed + ": could not find function \"variance\"");
    }
}

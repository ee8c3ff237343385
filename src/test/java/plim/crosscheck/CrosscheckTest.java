package plim.crosscheck;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import plim.problem.CourseFolder;
import plim.problem.Problem;
import plim.problem.ProblemFile;
import plim.problem.script.Attachments;

class CrosscheckTest {
    /** In so many days the sample has been through the course, and then it takes the next seed. */
    private static final int DAYS = 14;

    /** It runs with the sample, to show that the run can fail. */
    private static final Problem WRONG_CODE = Problem.parse("wrong.md", """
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
                ```interval span
                answer([1, 5])
                ```
                ```interval outside
                answer([[-inf, 1], [5, inf]])
                ```
                ```solution r
                spread <- variance(df$x)
                outside <- "(-inf, 1] U [5, inf)"
                ```
                ```solution python
                spread = df.x.values.var()
                span = [df.x.min(), df.x.max()]
                outside = "[1, 5]"
                ```
                """, Attachments.NONE);

    /** With their defaults, R and pandas lose or invent missing labels, and skip a blank row. */
    private static final Problem AWKWARD_FILES = Problem.parse(
            "awkward.md",
            """
                ---
                title: Awkward files
                ---
                ```simulate
                load("people.csv")
                publish("people", [id, cover])
                gap = lag(id)
                publish("single", [gap])
                ```
                ```matrix counts
                answer([2, 1, 3, 5])
                ```
                ```solution r
                counts <- c(sum(df1$cover == "None", na.rm = TRUE), sum(is.na(df1$cover)),
                            nlevels(factor(df1$cover)), nrow(df2))
                ```
                ```solution python
                counts = [sum(df1.cover == "None"), sum(df1.cover.isna()), df1.cover.nunique(), len(df2)]
                ```
                """,
            Attachments.of(Map.of("people.csv", "id,cover\n1,None\n2,\n3,Full\n4,None\n5,Part\n".getBytes(UTF_8))));

    private final List<Problem> course =
            CourseFolder.bundled().problems().stream().map(ProblemFile::parse).toList();

    @Test
    void everyNumberOfTheCourseHasCodeThatUsesOnlyWhatThePromptShows() throws IOException {
        assertThat(course.stream().flatMap(problem -> Crosscheck.gaps(problem.draw(1)).stream()))
                .isEmpty();
        assertThat(course.stream().map(Problem::file))
                .containsAll(Crosscheck.writtenAnswers().keySet());
    }

    @Test
    void todaysSampleOfTheCodeEarnsFullMarks(@TempDir Path scratch) throws IOException, InterruptedException {
        long day = LocalDate.now(ZoneOffset.UTC).toEpochDay();
        long seed = 1 + day / DAYS % Crosscheck.SEEDS;
        List<Problem> sample = new ArrayList<>(List.of(WRONG_CODE, AWKWARD_FILES));
        for (int i = (int) (day % DAYS); i < course.size(); i += DAYS) {
            sample.add(course.get(i));
        }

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
                        "wrong.md, Python, seed " + seed
                                + ": outside = [1, 5] is wrong; the key is (-inf, 1] U [5, inf)",
                        "wrong.md, Python, seed " + seed + ": spread = 2.000 is wrong; the key is 2.5",
                        "wrong.md, R, seed " + seed + ": could not find function \"variance\"",
                        "wrong.md, R, seed " + seed + ": no variable holds the answer to span");
    }
}

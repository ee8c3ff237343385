package plim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import plim.course.accounts.Courses;
import plim.course.accounts.Identity;
import plim.course.accounts.People;
import plim.course.problems.ProblemBank;
import plim.course.store.Address;
import plim.course.store.Database;
import plim.problem.ProblemFile;

class FolderCommandsTest {
    private static final String PROBLEM = "---\ntitle: One\n---\nFirst.\n```number a\nanswer(2)\n```\n";
    private static final String SET = "---\ntitle:   Set\nproblems: [one]\n---\n";

    @TempDir
    Path data;

    @TempDir
    Path git;

    @TempDir
    Path elsewhere;

    @Test
    void aCourseGoesBackAndForthBetweenGitAndTheBrowserAndNeitherSideLosesAnEdit() throws IOException {
        long course;
        try (Database database = Database.open(Address.inFolder(data))) {
            var instructor = new People(database).add(new Identity("Ines", "Ines", null, "ines"));
            course = new Courses(database)
                    .create("Course", "", ZoneOffset.UTC, instructor)
                    .id();
        }
        Path one = Files.writeString(Files.createDirectory(git.resolve("set")).resolve("one.md"), PROBLEM);
        Files.writeString(git.resolve("set/assignment.md"), SET);
        assertThat(plim("import").out()).contains("new       set/one.md", "Nothing has changed");
        assertThat(plim("import", "--apply").out()).contains("Files imported: 2");

        publishInBrowser(course, "Second.");
        assertThat(plim("export").out()).contains("wrote set/one.md");
        assertThat(one).content().contains("Second.");
        assertThat(git.resolve("set/assignment.md")).hasContent(SET);

        Files.writeString(one, PROBLEM.replace("First.", "Third."));
        assertThat(plim("export").err()).contains("Nothing was exported", "set/one.md");
        assertThat(plim("import").out()).contains("changed   set/one.md");

        publishInBrowser(course, "Fourth.");
        Run conflict = plim("import", "--apply");
        assertThat(conflict.status()).isEqualTo(1);
        assertThat(conflict.out()).contains("conflict  set/one.md");
        assertThat(plim("import", "--apply", "--take", "set/one.md").status()).isZero();
        assertThat(plim("import").out()).contains("The same: 2");

        Path outside = Files.writeString(elsewhere.resolve("outside.md"), "Not plim's.");
        Files.delete(one);
        Files.createSymbolicLink(one, outside);
        assertThat(plim("export", "--overwrite").err()).contains("outside the folder");
        assertThat(outside).hasContent("Not plim's.");
    }

    private void publishInBrowser(long course, String prompt) {
        try (Database database = Database.open(Address.inFolder(data))) {
            var file = new ProblemFile("set/one", PROBLEM.replace("First.", prompt), Map.of());
            new ProblemBank(database).publish(course, file, null, "", Instant.EPOCH);
        }
    }

    private Run plim(String command, String... options) {
        return Run.plim(Stream.concat(Stream.of(command, git, "--data-dir", data), Stream.of(options))
                .toArray());
    }
}

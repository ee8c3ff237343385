package plim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckCommandTest {
    private static final String SOUND =
            "---\ntitle: Sound\n---\n```simulate\nm = runif(1, 1, 9)\n```\n```number a\nanswer(m)\n```\n";

    @TempDir
    Path course;

    @Test
    void aSoundFileExitsWithZeroAndKeepsItsProgressOffTheOutput() throws IOException {
        Run run = Run.plim("check", write("one/sound.md", SOUND), "--variants", 7, "--json");

        assertThat(run.status()).isZero();
        assertThat(run.err()).contains("of 7 variants");
        JsonNode report = run.objects().get(0);
        assertThat(report.get("variants").asInt()).isEqualTo(7);
        assertThat(report.at("/keys/a/median").asDouble()).isBetween(1.0, 9.0);
    }

    @Test
    void aCourseReportsEachBrokenFileAndStillChecksTheRest() throws IOException {
        write("one/sound.md", SOUND);
        write("one/tight.md", SOUND.replace("answer(m)", "answer(m, relative = 1e-9)"));
        write("one/circle.md", """
                ---
                title: Circle
                ---
                ```proof p
                line("a", "A", after = ["b"])
                line("b", "B", after = ["a"])
                ```
                """);
        write("one/README.md", "Not a problem.");
        write("one/assignment.md", "---\ntitle: One\nproblems: [sound, absent]\n---\n");
        write("two/assignment.md", "---\ntitle: Two\nproblems: [one/sound]\n---\nRecall $\\oops$.\n");

        Run run = Run.plim("check", course, "--variants", 3);

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out().replace('\\', '/'))
                .contains("one/tight.md:7:1: fault: part `a`, seed 1:", "one/circle.md:", "one/assignment.md:3:")
                .contains("two/assignment.md:5:9: fault: The TeX", "3 problems, 4 faults")
                .containsPattern("ok +\\S*sound.md");
    }

    @Test
    void aSetMayNameTheProblemsOfTheSetsBesideIt() throws IOException {
        write("one/sound.md", SOUND);
        write("exam/assignment.md", "---\ntitle: Exam\nproblems: [one/sound]\n---\n");

        assertThat(Run.plim("check", course.resolve("exam")).status()).isZero();
    }

    @Test
    void aFileSavedOnWindowsHasTheSameKeys() throws IOException {
        write("one/unix.md", SOUND);
        write("one/windows.md", "\uFEFF" + SOUND.replace("\n", "\r\n"));

        assertThat(Run.plim("check", course, "--json").objects())
                .extracting(report -> report.get("keys"))
                .satisfies(keys -> assertThat(keys.get(1)).isNotEmpty().isEqualTo(keys.get(0)));
    }

    @Test
    void checkingNothingIsNoSuccess() {
        assertThat(Run.plim("check", course).status()).isEqualTo(1);
        assertThat(Run.plim("check", course.resolve("absent")).err()).contains("no file or folder");
        assertThat(Run.plim("check", course, "--variants", 0).status()).isEqualTo(2);
    }

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(course.resolve(name).getParent());
        return Files.writeString(course.resolve(name), text);
    }
}

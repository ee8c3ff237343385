package plim.drill;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.SoftAssertions.assertSoftly;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import plim.cli.Main;
import plim.cli.ServerProcess;
import plim.course.Together;
import plim.course.accounts.SignIns;
import plim.course.assignments.Assignment;
import plim.course.store.TestDatabase;
import plim.course.work.StudentItem;
import plim.web.Addresses;
import plim.web.Client;
import plim.web.Client.Reply;

/** The real server on a heap of 384 MB refuses what is too large with its cause, and goes on serving. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class SmallHeapTest {
    private static final int STUDENTS = 12;

    private final TestDatabase db = new TestDatabase();
    private Cohort cohort;
    private Paper numbers;
    private Paper derivation;
    private Assignment large;
    private ServerProcess server;
    private Client instructor;
    private String course;
    private int serial;

    @BeforeAll
    void start() {
        cohort = new Cohort(db.get(), Clock.systemUTC(), STUDENTS);
        Assignment set = cohort.assign("set", Cohort.ENDLESS, "schooling", "variance");
        numbers = cohort.open(set, 0).get(0);
        derivation = cohort.open(set, 1).get(0);
        large = cohort.assign("large", Cohort.ENDLESS, "large");
        course = "/courses/" + set.courseId();
        String token = new SignIns(db.get(), Clock.systemUTC()).start(cohort.instructor());
        db.disconnect();
        server = ServerProcess.serve(db, ServerProcess.QUICK_JVM, "--backup-hours", "0");
        instructor = new Client(server.origin()).signedInWith(token);
    }

    @AfterEach
    void theNextSubmissionIsGraded() {
        assertThat(submit(numbers, "b", numbers.number("b", true, serial++)).text())
                .contains("Submitted 1 answer");
        assertThat(server.output()).doesNotContain("OutOfMemoryError", "StackOverflowError", "ERROR");
    }

    @AfterAll
    void stop() {
        server.kill();
        db.close();
    }

    @Test
    void anAnswerThatIsTooLargeIsRefusedWithItsCause() {
        String deep = "(".repeat(9_000) + "1" + ")".repeat(9_000);
        for (Map.Entry<Paper, String> field : List.of(Map.entry(numbers, "b"), Map.entry(derivation, "variance"))) {
            Function<String, String> reply =
                    typed -> submit(field.getKey(), field.getValue(), typed).text();

            assertThat(reply.apply(Oversized.BRACKETS)).contains("20000 characters at most");
            assertThat(reply.apply(Oversized.LONG_LINE)).contains("at most 512 KB");
            for (String typed : List.of(deep, "seq(1, 2e9)")) {
                assertThat(reply.apply(typed)).contains("could not be read");
            }
        }
        assertThat(submit(derivation, "variance", "identity(90000)").text()).contains("This is 90000 by 90000");
        assertThat(submit(derivation, "variance", "Var(b) = (X'X)^1000000000").text())
                .contains("Submitted 1 answer");
    }

    @Test
    void aScriptThatIsTooLargeIsRefusedInTheStudioWithItsLimit() {
        String editor = instructor
                .post(course + "/problems/new", "folder", "set", "name", "huge")
                .location();

        assertSoftly(softly -> Oversized.scripts().forEach(script -> {
            String source = "---\ntitle: Huge\n---\n```simulate\n" + script.replaceFirst("^(?![ax] =)", "x = ")
                    + "\n```\n```number n\nanswer(1)\n```\n";
            String version =
                    instructor.get(editor).html().select("[name=version]").val();
            var page = instructor
                    .post(editor, "version", version, "source", source)
                    .html();
            page.select("textarea").remove();
            softly.assertThat(page.text())
                    .as(script.substring(0, Math.min(40, script.length())))
                    .containsPattern("limit is|limits are|lines at most");
        }));
    }

    @Test
    void anUploadThatIsTooLargeIsRefusedWithItsLimit() {
        String editor = instructor
                .post(course + "/problems/new", "folder", "set", "name", "upload")
                .location();
        List<byte[]> files = List.of(
                new byte[21 << 20],
                "a,".repeat(2 << 20).getBytes(UTF_8),
                "a,b\n".repeat(1 << 20).getBytes(UTF_8),
                ("a,".repeat(200) + "\n").repeat(45_000).getBytes(UTF_8),
                Oversized.workbookOfStrings(3_700_000),
                Oversized.workbookOfEchoes());

        assertSoftly(softly -> files.forEach(file -> {
            String version =
                    instructor.get(editor).html().select("[name=version]").val();
            for (Reply reply : List.of(
                    instructor.upload(course + "/people/import", "file", "roster.csv", file),
                    instructor.upload(
                            editor, "data", "data.csv", file, "do", "upload", "version", version, "source", ""))) {
                softly.assertThat(reply.status())
                        .as("file " + files.indexOf(file))
                        .isIn(413, 422);
                softly.assertThat(reply.text()).containsPattern("(more than|at most|most is) \\d|MB at most");
            }
        }));
    }

    @Test
    void aClassCanOpenAProblemTogetherThatTakesAFifthOfTheHeapForEach() {
        List<Integer> statuses = Together.run(STUDENTS, number -> {
            Cohort.Student student = cohort.students().get(number);
            StudentItem studentItem = StudentItem.graded(
                    large, large.items().get(0), student.person().id());
            return new Client(server.origin())
                    .signedInWith(student.token())
                    .get(Addresses.of(studentItem))
                    .status();
        });

        assertThat(statuses).containsOnly(200);
    }

    @Test
    void evalGoesOnAfterEachRefusal(@TempDir Path folder) throws IOException {
        Path script = folder.resolve("huge.plim");
        Files.writeString(script, Oversized.scripts().collect(Collectors.joining("\n6 * 7\n", "", "\n6 * 7\n")));
        long count = Oversized.scripts().count();

        try (var eval =
                new ServerProcess(ServerProcess.QUICK_JVM, Main.class, List.of("eval", "--json", script.toString()))) {
            assertThat(eval.status()).isEqualTo(1);
            assertThat(eval.output()
                            .lines()
                            .filter(line -> line.contains("limit"))
                            .count())
                    .isEqualTo(count);
            assertThat(eval.output()
                            .lines()
                            .filter(line -> line.endsWith("42}"))
                            .count())
                    .isEqualTo(count);
        }
    }

    private Reply submit(Paper paper, String part, String typed) {
        Client student =
                new Client(server.origin()).signedInWith(paper.student().token());
        return student.follow(student.post(paper.path(), paper.form(Map.of(part, typed))));
    }
}

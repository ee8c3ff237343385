package plim.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import plim.course.assignments.Assignments;
import plim.course.assignments.Item;
import plim.course.demo.Demo;
import plim.course.folder.CourseFiles;
import plim.course.planning.CourseLoader;
import plim.course.store.Address;
import plim.course.store.TestDatabase;
import plim.course.work.Coursework;
import plim.course.work.Marks;
import plim.course.work.TestCourse;
import plim.problem.CourseFolder;
import plim.problem.part.Status;
import plim.web.Client;
import plim.web.TestServer;

class DemoCommandTest {
    @RegisterExtension
    final TestServer server = new TestServer(new TestDatabase(Address.Engine.H2));

    @TempDir
    Path folder;

    private ServerProcess demo() {
        return new ServerProcess(
                List.of("-Xmx256m", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"),
                Main.class,
                List.of("demo", "--port", "0", "--data-dir", folder.toString()));
    }

    @Test
    void theDemoSignsInWithOneClickAndStopsCleanlyWhileItsClassIsAtWork() {
        try (ServerProcess demo = demo()) {
            var visitor = new Client(demo.origin());
            assertThat(visitor.follow(visitor.get("/")).text())
                    .contains("Sign in as a student", "Sign in as a TA", "Sign in as the instructor");
            assertThat(visitor.follow(visitor.post("/demo/sign-in", "role", "STUDENT"))
                            .text())
                    .contains("Ada Average", "Instrument");
            demo.terminate();
            assertThat(demo.output()).doesNotContain("Exception", "ERROR", "WARN");
        }
    }

    @Test
    void theRealServerHasNoOneClickSignIn() {
        assertThat(server.stranger().post("/demo/sign-in", "role", "INSTRUCTOR").status())
                .isEqualTo(404);
    }

    @Test
    void theDemoRefusesARealServersData() {
        server.course();
        assertThatThrownBy(() -> new Demo(server.wiring().coursework(), server.clock()))
                .hasMessageContaining("real server");
    }

    @Test
    void theClassGetsRightAndWrongMarksFromTheGraderAndASecondStartAddsNothing() {
        Coursework work = server.wiring().coursework();
        List<List<Status>> marks = new ArrayList<>();
        for (int start = 0; start < 2; start++) {
            var demo = new Demo(work, server.clock());
            demo.loadCourse(TestCourse.folder());
            demo.holdClass(List.of(), () -> false);
            Item item = new Assignments(server.database())
                    .of(demo.cast().course().id())
                    .get(0)
                    .items()
                    .get(0);
            marks.add(new Marks(server.database())
                    .histories(item).values().stream()
                            .flatMap(history -> history.answers().stream())
                            .map(answer -> answer.mark().status())
                            .toList());
        }
        assertThat(marks.get(0))
                .hasSizeGreaterThan(75)
                .contains(Status.CORRECT, Status.WRONG)
                .isEqualTo(marks.get(1));
    }

    @Test
    void aBrokenFileIsReportedAndTheRestOfTheCourseLoads() throws IOException {
        Path set = Files.createDirectories(folder.resolve("set"));
        Files.writeString(set.resolve("assignment.md"), "---\ntitle: Set\n---\n");
        Files.writeString(set.resolve("good.md"), "---\ntitle: Good\n---\n```number a\nanswer(2)\n```\n");
        Files.writeString(set.resolve("bad.md"), "---\ntitle: Bad\n---\n```number a\nanswer(2 +)\n```\n");
        var report = new StringWriter();
        CourseFolder course = CourseStock.read(folder, new PrintWriter(report));
        assertThat(report.toString()).startsWith("set/bad.md:5:11: ").hasLineCount(1);

        var loader =
                new CourseLoader(server.database(), server.wiring().coursework().bank());
        assertThat(new CourseStock(
                                loader,
                                new CourseFiles(
                                        server.database(),
                                        server.wiring().coursework().bank()),
                                () -> course,
                                server.clock())
                        .fill(server.course(), Set.of("set")))
                .contains("set/bad.md:5:11");
        assertThat(new Assignments(server.database())
                        .of(server.course().id())
                        .get(0)
                        .items())
                .hasSize(1);
    }
}

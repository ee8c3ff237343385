package plim.web.student;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import plim.course.Person;
import plim.course.Role;
import plim.course.accounts.Passwords;
import plim.course.accounts.SignIns;
import plim.course.assignments.Assignments;
import plim.course.assignments.Policy;
import plim.course.assignments.Schedule;
import plim.course.planning.CourseLoader;
import plim.problem.CourseFolder;
import plim.web.Browser;
import plim.web.TestServer;

/** The main job, end to end, in Chromium. */
class ProblemSetBrowserTest {
    private static final String PASSWORD = "a long demo phrase";

    @RegisterExtension
    final TestServer server = new TestServer();

    @RegisterExtension
    final Browser browser = new Browser();

    @TempDir
    Path downloads;

    /** The slope of schooling, worked out from the downloaded file with none of plim's code. */
    private record Estimates(double ols, double iv, double se) {
        static Estimates of(Path csv) throws IOException {
            List<String> lines = Files.readAllLines(csv);
            assertThat(lines.get(0)).isEqualTo("lwage,educ,exper,near,siblings");
            var data = new SimpleMatrix(lines.stream()
                    .skip(1)
                    .map(line -> Stream.of(line.split(",", -1))
                            .mapToDouble(Double::parseDouble)
                            .toArray())
                    .toArray(double[][]::new));
            int n = data.getNumRows();
            SimpleMatrix y = data.cols(0, 1);
            SimpleMatrix x = data.cols(1, 3).concatColumns(SimpleMatrix.ones(n, 1));
            SimpleMatrix z = data.cols(2, 5).concatColumns(SimpleMatrix.ones(n, 1));
            SimpleMatrix weights = z.mult(z.solve(x)).pseudoInverse();
            SimpleMatrix b = weights.mult(y);
            double hc0 = weights.rows(0, 1)
                    .transpose()
                    .elementMult(y.minus(x.mult(b)))
                    .normF();
            return new Estimates(x.solve(y).get(0), b.get(0), hc0 * Math.sqrt(n / (n - 3.0)));
        }
    }

    @Test
    void aStudentSolvesAProblemAndTheGradeReachesTheGradebook() throws IOException {
        Person ada = server.enrol("Ada Sample", "ada", Role.STUDENT);
        new Passwords(server.database(), server.clock()).set(ada, PASSWORD);
        setSchooling();

        browser.open(server.url("/courses/" + server.course().id()));
        signIn();
        browser.inspect("assignments");
        browser.click("Instruments");
        browser.inspect("assignment");
        browser.click("1. Returns to schooling");
        assertThat(browser.find(".katex-display").isDisplayed()).isTrue();
        Estimates own = Estimates.of(browser.download("Download CSV", downloads));

        browser.type("answer-b", digits(own.ols()));
        browser.awaitText("Read as");
        browser.click("Submit answers");
        assertThat(browser.find("#part-1").getText()).contains("Not right", "That is the OLS slope.");

        browser.type("answer-b", digits(own.iv()));
        browser.awaitText("Draft saved, not submitted.");
        browser.driver().navigate().refresh();
        assertThat(browser.find("[name=answer-b]").getDomProperty("value")).isEqualTo(digits(own.iv()));
        browser.tick("First rows");
        browser.tick("Load it in");
        browser.inspect("problem");

        server.clock().advance(SignIns.LIFE.plusHours(1));
        browser.type("answer-se", digits(own.se()));
        browser.awaitText("Sign in again.");
        browser.click("Sign in again.");
        signIn();
        browser.await(
                () -> digits(own.se()).equals(browser.find("[name=answer-se]").getDomProperty("value")));

        double t = (own.iv() - 0.05) / own.se();
        browser.type("answer-t", digits(t));
        browser.tick(Math.abs(t) > 1.96 ? "Reject the hypothesis" : "Do not reject it");
        browser.click("Submit answers");
        assertThat(browser.text())
                .contains("Submitted 4 answers.", "Score 5 / 5")
                .doesNotContain("Worked solution");

        server.restart();
        server.clock().advance(Duration.ofDays(30));
        browser.openAs(server, ada, URI.create(browser.driver().getCurrentUrl()).getPath());
        browser.tick("Past submissions");
        assertThat(browser.text()).contains("Worked solution", "the instruments are strong", digits(own.ols()));
        browser.inspect("solution");

        browser.openAs(
                server, server.instructor(), "/courses/" + server.course().id());
        browser.click("Gradebook");
        assertThat(browser.find("tbody tr").getText()).startsWith("Sample, Ada");
        assertThat(browser.find("tbody td:last-child").getText()).isEqualTo("5");
        browser.inspect("gradebook");
    }

    private void signIn() {
        browser.type("login", "ada");
        browser.type("password", PASSWORD);
        browser.click("Sign in");
    }

    private void setSchooling() throws IOException {
        Instant now = server.clock().instant();
        try (var problem = getClass().getResourceAsStream("/examples/schooling.md")) {
            var folder = CourseFolder.of(Map.of(
                    "iv/schooling.md",
                    problem.readAllBytes(),
                    "iv/assignment.md",
                    "---\ntitle: Instruments\n---\n".getBytes(UTF_8)));
            new CourseLoader(server.database(), server.wiring().coursework().bank())
                    .load(server.course().id(), folder, now);
        }
        var assignments = new Assignments(server.database());
        Instant due = now.plus(Duration.ofDays(21));
        assignments.setRules(
                assignments.of(server.course().id()).get(0).id(), new Schedule(now, due, due), Policy.HOMEWORK);
    }

    private static String digits(double value) {
        return String.format(Locale.ROOT, "%.4g", value);
    }
}

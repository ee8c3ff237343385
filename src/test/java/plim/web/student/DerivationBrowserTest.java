package plim.web.student;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openqa.selenium.By;
import org.openqa.selenium.Dimension;
import plim.course.Role;
import plim.course.assignments.Assignments;
import plim.course.assignments.Policy;
import plim.course.assignments.Schedule;
import plim.course.planning.CourseLoader;
import plim.problem.CourseFolder;
import plim.web.Browser;
import plim.web.TestServer;

class DerivationBrowserTest {
    private static final String FIELD = "answer-variance";

    @RegisterExtension
    final TestServer server = new TestServer();

    @RegisterExtension
    final Browser browser = new Browser();

    @Test
    void aStudentSeesEachLineAsItWasReadAndLearnsItsTruthOnlyAfterSubmitting() throws IOException {
        setProblem();
        browser.openAs(
                server,
                server.enrol("Ada Sample", "ada", Role.STUDENT),
                "/courses/" + server.course().id());
        browser.click("Finite samples");
        browser.click("1. The variance of least squares");
        assertThat(browser.find(".symbols").getText()).contains("n by k", "positive");

        browser.type(FIELD, "Var(b) = Var((X'X)^-1 X'e)\n= sigma^2 X^-1 (X')^-1");
        browser.awaitText("X is n by k, so it has no inverse.");
        browser.tick("How to type");
        browser.inspect("derivation-size-error");

        browser.type(FIELD, """
                Var(b) = Var((X'X)^-1 X'e)
                = (X^\\top X)^{-1} X^\\top E[ee' | X] X (X^\\top X)^{-1}   # X is fixed
                = \\frac{\\sigma^2}{n} n X'X""");
        browser.await(() -> count(".reading .chain .katex") == 3);
        assertThat(browser.text()).doesNotContain("does not follow", "More variation");
        browser.driver().manage().window().setSize(new Dimension(390, 640));
        browser.click("Submit answers");
        assertThat(browser.text()).contains("Partly right", "Line 3 does not follow.");
        assertThat(browser.find(".feedback li.wrong").getText()).contains("More variation");
        browser.await(() -> isInView(".feedback li.wrong"));
        browser.inspect("derivation-slip");

        browser.type(FIELD, "It is well known that\nVar(b) = Var(b - beta)\n= sigma^2 (X'X)^-1");
        browser.click("Submit answers");
        assertThat(browser.text()).contains("Show how line 2 gives line 3.", "Send this answer to staff");
        browser.inspect("derivation-leap");

        browser.type(FIELD, """
                Let A = (X'X)^-1 X', so that b = Ay.
                Since A is fixed, Var(b) = A Var(y) A' = sigma^2 (X'X)^-1, as claimed.""");
        browser.await(() -> count(".reading .chain .katex") == 3);
        browser.inspect("derivation-in-sentences");
        browser.click("Submit answers");

        assertThat(browser.find("#part-1").getText()).contains("Correct");
        assertThat(count(".katex-error")).isZero();
    }

    private boolean isInView(String selector) {
        return Boolean.TRUE.equals(browser.driver()
                .executeScript(
                        "const box = arguments[0].getBoundingClientRect(); return box.top >= 0 && box.bottom <= innerHeight;",
                        browser.find(selector)));
    }

    private int count(String selector) {
        return browser.driver().findElements(By.cssSelector(selector)).size();
    }

    private void setProblem() throws IOException {
        Instant now = server.clock().instant();
        try (var problem = getClass().getResourceAsStream("/examples/variance.md")) {
            var folder = CourseFolder.of(Map.of(
                    "finite/variance.md",
                    problem.readAllBytes(),
                    "finite/assignment.md",
                    "---\ntitle: Finite samples\n---\n".getBytes(UTF_8)));
            new CourseLoader(server.database(), server.wiring().coursework().bank())
                    .load(server.course().id(), folder, now);
        }
        var assignments = new Assignments(server.database());
        Instant due = now.plus(Duration.ofDays(7));
        assignments.setRules(
                assignments.of(server.course().id()).get(0).id(), new Schedule(now, due, due), Policy.HOMEWORK);
    }
}

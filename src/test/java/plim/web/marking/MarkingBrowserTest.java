package plim.web.marking;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;
import plim.course.Person;
import plim.course.Points;
import plim.course.Role;
import plim.course.assignments.Policy;
import plim.course.work.TestCourse;
import plim.problem.CourseFolder;
import plim.web.Browser;
import plim.web.TestServer;

/** A TA marks from the keyboard. The first problem is a derivation of 4 points, and the second an essay of 3. */
class MarkingBrowserTest {
    private static final String ESSAY = """
            ---
            title: Why average
            ---
            Why does averaging reduce noise?

            ```text why
            rubric("Errors cancel")
            rubric("The variance falls as $1/n$", points = 2)
            ```
            """;

    @RegisterExtension
    final TestServer server = new TestServer();

    @RegisterExtension
    final Browser browser = new Browser();

    @Test
    void aTaSettlesADerivationEditsTheRubricReusesACommentAndGoesBack() throws IOException {
        var course = new TestCourse(
                server,
                Policy.HOMEWORK,
                CourseFolder.of(Map.of(
                        "set/a.md", Files.readAllBytes(Path.of("src/test/resources/examples/variance.md")),
                        "set/b.md", ESSAY.getBytes(UTF_8),
                        "set/assignment.md", "---\ntitle: Finite samples\n---\n".getBytes(UTF_8))));
        Person ada = server.enrol("Ada Sample", "ada", Role.STUDENT);
        Person bo = server.enrol("Bo Example", "bo", Role.STUDENT);
        for (Person student : List.of(ada, bo)) {
            course.submit(student, 1, Map.of("variance", "Var(b) = Var((X'X)^-1 X'e) = sigma^2 (X'X)^-1"));
            course.submit(student, 2, Map.of("why", "The errors cancel."));
        }
        BigFraction provisional = Points.ofExact(course.score(bo));
        browser.openAs(
                server,
                server.enrol("Tam Aide", "tam", Role.TA),
                "/courses/" + server.course().id() + "/marking");
        browser.click("Start marking");
        browser.inspect("marking-derivation");
        press("f", "The mark for Ada Sample is saved. It is 4 of 4.");
        press("g", "Why average");
        assertThat(Points.ofExact(course.score(bo))).isEqualTo(provisional);

        press("1cSay how fast." + Keys.ESCAPE + "e", "An edit reaches every mark");
        new Actions(browser.driver()).sendKeys("No units", Keys.TAB, "-0.5").perform();
        browser.inspect("rubric");
        browser.click("Save the rubric");
        press("3", "Total: 0.5 of 3");
        browser.inspect("marking-unsaved");
        press("s", "Bo Example's answer");
        press("2r" + Keys.ENTER + Keys.ESCAPE + "k", "Your entry for Bo Example is kept");
        assertThat(browser.text()).contains("Ada Sample's answer", "Lost points: No units");
        press("j", "Bo Example's answer");
        press("p0.5" + Keys.ENTER, "It is 2.5 of 3.");
        browser.click("Marked");
        browser.inspect("marked");

        assertThat(browser.text()).contains("Bo Example Why average, part 1 2.5 of 3 Say how fast.");
        assertThat(course.score(ada)).isEqualTo("9/2");
    }

    private void press(String keys, String awaited) {
        browser.await(() -> browser.find("#shortcuts").isDisplayed());
        new Actions(browser.driver()).sendKeys(keys).perform();
        browser.awaitText(awaited);
    }
}

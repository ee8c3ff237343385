package plim.web.analytics;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openqa.selenium.Keys;
import plim.course.Person;
import plim.course.Role;
import plim.course.assignments.Policy;
import plim.course.work.TestCourse;
import plim.problem.CourseFolder;
import plim.web.Addresses;
import plim.web.Browser;
import plim.web.TestServer;

/** What a student finds after the close, in Chromium: the solution's code, and the class study. */
class SolutionBrowserTest {
    @RegisterExtension
    final TestServer server = new TestServer();

    @RegisterExtension
    final Browser browser = new Browser();

    @Test
    void theCodeIsInTabsAndTheStudyCanBeProjected() {
        var course =
                new TestCourse(server, Policy.HOMEWORK, CourseFolder.bundled().only(Set.of("09-instruments")));
        int number = 1
                + course.assignment().items().stream()
                        .map(item -> course.work()
                                .bank()
                                .current(item.problemIds().get(0))
                                .path())
                        .toList()
                        .indexOf("09-instruments/rice-farms.md");
        Person ada = server.enrol("Ada Sample", "ada", Role.STUDENT);
        for (int i = 0; i < 20; i++) {
            course.open(server.enrol("Bo Other" + i, "bo" + i, Role.STUDENT), number);
        }
        server.clock().advance(Duration.ofDays(10));

        browser.openAs(server, ada, Addresses.of(course.studentItem(ada, number)));
        assertThat(browser.find(".code-tabs").getText())
                .contains("ivreg(", "read.csv(\"farms-v")
                .doesNotContain("IV2SLS");
        browser.tick("Python");
        assertThat(browser.find(".code-tabs").getText()).contains("IV2SLS").doesNotContain("ivreg(");
        browser.inspect("solution-code");
        browser.find("#code-python-tab").sendKeys(Keys.ARROW_RIGHT);
        assertThat(browser.find(".code-tabs").getText()).contains("ivregress", "has not been run");

        browser.click("See your estimate among");
        assertThat(browser.text()).contains("21 are students'", "OLS: 0 of 100 intervals cover the truth");
        browser.inspect("own-study");

        browser.openAs(
                server,
                server.instructor(),
                "/courses/" + server.course().id() + "/analytics/"
                        + course.assignment().id() + "/class-study");
        browser.screenshot("class-study");
        browser.find("#project").click();
        browser.await(() -> browser.find("#study:fullscreen").isDisplayed());
    }
}

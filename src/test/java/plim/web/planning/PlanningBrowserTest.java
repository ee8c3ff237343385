package plim.web.planning;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openqa.selenium.Keys;
import plim.course.Person;
import plim.course.Role;
import plim.course.assignments.Policy;
import plim.course.planning.NewAssignments;
import plim.course.work.TestCourse;
import plim.web.Browser;
import plim.web.TestServer;

class PlanningBrowserTest {
    @RegisterExtension
    final TestServer server = new TestServer();

    @RegisterExtension
    final Browser browser = new Browser();

    @Test
    void anInstructorDatesATermGivesTimeAndIsAskedBeforeAStudentLoses() {
        var course = new TestCourse(server, Policy.HOMEWORK);
        Person ada = server.enrol("Ada Sample", "ada", Role.STUDENT);
        String home = "/courses/" + server.course().id();
        server.as(server.instructor())
                .post(
                        home + "/people/new",
                        "name",
                        "Bo Best",
                        "username",
                        "bo",
                        "role",
                        "STUDENT",
                        "section",
                        "ECON 710-001");
        server.clock().advance(Duration.ofDays(3));
        course.submit(ada, 1, Map.of("m", "" + course.mean(ada)));
        new NewAssignments(server.database()).create(server.course().id(), "Set 2", Policy.HOMEWORK);

        browser.openAs(server, server.instructor(), home);
        browser.click("All dates");
        browser.type("opens", "2026-09-01T09:00");
        browser.type("due", "2026-09-08T23:59");
        browser.type("closes", "2026-09-12T23:59");
        browser.find("#every").sendKeys(Keys.ENTER);
        browser.awaitText("not saved yet");
        browser.inspect("dates");
        browser.click("Save the dates");
        assertThat(browser.text()).contains("Ada Sample", "The score goes from 2 to 1");
        browser.inspect("who-loses");
        browser.click("Go ahead");
        assertThat(course.score(ada)).isEqualTo("1");

        browser.click("People");
        browser.click("Accommodations");
        browser.select("student", "Sample, Ada (ada)");
        browser.type("factor", "1,5");
        browser.click("Save");
        assertThat(browser.text()).contains("1.5 times the time");
        browser.inspect("accommodations");
        for (String page : List.of(
                "people/sections", "settings/delete", "problems/1/move", "people/" + ada.id(), "people", "settings")) {
            browser.open(server.url(home + "/" + page));
            browser.inspect(page.replace('/', '-'));
        }

        browser.driver().executeCdpCommand("Emulation.setTimezoneOverride", Map.of("timezoneId", "Asia/Tokyo"));
        browser.open(server.url("/new-course"));
        assertThat(browser.find("#zone").getDomProperty("value")).isEqualTo("Asia/Tokyo");
    }

    @Test
    void anInstructorBuildsAnExamAndAStudentSitsItWithExtraTime() {
        new TestCourse(server, Policy.HOMEWORK);
        Person ada = server.enrol("Ada Sample", "ada", Role.STUDENT);
        String home = "/courses/" + server.course().id();
        browser.openAs(server, server.instructor(), home);
        buildQuiz();
        grantExtraTime();

        server.clock().set(Instant.parse("2026-09-15T14:00:00Z"));
        browser.openAs(server, ada, home);
        browser.click("Quiz");
        browser.inspect("exam-ready");
        browser.click("Start the exam");
        assertThat(browser.find("[role=timer]").getText()).matches("(2:00:00|1:59:\\d\\d) left");
        browser.inspect("exam-running");
        browser.click("1. A sample mean");
        browser.tick("Yes");
        browser.awaitText("Draft saved");
        browser.inspect("exam-problem");

        server.clock().advance(Duration.ofHours(2).minusSeconds(1));
        browser.driver().navigate().refresh();
        server.clock().advance(Duration.ofMinutes(32));
        browser.awaitText("Score 1 / 4");
    }

    private void buildQuiz() {
        browser.click("New assignment");
        browser.type("title", "Quiz");
        browser.tick("An exam");
        browser.inspect("new-assignment");
        browser.click("Create");
        browser.tick("A sample mean");
        browser.click("Add");
        browser.inspect("builder");
        browser.click("Dates and rules");
        browser.type("opens", "2026-09-15T09:00");
        browser.type("due", "2026-09-15T11:00");
        browser.click("Save");
        browser.inspect("assignment-settings");
        browser.click("Delete this assignment");
        browser.inspect("consent");
        browser.click("Cancel");
    }

    private void grantExtraTime() {
        browser.click("Extensions");
        browser.select("who", "Sample, Ada (ada)");
        browser.type("minutes", "30");
        browser.type("reason", "Accommodation");
        browser.click("Grant");
        assertThat(browser.text()).contains("30 extra minutes", "due Tue 15 Sep 2026, 11:00 CDT");
        browser.inspect("extensions");
        browser.click("Overview");
        browser.inspect("overview");
        browser.click("Assignments");
        browser.inspect("staff-assignments");
    }
}

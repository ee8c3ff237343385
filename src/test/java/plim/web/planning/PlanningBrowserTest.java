package plim.web.planning;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import plim.course.Role;
import plim.web.Browser;
import plim.web.TestServer;

class PlanningBrowserTest {
    @RegisterExtension
    final TestServer server = new TestServer();

    @RegisterExtension
    final Browser browser = new Browser();

    @Test
    void anInstructorSetsUpAnExamAndGrantsExtraTime() {
        server.enrol("Ada Sample", "ada", Role.STUDENT);
        browser.openAs(
                server, server.instructor(), "/courses/" + server.course().id() + "/new-assignment");
        browser.type("title", "Quiz");
        browser.tick("An exam");
        browser.inspect("new-assignment");
        browser.click("Create");
        browser.inspect("builder");

        browser.click("Dates and rules");
        browser.type("opens", "2026-09-14T09:00");
        browser.type("due", "2026-09-14T11:00");
        browser.click("Save");
        browser.inspect("assignment-settings");

        browser.click("Extensions");
        browser.select("who", "Sample, Ada (ada)");
        browser.type("minutes", "30");
        browser.type("reason", "Accommodation");
        browser.click("Grant");
        assertThat(browser.text()).contains("30 extra minutes", "due Mon 14 Sep 2026, 11:00 CDT");
        browser.inspect("extensions");

        browser.click("Withdraw");
        browser.inspect("consent");
        browser.click("Go ahead");
        assertThat(browser.text()).contains("Nobody has an extension.");
    }
}

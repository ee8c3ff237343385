package plim.web.lti;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import plim.course.assignments.Policy;
import plim.web.Addresses;
import plim.web.Browser;
import plim.web.TestServer;

/** Launches inside another site's frame, in a browser that blocks third-party cookies. */
class LaunchBrowserTest {
    private static final String STORAGE = """
            <script>
            const kept = {};
            addEventListener("message", ({data, source, origin}) => {
              if (data.subject === "lti.put_data") kept[data.key] = data.value;
              source.postMessage({...data, subject: data.subject + ".response", value: kept[data.key]}, origin);
            });
            </script>""";

    @RegisterExtension
    final TestServer server = new TestServer();

    @RegisterExtension
    final Browser browser = new Browser();

    private LtiCampus campus;
    private FakePlatform lms;

    @Test
    void anInstructorAddsAnAssignmentAndStudentsOpenIt() {
        try (var started = new LtiCampus(server, FakePlatform.Habits.CANVAS, Policy.HOMEWORK).linked()) {
            campus = started;
            lms = campus.lms;
            lms.pages.put(
                    "/return",
                    form -> html("<main>Added "
                            + lms.fromTool(form.get("JWT")).findPath("title").asText() + "</main>"));
            frame(login(""), "", lms.deepLinking(lms.claims("teacher", "#Instructor")));
            authorise();
            browser.awaitText("4 points, due");
            browser.tick("Set");
            browser.click("Add to the LMS");
            browser.awaitText("Added Set");

            // Safari keeps not even a partitioned cookie, so the secret must come back from the LMS's page.
            frame(login("&lti_storage_target=_parent"), "", campus.toSet(lms.claims("s0", "#Learner")));
            browser.awaitText("Authorise");
            browser.driver().executeCdpCommand("Network.clearBrowserCookies", Map.of());
            authorise();
            openNewTab("Open in a new tab");
            assertInTheAssignment("Student 0");

            // A sandbox stands for a browser with no cookies in frames, in an LMS that keeps nothing for a tool.
            frame(
                    login(""),
                    "sandbox='allow-scripts allow-forms allow-popups allow-popups-to-escape-sandbox'",
                    campus.toSet(lms.claims("s1", "#Learner")));
            openNewTab("Open plim in a new tab");
            authorise();
            assertInTheAssignment("Student 1");

            inspectStaffPages();
        }
    }

    private void inspectStaffPages() {
        ObjectNode unlinked = lms.claims("teacher", "#Instructor");
        unlinked.putObject(FakePlatform.CLAIM + "context").put("id", "other").put("title", "ECON 711");
        launchInTab(unlinked, "A new course");
        browser.inspect("lti-link");
        launchInTab(lms.deepLinking(lms.claims("teacher", "#Instructor")), "Add from");
        browser.inspect("lti-choose");
        lms.gradebook.add("Set");
        lms.gradebook.troubles.add(new FakePlatform.Answer(422, "This course has concluded"));
        lms.members.get(0).putArray("roles").add("TeachingAssistant");
        campus.override(0, 3);
        campus.override(1, 2);
        server.runJobs();
        browser.openAs(server, campus.cohort.instructor(), campus.home() + "/lms");
        assertThat(browser.text()).contains("1 sent", "1 refused", "The roster differs");
        browser.inspect("lti-overview");
    }

    private String login(String more) {
        return server.url("/lti/login?login_hint=1&iss=" + lms.url("") + more);
    }

    private void launchInTab(ObjectNode claims, String words) {
        answerWith(claims);
        browser.open(login(""));
        authorise();
        browser.awaitText(words);
    }

    private void frame(String address, String attributes, ObjectNode claims) {
        answerWith(claims);
        lms.pages.put(
                "/course",
                form -> html(
                        STORAGE + "<iframe width=900 height=700 " + attributes + " src='" + address + "'></iframe>"));
        browser.open(lms.url("/course"));
        browser.driver().switchTo().frame(0);
    }

    private void answerWith(ObjectNode claims) {
        lms.pages.put(
                "/auth",
                query -> html("""
                <main><form method=post action='%s'><input type=hidden name=state value='%s'><input type=hidden name=id_token value='%s'>
                <button>Authorise</button></form></main>""".formatted(
                                query.get("redirect_uri"),
                                query.get("state"),
                                lms.sign(claims.put("nonce", query.get("nonce"))))));
    }

    private void authorise() {
        browser.awaitText("Authorise");
        browser.click("Authorise");
    }

    private void openNewTab(String words) {
        browser.awaitText(words);
        Set<String> before = browser.driver().getWindowHandles();
        browser.find("button").click();
        browser.await(() -> browser.driver().getWindowHandles().size() > before.size());
        browser.driver().getWindowHandles().stream()
                .filter(tab -> !before.contains(tab))
                .forEach(browser.driver().switchTo()::window);
    }

    private void assertInTheAssignment(String name) {
        browser.awaitText("Prompt-canary");
        assertThat(browser.driver().getCurrentUrl()).isEqualTo(server.url(Addresses.of(campus.set)));
        assertThat(browser.find(".account").getText()).contains(name);
    }

    private static FakePlatform.Answer html(String body) {
        return new FakePlatform.Answer(200, "<!doctype html>" + body, Map.of("Content-Type", "text/html"));
    }
}

package plim.web.student;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WindowType;
import plim.course.Person;
import plim.course.Role;
import plim.course.assignments.Policy;
import plim.course.work.Answer;
import plim.course.work.TestCourse;
import plim.web.Addresses;
import plim.web.Browser;
import plim.web.TestServer;

/** Typed text outlasts a second tab, a lost reply and a lost network. */
class DraftsBrowserTest {
    private static final String SAVED = "Draft saved";

    @RegisterExtension
    final TestServer server = new TestServer();

    @RegisterExtension
    final Browser browser = new Browser();

    private TestCourse course;
    private Person ada;
    private String page;

    private void open(Policy policy) {
        course = new TestCourse(server, policy);
        ada = server.enrol("Ada Sample", "ada", Role.STUDENT);
        if (policy.isTimed()) {
            course.work()
                    .exams()
                    .start(course.assignment(), ada.id(), server.clock().instant());
        }
        page = Addresses.of(course.studentItem(ada, 1));
        browser.openAs(server, ada, page);
    }

    @Test
    void twoTabsKeepEachOthersPartsAndALostReplyLosesNothing() {
        open(Policy.HOMEWORK);
        String older = browser.driver().getWindowHandle();
        browser.driver().switchTo().newWindow(WindowType.TAB);
        browser.open(server.url(page));
        browser.type("answer-m", "41.5" + Keys.ENTER);
        browser.awaitText(SAVED);

        server.clock().advance(Duration.ofMinutes(5));
        browser.driver().switchTo().window(older);
        browser.type("answer-twice", "83" + Keys.ENTER);
        browser.awaitText(SAVED);
        assertThat(submitted()).as("Enter spends no attempt").isEmpty();
        browser.type("answer-m", "52.5" + Keys.ENTER);
        browser.awaitText("Choose the version to keep");
        assertThat(browser.find(".versions").getText()).contains("41.5", "52.5");
        browser.inspect("draft-versions");
        browser.driver().executeScript("document.querySelector('.version:last-of-type button').append(' (older)')");
        browser.click("Keep this version (older)");
        assertThat(List.of(value("m"), value("twice"))).containsExactly("41.5", "83");
        assertThat(browser.text()).doesNotContain("Choose the version");

        browser.driver().executeScript("""
                const real = fetch;
                fetch = (...request) => real(...request).then(() => Promise.reject(new TypeError("The reply was lost")));""");
        browser.find("#submit-answers").click();
        browser.awaitText("No reply came");
        assertThat(submitted()).containsExactly("41.5", "83");

        browser.setOffline(true);
        browser.type("answer-twice", "84" + Keys.ENTER);
        browser.awaitText("It is kept in this browser");
        browser.screenshot("draft-offline");
        browser.open("about:blank");
        browser.setOffline(false);
        server.clock().advance(Duration.ofMinutes(5));
        browser.open(server.url(page));
        browser.await(() -> value("twice").equals("84"));
        browser.click("Submit answers");
        assertThat(submitted()).containsExactly("41.5", "83", "84");
    }

    @Test
    void anExamThatEndsOfflineKeepsItsPageAndShowsWhatNeverArrived() {
        open(Policy.exam(60));
        browser.setOffline(true);
        browser.tick("Yes");
        browser.awaitText("It is kept in this browser");
        browser.open("about:blank");
        browser.setOffline(false);
        browser.open(server.url(Addresses.of(course.assignment())));
        browser.await(() -> course.open(ada, 1).drafts().containsKey("sign"));

        browser.open(server.url(page));
        browser.type("answer-m", "41.5" + Keys.ENTER);
        browser.awaitText(SAVED);
        browser.setOffline(true);
        browser.type("answer-twice", "83.25" + Keys.ENTER);
        browser.awaitText("It is kept in this browser");

        server.clock().advance(Duration.ofMinutes(61));
        browser.driver().executeScript("const real = Date.now; Date.now = () => real() + 61 * 60000");
        browser.awaitText("Time is up, and the server cannot be reached");
        assertThat(value("twice")).isEqualTo("83.25");
        browser.screenshot("exam-offline");

        browser.setOffline(false);
        browser.awaitText("This text never reached the server");
        assertThat(browser.find(".kept").getText()).contains("83.25");
        assertThat(submitted()).containsExactly("41.5", "Yes");
        browser.screenshot("exam-kept-text");
        browser.click("Sums");
        browser.awaitText("Has text that is only in this browser");
        browser.screenshot("exam-unsent");
    }

    @Test
    void aMessageForStaffOutlastsASubmissionAndAnotherRequest() {
        open(new Policy(
                1,
                0,
                Policy.HOMEWORK.keep(),
                50,
                Policy.HOMEWORK.feedback(),
                Policy.HOMEWORK.solutions(),
                Policy.HOMEWORK.practice(),
                null));
        course.submit(ada, 1, Map.of("m", "1", "twice", "5"));
        browser.open(server.url(page));
        browser.driver()
                .executeScript("document.querySelectorAll('.answer details').forEach((box) => (box.open = true))");
        browser.type("message-m", "I rounded.");
        browser.type("message-twice", "See my part 1.");
        browser.tick("Yes");
        browser.click("Submit answers");
        browser.click("Send this answer to staff");
        assertThat(browser.find("#part-1").getText()).contains("Staff have your request");
        assertThat(browser.find("[name=message-twice]").getDomProperty("value")).isEqualTo("See my part 1.");
        assertThat(server.database()
                        .<List<String>>read(handle -> handle.select("SELECT message FROM review_request")
                                .mapTo(String.class)
                                .list()))
                .containsExactly("I rounded.");
    }

    private String value(String part) {
        return browser.find("[name=answer-" + part + "]").getDomProperty("value");
    }

    private List<String> submitted() {
        return course.open(ada, 1).history().answers().stream()
                .map(Answer::typed)
                .toList();
    }
}

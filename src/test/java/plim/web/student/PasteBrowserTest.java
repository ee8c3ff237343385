package plim.web.student;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import plim.course.Role;
import plim.course.assignments.Policy;
import plim.course.work.TestCourse;
import plim.problem.number.Printed;
import plim.web.Browser;
import plim.web.TestServer;

/** Real printouts go through the browser's clipboard into the page's own fields. {@code -Dpaste.all=true} tries them all. */
class PasteBrowserTest {
    private static final List<String> SAMPLE = List.of(
            "> coef(fit)[1]", "> quantile(d$y, 0.9)", "> vcov(other)", "> confint(fit, 'x')", ">>> other.params");

    @RegisterExtension
    final TestServer server = new TestServer();

    @RegisterExtension
    final Browser browser = new Browser();

    /** A problem has at most 50 parts. */
    static Stream<List<Printed>> problems() {
        List<Printed> all = Printed.all();
        return Boolean.getBoolean("paste.all")
                ? Stream.of(all.subList(0, 35), all.subList(35, all.size()))
                : Stream.of(all.stream()
                        .filter(printed -> SAMPLE.contains(printed.command()))
                        .toList());
    }

    @ParameterizedTest(name = "problem {index}")
    @MethodSource("problems")
    void whatRAndPythonPrintIsPastedAndEarnsFullMarks(List<Printed> printouts) {
        open(printouts, "ada");
        for (int i = 0; i < printouts.size(); i++) {
            paste(printouts.get(i).withCommand(), cells(i).get(0));
            WebElement last = cells(i).get(cells(i).size() - 1);
            browser.await(() -> last.isDisplayed() && !value(last).isEmpty());
        }
        browser.click("Submit");
        for (int i = 0; i < printouts.size(); i++) {
            assertThat(browser.find("[data-part=p" + i + "]").getText())
                    .as(printouts.get(i).withCommand())
                    .contains("Correct");
        }
        browser.inspect("pasted");
    }

    @Test
    void aPasteThatDoesNotFitStaysInViewAndTheGridComesBackAsItWas() {
        open(List.of(new Printed("matrix", "fit.vcov", "", "")), "ada");
        paste("1\t2\n3\t4", cells(0).get(4));
        assertThat(cells(0)).map(PasteBrowserTest::value).containsExactly("", "", "", "", "1", "2", "", "3", "4");

        paste("a 1 2\nb 3 4", cells(0).get(0));
        browser.awaitText("That is 2 by 2");
        assertThat(cells(0).get(0).isDisplayed()).isFalse();
        browser.inspect("paste-unread");
        browser.find(".answer-matrix textarea").sendKeys(Keys.chord(Keys.CONTROL, "a"), Keys.DELETE);

        assertThat(cells(0).get(0).isDisplayed()).isTrue();
        assertThat(cells(0)).map(PasteBrowserTest::value).containsExactly("", "", "", "", "1", "2", "", "3", "4");
    }

    @Test
    void aConfidenceSetIsReadAsItIsPasted() {
        open(List.of(new Printed("interval", "[[-inf, -3.2], [1.1, inf]]", "", "")), "ada");
        paste("(-Infinity, -3.2] union [1.1, Infinity)", cells(0).get(0));
        browser.awaitText("[1.1, ∞)");
        browser.inspect("interval");
        browser.click("Submit");

        assertThat(browser.find("[data-part=p0]").getText()).contains("Correct");
    }

    private void open(List<Printed> printouts, String login) {
        var assignment = new TestCourse(server, Policy.HOMEWORK, Printed.folder(login, printouts)).assignment();
        browser.openAs(
                server,
                server.enrol("Ada Sample", login, Role.STUDENT),
                "/courses/" + server.course().id() + "/assignments/" + assignment.id() + "/problems/"
                        + assignment.items().get(0).id());
    }

    private List<WebElement> cells(int part) {
        return browser.driver().findElements(By.cssSelector("input[name=answer-p" + part + "]"));
    }

    private static String value(WebElement cell) {
        return cell.getDomProperty("value");
    }

    private void paste(String text, WebElement field) {
        browser.driver()
                .executeScript(
                        "document.addEventListener('copy', (event) => {"
                                + " event.clipboardData.setData('text/plain', arguments[0]); event.preventDefault();"
                                + " }, { once: true })",
                        text);
        field.sendKeys(Keys.chord(Keys.CONTROL, "c"), Keys.chord(Keys.CONTROL, "v"));
    }
}

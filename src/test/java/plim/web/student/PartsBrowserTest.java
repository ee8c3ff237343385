package plim.web.student;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.interactions.PointerInput;
import org.openqa.selenium.support.ui.Select;
import plim.course.Role;
import plim.course.assignments.Policy;
import plim.course.work.TestCourse;
import plim.problem.CourseFolder;
import plim.web.Browser;
import plim.web.TestServer;

class PartsBrowserTest {
    private static final String PROBLEM = """
            ---
            title: Three kinds of part
            ---
            Arrange a proof.
            ```proof order
            line("secret_a", "First, $X'X/n \\to_p Q$.")
            line("secret_b", "Second, the inverse converges too.", after = ["secret_a"])
            line("secret_c", "Third, $b \\to_p \\beta$.", after = ["secret_b"])
            decoy("Bogus: it is unbiased, hence consistent.", "The variance need not shrink.")
            ```
            Invert the matrix.
            ```matrix inverse
            answer(inv([[2, 1], [1, 1]]))
            ```
            Say why it matters.
            ```text why
            ```
            """;

    @RegisterExtension
    final TestServer server = new TestServer();

    @RegisterExtension
    final Browser browser = new Browser();

    private final Map<String, byte[]> files = Map.of(
            "set/assignment.md", "---\ntitle: Set\n---".getBytes(UTF_8), "set/parts.md", PROBLEM.getBytes(UTF_8));

    @Test
    void aProofIsArrangedByKeyboardMouseAndFingerOrWithoutJavaScript() {
        var assignment = new TestCourse(server, Policy.HOMEWORK, CourseFolder.of(files)).assignment();
        String page = "/courses/" + server.course().id() + "/assignments/" + assignment.id() + "/problems/"
                + assignment.items().get(0).id();

        browser.openAs(server, server.enrol("Ada Sample", "ada", Role.STUDENT), page);
        line("Third").findElement(By.cssSelector("[data-move=add]")).sendKeys(Keys.ENTER);
        assertThat(browser.driver().switchTo().activeElement().getText())
                .as("the focus stays among the spare lines")
                .isEqualTo("Add");
        dragToTheTop("Second", PointerInput.Kind.MOUSE);
        dragToTheTop("First", PointerInput.Kind.TOUCH);
        line("Bogus").findElement(By.cssSelector("[data-move=add]")).sendKeys(Keys.ENTER);
        new Actions(browser.driver()).sendKeys(Keys.ENTER).perform();
        List<WebElement> cells = browser.driver().findElements(By.cssSelector(".answer-matrix input"));
        for (int i = 0; i < cells.size(); i++) {
            cells.get(i).sendKeys(List.of("1", "-1", "-1", "3").get(i));
        }
        browser.type("answer-why", "Because $Q^{-1}$ exists.");
        browser.await(() -> !browser.driver()
                .findElements(By.cssSelector(".written .katex"))
                .isEmpty());
        browser.click("Submit");
        assertThat(browser.text()).contains("Line 3 does not belong", "3 of 4 entries fit", "Waits for staff");
        assertThat(browser.driver().getPageSource()).doesNotContain("secret_", "decoy1");
        browser.inspect("parts");

        line("Bogus").findElement(By.cssSelector("[data-move=remove]")).click();
        browser.click("Submit");
        assertThat(browser.find("[data-part=order]").getText()).contains("Correct");

        browser.driver().executeCdpCommand("Emulation.setScriptExecutionDisabled", Map.of("value", true));
        browser.openAs(server, server.enrol("Bo Sample", "bo", Role.STUDENT), page);
        List<String> proof = List.of("First", "Second", "Third");
        proof.forEach(word ->
                new Select(line(word).findElement(By.tagName("select"))).selectByIndex(proof.indexOf(word) + 1));
        browser.find(".answer-matrix input").sendKeys("     [,1] [,2] [1,]    1   -1 [2,]   -1    2");
        browser.click("Submit");
        assertThat(browser.find("[data-part=order]").getText()).contains("Correct");
        assertThat(browser.find("[data-part=inverse]").getText()).contains("Correct");
    }

    private WebElement line(String start) {
        return browser.driver()
                .findElement(By.xpath("//li[span[@class='proof-text'][starts-with(., '" + start + "')]]"));
    }

    private void dragToTheTop(String start, PointerInput.Kind pointer) {
        WebElement first = browser.find("ol.proof-lines li");
        new Actions(browser.driver())
                .setActivePointer(pointer, pointer.name())
                .moveToElement(line(start).findElement(By.className("proof-grip")))
                .clickAndHold()
                .moveToElement(first, 0, -8)
                .moveToElement(first, 0, -10)
                .release()
                .perform();
    }
}

package plim.web.studio;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;
import plim.course.studio.Zip;
import plim.problem.ProblemFile;
import plim.web.Browser;
import plim.web.TestServer;

class StudioBrowserTest {
    @RegisterExtension
    final TestServer server = new TestServer();

    @RegisterExtension
    final Browser browser = new Browser();

    @TempDir
    Path files;

    @Test
    void aTaEditsBesideTheLivePreviewChecksPublishesAndMeetsAConflictOnImport() throws IOException {
        var studio = new Studio(server);
        String schooling = Files.readString(Path.of("src/test/resources/examples/schooling.md"));
        studio.course
                .work()
                .bank()
                .publish(
                        server.course().id(),
                        new ProblemFile("sums/schooling", schooling, Map.of()),
                        null,
                        "",
                        server.clock().instant());
        browser.openAs(server, studio.assistant, studio.problems);
        browser.inspect("studio-problems");
        browser.click("Returns to schooling");
        browser.inspect("studio-problem");
        browser.click("Edit");

        typeAfter("Your file describes {{ n", "n");
        browser.awaitText("Line 26, column");
        assertThat(browser.driver().executeScript("""
                const line = document.querySelector(".faulty").getBoundingClientRect();
                const view = document.querySelector(".source").getBoundingClientRect();
                return line.top >= view.top && line.top < view.bottom;"""))
                .as("the line that was typed in is marked, and in view")
                .isEqualTo(true);
        assertThat(browser.find("#variant").getText()).contains("1000 workers");
        browser.tick("Function reference");
        browser.type("q", "first_stage");
        browser.awaitText("first_stage(fit");
        browser.inspect("studio-editor");

        typeAfter("Your file describes {{ nn", Keys.BACK_SPACE + " + 1");
        browser.awaitText("1001 workers");
        assertThat(browser.text()).doesNotContain("Line 26");
        browser.find("[value=next]").click();
        browser.awaitText("Seed 2");
        browser.type("answer-b", browser.find(".key dd").getText().replaceFirst(" .*", ""));
        browser.awaitText("Read as");
        browser.find("#grade").click();
        browser.awaitText("They earn 2 of 5");
        assertThat(browser.find("#variant .katex").isDisplayed()).isTrue();

        browser.type("answer-b", "1.23");
        WebElement before = browser.find("[name=answer-b]");
        browser.driver().executeScript("document.querySelector('[value=save]').click()");
        browser.await(() -> !browser.find("[name=answer-b]").equals(before));
        new Actions(browser.driver()).sendKeys("456789").perform();
        assertThat(browser.find("[name=answer-b]").getDomProperty("value")).isEqualTo("1.23456789");

        browser.click("Check");
        assertThat(browser.text()).contains("No faults in 50 variants");
        browser.inspect("studio-check");
        browser.click("Back to your draft");
        typeAfter("Ability raises", " (we think)");
        browser.click("Publish");
        browser.type("note", "Count again");
        browser.inspect("studio-publish");
        browser.click("Publish as revision 2");
        assertThat(browser.text()).contains("1001 workers. Ability raises (we think)");
        browser.click("History");
        browser.inspect("studio-history");

        var zip = new Zip();
        zip.add("sums/schooling.md", schooling.replace("workers", "adults").getBytes(UTF_8));
        browser.open(server.url(studio.problems + "/folder"));
        browser.find("[name=zip]")
                .sendKeys(Files.write(files.resolve("course.zip"), zip.finish()).toString());
        browser.click("Preview the import");
        assertThat(browser.text()).contains("Conflicts");
        browser.inspect("studio-import");
    }

    @Test
    void theEditorKeepsItsTextOfflineAndWhenAnotherTabPublishes() {
        var studio = new Studio(server);
        String draft = studio.draft(studio.ta, text -> text.replace("Double it.", "Now double it."));
        browser.openAs(server, studio.assistant, draft);
        browser.setOffline(true);
        typeAfter("Is the mean", " really");
        browser.find("[value=check]").click();
        browser.awaitText("the server cannot be reached");

        studio.publish(studio.ta, draft);
        assertThat(studio.published()).contains("Now double it.").doesNotContain("really");
        browser.setOffline(false);
        browser.driver().executeScript("document.querySelector('[value=save]').click()");
        browser.awaitText("Merge it into my draft");
        browser.screenshot("studio-reopened");
        browser.click("Merge it into my draft");
        browser.click("Publish");
        browser.click("Publish as revision 3");
        assertThat(studio.published()).contains("Now double it.", "Is the mean really");
    }

    private void typeAfter(String text, String keys) {
        browser.driver().executeScript("""
                const source = document.getElementById("source");
                const at = source.value.indexOf(arguments[0]) + arguments[0].length;
                source.focus();
                source.setSelectionRange(at, at);""", text);
        browser.find("#source").sendKeys(keys);
    }
}

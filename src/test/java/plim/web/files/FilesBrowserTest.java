package plim.web.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openqa.selenium.By;
import plim.course.Person;
import plim.course.Role;
import plim.course.assignments.Policy;
import plim.course.work.TestCourse;
import plim.problem.file.AnswerWithFiles;
import plim.problem.markup.AttachedFile;
import plim.web.Addresses;
import plim.web.Browser;
import plim.web.TestServer;

class FilesBrowserTest {
    @RegisterExtension
    final TestServer server = new TestServer();

    @RegisterExtension
    final Browser browser = new Browser();

    private TestCourse course;
    private Person ada;

    @Test
    void aStudentUploadsOverABadNetworkAndStaffMarkWhatTheySeeInThePage() {
        course = FileCourse.on(server, Policy.HOMEWORK);
        ada = server.enrol("Ada Sample", "ada", Role.STUDENT);
        browser.openAs(server, ada, Addresses.of(course.studentItem(ada, 1)));

        choose(1, "analysis.R", "plot.png", "report.pdf", "plot.svg", "analysis.do");
        browser.awaitText("5 new files are saved in your draft");
        press("#part-1 .attached-file:nth-child(2) input");
        browser.driver().executeScript("""
                const Real = XMLHttpRequest;
                XMLHttpRequest = class extends Real {
                  get status() { return this.responseURL.endsWith("/upload") && !window.isMended ? 0 : super.status; }
                };""");
        choose(1, "notebook.ipynb");
        browser.awaitText("No reply came");
        browser.driver().executeScript("window.isMended = true");
        press("#part-1 [data-retry]");
        browser.await(() -> browser.find("#part-1 .uploader").getText().contains("1 new file is saved"));

        browser.type("answer-normal", "See my notes");
        browser.awaitText("Draft saved");
        browser.setOffline(true);
        choose(2, "photo.jpg");
        browser.await(() -> browser.find("#part-2 [data-retry]").isDisplayed());
        browser.find("#submit-answers").click();
        browser.awaitText("a file is not saved");
        browser.screenshot("upload-failed");
        browser.setOffline(false);
        press("#part-2 [data-retry]");
        browser.await(() -> browser.find("#part-2 .uploader").getText().contains("1 new file is saved"));
        assertThat(browser.text()).contains("goes to staff").doesNotContain("Choose the version");
        browser.inspect("uploads");
        browser.click("Submit answers");
        assertThat(submitted("code"))
                .containsExactly("analysis.R", "report.pdf", "plot.svg", "analysis.do", "notebook.ipynb");
        assertThat(submitted("normal")).containsExactly("photo.jpg");
        assertThat(answer("normal").written()).isEqualTo("See my notes");

        press("#part-2 .attached input");
        browser.type("answer-normal", " ");
        choose(2, "plot.png");
        browser.awaitText("1 new file is saved in your draft");
        browser.click("Submit answers");
        assertThat(submitted("normal"))
                .as("a file that was taken out stays out")
                .containsExactly("plot.png");

        browser.openAs(
                server, server.instructor(), "/courses/" + server.course().id() + "/marking/1/code");
        browser.await(() -> count(".hljs-keyword") > 0 && count("canvas[data-painted]") == 2);
        browser.await(() -> (Boolean)
                browser.driver().executeScript("return document.querySelector('img.preview').naturalWidth > 0"));
        assertThat(browser.text()).contains("<script>alert(\"no\")</script>", "The mean is " + (int) course.mean(ada));
        browser.driver().executeScript("scrollTo(0, document.body.scrollHeight)");
        browser.await(() -> count("[data-name='analysis.do'] .hljs-keyword") > 0
                && browser.text().contains("3.14159"));
        assertThat(browser.text()).contains("A table").doesNotContain("nbformat");
        browser.inspect("marking-files");
        press("[name=criterion]");
        browser.click("Save and go on");
        assertThat(course.score(ada)).isEqualTo("2");
        assertThat(count("img.preview")).isPositive();
    }

    private void choose(int part, String... names) {
        browser.find("#part-" + part + "-file")
                .sendKeys(Stream.of(names)
                        .map(name -> FileCourse.path(name).toString())
                        .collect(Collectors.joining("\n")));
    }

    /** The bar with Submit may lie over it. */
    private void press(String selector) {
        browser.driver().executeScript("arguments[0].click()", browser.find(selector));
    }

    private int count(String selector) {
        return browser.driver().findElements(By.cssSelector(selector)).size();
    }

    private AnswerWithFiles answer(String part) {
        return AnswerWithFiles.of(
                course.open(ada, 1).history().last(part).orElseThrow().typed());
    }

    private List<String> submitted(String part) {
        return answer(part).files().stream().map(AttachedFile::name).toList();
    }
}

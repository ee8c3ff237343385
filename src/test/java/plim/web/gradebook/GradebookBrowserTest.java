package plim.web.gradebook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import plim.course.Role;
import plim.web.Browser;
import plim.web.TestServer;

/** An instructor mends an untidy file of scores on its preview, and takes the grades out again. */
class GradebookBrowserTest {
    @RegisterExtension
    final TestServer server = new TestServer();

    @RegisterExtension
    final Browser browser = new Browser();

    @TempDir
    Path files;

    @Test
    void doubtfulRowsAreDecidedOnThePreviewAndTheExportWarns() throws IOException {
        List.of("Ann Adams", "Can Çelik", "Wei Wang", "Di Away")
                .forEach(name -> server.enrol(name, "u" + name.charAt(0), Role.STUDENT));
        browser.openAs(
                server, server.instructor(), "/courses/" + server.course().id() + "/gradebook/columns");
        browser.type("title", "Final");
        browser.type("points", "50");
        browser.click("Add the column");
        upload(
                "Last name,First name,Points,Percent\nAdams,Anne,45,90\nCelik,Can,52,104\nWang,Wei,4o,80\nSmith,Ann,10,20\n");
        browser.click("Preview");
        browser.inspect("import-faults");

        browser.select("student-0-2", "Adams, Ann (ua)");
        browser.type("score-0-4", "40");
        browser.tick("Skip all the rows");
        browser.tick("Import without them");
        browser.click("Import 1 score");
        assertThat(browser.text()).contains("Some scores are above the full points");
        browser.tick("Take them as extra credit");
        browser.click("Import 3 scores");
        assertThat(browser.text()).contains("3 scores are saved");

        browser.click("Gradebook");
        browser.click("Export");
        assertThat(browser.text()).contains("Can Çelik has 52 of 50 in Final");
        browser.inspect("export-warnings");
        upload("Username,\"Final [Total Pts: 1,000.00 Score] |7\"\nua,\nud,12\n");
        browser.click("Choose columns");
        browser.inspect("fill-warnings");
        assertThat(browser.download("Download the filled file", Files.createDirectory(files.resolve("down"))))
                .content()
                .contains("ua,900", "ud,12");
    }

    @Test
    void theHeaderRowStaysInViewAtTheEndOfALongClass() {
        IntStream.range(0, 40).forEach(i -> server.enrol("Student " + i, "s" + i, Role.STUDENT));
        browser.openAs(
                server, server.instructor(), "/courses/" + server.course().id() + "/gradebook");
        browser.screenshot("gradebook-long");
        assertThat(browser.driver().executeScript("""
                const table = document.querySelector(".gradebook");
                table.parentElement.scrollTop = 1e6;
                scrollTo(0, 1e6);
                return table.parentElement.scrollTop > 0 && table.tHead.getBoundingClientRect().top >= 0;""")).isEqualTo(true);
    }

    private void upload(String csv) throws IOException {
        browser.find("#file")
                .sendKeys(Files.writeString(Files.createTempFile(files, "upload", ".csv"), csv)
                        .toString());
    }
}

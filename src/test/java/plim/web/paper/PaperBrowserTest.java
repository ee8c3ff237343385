package plim.web.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import plim.web.Browser;

class PaperBrowserTest extends PaperFixture {
    @RegisterExtension
    final Browser browser = new Browser();

    @Test
    void papersAreDownloadedTypedInFromTheKeyboardAndShownWithNoServer(@TempDir Path folder) throws IOException {
        closeIt();
        browser.openAs(server, ta, home + "/paper");
        browser.inspect("paper-class");
        Path zip = browser.download("Download papers and keys", folder);

        browser.open(server.url(grid));
        double slip = course.mean(ada) + 3.217;
        browser.find("input.paper-answer").sendKeys("" + slip, Keys.ENTER);
        browser.driver().switchTo().activeElement().sendKeys(slip + "e-6", Keys.ARROW_DOWN);
        browser.driver().switchTo().activeElement().sendKeys(course.mean(ben) + "e-6");
        browser.click("Save and mark");
        browser.awaitText("2 papers are saved and marked.");
        assertThat(browser.text()).contains("Wrong", "Carried forward", "Right");
        browser.inspect("paper-grid");

        try (FileSystem files = FileSystems.newFileSystem(zip);
                Stream<Path> paths = Files.walk(files.getPath(""))) {
            for (Path path : paths.filter(Files::isRegularFile).toList()) {
                Path copy = folder.resolve(path.toString());
                Files.createDirectories(copy.getParent());
                Files.copy(path, copy);
            }
        }
        browser.open(folder.resolve("all-papers.html").toUri().toString());
        assertThat(browser.find(".part .katex").isDisplayed()).isTrue();
    }
}

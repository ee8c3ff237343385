package plim.web.people;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import plim.course.Role;
import plim.table.Table;
import plim.web.Browser;
import plim.web.TestServer;

class PeopleBrowserTest {
    @RegisterExtension
    final TestServer server = new TestServer();

    @RegisterExtension
    final Browser browser = new Browser();

    @Test
    void anInstructorImportsAClassHandsOutLinksAndStartsTheNextTerm(@TempDir Path folder) throws IOException {
        server.enrol("Kim Former", "kim", Role.STUDENT);
        Path roster = Files.writeString(folder.resolve("roster.csv"), """
                Name;Email;Student ID;Section
                Müller, Zoë;zoe.mueller@example.edu;0071;A
                Sample, José;jose.sample@example.edu;0072;B
                Broken, Bo;bo at example;0073;B
                """, Charset.forName("windows-1252"));
        browser.openAs(
                server, server.instructor(), "/courses/" + server.course().id() + "/people/import");
        browser.inspect("roster-file");
        browser.find("#file").sendKeys(roster.toString());
        browser.click("Preview");
        browser.inspect("roster-preview");
        browser.tick("Import the others");
        browser.tick("Kim Former");
        browser.find("button[formaction$=confirm]").sendKeys(Keys.ENTER);
        browser.awaitText("2 added, 0 changed, 0 unchanged, 1 dropped, 1 left out");
        browser.inspect("people");

        browser.click("Links to join");
        browser.inspect("links");
        assertThat(Table.read(Files.readAllBytes(
                                browser.download("Make links", Files.createDirectory(folder.resolve("saved")))))
                        .rows())
                .map(row -> row.cell(0))
                .containsExactly("Name", "Zoë Müller", "José Sample");

        browser.click("People");
        browser.click("Add a person");
        browser.type("name", "Tom Aide");
        browser.type("username", "tom");
        browser.select("role", "TA");
        browser.inspect("add-person");
        browser.click("Add to the course");
        browser.inspect("person");
        browser.click("Make a link");
        browser.inspect("link");
        browser.click("Tom Aide");
        browser.click("Drop");
        browser.inspect("drop");

        browser.click("Settings");
        browser.inspect("course-settings");
        browser.click("Copy to a new term");
        browser.inspect("copy-course");
    }
}

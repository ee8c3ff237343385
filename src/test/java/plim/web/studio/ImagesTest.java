package plim.web.studio;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Base64;
import java.util.Map;
import javax.imageio.ImageIO;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import plim.course.Course;
import plim.course.accounts.Courses;
import plim.course.problems.ProblemBank;
import plim.course.store.Backup;
import plim.course.store.TestDatabase;
import plim.problem.CourseFolder;
import plim.problem.Problem;
import plim.problem.markup.Html;
import plim.web.Addresses;
import plim.web.Client;
import plim.web.PageForm;
import plim.web.TestServer;

class ImagesTest {
    @RegisterExtension
    final TestServer server = new TestServer();

    @RegisterExtension
    final TestDatabase restored = new TestDatabase();

    @Test
    void anUploadedImageReachesStudentsExportsAndBackups(@TempDir Path folder) throws IOException {
        Studio studio = new Studio(server);
        byte[] png = image("png");
        String draft = studio.draft(studio.ta, text -> text.replace("Double it.", "Double it. ![Two towns](map.png)"));

        assertThat(upload(studio, draft, "x,y".getBytes(UTF_8)).text()).contains("map.png is not a PNG");
        assertThat(studio.ta.follow(upload(studio, draft, png)).text())
                .contains("Show it with")
                .doesNotContain("Not used");
        studio.publish(studio.ta, draft);

        Element shown = server.as(studio.student)
                .get(Addresses.of(studio.course.studentItem(studio.student, 1)))
                .html()
                .expectFirst(".part img");
        assertThat(shown.attr("alt")).isEqualTo("Two towns");
        assertThat(shown.attr("src"))
                .isEqualTo("data:image/png;base64," + Base64.getEncoder().encodeToString(png));

        Course other = new Courses(server.database()).create("Other", "", ZoneOffset.UTC, server.instructor());
        Client instructor = server.as(server.instructor());
        String imports = "/courses/" + other.id() + "/problems/folder";
        instructor.upload(
                imports,
                "zip",
                "course.zip",
                studio.ta.get(studio.problems + "/folder/export").bytes());
        PageForm.on(instructor, imports + "/import", "/import").send();
        Backup backup = new Backup(folder.resolve("backup.zip"));
        backup.takeFrom(server.database());
        backup.restoreInto(restored.get(), Assertions::fail);
        var bank = new ProblemBank(restored.get());
        assertThat(bank.of(other.id()).stream()
                        .map(revision -> bank.file(revision).attachments().get("map.png")))
                .contains(png);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '~', textBlock = """
            ![A "map" <b> & $x$](a.png)   ¦ png      ¦ A "map" <b> & x
            ![*Two* towns](./b.jpg "Map") ¦ jpeg     ¦ Two towns
            ![A map](c.gif)               ¦ gif      ¦ A map
            ![A map](<d e.svg>)           ¦ svg+xml  ¦ A map
            ![A map][m]\\n\\n[m]: a.png   ¦ png      ¦ A map
            ![{{ 1 + 1 }} towns]({{ "a.png" }}) ¦ png ¦ 2 towns
            """)
    void anImageInAFolderIsShownWithItsAlternativeText(String markdown, String type, String words) throws IOException {
        Problem problem = problem(markdown.replace("\\n", "\n"));
        String html = problem.draw(1).promptHtml("x");

        Element image = Jsoup.parse(html).expectFirst("img");
        assertThat(image.attr("alt")).isEqualTo(words);
        assertThat(image.attr("src")).startsWith("data:image/" + type + ";base64,");
        assertThat(Html.text(html)).isEqualTo("[Image: " + words + "]");
        assertThat(problem.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '~', textBlock = """
            ![](a.png)                           ¦ Say in the brackets what it shows
            ![A map](z.png)                      ¦ There is no file z.png
            ![A map](../set/a.png)               ¦ in the problem's own folder
            ![A map](https://example.org/a.png)  ¦ in the problem's own folder
            ![A map](page.svg)                   ¦ is not a PNG
            ![A map](large.png)                  ¦ an image can have 1 MB
            """)
    void anImageThatCannotBeShownWarnsTheAuthorAndTheProblemStillRuns(String markdown, String reason)
            throws IOException {
        Problem problem = problem("See:\n" + markdown);

        assertThat(problem.draw(1).promptHtml("x"))
                .isEqualTo("<p>See:\n" + (markdown.contains("A map") ? "A map" : "") + "</p>");
        assertThat(problem.warnings()).singleElement().satisfies(warning -> {
            assertThat(warning.message()).contains(reason);
            assertThat(warning.span().line()).isEqualTo(5);
        });
    }

    private static Problem problem(String prompt) throws IOException {
        return CourseFolder.of(Map.of(
                        "set/p.md",
                                ("---\ntitle: P\n---\n" + prompt + "\n```number x\nanswer(1)\n```\n").getBytes(UTF_8),
                        "set/a.png", image("png"),
                        "set/b.jpg", image("jpg"),
                        "set/c.gif", image("gif"),
                        "set/d e.svg",
                                "<?xml version=\"1.0\"?>\n<svg xmlns=\"http://www.w3.org/2000/svg\"/>".getBytes(UTF_8),
                        "set/page.svg", "<html><script></script></html>".getBytes(UTF_8),
                        "set/large.png", Arrays.copyOf(image("png"), 1_000_001)))
                .problems()
                .get(0)
                .parse();
    }

    private static byte[] image(String format) throws IOException {
        var bytes = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(4, 3, BufferedImage.TYPE_INT_RGB), format, bytes);
        return bytes.toByteArray();
    }

    private static Client.Reply upload(Studio studio, String draft, byte[] content) {
        var editor = studio.ta.get(draft).html();
        return studio.ta.upload(
                draft,
                "data",
                "map.png",
                content,
                "source",
                Studio.source(editor),
                "version",
                Studio.value(editor, "version"),
                "do",
                "upload");
    }
}

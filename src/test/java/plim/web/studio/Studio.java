package plim.web.studio;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.jsoup.nodes.Document;
import plim.course.Person;
import plim.course.Role;
import plim.course.assignments.Policy;
import plim.course.folder.CourseFiles;
import plim.course.problems.Revision;
import plim.course.work.TestCourse;
import plim.web.Client;
import plim.web.Client.Reply;
import plim.web.TestServer;

/** The test course with a TA and a student, and the steps that the studio's tests share. */
final class Studio {
    final TestCourse course;
    final Person assistant;
    final Person student;
    final Client ta;
    final String problems;

    /** The page of the problem that asks for a mean. */
    final String mean;

    Studio(TestServer server) {
        course = new TestCourse(server, Policy.HOMEWORK);
        new CourseFiles(server.database(), course.work().bank())
                .markLoaded(server.course().id());
        assistant = server.enrol("Theo Tstat", "theo", Role.TA);
        student = server.enrol("Ada Sample", "ada", Role.STUDENT);
        ta = server.as(assistant);
        problems = "/courses/" + server.course().id() + "/problems";
        mean = problems + "/" + current().problemId();
    }

    Revision current() {
        return course.work()
                .bank()
                .current(course.assignment().items().get(0).problemIds().get(0));
    }

    String published() {
        return course.work().bank().file(current()).text();
    }

    /** Opens the client's draft of the mean, edits and saves it, and returns its address. */
    String draft(Client client, UnaryOperator<String> edit) {
        String draft = client.post(mean + "/edit").location().replaceFirst("\\?.*", "");
        assertThat(save(client, draft, edit).status()).isEqualTo(200);
        return draft;
    }

    Reply save(Client client, String draft, UnaryOperator<String> edit) {
        Document editor = client.get(draft).html();
        return client.post(
                draft, "source", edit.apply(source(editor)), "version", value(editor, "version"), "do", "save");
    }

    Reply publish(Client client, String draft) {
        return client.post(draft + "/publish", "seen", value(client.get(draft).html(), "version"), "note", "A note.");
    }

    static String source(Document editor) {
        return editor.expectFirst("#source").wholeText().replaceFirst("^\n", "");
    }

    static String value(Document page, String field) {
        return page.expectFirst("[name=" + field + "]").val();
    }

    static Map<String, String> unzip(byte[] zip) {
        Map<String, String> files = new TreeMap<>();
        try (var in = new ZipInputStream(new ByteArrayInputStream(zip))) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                files.put(entry.getName(), new String(in.readAllBytes(), StandardCharsets.UTF_8));
            }
        } catch (IOException damaged) {
            throw new UncheckedIOException(damaged);
        }
        return files;
    }
}

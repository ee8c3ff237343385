package plim.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.extension.RegisterExtension;
import plim.course.Person;
import plim.course.Role;
import plim.course.assignments.Policy;
import plim.course.folder.CourseFiles;
import plim.course.studio.Zip;
import plim.course.work.TestCourse;

/** The test course with a student and an instructor, and the forms that tests of changes share. */
abstract class StaffPagesFixture {
    @RegisterExtension
    final TestServer server = new TestServer();

    TestCourse course;
    Person ada;
    Client instructor;
    String home;
    String assignment;

    void start(Policy policy) {
        course = new TestCourse(server, policy);
        new CourseFiles(server.database(), course.work().bank())
                .markLoaded(server.course().id());
        ada = server.enrol("Ada Sample", "ada", Role.STUDENT);
        instructor = server.as(server.instructor());
        home = "/courses/" + server.course().id();
        assignment = Addresses.of(course.assignment());
    }

    PageForm settings() {
        return PageForm.on(instructor, assignment + "/settings", "/settings");
    }

    /** The preview of the test course's folder with some of its files edited. */
    PageForm folder(Client client, Map<String, UnaryOperator<String>> edits) throws IOException {
        var zip = new Zip();
        for (String name : List.of("assignment", "mean", "essay")) {
            String text = Files.readString(Path.of("src/test/resources/course/sums", name + ".md"));
            zip.add(
                    "sums/" + name + ".md",
                    edits.getOrDefault(name, same -> same).apply(text).getBytes(UTF_8));
        }
        zip.add("sums/more.md", "---\ntitle: More\n---\n```number a\nanswer(3)\n```\n".getBytes(UTF_8));
        return PageForm.in(
                client,
                client.follow(client.upload(home + "/problems/folder", "zip", "a.zip", zip.finish())),
                "/import");
    }
}

package plim.web.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import plim.course.assignments.Policy;
import plim.course.work.TestCourse;
import plim.problem.CourseFolder;
import plim.web.TestServer;

/** A problem with a file part (code) and a derivation that takes photographs (normal), and files that R wrote. */
public final class FileCourse {
    static final Policy EXAM = new Policy(
            2, 0, Policy.Keep.BEST, 0, Policy.Release.AT_ONCE, Policy.Release.LAST_CLOSE, Policy.Practice.NEVER, 60);

    private FileCourse() {}

    public static TestCourse on(TestServer server, Policy policy) {
        try {
            return new TestCourse(server, policy, CourseFolder.read(path("course")));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Path path(String name) {
        try {
            return Path.of(FileCourse.class.getResource("/uploads/" + name).toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    static byte[] bytes(String name) {
        try {
            return Files.readAllBytes(path(name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

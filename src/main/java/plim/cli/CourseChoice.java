package plim.cli;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import plim.course.Course;
import plim.course.accounts.Courses;
import plim.course.store.Database;

/** The option that says which of a server's courses a command is about. */
final class CourseChoice {
    @Option(
            names = "--course-id",
            paramLabel = "N",
            description = "The number in the course's address, /courses/N. Needed if the server has several.")
    @Nullable
    Long id;

    Course in(Database database) {
        database.requireCurrentSchema();
        List<Course> all = new Courses(database).all();
        List<Course> matching =
                all.stream().filter(course -> id == null || id == course.id()).toList();
        if (matching.size() == 1) {
            return matching.get(0);
        }
        throw new Failure(
                all.isEmpty()
                        ? "The database has no course yet. Create one in the browser."
                        : all.stream()
                                .map(course -> (course.id() + " for " + course.title() + " " + course.term()).strip())
                                .collect(Collectors.joining("; ", "Choose a course with --course-id: ", ".")));
    }
}

package plim.course.folder;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import plim.course.Person;
import plim.course.accounts.Courses;
import plim.course.accounts.Identity;
import plim.course.accounts.People;
import plim.course.planning.CourseLoader;
import plim.course.problems.ProblemBank;
import plim.course.store.TestDatabase;
import plim.problem.CourseFolder;

class CourseExportTest {
    @RegisterExtension
    final TestDatabase db = new TestDatabase();

    @Test
    void theBundledCourseIsTheSameAfterLoadingAndAfterAnExport() {
        Person instructor = new People(db.get()).add(Identity.of("Ines", "ines"));
        long course = new Courses(db.get())
                .create("Course", "", ZoneOffset.UTC, instructor)
                .id();
        var bank = new ProblemBank(db.get());
        CourseFolder bundled = CourseFolder.bundled();
        new CourseLoader(db.get(), bank).load(course, bundled, Instant.EPOCH);

        IncomingFolder exported = IncomingFolder.unzip(new CourseExport(db.get(), bank).zip(course));

        for (IncomingFolder folder : List.of(new IncomingFolder(bundled, Map.of(), false), exported)) {
            assertThat(FolderComparison.of(course, null, folder, new CourseFiles(db.get(), bank))
                            .pairs())
                    .hasSize(bundled.problems().size() + bundled.sets().size())
                    .filteredOn(pair -> pair.verdict() != FileStatus.SAME)
                    .extracting(pair -> pair.folder().path())
                    .isEmpty();
        }
    }
}

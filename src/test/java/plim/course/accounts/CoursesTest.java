package plim.course.accounts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.ZoneId;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import plim.course.Course;
import plim.course.Enrolment;
import plim.course.Person;
import plim.course.Refusal;
import plim.course.Role;
import plim.course.store.TestDatabase;

class CoursesTest {
    @RegisterExtension
    final TestDatabase db = new TestDatabase();

    @Test
    void aLoginFindsOnePersonInAnyLetterCase() {
        People people = new People(db.get());
        Person jane = people.add(Identity.of("Jane van Doe", " JDoe@Example.edu"));

        assertThat(jane.sortName()).isEqualTo("Doe, Jane van");
        assertThat(people.find("jdoe@example.EDU ")).contains(jane);
        assertThat(people.find("jdoe")).isEmpty();
        assertThatThrownBy(() -> people.add(Identity.of("Other", "jdoe@example.edu")))
                .isInstanceOf(Refusal.class);
    }

    @Test
    void aDroppedStudentStaysOnTheRosterAndLosesAccess() {
        People people = new People(db.get());
        Courses courses = new Courses(db.get());
        Person teacher = people.add(Identity.of("Tess Young", "tess"));
        Person student = people.add(Identity.of("Sam Abel", "sam"));
        Course course = courses.create("Econometrics", "Fall", ZoneId.of("America/Chicago"), teacher);
        courses.enrol(Enrolment.of(course, student, Role.STUDENT));
        assertThat(courses.membership(course.id(), student)).contains(new Courses.Membership(course, Role.STUDENT));

        Enrolment dropped = new Enrolment(course.id(), student, Role.STUDENT, List.of("A"), true, "42", "007", null);
        courses.enrol(dropped);

        assertThat(courses.membership(course.id(), student)).isEmpty();
        assertThat(courses.enrolments(course.id()))
                .containsExactly(dropped, Enrolment.of(course, teacher, Role.INSTRUCTOR));
    }

    @Test
    void theSeedSecretSurvivesARestart() {
        byte[] secret = new Settings(db.get()).seedSecret();
        db.disconnect();

        assertThat(new Settings(db.get()).seedSecret()).hasSize(32).isEqualTo(secret);
    }
}

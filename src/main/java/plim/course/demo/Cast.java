package plim.course.demo;

import java.text.Normalizer;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import plim.course.Course;
import plim.course.Enrolment;
import plim.course.Person;
import plim.course.Role;
import plim.course.accounts.Courses;
import plim.course.accounts.Identity;
import plim.course.accounts.People;
import plim.course.store.Database;

/** The demo's course and its fictional people. Visitors sign in as them without a password. */
public record Cast(Course course, Person instructor, Person assistant, List<Person> students) {
    private static final String INSTRUCTOR = "Ines Inference";
    private static final String ASSISTANT = "Theo Tstat";
    private static final List<String> STUDENTS = List.of(
            "Ada Average",
            "Ben Bootstrap",
            "Cleo Cluster",
            "Dmitri Dummy",
            "Esi Estimator",
            "Farid Frequency",
            "Greta Gradient",
            "Hana Hessian",
            "Imre Instrument",
            "Jun Jackknife",
            "Kofi Kernel",
            "Lena Likelihood",
            "Mateo Median",
            "Noor Normal",
            "Óscar Outlier",
            "Priya Probit",
            "Quinn Quantile",
            "Rosa Residual",
            "Sami Sandwich",
            "Tomás Trend",
            "Uma Unbiased",
            "Viktor Variance",
            "Wen Weight",
            "Ximena Xbar",
            "Yusuf Yhat",
            "Zoë Zscore",
            "Amara Asymptote",
            "Bo Bandwidth",
            "Chidi Chisquare",
            "Dana Density");

    /** The student as whom a visitor signs in. */
    public Person visitor() {
        return students.get(0);
    }

    public Person playing(Role role) {
        return switch (role) {
            case STUDENT -> visitor();
            case TA -> assistant;
            case INSTRUCTOR -> instructor;
        };
    }

    static Cast create(Database database, ZoneId zone) {
        var people = new People(database);
        var courses = new Courses(database);
        Person instructor = people.add(identity(INSTRUCTOR));
        Course course = courses.create("Graduate Econometrics", "Demo", zone, instructor);
        Person assistant = people.add(identity(ASSISTANT));
        courses.enrol(Enrolment.of(course, assistant, Role.TA));
        List<Person> students =
                STUDENTS.stream().map(name -> people.add(identity(name))).toList();
        for (int i = 0; i < students.size(); i++) {
            Person student = students.get(i);
            courses.enrol(new Enrolment(
                    course.id(),
                    student,
                    Role.STUDENT,
                    List.of(i % 2 == 0 ? "A" : "B"),
                    false,
                    Integer.toString(7001 + i),
                    "00" + (42001 + i),
                    student.username()));
        }
        return new Cast(course, instructor, assistant, students);
    }

    /** The cast of an earlier start, whatever visitors have made of their names and addresses since. */
    static Cast find(Database database, long courseId) {
        var courses = new Courses(database);
        List<Person> people = courses.enrolments(courseId).stream()
                .map(Enrolment::person)
                .sorted(Comparator.comparing(Person::id))
                .toList();
        return new Cast(courses.get(courseId), people.get(0), people.get(1), people.subList(2, 2 + STUDENTS.size()));
    }

    private static Identity identity(String name) {
        String login = Normalizer.normalize(name, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT)
                .replace(' ', '.');
        return new Identity(name, Identity.sortName(name), login + "@example.edu", login);
    }
}

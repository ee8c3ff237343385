package plim.course.analytics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import plim.course.Enrolment;
import plim.course.Person;
import plim.course.Role;
import plim.course.assignments.Policy;
import plim.course.gradebook.Cell;
import plim.course.gradebook.GradeColumn;
import plim.course.gradebook.Gradebook;
import plim.course.gradebook.Scheme;
import plim.course.gradebook.Total;
import plim.course.work.TestCourse;
import plim.problem.ProblemFile;
import plim.web.TestServer;

class AnalyticsTest {
    @RegisterExtension
    final TestServer server = new TestServer();

    private List<Person> enrol(int students) {
        return IntStream.range(0, students)
                .mapToObj(i -> server.enrol("Student " + i, "s" + i, Role.STUDENT))
                .toList();
    }

    @Test
    void aPartHasItsDifficultyDiscriminationAttemptsAndMistakes() {
        var course = new TestCourse(server, Policy.HOMEWORK);
        List<Person> students = enrol(7);
        for (int i = 0; i < 6; i++) {
            Person student = students.get(i);
            double mean = course.mean(student);
            if (i >= 2) {
                course.submit(student, 1, Map.of("m", "" + mean * 20 / 19));
            }
            course.submit(student, 1, Map.of("m", i < 4 ? "" + mean : "-1e9", "sign", i < 3 ? "Yes" : "No"));
        }
        course.open(students.get(6), 1);

        List<PartStatistics> parts = new Analytics(course.work()).parts(course.assignment());
        PartStatistics m = parts.get(1);

        assertThat(parts)
                .extracting(PartStatistics::name)
                .containsExactly("A sample mean, part 3", "A sample mean, part 1", "A sample mean, part 2");
        assertThat(m.questionHtml()).contains("Give the mean of <code>x</code>.");
        assertThat(m.students()).isEqualTo(6);
        assertThat(m.meanShare()).isCloseTo(4 / 6.0, within(1e-12));
        assertThat(m.firstTry()).isCloseTo(2 / 6.0, within(1e-12));
        assertThat(m.attempts()).isCloseTo(10 / 6.0, within(1e-12));
        // The phi coefficient of (1 1 1 1 0 0) and (1 1 1 0 0 0) is 6 / sqrt(4 × 2 × 3 × 3).
        assertThat(m.discrimination()).isCloseTo(6 / Math.sqrt(72), within(1e-12));
        assertThat(m.mistakes()).containsExactly(counted("Divide by n.", 4));
    }

    private static PartStatistics.MistakeCount counted(String label, int students) {
        return new PartStatistics.MistakeCount(new PartStatistics.Mistake(label), students);
    }

    @Test
    void causesThatPlimNamesAreCountedBesideTheAuthors() {
        var course = new TestCourse(server, Policy.HOMEWORK);
        List<Person> students = enrol(3);
        for (int i = 0; i < 3; i++) {
            course.submit(
                    students.get(i), 1, Map.of("m", "" + course.mean(students.get(i)) * (i < 2 ? 20 : 20 / 19.0)));
        }

        assertThat(new Analytics(course.work())
                        .parts(course.assignment())
                        .get(0)
                        .mistakes())
                .containsExactly(counted("That uses the sum, not the mean.", 2), counted("Divide by n.", 1));
    }

    @Test
    void aStudentWhoTypesAClassmatesKeysIsFlaggedAndKeepsTheirGrade() {
        var course = new TestCourse(server, Policy.HOMEWORK);
        String parts = IntStream.rangeClosed(1, 3)
                .mapToObj(i -> "```number p" + i + "\nanswer(u" + i + ")\n```\n")
                .collect(Collectors.joining());
        String text =
                "---\ntitle: Three\ntopics: [chance]\n---\n```simulate\nu1 = runif(1, 1, 9)\nu2 = runif(1, 1, 9)\nu3 = runif(1, 1, 9)\n```\n"
                        + parts;
        course.work()
                .bank()
                .publish(
                        server.course().id(),
                        new ProblemFile("sums/mean", text, Map.of()),
                        null,
                        "",
                        server.clock().instant());
        List<Person> students = enrol(14);
        for (Person student : students) {
            Person source = student.equals(students.get(0)) ? students.get(1) : student;
            course.submit(
                    student,
                    1,
                    course.open(source, 1).loaded().variant().questions().stream()
                            .collect(Collectors.toMap(
                                    question -> question.part().id(),
                                    question -> question.samples().get(0).typed())));
        }
        String score = course.score(students.get(0));

        assertThat(new KeyMatches(course.work()).of(course.assignment()).flags())
                .extracting(flag -> List.of(flag.student(), flag.classmate()))
                .containsExactly(students.subList(0, 2));
        assertThat(course.score(students.get(0))).isEqualTo(score);
        Analytics.Topic topic =
                new Analytics(course.work()).topics(server.course().id()).get(0);
        assertThat(List.of(topic.name(), topic.students(), topic.struggling())).containsExactly("chance", 14, 1L);
    }

    @Test
    void aSharpFallIsASignEvenWithAGoodTotal() {
        assertThat(signs(86, scored(10), scored(10), scored(10), scored(6), scored(7)))
                .containsExactly("Fell from 100% to 65% on the last two");
    }

    @Test
    void nobodyWithAHighTotalIsFallingBehind() {
        Cell missing = cell(Cell.State.MISSING, 0);
        assertThat(signs(98, scored(10), scored(10), scored(10), missing)).isEmpty();
        assertThat(signs(75, scored(10), scored(10), scored(10), missing)).contains("The latest assignment is missing");
    }

    @Test
    void workThatWaitsForStaffDoesNotMakeATotalLow() {
        Cell pending = cell(Cell.State.PENDING, 0);
        assertThat(signs(50, scored(10), pending)).isEmpty();
        assertThat(signs(20, scored(4), pending)).containsExactly("Total below 60%, with marks pending");
    }

    private static Cell scored(int points) {
        return cell(Cell.State.SCORED, points);
    }

    private static Cell cell(Cell.State state, int points) {
        return new Cell(state, new BigFraction(points), new BigFraction(10), new BigFraction(10), true, false, false);
    }

    private List<String> signs(int total, Cell... cells) {
        var line = new Gradebook.Line(
                Enrolment.of(server.course(), server.enrol("Student", "s" + total, Role.STUDENT), Role.STUDENT),
                List.of(cells),
                new Total(new BigFraction(total), "", List.of()));
        List<GradeColumn> columns =
                Collections.nCopies(cells.length, new GradeColumn(1, false, "Set", new BigFraction(10), null, true));
        return Straggler.of(new Gradebook(new Scheme(List.of(), List.of()), columns, List.of(line))).stream()
                .flatMap(straggler -> straggler.signs().stream())
                .toList();
    }
}

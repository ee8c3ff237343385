package plim.course.analytics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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

        PartStatistics m = new Analytics(course.work())
                .parts(course.assignment())
                .get(0)
                .parts()
                .get(0);

        assertThat(m.students()).isEqualTo(6);
        assertThat(m.difficulty()).isCloseTo(4 / 6.0, within(1e-12));
        assertThat(m.firstTry()).isCloseTo(2 / 6.0, within(1e-12));
        assertThat(m.attempts()).isCloseTo(10 / 6.0, within(1e-12));
        // The phi coefficient of (1 1 1 1 0 0) and (1 1 1 0 0 0) is 6 / sqrt(4 × 2 × 3 × 3).
        assertThat(m.discrimination()).isCloseTo(6 / Math.sqrt(72), within(1e-12));
        assertThat(m.mistakes()).containsExactly(new PartStatistics.Mistake("Divide by n.", 4));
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
        List<Cell> cells = Stream.of(10, 10, 10, 6, 7)
                .map(points ->
                        new Cell(Cell.State.SCORED, new BigFraction(points), new BigFraction(10), true, false, false))
                .toList();
        var line = new Gradebook.Line(
                Enrolment.of(server.course(), enrol(1).get(0), Role.STUDENT),
                cells,
                new Total(new BigFraction(86), "", List.of()));
        List<GradeColumn> columns =
                Collections.nCopies(5, new GradeColumn(1, false, "Set", new BigFraction(10), null, true));

        assertThat(Straggler.of(new Gradebook(new Scheme(List.of(), List.of()), columns, List.of(line))))
                .flatExtracting(Straggler::signs)
                .containsExactly("Fell from 100% to 65% on the last two");
    }
}

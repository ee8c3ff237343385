package plim.web.analytics;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import plim.course.Person;
import plim.course.Role;
import plim.course.assignments.Extension;
import plim.course.assignments.Policy;
import plim.course.planning.GrantExtension;
import plim.course.work.TestCourse;
import plim.language.Values;
import plim.problem.CourseFolder;
import plim.web.Addresses;
import plim.web.TestServer;

class StudyPagesTest {
    private static final String PROBLEM = """
            ---
            title: A mean
            ---
            ```simulate
            mu = runif(1, 10, 20)
            x = rnorm(4, mu, 2)
            publish("four", [x])
            ```
            ```solve
            class_study({plain: {value: mean(x), se: 1}, shifted: {value: mean(x) + 30, se: 1}}, truth = mu, level = 0.5)
            ```
            ```number m
            answer(mean(x))
            ```
            """;

    @RegisterExtension
    final TestServer server = new TestServer();

    private TestCourse course;
    private Person ada;
    private String problem;

    private void set(Policy.Release solutions) {
        course = new TestCourse(
                server,
                new Policy(5, 0, Policy.Keep.BEST, 50, Policy.Release.AT_ONCE, solutions, Policy.Practice.NEVER, null),
                CourseFolder.of(Map.of(
                        "set/mean.md",
                        PROBLEM.getBytes(UTF_8),
                        "set/assignment.md",
                        "---\ntitle: Means\n---\n".getBytes(UTF_8))));
        ada = server.enrol("Ada Sample", "ada", Role.STUDENT);
        problem = Addresses.of(course.studentItem(ada, 1));
    }

    @Test
    void aStudentSeesTheirIntervalAmongTheClassAndStaffSeeTheSameFigures() {
        set(Policy.Release.LAST_CLOSE);
        List<Person> others = IntStream.range(0, 11)
                .mapToObj(i -> server.enrol("Bo Other" + i, "bo" + i, Role.STUDENT))
                .toList();
        // The upper quartile of the standard normal is 0.67449.
        long covered = others.stream()
                .filter(student -> Math.abs(error(student)) <= 0.67449)
                .count();
        boolean own = Math.abs(error(ada)) <= 0.67449;
        server.clock().advance(Duration.ofDays(10));

        String link = server.as(ada)
                .get(problem)
                .html()
                .expectFirst("a[href$=class-study]")
                .attr("href");
        Document page = server.as(ada).get(link).html();

        assertThat(page.select("main").text())
                .contains("12 are students', and the 88 paler ones")
                .doesNotContain("Bo ", "Ada");
        assertThat(page.select("main strong").eachText()).endsWith(own ? "covers" : "misses", "misses");
        List<String> plain = page.select("tbody tr:eq(0) td").eachText();
        List<String> shifted = page.select("tbody tr:eq(1) td").eachText();
        assertThat(plain.get(0)).isEqualTo(covered + (own ? 1 : 0) + " of 12");
        assertThat(shifted).startsWith("0 of 12", "0 of 100");
        // The mean of 100 errors has a standard deviation of 0.1.
        assertThat(Double.parseDouble(shifted.get(2))).isCloseTo(30, within(0.6));
        assertThat(page.select("svg title").eachText()).hasSize(2).allMatch(title -> title.contains("Yours: "));

        Document projected = staffPage();
        assertThat(projected.select("tbody").text())
                .isEqualTo(page.select("tbody").text());
        assertThat(projected.select("#study").text()).doesNotContain("Yours", "Bo ", "Ada");
    }

    @Test
    void itWaitsForTheLastStudentsCloseEvenIfSolutionsDoNot() {
        set(Policy.Release.OWN_CLOSE);
        Person bo = server.enrol("Bo Other", "bo", Role.STUDENT);
        server.make(new GrantExtension(
                course.assignment().id(),
                new Extension(bo.id(), null, server.clock().instant().plus(Duration.ofDays(20)), null, 0, "Ill")));

        for (int days : new int[] {0, 10}) {
            server.clock().advance(Duration.ofDays(days));
            assertThat(server.as(ada).get(problem).body()).doesNotContain("class-study");
            assertThat(server.as(ada).get(problem + "/class-study").status()).isEqualTo(404);
        }
        server.clock().advance(Duration.ofDays(15));
        assertThat(server.as(ada).get(problem + "/class-study").status()).isEqualTo(200);
    }

    @Test
    void itStaysHiddenWithTheSolutions() {
        set(Policy.Release.NEVER);
        server.clock().advance(Duration.ofDays(10));

        assertThat(server.as(ada).get(problem + "/class-study").status()).isEqualTo(404);
    }

    @Test
    void aLineThatOlderDataCannotRunLeavesThemOutAndSaysSo() {
        set(Policy.Release.LAST_CLOSE);
        course.open(ada, 1);
        course.correct(1, "publish(", "centre = mu\npublish(");
        course.correct(1, "truth = mu", "truth = centre");

        assertThat(staffPage().text()).contains("Left out: 1 sample", "0 of 100");
        assertThat(course.open(ada, 1).loaded().revision().number()).isEqualTo(3);
    }

    private Document staffPage() {
        return server.as(server.instructor())
                .get("/courses/" + server.course().id() + "/analytics/"
                        + course.assignment().id() + "/class-study")
                .html();
    }

    private double error(Person student) {
        return course.mean(student)
                - Values.number(course.open(student, 1)
                        .loaded()
                        .variant()
                        .draw()
                        .values()
                        .get("mu"));
    }
}

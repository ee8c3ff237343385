package plim.web.analytics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import plim.course.Person;
import plim.course.Role;
import plim.course.assignments.Policy;
import plim.course.work.TestCourse;
import plim.language.Values;
import plim.problem.ProblemFile;
import plim.web.Browser;
import plim.web.TestServer;

class AnalyticsBrowserTest {
    private static final String PROBLEM = """
            ---
            title: Returns to schooling
            ---
            ```simulate
            n = 40 + round(runif(1, 0, 20))
            educ = rnorm(n, 12, 2)
            wage = 1 + runif(1, 0.5, 2) * educ + rnorm(n, 0, 3)
            publish("workers", [wage, educ], decimals = 2)
            ```
            ```solve
            fit = ols(wage ~ educ, vcov = "HC0")
            ```
            A survey asked some workers about their pay.

            Regress `wage` on `educ` in your $n = {{ n }}$ rows, and give $\\hat\\beta_1$.
            ```number b
            answer(fit.coef.educ)
            ```
            Give its HC0 standard error.
            ```number se
            answer(fit.se.educ)
            ```
            Show that OLS is the truth plus noise.
            ```derivation noise
            sizes(k < m)
            X = matrix(m, k)
            beta = vector(k)
            e = vector(m)
            y = X beta + e
            start((X'X)^-1 X'y)
            finish(beta + (X'X)^-1 X'e)
            ```
            Give the intercept.
            ```number a
            answer(fit.coef.const)
            ```
            """;

    private static final String CHAIN = "(X'X)^-1 X'y\n= (X'X)^-1 X'(X beta + e)\n"
            + "= (X'X)^-1 X'X beta + (X'X)^-1 X'e\n= I_k beta + (X'X)^-1 X'e\n= beta + (X'X)^-1 X'e";
    private static final String SHORT_CHAIN = "(X'X)^-1 X'y\n= (X'X)^-1 X'(X beta + e)\n= beta + (X'X)^-1 X'e";

    @RegisterExtension
    final TestServer server = new TestServer();

    @RegisterExtension
    final Browser browser = new Browser();

    @Test
    void staffGoFromTheHardestPartToItsStudentsAndSeeWhoSharesAnswers() {
        var course = new TestCourse(server, Policy.HOMEWORK);
        course.work()
                .bank()
                .publish(
                        server.course().id(),
                        new ProblemFile("sums/mean", PROBLEM, Map.of()),
                        null,
                        "",
                        server.clock().instant());
        List<Person> students = Stream.of("Ann Adams", "Bo Berg", "Cy Cox", "Di Diaz", "Ed Ek", "Fay Fox")
                .map(name -> server.enrol(name, name.replace(" ", ""), Role.STUDENT))
                .toList();
        course.submit(students.get(0), 1, Map.of("b", "7.3182", "a", "9876.5", "se", "0.91273", "noise", CHAIN));
        course.submit(
                students.get(1),
                1,
                Map.of("b", "7,3182", "a", "9876.50", "se", ".91273", "noise", CHAIN.replace(" + ", "+")));
        for (Person student : students.subList(2, 6)) {
            var variant = course.open(student, 1).loaded().variant();
            double b = Values.number(variant.question("b").orElseThrow().keyValue());
            double se = Values.number(variant.question("se").orElseThrow().keyValue());
            boolean slips = students.indexOf(student) < 4;
            course.submit(student, 1, Map.of("b", "" + b, "se", "" + (slips ? se * se : se), "noise", SHORT_CHAIN));
        }
        String page = "/courses/" + server.course().id() + "/analytics/"
                + course.assignment().id();

        browser.openAs(server, server.enrol("Tia Tan", "tia", Role.TA), page);
        assertThat(browser.text())
                .containsSubsequence(
                        "part 2", "Give its HC0", "That uses the variance", "part 1", "Regress wage", "part 3")
                .doesNotContain("A survey asked");
        browser.inspect("analytics-parts");
        browser.click("Returns to schooling, part 2");
        assertThat(browser.find("#part-2").isDisplayed()).isTrue();

        browser.open(browser.driver().getCurrentUrl().replaceFirst("/courses/.*", page));
        browser.find(".mistakes a").click();
        browser.awaitText("Only the students with this mistake");
        assertThat(browser.text()).contains("Cox, Cy", "Diaz, Di").doesNotContain("Adams", "Fox");
        browser.click("Show all 6");
        assertThat(browser.text()).containsSubsequence("Adams, Ann 0%", "Fox, Fay 100%");
        browser.inspect("analytics-students");
        browser.click("Cox, Cy");
        assertThat(browser.text()).contains("That uses the variance");

        browser.open(browser.driver().getCurrentUrl().replaceFirst("/courses/.*", page + "/matches"));
        assertThat(browser.text())
                .containsSubsequence("The same wrong numbers", "Ann Adams, Bo Berg", "Typed by", "Both", "Both")
                .containsSubsequence("The same long derivation", "Ann Adams, Bo Berg", "2 of the 6 who answered")
                .doesNotContain("Cy Cox");
        browser.inspect("analytics-shared");
    }
}

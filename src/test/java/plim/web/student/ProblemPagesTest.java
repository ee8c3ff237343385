package plim.web.student;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import plim.course.Person;
import plim.course.Role;
import plim.course.accounts.SignIns;
import plim.course.assignments.Policy;
import plim.course.assignments.Policy.Keep;
import plim.course.assignments.Policy.Practice;
import plim.course.assignments.Policy.Release;
import plim.course.work.StudentProblem;
import plim.course.work.TestCourse;
import plim.table.DataSet;
import plim.web.Addresses;
import plim.web.Client;
import plim.web.Client.Reply;
import plim.web.TestServer;

class ProblemPagesTest {
    @RegisterExtension
    final TestServer server = new TestServer();

    private TestCourse course;
    private Person ada;
    private Client browser;
    private String problem;

    private void set(Policy policy) {
        course = new TestCourse(server, policy);
        ada = server.enrol("Ada Sample", "ada", Role.STUDENT);
        browser = server.as(ada);
        problem = Addresses.of(course.studentItem(ada, 1));
    }

    private String assignment() {
        return Addresses.of(course.assignment());
    }

    /** Sends the form of the page at {@code page} to {@code action}. */
    private Reply send(String page, String action, String... answers) {
        var html = browser.get(page).html();
        List<String> fields = new ArrayList<>(List.of(
                "variant",
                html.select("[name=variant]").val(),
                "seen",
                html.select("[name=seen]").val()));
        fields.addAll(List.of(answers));
        return browser.follow(browser.post(action, fields.toArray(String[]::new)));
    }

    private Reply submit(String... answers) {
        return send(problem, problem, answers);
    }

    @Test
    void aKnownMistakeIsNamedBesideItsFieldAndCarriesForward() {
        set(Policy.HOMEWORK);
        double slip = course.mean(ada) * 20 / 19;
        Reply page = submit("answer-m", "" + slip, "answer-twice", "" + 2 * slip);
        assertThat(page.html().select("#part-1").text()).contains("Not right", "Divide by n.", "4 attempts left");
        assertThat(page.html().select("#part-2").text()).contains("Correct", "1 of 1 point");
        assertThat(page.html().select("#part-3").text()).contains("5 attempts left");
        assertThat(course.score(ada)).isEqualTo("1");
    }

    @Test
    void anUnreadableAnswerStaysInItsFieldAndCostsNothing() {
        set(Policy.HOMEWORK);
        Reply page = submit("answer-m", "<b>fifty</b>");
        assertThat(page.html().select("#part-1").text()).contains("Cannot be read", "5 attempts left");
        assertThat(page.html().select("[name=answer-m]").val()).isEqualTo("<b>fifty</b>");
        assertThat(page.body()).doesNotContain("<b>fifty");
    }

    @Test
    void aDraftIsKeptAndPointedOutUntilItIsSubmitted() {
        set(Policy.HOMEWORK);
        assertThat(send(problem, problem + "/draft", "answer-m", "41.5")
                        .html()
                        .select("[name=answer-m]")
                        .val())
                .isEqualTo("41.5");
        assertThat(browser.get("/courses/" + server.course().id()).text()).contains("Draft not submitted");
        submit("answer-m", "41.5");
        assertThat(browser.get(assignment()).text()).contains("1 of 3 parts").doesNotContain("Draft not submitted");
    }

    @Test
    void theCsvTheWorkbookAndTheStataFileHoldTheSameNumbersUnderANameOfTheirOwn() {
        set(Policy.HOMEWORK);
        List<String> links = browser.get(problem).html().select("a[download]").eachAttr("href");
        List<double[]> numbers = links.stream()
                .map(link -> DataSet.read(browser.get(link).bytes()).columns().get(0))
                .map(column -> ((DataSet.Numbers) column).values())
                .toList();
        assertThat(numbers.get(0)).hasSize(20).isEqualTo(numbers.get(1)).isEqualTo(numbers.get(2));

        Client ben = server.as(server.enrol("Ben Sample", "ben", Role.STUDENT));
        assertThat(ben.get(problem).html().select("a[download]").eachAttr("href"))
                .hasSize(3)
                .doesNotContainAnyElementsOf(links);
        assertThat(ben.get(links.get(0)).status()).isEqualTo(404);
    }

    @Test
    void theSolutionOpensOnlyOnceTheAssignmentHasClosed() {
        set(Policy.HOMEWORK);
        String key = Double.toString(course.mean(ada)).substring(0, 4);
        server.clock().advance(Duration.ofDays(9));
        var page = submit("answer-m", "1").html();
        page.select(".data").remove();
        assertThat(page.html())
                .doesNotContain(
                        "Add them up", key, "" + course.open(ada, 1).stored().seed());
        server.clock().advance(Duration.ofSeconds(1));
        assertThat(browser.get(problem).text()).contains("Add them up");
    }

    @Test
    void anAnswerAfterTheCloseIsRefusedAndStillShown() {
        set(Policy.HOMEWORK);
        server.clock().advance(Duration.ofDays(10));
        Reply page = submit("answer-m", "47.25");
        assertThat(page.status()).isEqualTo(422);
        assertThat(page.html().select("[name=answer-m]").val()).isEqualTo("47.25");
        assertThat(course.open(ada, 1).history().answers()).isEmpty();
    }

    @Test
    void readingsEndWithinSecondsOfTheSignInAndDraftsAtOnce() {
        set(Policy.HOMEWORK);
        String token = new SignIns(server.database(), server.clock()).start(ada);
        Client tab = server.stranger().signedInWith(token);
        tab.get(problem);
        assertThat(tab.post(problem + "/reading?part=m", "answer-m", "1/4").text())
                .contains("0.25");

        server.stranger().signedInWith(token).post("/sign-out");

        assertThat(tab.post(problem + "/draft").status()).isEqualTo(401);
        server.clock().advance(Duration.ofSeconds(10));
        assertThat(tab.post(problem + "/reading?part=m", "answer-m", "1/4").status())
                .isEqualTo(401);
    }

    @Test
    void aBrowserMayKeepAScriptOnlyUnderTheAddressOfItsContent() {
        set(Policy.HOMEWORK);
        String script = browser.get(problem)
                .html()
                .select("script[src^=/static/plim.js]")
                .attr("src");

        assertThat(browser.get(script).header("Cache-Control")).contains("immutable");
        assertThat(browser.get(script + "0").header("Cache-Control")).isEqualTo("no-cache");
    }

    @Test
    void anAssignmentThatHasNotOpenedShowsNothing() {
        set(Policy.HOMEWORK);
        server.clock().advance(Duration.ofSeconds(-1));
        assertThat(browser.get("/courses/" + server.course().id()).text()).doesNotContain("Sums");
        assertThat(Stream.of(
                                browser.get(assignment()),
                                browser.get(problem),
                                browser.get(problem + "/data/sample-v1.csv"),
                                browser.post(problem + "/reading?part=m"),
                                browser.post(problem),
                                browser.post(assignment() + "/start"))
                        .map(Reply::status))
                .containsOnly(404);
    }

    @Test
    void anExamHoldsFeedbackAndHandsInDraftsWhenTimeEnds() {
        set(Policy.exam(60));
        assertThat(browser.get(problem).status()).isEqualTo(404);
        assertThat(browser.get(assignment()).text()).doesNotContain("A sample mean", "their sum");
        browser.post(assignment() + "/start");
        double mean = course.mean(ada);
        assertThat(submit("answer-m", "" + mean * 20 / 19, "answer-sign", "Yes").text())
                .contains("Received")
                .doesNotContain("Divide by n", "Correct", "Not right", "Score");
        send(problem, problem + "/draft", "answer-m", "" + mean);

        server.clock().advance(Duration.ofMinutes(61));
        server.runJobs();
        assertThat(course.score(ada)).isEqualTo("3");
        assertThat(submit("answer-twice", "" + 2 * mean).status()).isEqualTo(422);
        assertThat(browser.get("/courses/" + server.course().id()).text()).contains("Score held");
        server.clock().advance(Duration.ofDays(9));
        assertThat(browser.get(problem).text()).contains("Correct", "handed in for you", "Add them up");
    }

    @Test
    void finishingAnExamEarlyHandsInItsDraftsAndEndsIt() {
        set(Policy.exam(60));
        browser.post(assignment() + "/start");
        send(problem, problem + "/draft", "answer-sign", "Yes");
        assertThat(browser.follow(browser.post(assignment() + "/finish")).text())
                .contains("Your exam is handed in.");
        assertThat(course.score(ada)).isEqualTo("1");
        assertThat(browser.post(assignment() + "/start").status()).isEqualTo(422);
    }

    @Test
    void practiceHasOtherDataAndNeverCounts() {
        set(new Policy(1, 0, Keep.BEST, 0, Release.AT_ONCE, Release.LAST_CLOSE, Practice.ALWAYS, null));
        String practice = problem.replace("/problems/", "/practice/");
        Set<String> data = new HashSet<>(
                List.of(browser.get(problem).html().select(".data tbody").text()));
        data.add(send(practice, practice, "answer-sign", "Yes")
                .html()
                .select(".data tbody")
                .text());
        Reply again = browser.follow(browser.post(practice + "/again"));
        data.add(again.html().select(".data tbody").text());
        assertThat(data).hasSize(3);
        assertThat(again.text()).doesNotContain("Add them up");
        assertThat(course.score(ada)).isEqualTo("0");
        assertThat(server.as(server.instructor()).get(assignment()).text())
                .contains("“Why average” counts in Sums while it is open for practice");
    }

    @Test
    void aPracticeSolutionWaitsForAnAttempt() {
        set(new Policy(1, 0, Keep.BEST, 0, Release.AT_ONCE, Release.LAST_CLOSE, Practice.ALWAYS, null));
        server.clock().advance(Duration.ofDays(10));
        String practice = problem.replace("/problems/", "/practice/");
        assertThat(browser.get(practice).text())
                .contains("after your first attempt")
                .doesNotContain("Add them up");
        assertThat(send(practice, practice, "answer-m", "1").text()).contains("Add them up");
    }

    @Test
    void pointsAreExplainedWhereTheyDifferFromWhatStandsBesideThem() {
        set(Policy.HOMEWORK);
        assertThat(submit("answer-m", "" + course.mean(ada)).text()).doesNotContain("earlier attempt");
        assertThat(submit("answer-m", "1").text()).contains("2 of 2 points, from an earlier attempt", "Not right");
        assertThat(browser.get("/courses/" + server.course().id()).text()).contains("0 of 2 answered, 1 in part");
    }

    @Test
    void practiceThatIsNotAllowedDoesNotExist() {
        set(Policy.HOMEWORK);
        assertThat(browser.get(problem.replace("/problems/", "/practice/")).status())
                .isEqualTo(404);
    }

    @Test
    void aReviewCanBeAskedForOnceNoAttemptIsLeft() {
        set(new Policy(2, 0, Keep.BEST, 0, Release.AT_ONCE, Release.LAST_CLOSE, Practice.NEVER, null));
        assertThat(submit("answer-m", "1").text()).doesNotContain("Ask for a review");
        assertThat(browser.post(problem + "/review", "part", "m").status()).isEqualTo(422);
        assertThat(submit("answer-m", "2").text()).contains("Ask for a review", "No attempts left");
        assertThat(browser.follow(browser.post(problem + "/review", "part", "m", "message", "Why?"))
                        .text())
                .contains("Staff have your request");
    }

    @Test
    void staffWhoLookAsAStudentSeeTheirDataAndStoreNothing() {
        set(Policy.HOMEWORK);
        StudentProblem foreseen = course.work()
                .studentProblems()
                .peek(course.studentItem(ada, 1), server.clock().instant());
        assertThat(course.work().variants().current(course.studentItem(ada, 1))).isEmpty();
        assertThat(course.open(ada, 1).loaded().variant().files().get(0).csv())
                .isEqualTo(foreseen.loaded().variant().files().get(0).csv());
    }
}

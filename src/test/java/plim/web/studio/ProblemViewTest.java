package plim.web.studio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import plim.course.Course;
import plim.course.accounts.People;
import plim.course.work.StoredVariant;
import plim.web.Client.Reply;
import plim.web.TestServer;

class ProblemViewTest {
    @RegisterExtension
    final TestServer server = new TestServer();

    private Studio studio;

    @BeforeEach
    void load() {
        studio = new Studio(server);
    }

    @Test
    void aTaSeesAnySeedWithKeyMistakeAndSolutionAndTriesAnswers() {
        Document page = studio.ta.get(studio.mean + "?seed=-7").html();
        double mean = mean(
                studio.ta.get(page.expectFirst("a[href*=.csv]").attr("href")).body());

        assertThat(Double.parseDouble(page.expectFirst(".key dd").ownText())).isCloseTo(mean, within(1e-4));
        assertThat(page.text()).contains("Divide by n.", "Add them up and divide");

        Reply tried = studio.ta.post(
                page.expectFirst("#grade").attr("formaction").replace("#part-1", ""),
                "seed",
                "-7",
                "answered",
                "-7",
                "do",
                "grade",
                "answer-m",
                "" + mean * 20 / 19,
                "answer-twice",
                "" + mean * 40 / 19);
        assertThat(tried.html().select(".feedback").eachText())
                .satisfiesExactly(
                        first -> assertThat(first).contains("Not right", "Divide by n."),
                        second -> assertThat(second).contains("follows from your earlier answer"));
        assertThat(tried.text()).contains("They earn 1 of 4");
    }

    @Test
    void aBatchHasEachSeedsDataAndTheKeysThatThoseDataGive() {
        Map<String, String> files = Studio.unzip(studio.ta
                .get(studio.mean + "/revisions/1/variants?from=5&count=3")
                .bytes());

        assertThat(files)
                .containsKeys("seed-5/sample.csv", "seed-7/problem.txt", "seed-7/solution.txt")
                .hasSize(10);
        String key = files.get("keys.csv")
                .lines()
                .filter(line -> line.startsWith("6,m,"))
                .findFirst()
                .orElseThrow();
        assertThat(Double.parseDouble(key.substring(key.lastIndexOf(',') + 1)))
                .isCloseTo(mean(files.get("seed-6/sample.csv")), within(1e-10));
        assertThat(studio.ta
                        .get(studio.mean + "/revisions/1/variants?from=1&count=501")
                        .text())
                .contains("from 1 to 500");
        assertThat(studio.ta.get(studio.mean + "?seed=abc").text()).contains("A seed is a whole number");
    }

    @Test
    void theListFindsProblemsByTheirTextAndTheReferenceFindsFunctions() {
        assertThat(studio.ta.get(studio.problems + "?q=RNORM").text())
                .contains("A sample mean")
                .doesNotContain("Why average");
        assertThat(studio.ta
                        .get(studio.problems + "/reference?q=ols")
                        .html()
                        .expectFirst("article h3")
                        .text())
                .isEqualTo("ols");
        assertThat(studio.ta.get(studio.problems + "?q=mean+SAMPLE").text()).contains("A sample mean");
        assertThat(studio.ta
                        .get(studio.problems + "/reference?q=west+newey")
                        .html()
                        .select("article h3")
                        .eachText())
                .contains("ols");
        assertThat(studio.ta.get(studio.problems + "/reference?q=mistake").text())
                .contains("A known wrong answer");
        assertThat(studio.ta
                        .get(studio.problems + "/guide?page=problems")
                        .html()
                        .select("a[href=?page=language]"))
                .isNotEmpty();
        assertThat(studio.ta.get(studio.problems + "/guide?page=../pom").status())
                .isEqualTo(404);
    }

    @Test
    void anotherCoursesAddressReachesNoProblemDraftOrVariant() {
        String draft = studio.draft(server.as(server.instructor()), text -> text + "More.");
        long variant = studio.course.open(studio.student, 1).stored().id();
        Course other = server.newCourse("Other", "otto");
        var otto = server.as(new People(server.database()).find("otto").orElseThrow());
        String from = "/courses/" + server.course().id();

        for (String path : new String[] {
            studio.mean, studio.mean + "/revisions/1/check", draft, from + "/variants/" + variant + "/replace"
        }) {
            assertThat(otto.get(path.replace(from, "/courses/" + other.id())).status())
                    .as(path)
                    .isEqualTo(404);
        }
        assertThat(studio.ta.get(draft).status()).as("someone else's draft").isEqualTo(404);
    }

    @Test
    void aFreshVariantNeedsAReasonIsLoggedAndIsGivenOnce() {
        StoredVariant old = studio.course.open(studio.student, 1).stored();
        double oldMean = studio.course.mean(studio.student);
        studio.course.submit(studio.student, 1, Map.of("m", "" + oldMean));
        String replace = "/courses/" + server.course().id() + "/variants/" + old.id() + "/replace";

        assertThat(studio.ta.get(replace).text()).contains("1 submission", "starts again from nothing");
        assertThat(studio.ta.post(replace, "reason", " ").status()).isEqualTo(422);
        assertThat(studio.ta.post(replace, "reason", "Saw a classmate's screen").status())
                .isEqualTo(303);
        assertThat(studio.ta.post(replace, "reason", "Saw a classmate's screen").text())
                .contains("already been replaced");

        assertThat(studio.course.open(studio.student, 1).stored().generation()).isEqualTo(2);
        assertThat(studio.course.mean(studio.student)).isNotEqualTo(oldMean);
        assertThat(studio.course.score(studio.student)).isEqualTo("0");
        String logged = server.database()
                .read(handle -> handle.select(
                                "SELECT reason FROM grade_change WHERE became = 'variant 2' AND changed_by = ?",
                                studio.assistant.id())
                        .mapTo(String.class)
                        .one());
        assertThat(logged).isEqualTo("Saw a classmate's screen");
    }

    private static double mean(String csv) {
        return csv.lines().skip(1).mapToDouble(Double::parseDouble).average().orElseThrow();
    }
}

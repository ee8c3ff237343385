package plim.web.studio;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import plim.web.Client;
import plim.web.Client.Reply;
import plim.web.TestServer;

class PublishingTest {
    @RegisterExtension
    final TestServer server = new TestServer();

    private Studio studio;
    private Client ta;

    @BeforeEach
    void load() {
        studio = new Studio(server);
        ta = studio.ta;
    }

    @Test
    void aCorrectedPromptReachesAStudentOnlyOncePublishedWithANoticeAndTheSameData() {
        double mean = studio.course.mean(studio.student);
        studio.course.submit(studio.student, 1, Map.of("m", "" + mean));
        String draft = studio.draft(
                ta, text -> text.replace("Double it.", "Multiply it by two.").replace("rnorm(20, 50", "rnorm(30, 90"));
        assertThat(studentsPage()).contains("Double it.").doesNotContain("corrected");

        assertThat(ta.get(draft + "/publish").text()).contains("No faults", "1 student has opened", "No mark changes");
        assertThat(ta.follow(studio.publish(ta, draft)).text())
                .contains("Revision 2 is published", "Regrade stored answers");

        assertThat(studentsPage()).contains("Multiply it by two.", "was corrected");
        assertThat(studio.course.mean(studio.student)).isEqualTo(mean);
        assertThat(studio.course.score(studio.student)).isEqualTo("2");
        assertThat(ta.get(draft).status()).isEqualTo(404);
    }

    @Test
    void aBrokenDraftIsSavedShowsItsLineAndCannotBePublished() {
        String draft = studio.draft(ta, text -> text.replace("answer(2 m)", "answer(2 mm)"));

        Document editor = ta.get(draft).html();
        assertThat(Studio.source(editor)).contains("answer(2 mm)");
        assertThat(editor.expectFirst(".fault").attr("data-line")).isEqualTo("20");
        assertThat(studio.publish(ta, draft).text()).contains("needs a check without faults");
        assertThat(studio.current().number()).isEqualTo(1);
    }

    @Test
    void anEditThatDoesNotFitStoredDataSaysSoAndItsStudentsKeepTheEarlierText() {
        studio.course.open(studio.student, 1);
        String draft = studio.draft(ta, text -> text.replaceAll("\\bx\\b", "wage"));

        assertThat(ta.get(draft + "/publish").text()).contains("does not fit the stored data of 1 of the 1");
        studio.publish(ta, draft);
        assertThat(studentsPage()).contains("Give the mean of x");
    }

    @ParameterizedTest
    @ValueSource(strings = {"<<<<<<< HEAD", "=======", ">>>>>>> 1a2b3c4 (Reword)", "```numeric b\nanswer(42)\n```"})
    void aMergeMarkOrAStrayBlockShowsInTheEditorAndCannotBePublished(String leftOver) {
        String draft = studio.draft(ta, text -> text.replace("Double it.", "Double it.\n" + leftOver + "\n"));

        assertThat(ta.get(draft).html().select(".fault.bad")).hasSize(1);
        assertThat(studio.publish(ta, draft).status()).isEqualTo(422);
    }

    @Test
    void aConflictInsideABlockIsNamedAsOne() {
        String draft = studio.draft(
                ta,
                text -> text.replace(
                        "answer(2 m)", "<<<<<<< your draft\nanswer(2 m)\n=======\nanswer(m + m)\n>>>>>>> published"));

        var fault = ta.get(draft).html().expectFirst(".fault");
        assertThat(fault.text()).contains("the mark of a conflict");
        assertThat(fault.attr("data-line")).isEqualTo("20");
    }

    @Test
    void whoeverPublishesSecondMustMergeAndBothEditsSurvive() {
        Client instructor = server.as(server.instructor());
        String first = studio.draft(instructor, text -> text.replace("Double it.", "Multiply it by two."));
        String second = studio.draft(ta, text -> text.replace("Divide by n.", "Count again."));
        assertThat(ta.get(second).text()).contains("a draft of this problem too");
        studio.publish(instructor, first);

        Reply refused = studio.publish(ta, second);
        assertThat(refused.status()).isEqualTo(422);
        assertThat(refused.text()).contains("this would undo it", "Multiply it by two.");

        ta.post(second + "/merge");
        assertThat(studio.publish(ta, second).status()).isEqualTo(303);
        assertThat(studio.published()).contains("Multiply it by two.", "Count again.");
    }

    @Test
    void editsToTheSameLineStandBetweenMarksThatBlockPublishing() {
        Client instructor = server.as(server.instructor());
        String first = studio.draft(instructor, text -> text.replace("Double it.", "Multiply it by two."));
        String second = studio.draft(ta, text -> text.replace("Double it.", "Add it to itself."));
        studio.publish(instructor, first);

        assertThat(Studio.source(ta.follow(ta.post(second + "/merge")).html()))
                .contains("<<<<<<< your draft\nAdd it to itself.\n=======\nMultiply it by two.\n>>>>>>> published");
        assertThat(studio.publish(ta, second).text()).contains("still has the mark of a conflict");
    }

    @Test
    void aSecondWindowKeepsWhatWasTypedAndOverwritesOnlyWhenTold() {
        String draft = studio.draft(ta, text -> text + "From the first window.\n");
        String typed = studio.published() + "From the second window.\n";

        Reply stale = ta.post(draft, "source", typed, "version", "0", "do", "save");
        assertThat(stale.status()).isEqualTo(422);
        assertThat(Studio.source(stale.html())).isEqualTo(typed);
        assertThat(Studio.value(stale.html(), "version")).isEqualTo("0");
        assertThat(Studio.source(ta.get(draft).html())).contains("first window");
        assertThat(ta.post(draft + "/publish", "seen", "0").text()).contains("changed in another window");

        ta.post(
                draft,
                "source",
                typed,
                "version",
                "0",
                "newer",
                Studio.value(stale.html(), "newer"),
                "do",
                "overwrite");
        assertThat(Studio.source(ta.get(draft).html())).isEqualTo(typed);
    }

    @Test
    void goingBackAddsARevisionAndIsRefusedIfAnotherCameBetween() {
        String original = studio.published();
        long first = studio.current().id();
        studio.publish(ta, studio.draft(ta, text -> text.replace("Double it.", "Multiply <b>it</b>.")));
        Document history = ta.get(studio.mean + "/history").html();
        assertThat(history.select("tr.removed td:last-child").eachText()).containsExactly("Double it.");
        assertThat(history.select("tr.added td:last-child").eachText()).containsExactly("Multiply <b>it</b>.");
        assertThat(history.text()).contains("A note.", "by Theo Tstat");

        String restore = studio.mean + "/revisions/1/restore";
        assertThat(ta.post(restore, "seen", "" + first).text()).contains("in the meantime");
        ta.post(restore, "seen", Studio.value(ta.get(restore).html(), "seen"));

        assertThat(studio.current().number()).isEqualTo(3);
        assertThat(studio.published()).isEqualTo(original);
    }

    @Test
    void aCopyWithUploadedDataBecomesANewProblem() {
        String copy = "" + studio.current().problemId();
        assertThat(ta.post(studio.problems + "/new", "copy", copy, "folder", "..", "name", "real")
                        .status())
                .isEqualTo(422);
        assertThat(ta.post(studio.problems + "/new", "folder", studio.current().folder(), "name", "Mean")
                        .text())
                .contains("already");
        String draft = ta.post(studio.problems + "/new", "copy", copy, "folder", "extra", "name", "real")
                .location();
        String text = Studio.source(ta.get(draft).html()).replace("x = rnorm(20, 50, 10)", "load(\"real.csv\")");

        Reply bad = ta.upload(
                draft, "data", "real.csv", new byte[] {0, 1, 2, 0}, "source", text, "version", "0", "do", "upload");
        assertThat(bad.text()).contains("real.csv cannot be read as data");
        ta.upload(
                draft,
                "data",
                "real.csv",
                "x\n1\n2\n6\n".getBytes(UTF_8),
                "source",
                text,
                "version",
                Studio.value(bad.html(), "version"),
                "do",
                "upload");

        Document published = ta.follow(studio.publish(ta, draft)).html();
        assertThat(published.text()).contains("extra/real.md", "Revision 1");
        assertThat(published.expectFirst(".key dd").ownText()).isEqualTo("3");
    }

    @Test
    void theExampleOfANewProblemPassesItsCheckAndDiscardingAsksFirst() {
        String draft = ta.post(studio.problems + "/new", "folder", "extra", "name", "first")
                .location();

        Document check = ta.get(draft + "/check").html();
        assertThat(check.select(".notice").text()).isEqualTo("No faults in 50 variants.");
        assertThat(check.select("figure svg")).hasSize(1);
        assertThat(ta.get(draft + "/discard").text()).contains("lost for good", "title: A new problem");
        ta.post(draft + "/discard", "seen", "0");
        assertThat(ta.get(studio.problems).text()).doesNotContain("first.md");
    }

    private String studentsPage() {
        var assignment = studio.course.assignment();
        return server.as(studio.student)
                .get("/courses/" + server.course().id() + "/assignments/" + assignment.id() + "/problems/"
                        + assignment.items().get(0).id())
                .text();
    }
}

package plim.web.marking;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import plim.course.Person;
import plim.course.Role;
import plim.course.assignments.Policy;
import plim.course.gradebook.GradeLog;
import plim.course.regrade.Regrades;
import plim.course.regrade.UndoRegrade;
import plim.course.scores.Cause;
import plim.course.work.TestCourse;
import plim.problem.ProblemFile;
import plim.web.Addresses;
import plim.web.Client;
import plim.web.PageForm;
import plim.web.TestServer;

/** Three students answer a written part with a rubric of 1 and 2 points, in an item that is worth 2. */
class RubricTest {
    private static final String CANCEL = "rubric(\"Errors cancel\")\n";
    private static final String FALLS = "rubric(\"The variance falls\", points = 2)\n";

    @RegisterExtension
    final TestServer server = new TestServer();

    private TestCourse course;
    private Client marker;
    private String home;
    private long problemId;
    private List<Person> students;
    private List<String> answers;

    @BeforeEach
    void answer() {
        course = new TestCourse(server, Policy.HOMEWORK);
        home = "/courses/" + server.course().id();
        publish(CANCEL + FALLS);
        students = Stream.of("ada", "bo", "cy")
                .map(login -> server.enrol(login + " Sample", login, Role.STUDENT))
                .toList();
        students.forEach(student -> course.submit(student, 2, Map.of("why", "Because.")));
        marker = server.as(server.enrol("Tam Aide", "tam", Role.TA));
        answers = marker.get(home + "/marking").html().select(".pile li a").eachAttr("href");
    }

    private void publish(String rubric) {
        var file = new ProblemFile(
                "sums/essay", "---\ntitle: Why\n---\nWhy?\n\n```text why\n" + rubric + "```\n", Map.of());
        problemId = course.work()
                .bank()
                .publish(server.course().id(), file, null, "", server.clock().instant())
                .problemId();
    }

    private long regrade() {
        var regrades = new Regrades(course.work(), server.clock(), Runnable::run);
        long id = regrades.tryOut(
                server.course().id(), problemId, server.instructor().id());
        regrades.apply(
                server.course().id(),
                id,
                false,
                new Cause(server.instructor().id(), server.clock().instant(), "Rubric"));
        return id;
    }

    private PageForm form(int student) {
        return PageForm.on(marker, answers.get(student), "");
    }

    private PageForm rubricForm() {
        return PageForm.on(marker, answers.get(2) + "/rubric", "");
    }

    private List<String> ticked(int student) {
        return marker.get(answers.get(student))
                .html()
                .select("label:has([name=criterion][checked]) > span:not(.num)")
                .eachText();
    }

    private List<String> scores() {
        return students.stream().map(course::score).toList();
    }

    private String studentsPage(int student) {
        Person person = students.get(student);
        return server.as(person)
                .get(Addresses.of(course.studentItem(person, 2)))
                .text();
    }

    @Test
    void theSameTicksEarnTheSameAfterALineIsRepricedAndRegraded() {
        form(0).send("criterion", "0");
        form(2).send("criterion", "0", "adjustment", "0.5");
        publish(CANCEL.replace(")", ", points = 2)") + FALLS);
        form(1).send("criterion", "0");
        assertThat(marker.get(answers.get(0)).text()).contains("by an earlier rubric");

        long regrade = regrade();
        assertThat(scores()).containsExactly("1", "1", "5/4");

        server.make(new UndoRegrade(regrade, "Too soon"));
        assertThat(scores()).containsExactly("2/3", "1", "1");
        assertThat(ticked(0)).containsExactly("Errors cancel");
    }

    @Test
    void ticksStayOnTheirLinesWhenLinesAreAddedMovedRewordedOrBroughtBack() {
        form(0).send("criterion", "0");
        PageForm opened = form(1);
        publish("rubric(\"Names the estimator\")\n" + FALLS + "rubric(\"The errors cancel\")\n");
        assertThat(ticked(0)).containsExactly("The errors cancel");
        assertThat(opened.send("criterion", "0")
                        .html()
                        .select("[name=criterion][checked]")
                        .eachAttr("value"))
                .containsExactly("2");

        publish(FALLS);
        regrade();
        assertThat(scores().get(0)).isEqualTo("0");
        publish(FALLS + "rubric(\"The errors cancel\")\n");
        regrade();
        assertThat(scores().get(0)).isEqualTo("2/3");
    }

    @Test
    void pointsGivenWithoutTicksKeepTheirShare() {
        form(0).send("adjustment", "3");
        publish(CANCEL + FALLS + "rubric(\"Gives an example\")\n");
        regrade();
        assertThat(scores().get(0)).isEqualTo("2");
    }

    @Test
    void aMarkersEditReachesEveryMarkAndAsksBeforeAnyoneLoses() {
        form(0).send("criterion", "0");
        form(1).send("criterion", "1");

        rubricForm().send("text-0", "Errors offset", "points-0", "1.5", "text-2", "No units", "points-2", "-0.5");
        assertThat(scores()).containsExactly("1", "4/3", "0");
        assertThat(studentsPage(0)).contains("Met: Errors offset");
        form(2).send("criterion", "2", "adjustment", "2");
        assertThat(studentsPage(2)).contains("Lost points: No units");

        Client.Reply question = rubricForm().send("remove-1", "yes");
        assertThat(question.text()).contains("bo Sample").doesNotContain("ada Sample");
        assertThat(scores()).containsExactly("1", "4/3", "1");
        PageForm.confirm(marker, question);
        assertThat(scores()).containsExactly("1", "0", "1");

        publish(CANCEL + FALLS + "\n");
        regrade();
        assertThat(scores()).containsExactly("1", "0", "1");
    }

    @Test
    void twoMarkersEditDifferentLinesSideBySideButNotTheSameOne() {
        PageForm second = rubricForm();
        PageForm third = rubricForm();
        rubricForm().send("text-0", "First");

        assertThat(second.send("text-1", "Second").status()).isEqualTo(303);
        Client.Reply refused = third.send("text-0", "Third");

        assertThat(refused.html().select("[name^=text-]").eachAttr("value")).startsWith("Third", "Second");
        assertThat(marker.get(answers.get(0)).text()).contains("First", "Second");
    }

    @Test
    void newTicksCountOnAReopenedMark() {
        form(0).send("criterion", "0", "adjustment", "0.5");
        form(0).send("criterion", "1");
        assertThat(scores().get(0)).isEqualTo("5/3");
    }

    @Test
    void anEmptyFormIsRefusedAndAZeroIsLogged() {
        assertThat(form(0).send().text()).contains("Tick a line, or type 0");
        assertThat(form(0).send("criterion", "0", "adjustment", "-2").text()).contains("cannot be below zero");
        form(0).send("adjustment", "0", "remark", "Long. ".repeat(800));
        assertThat(new GradeLog(server.database()).ofCourse(server.course().id(), 0, 9))
                .extracting(entry -> entry.was() + " to " + entry.became())
                .containsExactly("unmarked to 0 of 3");
    }

    @Test
    void skipKeepsTheEntryAndBackRetracesTheMarkersSteps() {
        form(0).send("criterion", "0", "remark", "Say how fast.");
        assertThat(form(1).to(answers.get(1) + "/skip")
                        .send("criterion", "1", "remark", "Unsure")
                        .location())
                .isEqualTo(answers.get(2));
        assertThat(marker.get(answers.get(2)).html().select(".remarks button").eachText())
                .containsExactly("Say how fast.");

        Client.Reply skipped =
                marker.follow(form(2).to(answers.get(2) + "/back").send());
        assertThat(skipped.text()).contains("bo Sample's answer", "Unsure", "it is not saved");
        assertThat(ticked(1)).containsExactly("The variance falls");
        assertThat(studentsPage(1)).doesNotContain("Unsure");
        assertThat(PageForm.in(marker, skipped, "")
                        .to(answers.get(1) + "/back")
                        .send()
                        .location())
                .startsWith(answers.get(0) + "?");
        assertThat(marker.get(home + "/marking/marked")
                        .html()
                        .select(".marked tbody a")
                        .eachAttr("href"))
                .containsExactly(answers.get(0));
    }
}

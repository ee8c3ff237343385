package plim.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import plim.course.Person;
import plim.course.Points;
import plim.course.Role;
import plim.course.Together;
import plim.course.assignments.Policy;
import plim.course.problems.Revision;
import plim.web.Client.Reply;

/** Nobody loses points, time or work unless the person who makes the change has seen them named. */
class ImpactPagesTest extends StaffPagesFixture {
    private void sit(Person student) {
        server.as(student).post(assignment + "/start");
    }

    private void draft(Person student, int problem, String part, String text) {
        String variant = "" + course.open(student, problem).stored().id();
        Client browser = server.as(student);
        String page = Addresses.of(course.studentItem(student, problem));
        assertThat(PageForm.on(browser, page, page)
                        .to(page + "/draft")
                        .send("variant", variant, "answer-" + part, text)
                        .status())
                .isLessThan(400);
    }

    private void answerLate(Person student) {
        course.submit(student, 1, Map.of("m", "" + course.mean(student)));
    }

    private Reply importRoster(String csv) {
        Reply preview = instructor.upload(home + "/people/import", "file", "a.csv", csv.getBytes(UTF_8));
        return PageForm.in(instructor, preview, "/preview")
                .to(home + "/people/import/confirm")
                .send();
    }

    private static UnaryOperator<String> problems(String list) {
        return text -> "---\ntitle: Sums\nproblems:\n" + list + "\n---\n";
    }

    @Test
    void anExtensionThatRacesNewPointsDoesNotBringBackTheOldScores() {
        start(Policy.HOMEWORK);
        course.submit(ada, 1, Map.of("m", "" + course.mean(ada)));
        long item = course.assignment().items().get(0).id();
        for (int half = 3; half < 15; half++) {
            String points = "" + 2 * half;
            Together.run(
                    3,
                    i -> i == 0
                            ? instructor.post(assignment + "/items/arrange", "points-" + item, points, "consent", "yes")
                            : instructor.post(
                                    assignment + "/extensions",
                                    "who",
                                    "student:" + ada.id(),
                                    "minutes",
                                    "5",
                                    "reason",
                                    "Ill"));
            assertThat(course.score(ada)).isEqualTo("" + half);
        }
    }

    @Test
    void anExtensionThatRacesANewLatePenaltyDoesNotBringBackTheOldOne() {
        start(Policy.HOMEWORK);
        Person bo = server.enrol("Bo Best", "bo", Role.STUDENT);
        server.clock().advance(Duration.ofDays(8));
        answerLate(ada);
        for (int credit = 45; credit > 15; credit -= 5) {
            PageForm penalty = settings().with("lateCredit", "" + credit, "consent", "yes");
            Together.run(
                    3,
                    i -> i == 0
                            ? penalty.send()
                            : instructor.post(
                                    assignment + "/extensions",
                                    "who",
                                    "student:" + bo.id(),
                                    "minutes",
                                    "5",
                                    "reason",
                                    "Ill"));
            assertThat(course.score(ada)).isEqualTo(Points.exact(new BigFraction(2 * credit, 100)));
        }
    }

    @Test
    void aRosterThatRenamesASectionNamesThoseWhoLoseItsExtension() {
        start(Policy.HOMEWORK);
        importRoster("Name,Username,Section\nAda Sample,ada,A\nBo Best,bo,A\n");
        instructor.post(
                assignment + "/extensions", "who", "section:A", "due", "2026-09-20T12:00", "reason", "Lab shut");
        server.clock().advance(Duration.ofDays(8));
        answerLate(ada);
        Reply question = importRoster("Name,Username,Section\nAda Sample,ada,A1\nBo Best,bo,A1\n");
        assertThat(course.score(ada)).isEqualTo("2");
        assertThat(question.text()).contains("Ada Sample", "from 2 to 1", "Bo Best", "Sun 20 Sep 2026, 12:00 CDT");
        assertThat(instructor.follow(PageForm.confirm(instructor, question)).text())
                .contains("2 changed");
        assertThat(course.score(ada)).isEqualTo("1");
        assertThat(instructor.get(home + "/gradebook/log").text()).contains("Moved to section A1");
    }

    @Test
    void aShorterTimeLimitOrNoneNamesThoseWhoAreSittingTheExam() {
        start(Policy.exam(90));
        server.enrol("Bo Best", "bo", Role.STUDENT);
        sit(ada);
        server.clock().advance(Duration.ofMinutes(40));
        assertThat(settings().send("minutes", "60").text())
                .contains("Ada Sample", "08:00 CDT", "08:30 CDT")
                .doesNotContain("Bo Best");
        assertThat(settings().send("minutes", "30").text()).contains("Ada Sample", "at once");
        assertThat(settings().send("minutes", "").text()).contains("Ada Sample", "no longer handed in");
        assertThat(course.assignment().policy().minutes()).isEqualTo(90);
        assertThat(settings().send("minutes", "120").status()).isEqualTo(303);
    }

    @Test
    void closingAtOnceNamesThoseWithDraftsThatAreNotSubmitted() {
        start(Policy.HOMEWORK);
        draft(ada, 1, "m", "3.1");
        server.clock().advance(Duration.ofDays(2));
        assertThat(settings().send("due", "2026-09-08T12:00", "closes", "").text())
                .contains("Ada Sample", "draft");
    }

    @Test
    void agreeingToOneImpactDoesNotCoverAnother() {
        start(Policy.HOMEWORK);
        Person bo = server.enrol("Bo Best", "bo", Role.STUDENT);
        server.clock().advance(Duration.ofDays(8));
        answerLate(ada);
        Reply first = settings().send("lateCredit", "25");
        answerLate(bo);
        Reply second = PageForm.confirm(instructor, first);
        assertThat(course.score(bo)).isEqualTo("1");
        assertThat(second.text()).contains("Ada Sample", "Bo Best", "has changed since");
        PageForm.confirm(instructor, second);
        assertThat(List.of(course.score(ada), course.score(bo))).containsOnly("1/2");
    }

    @Test
    void anOverrideThatLowersAsksInABrowserAndAScriptIsTakenAtItsWord() {
        start(Policy.HOMEWORK);
        course.submit(ada, 1, Map.of("m", "" + course.mean(ada)));
        String cell = home + "/gradebook/students/" + ada.id() + "/assignments/"
                + course.assignment().id();
        assertThat(PageForm.on(instructor, cell, cell)
                        .send("points", "1", "reason", "Copied")
                        .text())
                .contains("from 2 to 1");
        assertThat(course.score(ada)).isEqualTo("2");
        instructor.post(cell, "points", "1", "reason", "Copied");
        assertThat(course.score(ada)).isEqualTo("1");
    }

    @Test
    void aPoolThatGainsAProblemKeepsItsPointsAndItsStudentsWork() throws IOException {
        start(Policy.HOMEWORK);
        folder(instructor, Map.of("assignment", problems("  - mean\n  - essay")))
                .send();
        long item = course.assignment().items().get(0).id();
        instructor.post(assignment + "/items/arrange", "points-" + item, "30");
        long variant = course.open(ada, 1).stored().id();
        draft(ada, 1, "m", "3.14159");
        Reply reply = folder(
                        instructor, Map.of("assignment", problems("  - pool: [mean, more]\n    choose: 1\n  - essay")))
                .send();
        assertThat(reply.status()).isEqualTo(303);
        assertThat(course.assignment().items().get(0).problemIds()).hasSize(2);
        assertThat(course.assignment().items().get(0).points()).isEqualTo(new BigFraction(30));
        assertThat(course.open(ada, 1).stored().id()).isEqualTo(variant);
        assertThat(server.as(ada).get(Addresses.of(course.studentItem(ada, 1))).body())
                .contains("3.14159");
    }

    @Test
    void anImportThatTakesAwayAProblemOrAPartNamesThoseWhoWorkOnIt() throws IOException {
        start(Policy.HOMEWORK);
        draft(ada, 1, "twice", "6.2");
        assertThat(folder(instructor, Map.of("assignment", problems("  - essay")))
                        .send()
                        .text())
                .contains("Are you sure?", "Ada Sample", "data and their draft");
        assertThat(folder(instructor, Map.of("mean", text -> text.replace("number twice", "number double")))
                        .send()
                        .text())
                .contains("Are you sure?", "Ada Sample", "twice");
        assertThat(course.assignment().items()).hasSize(2);
        assertThat(course.work().bank().of(server.course().id()))
                .extracting(Revision::number)
                .containsExactly(1, 1);
    }
}

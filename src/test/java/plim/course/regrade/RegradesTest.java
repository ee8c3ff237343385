package plim.course.regrade;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import plim.course.Person;
import plim.course.Points;
import plim.course.Role;
import plim.course.assignments.Policy;
import plim.course.gradebook.GradeLog;
import plim.course.marking.AnswerId;
import plim.course.marking.AnswerToMark;
import plim.course.marking.Judgement;
import plim.course.marking.MarkAnswer;
import plim.course.marking.Marking;
import plim.course.planning.ArrangeItems;
import plim.course.scores.Adjustment;
import plim.course.scores.Cause;
import plim.course.scores.Scores;
import plim.course.studio.Publishing;
import plim.course.studio.Workshop;
import plim.course.work.Coursework;
import plim.course.work.ShownPart;
import plim.course.work.TestCourse;
import plim.problem.ProblemFile;
import plim.problem.part.Status;
import plim.web.Addresses;
import plim.web.Client;
import plim.web.PageForm;
import plim.web.TestServer;

/**
 * The course starts with a wrong key for m, of 2 points: the mean plus 5. Ada gives the true mean, and Bo the wrong key.
 * Both also answer the choice of 1 point rightly.
 */
class RegradesTest {
    private static final String RIGHT = "answer(mean(x), points = 2)";

    @RegisterExtension
    final TestServer server = new TestServer();

    private final List<Runnable> tasks = new ArrayList<>();
    private TestCourse course;
    private Regrades regrades;
    private long courseId;
    private long problemId;
    private String text;
    private Person ada;
    private Person bo;

    @BeforeEach
    void answerUnderAWrongKey() {
        course = new TestCourse(server, Policy.HOMEWORK);
        courseId = server.course().id();
        problemId = course.assignment().items().get(0).problemIds().get(0);
        text = course.work()
                .bank()
                .file(course.work().bank().current(problemId))
                .text()
                .replace("mistake(sum(x) / 19, \"Divide by n.\")", "");
        publish(text.replace(RIGHT, "answer(mean(x) + 5, points = 2)"));
        regrades = new Regrades(course.work(), server.clock(), tasks::add);
        ada = server.enrol("Ada Sample", "ada", Role.STUDENT);
        bo = server.enrol("Bo Example", "bo", Role.STUDENT);
        course.submit(ada, 1, Map.of("m", "" + course.mean(ada), "sign", "Yes"));
        course.submit(bo, 1, Map.of("m", "" + (course.mean(bo) + 5), "sign", "Yes"));
    }

    private void publish(String source) {
        course.work()
                .bank()
                .publish(
                        courseId,
                        new ProblemFile("sums/mean", source, Map.of()),
                        null,
                        "",
                        server.clock().instant());
    }

    private long dryRun(String source) {
        publish(source);
        long id = regrades.tryOut(courseId, problemId, server.instructor().id());
        tasks.remove(0).run();
        return id;
    }

    private void apply(long id, boolean neverLower) {
        regrades.apply(courseId, id, neverLower, cause());
        tasks.remove(0).run();
    }

    private Cause cause() {
        return new Cause(server.instructor().id(), server.clock().instant(), "Wrong key");
    }

    private List<String> scores() {
        return List.of(course.score(ada), course.score(bo));
    }

    private List<Outcome> outcomes(long id) {
        return new RegradeRecords(server.database()).outcomes(regrades.get(courseId, id));
    }

    private void markByHand(Person student, int points) {
        var marking = new Marking(course.work());
        AnswerToMark script = marking.open(
                courseId,
                new AnswerId(course.open(student, 1).history().lastSubmission(), "m"),
                server.clock().instant());
        server.make(new MarkAnswer(
                marking, script, script.version(), new Judgement(Set.of(), new BigFraction(points), "")));
    }

    @Test
    void aDryRunShowsWhoGainsAndLosesAndOnlyApplyingChangesAnything() {
        long id = dryRun(text);
        assertThat(outcomes(id))
                .extracting(
                        each -> "%s %s %s %s".formatted(each.student(), each.was(), each.becomes(), each.unlowered()))
                .containsExactly("Bo Example 3 1 3", "Ada Sample 1 3 3");
        assertThat(scores()).containsExactly("1", "3");
        assertThat(new RegradeRecords(server.database()).outdated(courseId)).containsExactly(problemId);

        apply(id, false);
        regrades.apply(courseId, id, false, cause());

        assertThat(tasks).isEmpty();
        assertThat(scores()).containsExactly("3", "1");
        assertThat(new RegradeRecords(server.database()).outdated(courseId)).isEmpty();
        assertThat(new GradeLog(server.database()).ofCourse(courseId, 0, 9))
                .extracting(entry -> entry.was() + " " + entry.became() + " " + entry.reason())
                .containsExactlyInAnyOrder("1 3 Regraded: Wrong key", "3 1 Regraded: Wrong key");
    }

    @Test
    void neverLowerKeepsAMarkThatWouldFallThroughLaterRescoring() {
        apply(dryRun(text), true);
        course.submit(bo, 1, Map.of("twice", "-1"));
        new Scores(server.database()).rescoreClass(course.assignment(), cause());
        assertThat(scores()).containsExactly("3", "3");
    }

    @Test
    void neverLowerAlsoHoldsWhenANewPartTakesAShareOfThePoints() {
        apply(
                dryRun(text.replace("```solution", "```number extra\nanswer(max(x), points = 12)\n```\n\n```solution")),
                true);
        assertThat(scores()).containsExactly("3", "3");
    }

    @Test
    void anOverrideSurvives() {
        new Scores(server.database())
                .adjust(
                        course.assignment(),
                        course.assignment().items().get(0),
                        bo.id(),
                        Adjustment.override(new BigFraction(4)),
                        cause());
        long id = dryRun(text);
        apply(id, false);
        assertThat(scores()).containsExactly("3", "4");
        assertThat(outcomes(id)).extracting(Outcome::overridden).containsExactly(true, false);
    }

    @Test
    void aMarkByStaffStandsUnlessTheyJudgedByTheWrongKey() {
        markByHand(ada, 0);
        markByHand(bo, 1);
        apply(dryRun(text), false);
        assertThat(scores()).containsExactly("3", "2");

        markByHand(ada, 0);
        apply(dryRun(text + "\n"), false);
        assertThat(scores()).containsExactly("1", "2");
    }

    @Test
    void workThatArrivesAfterTheDryRunIsKeptOnThisServerOrAnother() {
        long id = dryRun(text);
        course.submit(bo, 1, Map.of("m", "" + course.mean(bo), "twice", "" + 2 * course.mean(bo)));
        apply(id, false);
        assertThat(scores()).containsExactly("3", "4");

        long again = dryRun(text.replace("answer(2 m)", "answer(3 m)"));
        regrades = new Regrades(Coursework.on(server.database()), server.clock(), tasks::add);
        course.submit(ada, 1, Map.of("twice", "" + 3 * course.mean(ada)));
        apply(again, false);
        assertThat(scores()).containsExactly("4", "3");
    }

    @Test
    void aLossThatTheDryRunDidNotShowStopsTheRegradeAndIsNamed() {
        long id = dryRun(text);
        server.make(new ArrangeItems(
                course.assignment().id(),
                Map.of(course.assignment().items().get(0).id(), new ArrangeItems.Placement(1, new BigFraction(8)))));
        apply(id, false);
        assertThat(regrades.get(courseId, id).fault()).contains("Bo Example").doesNotContain("Ada");
        assertThat(scores()).containsExactly("2", "6");
    }

    @Test
    void submissionsThatRaceARegradeAllCount() {
        List<Person> racers = IntStream.range(0, 6)
                .mapToObj(i -> server.enrol("Racer " + i, "r" + i, Role.STUDENT))
                .toList();
        racers.forEach(racer -> course.submit(racer, 1, Map.of("m", "" + course.mean(racer))));
        regrades.apply(courseId, dryRun(text), false, cause());

        CompletableFuture<Void> applying = CompletableFuture.runAsync(tasks.remove(0), Regrades.threads());
        racers.forEach(racer -> course.submit(racer, 1, Map.of("sign", "Yes")));
        applying.join();

        assertThat(racers).extracting(course::score).containsOnly("3");
    }

    @Test
    void anEditThatNeedsDataWhichStudentsLackSaysSoAndAppliesToNobody() {
        String richer = text.replace("publish(\"sample\", [x]", "z = rnorm(20)\npublish(\"sample\", [x, z]")
                .replace(RIGHT, "answer(mean(x) + 0 * mean(z), points = 2)");
        long id = dryRun(richer);
        assertThat(outcomes(id))
                .hasSize(2)
                .allSatisfy(outcome -> assertThat(outcome.fault()).contains("`z`"));
        assertThat(server.as(server.instructor())
                        .get("/courses/" + courseId + "/regrades/" + id)
                        .text())
                .contains("cannot apply to 2 stored variants")
                .doesNotContain("Apply the regrade");

        apply(id, false);
        assertThat(regrades.get(courseId, id).state()).isEqualTo(Regrade.State.FAILED);
        assertThat(scores()).containsExactly("1", "3");
    }

    @Test
    void aRewordedOptionIsStillChosenAndSendingItAgainUsesNoAttempt() {
        publish(text.replace("\"Yes\"", "\"It is\""));
        long id = dryRun(text.replace("\"Yes\"", "\"Indeed\""));
        apply(id, false);
        assertThat(outcomes(id)).extracting(Outcome::unread).containsExactly(0, 0);
        assertThat(scores()).containsExactly("3", "1");
        Client.Reply page = server.as(ada).get(Addresses.of(course.studentItem(ada, 1)));
        assertThat(page.html().select("[name=answer-sign][checked]").val()).isEqualTo("Indeed");
        assertThat(page.text()).doesNotContain("not one of the options");

        course.submit(ada, 1, Map.of("sign", "Indeed"));
        assertThat(course.open(ada, 1).history().counted("sign")).hasSize(1);
    }

    @Test
    void anOptionWhoseWordsAndTruthBothChangeKeepsItsMarkAndIsReported() {
        long id = dryRun(text.replace("\"Yes\", correct = m > 0", "\"Never\", correct = m <= 0")
                .replace("\"No\", correct = m <= 0", "\"Always\", correct = m > 0"));
        apply(id, false);
        assertThat(outcomes(id)).extracting(Outcome::unread).containsExactly(1, 1);
        assertThat(scores()).containsExactly("3", "1");
        assertThat(server.as(ada).get(Addresses.of(course.studentItem(ada, 1))).text())
                .contains("was replaced or removed");
    }

    @Test
    void thePartsAddUpToTheScoreBeforeAndAfterNewPointsAreRegraded() {
        long id = dryRun(text.replace("points = 2", "points = 6"));
        for (String expected : List.of("1", "7/2")) {
            assertThat(course.open(ada, 1).parts(Map.of()).stream()
                            .map(ShownPart::earned)
                            .filter(Objects::nonNull)
                            .reduce(BigFraction::add)
                            .map(Points::exact))
                    .contains(expected);
            assertThat(course.score(ada)).isEqualTo(expected);
            regrades.apply(courseId, id, false, cause());
            tasks.forEach(Runnable::run);
            tasks.clear();
        }
    }

    @Test
    void anUndoRestoresMarksWeightsAndRequestsExactly() {
        markByHand(bo, 1);
        server.clock().advance(Duration.ofDays(10));
        course.work()
                .studentProblems()
                .askReview(
                        course.studentItem(ada, 1),
                        "m",
                        "It is right",
                        server.clock().instant());
        Supplier<List<Object>> state = () -> List.of(
                scores(),
                course.open(ada, 1).history(),
                course.open(bo, 1).history(),
                course.open(ada, 1).stored());
        List<Object> before = state.get();
        long first = dryRun(text.replace("points = 2", "points = 6"));
        apply(first, false);
        long second = dryRun(text);
        apply(second, false);

        assertThatThrownBy(() -> server.make(new UndoRegrade(first, "Slip")))
                .hasMessageContaining("Undo that regrade first");
        server.make(new UndoRegrade(second, "Slip"));
        Client instructor = server.as(server.instructor());
        PageForm.confirm(
                instructor,
                PageForm.on(instructor, "/courses/" + courseId + "/regrades/" + first, "/undo")
                        .send("reason", "Slip"));

        assertThat(state.get()).isEqualTo(before);
        assertThatThrownBy(() -> server.make(new UndoRegrade(first, "Again"))).hasMessageContaining("not in force");
    }

    @Test
    void anUndoKeepsAMarkThatStaffGaveSince() {
        long id = dryRun(text);
        apply(id, false);
        markByHand(bo, 1);
        server.make(new UndoRegrade(id, "Slip"));
        assertThat(scores()).containsExactly("1", "2");
    }

    @Test
    void aMarkByStaffComesAndGoesWithTheKeyThatItWasGivenUnder() {
        markByHand(ada, 1);
        for (int round = 0; round < 2; round++) {
            apply(dryRun(text), false);
            assertThat(course.score(ada)).isEqualTo("3");
            apply(dryRun(text.replace(RIGHT, "answer(mean(x) + 5, points = 2)")), false);
            assertThat(course.score(ada)).isEqualTo("2");
        }
    }

    @Test
    void aKeyCorrectedInSimulateIsSaidNotToReachStudentsAndTheAdviceWorks() {
        String wrong =
                text.replace("publish(", "key = mean(x) + 5\npublish(").replace(RIGHT, "answer(key, points = 2)");
        publish(wrong);
        Person cy = server.enrol("Cy Case", "cy", Role.STUDENT);
        course.submit(cy, 1, Map.of("m", "" + course.mean(cy)));
        String corrected = wrong.replace(" + 5", "");
        var publishing = new Publishing(server.database(), course.work().bank(), new Workshop());

        assertThat(publishing
                        .impact(courseId, new ProblemFile("sums/mean", wrong + "\n", Map.of()))
                        .unreachable())
                .isEmpty();
        assertThat(publishing
                        .impact(courseId, new ProblemFile("sums/mean", corrected, Map.of()))
                        .unreachable())
                .contains("`key`", "`solve`");
        assertThat(regrades.get(courseId, dryRun(corrected)).caveat()).contains("`key`");

        apply(
                dryRun(corrected
                        .replace("Give the mean", "```solve\nright = mean(x)\n```\n\nGive the mean")
                        .replace("answer(key", "answer(right")),
                false);
        assertThat(course.score(cy)).isEqualTo("2");
    }

    @Test
    void aFailureAfterMarksAreWrittenLeavesEveryMarkAndScoreAsItWas() {
        long id = dryRun(text);
        server.database()
                .update(handle -> handle.execute("ALTER TABLE grade_change ADD CHECK (student_id <> " + bo.id() + ")"));

        apply(id, false);

        assertThat(regrades.get(courseId, id).state()).isEqualTo(Regrade.State.FAILED);
        assertThat(scores()).containsExactly("1", "3");
        assertThat(course.open(ada, 1).history().counted("m").get(0).mark().status())
                .isEqualTo(Status.WRONG);
    }

    @Test
    void aRegradeThatIsOvertakenOrGivenUpForDeadCanNoLongerCommit() {
        long overtaken = dryRun(text);
        regrades.apply(courseId, overtaken, false, cause());
        publish(text + "\n");
        tasks.remove(0).run();
        assertThat(regrades.get(courseId, overtaken).fault()).contains("newer revision");

        long silent = dryRun(text);
        regrades.apply(courseId, silent, false, cause());
        server.clock().advance(Duration.ofMinutes(6));
        assertThat(regrades.get(courseId, silent).state()).isEqualTo(Regrade.State.FAILED);
        tasks.remove(0).run();
        assertThat(scores()).containsExactly("1", "3");
    }
}

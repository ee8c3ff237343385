package plim.web.lti;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import plim.cli.ServerProcess;
import plim.cli.Wiring;
import plim.course.TestClock;
import plim.course.assignments.Policy;
import plim.course.gradebook.AdjustScore;
import plim.course.gradebook.EnterScores;
import plim.course.gradebook.GradeColumn;
import plim.course.gradebook.TypedColumns;
import plim.course.lti.LmsGradebook;
import plim.course.lti.Passback;
import plim.course.lti.PlatformHttp;
import plim.course.lti.PlatformServices;
import plim.course.outbox.OutboxMessage;
import plim.course.outbox.OutboxWorker;
import plim.course.outbox.RetryLater;
import plim.course.planning.ArrangeItems;
import plim.course.scores.Adjustment;
import plim.course.store.Address;
import plim.course.store.Database;
import plim.course.store.Scheduler;
import plim.course.store.TestDatabase;
import plim.web.Client;
import plim.web.TestServer;
import plim.web.lti.FakePlatform.Answer;
import plim.web.lti.FakePlatform.Habits;

class PassbackTest {
    private static final Duration MINUTE = Duration.ofMinutes(1);
    private static final Duration HOUR = Duration.ofHours(1);

    private final TestDatabase db = new TestDatabase();

    @RegisterExtension
    final TestServer server = new TestServer(db);

    private LtiCampus campus;
    private FakeGradebook gradebook;
    private ObjectNode item;

    private void start(Habits habits, Policy policy) {
        campus = new LtiCampus(server, habits, policy).linked();
        gradebook = campus.lms.gradebook;
        gradebook.add("another tool's");
        gradebook.add("");
        item = gradebook.add("Set");
    }

    @AfterEach
    void stop() {
        campus.close();
    }

    @ParameterizedTest
    @EnumSource(Habits.class)
    void theLmsFollowsSubmissionsOverridesAndNewPoints(Habits habits) {
        start(habits, Policy.HOMEWORK);
        Instant handedIn = server.clock().instant();
        campus.cohort
                .open(campus.set, 0)
                .get(0)
                .submit(server.url(""), Map.of("m", "73519", "why", "For staff to mark"));
        assertThat(campus.staffPage()).contains("1 waiting");
        assertThat(campus.lms.calls).containsExactly("/keys");

        campus.runJobsAfter(MINUTE);
        assertThat(gradebook.accepted).hasSize(1);
        assertThat(gradebook.grade(item, "s0")).isEqualTo("1.0/4.0");
        assertThat(gradebook.accepted.get(0).at("/submission/submittedAt").asText())
                .isEqualTo(handedIn.toString());
        assertThat(gradebook
                        .accepted
                        .get(0)
                        .findPath("prioritize_non_tool_grade")
                        .asBoolean())
                .isTrue();
        assertThat(campus.staffPage()).contains("Student 0: sent, 1 of 4 so far");

        long itemId = campus.set.items().get(0).id();
        campus.make(
                new ArrangeItems(campus.set.id(), Map.of(itemId, new ArrangeItems.Placement(1, new BigFraction(10)))));
        campus.runJobsAfter(MINUTE);
        assertThat(gradebook.grade(item, "s0")).isEqualTo("2.5/10.0");
        assertThat(item.toString())
                .contains("\"scoreMaximum\":10.0", "\"tag\":\"kept\"", "\"endDateTime\":\"2026-09-14T12:00:00Z\"");

        Passback passback = passback(PlatformHttp.PATIENCE);
        for (int points : List.of(7, 6, 5)) {
            campus.override(0, points);
            passback.scoreChanged(message(0));
            assertThat(gradebook.grade(item, "s0")).as("within one second").isEqualTo(points + ".0/10.0");
        }
        campus.make(new AdjustScore(campus.set.id(), null, campus.student(0).id(), Adjustment.EXCUSED, "Ill"));
        campus.runJobsAfter(MINUTE);
        assertThat(gradebook.grade(item, "s0")).isEqualTo("blank");
        assertThat(campus.lms.calls)
                .as("one for each scope, and one more for the second server")
                .filteredOn("/token"::equals)
                .hasSize(4);
    }

    @Test
    void aHeldScoreGoesOnlyWhenTimeReleasesIt() {
        start(
                Habits.CANVAS,
                new Policy(
                        null,
                        0,
                        Policy.Keep.LAST,
                        100,
                        Policy.Release.LAST_CLOSE,
                        Policy.Release.LAST_CLOSE,
                        Policy.Practice.NEVER,
                        null));
        campus.override(0, 3);
        campus.runJobsAfter(Duration.ofDays(6));
        assertThat(campus.staffPage()).contains("1 held");
        campus.press("send");
        campus.runJobsAfter(MINUTE);
        assertThat(gradebook.accepted).isEmpty();

        campus.runJobsAfter(Duration.ofDays(1));

        assertThat(gradebook.grade(item, "s0")).isEqualTo("3.0/4.0");
        assertThat(gradebook.accepted).hasSize(1);
    }

    @Test
    void aColumnThatWasJustAddedIsFoundAtTheNextScore() {
        start(Habits.MOODLE, Policy.HOMEWORK);
        item.put("resourceId", "not yet");
        campus.override(0, 1);
        campus.runJobsAfter(MINUTE);
        assertThat(campus.staffPage()).contains("Not in the LMS");

        item.put("resourceId", "Set");
        campus.override(1, 2);
        campus.runJobsAfter(Duration.ofSeconds(10));

        assertThat(List.of(gradebook.grade(item, "s0"), gradebook.grade(item, "s1")))
                .containsExactly("1.0/4.0", "2.0/4.0");
    }

    @Test
    void anLmsThatFailsThrottlesRefusesOrHangsLosesNoScore() {
        start(Habits.CANVAS, Policy.HOMEWORK);
        campus.runJobsAfter(MINUTE);
        int points = 0;
        for (Answer trouble : List.of(
                new Answer(429, "", Map.of("Retry-After", "120")),
                new Answer(403, "403 Forbidden (Rate Limit Exceeded)"),
                new Answer(503, "<html>"))) {
            gradebook.troubles.add(trouble);
            campus.override(0, ++points);
            campus.override(1, points);
            campus.runJobsAfter(MINUTE);
            assertThat(campus.staffPage()).contains("2 waiting", "The LMS answered " + trouble.status());
            campus.lms.revokeTokens();
            campus.runJobsAfter(Duration.ofMinutes(2));
            assertThat(List.of(gradebook.grade(item, "s0"), gradebook.grade(item, "s1")))
                    .containsOnly(points + ".0/4.0");
        }

        gradebook.troubles.add(new Answer(422, "{\"errors\": {\"message\": \"This course has concluded\"}}"));
        campus.override(0, 4);
        campus.runJobsAfter(MINUTE);
        campus.runJobsAfter(HOUR);
        assertThat(campus.staffPage()).contains("1 refused", "This course has concluded");
        campus.lms.grantsScores = false;
        campus.press("send");
        campus.runJobsAfter(MINUTE);
        assertThat(campus.staffPage()).contains("2 refused", "does not grant plim the scope");
        campus.lms.grantsScores = true;
        campus.press("send");
        campus.runJobsAfter(MINUTE);
        assertThat(gradebook.grade(item, "s0")).isEqualTo("4.0/4.0");

        gradebook.hangsFor.set("s1");
        campus.override(1, 0);
        assertThatThrownBy(() -> passback(Duration.ofMillis(200)).scoreChanged(message(1)))
                .isInstanceOf(RetryLater.class)
                .hasMessageContaining("did not answer");
        gradebook.hangsFor.set("");
        campus.runJobsAfter(MINUTE);
        assertThat(gradebook.grade(item, "s1")).isEqualTo("0.0/4.0");
    }

    @Test
    void eachLmsCourseGetsItsOwnStudentsScoresAndOnlyAtAllowedAddresses() {
        start(Habits.CANVAS, Policy.HOMEWORK);
        ObjectNode evening = gradebook.add("");
        Function<ObjectNode, ObjectNode> inEvening = claims -> {
            campus.toSet(claims).putObject(FakePlatform.CLAIM + "context").put("id", "evening");
            claims.putObject(FakePlatform.GRADES)
                    .put("lineitem", evening.path("id").asText())
                    .putArray("scope")
                    .add(FakePlatform.SCOPE + "score");
            claims.remove("https://purl.imsglobal.org/spec/lti-nrps/claim/namesroleservice");
            return claims;
        };
        Client teacher = server.stranger();
        campus.step(
                teacher,
                campus.launch(teacher, inEvening.apply(campus.lms.claims("teacher", "#Instructor"))),
                "/lti/link",
                "course",
                "" + campus.cohort.course().id());
        campus.override(0, 2);
        campus.override(1, 3);
        campus.runJobsAfter(MINUTE);
        campus.launch(server.stranger(), inEvening.apply(campus.lms.claims("s1", "#Learner")));
        campus.launch(
                server.stranger(),
                inEvening.apply(campus.lms.claims(
                        "s0", "#Learner", "http://purl.imsglobal.org/vocab/lti/system/person#TestUser")));
        campus.runJobsAfter(MINUTE);
        assertThat(List.of(gradebook.grade(item, "s0"), gradebook.grade(evening, "s0"), gradebook.grade(evening, "s1")))
                .containsExactly("2.0/4.0", "blank", "3.0/4.0");

        GradeColumn quiz =
                new TypedColumns(server.database()).add(campus.cohort.course().id(), "Quiz", new BigFraction(5), null);
        campus.make(
                new EnterScores(quiz.id(), Map.of(campus.student(0).id(), Adjustment.override(BigFraction.ONE)), ""));
        campus.press("add");
        campus.runJobsAfter(MINUTE);
        assertThat(gradebook.items.get(4).path("label").asText()).isEqualTo("Quiz");
        assertThat(campus.staffPage()).contains("Student 0: held");

        try (var elsewhere = new FakePlatform(Habits.CANVAS, server.clock())) {
            evening.put("id", elsewhere.url("/items/0"));
            campus.launch(server.stranger(), inEvening.apply(campus.lms.claims("s1", "#Learner")));
            campus.runJobsAfter(MINUTE);
            assertThat(elsewhere.calls).isEmpty();
            assertThat(campus.staffPage()).contains("operator has not allowed");
            assertThat(campus.press("forget").text()).doesNotContain("operator has not allowed");
        }
        assertThat(campus.press("unlink").text()).doesNotContain("ECON 710");
    }

    @Test
    void afterAKillEveryScoreArrivesAndTheOlderOneIsTooLate() throws Exception {
        start(Habits.MOODLE, Policy.HOMEWORK);
        campus.runJobsAfter(MINUTE);
        campus.override(0, 1);
        campus.override(1, 2);
        gradebook.hangsFor.set("s0");
        server.clock().advance(MINUTE);
        db.disconnect();
        String place = db.address().engine() == Address.Engine.H2
                ? db.folder().toString()
                : db.address().url();
        try (var plim = new ServerProcess(
                ServerProcess.QUICK_JVM,
                DeliveringServer.class,
                List.of(place, server.clock().instant().toString()))) {
            assertThat(gradebook.hanging.await(2, TimeUnit.MINUTES))
                    .as(plim.output())
                    .isTrue();
            plim.kill();
        }
        server.restart();

        campus.override(0, 4);
        campus.runJobsAfter(OutboxWorker.CLAIM);
        gradebook.release.countDown();

        assertThat(gradebook.statusAfterHanging.get(2, TimeUnit.MINUTES)).isEqualTo(409);
        assertThat(List.of(gradebook.grade(item, "s0"), gradebook.grade(item, "s1")))
                .containsExactly("4.0/4.0", "2.0/4.0");
        assertThat(campus.staffPage()).contains("2 sent");
    }

    /** A server that runs its jobs at once, at the test's time. */
    public static final class DeliveringServer {
        public static void main(String[] arguments) {
            Database database = Database.connect(
                    arguments[0].startsWith("jdbc:")
                            ? Address.of(arguments[0])
                            : Address.inFolder(Path.of(arguments[0])));
            var clock = new TestClock();
            clock.set(Instant.parse(arguments[1]));
            System.out.println("plim is serving at http://127.0.0.1:0");
            new Scheduler(database, clock, new Wiring(database, clock).jobs()).runDue();
        }
    }

    private Passback passback(Duration patience) {
        var services = new PlatformServices(server.database(), server.clock(), new PlatformHttp(patience));
        return new Passback(
                server.database(),
                server.clock(),
                services,
                new LmsGradebook(server.database(), server.clock(), services));
    }

    private OutboxMessage message(int student) {
        return OutboxMessage.ofScore(
                campus.cohort.course().id(),
                false,
                campus.set.id(),
                campus.student(student).id());
    }
}

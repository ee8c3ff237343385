package plim.web.planning;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import plim.course.Person;
import plim.course.Role;
import plim.course.assignments.Assignment;
import plim.course.assignments.Assignments;
import plim.course.assignments.Item;
import plim.course.assignments.Policy;
import plim.course.assignments.Schedule;
import plim.course.scores.Adjustment;
import plim.course.scores.Cause;
import plim.course.scores.GradeChange;
import plim.course.scores.Scores;
import plim.course.work.StudentItem;
import plim.course.work.TestCourse;
import plim.web.Addresses;
import plim.web.Client;
import plim.web.Client.Reply;
import plim.web.TestServer;

class PlanningPagesTest {
    @RegisterExtension
    final TestServer server = new TestServer();

    private TestCourse course;
    private Person ada;
    private Client instructor;
    private String assignment;

    @BeforeEach
    void enrol() {
        course = new TestCourse(server, Policy.HOMEWORK);
        ada = server.enrol("Ada Sample", "ada", Role.STUDENT);
        instructor = server.as(server.instructor());
        assignment = Addresses.of(course.assignment());
    }

    /** Sends the settings form as the page shows it, with some fields changed. */
    private Reply save(String... changes) {
        Map<String, String> fields = new LinkedHashMap<>();
        instructor
                .get(assignment + "/settings")
                .html()
                .select("main form")
                .forms()
                .get(0)
                .formData()
                .forEach(field -> fields.put(field.key(), field.value()));
        for (int i = 0; i < changes.length; i += 2) {
            fields.put(changes[i], changes[i + 1]);
        }
        return instructor.post(
                assignment + "/settings",
                fields.entrySet().stream()
                        .flatMap(field -> Stream.of(field.getKey(), field.getValue()))
                        .toArray(String[]::new));
    }

    private void answerLate() {
        server.clock().advance(Duration.ofDays(8));
        course.submit(ada, 1, Map.of("m", "" + course.mean(ada)));
    }

    @Test
    void datesAreInTheCoursesZoneAcrossDaylightSaving() {
        save("opens", "2026-10-31T09:00", "due", "2026-11-01T01:30", "closes", "2026-11-02T09:00");
        assertThat(course.assignment().schedule())
                .isEqualTo(new Schedule(
                        Instant.parse("2026-10-31T14:00:00Z"),
                        Instant.parse("2026-11-01T07:30:59.999999Z"),
                        Instant.parse("2026-11-02T15:00:59.999999Z")));
    }

    @Test
    void aRefusedFormKeepsWhatWasTypedAndSaysWhy() {
        Reply reply = save("title", "New title", "due", "2027-03-14T02:30", "closes", "");
        assertThat(reply.text()).contains("the clocks go forward");
        assertThat(reply.html().select("[name=title]").val()).isEqualTo("New title");
        assertThat(save("title", "New title", "solutions", "AT_ONCE").text()).contains("can still submit");
        assertThat(course.assignment().title()).isEqualTo("Sums");
    }

    @Test
    void aRuleThatChangesScoresAsksFirstAndIsLogged() {
        answerLate();
        assertThat(save("lateCredit", "25").text()).contains("changes the scores of 1 student", "from 1 to 0.5");
        assertThat(course.score(ada)).isEqualTo("1");
        save("lateCredit", "25", "consent", "yes");
        assertThat(course.score(ada)).isEqualTo("1/2");
        List<GradeChange> log = server.database()
                .read(handle -> handle.select("SELECT * FROM grade_change")
                        .mapTo(GradeChange.class)
                        .list());
        assertThat(log.stream().map(change -> change.was() + " to " + change.became() + " by " + change.changedBy()))
                .containsExactly("1 to 0.5 by " + server.instructor().id());
    }

    @Test
    void anExtensionGivesLateWorkItsCreditBack() {
        answerLate();
        instructor.post(
                assignment + "/extensions", "who", "student:" + ada.id(), "due", "2026-09-20T12:00", "reason", "Ill");
        assertThat(course.score(ada)).isEqualTo("2");
        assertThat(server.as(ada).get(assignment).text())
                .contains("with your extension", "Sun 20 Sep 2026, 12:00 CDT")
                .doesNotContain("Ill");
    }

    @Test
    void anExtensionAfterTheSolutionsAreOutWarnsAndClosesThemAgain() {
        server.clock().advance(Duration.ofDays(10));
        String[] form = {"who", "student:" + ada.id(), "due", "2026-09-20T12:00", "reason", "Ill", "consent", ""};
        assertThat(instructor.post(assignment + "/extensions", form).text()).contains("already out");
        form[7] = "yes";
        instructor.post(assignment + "/extensions", form);
        assertThat(course.open(ada, 1).showsSolution()).isFalse();
    }

    @Test
    void reopeningAnAssignmentWhoseSolutionsAreOutAsksFirst() {
        server.clock().advance(Duration.ofDays(10));
        assertThat(save("closes", "2026-10-01T09:00").text()).contains("may have been read");
        assertThat(course.open(ada, 1).acceptsWork()).isFalse();
    }

    @Test
    void overridesAndExcusesOutlastNewPoints() {
        Assignment set = course.assignment();
        var scores = new Scores(server.database());
        var cause = new Cause(server.instructor().id(), server.clock().instant(), "Agreed");
        scores.adjust(set, set.items().get(0), ada.id(), Adjustment.override(new BigFraction(3)), cause);
        scores.adjust(set, set.items().get(1), ada.id(), Adjustment.EXCUSED, cause);
        long second = set.items().get(1).id();
        instructor.post(assignment + "/items/arrange", "points-" + second, "7,5", "position-" + second, "1");
        assertThat(course.assignment().items().get(0))
                .extracting(Item::id, Item::points)
                .containsExactly(second, new BigFraction(15, 2));
        assertThat(course.score(ada)).isEqualTo("3");
        assertThat(scores.of(set, ada.id()).possible(course.assignment())).isEqualTo(new BigFraction(4));
    }

    @Test
    void submittedWorkCannotBeRemovedOrDeleted() {
        answerLate();
        List<Item> items = course.assignment().items();
        assertThat(instructor
                        .post(assignment + "/items/" + items.get(0).id() + "/remove", "consent", "yes")
                        .status())
                .isEqualTo(422);
        assertThat(instructor.post(assignment + "/delete", "consent", "yes").status())
                .isEqualTo(422);
        instructor.post(assignment + "/items/" + items.get(1).id() + "/remove", "consent", "yes");
        assertThat(course.assignment().items()).containsExactly(items.get(0));
    }

    @Test
    void anAssignmentThatWasOnlyLookedAtCanBeDeleted() {
        course.open(ada, 1);
        assertThat(instructor.post(assignment + "/delete").text()).contains("This deletes “Sums”");
        instructor.post(assignment + "/delete", "consent", "yes");
        assertThat(server.as(ada).get(assignment).status()).isEqualTo(404);
    }

    @Test
    void aPoolGivesEachStudentDifferentProblemsAndWarnsOfASolutionThatIsOut() {
        List<String> problems = course.assignment().items().stream()
                .map(item -> "" + item.problemIds().get(0))
                .toList();
        String builder = instructor
                .post("/courses/" + server.course().id() + "/new-assignment", "title", "Review")
                .location();
        Reply page = instructor.follow(instructor.post(
                builder + "/add", "problem", problems.get(0), "problem", problems.get(1), "pool", "yes", "draws", "2"));
        assertThat(page.text()).contains("“Why average” counts in Review while its solution is out in Sums.");

        Assignment review =
                new Assignments(server.database()).of(server.course().id()).get(1);
        Set<List<Long>> orders = new HashSet<>();
        for (int i = 0; i < 25; i++) {
            long student =
                    server.enrol("Student " + i, "student" + i, Role.STUDENT).id();
            orders.add(Stream.of(1, 0)
                    .map(item -> course.work()
                            .variants()
                            .open(
                                    StudentItem.graded(review, review.items().get(item), student),
                                    server.clock().instant())
                            .problemId())
                    .toList());
        }
        assertThat(orders).hasSize(2).allSatisfy(order -> assertThat(order).doesNotHaveDuplicates());
    }
}

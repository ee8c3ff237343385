package plim.web.lti;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import plim.course.accounts.Courses;
import plim.course.accounts.Identity;
import plim.course.accounts.People;
import plim.course.assignments.Policy;
import plim.web.TestServer;

class RosterSyncTest {
    @RegisterExtension
    final TestServer server = new TestServer();

    @Test
    void newcomersAreAddedAndNobodyIsDroppedUnasked() {
        try (var campus = new LtiCampus(server, FakePlatform.Habits.MOODLE, Policy.HOMEWORK).linked()) {
            FakePlatform lms = campus.lms;
            Supplier<List<String>> current = () -> new Courses(server.database())
                    .enrolments(campus.cohort.course().id()).stream()
                            .filter(each -> !each.dropped())
                            .map(each -> each.person().name() + " " + each.role())
                            .toList();
            new People(server.database()).add(Identity.of("Olga Owner", "olga@example.edu"));
            lms.member("a", "Learner");
            lms.member("observer", "Mentor");
            lms.member("olga", "Learner").put("email", "olga@example.edu");
            lms.member("z", "Learner");
            ObjectNode leaver = lms.members.get(1).put("status", "Inactive");
            lms.members.get(2).putArray("roles").add(FakePlatform.ROLE + "/Instructor#TeachingAssistant");

            campus.runJobsAfter(Duration.ofHours(1));

            assertThat(current.get())
                    .containsExactlyInAnyOrder(
                            "Ines Teacher INSTRUCTOR",
                            "Student 0 STUDENT",
                            "Student 1 STUDENT",
                            "Pat a STUDENT",
                            "Pat z STUDENT");
            assertThat(campus.staffPage())
                    .contains(
                            "Drop Student 0",
                            "Change Student 1 from Student to TA",
                            "first open plim from the LMS: Pat olga");
            String drop = campus.student(0).id() + "-DROP";
            assertThat(campus.press("follow").text()).contains("Tick the people");
            assertThat(campus.press("follow", "difference", drop).text()).contains("1 dropped, 0 changed");
            campus.press("follow", "difference", campus.student(1).id() + "-TA");
            assertThat(current.get()).contains("Student 1 TA").doesNotContain("Student 0 STUDENT");

            leaver.put("status", "Active");
            assertThat(campus.press("roster").text()).contains("6 listed, 0 added", "Bring back Student 0");
            assertThat(campus.press("follow", "difference", drop).text()).contains("The roster has changed");
            lms.pages.put("/members", form -> new FakePlatform.Answer(200, "<html>Down for maintenance"));
            assertThat(campus.press("roster").text())
                    .contains("could not be read")
                    .doesNotContain("Drop ");
        }
    }
}

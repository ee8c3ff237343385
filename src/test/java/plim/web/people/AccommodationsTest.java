package plim.web.people;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import plim.course.Person;
import plim.course.Role;
import plim.course.accounts.Sections;
import plim.course.assignments.Policy;
import plim.course.assignments.TimeWindow;
import plim.course.assignments.Timetables;
import plim.course.work.TestCourse;
import plim.web.Addresses;
import plim.web.Client;
import plim.web.PageForm;
import plim.web.TestServer;

/** Each student's own times: sections, time factors, make-ups and the deadline's minute. The clock starts on 7 September, 07:00. */
class AccommodationsTest {
    @RegisterExtension
    final TestServer server = new TestServer();

    private TestCourse course;
    private Person ada;
    private Person bo;
    private Client instructor;
    private String home;
    private String assignment;

    private void start(Policy policy, String opens, String due, String closes) {
        course = new TestCourse(server, policy);
        ada = server.enrol("Ada Sample", "ada", Role.STUDENT);
        bo = server.enrol("Bo Best", "bo", Role.STUDENT);
        instructor = server.as(server.instructor());
        home = "/courses/" + server.course().id();
        assignment = Addresses.of(course.assignment());
        assertThat(settings().send("opens", opens, "due", due, "closes", closes).status())
                .isEqualTo(303);
    }

    private void startExam() {
        start(Policy.exam(90), "2026-09-08T09:00", "2026-09-08T10:30", "");
    }

    private PageForm settings() {
        return PageForm.on(instructor, assignment + "/settings", "/settings");
    }

    private Client.Reply grant(String who, String... fields) {
        return PageForm.on(instructor, assignment + "/extensions", "/extensions")
                .with("who", who, "reason", "Agreed")
                .send(fields);
    }

    private Client.Reply importRoster(String rows) {
        Client.Reply preview = instructor.upload(
                home + "/people/import", "file", "a.csv", ("Name,Username,Section\n" + rows).getBytes(UTF_8));
        return PageForm.in(instructor, preview, "/preview")
                .to(home + "/people/import/confirm")
                .send();
    }

    private Client.Reply setFactor(Person student, String factor) {
        return PageForm.on(instructor, home + "/people/accommodations", "/accommodations")
                .send("student", "" + student.id(), "factor", factor);
    }

    private Client.Reply rename(String from, String to) {
        long id =
                new Sections(server.database()).find(server.course().id(), from).orElseThrow();
        return PageForm.on(instructor, home + "/people/sections", "/sections/" + id)
                .send("name", to);
    }

    private void at(String time) {
        server.clock()
                .set(LocalDateTime.parse(time).atZone(server.course().zone()).toInstant());
    }

    /** What a student's request reads must agree with what the gradebook reads for the class. */
    private TimeWindow window(Person student) {
        var timetables = new Timetables(server.database());
        TimeWindow own = timetables.window(course.assignment(), student.id()).orElseThrow();
        assertThat(timetables.of(course.assignment()).window(student.id(), own.sitting()))
                .contains(own);
        return own;
    }

    private TimeWindow.Phase phase(Person student) {
        return window(student).phase(server.clock().instant());
    }

    private String shown(Instant time) {
        return LocalDateTime.ofInstant(time, server.course().zone()).toString().substring(8, 16);
    }

    private String times(Person student) {
        return window(student).allowed().toMinutes() + " until "
                + shown(window(student).schedule().closes());
    }

    private void answer(Person student) {
        course.submit(student, 1, Map.of("m", "" + course.mean(student)));
    }

    @Test
    void aTimeFactorFollowsTheLimitAndTheSectionsExtension() {
        startExam();
        importRoster("Ada Sample,ada,A\nBo Best,bo,A\n");
        assertThat(setFactor(ada, "0.5").text()).contains("from 1 to 10");
        setFactor(ada, "150%");
        assertThat(List.of(times(ada), times(bo))).containsExactly("135 until 08T11:15", "90 until 08T10:30");
        settings().send("minutes", "75");
        assertThat(times(ada)).isEqualTo("113 until 08T11:08");
        grant("section:A", "due", "2026-09-08T14:00", "minutes", "5");
        assertThat(List.of(times(ada), times(bo))).containsExactly("120 until 08T14:40", "80 until 08T14:00");
        assertThat(shown(window(bo).lastClose())).isEqualTo("08T14:40");

        at("2026-09-08T09:00");
        server.as(ada).post(assignment + "/start");
        at("2026-09-08T10:50");
        answer(ada);
        assertThat(course.score(ada)).isEqualTo("2");
        assertThat(setFactor(ada, "1").text()).contains("Ada Sample", "ends for them at once");
    }

    @Test
    void aMakeUpOpensAtItsOwnTimeBeforeOrAfterTheClass() {
        startExam();
        grant("student:" + ada.id(), "opens", "2026-09-10T14:00", "due", "2026-09-10T15:30");
        PageForm.confirm(
                instructor, grant("student:" + bo.id(), "opens", "2026-09-07T14:00", "due", "2026-09-07T15:30"));
        at("2026-09-07T14:00");
        assertThat(List.of(phase(ada), phase(bo))).containsExactly(TimeWindow.Phase.UPCOMING, TimeWindow.Phase.READY);
        at("2026-09-08T09:30");
        assertThat(server.as(ada).post(assignment + "/start").status()).isEqualTo(404);
        assertThat(server.as(ada).get(home).text()).contains("Thu 10 Sep 2026, 14:00");
        assertThat(phase(bo)).isEqualTo(TimeWindow.Phase.CLOSED);
        at("2026-09-10T14:00");
        server.as(ada).post(assignment + "/start");
        answer(ada);
        assertThat(course.score(ada)).isEqualTo("2");
        assertThat(window(bo).showsSolutions(server.clock().instant())).isFalse();
    }

    @Test
    void aMakeUpGivesANewClockToSomeoneWhoHadStarted() {
        startExam();
        at("2026-09-08T09:00");
        server.as(ada).post(assignment + "/start");
        server.as(ada).post(assignment + "/finish");
        Client.Reply question = grant("student:" + ada.id(), "opens", "2026-09-10T14:00", "due", "2026-09-10T18:00");
        assertThat(question.text()).contains("a new clock");
        PageForm.confirm(instructor, question);
        at("2026-09-10T14:10");
        PageForm.on(server.as(ada), assignment, "/start").send();
        assertThat(shown(window(ada).ends())).isEqualTo("10T15:40");
    }

    @Test
    void withdrawingAnExtensionEndsTheExamThatItReopened() {
        startExam();
        at("2026-09-08T09:00");
        server.as(ada).post(assignment + "/start");
        server.as(ada).post(assignment + "/finish");
        grant("student:" + ada.id(), "minutes", "10");
        assertThat(phase(ada)).isEqualTo(TimeWindow.Phase.OPEN);
        Client.Reply question =
                PageForm.on(instructor, assignment + "/extensions", "/withdraw").send();
        assertThat(question.html().select("tbody tr").text())
                .containsOnlyOnce("Ada Sample")
                .contains("at once");
        PageForm.confirm(instructor, question);
        assertThat(phase(ada)).isEqualTo(TimeWindow.Phase.CLOSED);
    }

    @Test
    void aDroppedStudentHoldsBackNobodysSolutions() {
        startExam();
        importRoster("Ada Sample,ada,A\n");
        setFactor(ada, "2");
        grant("student:" + ada.id(), "due", "2026-12-01T12:00");
        grant("section:A", "due", "2026-11-01T12:00");
        at("2026-09-08T10:31");
        assertThat(window(bo).showsSolutions(server.clock().instant())).isFalse();
        instructor.post(home + "/people/" + ada.id() + "/drop");
        assertThat(window(bo).showsSolutions(server.clock().instant())).isTrue();
        assertThat(instructor.post(home + "/people/" + ada.id() + "/restore").text())
                .contains("solutions are already out");
    }

    @Test
    void sectionsKeepTheirExtensionsThroughCaseRenamingAndMerging() {
        start(Policy.HOMEWORK, "2026-09-07T06:00", "2026-09-08T12:00", "2026-09-12T12:00");
        String roster = "Ada Sample,ada,ECON 710-001 and ECON 710-002\nBo Best,bo,ECON 710-001\n";
        importRoster(roster);
        grant("section:ECON 710-002", "due", "2026-09-10T12:00");
        at("2026-09-09T12:00");
        answer(ada);
        answer(bo);
        PageForm oldForm = PageForm.on(instructor, home + "/people/" + ada.id(), "/people/" + ada.id());
        assertThat(instructor
                        .follow(importRoster(roster.toLowerCase(Locale.ROOT)))
                        .text())
                .contains("2 unchanged");
        rename("ECON 710-002", "Friday");
        assertThat(oldForm.send().text()).contains("Nothing was saved");
        assertThat(instructor.follow(importRoster(roster)).text()).contains("2 unchanged", "ECON 710-001; Friday");
        assertThat(instructor.get(home + "/gradebook?section=Friday").text())
                .contains("Sample")
                .doesNotContain("Best");
        assertThat(List.of(course.score(ada), course.score(bo))).containsExactly("2", "1");

        PageForm.confirm(instructor, rename("ECON 710-001", "Friday"));
        assertThat(new Sections(server.database()).names(server.course().id())).containsExactly("Friday");
        assertThat(course.score(bo)).isEqualTo("2");
    }

    @Test
    void theDeadlinesMinuteIsOnTime() {
        start(Policy.HOMEWORK, "2026-09-07T06:00", "2026-09-08T23:59", "2026-09-12T23:59");
        at("2026-09-08T23:59:59.999");
        answer(ada);
        at("2026-09-09T00:00");
        answer(bo);
        assertThat(List.of(course.score(ada), course.score(bo))).containsExactly("2", "1");
    }
}

package plim.web.planning;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import plim.course.Person;
import plim.course.Role;
import plim.course.assignments.Assignment;
import plim.course.assignments.Assignments;
import plim.course.assignments.Policy;
import plim.course.planning.NewAssignments;
import plim.course.store.Contents;
import plim.course.work.TestCourse;
import plim.web.Addresses;
import plim.web.Client;
import plim.web.PageForm;
import plim.web.TestServer;

/** A term from its dates to its end. */
class TermPagesTest {
    @RegisterExtension
    final TestServer server = new TestServer();

    private TestCourse course;
    private Person ada;
    private Client instructor;
    private String home;

    @BeforeEach
    void start() {
        course = new TestCourse(server, Policy.HOMEWORK);
        ada = server.enrol("Ada Sample", "ada", Role.STUDENT);
        instructor = server.as(server.instructor());
        home = "/courses/" + server.course().id();
    }

    private long add(String title, Policy policy) {
        return new NewAssignments(server.database()).create(server.course().id(), title, policy);
    }

    private PageForm dates() {
        return PageForm.on(instructor, home + "/dates", "/dates");
    }

    private List<String> deadlines() {
        return instructor.get(home + "/dates").html().select("tbody [name^=due]").stream()
                .map(Element::val)
                .toList();
    }

    private long problem(int number) {
        return course.assignment().items().get(number - 1).problemIds().get(0);
    }

    @Test
    void weeklyAndShiftedDatesKeepTheirHourAcrossDaylightSavingAndWaitToBeSaved() {
        add("Midterm", Policy.exam(60));
        add("Set 2", Policy.HOMEWORK);
        List<String> before = deadlines();
        Client.Reply weekly =
                dates().to(home + "/dates/weekly").send("opens", "2026-10-20T09:00", "due", "2026-10-27T23:59");
        Client.Reply shifted = PageForm.in(instructor, weekly, "/dates")
                .to(home + "/dates/shift")
                .send("days", "-1");
        assertThat(shifted.text()).contains("2 assignments are filled in");
        assertThat(deadlines()).isEqualTo(before);
        PageForm.in(instructor, shifted, "/dates").send();
        assertThat(deadlines()).containsExactly("2026-10-26T23:59", "", "2026-11-02T23:59");
    }

    @Test
    void theDatesPageSavesAllOrNothingAndLeavesAloneWhatItDidNotEdit() {
        long first = course.assignment().id();
        long second = add("Set 2", Policy.HOMEWORK);
        PageForm old = dates().with("opens-" + second, "2026-10-01T09:00");
        dates().send("due-" + first, "2026-09-15T12:00");
        assertThat(old.send().text()).contains("Mend the dates of “Set 2”", "Say both");
        old.send("due-" + second, "2026-10-08T12:00");
        assertThat(old.send("due-" + second, "2026-10-09T12:00", "due-" + first, "2026-09-13T12:00")
                        .text())
                .contains("Nothing was saved");
        assertThat(deadlines()).containsExactly("2026-09-15T12:00", "2026-10-08T12:00");
    }

    @Test
    void anExamWithoutProblemsStaysHiddenAndANumberToDrawMakesAPool() {
        long id = add("Midterm", Policy.exam(60));
        String exam = home + "/assignments/" + id;
        dates().send("opens-" + id, "2026-09-01T09:00", "due-" + id, "2026-10-08T12:00");
        assertThat(server.as(ada).get(home).text()).doesNotContain("Midterm");
        assertThat(server.as(ada).post(exam + "/start").status()).isEqualTo(404);
        assertThat(instructor.get(home).text()).contains("Hidden: no problems");
        instructor.post(exam + "/items/add", "problem", "" + problem(1), "problem", "" + problem(2), "draws", "1");
        assertThat(server.as(ada).get(exam).text()).contains("This exam has 1 problem.");
    }

    @Test
    void aProblemKeepsItsWorkWhenItIsMovedOrRetired() {
        double mean = course.mean(ada);
        course.submit(ada, 1, Map.of("m", "" + mean));
        String page = home + "/problems/" + problem(1);
        String draft = instructor.post(page + "/edit").location();
        assertThat(instructor
                        .post(page + "/move", "folder", "Sums", "name", "Essay")
                        .text())
                .contains("already a problem");
        assertThat(instructor.post(page + "/move", "folder", "..", "name", "x").status())
                .isEqualTo(422);
        PageForm.on(instructor, page + "/move", "/move").send("folder", "moments", "name", "average");
        assertThat(instructor.get(draft).text()).contains("moments/average.md");
        assertThat(instructor.follow(instructor.post(page + "/retire")).text())
                .contains("Students still get it in “Sums”");
        assertThat(instructor.get(home + "/problems").html().select("h2").eachText())
                .contains("Retired")
                .doesNotContain("moments");
        assertThat(instructor
                        .get(home + "/assignments/" + add("Set 2", Policy.HOMEWORK) + "/items")
                        .html()
                        .select("[name=problem]")
                        .eachAttr("value"))
                .containsExactly("" + problem(2));
        assertThat(course.mean(ada)).isEqualTo(mean);
        assertThat(course.score(ada)).isEqualTo("2");
    }

    @Test
    void anArchivedCourseIsReadButNotChangedUntilItIsBroughtBack() {
        course.submit(ada, 1, Map.of("m", "" + course.mean(ada)));
        String problem = Addresses.of(course.studentItem(ada, 1));
        PageForm answers = PageForm.on(server.as(ada), problem, problem).with("answer-twice", "4");
        answers.to(problem + "/draft").send();
        Client.Reply question =
                PageForm.on(instructor, home + "/settings", "/archive").send();
        assertThat(question.text()).contains("have not closed: Sums", "Ada Sample", "Has a draft");
        PageForm.confirm(instructor, question);

        assertThat(answers.send().status()).isEqualTo(409);
        assertThat(server.as(ada).get(problem).text()).contains("archived").doesNotContain("Submit answers");
        assertThat(dates().send("due-" + course.assignment().id(), "2026-09-15T12:00")
                        .text())
                .contains("archived, so nothing was changed");
        assertThat(server.as(ada).get(home + "/grades").text()).contains("archived", "Sums");
        assertThat(server.as(ada).get("/").text()).contains("Archived");
        instructor.post(home + "/settings/unarchive");
        assertThat(answers.send().status()).isEqualTo(303);
    }

    @Test
    void deletingACourseLeavesNothingOfItAndAllOfAnother() {
        course.submit(ada, 1, Map.of("m", "" + course.mean(ada)));
        server.as(ada).get(home);
        Map<String, ?> before = Contents.of(server.database());

        String copy = instructor
                .post(home + "/settings/copy", "title", "Copy", "firstDay", "2026-09-01")
                .location();
        long id = Long.parseLong(copy.substring("/courses/".length()));
        Assignment set = new Assignments(server.database()).of(id).get(0);
        instructor.post(
                copy + "/people/new", "name", "Ada Sample", "username", "ada", "role", "STUDENT", "section", "A");
        instructor.post(copy + "/people/accommodations", "student", "" + ada.id(), "factor", "2");
        instructor.post(
                Addresses.of(set) + "/extensions", "who", "section:A", "due", "2026-12-01T12:00", "reason", "Ill");
        String problem = Addresses.of(set) + "/problems/" + set.items().get(0).id();
        PageForm.on(server.as(ada), problem, problem).send("answer-m", "1");
        server.as(ada).get(Addresses.of(set) + "/problems/" + set.items().get(1).id());
        instructor.post(Addresses.of(set) + "/items/" + set.items().get(1).id() + "/remove", "consent", "yes");
        String quiz = instructor
                .post(copy + "/gradebook/columns", "title", "Quiz", "points", "10")
                .location();
        instructor.post(quiz, "score" + ada.id(), "7");

        assertThat(instructor.post(copy + "/settings/delete", "title", "Copy").text())
                .contains("Archive it first", "1 submission and 1 typed score");
        instructor.post(copy + "/settings/archive", "consent", "yes");
        assertThat(instructor
                        .post(copy + "/settings/delete", "title", "Econometrics")
                        .status())
                .isEqualTo(422);
        assertThat(instructor
                        .follow(instructor.post(copy + "/settings/delete", "title", "Copy"))
                        .text())
                .contains("is deleted");
        Map<String, ?> after = Contents.of(server.database());
        Stream.of(before, after).forEach(tables -> tables.keySet().removeAll(Set.of("sign_in", "sent_form")));
        assertThat(after).isEqualTo(before);
    }
}

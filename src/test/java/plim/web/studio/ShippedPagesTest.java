package plim.web.studio;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import plim.course.Person;
import plim.course.Role;
import plim.course.assignments.Assignment;
import plim.course.assignments.Assignments;
import plim.course.assignments.Policy;
import plim.course.assignments.Schedule;
import plim.course.problems.Revision;
import plim.course.studio.Zip;
import plim.course.terms.CourseTerms;
import plim.course.work.AnswerForm;
import plim.course.work.Coursework;
import plim.course.work.StudentItem;
import plim.problem.CourseFolder;
import plim.web.Client;
import plim.web.PageForm;
import plim.web.TestServer;

class ShippedPagesTest {
    @RegisterExtension
    final TestServer server = new TestServer();

    private final Map<String, byte[]> files = new TreeMap<>();
    private Client instructor;
    private String shipped;

    @BeforeEach
    void shipTwoSets() {
        ship("a/assignment.md", "---\ntitle: Set A\n---\n");
        ship("a/one.md", problem("One", "1"));
        ship("a/two.md", problem("Two", "2"));
        ship("b/assignment.md", "---\ntitle: Set B\n---\n");
        ship("b/three.md", problem("Three", "3"));
        ship("b/four.md", problem("Four", "4"));
        instructor = server.as(server.instructor());
        shipped = "/courses/" + server.course().id() + "/problems/shipped";
    }

    @Test
    void aNewCourseHasTheChosenSetsAndTheProblemsThatTheyBorrow() {
        ship("exam/assignment.md", "---\ntitle: Exam\nproblems: [b/four]\n---\n");
        PageForm form = PageForm.on(instructor, "/new-course", "/new-course").with("title", "Applied");

        assertThat(paths(created(form.send("set", "exam")))).containsExactly("b/four.md");
        assertThat(titles(created(
                        PageForm.on(instructor, "/new-course", "/new-course").send("title", "All"))))
                .containsExactly("Set A", "Set B", "Exam");
        assertThat(paths(created(instructor.post("/new-course", "title", "None", "zone", "UTC", "choosing", "yes"))))
                .isEmpty();
        assertThat(paths(created(instructor.post("/new-course", "title", "By a script", "zone", "UTC"))))
                .hasSize(4);
        assertThat(PageForm.on(instructor, "/new-course", "/new-course")
                        .send("set", "b")
                        .html()
                        .select("[name=set][checked]")
                        .eachAttr("value"))
                .containsExactly("b");
    }

    @Test
    void aSetIsAddedOnceHoweverOftenTheFormIsSent() {
        PageForm form = preview("b");
        PageForm otherTab = preview("b");

        assertThat(instructor.follow(form.send()).text())
                .contains("Imported 3 files", "Set A 2 No", "Set B 2 Up to date");
        form.send();
        assertThat(otherTab.send().text()).contains("The course has changed since the preview");

        assertThat(titles(server.course().id())).containsExactly("Set B");
        assertThat(instructor.get(shipped + "/import?set=c").status()).isEqualTo(404);
        assertThat(server.as(server.enrol("Theo", "theo", Role.TA)).get(shipped).status())
                .isIn(403, 404);
    }

    @Test
    void anUpdateLeavesTheCoursesOwnVersionAndSoItDoesInNextYearsCopy() {
        preview("a").send();
        String folder = "/courses/" + server.course().id() + "/problems/folder";
        var zip = new Zip();
        zip.add("a/two.md", problem("Our own two", "2").getBytes(UTF_8));
        instructor.upload(folder, "zip", "own.zip", zip.finish());
        PageForm.on(instructor, folder + "/import", "/import").send();
        ship("a/one.md", problem("A better one", "1"));
        ship("a/two.md", problem("A better two", "2"));
        long next = new CourseTerms(server.database(), server.clock())
                .copy(server.course(), server.instructor(), new CourseTerms.Copy("Next", "", null, false))
                .id();

        for (long course : List.of(server.course().id(), next)) {
            String page = "/courses/" + course + "/problems/shipped";
            assertThat(instructor.get(page).text()).contains("1 file has a newer revision; 1 file is your own version");
            PageForm.on(instructor, page + "/import", "/import").send();
            assertThat(work().bank().of(course))
                    .extracting(Revision::title)
                    .containsExactly("A better one", "Our own two");
        }
    }

    @Test
    void anUpdateThatDropsAnAnsweredPartAsksFirst() {
        preview("a").send();
        var assignments = new Assignments(server.database());
        Instant now = server.clock().instant();
        Instant due = now.plus(Duration.ofDays(7));
        assignments.setRules(
                assignments.of(server.course().id()).get(0).id(), new Schedule(now, due, due), Policy.HOMEWORK);
        Assignment set = assignments.of(server.course().id()).get(0);
        Person ada = server.enrol("Ada Sample", "ada", Role.STUDENT);
        StudentItem one = StudentItem.graded(set, set.items().get(0), ada.id());
        long variant = work().studentProblems().open(one, now).stored().id();
        work().submissions().submit(one, new AnswerForm(variant, 0, Map.of("x", "1")), now);
        ship("a/one.md", problem("One", "1").replace("number x", "number y"));

        Client.Reply question = preview("a").send();

        assertThat(question.text()).contains("Ada Sample");
        assertThat(work().bank().of(server.course().id()).get(0).number()).isEqualTo(1);
        PageForm.confirm(instructor, question);
        assertThat(work().bank().of(server.course().id()).get(0).number()).isEqualTo(2);
    }

    private static String problem(String title, String key) {
        return "---\ntitle: " + title + "\n---\n```number x\nanswer(" + key + ")\n```\n";
    }

    private void ship(String path, String text) {
        files.put(path, text.getBytes(UTF_8));
        server.ship(CourseFolder.of(files));
    }

    private PageForm preview(String set) {
        return PageForm.on(instructor, shipped + "/import?set=" + set, "/import");
    }

    private static long created(Client.Reply reply) {
        return Long.parseLong(reply.location().replaceFirst(".*/courses/(\\d+).*", "$1"));
    }

    private Coursework work() {
        return server.wiring().coursework();
    }

    private List<String> paths(long course) {
        return work().bank().of(course).stream().map(Revision::path).toList();
    }

    private List<String> titles(long course) {
        return new Assignments(server.database())
                .of(course).stream().map(Assignment::title).toList();
    }
}

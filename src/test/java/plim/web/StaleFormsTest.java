package plim.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import plim.course.Person;
import plim.course.Role;
import plim.course.Together;
import plim.course.accounts.Courses;
import plim.course.assignments.Policy;
import plim.course.gradebook.Schemes;
import plim.course.regrade.RegradeRecords;
import plim.web.Client.Reply;

/** A form from an older page never undoes newer work, and a double click counts once. */
class StaleFormsTest extends StaffPagesFixture {
    private String column() {
        return instructor
                .post(home + "/gradebook/columns", "title", "Quiz", "points", "10")
                .location();
    }

    @Test
    void olderSettingsAreRefusedWithTheirTextAndMayThenBeSentKnowingly() {
        start(Policy.HOMEWORK);
        PageForm old = settings();
        settings().send("lateCredit", "80");
        // A refusal for another cause must not make the form look fresh.
        Reply invalid = old.send("notes", "Read chapter 2.", "attempts", "many");
        Reply stale = PageForm.in(instructor, invalid, "/settings").send("attempts", "3");
        assertThat(course.assignment().policy().lateCredit()).isEqualTo(80);
        assertThat(stale.text()).contains("Ines Teacher changed the dates or rules", "Read chapter 2.");
        PageForm.in(instructor, stale, "/settings").send();
        assertThat(course.assignment().notes()).isEqualTo("Read chapter 2.");
    }

    @Test
    void anImportMakesOlderSettingsStaleAndAnExtensionDoesNot() throws IOException {
        start(Policy.HOMEWORK);
        PageForm old = settings();
        instructor.post(assignment + "/extensions", "who", "student:" + ada.id(), "minutes", "5", "reason", "Ill");
        assertThat(old.send("attempts", "3").status()).isEqualTo(303);
        old = settings();
        folder(instructor, Map.of("assignment", text -> text.replace("title: Sums", "title: Sums and means")))
                .send();
        old.send("attempts", "4");
        assertThat(course.assignment().title()).isEqualTo("Sums and means");
    }

    @Test
    void olderWeightsAndOlderPointsAreRefused() {
        start(Policy.HOMEWORK);
        String scheme = home + "/gradebook/scheme";
        PageForm weights = PageForm.on(instructor, scheme, scheme);
        weights.send("name0", "Sets", "weight0", "100");
        assertThat(weights.send("letters", "P 0").text()).contains("changed the grading scheme");
        assertThat(new Schemes(server.database()).of(server.course().id()).categories())
                .hasSize(1);

        PageForm points = PageForm.on(instructor, assignment + "/items", "/arrange");
        points.send("points-" + course.assignment().items().get(0).id(), "30");
        points.send("points-" + course.assignment().items().get(1).id(), "20");
        assertThat(course.assignment().items().get(0).points()).isEqualTo(new BigFraction(30));
    }

    @Test
    void twoPeopleMayTypeScoresAtOnceButNotForTheSameStudent() {
        start(Policy.HOMEWORK);
        Person bo = server.enrol("Bo Best", "bo", Role.STUDENT);
        String quiz = column();
        PageForm theos = PageForm.on(server.as(server.enrol("Theo Tstat", "theo", Role.TA)), quiz, "?page=1");
        PageForm.on(instructor, quiz, "?page=1").send("score" + ada.id(), "7");
        assertThat(theos.send("score" + bo.id(), "5").status()).isEqualTo(303);
        Reply stale = theos.send("score" + ada.id(), "4", "reason", "Marked");
        assertThat(instructor.get(quiz).html().select("#score" + ada.id()).val())
                .isEqualTo("7");
        assertThat(stale.text()).contains("Ines Teacher changed the score of Ada Sample to 7");
        assertThat(stale.html().select("#score" + ada.id()).val()).isEqualTo("4");
    }

    @Test
    void aSecondTasFolderDoesNotUndoTheFirstOnesImport() throws IOException {
        start(Policy.HOMEWORK);
        Client theo = server.as(server.enrol("Theo Tstat", "theo", Role.TA));
        Client tess = server.as(server.enrol("Tess Test", "tess", Role.TA));
        folder(theo, Map.of("mean", text -> text.replace("Double it.", "First try.")))
                .send();
        folder(theo, Map.of("mean", text -> text.replace("Double it.", "From Theo.")))
                .send();
        folder(tess, Map.of("mean", text -> text + "From Tess.\n")).send();
        assertThat(instructor.get(Addresses.of(course.studentItem(ada, 1))).text())
                .contains("From Theo.");
    }

    @Test
    void aDoubleClickMakesOneCopyAndOneRegrade() {
        start(Policy.HOMEWORK);
        long problem = course.assignment().items().get(0).problemIds().get(0);
        for (String page : List.of(home + "/settings/copy", home + "/regrades/problems/" + problem)) {
            PageForm form = PageForm.on(instructor, page, page);
            assertThat(Set.copyOf(Together.run(3, i -> form.send().location())))
                    .singleElement()
                    .asString()
                    .startsWith("/courses/");
        }
        assertThat(new Courses(server.database()).all()).hasSize(2);
        assertThat(new RegradeRecords(server.database()).of(server.course().id()))
                .hasSize(1);
    }

    @Test
    void aRouteThatGivesItNoThoughtIsSafeTooEvenAfterARestart() {
        List<String> saved = new CopyOnWriteArrayList<>();
        server.with(router -> router.post("/courses/{course}/motto", Access.INSTRUCTOR, request -> {
            saved.add(request.field("motto"));
            request.redirect("/", "Saved.");
        }));
        start(Policy.HOMEWORK);
        PageForm first = settings().to(home + "/motto").with("motto", "First");
        PageForm second = settings().to(home + "/motto");
        first.send();
        server.restart();
        assertThat(instructor.follow(first.send()).text()).contains("counted once");
        Reply stale = second.send("motto", "Second");
        assertThat(saved).containsExactly("First");
        PageForm.in(instructor, stale, "/motto").send();
        instructor.post(home + "/motto", "motto", "By script");
        assertThat(saved).containsExactly("First", "Second", "By script");
    }
}

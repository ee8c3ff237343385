package plim.course.work;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import plim.course.Person;
import plim.course.Role;
import plim.course.assignments.Policy;
import plim.course.assignments.Policy.Keep;
import plim.course.assignments.Policy.Practice;
import plim.course.assignments.Policy.Release;
import plim.web.TestServer;

/** Drafts from several pages, whose requests may be late, repeated or unanswered. */
class DraftsTest {
    @RegisterExtension
    final TestServer server = new TestServer();

    private TestCourse course;
    private Person ada;
    private int pages;

    /** Does what a problem's page and its script do. */
    private final class Page {
        private final String id = "page" + ++pages;
        private final StudentProblem loaded = course.open(ada, 1);
        private final Map<String, String> bases = new HashMap<>();
        private int edits;

        Page() {
            loaded.parts(Map.of()).forEach(part -> bases.put(part.id(), part.version()));
        }

        AnswerForm type(String part, String text) {
            server.clock().advance(Duration.ofSeconds(10));
            return new AnswerForm(
                    loaded.stored().id(),
                    loaded.lastSubmission(),
                    new PageEdit(id, ++edits),
                    Map.of(part, AnswerForm.Field.of(text, bases.get(part))));
        }

        void save(String part, String text) {
            bases.putAll(send(type(part, text)).versions());
        }
    }

    @BeforeEach
    void enrol() {
        course = new TestCourse(
                server, new Policy(null, 0, Keep.BEST, 0, Release.AT_ONCE, Release.LAST_CLOSE, Practice.NEVER, null));
        ada = server.enrol("Ada Sample", "ada", Role.STUDENT);
    }

    private Instant now() {
        return server.clock().instant();
    }

    private Submissions.Saved send(AnswerForm form) {
        return course.work().submissions().saveDraft(course.studentItem(ada, 1), form, now());
    }

    private void submit(AnswerForm form) {
        course.work().submissions().submit(course.studentItem(ada, 1), form, now());
    }

    private List<String> drafts(String part) {
        return course.open(ada, 1).drafts().getOrDefault(part, PartDrafts.NONE).all().stream()
                .map(Draft::typed)
                .toList();
    }

    @Test
    void aPageThatBeganFromADraftReplacesItAndMayClearIt() {
        new Page().save("m", "1");
        var second = new Page();
        second.save("m", "2");
        assertThat(drafts("m")).containsExactly("2");
        second.save("m", "");
        assertThat(drafts("m")).isEmpty();
    }

    @Test
    void anOlderPageCannotClearADraftThatItNeverSaw() {
        var older = new Page();
        new Page().save("m", "1");
        older.save("m", "");
        send(course.entry(ada, 1, Map.of("m", "", "twice", "4")));
        assertThat(drafts("m")).containsExactly("1");
    }

    @Test
    void aLateRequestBringsBackNoOlderText() {
        var page = new Page();
        AnswerForm slow = page.type("m", "1");
        page.save("m", "12");
        send(slow);
        assertThat(drafts("m")).containsExactly("12");
        submit(page.type("m", "123"));
        send(slow);
        assertThat(drafts("m")).isEmpty();
    }

    @Test
    void submittingOneVersionKeepsTheOtherAndDoesNotHandItIn() {
        var older = new Page();
        new Page().save("m", "1");
        submit(older.type("m", "2"));
        assertThat(drafts("m")).containsExactly("1");
        assertThat(course.open(ada, 1).drafts().get("m").current()).isNull();
    }

    @Test
    void aChoiceDropsOnlyTheVersionsThatWereOffered() {
        List<Page> three = List.of(new Page(), new Page(), new Page());
        for (int i = 0; i < 3; i++) {
            three.get(i).save("m", "" + i);
        }
        var choice = new Submissions.Choice("m", Draft.version("0"), Set.of(Draft.version("0"), Draft.version("1")));
        assertThat(course.work().submissions().choose(course.studentItem(ada, 1).id(), choice, now()))
                .isFalse();
        assertThat(drafts("m")).containsExactly("0", "2");
    }

    @Test
    void eachPagesLastTextSurvivesAnyOrderOfRequests() {
        var random = new Random(1);
        int typed = 0;
        for (int round = 0; round < 8; round++) {
            ada = server.enrol("Student " + round, "s" + round, Role.STUDENT);
            List<Page> open = List.of(new Page(), new Page(), new Page());
            Map<String, String> lastTexts = new HashMap<>();
            List<AnswerForm> underWay = new ArrayList<>();
            for (int step = 0; step < 15; step++) {
                Page page = open.get(random.nextInt(open.size()));
                String text = "" + ++typed;
                lastTexts.put(page.id, text);
                switch (random.nextInt(5)) {
                    case 0 -> submit(page.type("m", text));
                    case 1 -> page.save("m", text);
                    default -> underWay.add(page.type("m", text));
                }
                if (!underWay.isEmpty()) {
                    send(underWay.get(random.nextInt(underWay.size())));
                }
            }
            underWay.forEach(this::send);

            Set<String> kept = new HashSet<>(drafts("m"));
            assertThat(kept).as("no older text of a page is back").isSubsetOf(lastTexts.values());
            course.open(ada, 1).history().answers().forEach(answer -> kept.add(answer.typed()));
            assertThat(kept).containsAll(lastTexts.values());
        }
    }
}

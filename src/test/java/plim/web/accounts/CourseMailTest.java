package plim.web.accounts;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import plim.cli.AccountSetup;
import plim.course.Person;
import plim.course.assignments.Assignment;
import plim.course.assignments.Extension;
import plim.course.assignments.Policy;
import plim.course.changes.Author;
import plim.course.changes.Changes;
import plim.course.planning.GrantExtension;
import plim.drill.Cohort;
import plim.drill.Paper;
import plim.web.Client;
import plim.web.PageForm;
import plim.web.TestServer;
import plim.web.accounts.TestSmtp.Mail;

class CourseMailTest {
    @RegisterExtension
    static final TestSmtp SMTP = new TestSmtp();

    @RegisterExtension
    final TestServer server = new TestServer();

    private Cohort cohort;
    private Person first;
    private Person second;

    @BeforeEach
    void threeStudentsWithAddresses() {
        server.startWith(new AccountSetup(SMTP.server(), null, true, false));
        cohort = new Cohort(server.database(), server.clock(), 3);
        server.database().update(handle -> handle.execute("UPDATE person SET email = username || '@example.edu'"));
        first = cohort.students().get(0).person();
        second = cohort.students().get(1).person();
    }

    @Test
    void heldMarksAreAnnouncedOnceToThoseWhoWantItAndNotBeforeTheLastExtensionEnds() {
        Policy held = new Policy(
                null,
                0,
                Policy.Keep.LAST,
                100,
                Policy.Release.LAST_CLOSE,
                Policy.Release.LAST_CLOSE,
                Policy.Practice.NEVER,
                null);
        Assignment set = cohort.assign("Midterm", held, "secrets");
        cohort.open(set, 0).subList(0, 2).forEach(paper -> paper.submit(server.url(""), Map.of("m", "73519")));
        server.as(second).post("/account/mail", "kind", "REVIEW_ANSWERED");
        Instant later = extend(set, second);
        assertThat(SMTP.collect(server)).isEmpty();

        server.clock().set(set.schedule().closes());
        assertThat(SMTP.collect(server)).isEmpty();
        server.clock().set(later);

        Mail mail = SMTP.only(server);
        assertThat(mail.recipients()).containsExactly("student0@example.edu");
        assertThat(mail.body().replaceAll("http\\S+|Student 0", ""))
                .contains("Your marks for Midterm are ready")
                .doesNotContainPattern("[0-9]");
        assertThat(SMTP.collect(server)).isEmpty();
    }

    @Test
    void aReviewAndAMarkByHandAreEachAnnouncedOnce() {
        Policy oneAttempt = new Policy(
                1,
                0,
                Policy.Keep.BEST,
                0,
                Policy.Release.AT_ONCE,
                Policy.Release.LAST_CLOSE,
                Policy.Practice.NEVER,
                null);
        Assignment set = cohort.assign("Set", oneAttempt, "secrets");
        List<Paper> papers = cohort.open(set, 0);
        papers.get(0).submit(server.url(""), Map.of("m", "41777"));
        server.as(first).post(papers.get(0).path() + "/review", "part", "m", "message", "Why?");
        papers.get(1).submit(server.url(""), Map.of("why", "Because."));
        assertThat(SMTP.collect(server)).isEmpty();

        Client marker = server.as(cohort.instructor());
        for (String answer : List.of("1/m", "2/why")) {
            String page = "/courses/" + set.courseId() + "/marking/" + answer;
            assertThat(PageForm.on(marker, page, answer)
                            .send("points", "0", "remark", "Remark-canary")
                            .status())
                    .isEqualTo(303);
        }

        assertThat(SMTP.collect(server))
                .noneMatch(mail -> mail.body().contains("canary"))
                .extracting(mail -> mail.recipients().get(0) + " " + mail.subject())
                .containsExactlyInAnyOrder(
                        "student0@example.edu Econometrics: your review is answered",
                        "student1@example.edu Econometrics: marks for Set");
        assertThat(SMTP.collect(server)).isEmpty();
    }

    @Test
    void aTypedColumnIsAnnouncedWhenItIsReleased() {
        server.database().update(handle -> {
            handle.execute(
                    "INSERT INTO typed_column (course_id, title, points, released) VALUES (?, 'Oral', '10', FALSE)",
                    cohort.course().id());
            handle.execute("INSERT INTO typed_score SELECT id, ?, '7' FROM typed_column", first.id());
        });
        assertThat(SMTP.collect(server)).isEmpty();

        server.database().update(handle -> handle.execute("UPDATE typed_column SET released = TRUE"));

        assertThat(SMTP.only(server).subject()).isEqualTo("Econometrics: marks for Oral");
    }

    @Test
    void aReminderGoesToThoseWhoAskedADayBeforeTheirOwnDeadline() {
        Assignment set = cohort.assign("Set", Policy.HOMEWORK, "secrets");
        List.of(first, second).forEach(student -> server.as(student).post("/account/mail", "kind", "REMINDER"));
        Instant later = extend(set, second);
        assertThat(SMTP.collect(server)).isEmpty();

        server.clock().set(set.schedule().due().minus(Duration.ofDays(1)));
        assertThat(SMTP.only(server).recipients()).containsExactly("student0@example.edu");
        assertThat(SMTP.collect(server)).isEmpty();

        server.clock().set(later.minus(Duration.ofDays(1)));
        assertThat(SMTP.only(server).recipients()).containsExactly("student1@example.edu");
    }

    private Instant extend(Assignment set, Person student) {
        Instant later = set.schedule().due().plus(Duration.ofDays(3));
        new Changes(server.database())
                .make(
                        set.courseId(),
                        new GrantExtension(set.id(), new Extension(student.id(), null, null, later, later, 0, "Ill")),
                        Author.consenting(
                                cohort.instructor().id(), server.clock().instant()));
        return later;
    }
}

package plim.drill;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.SoftAssertions.assertSoftly;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import plim.course.Course;
import plim.course.Enrolment;
import plim.course.Person;
import plim.course.Role;
import plim.course.accounts.Courses;
import plim.course.accounts.Identity;
import plim.course.accounts.People;
import plim.course.assignments.Assignment;
import plim.course.assignments.Policy;
import plim.course.regrade.Regrade;
import plim.course.regrade.RegradeRecords;
import plim.course.store.Contents;
import plim.web.Access;
import plim.web.Authentication;
import plim.web.Client;
import plim.web.Client.Reply;
import plim.web.PageForm;
import plim.web.Route;
import plim.web.TestServer;

/** Every registered route, tried by everyone who should not get in. The rules are stated again here, on purpose. */
class RouteWalkTest {
    private static final String PUBLIC =
            "/sign-(in(/code|/second-factor|/forgotten)?|out)|/oidc/(start|callback)|/join/\\{token}|/health|/lti/jwks|/static/.*|/webjars/.*";
    private static final String TOKEN = "/api/.*";
    private static final String LAUNCH = "/lti/(?!jwks).*";
    private static final String SIGNED_IN =
            "/|/account(/sign-out-others|/mail|/provider(/remove)?|/second-factor(/codes|/remove)?)?|/new-course|/connect-lms";

    private static final String STUDENTS =
            "/courses/\\{course}(/grades|/uploads/\\{file}|/assignments/\\{assignment}(/start|/finish"
                    + "|/(problems|practice)/\\{item}(/data/\\{file}|/data-address|/reading|/draft|/upload|/review|/again|/class-study)?)?)?";

    /** What a TA may change. A TA may read more, but never a page that hands out sign-in links. */
    private static final String TAS_POST = "/courses/\\{course}/(marking/.*|problems.*|variants/.*|regrades/problems/.*"
            + "|gradebook/columns/\\{column}(/import)?|assignments/\\{assignment}/paper.*|people/\\{person}/view|stop-viewing)";

    private static final String MARKUP = "\"'></textarea></title><xss>";

    @RegisterExtension
    final TestServer server = new TestServer();

    private Cohort cohort;
    private Person owner;
    private RouteWalk walk;

    @BeforeEach
    void aStudentHasWorkedAndStaffHaveToo() {
        cohort = new Cohort(server.database(), server.clock(), 2);
        owner = cohort.students().get(0).person();
        Assignment set = cohort.assign("Set " + MARKUP, Policy.HOMEWORK, "secrets");
        Paper paper = cohort.open(set, 0).get(0);
        paper.submit(server.url(""), Map.of("m", "41777", "why", "Answer-canary " + MARKUP));
        paper.submit(server.url(""), Map.of("m", MARKUP));
        Instant now = server.clock().instant();
        server.database().update(handle -> {
            handle.execute(
                    "UPDATE person SET name = ?, sort_name = ? WHERE id = ?",
                    "Name-canary " + MARKUP,
                    "Name-canary " + MARKUP,
                    owner.id());
            handle.execute("UPDATE enrolment SET student_number = ?", MARKUP);
            handle.execute("INSERT INTO section (course_id, name) VALUES (?, ?)", set.courseId(), MARKUP);
            handle.execute("INSERT INTO section_member SELECT s.id, e.person_id FROM section s, enrolment e");
            handle.execute("INSERT INTO accommodation VALUES (?, ?, '3/2')", set.courseId(), owner.id());
            handle.execute("UPDATE course SET title = ?, term = ?", MARKUP, MARKUP);
            handle.execute("UPDATE assignment SET notes = ?", MARKUP);
            handle.execute(
                    "INSERT INTO typed_column (course_id, title, points, released) VALUES (?, ?, '10', TRUE)",
                    set.courseId(),
                    MARKUP);
            handle.execute(
                    """
                    INSERT INTO extension (assignment_id, student_id, extra_minutes, reason, granted_by, granted_at)
                    VALUES (?, ?, 5, ?, ?, ?)""", set.id(), owner.id(), MARKUP, cohort.instructor().id(), now);
            handle.execute("""
                    INSERT INTO regrade (problem_id, revision_id, state, never_lower, reason, started_by, touched_at, done, total, answers, fault)
                    SELECT problem_id, id, 'FAILED', FALSE, ?, ?, ?, 0, 0, 0, ? FROM revision""", MARKUP, cohort.instructor().id(), now, MARKUP);
        });
        // Each of these is the first row of its table.
        walk = RouteWalk.to(set, owner).with("variant", paper.variantId());
        for (String name : List.of("submission", "column", "extension", "regrade", "draft", "section")) {
            walk = walk.with(name, 1);
        }
        server.as(cohort.instructor())
                .post("/courses/" + set.courseId() + "/problems/"
                        + walk.values().get("problem") + "/edit");
    }

    @Test
    void everyRouteHasTheRuleThatItsPathCallsFor() {
        assertSoftly(softly -> routes(route -> true).forEach(route -> {
            String path = route.path();
            boolean mayBeForTas = route.method() == Route.Method.GET ? !path.contains("link") : path.matches(TAS_POST);
            List<Access> allowed = path.matches(PUBLIC)
                    ? List.of(Access.PUBLIC)
                    : path.matches(SIGNED_IN)
                            ? List.of(Access.SIGNED_IN)
                            : path.matches(STUDENTS)
                                    ? List.of(Access.STUDENT)
                                    : mayBeForTas ? List.of(Access.TA, Access.INSTRUCTOR) : List.of(Access.INSTRUCTOR);
            softly.assertThat(route.access()).as(route.toString()).isIn(allowed);
        }));
    }

    @Test
    void nobodyGetsPastARuleOrChangesAnythingByTrying() {
        Client student = server.as(owner);
        Client ta = server.as(member("ta", Role.TA, false));
        Client dropped = server.as(member("dropped", Role.INSTRUCTOR, true));
        Course elsewhere = server.course();
        Client outsider = server.as(server.instructor());
        var before = Contents.of(server.database());

        expect(server.stranger(), walk, route -> route.access() != Access.PUBLIC, 303, 401);
        expect(student, walk, route -> route.access() == Access.TA || route.access() == Access.INSTRUCTOR, 403);
        expect(ta, walk, route -> route.access() == Access.INSTRUCTOR, 403);
        expect(dropped, walk, route -> route.access().leastRole().isPresent(), 404);
        expect(outsider, walk, route -> route.access().leastRole().isPresent(), 404);
        expect(outsider, walk.with("course", elsewhere.id()), RouteWalkTest::namesSomethingInACourse, 404);
        Client instructor = server.as(cohort.instructor());
        for (Route route : routes(route -> route.method() == Route.Method.POST)) {
            assertThat(instructor.postRaw(walk.path(route), "reason=forged").status())
                    .as(route + " without a token")
                    .isEqualTo(403);
        }

        var after = Contents.of(server.database());
        after.put("sign_in", before.get("sign_in"));
        assertThat(after).isEqualTo(before);
    }

    @Test
    void aSignInOfAnyRoleOpensNoRouteThatNeedsATokenOrALaunch() {
        List<Client> everyone = List.of(
                server.stranger(),
                server.as(owner),
                server.as(member("ta", Role.TA, false)),
                server.as(cohort.instructor()));
        var before = Contents.of(server.database());

        for (Route route : server.web().routes()) {
            Class<? extends Authentication> kind = route.path().matches(TOKEN)
                    ? Authentication.Token.class
                    : route.path().matches(LAUNCH) ? Authentication.Launch.class : Authentication.Session.class;
            assertThat(route.authentication()).as(route.toString()).isInstanceOf(kind);
            if (!isForASession(route)) {
                for (Client client : everyone) {
                    assertThat(walk.visit(client, route).status())
                            .as(route.toString())
                            .isIn(kind == Authentication.Token.class ? List.of(401) : List.of(422));
                }
            }
        }

        assertThat(Contents.of(server.database())).isEqualTo(before);
    }

    @Test
    void anotherStudentNeitherSeesNorTouchesAStudentsWork() {
        Client other = server.as(cohort.students().get(1).person());
        var before = Contents.of(server.database());

        for (Route route : routes(route -> route.access().leastRole().isPresent())) {
            Reply reply = other.follow(walk.visit(other, route, "answer-m", "1", "message", "Mine now"));
            assertThat(reply.status()).as(route.toString()).isLessThan(500);
            assertThat(reply.body()).as(route.toString()).doesNotContain("Answer-canary", "Name-canary", "41777");
        }

        assertThat(Contents.of(server.database())).isEqualTo(before);
    }

    @Test
    void whatPeopleTypedStaysTextOnEveryPage() {
        Client instructor = server.as(cohort.instructor());
        Client student = server.as(owner);
        StringBuilder seen = new StringBuilder();

        assertSoftly(softly -> routes(route -> route.method() == Route.Method.GET)
                .forEach(route -> {
                    for (Reply reply : List.of(walk.visit(instructor, route), walk.visit(student, route))) {
                        softly.assertThat(reply.status()).as(route.toString()).isLessThan(500);
                        if (reply.header("Content-Type").startsWith("text/html")) {
                            Document page = reply.html();
                            softly.assertThat(page.select("xss, script:not([src]), style, [href^=javascript]"))
                                    .as(route.toString())
                                    .isEmpty();
                            softly.assertThat(page.getAllElements().stream()
                                            .flatMap(element -> element.attributes().asList().stream())
                                            .map(Attribute::getKey))
                                    .as(route.toString())
                                    .noneMatch(name -> name.startsWith("on") || name.startsWith("hx-on"));
                            seen.append(page.text());
                        }
                    }
                }));

        assertThat(seen.toString())
                .contains("Answer-canary " + MARKUP, "Name-canary " + MARKUP, "Secret-canary solution <xss>");
    }

    @Test
    void everyPostCountsOnceWhenItIsSentTwice() {
        Client instructor = server.as(cohort.instructor());
        Client student = server.as(owner);
        var forms = new FormWalk(walk, routes(route -> true), List.of(instructor, student));
        Map<Route, FormWalk.Found> found = forms.find();
        List<String> tookEffect = new ArrayList<>();
        for (Route route : forms.posts()) {
            FormWalk.Found shown = found.get(route);
            PageForm form = shown != null && shown.element().isPresent()
                    ? shown.filled()
                    : new PageForm(route.access() == Access.STUDENT ? student : instructor, walk.path(route), List.of())
                            .with("form-id", "one", "reason", "Because");
            var before = contents();
            PageForm sent = FormWalk.sendAndAgree(form);
            if (shown != null && contents().equals(before)) {
                sent = shown.edits().entrySet().stream()
                        .findFirst()
                        .map(edit -> FormWalk.sendAndAgree(shown.filled().with(edit.getKey(), edit.getValue())))
                        .orElse(sent);
            }
            var once = contents();
            assertThat(sent.send().status()).as(route.toString()).isLessThan(500);
            assertThat(contents()).as(route + " sent twice").isEqualTo(once);
            if (!once.equals(before)) {
                tookEffect.add(route.path().replace("/courses/{course}", ""));
            }
        }

        assertThat(tookEffect)
                .hasSizeGreaterThan(25)
                .contains(
                        "/new-course",
                        "/settings/copy",
                        "/new-assignment",
                        "/people/new",
                        "/gradebook/columns",
                        "/assignments/{assignment}/extensions");
    }

    @Test
    void noFormFromAnOlderPageUndoesWhatANewerOneSaved() {
        var forms = new FormWalk(walk, routes(route -> true), List.of(server.as(cohort.instructor())));
        List<String> tried = new ArrayList<>();
        forms.find().forEach((route, form) -> {
            for (Map.Entry<String, String> edit : form.edits().entrySet()) {
                PageForm older = form.filled();
                FormWalk.sendAndAgree(form.filled().with(edit.getKey(), edit.getValue()));
                if (form.valueOf(edit.getKey()).equals(edit.getValue())) {
                    FormWalk.sendAndAgree(older);
                    assertThat(form.valueOf(edit.getKey())).as(route.toString()).isEqualTo(edit.getValue());
                    tried.add(route.path().replace("/courses/{course}", ""));
                    return;
                }
            }
        });

        assertThat(tried)
                .contains(
                        "/settings",
                        "/dates",
                        "/people/{person}",
                        "/assignments/{assignment}/settings",
                        "/assignments/{assignment}/items/arrange");
    }

    /** Without what only records that a form was sent, once any regrade has ended. */
    private Map<String, ?> contents() {
        while (new RegradeRecords(server.database())
                .of(cohort.course().id()).stream().anyMatch(Regrade::isRunning)) {
            LockSupport.parkNanos(10_000_000);
        }
        var tables = Contents.of(server.database());
        tables.keySet().removeAll(List.of("sign_in", "sign_in_failure", "sent_form", "last_edit", "course_version"));
        return tables;
    }

    private void expect(Client client, RouteWalk where, Predicate<Route> tried, Integer... statuses) {
        assertThat(routes(tried)).isNotEmpty();
        assertSoftly(softly -> routes(tried).forEach(route -> {
            Reply reply = where.visit(client, route);
            softly.assertThat(reply.status()).as(route.toString()).isIn(List.of(statuses));
            softly.assertThat(reply.location()).as(route.toString()).matches("|/sign-in.*");
            softly.assertThat(reply.body()).as(route.toString()).doesNotContain("Answer-canary", "Prompt-canary");
        }));
    }

    private static boolean namesSomethingInACourse(Route route) {
        return route.access().leastRole().isPresent()
                && !List.of("course", "format").containsAll(RouteWalk.parameters(route));
    }

    /** Of the routes for a session. */
    private List<Route> routes(Predicate<Route> wanted) {
        return server.web().routes().stream()
                .filter(RouteWalkTest::isForASession)
                .filter(wanted)
                .toList();
    }

    private static boolean isForASession(Route route) {
        return route.authentication() instanceof Authentication.Session;
    }

    private Person member(String login, Role role, boolean dropped) {
        Person person = new People(server.database()).add(Identity.of(login, login));
        new Courses(server.database())
                .enrol(new Enrolment(cohort.course().id(), person, role, List.of(), dropped, null, null, null));
        return person;
    }
}

package plim.web.lti;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.jwk.KeyUse;
import com.nimbusds.jose.jwk.RSAKey;
import java.net.URI;
import java.time.Duration;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.jsoup.nodes.Element;
import plim.course.Person;
import plim.course.accounts.OutsideIdentities;
import plim.course.assignments.Assignment;
import plim.course.assignments.Policy;
import plim.course.changes.Author;
import plim.course.changes.Change;
import plim.course.changes.Changes;
import plim.course.gradebook.AdjustScore;
import plim.course.lti.Platforms;
import plim.course.scores.Adjustment;
import plim.drill.Cohort;
import plim.web.Client;
import plim.web.Client.Reply;
import plim.web.PageForm;
import plim.web.TestServer;

/** A plim course with one assignment, a registered {@link FakePlatform}, and launches from one to the other. */
final class LtiCampus implements AutoCloseable {
    /** Making a key takes longer than most tests, so they share one. LaunchTest has plim make its own. */
    private static final String TOOL_KEY = new RSAKey.Builder(FakePlatform.SECOND_KEY)
            .algorithm(JWSAlgorithm.RS256)
            .keyUse(KeyUse.SIGNATURE)
            .build()
            .toJSONString();

    final TestServer server;
    final FakePlatform lms;
    final Cohort cohort;
    final Assignment set;

    LtiCampus(TestServer server, FakePlatform.Habits habits, Policy policy) {
        this.server = server;
        lms = new FakePlatform(habits, server.clock());
        cohort = new Cohort(server.database(), server.clock(), 2);
        set = cohort.assign("Set", policy, "secrets");
        server.database().update(handle -> handle.execute("INSERT INTO lti_key VALUES (1, ?)", TOOL_KEY));
        new Platforms(server.database()).add(lms.platform());
        String keys = server.stranger().get("/lti/jwks").body();
        lms.toolKeys = () -> keys;
    }

    /** Links the LMS's course "econ", in which the instructor is "teacher" and the students are "s0" and "s1". */
    LtiCampus linked() {
        know("teacher", cohort.instructor());
        lms.member("teacher", "Instructor");
        Client teacher = server.stranger();
        step(
                teacher,
                launch(teacher, lms.claims("teacher", "#Instructor")),
                "/lti/link",
                "course",
                "" + cohort.course().id());
        for (int i = 0; i < 2; i++) {
            know("s" + i, student(i));
            lms.member("s" + i, "Learner");
            launch(server.stranger(), lms.claims("s" + i, "#Learner"));
        }
        return this;
    }

    Person student(int number) {
        return cohort.students().get(number).person();
    }

    String home() {
        return "/courses/" + cohort.course().id();
    }

    ObjectNode toSet(ObjectNode claims) {
        claims.putObject(FakePlatform.CLAIM + "custom").put("assignment", set.folder());
        return claims;
    }

    /** The query with which plim sends the browser to the LMS. */
    Map<String, String> login(Client browser) {
        Reply reply = browser.with("Sec-Fetch-Site", "cross-site")
                .post(
                        "/lti/login",
                        "iss",
                        lms.url(""),
                        "client_id",
                        FakePlatform.CLIENT,
                        "login_hint",
                        "hint",
                        "lti_message_hint",
                        "{\"a\": 1}",
                        "target_link_uri",
                        server.url("/lti/launch"));
        assertThat(reply.location()).startsWith(lms.url("/auth?"));
        return FakePlatform.fields(URI.create(reply.location()).getRawQuery());
    }

    Reply launch(Client browser, ObjectNode claims) {
        return launch(browser, claims, lms::sign);
    }

    Reply launch(Client browser, ObjectNode claims, Function<ObjectNode, String> signer) {
        Map<String, String> login = login(browser);
        return post(browser, login.get("state"), signer.apply(claims.put("nonce", login.get("nonce"))));
    }

    Reply post(Client browser, String state, String token) {
        return browser.with("Sec-Fetch-Site", "cross-site")
                .postRaw("/lti/launch", "state=" + state + "&id_token=" + token);
    }

    /** Sends a form of a page that follows a launch. */
    Reply step(Client browser, Reply page, String action, String... fields) {
        Element ticket = page.html().selectFirst("form[action=" + action + "] [name=ticket]");
        assertThat(ticket).as(page.text()).isNotNull();
        return browser.post(
                action,
                Stream.concat(Stream.of("ticket", ticket.val()), Stream.of(fields))
                        .toArray(String[]::new));
    }

    void make(Change change) {
        new Changes(server.database())
                .make(
                        cohort.course().id(),
                        change,
                        Author.consenting(
                                cohort.instructor().id(), server.clock().instant()));
    }

    void override(int student, int points) {
        make(new AdjustScore(
                set.id(), null, student(student).id(), Adjustment.override(new BigFraction(points)), "Because"));
    }

    /** Twice, because one job queues what another delivers. */
    void runJobsAfter(Duration time) {
        server.clock().advance(time);
        server.runJobs();
        server.clock().advance(Duration.ofSeconds(10));
        server.runJobs();
    }

    String staffPage() {
        return server.as(cohort.instructor()).get(home() + "/lms").text();
    }

    Reply press(String action, String... fields) {
        Client instructor = server.as(cohort.instructor());
        return instructor.follow(
                PageForm.on(instructor, home() + "/lms", "/lms/" + action).send(fields));
    }

    private void know(String subject, Person person) {
        new OutsideIdentities(server.database())
                .link(new OutsideIdentities.Subject(lms.url(""), FakePlatform.CLIENT, subject), person);
    }

    @Override
    public void close() {
        lms.close();
    }
}

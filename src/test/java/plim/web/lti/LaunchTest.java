package plim.web.lti;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static plim.web.lti.FakePlatform.CLAIM;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.URI;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.AfterEach;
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
import plim.course.assignments.Assignments;
import plim.course.assignments.Policy;
import plim.course.members.SetDropped;
import plim.course.terms.CourseTerms;
import plim.web.Addresses;
import plim.web.Client;
import plim.web.Client.Reply;
import plim.web.PageForm;
import plim.web.TestServer;

class LaunchTest {
    @RegisterExtension
    final TestServer server = new TestServer();

    private LtiCampus campus;
    private FakePlatform lms;

    @BeforeEach
    void aPlatformIsRegistered() {
        campus = new LtiCampus(server, FakePlatform.Habits.CANVAS, Policy.HOMEWORK);
        lms = campus.lms;
    }

    @AfterEach
    void stop() {
        campus.close();
    }

    @Test
    void anInstructorMakesACourseAndThenEachRoleGetsIn() {
        assertRefused(campus.launch(server.stranger(), lms.claims("early", "#Learner")), "not linked to plim yet");
        Client teacher = server.stranger();
        assertThat(campus.login(teacher))
                .containsAllEntriesOf(Map.of(
                        "scope",
                        "openid",
                        "response_mode",
                        "form_post",
                        "response_type",
                        "id_token",
                        "prompt",
                        "none",
                        "redirect_uri",
                        server.url("/lti/launch"),
                        "login_hint",
                        "hint",
                        "lti_message_hint",
                        "{\"a\": 1}"));
        Reply page = campus.launch(teacher, lms.claims("new", "#Instructor"));
        assertThat(page.html().select("xss")).isEmpty();
        assertThat(page.header("Content-Security-Policy")).endsWith("frame-ancestors " + lms.url(""));
        assertRefused(
                campus.step(
                        teacher,
                        page,
                        "/lti/link",
                        "course",
                        "" + campus.cohort.course().id()),
                "not an instructor of that course");

        String home = campus.step(teacher, page, "/lti/link", "title", "Made", "zone", "UTC")
                .location();

        assertThat(teacher.get(home + "/settings").status()).isEqualTo(200);
        assertThat(teacher.get(home).header("Content-Security-Policy")).endsWith("frame-ancestors 'none'");
        assertRefused(campus.step(teacher, page, "/lti/link", "title", "Made", "zone", "UTC"), "already used");
        String institution = "http://purl.imsglobal.org/vocab/lis/v2/institution/person#Instructor";
        campus.launch(server.stranger(), lms.claims("ta", "#Instructor", "/Instructor#TeachingAssistant"));
        campus.launch(server.stranger(), lms.claims("grad", "#Learner", institution));
        campus.launch(server.stranger(), lms.claims("short", "Learner"));
        assertRefused(
                campus.launch(server.stranger(), lms.claims("parent", "#Mentor", institution)), "does not name you");
        assertThat(new Courses(server.database()).enrolments(Long.parseLong(home.replaceAll("\\D", ""))))
                .extracting(each -> each.person().name() + " " + each.role() + " " + each.studentNumber())
                .containsExactly(
                        "Pat grad STUDENT null", "Pat new INSTRUCTOR null", "Pat short STUDENT null", "Pat ta TA null");
    }

    @Test
    void forgedExpiredReplayedAndMisaddressedLaunchesAreRefusedWithTheirCause() {
        campus.linked();
        long now = server.clock().instant().getEpochSecond();
        Map<Consumer<ObjectNode>, String> faults = new LinkedHashMap<>();
        faults.put(claims -> claims.put("exp", now - 61), "has expired");
        faults.put(claims -> claims.remove("exp"), "when it expires");
        faults.put(claims -> claims.put("iat", now + 600), "in the future");
        faults.put(claims -> claims.put("iss", "https://other.test"), "another issuer");
        faults.put(claims -> claims.put("aud", "other"), "another tool");
        faults.put(claims -> claims.remove("aud"), "another tool");
        faults.put(
                claims -> claims.put("azp", "other")
                        .putArray("aud")
                        .add(FakePlatform.CLIENT)
                        .add("other"),
                "another tool");
        faults.put(claims -> claims.put("nonce", "old"), "nonce");
        faults.put(claims -> claims.put(CLAIM + "deployment_id", "d9"), "deployment \"d9\"");
        faults.put(claims -> claims.put(CLAIM + "target_link_uri", server.url("0/lti/launch")), "another site");
        faults.put(claims -> claims.put(CLAIM + "version", "1.1"), "version");
        faults.put(claims -> claims.put(CLAIM + "message_type", "Other"), "message type");
        faults.put(claims -> claims.remove("sub"), "who you are");
        faults.put(claims -> claims.remove(CLAIM + "context"), "from a course");
        faults.put(lms::deepLinking, "Only the course's staff");
        faults.forEach((spoil, cause) -> assertSignerRefused(
                claims -> {
                    spoil.accept(claims);
                    return lms.sign(claims);
                },
                cause));
        assertSignerRefused(
                claims -> FakePlatform.sign(claims, FakePlatform.SECOND_KEY, "first"), "none of the LMS's keys");
        assertSignerRefused(
                claims -> withHeader("{\"alg\":\"none\"}", lms.sign(claims)).replaceFirst("[^.]*$", ""), "signature");
        assertSignerRefused(
                claims -> withHeader("{\"alg\":\"HS256\",\"kid\":\"first\"}", lms.sign(claims)),
                "another kind than RSA");
        assertSignerRefused(claims -> "rubbish", "no id token");

        Client browser = server.stranger();
        Map<String, String> login = campus.login(browser);
        String token = lms.sign(
                lms.claims("s0", "#Learner").put("nonce", login.get("nonce")).put("iat", now + 5));
        assertRefused(campus.post(server.stranger(), login.get("state"), token), "did not begin in this browser");
        assertRefused(campus.post(browser, campus.login(browser).get("state"), token), "nonce");
        assertThat(campus.post(browser, login.get("state"), token).location()).isEqualTo(campus.home());
        assertRefused(campus.post(browser, login.get("state"), token), "already used");
        assertRefused(
                server.stranger().get("/lti/login?login_hint=1&client_id=other&iss=" + lms.url("")), "not registered");

        assertThat(lms.calls).containsExactly("/keys");
        lms.key = FakePlatform.SECOND_KEY;
        assertThat(campus.launch(browser, campus.toSet(lms.claims("s0", "#Learner")))
                        .location())
                .isEqualTo(Addresses.of(campus.set));
    }

    @Test
    void aFramedLaunchSignsInOnlyFromItsOwnPageAndOnlyOnce() {
        campus.linked();
        Client browser = server.stranger();
        Client frame = browser.with("Sec-Fetch-Dest", "iframe");
        Element login = frame.get("/lti/login?login_hint=1&lti_storage_target=_parent&iss=" + lms.url(""))
                .html()
                .selectFirst("#login");
        Map<String, String> query =
                FakePlatform.fields(URI.create(login.attr("data-next")).getRawQuery());
        String token = lms.sign(lms.claims("s0", "#Learner").put("nonce", query.get("nonce")));
        String withSecret = token + "&secret=" + login.attr("data-secret");
        assertRefused(campus.post(server.stranger(), query.get("state"), withSecret), "another site");

        Reply page = campus.post(frame, query.get("state"), token);

        assertThat(browser.get(campus.home()).status()).isEqualTo(303);
        assertRefused(campus.step(browser.with("Sec-Fetch-Site", "cross-site"), page, "/lti/enter"), "another site");
        assertThat(browser.follow(campus.step(browser, page, "/lti/enter")).text())
                .contains("Student 0");
        assertRefused(campus.step(server.stranger(), page, "/lti/enter"), "already used");
    }

    @Test
    void anAddressOpensNoAccountUntilItsOwnerSignsIn() {
        campus.linked();
        Person owner = new People(server.database()).add(Identity.of("Olga Owner", "olga@example.edu"));
        Client impostor = server.stranger();
        Reply asked = campus.launch(impostor, lms.claims("impostor", "#Learner").put("email", "Olga@example.edu"));
        assertThat(impostor.follow(campus.step(impostor, asked, "/lti/connect")).text())
                .contains("Sign in");
        assertThat(impostor.follow(campus.step(impostor, asked, "/lti/enter")).text())
                .contains("Pat impostor")
                .doesNotContain("Olga");

        Client olga = server.as(owner);
        Reply question = olga.follow(campus.step(
                olga,
                campus.launch(olga, lms.claims("olga", "#Learner").put("email", "olga@example.edu")),
                "/lti/connect"));
        assertThat(PageForm.in(olga, question, "/connect-lms").send().location())
                .isEqualTo(campus.home());

        campus.launch(server.stranger(), lms.claims("squatter", "#Learner").put("email", "dean@example.edu"));
        assertThat(new People(server.database()).find("dean@example.edu")).isEmpty();
        Client later = server.stranger();
        assertThat(later.follow(campus.launch(
                                later, lms.claims("olga", "#Learner").put("email", "new@example.edu")))
                        .text())
                .contains("Olga Owner");
    }

    @Test
    void aStudentNumberClaimsOnlyAnImportedAccountThatOpensNothingElse() {
        campus.linked();
        Person imported = numbered("Ida Imported", "101");
        new Courses(server.database()).enrol(Enrolment.of(server.course(), numbered("Tom Elsewhere", "102"), Role.TA));

        Client ida = server.stranger();
        assertThat(ida.follow(campus.launch(ida, withNumber("ida", "101"))).text())
                .contains(imported.name());
        assertThat(campus.launch(server.stranger(), withNumber("tom", "102")).text())
                .contains("Have you used plim before?");
        campus.make(new SetDropped(imported.id(), true));
        assertRefused(campus.launch(ida, withNumber("ida", "101")), "You were dropped");
    }

    @Test
    void deepLinksCarryPointsAndDatesAndStillWorkInACopyOfTheCourse() {
        campus.linked();
        Client teacher = server.stranger();
        Reply choice = campus.launch(teacher, lms.deepLinking(lms.claims("teacher", "#Instructor")));

        Element form = campus.step(teacher, choice, "/lti/choose", "assignment", "" + campus.set.id())
                .html()
                .selectFirst("form");

        assertThat(form.attr("action")).isEqualTo(lms.url("/return"));
        JsonNode response = lms.fromTool(form.selectFirst("[name=JWT]").val());
        assertThat(Stream.of("iss", "aud", CLAIM + "deployment_id", "https://purl.imsglobal.org/spec/lti-dl/claim/data")
                        .map(name -> response.path(name).asText()))
                .containsExactly(FakePlatform.CLIENT, lms.url(""), "d1", "opaque");
        JsonNode item = response.path("https://purl.imsglobal.org/spec/lti-dl/claim/content_items")
                .get(0);
        assertThat(Stream.of("/title", "/lineItem/scoreMaximum", "/available/startDateTime", "/submission/endDateTime")
                        .map(path -> item.at(path).asText()))
                .containsExactly("Set", "4.0", "2026-09-07T11:00:00Z", "2026-09-14T12:00:00Z");

        Course copy = new CourseTerms(server.database(), server.clock())
                .copy(
                        campus.cohort.course(),
                        campus.cohort.instructor(),
                        new CourseTerms.Copy("Next", "", null, false));
        ObjectNode nextTerm = lms.claims("teacher", "#Instructor").put(CLAIM + "deployment_id", "d2");
        nextTerm.putObject(CLAIM + "context").put("id", "econ-2");
        nextTerm.set(CLAIM + "custom", ((ObjectNode) item.path("custom")).put("context_history", "older,econ"));
        Reply page = campus.launch(teacher, nextTerm);
        assertThat(page.text()).contains("a copy of one that is linked to Econometrics");
        assertThat(campus.step(teacher, page, "/lti/link", "course", "" + copy.id())
                        .location())
                .isEqualTo(Addresses.of(
                        new Assignments(server.database()).of(copy.id()).get(0)));
    }

    private Person numbered(String name, String number) {
        Person person = new People(server.database()).add(Identity.of(name, "u" + number));
        new Courses(server.database())
                .enrol(new Enrolment(
                        campus.cohort.course().id(), person, Role.STUDENT, List.of(), false, null, number, null));
        return person;
    }

    private ObjectNode withNumber(String user, String number) {
        ObjectNode claims = lms.claims(user, "#Learner");
        claims.putObject(CLAIM + "lis").put("person_sourcedid", number);
        return claims;
    }

    private static String withHeader(String header, String token) {
        return token.replaceFirst(
                "[^.]*", Base64.getUrlEncoder().withoutPadding().encodeToString(header.getBytes(UTF_8)));
    }

    private void assertSignerRefused(Function<ObjectNode, String> signer, String cause) {
        assertRefused(campus.launch(server.stranger(), lms.claims("s0", "#Learner"), signer), cause);
    }

    private static void assertRefused(Reply reply, String cause) {
        assertThat(reply.text()).contains(cause);
        assertThat(reply.status()).as(cause).isBetween(400, 499);
        assertThat(reply.header("Set-Cookie")).as(cause).doesNotContain(Client.SIGN_IN_COOKIE);
    }
}

package plim.web.accounts;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import plim.cli.AccountSetup;
import plim.course.Enrolment;
import plim.course.Person;
import plim.course.Role;
import plim.course.accounts.Courses;
import plim.course.accounts.Links;
import plim.course.accounts.Passwords;
import plim.web.Client;
import plim.web.Client.Reply;
import plim.web.PageForm;
import plim.web.TestServer;

class SecondFactorPagesTest {
    private static final String PASSWORD = "weak instruments bite";
    private static final String PAGE = "/account/second-factor";

    @RegisterExtension
    final TestServer server = new TestServer();

    private Person jane;
    private String key;

    @BeforeEach
    void aStudentWithAPassword() {
        jane = server.enrol("Jane Doe", "jane", Role.STUDENT);
        new Passwords(server.database(), server.clock()).set(jane, PASSWORD);
    }

    @Test
    void eachCodeWorksOnceAndThePasswordAloneNever() {
        Client earlier = server.as(jane);
        List<String> recovery = addApp();
        assertThat(isSignedIn(earlier)).isFalse();
        assertThat(recovery).hasSize(10).doesNotHaveDuplicates();

        String code = nextCode();
        assertThat(signsIn(code.substring(0, 3) + " " + code.substring(3))).isTrue();
        assertThat(signsIn(code)).isFalse();
        assertThat(signsIn("")).isFalse();
        assertThat(signsIn(PeerProcess.appCode(key, server.clock().instant().plusSeconds(60))))
                .isFalse();
        assertThat(signsIn(PeerProcess.appCode(key, server.clock().instant().plusSeconds(30))))
                .isTrue();
        assertThat(signsIn(recovery.get(0))).isTrue();
        assertThat(signsIn(recovery.get(0))).isFalse();
    }

    @Test
    void guessesAtTheCodeAreSlowedEvenWithTheRightPasswordAndTheStepExpires() {
        addApp();
        PageForm form = codeForm(server.stranger());
        for (int i = 0; i < 10; i++) {
            assertThat(form.send("code", "wrong").text()).contains("That code is wrong");
        }
        assertThat(codeForm(server.stranger()).send("code", nextCode()).text()).contains("too many wrong codes");

        server.clock().advance(Duration.ofMinutes(15));
        assertThat(form.send("code", nextCode()).text()).contains("Sign in again");
        assertThat(signsIn(nextCode())).isTrue();
    }

    @Test
    void aResetLinkDoesNotGetPastIt() {
        addApp();
        Client browser = server.stranger();
        String link = Links.PATH + new Links(server.database(), server.clock()).issue(server.instructor(), jane);

        Reply reply = browser.post(link, "password", PASSWORD, "password-again", PASSWORD);

        assertThat(isSignedIn(browser)).isFalse();
        String token = reply.html().select("[name=token]").val();
        String ownKey = "A".repeat(32);
        browser.post(
                "/sign-in/second-factor",
                "token",
                token,
                "key",
                ownKey,
                "code",
                PeerProcess.appCode(ownKey, server.clock().instant()));
        assertThat(isSignedIn(browser)).isFalse();
        PageForm.in(browser, reply, "/sign-in/code").send("code", nextCode());
        assertThat(isSignedIn(browser)).isTrue();
    }

    @Test
    void renewingAndRemovingNeedThePasswordAndACode() {
        List<String> old = addApp();
        Client browser = server.as(jane);
        assertThat(browser.post(PAGE + "/remove", "password", "wrong", "code", old.get(0))
                        .status())
                .isEqualTo(422);
        assertThat(browser.post(PAGE + "/remove", "password", PASSWORD, "code", "wrong")
                        .status())
                .isEqualTo(422);

        PageForm renew = PageForm.on(browser, PAGE, "/codes").with("password", PASSWORD, "code", old.get(0));
        List<String> renewed = codes(renew.send());
        assertThat(codes(renew.send())).as("after a double click").isEqualTo(renewed);
        assertThat(signsIn(old.get(1))).isFalse();

        browser.post(PAGE + "/remove", "password", PASSWORD, "code", renewed.get(0));
        assertThat(server.stranger().signIn("jane", PASSWORD).status()).isEqualTo(303);
    }

    @Test
    void theOperatorCanDemandItOfStaffEvenOfThoseWhoAreSignedIn() {
        server.startWith(new AccountSetup(null, null, true, true));
        Client browser = server.stranger();
        browser.signIn("jane", PASSWORD);
        server.runJobs();
        assertThat(isSignedIn(browser)).isTrue();

        new Courses(server.database()).enrol(Enrolment.of(server.course(), jane, Role.TA));
        server.clock().advance(Duration.ofSeconds(30));
        server.runJobs();
        assertThat(isSignedIn(browser)).isFalse();

        Reply page = browser.signIn("jane", PASSWORD);
        browser.post(
                "/sign-in/code",
                "token",
                browser.signIn("jane", PASSWORD).html().select("[name=token]").val());
        assertThat(isSignedIn(browser)).isFalse();
        key = page.html().select("[name=key]").val();
        Reply again = PageForm.in(browser, page, "/second-factor").send("code", "wrong");
        assertThat(codes(PageForm.in(browser, again, "/second-factor").send("code", nextCode())))
                .hasSize(10);
        server.runJobs();
        assertThat(isSignedIn(browser)).isTrue();
    }

    private List<String> addApp() {
        Client browser = server.as(jane);
        Reply page = browser.get(PAGE);
        key = page.html().select("[name=key]").val();
        Reply reply = PageForm.in(browser, page, PAGE).send("code", nextCode(), "password", PASSWORD);
        assertThat(isSignedIn(browser)).isTrue();
        return codes(reply);
    }

    private static List<String> codes(Reply page) {
        return page.html().select("pre").text().lines().toList();
    }

    private String nextCode() {
        server.clock().advance(Duration.ofSeconds(30));
        return PeerProcess.appCode(key, server.clock().instant());
    }

    private PageForm codeForm(Client browser) {
        return PageForm.in(browser, browser.signIn("jane", PASSWORD), "/sign-in/code");
    }

    private boolean signsIn(String code) {
        Client browser = server.stranger();
        codeForm(browser).send("code", code);
        return isSignedIn(browser);
    }

    private static boolean isSignedIn(Client browser) {
        return browser.get("/account").status() == 200;
    }
}

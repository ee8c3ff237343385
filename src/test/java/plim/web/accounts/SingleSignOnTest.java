package plim.web.accounts;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.time.Duration;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import plim.cli.AccountSetup;
import plim.course.Enrolment;
import plim.course.Person;
import plim.course.Role;
import plim.course.accounts.Courses;
import plim.course.accounts.Links;
import plim.course.accounts.OpenIdProvider;
import plim.course.accounts.Passwords;
import plim.course.accounts.People;
import plim.web.Browser;
import plim.web.Client;
import plim.web.Client.Reply;
import plim.web.PageForm;
import plim.web.TestServer;

class SingleSignOnTest {
    private static final String PASSWORD = "weak instruments bite";

    @RegisterExtension
    static final TestProvider PROVIDER = new TestProvider();

    @RegisterExtension
    static final TestSmtp SMTP = new TestSmtp();

    @RegisterExtension
    final TestServer server = new TestServer();

    @RegisterExtension
    final Browser chromium = new Browser();

    private Person jane;

    @BeforeEach
    void aStudentFromARoster() {
        use(PROVIDER.registered(), true);
        jane = server.enrol("Jane Doe", "jane@example.edu", Role.STUDENT);
    }

    @Test
    void aVerifiedAddressFindsAnAccountOnceAndTheSubjectFromThenOn() {
        assertThat(signIn("unverified-jane").text()).contains("no verified email address");
        assertThat(signIn("silent-jane").text()).contains("no verified email address");
        assertThat(signIn("stranger").text()).contains("There is no account for stranger@example.edu");
        assertThat(signIn("jane").text()).contains("You are Jane Doe");
        assertThat(signIn("other-jane").text()).contains("is not linked to this sign-in");

        server.database()
                .update(handle ->
                        handle.execute("UPDATE person SET email = 'new@example.edu' WHERE id = ?", jane.id()));
        assertThat(signIn("jane").text()).contains("sign in as new@example.edu");
    }

    @Test
    void aPublicClientCanTrustAddressesThatItsProviderIsSilentOn() {
        use(PROVIDER.registered("public", null, true), true);

        assertThat(signIn("unverified-jane").status()).isEqualTo(422);
        assertThat(signIn("silent-jane").text()).contains("You are Jane Doe");
    }

    @Test
    void anAccountWithAPasswordIsLinkedOnlyByItsHolder() {
        setPassword();
        assertThat(signIn("jane").text()).contains("is not linked to this sign-in");
        Client browser = server.as(jane);
        assertThat(browser.post("/account/provider", "own-password", "wrong").status())
                .isEqualTo(422);

        assertThat(link(browser, "jd77").text()).contains("now signs you in");
        assertThat(signIn("jd77").text()).contains("You are Jane Doe");
        assertThat(link(server.as(server.instructor()), "jd77").text()).contains("belongs to another account");

        browser.post("/account/provider/remove", "own-password", PASSWORD);
        assertThat(signIn("jd77").status()).isEqualTo(422);
    }

    @Test
    void aReplyWorksOnceInTimeAndInTheBrowserThatAsked() {
        Client browser = server.stranger();
        String reply = PROVIDER.signIn(start(browser), "jane");
        Client other = server.stranger();
        other.post("/sign-out");

        assertThat(other.get(reply).text()).contains("began in another browser");
        assertThat(browser.get(reply).status()).isEqualTo(303);
        assertThat(browser.get(reply).text()).contains("has been used");

        String late = PROVIDER.signIn(start(browser), "jane");
        server.clock().advance(Duration.ofMinutes(15));
        assertThat(browser.get(late).text()).contains("has expired");
        assertThat(browser.get("/oidc/callback").status()).isEqualTo(422);
        assertThat(browser.get(PROVIDER.signIn(
                                browser.get("/oidc/start?next=//example.edu").location(), "jane"))
                        .location())
                .isEqualTo("/");
    }

    @Test
    void aWrongSignatureNonceVerifierOrSecretLetsNobodyIn() {
        Client browser = server.stranger();
        assertThat(signIn("forged").text()).contains("cannot trust");
        assertThat(signIn("").text()).contains("did not sign you in");
        assertThat(browser.get(PROVIDER.signIn(start(browser).replace("nonce=", "nonce=x"), "jane"))
                        .text())
                .contains("cannot trust");
        String otherChallenge = start(browser).replaceFirst("code_challenge=[^&]+", "code_challenge=" + "A".repeat(43));
        assertThat(browser.get(PROVIDER.signIn(otherChallenge, "jane")).text()).contains("refused to confirm");
        assertThat(browser.get("/account").status()).isEqualTo(303);

        use(PROVIDER.registered("plim", "wrong", false), true);
        assertThat(signIn("jane").text()).contains("refused to confirm");

        use(
                new OpenIdProvider(
                        new OpenIdProvider.Registration(URI.create(PROVIDER.issuer() + "/gone"), "plim", "It", false),
                        null),
                true);
        assertThat(browser.get("/oidc/start").text()).contains("It cannot be reached", "Or with a password");
    }

    @Test
    void withPasswordsOffTheOwnerOfAnAddressTakesItsAccountFromWhoeverHeldIt() {
        setPassword();
        Client holder = server.as(jane);
        use(PROVIDER.registered(), false);
        assertThat(server.stranger().get("/sign-in").html().select("[type=password]"))
                .isEmpty();
        assertThat(server.stranger().signIn(jane.login(), PASSWORD).text()).contains("takes no passwords");

        assertThat(signIn("jane").text()).contains("You are Jane Doe");

        assertThat(holder.get("/account").status()).isEqualTo(303);
        assertThat(new People(server.database()).hasPassword(jane)).isFalse();
        assertThat(server.as(jane).post("/account/provider/remove").text()).contains("no way to sign in");
    }

    @Test
    void withPasswordsOffALinkLetsInSomeoneWithNoAddress() {
        use(PROVIDER.registered(), false);
        Person sam = server.enrol("Sam Roe", "sam", Role.STUDENT);
        String link = Links.PATH + new Links(server.database(), server.clock()).issue(server.instructor(), sam);
        Client browser = server.stranger();

        assertThat(browser.follow(PageForm.on(browser, link, link).send()).text())
                .contains("Link it now");
        link(browser, "sroe");

        assertThat(signIn("sroe").text()).contains("You are Sam Roe");
    }

    @Test
    void aProviderLinkedByWhoeverMadeTheAccountGoesWhenItsAddressIsVerified() {
        link(server.as(jane), "impostor");
        server.startWith(new AccountSetup(SMTP.server(), PROVIDER.registered(), true, false));
        assertThat(signIn("impostor").text()).contains("Verify your address");
        SMTP.only(server);

        server.stranger().post("/sign-in/forgotten", "login", jane.login());
        server.stranger().post(SMTP.only(server).link(), "password", PASSWORD, "password-again", PASSWORD);

        assertThat(signIn("impostor").text()).contains("There is no account for impostor");
        assertThat(SMTP.collect(server)).anyMatch(mail -> mail.body().contains("was unlinked"));
    }

    @Test
    void inABrowserATeacherJoinsByMailAddsAnAppAndLinksTheProvider() {
        server.startWith(new AccountSetup(SMTP.server(), PROVIDER.registered(), true, true));
        new Courses(server.database()).enrol(Enrolment.of(server.course(), jane, Role.INSTRUCTOR));
        server.enrol("Gil Gone", "gone@example.edu", Role.STUDENT);
        chromium.open(server.url("/sign-in"));
        chromium.inspect("sign-in-with-provider");
        chromium.click("Get a link by mail");
        chromium.type("login", jane.login());
        chromium.click("Mail me a link");
        chromium.open(server.url(SMTP.only(server).link()));
        chromium.type("password", PASSWORD);
        chromium.type("password-again", PASSWORD);
        chromium.click("Set password");
        chromium.inspect("add-second-factor");
        chromium.type(
                "code",
                PeerProcess.appCode(
                        chromium.find("main code").getText(), server.clock().instant()));
        chromium.click("Add the app");
        chromium.inspect("recovery-codes");

        chromium.open(server.url("/courses/" + server.course().id() + "/people/links"));
        chromium.click("Mail invitations");
        assertThat(SMTP.collect(server)).hasSize(2);
        chromium.open(server.url("/courses/" + server.course().id() + "/people/links"));
        chromium.inspect("mail-invitations");

        chromium.open(server.url("/account"));
        chromium.inspect("account-with-mail");
        chromium.type("own-password", PASSWORD);
        chromium.click("Link Campus login");
        chromium.click("Continue to");
        chromium.type("name", "jane");
        chromium.click("Enter");
        chromium.awaitText("now signs you in");
        SMTP.only(server);
    }

    private void use(OpenIdProvider provider, boolean passwords) {
        server.startWith(new AccountSetup(null, provider, passwords, false));
    }

    private void setPassword() {
        new Passwords(server.database(), server.clock()).set(jane, PASSWORD);
    }

    private static String start(Client browser) {
        return browser.get("/oidc/start?next=/account").location();
    }

    private Reply signIn(String name) {
        Client browser = server.stranger();
        return browser.follow(browser.get(PROVIDER.signIn(start(browser), name)));
    }

    private static Reply link(Client browser, String name) {
        String onward = browser.post("/account/provider", "own-password", PASSWORD)
                .html()
                .select("a.primary")
                .attr("href");
        return browser.follow(browser.get(PROVIDER.signIn(onward, name)));
    }
}

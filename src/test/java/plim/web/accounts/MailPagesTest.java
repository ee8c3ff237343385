package plim.web.accounts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import plim.cli.AccountSetup;
import plim.course.Enrolment;
import plim.course.Person;
import plim.course.Role;
import plim.course.accounts.Courses;
import plim.course.accounts.Identity;
import plim.course.accounts.Links;
import plim.course.accounts.Passwords;
import plim.course.accounts.People;
import plim.course.api.ApiScope;
import plim.course.api.ApiTokens;
import plim.course.mail.MailQueue;
import plim.course.mail.SmtpServer;
import plim.web.Client;
import plim.web.Client.Reply;
import plim.web.PageForm;
import plim.web.TestServer;
import plim.web.accounts.TestSmtp.Mail;
import plim.web.accounts.TestSmtp.Port;

class MailPagesTest {
    private static final String PASSWORD = "weak instruments bite";
    private static final String OTHER = "clustered by village";

    @RegisterExtension
    static final TestSmtp SMTP = new TestSmtp();

    @RegisterExtension
    final TestServer server = new TestServer();

    private Person jane;
    private Client teacher;
    private String people;

    @BeforeEach
    void aServerWithMail() {
        use(SMTP.server());
        jane = server.enrol("Jane Doe", "jane@example.edu", Role.STUDENT);
        teacher = server.as(server.instructor());
        people = "/courses/" + server.course().id() + "/people/";
    }

    @Test
    void aStudentOfTwoInstructorsJoinsByAMailThatNoTextCanAddAHeaderTo() {
        enrolElsewhere();
        server.database()
                .update(handle -> handle.execute("UPDATE course SET title = ?", "Ökonometrie\r\nBcc: x@example.edu"));
        assertThat(teacher.post(people + jane.id() + "/link").status()).isEqualTo(422);

        PageForm.on(teacher, people + jane.id(), "/mail").send();
        teacher.post(people + jane.id() + "/mail");

        Mail mail = SMTP.only(server);
        assertThat(mail.tls() && mail.authenticated()).isTrue();
        assertThat(mail.recipients()).containsExactly("jane@example.edu");
        assertThat(mail.headers()).contains("Date", "Message-ID").doesNotContain("Bcc");
        assertThat(mail.subject()).startsWith("Join Ökonometrie").endsWith("x@example.edu on plim");
        assertThat(mail.body()).contains(server.url(mail.link()));
        assertThat(isSignedIn(choose(mail.link(), PASSWORD))).isTrue();
        assertThat(server.stranger().get(mail.link()).status()).isEqualTo(422);
        assertThat(SMTP.only(server).body()).contains("A new password was set").doesNotContain(PASSWORD);
    }

    @Test
    void aResetTellsNobodyWhoHasAnAccountAndLastsHalfAnHour() {
        String known = forgot("JANE@example.edu").text();
        assertThat(forgot("nobody@example.edu").text()).isEqualTo(known);
        assertThat(forgot("instructor").text()).isEqualTo(known);
        server.runJobs();
        forgot("jane@example.edu");

        String link = SMTP.only(server).link();
        assertThat(server.stranger().get(link).status()).isEqualTo(200);
        server.clock().advance(Links.TO_RESET_BY_MAIL);
        assertThat(server.stranger().get(link).status()).isEqualTo(422);
    }

    @Test
    void anInstructorCannotKeepAnAccountThatTheyMadeUnderAnothersAddress() {
        String ownLink = handLink();
        Client impostor = choose(ownLink, PASSWORD);
        assertThat(isSignedIn(impostor)).isFalse();
        PageForm code = PageForm.in(impostor, impostor.signIn("jane@example.edu", PASSWORD), "/sign-in/code");
        assertThat(code.send("code", "00000000").status()).isEqualTo(422);
        assertThat(SMTP.collect(server))
                .hasSize(2)
                .allMatch(mail -> mail.recipients().equals(List.of("jane@example.edu")));
        String keptLink = handLink();
        ApiTokens tokens = new ApiTokens(server.database());
        tokens.issue(
                server.course().id(),
                jane.id(),
                "Kept",
                List.of(ApiScope.values()),
                30,
                server.clock().instant());
        assertThat(SMTP.only(server).body()).contains("An API token was made");

        forgot("jane@example.edu");
        assertThat(isSignedIn(choose(SMTP.only(server).link(), OTHER))).isTrue();

        assertThat(impostor.signIn("jane@example.edu", PASSWORD).status()).isEqualTo(422);
        assertThat(tokens.of(server.course().id())).isEmpty();
        assertThat(impostor.get(keptLink).status()).isEqualTo(422);
        assertThat(teacher.post(people + jane.id() + "/link").text()).contains("verified their address");
        assertThat(SMTP.only(server).subject()).contains("A change");
    }

    @Test
    void anAccountFromBeforeMailVerifiesItsAddressOnceAndKeepsItsPassword() {
        server.startWith(AccountSetup.PLAIN);
        new Passwords(server.database(), server.clock()).set(jane, PASSWORD);
        Client earlier = server.as(jane);
        use(SMTP.server());
        Client browser = server.stranger();

        PageForm form = PageForm.in(
                browser,
                browser.post("/sign-in", "login", jane.login(), "password", PASSWORD, "next", "/account"),
                "/sign-in/code");

        assertThat(form.send("code", SMTP.only(server).code()).location()).isEqualTo("/account");
        assertThat(isSignedIn(browser)).isTrue();
        assertThat(isSignedIn(earlier)).isFalse();
        assertThat(server.stranger().signIn(jane.login(), PASSWORD).status()).isEqualTo(303);
    }

    @Test
    void aChangedAddressMustBeVerifiedAgainAndTheOldOneIsTold() {
        forgot(jane.login());
        Client browser = choose(SMTP.only(server).link(), PASSWORD);
        SMTP.only(server);
        forgot(jane.login());
        String oldLink = SMTP.only(server).link();

        PageForm.on(teacher, people + jane.id(), "/people/" + jane.id()).send("email", "dean@example.edu");

        assertThat(SMTP.only(server).recipients()).containsExactly("jane@example.edu");
        assertThat(isSignedIn(browser)).isFalse();
        assertThat(browser.get(oldLink).status()).isEqualTo(422);
        assertThat(browser.signIn("dean@example.edu", PASSWORD).text()).contains("Verify your address");
    }

    @Test
    void theInstructorSeesWhichInvitationsFailedAndThoseThatCanArriveDo() {
        server.enrol("Gil Gone", "gone@example.edu", Role.STUDENT);
        server.enrol("Lee Later", "later@example.edu", Role.STUDENT);
        server.enrol("Two Boxes", "a,b@example.edu", Role.STUDENT);
        server.enrol("No Address", "nomail", Role.STUDENT);
        server.as(server.enrol("Quiet One", "quiet@example.edu", Role.STUDENT)).post("/account/mail");

        assertThat(teacher.follow(teacher.post(people + "links/mail", "audience", "NOT_JOINED"))
                        .text())
                .contains("4 invitations", "No Address; Quiet One");

        assertThat(SMTP.only(server).recipients()).containsExactly("jane@example.edu");
        assertThat(teacher.get(people + "links").text())
                .contains("3 invitations have not", "No such user", "Try again later", "cannot be sent to the address");
        assertThat(SMTP.only(server).recipients()).containsExactly("later@example.edu");
        assertThat(teacher.get(people + "links").text()).contains("2 invitations have not", "no open link (4 people)");
    }

    @Test
    void mailWaitsUntilTheServerIsTrustedAndNeverGoesWithoutTls() {
        teacher.post(people + jane.id() + "/mail");
        String from = "plim@example.edu";
        for (SmtpServer wrong : List.of(
                new SmtpServer(SMTP.url("smtp://127.0.0.1", Port.PLAIN), from, TestSmtp.LOGIN, SMTP.certificate()),
                new SmtpServer(SMTP.url("smtp://127.0.0.1", Port.STARTTLS), from, TestSmtp.LOGIN, null),
                new SmtpServer(SMTP.url("smtp://localhost", Port.STARTTLS), from, TestSmtp.LOGIN, SMTP.certificate()),
                new SmtpServer(
                        SMTP.url("smtp://127.0.0.1", Port.STARTTLS),
                        from,
                        new SmtpServer.Login("plim", "wrong"),
                        SMTP.certificate()))) {
            use(wrong);
            assertThat(SMTP.collect(server)).isEmpty();
        }
        assertThat(new MailQueue(server.database()).failedInvitations(server.course()))
                .containsExactly(new MailQueue.FailedInvitation(
                        jane, false, "The mail server refused plim's user name or password."));

        use(new SmtpServer(SMTP.url("smtps://127.0.0.1", Port.TLS), from, TestSmtp.LOGIN, SMTP.certificate()));
        assertThat(SMTP.only(server).tls()).isTrue();

        use(new SmtpServer(SMTP.url("smtp://127.0.0.1", Port.PLAIN), from, null, null));
        forgot(jane.login());
        assertThat(SMTP.only(server).authenticated()).isFalse();
    }

    @Test
    void onlyAServerWithoutMailWarnsAtAnImport() {
        new People(server.database()).add(Identity.of("Kim Lee", "kim@example.edu"));
        byte[] roster = "Name,Email\nKim Lee,kim@example.edu\n".getBytes(UTF_8);
        assertThat(teacher.upload(people + "import", "file", "roster.csv", roster)
                        .text())
                .contains("Kim Lee")
                .doesNotContain("no mail");

        server.startWith(AccountSetup.PLAIN);

        assertThat(teacher.upload(people + "import", "file", "roster.csv", roster)
                        .text())
                .contains("sends no mail", "1 of these people has an account already");
        assertThat(forgot(jane.login()).status()).isEqualTo(404);
        assertThat(teacher.post(people + jane.id() + "/mail").status()).isEqualTo(422);
    }

    private void use(SmtpServer smtp) {
        server.startWith(new AccountSetup(smtp, null, true, false));
    }

    private void enrolElsewhere() {
        new Courses(server.database()).enrol(Enrolment.of(server.newCourse("Other", "other"), jane, Role.STUDENT));
    }

    private String handLink() {
        return Links.PATH + new Links(server.database(), server.clock()).issue(server.instructor(), jane);
    }

    private Reply forgot(String login) {
        return server.stranger().post("/sign-in/forgotten", "login", login);
    }

    private Client choose(String link, String password) {
        Client browser = server.stranger();
        assertThat(browser.post(link, "password", password, "password-again", password)
                        .status())
                .isIn(200, 303);
        return browser;
    }

    private static boolean isSignedIn(Client browser) {
        return browser.get("/account").status() == 200;
    }
}

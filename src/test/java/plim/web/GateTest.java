package plim.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.URI;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import plim.course.Person;
import plim.course.Role;
import plim.course.Together;
import plim.course.accounts.Passwords;
import plim.course.accounts.SignIns;
import plim.web.Client.Reply;

class GateTest {
    private static final String ANSWER = "\n</textarea><script>b = (X'X)^-1 X'y & β";

    private final List<String> received = new CopyOnWriteArrayList<>();
    private final Semaphore entered = new Semaphore(0);
    private final CompletableFuture<Void> released = new CompletableFuture<>();

    @RegisterExtension
    final TestServer server = new TestServer().with(router -> {
        router.post("/courses/{course}/echo", Access.STUDENT, request -> received.add(request.field("answer")));
        router.get(
                "/courses/{course}/who",
                Access.STUDENT,
                request -> request.text(request.person().name() + " " + request.role()));
        router.post(
                "/courses/{course}/view/{id}",
                Access.TA,
                request -> request.viewAs(new Person(request.id("id"), "", "", null, "", false)));
        router.post("/courses/{course}/file", Access.TA, request -> {
            Upload file = request.upload("file").orElseThrow();
            request.download(request.field("name") + file.name(), "text/csv", file.bytes());
        });
        router.post("/broken", Access.SIGNED_IN, request -> {
            throw new IllegalStateException("secret detail");
        });
        router.get("/slow", Access.SIGNED_IN, request -> {
            entered.release();
            released.join();
        });
    });

    @Test
    void aRouteInACourseMustNameARole() {
        assertThatThrownBy(() -> Router.routesOf(
                        List.of(router -> router.get("/courses/{course}/keys", Access.SIGNED_IN, request -> {}))))
                .hasMessageContaining("name a role");
    }

    @Test
    void aFormFromAnotherSiteOrWithoutItsTokenDoesNothing() {
        Client sam = server.as(student());

        assertThat(sam.postRaw(course("/echo"), "answer=1").status()).isEqualTo(403);
        assertThat(sam.postRaw(course("/echo"), "answer=1&csrf=guess").status()).isEqualTo(403);
        Reply foreign = sam.with("Sec-Fetch-Site", "cross-site").post(course("/echo"), "answer", "1");
        assertThat(foreign.status()).isEqualTo(403);
        assertThat(foreign.text()).doesNotContain("Send again");
        assertThat(received).isEmpty();

        sam.with("Sec-Fetch-Site", "same-origin").post(course("/echo"), "answer", "2\0");
        assertThat(received).containsExactly("2\uFFFD");
    }

    @Test
    void whatWasTypedOutlivesAnExpiredSignInAndAFault() {
        Client sam = server.as(student());
        Reply broken = sam.post("/broken", "answer", "0.08");
        assertThat(broken.status()).isEqualTo(500);
        assertThat(broken.body()).contains("0.08").doesNotContain("secret detail", "Exception");
        assertThat(sam.post("/broken", "password", "hunter22").body()).doesNotContain("hunter22");

        server.clock().advance(SignIns.LIFE);
        Reply expired = sam.post(course("/echo"), "answer", ANSWER);

        assertThat(expired.status()).isEqualTo(401);
        assertThat(expired.html()
                        .select("form[action$=/echo] textarea[name=answer]")
                        .first()
                        .wholeText())
                .endsWith(ANSWER);
        assertThat(sam.htmx().post(course("/echo"), "answer", ANSWER).body()).isEqualTo("Your sign-in has ended.");
    }

    @Test
    void anOversizedOrBrokenFormIsRefusedWithItsCauseAndTheNextOneWorks() {
        Client sam = server.as(student());
        Client teacher = server.as(server.instructor());

        assertThat(sam.post(course("/echo"), "answer", "1".repeat(2_000_000)).text())
                .contains("at most 512 KB");
        assertThat(sam.postRaw(course("/echo"), "a=1&".repeat(60_000)).text()).contains("at most 50000 fields");
        assertThat(sam.postRaw(course("/echo"), "answer=%zz").status()).isEqualTo(400);
        assertThat(sam.with("Content-Type", "multipart/form-data; boundary=x")
                        .postRaw(course("/echo"), "junk")
                        .status())
                .isEqualTo(400);
        assertThat(teacher.upload(course("/file"), "file", "a.csv", new byte[21 << 20])
                        .text())
                .contains("at most 20 MB");

        assertThat(teacher.upload(course("/file"), "file", "a.csv", new byte[19 << 20])
                        .bytes())
                .hasSize(19 << 20);
        assertThat(sam.post(course("/echo"), "answer", "1").status()).isEqualTo(200);
    }

    @Test
    void aFileNameCannotAddAHeaderOrAFolder() {
        Reply reply = server.as(server.instructor())
                .upload(course("/file"), "file", "../ü.csv", "x".getBytes(UTF_8), "name", "a\"\r\nX: y/");

        assertThat(reply.header("Content-Disposition"))
                .isEqualTo("attachment; filename=\"a___X_ y__.csv\"; filename*=UTF-8''a%22%20X%3A%20y_%C3%BC.csv");
    }

    @Test
    void onePersonsPileOfRequestsDoesNotStallAnother() {
        Client greedy = server.as(student());
        Client other = server.as(server.instructor());
        List<CompletableFuture<Reply>> pile = IntStream.rangeClosed(0, FairShare.QUEUE)
                .mapToObj(
                        i -> CompletableFuture.supplyAsync(() -> greedy.get("/slow"), work -> new Thread(work).start()))
                .toList();

        Reply first = (Reply)
                CompletableFuture.anyOf(pile.toArray(CompletableFuture[]::new)).join();
        entered.acquireUninterruptibly(2);
        assertThat(first.status()).isEqualTo(429);
        assertThat(other.get("/account").status()).isEqualTo(200);
        assertThat(entered.availablePermits()).isZero();

        released.complete(null);
        assertThat(pile.stream().filter(reply -> reply.join().status() == 200)).hasSize(FairShare.QUEUE);
    }

    @Test
    void stoppingFinishesTheRequestsInFlight() {
        Client sam = server.as(student());
        WebServer web = server.web();

        List<Integer> outcomes = Together.run(3, role -> {
            if (role == 0) {
                return sam.get("/slow").status();
            }
            if (role == 1) {
                entered.acquireUninterruptibly();
                web.close();
                return 0;
            }
            int status = 200;
            for (int tries = 0; tries < 1_000 && status == 200; tries++) {
                status = sam.get("/health").status();
            }
            released.complete(null);
            return status;
        });

        assertThat(outcomes).containsExactly(200, 0, 503);
    }

    @Test
    void staffCanLookAsAStudentButNotActAndAStudentCannotLookAsAnother() {
        Person sam = student();
        Client ta = server.as(server.enrol("Tom Aide", "tom", Role.TA));
        ta.post(course("/view/" + server.instructor().id()));
        assertThat(ta.get(course("/who")).body()).isEqualTo("Tom Aide TA");

        ta.post(course("/view/" + sam.id()));
        assertThat(ta.get(course("/who")).body()).isEqualTo("Sam Abel STUDENT");
        assertThat(ta.post(course("/echo"), "answer", "1").status()).isEqualTo(403);

        String kim = new SignIns(server.database(), server.clock()).start(server.enrol("Kim Lee", "kim", Role.STUDENT));
        assertThat(ta.signedInWith(kim).get(course("/who")).body()).isEqualTo("Kim Lee STUDENT");
    }

    @Test
    void behindTlsCookiesAreSecureAndPagesForbidInlineScripts() {
        server.at(new Site("127.0.0.1", 0, URI.create("https://plim.example.edu")));
        new Passwords(server.database(), server.clock()).set(student(), "a long enough password");
        Client sam = server.stranger();
        Reply page = sam.get("/sign-in");

        Reply reply = sam.with("X-CSRF-Token", page.html().select("[name=csrf]").val())
                .signIn("sam", "a long enough password");

        assertThat(reply.header("Set-Cookie"))
                .matches("__Host-plim-sign-in=[\\w-]{43}; Path=/; Max-Age=\\d+; HttpOnly; SameSite=Lax; Secure");
        assertThat(page.header("Content-Security-Policy"))
                .startsWith("default-src 'self';")
                .doesNotContain("script-src");
        assertThat(page.header("Strict-Transport-Security")).startsWith("max-age=");
        assertThat(page.header("Cache-Control")).isEqualTo("no-store");
    }

    @Test
    void healthTellsTheTruthToGetAndHead() {
        Client monitor = server.stranger();
        assertThat(List.of(monitor.get("/health"), monitor.head("/health")))
                .extracting(Reply::status)
                .containsOnly(200);

        server.database().close();

        assertThat(List.of(monitor.get("/health"), monitor.head("/health")))
                .extracting(Reply::status)
                .containsOnly(503);
    }

    @Test
    void staticFilesComeFromTheirFolderOnly() {
        Client anyone = server.stranger();
        Reply script = anyone.get("/webjars/katex/dist/katex.min.js");
        assertThat(script.header("Content-Type")).startsWith("text/javascript");
        assertThat(anyone.with("If-None-Match", script.header("ETag"))
                        .get("/webjars/katex/dist/katex.min.js")
                        .status())
                .isEqualTo(304);

        for (String path : List.of(
                "/static/../simplelogger.properties",
                "/static/%2e%2e/simplelogger.properties",
                "/static/..%2fsimplelogger.properties",
                "/static/",
                "/nowhere")) {
            assertThat(anyone.get(path).status()).as(path).isIn(400, 404);
        }
    }

    private Person student() {
        return server.enrol("Sam Abel", "sam", Role.STUDENT);
    }

    private String course(String path) {
        return "/courses/" + server.course().id() + path;
    }
}

package plim.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import plim.course.Refusal;
import plim.course.Role;
import plim.course.accounts.People;
import plim.web.Client.Reply;

class AuthenticationTest {
    @RegisterExtension
    final TestServer server = new TestServer().with(this::register);

    private void register(Router router) {
        var token = new Authentication.Token(
                request -> request.header("Authorization").flatMap(new People(server.database())::find));
        router.withToken(
                Route.Method.POST,
                "/scripts/courses/{course}",
                token,
                Access.TA,
                request -> request.json(Map.of("login", request.person().login())));
        router.inLaunch(
                Route.Method.POST, "/arrive", new Authentication.Launch(() -> List.of("https://lms.test")), request -> {
                    throw new Refusal("Not signed.");
                });
    }

    @Test
    void aTokenNeedsItsRoleButNoCsrfTokenAndItsErrorsAreJson() {
        String path = "/scripts/courses/" + server.course().id();
        server.enrol("Sam Student", "sam", Role.STUDENT);

        Reply allowed = server.stranger().with("Authorization", "instructor").postRaw(path, "{}");
        Reply student = server.stranger().with("Authorization", "sam").postRaw(path, "{}");
        Reply cookieOnly = server.as(server.instructor()).post(path);

        assertThat(allowed.body()).isEqualTo("{\"login\":\"instructor\"}");
        assertThat(allowed.header("Content-Security-Policy")).endsWith("frame-ancestors 'none'");
        assertThat(student.status()).isEqualTo(403);
        assertThat(student.body()).startsWith("{\"error\":\"This page is for");
        assertThat(cookieOnly.status()).isEqualTo(401);
        assertThat(cookieOnly.header("WWW-Authenticate")).isEqualTo("Bearer");
    }

    @Test
    void aLaunchMayComeFromAnotherSiteAndItsErrorRepeatsNothing() {
        Reply reply = server.stranger().with("Sec-Fetch-Site", "cross-site").postRaw("/arrive", "id_token=canary");

        assertThat(reply.status()).isEqualTo(422);
        assertThat(reply.body()).contains("Not signed.").doesNotContain("canary");
        assertThat(reply.header("Content-Security-Policy")).endsWith("frame-ancestors https://lms.test");
    }
}

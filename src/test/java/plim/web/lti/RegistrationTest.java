package plim.web.lti;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import plim.cli.Run;
import plim.course.lti.PlatformHttp;
import plim.course.lti.Registrations;
import plim.web.Client;
import plim.web.Client.Reply;
import plim.web.TestServer;

class RegistrationTest {
    @RegisterExtension
    final TestServer server = new TestServer();

    @Test
    void aPlatformRegistersItselfOnceAndOnlyFromWhereTheOperatorAllowed() {
        try (var lms = new FakePlatform(FakePlatform.Habits.CANVAS, server.clock());
                var other = new FakePlatform(FakePlatform.Habits.CANVAS, server.clock())) {
            var registrations =
                    new Registrations(server.database(), server.clock(), new PlatformHttp(PlatformHttp.PATIENCE));
            String address = registrations.allow(List.of(lms.url("/")));
            String query = "&registration_token=to-register&openid_configuration=";
            Client administrator = server.stranger();
            lms.pages.put(
                    "/moved",
                    form -> new FakePlatform.Answer(302, "", Map.of("Location", other.url("/configuration"))));
            lms.pages.put(
                    "/astray",
                    form -> new FakePlatform.Answer(
                            200,
                            FakePlatform.JSON.createObjectNode().put("authorization_endpoint", other.url("/auth"))));

            assertThat(administrator
                            .get("/lti/register?" + query + lms.url("/configuration"))
                            .text())
                    .contains("has not allowed this registration");
            assertThat(lms.calls).isEmpty();
            assertThat(administrator
                            .get(address + query + other.url("/configuration"))
                            .text())
                    .contains(other.url(""), "has not allowed");
            assertThat(administrator.get(address + query + lms.url("/astray")).text())
                    .contains(other.url(""), "has not allowed");
            assertThat(administrator.get(address + query + lms.url("/moved")).text())
                    .contains("answered 302");
            assertThat(other.calls).isEmpty();
            Reply done = administrator.get(address + query + lms.url("/configuration"));

            assertThat(done.text()).contains("plim is registered");
            assertThat(done.header("Content-Security-Policy")).endsWith("frame-ancestors " + lms.url(""));
            assertThat(lms.registration.toString())
                    .contains(
                            server.url("/lti/login"),
                            server.url("/lti/jwks"),
                            "privacy_level\":\"public",
                            "\"email\"",
                            "$Context.id.history");
            assertThat(administrator
                            .get("/lti/login?login_hint=1&iss=" + lms.url(""))
                            .location())
                    .contains("client_id=" + FakePlatform.CLIENT);
            assertThat(administrator
                            .get(address + query + lms.url("/configuration"))
                            .status())
                    .isEqualTo(422);
            assertThat(administrator
                            .get(registrations.allow(List.of(lms.url(""))) + query + lms.url("/configuration"))
                            .text())
                    .contains("registered already");
            assertThat(administrator.get("/lti/jwks").body())
                    .contains("\"alg\":\"RS256\"", "\"use\":\"sig\"")
                    .doesNotContain("\"d\"")
                    .isEqualTo(administrator.get("/lti/jwks").body());
        }
    }

    @Test
    void theOperatorAddsListsAndRemovesPlatforms(@TempDir Path folder) {
        Function<String, Run> lti =
                words -> Run.plim(Stream.concat(Stream.of(("lti " + words).split(" ")), Stream.of("--data-dir", folder))
                        .toArray());
        String add =
                "add --issuer https://lms.test --auth-url https://sso.test/a --token-url https://sso.test/t --jwks-url ";

        assertThat(lti.apply(add + "http://lms.test/k --client-id a --deployment 1")
                        .err())
                .contains("is not an https address");
        assertThat(lti.apply(add + "https://lms.test/k --client-id a --deployment 1")
                        .out())
                .contains("Registered platform 1", "/lti/login");
        assertThat(lti.apply(add + "https://lms.test/k --client-id a --deployment 2 --origin https://School.test:443/")
                        .status())
                .isZero();
        String second = lti.apply(add + "https://lms.test/k --client-id b --deployment 3")
                .out()
                .replaceAll("\\D", "");
        assertThat(lti.apply("remove " + second).status()).isZero();

        assertThat(lti.apply("list").out().strip())
                .isEqualTo(
                        "1: https://lms.test, client id a, deployments 1 2, origins https://sso.test https://lms.test https://school.test");
        assertThat(lti.apply("allow https://lms.test").out()).startsWith("/lti/register?invitation=");
    }
}

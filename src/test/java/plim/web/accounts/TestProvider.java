package plim.web.accounts;

import java.io.IOException;
import java.net.CookieManager;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import plim.course.accounts.OpenIdProvider;

/** The npm package oidc-provider, started at first use. Its script says which names it knows. */
final class TestProvider implements AfterAllCallback {
    private PeerProcess peer;

    String issuer() {
        if (peer == null) {
            Path prefix = Path.of(System.getenv("HOME"), ".cache/plim/npm");
            peer = PeerProcess.start(
                    prefix.resolve("node_modules/oidc-provider"),
                    "node",
                    "src/test/resources/peers/openid_provider.mjs",
                    prefix.toString());
        }
        return peer.firstLine();
    }

    OpenIdProvider registered() {
        return registered("plim", "oidc-secret", false);
    }

    OpenIdProvider registered(String clientId, String secret, boolean trustsEmail) {
        URI discovery = URI.create(issuer() + "/.well-known/openid-configuration");
        return new OpenIdProvider(
                new OpenIdProvider.Registration(discovery, clientId, "Campus login", trustsEmail), secret);
    }

    /** Signs in at the provider, and gives the path at plim that it sends the browser back to. */
    String signIn(String authorization, String name) {
        HttpClient browser = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .cookieHandler(new CookieManager())
                .build();
        URI page = URI.create(authorization);
        try {
            while (page.toString().startsWith(issuer() + "/")) {
                URI asked = page.getPath().startsWith("/interaction/") ? URI.create(page + "?name=" + name) : page;
                HttpResponse<String> reply =
                        browser.send(HttpRequest.newBuilder(asked).build(), HttpResponse.BodyHandlers.ofString());
                page = page.resolve(
                        reply.headers().firstValue("Location").orElseThrow(() -> new AssertionError(reply.body())));
            }
        } catch (IOException | InterruptedException e) {
            throw new AssertionError(e);
        }
        return page.getRawPath() + "?" + page.getRawQuery();
    }

    @Override
    public void afterAll(ExtensionContext context) {
        if (peer != null) {
            peer.process().destroy();
        }
    }
}

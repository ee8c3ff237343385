package plim.course.accounts;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.jwk.source.JWKSourceBuilder;
import com.nimbusds.jose.proc.BadJOSEException;
import com.nimbusds.jose.proc.JWSVerificationKeySelector;
import com.nimbusds.jose.proc.SecurityContext;
import com.nimbusds.jose.util.Resource;
import com.nimbusds.jose.util.ResourceRetriever;
import com.nimbusds.oauth2.sdk.AuthorizationCode;
import com.nimbusds.oauth2.sdk.AuthorizationCodeGrant;
import com.nimbusds.oauth2.sdk.ParseException;
import com.nimbusds.oauth2.sdk.ResponseType;
import com.nimbusds.oauth2.sdk.Scope;
import com.nimbusds.oauth2.sdk.TokenRequest;
import com.nimbusds.oauth2.sdk.TokenResponse;
import com.nimbusds.oauth2.sdk.auth.ClientAuthenticationMethod;
import com.nimbusds.oauth2.sdk.auth.ClientSecretBasic;
import com.nimbusds.oauth2.sdk.auth.ClientSecretPost;
import com.nimbusds.oauth2.sdk.auth.Secret;
import com.nimbusds.oauth2.sdk.http.HTTPRequest;
import com.nimbusds.oauth2.sdk.http.HTTPResponse;
import com.nimbusds.oauth2.sdk.id.ClientID;
import com.nimbusds.oauth2.sdk.id.State;
import com.nimbusds.oauth2.sdk.pkce.CodeChallengeMethod;
import com.nimbusds.oauth2.sdk.pkce.CodeVerifier;
import com.nimbusds.openid.connect.sdk.AuthenticationRequest;
import com.nimbusds.openid.connect.sdk.Nonce;
import com.nimbusds.openid.connect.sdk.OIDCTokenResponse;
import com.nimbusds.openid.connect.sdk.OIDCTokenResponseParser;
import com.nimbusds.openid.connect.sdk.UserInfoRequest;
import com.nimbusds.openid.connect.sdk.UserInfoResponse;
import com.nimbusds.openid.connect.sdk.claims.ClaimsSet;
import com.nimbusds.openid.connect.sdk.claims.IDTokenClaimsSet;
import com.nimbusds.openid.connect.sdk.op.OIDCProviderMetadata;
import com.nimbusds.openid.connect.sdk.token.OIDCTokens;
import com.nimbusds.openid.connect.sdk.validators.IDTokenValidator;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import plim.course.Refusal;
import plim.problem.markup.OneLine;

/** The campus's OpenID Connect provider, spoken to by the authorization code flow with PKCE. It is first asked at a sign-in. */
public final class OpenIdProvider {
    private static final Logger LOG = LoggerFactory.getLogger(OpenIdProvider.class);
    private static final String WELL_KNOWN = "/.well-known/openid-configuration";
    private static final int TIMEOUT_MILLIS = 10_000;

    /**
     * How plim is known at the provider.
     *
     * @param address the discovery address, or the issuer that it starts with
     * @param name what the sign-in button calls the provider
     * @param trustsEmail whether an address counts as verified where the provider does not say
     */
    public record Registration(URI address, String clientId, String name, boolean trustsEmail) {}

    /** The secrets that tie a reply to its request. */
    record Challenge(String nonce, String verifier) {}

    /** Whom the provider vouches for. The address is in lower case. */
    record Claims(String issuer, String subject, @Nullable String email, boolean emailVerified) {}

    private record Discovered(OIDCProviderMetadata metadata, IDTokenValidator validator) {}

    private final Registration registration;
    private final ClientID client;
    private final @Nullable Secret secret;
    private final String issuer;
    private final Cache<String, Discovered> discovered =
            Caffeine.newBuilder().expireAfterWrite(Duration.ofHours(1)).build();

    /** The secret is null for a public client. */
    public OpenIdProvider(Registration registration, @Nullable String secret) {
        URI address = registration.address();
        if (!(isHttps(address) || isLoopback(address)) || address.getQuery() != null || address.getUserInfo() != null) {
            throw new Refusal("A provider's address looks like https://login.example.edu" + WELL_KNOWN
                    + ". Only loopback may use http.");
        }
        this.registration = registration;
        this.client = new ClientID(registration.clientId());
        this.secret = secret == null ? null : new Secret(secret);
        this.issuer = withoutLastSlash(address.toString().replace(WELL_KNOWN, ""));
    }

    public String name() {
        return registration.name();
    }

    /** Where to send the browser. */
    URI authorization(URI callback, String state, Challenge challenge) {
        return new AuthenticationRequest.Builder(ResponseType.CODE, new Scope("openid", "email"), client, callback)
                .endpointURI(discover().metadata().getAuthorizationEndpointURI())
                .state(new State(state))
                .nonce(new Nonce(challenge.nonce()))
                .codeChallenge(new CodeVerifier(challenge.verifier()), CodeChallengeMethod.S256)
                .build()
                .toURI();
    }

    /** Trades a code for an ID token, and checks its signature, issuer, audience, times and nonce. */
    Claims redeem(URI callback, String code, Challenge challenge) {
        Discovered provider = discover();
        var grant = new AuthorizationCodeGrant(
                new AuthorizationCode(code), callback, new CodeVerifier(challenge.verifier()));
        try {
            TokenResponse response = OIDCTokenResponseParser.parse(
                    send(tokenRequest(provider.metadata(), grant).toHTTPRequest()));
            if (!response.indicatesSuccess()) {
                throw failure(
                        "refused to confirm the sign-in",
                        response.toErrorResponse().getErrorObject().getCode());
            }
            OIDCTokens tokens = ((OIDCTokenResponse) response).getOIDCTokens();
            if (tokens.getIDToken() == null) {
                throw failure("sent no ID token", "the scope openid may not be allowed");
            }
            IDTokenClaimsSet claims = provider.validator().validate(tokens.getIDToken(), new Nonce(challenge.nonce()));
            return read(
                    claims,
                    claims.getStringClaim("email") != null ? claims : userInfo(provider.metadata(), tokens, claims));
        } catch (IOException e) {
            throw failure("cannot be reached", e.toString());
        } catch (ParseException | BadJOSEException | JOSEException e) {
            throw failure("sent a reply that plim cannot trust", e.getMessage());
        }
    }

    private Claims read(IDTokenClaimsSet token, ClaimsSet details) {
        String email = details.getStringClaim("email");
        // Some providers send the flag as text.
        Object verified = Objects.requireNonNullElse(details.getClaim("email_verified"), registration.trustsEmail());
        return new Claims(
                token.getIssuer().getValue(),
                token.getSubject().getValue(),
                email == null || !email.contains("@") ? null : Identity.fold(email),
                verified.toString().equals("true"));
    }

    /** By the standard, a provider may give the address here alone. */
    private ClaimsSet userInfo(OIDCProviderMetadata metadata, OIDCTokens tokens, IDTokenClaimsSet claims)
            throws IOException, ParseException {
        if (metadata.getUserInfoEndpointURI() == null) {
            return claims;
        }
        UserInfoResponse response = UserInfoResponse.parse(
                send(new UserInfoRequest(metadata.getUserInfoEndpointURI(), tokens.getAccessToken()).toHTTPRequest()));
        var info = response.indicatesSuccess() ? response.toSuccessResponse().getUserInfo() : null;
        return info != null && info.getSubject().equals(claims.getSubject()) ? info : claims;
    }

    private TokenRequest tokenRequest(OIDCProviderMetadata metadata, AuthorizationCodeGrant grant) {
        URI endpoint = metadata.getTokenEndpointURI();
        if (secret == null) {
            return new TokenRequest.Builder(endpoint, client, grant).build();
        }
        List<ClientAuthenticationMethod> methods = metadata.getTokenEndpointAuthMethods();
        boolean basic = methods == null || methods.contains(ClientAuthenticationMethod.CLIENT_SECRET_BASIC);
        return new TokenRequest.Builder(
                        endpoint,
                        basic ? new ClientSecretBasic(client, secret) : new ClientSecretPost(client, secret),
                        grant)
                .build();
    }

    /** Fetched outside the cache's lock, so that sign-ins do not wait in line for a provider that hangs. */
    private Discovered discover() {
        Discovered known = discovered.getIfPresent(issuer);
        if (known != null) {
            return known;
        }
        try {
            OIDCProviderMetadata metadata = OIDCProviderMetadata.parse(get(URI.create(issuer + WELL_KNOWN)));
            refuseUnsafe(metadata);
            ResourceRetriever keys = url -> new Resource(get(metadata.getJWKSetURI()), null);
            var source = JWKSourceBuilder.<SecurityContext>create(
                            metadata.getJWKSetURI().toURL(), keys)
                    .refreshAheadCache(false)
                    .rateLimited(false)
                    .build();
            var selector = new JWSVerificationKeySelector<>(Set.copyOf(JWSAlgorithm.Family.SIGNATURE), source);
            Discovered found =
                    new Discovered(metadata, new IDTokenValidator(metadata.getIssuer(), client, selector, null));
            discovered.put(issuer, found);
            return found;
        } catch (IOException | ParseException e) {
            throw failure("cannot be reached", e.toString());
        }
    }

    private void refuseUnsafe(OIDCProviderMetadata metadata) {
        if (!withoutLastSlash(metadata.getIssuer().getValue()).equals(issuer)) {
            throw failure("is not set up as plim expects", "it calls itself " + metadata.getIssuer());
        }
        boolean usable = metadata.getAuthorizationEndpointURI() != null
                && metadata.getTokenEndpointURI() != null
                && Stream.of(
                                metadata.getAuthorizationEndpointURI(),
                                metadata.getTokenEndpointURI(),
                                metadata.getJWKSetURI(),
                                metadata.getUserInfoEndpointURI())
                        .filter(Objects::nonNull)
                        .allMatch(endpoint ->
                                isHttps(endpoint) || (isLoopback(endpoint) && isLoopback(registration.address())));
        if (!usable) {
            throw failure("is not set up as plim expects", "an endpoint is missing or lacks https");
        }
    }

    private static String get(URI address) throws IOException {
        HTTPResponse response = send(new HTTPRequest(HTTPRequest.Method.GET, address));
        if (response.getStatusCode() != HTTPResponse.SC_OK || response.getBody() == null) {
            throw new IOException(address + " answered " + response.getStatusCode());
        }
        return response.getBody();
    }

    private static HTTPResponse send(HTTPRequest request) throws IOException {
        request.setConnectTimeout(TIMEOUT_MILLIS);
        request.setReadTimeout(TIMEOUT_MILLIS);
        request.setFollowRedirects(false);
        return request.send();
    }

    private Refusal failure(String what, @Nullable String detail) {
        LOG.warn("The OpenID provider {}: {}", what, OneLine.of(String.valueOf(detail)));
        return new Refusal(name() + " " + what + ". Try again, and if it goes on, tell the server's operator.");
    }

    private static boolean isHttps(URI address) {
        return "https".equals(address.getScheme()) && address.getHost() != null;
    }

    private static boolean isLoopback(URI address) {
        return "http".equals(address.getScheme())
                && List.of("localhost", "127.0.0.1", "[::1]").contains(String.valueOf(address.getHost()));
    }

    private static String withoutLastSlash(String address) {
        return address.replaceFirst("/$", "");
    }
}

package plim.course.lti;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.Stream;

/** What a verified launch says. */
public final class LaunchClaims {
    static final String RESOURCE_LINK = "LtiResourceLinkRequest";
    static final String DEEP_LINK = "LtiDeepLinkingRequest";

    /** The custom parameter that names an assignment by its folder, which a copy of the course keeps. */
    static final String ASSIGNMENT = "assignment";

    /** The custom parameter that lists the courses from which the platform's course was copied. */
    static final String HISTORY = "context_history";

    private final Platform platform;
    private final JsonNode claims;

    LaunchClaims(Platform platform, JsonNode claims) {
        this.platform = platform;
        this.claims = claims;
    }

    public Platform platform() {
        return platform;
    }

    public LmsUser user() {
        return LmsUser.of(claims, claims.path("sub"), claim("lis").path("person_sourcedid"), claim("roles"));
    }

    public boolean isDeepLinking() {
        return text("message_type").equals(DEEP_LINK);
    }

    public String contextTitle() {
        return Stream.of("title", "label", "id")
                .map(name -> LmsUser.value(claim("context").path(name)))
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("Course");
    }

    /** Empty for a link to the whole course. */
    public String assignmentFolder() {
        String folder = LtiJson.text(claim("custom").path(ASSIGNMENT));
        return folder.startsWith("$") ? "" : folder;
    }

    String deployment() {
        return text("deployment_id");
    }

    String contextId() {
        return LtiJson.text(claim("context").path("id"));
    }

    List<String> earlierContextIds() {
        return WebAddresses.split(LtiJson.text(claim("custom").path(HISTORY)).replace(',', ' '));
    }

    String lineItemUrl() {
        return LtiJson.text(claims.path(LtiJson.GRADES).path("lineitem"));
    }

    String lineItemsUrl() {
        return LtiJson.text(claims.path(LtiJson.GRADES).path("lineitems"));
    }

    String gradeScopes() {
        return String.join(" ", LtiJson.texts(claims.path(LtiJson.GRADES).path("scope")));
    }

    String rosterUrl() {
        return LtiJson.text(claims.path(LtiJson.ROSTER).path("context_memberships_url"));
    }

    JsonNode deepLinking() {
        return claims.path(LtiJson.DEEP_LINKING + "deep_linking_settings");
    }

    JsonNode json() {
        return claims;
    }

    JsonNode claim(String name) {
        return claims.path(LtiJson.CLAIM + name);
    }

    String text(String name) {
        return LtiJson.text(claim(name));
    }
}

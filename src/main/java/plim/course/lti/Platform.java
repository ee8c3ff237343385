package plim.course.lti;

import java.util.List;
import plim.course.accounts.OutsideIdentities;

/**
 * One registration of plim in a learning management system. Hosted schools share an issuer, so it takes the client id
 * too to name one.
 *
 * @param audience of a request for an access token; usually the token URL
 * @param deployments those that may launch; empty for any
 * @param origins the only sites that plim calls for this platform, and that may frame its launches
 */
public record Platform(
        long id,
        String issuer,
        String clientId,
        String authUrl,
        String tokenUrl,
        String audience,
        String jwksUrl,
        List<String> deployments,
        List<String> origins) {

    OutsideIdentities.Subject subject(String userId) {
        return new OutsideIdentities.Subject(issuer, clientId, userId);
    }
}

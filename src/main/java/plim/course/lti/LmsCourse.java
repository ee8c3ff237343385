package plim.course.lti;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A platform's course that is linked to one of plim's. A service that the platform does not offer has an empty address.
 *
 * @param scopes what the platform lets plim do with its gradebook
 * @param rosterNote what the last reading of the roster could not do, or empty
 */
public record LmsCourse(
        long id,
        long platformId,
        long courseId,
        String title,
        String lineItemsUrl,
        String scopes,
        String rosterUrl,
        @Nullable Instant rosterReadAt,
        String rosterNote) {

    public boolean takesNewColumns() {
        return !lineItemsUrl.isEmpty() && allows(LtiJson.LINE_ITEM_SCOPE);
    }

    boolean allows(String scope) {
        return WebAddresses.split(scopes).contains(scope);
    }
}

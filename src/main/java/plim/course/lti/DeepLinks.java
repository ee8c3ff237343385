package plim.course.lti;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Clock;
import java.util.List;
import java.util.Set;
import plim.course.Course;
import plim.course.Refusal;
import plim.course.accounts.Tokens;
import plim.course.assignments.Assignment;
import plim.course.assignments.Assignments;
import plim.course.assignments.Schedule;
import plim.course.store.Database;

/** The signed reply that puts assignments in a platform's course. */
public final class DeepLinks {
    /** The browser posts the token to the address, in the field JWT. */
    public record Response(String returnUrl, String token) {}

    private final Database database;
    private final ToolKey key;

    public DeepLinks(Database database, Clock clock) {
        this.database = database;
        this.key = new ToolKey(database, clock);
    }

    public List<Assignment> offered(Course course) {
        return new Assignments(database).of(course.id());
    }

    public static boolean takesSeveral(LaunchClaims launch) {
        return launch.deepLinking().path("accept_multiple").asBoolean(false);
    }

    /** With no ids, it tells the platform that nothing was chosen. */
    public Response respond(LaunchClaims launch, Course course, Set<String> assignmentIds, String ownOrigin) {
        List<Assignment> chosen = offered(course).stream()
                .filter(each -> assignmentIds.contains(Long.toString(each.id())))
                .toList();
        if (chosen.size() != assignmentIds.size()) {
            throw new Refusal("An assignment that you chose is no longer in the course. Go back and choose again.");
        }
        if (chosen.size() > 1 && !takesSeveral(launch)) {
            throw new Refusal("The LMS takes one assignment here. Go back and choose one.");
        }
        ObjectNode claims = LtiJson.object()
                .put("nonce", new Tokens().next())
                .put(LtiJson.CLAIM + "message_type", "LtiDeepLinkingResponse")
                .put(LtiJson.CLAIM + "version", "1.3.0")
                .put(LtiJson.CLAIM + "deployment_id", launch.deployment());
        if (launch.deepLinking().has("data")) {
            claims.set(LtiJson.DEEP_LINKING + "data", launch.deepLinking().get("data"));
        }
        ArrayNode items = claims.putArray(LtiJson.DEEP_LINKING + "content_items");
        chosen.forEach(assignment -> describe(LmsColumn.of(assignment), items.addObject(), ownOrigin));
        return new Response(
                LtiJson.text(launch.deepLinking().path("deep_link_return_url")),
                key.sign(launch.platform(), launch.platform().issuer(), claims));
    }

    private static void describe(LmsColumn column, ObjectNode item, String ownOrigin) {
        item.put("type", "ltiResourceLink").put("title", column.title()).put("url", ownOrigin + Registrations.LAUNCH);
        item.putObject("custom").put(LaunchClaims.ASSIGNMENT, column.resourceId());
        item.putObject("window").put("targetName", "_blank");
        if (column.hasPoints()) {
            item.set("lineItem", column.describe().retain("label", "scoreMaximum", "resourceId"));
        }
        Schedule schedule = column.schedule();
        if (schedule != null) {
            item.putObject("available").put("startDateTime", LmsColumn.time(schedule.opens()));
            item.putObject("submission").put("endDateTime", LmsColumn.time(schedule.due()));
        }
    }
}

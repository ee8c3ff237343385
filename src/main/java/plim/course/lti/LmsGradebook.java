package plim.course.lti;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import plim.course.NotFound;
import plim.course.Refusal;
import plim.course.outbox.OutboxMessage;
import plim.course.outbox.RetryLater;
import plim.course.store.Database;

/** Finds, makes and updates the line items in a platform's gradebook. */
public final class LmsGradebook {
    private static final String ITEM = "application/vnd.ims.lis.v2.lineitem+json";
    private static final String ITEMS = "application/vnd.ims.lis.v2.lineitemcontainer+json";

    /** A column that is not in the platform costs one search for each run of the outbox, and not one for each score. */
    private static final Duration BETWEEN_SEARCHES = Duration.ofSeconds(5);

    private final Database database;
    private final Clock clock;
    private final PlatformServices services;
    private final LineItems lineItems;
    private final Map<Long, Instant> searchedAt = new ConcurrentHashMap<>();

    public LmsGradebook(Database database, Clock clock, PlatformServices services) {
        this.database = database;
        this.clock = clock;
        this.services = services;
        this.lineItems = new LineItems(database);
    }

    /** Gives the platform a line item for the column, unless it has one. */
    public synchronized void add(LmsCourse course, String columnKey) {
        LmsColumn column = LmsColumn.find(database, course.courseId(), columnKey)
                .filter(LmsColumn::hasPoints)
                .orElseThrow(NotFound::new);
        if (!course.takesNewColumns()) {
            throw new Refusal("This LMS does not let plim add columns.");
        }
        try {
            search(course);
            if (lineItems.of(course, columnKey).isEmpty()) {
                JsonNode made = services.send(
                        course, LtiJson.LINE_ITEM_SCOPE, "POST", course.lineItemsUrl(), ITEM, column.describe());
                if (LtiJson.text(made.path("id")).isEmpty()) {
                    throw new Refusal("The LMS did not say where the new column is.");
                }
                lineItems.attach(course, column, LtiJson.text(made.path("id")));
            }
        } catch (RetryLater e) {
            throw new Refusal(e.getMessage() + " Try again later.", e);
        }
    }

    /** For a line item that was deleted in the platform. */
    public void forget(LmsCourse course, long lineItemId) {
        lineItems.forget(course, lineItemId);
    }

    /** Receives {@link OutboxMessage#ASSIGNMENT}. An edit made in the platform stands until plim's own values change. */
    public void assignmentChanged(OutboxMessage message) {
        var failures = new DeliveryFailures();
        for (LmsCourse course : new LmsCourses(database).of(Objects.requireNonNull(message.courseId()))) {
            LmsColumn.find(database, course.courseId(), "a" + message.subject())
                    .ifPresent(column -> failures.attempt(() -> {
                        for (LineItems.LineItem item : itemsOf(course, column)) {
                            if (!item.description().equals(column.describe().toString())) {
                                lineItems.queueColumn(course, column.key());
                                failures.attempt(() -> describe(course, item, column));
                            }
                        }
                    }));
        }
        failures.rethrow();
    }

    /** Moodle's launch names no line item unless the link has exactly one, so the platform's list is searched too. */
    List<LineItems.LineItem> itemsOf(LmsCourse course, LmsColumn column) {
        if (lineItems.of(course, column.key()).isEmpty()
                && !searchedAt
                        .getOrDefault(course.id(), Instant.EPOCH)
                        .plus(BETWEEN_SEARCHES)
                        .isAfter(clock.instant())) {
            search(course);
        }
        return lineItems.of(course, column.key());
    }

    void search(LmsCourse course) {
        Optional<String> scope = Stream.of(LtiJson.LINE_ITEM_SCOPE, LtiJson.READ_LINE_ITEM_SCOPE)
                .filter(course::allows)
                .findFirst();
        if (course.lineItemsUrl().isEmpty() || scope.isEmpty()) {
            return;
        }
        List<LmsColumn> columns = LmsColumn.allOf(database, course.courseId());
        List<JsonNode> items = services.pages(course, scope.get(), course.lineItemsUrl(), ITEMS).stream()
                .flatMap(JsonNode::valueStream)
                .toList();
        // What a launch said of a line item counts for more than its resource id.
        List<String> known = lineItems.of(course).stream()
                .filter(item -> columns.stream().anyMatch(column -> column.key().equals(item.columnKey())))
                .map(LineItems.LineItem::url)
                .toList();
        for (JsonNode item : items) {
            String url = LtiJson.text(item.path("id"));
            columns.stream()
                    .filter(column -> !url.isEmpty()
                            && !known.contains(url)
                            && column.resourceId().equals(LtiJson.text(item.path("resourceId"))))
                    .findFirst()
                    .ifPresent(column -> lineItems.attach(course, column, url));
        }
        searchedAt.put(course.id(), clock.instant());
    }

    private void describe(LmsCourse course, LineItems.LineItem item, LmsColumn column) {
        ObjectNode description = column.describe();
        if (course.allows(LtiJson.LINE_ITEM_SCOPE) && column.hasPoints()) {
            // A PUT replaces the whole line item, so it starts from the platform's own.
            JsonNode current = services.pages(course, LtiJson.LINE_ITEM_SCOPE, item.url(), ITEM)
                    .get(0);
            ObjectNode whole = current instanceof ObjectNode fields ? fields : LtiJson.object();
            services.send(course, LtiJson.LINE_ITEM_SCOPE, "PUT", item.url(), ITEM, whole.setAll(description));
        }
        lineItems.noteDescribed(item, description.toString());
    }
}

package plim.web.lti;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;

/** The line items and scores of a {@link FakePlatform}. */
final class FakeGradebook {
    private static final int PAGE = 2;

    final List<ObjectNode> items = new CopyOnWriteArrayList<>();
    /** Every score that was accepted, in order. */
    final List<ObjectNode> accepted = new CopyOnWriteArrayList<>();
    /** The next scores get these answers, and are not kept. */
    final Queue<FakePlatform.Answer> troubles = new ConcurrentLinkedQueue<>();

    /** The first score of this user hangs until it is released, and is then handled as usual. */
    final AtomicReference<String> hangsFor = new AtomicReference<>("");

    final CountDownLatch hanging = new CountDownLatch(1);
    final CountDownLatch release = new CountDownLatch(1);
    final CompletableFuture<Integer> statusAfterHanging = new CompletableFuture<>();

    private final FakePlatform.Habits habits;
    private final String origin;

    FakeGradebook(FakePlatform.Habits habits, String origin) {
        this.habits = habits;
        this.origin = origin;
    }

    String url(String path) {
        return origin + "/items" + path + (habits == FakePlatform.Habits.MOODLE ? "?type_id=3" : "");
    }

    ObjectNode add(String resourceId) {
        ObjectNode item = FakePlatform.JSON
                .createObjectNode()
                .put("id", url("/" + items.size()))
                .put("resourceId", resourceId)
                .put("tag", "kept");
        items.add(item);
        return item;
    }

    /** What the gradebook shows, such as "3.0/4.0", or "blank". */
    String grade(ObjectNode item, String user) {
        return last(items.indexOf(item), user)
                .filter(score -> score.has("scoreGiven")
                        && score.path("gradingProgress").asText().equals("FullyGraded"))
                .map(score -> score.path("scoreGiven").asDouble() + "/"
                        + score.path("scoreMaximum").asDouble())
                .orElse("blank");
    }

    FakePlatform.Answer answer(String method, String path, String query, String type, JsonNode body) {
        if (habits == FakePlatform.Habits.MOODLE && !query.matches("type_id=3(&from=.*)?")) {
            return new FakePlatform.Answer(404, "");
        }
        if (path.equals("/items")) {
            return method.equals("POST")
                    ? new FakePlatform.Answer(201, add("").setAll((ObjectNode) body))
                    : page(items, query, url("") + (habits == FakePlatform.Habits.MOODLE ? "&" : "?"), some -> some);
        }
        int item = Integer.parseInt(path.replaceAll("\\D", ""));
        if (path.endsWith("/scores")) {
            return type.equals("application/vnd.ims.lis.v1.score+json")
                    ? receive(item, (ObjectNode) body)
                    : new FakePlatform.Answer(400, "");
        }
        if (method.equals("PUT")) {
            items.get(item).removeAll().setAll((ObjectNode) body);
        }
        return new FakePlatform.Answer(200, items.get(item));
    }

    /** The link to the next page is opaque, and breaks if it is decoded or put in lower case. */
    static FakePlatform.Answer page(
            List<ObjectNode> all, String query, String start, Function<ArrayNode, JsonNode> wrap) {
        int from = query.contains("from=") ? Integer.parseInt(query.replaceFirst(".*from=At%2C", "")) : 0;
        ArrayNode some = FakePlatform.JSON.valueToTree(all.subList(from, Math.min(from + PAGE, all.size())));
        String next = from + PAGE < all.size() ? ",<" + start + "from=At%2C" + (from + PAGE) + ">; rel=\"next\"" : "";
        return new FakePlatform.Answer(
                200, wrap.apply(some).toString(), Map.of("Link", "<" + start + ">; rel=\"first\"" + next));
    }

    private FakePlatform.Answer receive(int item, ObjectNode score) {
        if (hangsFor.get().equals(score.path("userId").asText())) {
            hangsFor.set("");
            hanging.countDown();
            try {
                release.await();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
            FakePlatform.Answer late = keep(item, score);
            statusAfterHanging.complete(late.status());
            return late;
        }
        return Objects.requireNonNullElseGet(troubles.poll(), () -> keep(item, score));
    }

    private synchronized FakePlatform.Answer keep(int item, ObjectNode score) {
        Instant time = time(score);
        Instant before = last(item, score.path("userId").asText())
                .map(FakeGradebook::time)
                .orElse(Instant.EPOCH);
        JsonNode flags = score.path("https://canvas.instructure.com/lti/submission");
        if (habits == FakePlatform.Habits.MOODLE && time.getEpochSecond() <= before.getEpochSecond()) {
            return new FakePlatform.Answer(409, "");
        }
        if (habits == FakePlatform.Habits.CANVAS && time.isBefore(before)) {
            return new FakePlatform.Answer(
                    400, "{\"errors\": {\"message\": \"Provided timestamp is before the last\"}}");
        }
        if (habits == FakePlatform.Habits.CANVAS
                && flags.path("new_submission").asBoolean(true)
                && before.isAfter(Instant.EPOCH)) {
            return new FakePlatform.Answer(422, "The maximum number of allowed attempts has been reached");
        }
        accepted.add(score.put("item", item));
        return new FakePlatform.Answer(200, "{}");
    }

    private Optional<ObjectNode> last(int item, String user) {
        return accepted.stream()
                .filter(score -> score.path("item").asInt() == item
                        && score.path("userId").asText().equals(user))
                .reduce((earlier, later) -> later);
    }

    private static Instant time(JsonNode score) {
        return Instant.parse(score.path("timestamp").asText());
    }
}

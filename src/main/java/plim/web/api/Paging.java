package plim.web.api;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import plim.course.Refusal;
import plim.web.Request;

/**
 * The page of a list that a request asks for. A page begins after a key, not at a position, so a row that comes or goes
 * between two requests makes no other row repeat or go missing.
 */
record Paging(Request request, long after, int limit) {
    private static final int USUAL = 100;
    private static final int MOST = 1_000;

    /** {@code nextPage} is the address of the next page, or null on the last. */
    public record Page<T>(List<T> items, @Nullable String nextPage) {}

    static Paging of(Request request) {
        String after = request.query("after");
        String limit = request.query("limit");
        if (!after.matches("[0-9]{0,18}")) {
            throw new Refusal("after must be a whole number. Follow the address in nextPage.");
        }
        if (!limit.isEmpty() && !(limit.matches("[1-9][0-9]{0,3}") && Integer.parseInt(limit) <= MOST)) {
            throw new Refusal("limit must be a whole number from 1 to " + MOST + ".");
        }
        return new Paging(
                request,
                after.isEmpty() ? 0 : Long.parseLong(after),
                limit.isEmpty() ? USUAL : Integer.parseInt(limit));
    }

    /** The rows must include the first of the next page, if there is one. Keys are positive and unique. */
    <T> void answer(List<T> rows, ToLongFunction<T> key) {
        List<T> rest = rows.stream()
                .filter(row -> key.applyAsLong(row) > after)
                .sorted(Comparator.comparingLong(key))
                .toList();
        if (rest.size() <= limit) {
            request.json(new Page<>(rest, null));
        } else {
            long last = key.applyAsLong(rest.get(limit - 1));
            request.json(new Page<>(rest.subList(0, limit), request.url() + "?limit=" + limit + "&after=" + last));
        }
    }
}

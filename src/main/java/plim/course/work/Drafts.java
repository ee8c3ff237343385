package plim.course.work;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import plim.course.store.Database;

/** What students have typed and not submitted. Hold the student's lock to change it. */
final class Drafts {
    record Draft(String partId, String typed, Instant savedAt) {}

    private final Database database;

    Drafts(Database database) {
        this.database = database;
    }

    List<Draft> of(long variantId) {
        return database.read(handle -> handle.select(
                        "SELECT part_id, typed, saved_at FROM draft WHERE variant_id = ?", variantId)
                .map((row, context) -> new Draft(
                        row.getString(1),
                        row.getString(2),
                        row.getObject(3, OffsetDateTime.class).toInstant()))
                .list());
    }

    static Map<String, String> byPart(List<Draft> drafts) {
        return drafts.stream().collect(Collectors.toMap(Draft::partId, Draft::typed));
    }

    /** Makes {@code typed} the drafts of the given parts, and says whether that changed anything. */
    boolean replace(long variantId, Set<String> parts, Map<String, String> typed, Instant at) {
        return database.write(handle -> {
            Map<String, String> old = byPart(of(variantId));
            List<String> changed = parts.stream()
                    .filter(part -> !Objects.equals(old.get(part), typed.get(part)))
                    .toList();
            for (String part : changed) {
                handle.execute("DELETE FROM draft WHERE variant_id = ? AND part_id = ?", variantId, part);
                if (typed.containsKey(part)) {
                    handle.execute("INSERT INTO draft VALUES (?, ?, ?, ?)", variantId, part, typed.get(part), at);
                }
            }
            return !changed.isEmpty();
        });
    }
}

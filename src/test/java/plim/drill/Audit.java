package plim.drill;

import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import plim.course.store.Database;

/** Compares a database with what the students know that they sent. */
public final class Audit {
    public record Stored(long variantId, String b, String se, int marks) {}

    private Audit() {}

    /** One line for each student whose submissions are lost, doubled or torn, or whose grade does not follow from them. */
    static List<String> faults(Database database, Traffic traffic) {
        Map<Long, List<Stored>> stored =
                database.read(handle -> handle.select("""
                SELECT s.variant_id, b.typed AS b, se.typed AS se,
                    (SELECT COUNT(*) FROM mark m WHERE m.submission_id = s.id) AS marks
                FROM submission s
                LEFT JOIN answer b ON b.submission_id = s.id AND b.part_id = 'b'
                LEFT JOIN answer se ON se.submission_id = s.id AND se.part_id = 'se'
                ORDER BY s.id""").mapTo(Stored.class).collect(groupingBy(Stored::variantId)));
        Map<Long, String> grades =
                database.read(handle -> handle.select("SELECT student_id, earned FROM assignment_score")
                        .map((row, context) -> Map.entry(row.getLong(1), row.getString(2)))
                        .collectToMap(Map.Entry::getKey, Map.Entry::getValue));
        List<String> faults = new ArrayList<>();
        for (Traffic.Log log : traffic.logs()) {
            long variant = log.paper.variantId();
            List<Stored> found = stored.getOrDefault(variant, List.of());
            List<Stored> sent = log.sent.stream()
                    .map(one -> new Stored(variant, one.b(), one.se(), traffic.answersInASubmission()))
                    .toList();
            String grade = grades.get(log.paper.student().person().id());
            String who = log.paper.student().person().name();
            if (found.size() < log.acknowledged) {
                faults.add(who + " lost " + (log.acknowledged - found.size()) + " acknowledged submissions");
            } else if (found.size() > sent.size() || !found.equals(sent.subList(0, found.size()))) {
                faults.add(who + " has submissions that are doubled or torn");
            } else if (!Objects.equals(
                    grade,
                    found.isEmpty()
                            ? null
                            : Integer.toString(log.sent.get(found.size() - 1).points()))) {
                faults.add(who + " has a grade of " + grade + ", which their last submission did not earn");
            }
        }
        return faults;
    }
}

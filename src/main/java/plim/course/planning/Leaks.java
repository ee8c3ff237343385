package plim.course.planning;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import plim.course.assignments.Assignment;
import plim.course.assignments.Assignments;
import plim.course.assignments.Policy;
import plim.course.assignments.Schedule;
import plim.course.assignments.Timetables;
import plim.course.problems.ProblemBank;
import plim.course.problems.Revision;
import plim.course.store.Database;
import plim.problem.part.Part;

/**
 * Finds graded problems whose key students can learn elsewhere. Numbers differ between variants,
 * but a derivation or a proof has one key for all.
 */
public final class Leaks {
    /** Students can get at a problem through {@code source} while they can still submit it in {@code graded}. */
    public record Leak(String problem, String graded, String source, boolean byPractice) {}

    private final Database database;
    private final ProblemBank bank;

    public Leaks(Database database, ProblemBank bank) {
        this.database = database;
        this.bank = bank;
    }

    /** The leaks into the assignment and out of it, under the present dates and rules. */
    public List<Leak> around(Assignment assignment, Instant now) {
        Map<Long, String> oneKeyForAll = problems(assignment).stream()
                .map(bank::current)
                .filter(revision -> bank.problem(revision).parts().stream().anyMatch(Part::sharesKey))
                .collect(Collectors.toMap(Revision::problemId, Revision::title));
        List<Leak> leaks = new ArrayList<>();
        for (Assignment other : new Assignments(database).of(assignment.courseId())) {
            for (long problem : problems(assignment)) {
                String title = oneKeyForAll.get(problem);
                if (title != null && problems(other).contains(problem)) {
                    leak(title, assignment, other, now).ifPresent(leaks::add);
                    if (other.id() != assignment.id()) {
                        leak(title, other, assignment, now).ifPresent(leaks::add);
                    }
                }
            }
        }
        return leaks;
    }

    private Optional<Leak> leak(String problem, Assignment graded, Assignment source, Instant now) {
        var timetables = new Timetables(database);
        Instant gradedUntil = timetables.of(graded).lastClose().orElse(Instant.MAX);
        Schedule dates = source.schedule();
        Policy policy = source.policy();
        if (now.isAfter(gradedUntil) || dates == null || !dates.opens().isBefore(gradedUntil)) {
            return Optional.empty();
        }
        boolean closesFirst = timetables.of(source).lastClose().orElseThrow().isBefore(gradedUntil);
        boolean practice = policy.practice() == Policy.Practice.ALWAYS
                || (policy.practice() == Policy.Practice.AFTER_CLOSE && closesFirst);
        boolean solutions = switch (policy.solutions()) {
            case NEVER -> false;
            case LAST_CLOSE -> closesFirst;
            case AT_ONCE, OWN_CLOSE -> policy.isTimed() || dates.closes().isBefore(gradedUntil);
        };
        return practice || solutions
                ? Optional.of(new Leak(problem, graded.title(), source.title(), practice))
                : Optional.empty();
    }

    private static List<Long> problems(Assignment assignment) {
        return assignment.items().stream()
                .flatMap(item -> item.problemIds().stream())
                .distinct()
                .toList();
    }
}

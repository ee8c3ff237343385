package plim.course.folder;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import org.apache.commons.math3.fraction.BigFraction;
import plim.course.Refusal;
import plim.course.assignments.Assignment;
import plim.course.assignments.Assignments;
import plim.course.assignments.Item;
import plim.course.assignments.Policy;
import plim.course.changes.ChangeContext;
import plim.course.planning.ArrangeItems;
import plim.course.planning.ConfigureAssignment;
import plim.course.planning.CourseLoader;
import plim.course.planning.RemoveItem;
import plim.course.problems.ProblemBank;
import plim.course.problems.Revision;
import plim.course.store.Database;

/** Makes an assignment what its {@code assignment.md} says. Its dates, its rules and the points of its items stay. */
final class SetImport {
    private final Database database;
    private final ProblemBank bank;
    private final Assignments assignments;

    SetImport(Database database, ProblemBank bank) {
        this.database = database;
        this.bank = bank;
        this.assignments = new Assignments(database);
    }

    void take(ChangeContext context, FolderFile.Assignment set) {
        long courseId = context.courseId();
        Map<String, Revision> problems = new HashMap<>();
        bank.of(courseId).forEach(revision -> problems.put(revision.path().replaceFirst("\\.md$", ""), revision));
        List<List<Revision>> pools = set.items().stream()
                .map(pool -> pool.stream().map(name -> required(problems, name)).toList())
                .toList();
        Optional<Assignment> held = assignments.of(courseId).stream()
                .filter(assignment -> assignment.folder().equals(set.folder()))
                .findFirst();
        if (held.isEmpty()) {
            new CourseLoader(database, bank).add(courseId, set.set(), problems);
            return;
        }
        Assignment assignment = held.get();
        new ConfigureAssignment(
                        assignment.id(),
                        set.title(),
                        set.notes(),
                        assignment.schedule(),
                        limited(assignment.policy(), set))
                .apply(context);
        arrange(context, assignment, pools);
    }

    private static Policy limited(Policy old, FolderFile.Assignment set) {
        return new Policy(
                old.attempts(),
                old.attemptPenalty(),
                old.keep(),
                old.lateCredit(),
                old.feedback(),
                old.solutions(),
                old.practice(),
                set.minutes().isPresent() ? set.minutes().getAsInt() : null);
    }

    /** An item is kept, and with it its points and the students' work, wherever its pool is the same or can be changed. */
    private void arrange(ChangeContext context, Assignment assignment, List<List<Revision>> pools) {
        List<List<Long>> wanted = pools.stream()
                .map(pool -> pool.stream().map(Revision::problemId).sorted().toList())
                .toList();
        List<Item> spare = new ArrayList<>(assignment.items());
        Map<Integer, Item> kept = new HashMap<>();
        match(wanted, spare, kept, (item, pool) -> item.problemIds().equals(pool));
        match(wanted, spare, kept, this::canBecome);
        Map<Long, ArrangeItems.Placement> order = new HashMap<>();
        for (int i = 0; i < wanted.size(); i++) {
            List<Long> pool = wanted.get(i);
            Item item = kept.get(i);
            if (item != null && !item.problemIds().equals(pool)) {
                assignments.setPool(item, pool);
            }
            BigFraction points = item == null ? points(assignment, pools.get(i), pool) : item.points();
            long id = item == null ? assignments.addItem(assignment.id(), points, pool) : item.id();
            order.put(id, new ArrangeItems.Placement(i + 1, points));
        }
        spare.forEach(item -> RemoveItem.detach(context, item));
        new ArrangeItems(assignment.id(), order).apply(context);
    }

    /** Moves to {@code kept}, for each position that has no item yet, the first spare item that fits it. */
    private static void match(
            List<List<Long>> wanted, List<Item> spare, Map<Integer, Item> kept, BiPredicate<Item, List<Long>> fits) {
        for (int i = 0; i < wanted.size(); i++) {
            List<Long> pool = wanted.get(i);
            kept.computeIfAbsent(
                    i,
                    position -> spare.stream()
                            .filter(item -> fits.test(item, pool))
                            .findFirst()
                            .orElse(null));
            spare.remove(kept.get(i));
        }
    }

    /** Whether the pools share a problem, and no student has drawn one that would leave. */
    private boolean canBecome(Item item, List<Long> pool) {
        return !Collections.disjoint(item.problemIds(), pool)
                && pool.containsAll(database.read(handle -> handle.select(
                                "SELECT DISTINCT problem_id FROM variant WHERE item_id = ? AND NOT practice AND retired_at IS NULL",
                                item.id())
                        .mapTo(long.class)
                        .list()));
    }

    /** Those of an old item that shares a problem with the pool, or else the most that its problems have. */
    private BigFraction points(Assignment old, List<Revision> pool, List<Long> ids) {
        return old.items().stream()
                .filter(item -> !Collections.disjoint(item.problemIds(), ids))
                .map(Item::points)
                .findFirst()
                .orElseGet(() -> pool.stream()
                        .map(problem -> bank.points(problem.id()))
                        .max(Comparator.naturalOrder())
                        .orElseThrow());
    }

    private static Revision required(Map<String, Revision> problems, String name) {
        Revision revision = problems.get(name);
        if (revision == null) {
            throw new Refusal("It names the problem " + name + ", which must be imported with it.");
        }
        return revision;
    }
}

package plim.course.folder;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import plim.course.Refusal;
import plim.course.assignments.Assignment;
import plim.course.assignments.Assignments;
import plim.course.assignments.Item;
import plim.course.assignments.Policy;
import plim.course.planning.CourseLoader;
import plim.course.planning.Decision;
import plim.course.planning.Planner;
import plim.course.problems.ProblemBank;
import plim.course.problems.Revision;
import plim.course.store.Database;

/** Makes an assignment what its {@code assignment.md} says. Its dates, its rules and the points of its items stay. */
final class SetImport {
    private final Database database;
    private final ProblemBank bank;
    private final Assignments assignments;
    private final Planner planner;

    SetImport(Database database, ProblemBank bank) {
        this.database = database;
        this.bank = bank;
        this.assignments = new Assignments(database);
        this.planner = new Planner(database);
    }

    void take(long courseId, FolderFile.Assignment set, Decision decision) {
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
        planner.configure(
                assignment,
                set.title(),
                set.notes(),
                assignment.schedule(),
                limited(assignment.policy(), set),
                decision);
        arrange(assignment, pools, decision);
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

    /** An item whose problems are the same is kept, and with it the students' work. */
    private void arrange(Assignment assignment, List<List<Revision>> pools, Decision decision) {
        List<Item> spare = new ArrayList<>(assignment.items());
        List<Long> order = new ArrayList<>();
        for (List<Revision> pool : pools) {
            List<Long> ids = pool.stream().map(Revision::problemId).sorted().toList();
            Optional<Item> kept =
                    spare.stream().filter(item -> item.problemIds().equals(ids)).findFirst();
            kept.ifPresent(spare::remove);
            order.add(kept.map(Item::id).orElseGet(() -> assignments.addItem(assignment.id(), points(pool), ids)));
        }
        spare.forEach(item -> planner.remove(assignment, item, decision));
        if (!order.equals(assignment.items().stream().map(Item::id).toList())) {
            Assignment changed = assignments.get(assignment.courseId(), assignment.id());
            planner.arrange(
                    changed,
                    order.stream().map(id -> changed.item(id).orElseThrow()).toList(),
                    decision);
        }
    }

    private BigFraction points(List<Revision> pool) {
        return pool.stream()
                .map(problem -> bank.points(problem.id()))
                .max(Comparator.naturalOrder())
                .orElseThrow();
    }

    private static Revision required(Map<String, Revision> problems, String name) {
        Revision revision = problems.get(name);
        if (revision == null) {
            throw new Refusal("It names the problem " + name + ", which must be imported with it.");
        }
        return revision;
    }
}

package plim.course.work;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import plim.course.accounts.Settings;
import plim.course.assignments.Item;
import plim.course.problems.ProblemBank;
import plim.course.problems.Revision;
import plim.course.store.Database;
import plim.problem.ProblemException;
import plim.problem.Variant;

/** Works out which problem and which data a student gets for an item. It stores nothing. */
final class VariantPicker {
    private static final int SEEDS_TRIED = 10;

    private final Database database;
    private final ProblemBank bank;
    private final MemoryLimiter memory;

    VariantPicker(Database database, ProblemBank bank, MemoryLimiter memory) {
        this.database = database;
        this.bank = bank;
        this.memory = memory;
    }

    /** The current revision of the student's problem for this item. */
    Revision revision(StudentItem studentItem) {
        return bank.current(
                studentItem.item().isPool()
                        ? fromPool(studentItem)
                        : studentItem.item().problemIds().get(0));
    }

    /** Draws a variant and passes it to {@code use}, within the {@link MemoryLimiter}'s limit. */
    <T> T draw(StudentItem studentItem, Revision revision, int generation, Function<LoadedVariant, T> use) {
        return memory.run(
                revision.id(),
                () -> draw(studentItem, revision, generation),
                variant -> use.apply(new LoadedVariant(revision, variant)));
    }

    private Variant draw(StudentItem studentItem, Revision revision, int generation) {
        Seeds seeds = seeds();
        for (int tries = 1; ; tries++) {
            long seed = seeds.ofVariant(studentItem, generation, tries);
            try {
                return bank.problem(revision).draw(seed);
            } catch (ProblemException fault) {
                if (tries == SEEDS_TRIED) {
                    throw Variants.broken(fault);
                }
            }
        }
    }

    /** A student keeps the problem that they have. Items of one pool take its problems in the student's own order. */
    private long fromPool(StudentItem studentItem) {
        Item item = studentItem.item();
        Seeds seeds = seeds();
        Map<Long, Long> held = held(studentItem);
        long ahead = studentItem.assignment().items().stream()
                .filter(other -> other.number() < item.number()
                        && other.problemIds().equals(item.problemIds())
                        && !held.containsKey(other.id()))
                .count();
        List<Long> order = item.problemIds().stream()
                .sorted(Comparator.<Long, Boolean>comparing(held::containsValue)
                        .thenComparing(problem -> seeds.rankInPool(studentItem, problem)))
                .toList();
        return held.getOrDefault(item.id(), order.get((int) Math.min(ahead, order.size() - 1)));
    }

    /** The problems of the student's graded variants in the assignment, by item. */
    private Map<Long, Long> held(StudentItem studentItem) {
        return database.read(
                handle -> handle.select("""
                        SELECT v.item_id, v.problem_id FROM item i JOIN variant v ON v.item_id = i.id
                        WHERE i.assignment_id = ? AND v.student_id = ? AND NOT v.practice AND v.retired_at IS NULL""", studentItem.assignment().id(), studentItem.studentId())
                        .map((row, context) -> Map.entry(row.getLong(1), row.getLong(2)))
                        .collectToMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    private Seeds seeds() {
        return new Seeds(new Settings(database).seedSecret());
    }
}

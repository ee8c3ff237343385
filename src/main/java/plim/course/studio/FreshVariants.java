package plim.course.studio;

import java.time.Instant;
import plim.course.NotFound;
import plim.course.Person;
import plim.course.accounts.People;
import plim.course.assignments.Assignment;
import plim.course.assignments.Assignments;
import plim.course.assignments.Timetables;
import plim.course.changes.Change;
import plim.course.store.Database;
import plim.course.work.StoredVariant;
import plim.course.work.StudentItem;
import plim.course.work.Variants;

/** Gives one student new data for one problem. */
public final class FreshVariants {
    /**
     * A student's graded variant.
     *
     * @param canSubmit whether the student could still answer a fresh one
     */
    public record Holding(
            StoredVariant variant, StudentItem studentItem, Person student, int submissions, boolean canSubmit) {}

    private final Database database;
    private final Variants variants;

    public FreshVariants(Database database, Variants variants) {
        this.database = database;
        this.variants = variants;
    }

    /** Throws {@link NotFound} for a variant of another course, and for a practice variant. */
    public Holding find(long courseId, long variantId, Instant at) {
        return database.read(handle -> {
            StoredVariant variant = handle.select("SELECT * FROM variant WHERE id = ? AND NOT practice", variantId)
                    .mapTo(StoredVariant.class)
                    .findOne()
                    .orElseThrow(NotFound::new);
            long assignmentId = handle.select(
                            "SELECT assignment_id FROM item WHERE id = ? AND assignment_id IS NOT NULL",
                            variant.itemId())
                    .mapTo(long.class)
                    .findOne()
                    .orElseThrow(NotFound::new);
            Assignment assignment = new Assignments(database).get(courseId, assignmentId);
            StudentItem studentItem = StudentItem.graded(
                    assignment, assignment.item(variant.itemId()).orElseThrow(), variant.studentId());
            int submissions = handle.select("SELECT COUNT(*) FROM submission WHERE variant_id = ?", variantId)
                    .mapTo(int.class)
                    .one();
            boolean canSubmit = new Timetables(database)
                    .window(assignment, variant.studentId())
                    .filter(window -> window.phase(at).acceptsWork())
                    .isPresent();
            return new Holding(
                    variant, studentItem, new People(database).get(variant.studentId()), submissions, canSubmit);
        });
    }

    /** The change that replaces the variant. */
    public Change replacement(Holding holding, String reason) {
        return new ReplaceVariant(
                variants, holding.variant(), holding.studentItem().assignment().id(), reason);
    }
}

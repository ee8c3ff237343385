package plim.course.studio;

import java.util.OptionalLong;
import plim.course.NotFound;
import plim.course.Refusal;
import plim.course.accounts.People;
import plim.course.assignments.Assignment;
import plim.course.assignments.Item;
import plim.course.changes.Change;
import plim.course.changes.ChangeContext;
import plim.course.store.Database;
import plim.course.work.StoredVariant;
import plim.course.work.StudentItem;
import plim.course.work.Variants;

/** Gives a student new data and new attempts. Their old submissions are kept, and no longer count. */
public record ReplaceVariant(Variants variants, StoredVariant old, long assignmentId, String reason) implements Change {

    @Override
    public String apply(ChangeContext context) {

        Assignment assignment = context.assignment(assignmentId);
        Item item = assignment.item(old.itemId()).orElseThrow(NotFound::new);
        StudentItem studentItem = StudentItem.graded(assignment, item, old.studentId());
        if (variants.current(studentItem)
                .filter(current -> current.id() == old.id())
                .isEmpty()) {
            throw new Refusal("This variant has already been replaced.");
        }
        String subject = assignment.title() + ", problem " + item.number();
        if (hasDraft(context.database())) {
            context.lose(old.studentId(), subject, "Loses their draft.");
        }
        StoredVariant fresh = variants.renew(studentItem, context.at());
        context.log(
                old.studentId(), assignmentId, subject, "variant " + old.generation(), "variant " + fresh.generation());
        context.rescore(assignment);
        // A script has named the variant. A page may be older than the student's last work.
        context.alreadyShown(student -> !context.isFromPage());
        return new People(context.database()).get(old.studentId()).name() + " has a fresh variant.";
    }

    @Override
    public OptionalLong onlyStudent() {
        return OptionalLong.of(old.studentId());
    }

    private boolean hasDraft(Database database) {
        return database.read(handle -> handle.select("SELECT COUNT(*) FROM draft WHERE variant_id = ?", old.id())
                        .mapTo(int.class)
                        .one())
                > 0;
    }
}

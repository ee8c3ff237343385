package plim.course.changes;

import java.time.Instant;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;
import plim.course.Course;
import plim.course.assignments.Assignment;
import plim.course.assignments.Assignments;
import plim.course.assignments.Item;
import plim.course.forms.CourseEdits;
import plim.course.forms.StaleForm;
import plim.course.scores.Adjustment;
import plim.course.scores.Scores;
import plim.course.store.Database;

/**
 * What a {@link Change} works with while it holds the lock. New dates, rules, points, items, extensions and sections
 * are noticed without its help. It must report new marks, and any loss that those do not show.
 */
public final class ChangeContext {
    private final Database database;
    private final Author author;
    private final Consequences consequences;
    private final Set<String> edited = new TreeSet<>();
    private final Set<String> newerEdits = new LinkedHashSet<>();

    ChangeContext(Database database, Author author, Consequences consequences) {
        this.database = database;
        this.author = author;
        this.consequences = consequences;
    }

    /** Its reads and writes join the change's transaction. */
    public Database database() {
        return database;
    }

    public Course course() {
        return consequences.course();
    }

    public long courseId() {
        return course().id();
    }

    public long authorId() {
        return author.personId();
    }

    public Instant at() {
        return author.at();
    }

    /** False for a script or a command. */
    public boolean isFromPage() {
        return author.seenVersion().isPresent();
    }

    /** As it is now. Throws {@link NotFound} if it belongs to another course. */
    public Assignment assignment(long id) {
        return new Assignments(database).get(courseId(), id);
    }

    /**
     * Says that the change replaces something that its form showed. It is refused if that has been edited since.
     *
     * @param subject the same in every change that writes the thing: "assignment 7 settings"
     * @param inWords follows "Ines changed": "the grading scheme"
     */
    public void overwrite(String subject, String inWords) {
        author.seenVersion()
                .ifPresent(seen -> new CourseEdits(database)
                        .editorSince(courseId(), subject, seen)
                        .ifPresent(editor -> newerEdits.add(editor + " changed " + inWords)));
        edit(subject);
    }

    /** Says that the change adds to something, so that an older form may no longer {@link #overwrite} it. */
    public void edit(String subject) {
        edited.add(subject);
    }

    /** Has the assignment scored again at the end. Call it for new marks, and before deleting its scores. */
    public void rescore(Assignment assignment) {
        consequences.rescore(assignment.id());
    }

    /** Overrides or excuses an item, or the whole assignment if {@code item} is null. */
    public void adjust(Assignment assignment, @Nullable Item item, long studentId, Adjustment adjustment) {
        rescore(assignment);
        new Scores(database).adjust(assignment, item, studentId, adjustment, consequences.cause());
    }

    /** Logs a change that rescoring does not find, such as one of a typed score. */
    public void log(long studentId, @Nullable Long assignmentId, String subject, String was, String became) {
        consequences.log(studentId, assignmentId, subject, was, became);
    }

    /** Reports a loss, which the author must agree to. See {@link Impact.Loss}. */
    public void lose(long studentId, String subject, String what) {
        consequences.lose(studentId, subject, what);
    }

    /** Reports the loss of everyone who is sitting the assignment or has a draft for it, as if it closed now. */
    public void reportShutOut(Assignment assignment) {
        consequences.reportShutOut(assignment);
    }

    /** Reports a consequence that the author must agree to even if nobody loses. */
    public void warn(String sentence) {
        consequences.warn(sentence);
    }

    /** Says that the form itself showed these students by name, with what they lose. They are not asked about again. */
    public void alreadyShown(LongPredicate students) {
        consequences.alreadyShown(students);
    }

    /** A stale form is refused only here, so that the refusal names every edit that it would have undone. */
    void recordEdits() {
        if (!newerEdits.isEmpty()) {
            throw new StaleForm(List.copyOf(newerEdits));
        }
        new CourseEdits(database).record(courseId(), edited, authorId());
    }
}

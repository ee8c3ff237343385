package plim.course.changes;

import org.jspecify.annotations.Nullable;
import plim.course.Course;
import plim.course.Refusal;
import plim.course.accounts.Courses;
import plim.course.forms.CourseEdits;
import plim.course.scores.Cause;
import plim.course.scores.Scores;
import plim.course.store.Database;

/**
 * Makes every change by staff, in one transaction. It locks the course and then its students, applies the change,
 * scores again whatever that touched, and writes the log and the outbox. It finds the impact by comparing the course
 * before and after, so the impact that is shown is the one that happens.
 */
public final class Changes {
    private final Database database;

    public Changes(Database database) {
        this.database = database;
    }

    /**
     * Returns the change's own sentence on what was done. After any exception nothing has changed.
     *
     * @throws StaleForm if it would overwrite an edit that its author has not seen
     * @throws NeedsConsent if its author has not agreed to its impact
     */
    public String make(long courseId, Change change, Author author) {
        var cause = new Cause(author.personId(), author.at(), change.reason());
        Long onlyStudent =
                change.onlyStudent().isPresent() ? change.onlyStudent().getAsLong() : null;
        return database.write(handle -> {
            lock(courseId, onlyStudent);
            Course course = new Courses(database).get(courseId);
            if (course.archived() && !change.appliesToArchived()) {
                throw new Refusal(
                        "This course is archived, so nothing was changed. An instructor can bring it back under Settings.");
            }
            var consequences = new Consequences(database, course, onlyStudent, cause);
            var context = new ChangeContext(database, author, consequences);
            String done = change.apply(context);
            context.recordEdits();
            Impact impact = consequences.settle();
            if (!author.accepts(impact)) {
                throw new NeedsConsent(impact);
            }
            return done;
        });
    }

    /** Takes the locks of a change to the whole class, until the caller's transaction ends. */
    public void lockAll(long courseId) {
        lock(courseId, null);
    }

    private void lock(long courseId, @Nullable Long onlyStudent) {
        new CourseEdits(database).lock(courseId);
        if (onlyStudent == null) {
            new Scores(database).lockClass(courseId);
        } else {
            new Scores(database).lock(courseId, onlyStudent);
        }
    }
}

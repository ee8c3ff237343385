package plim.course.scores;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import plim.course.NotFound;
import plim.course.assignments.Assignment;
import plim.course.assignments.Item;
import plim.course.assignments.Timetable;
import plim.course.assignments.Timetables;
import plim.course.outbox.Outbox;
import plim.course.store.Database;

/**
 * Keeps each student's scores equal to what their marks earn. A submission calls {@link #keep} under the student's
 * {@link #lock}. Whatever staff change goes through {@code plim.course.changes.Changes}, which calls the rest.
 */
public final class Scores {
    private final Database database;
    private final Outbox outbox;

    public Scores(Database database) {
        this.database = database;
        this.outbox = new Outbox(database);
    }

    /** Makes whoever else would change this student's work in the course wait until the transaction ends. */
    public void lock(long courseId, long studentId) {
        if (database.write(handle -> new ScoreTables(handle).lock(courseId, studentId))
                .isEmpty()) {
            throw new NotFound();
        }
    }

    public void lockClass(long courseId) {
        database.update(handle -> new ScoreTables(handle).lock(courseId, null));
    }

    public AssignmentScore of(Assignment assignment, long studentId) {
        return database.read(handle -> new ScoreTables(handle).assignmentScores(assignment.id(), studentId))
                .getOrDefault(studentId, AssignmentScore.missing(assignment.id(), studentId));
    }

    /** The stored scores by student, of one student or of all. */
    public Map<Long, AssignmentScore> totals(long assignmentId, @Nullable Long onlyStudent) {
        return database.read(handle -> new ScoreTables(handle).assignmentScores(assignmentId, onlyStudent));
    }

    /** A score for each of the assignment's items, in their order. */
    public List<ItemScore> ofItems(Assignment assignment, long studentId) {
        Map<Long, ItemScore> stored = database.read(
                        handle -> new ScoreTables(handle).itemScores(assignment.id(), studentId))
                .getOrDefault(studentId, Map.of());
        return assignment.items().stream()
                .map(item -> stored.getOrDefault(item.id(), ItemScore.missing(studentId, item.id())))
                .toList();
    }

    /** Keeps the result of the student's own submission, which is its own log. */
    public void keep(Assignment assignment, Item item, long studentId, Tally tally) {
        database.update(handle -> {
            StudentScores kept = StudentScores.read(new ScoreTables(handle), assignment, studentId);
            kept.save(item, kept.item(item).with(tally));
            kept.saveTotal(kept.total(), outbox);
        });
    }

    /** Scores one student's work again from its marks, and logs what changed. */
    public List<GradeChange> rescore(Assignment assignment, long studentId, Cause cause) {
        return database.write(handle -> rescore(new ScoreTables(handle), assignment, studentId, cause));
    }

    /** The same for the whole class, in a fixed number of queries and one write for each change. */
    public List<GradeChange> rescoreClass(Assignment assignment, Cause cause) {
        return database.write(handle -> rescore(new ScoreTables(handle), assignment, null, cause));
    }

    /** Overrides or excuses an item, or the whole assignment if {@code item} is null, and logs it. */
    public void adjust(Assignment assignment, @Nullable Item item, long studentId, Adjustment adjustment, Cause cause) {
        database.update(handle -> {
            lock(assignment.courseId(), studentId);
            var tables = new ScoreTables(handle);
            StudentScores kept = StudentScores.read(tables, assignment, studentId);
            if (item == null) {
                AssignmentScore was = kept.total();
                kept.saveTotal(was.with(adjustment), outbox);
                tables.log(GradeChange.of(
                        assignment,
                        null,
                        studentId,
                        was.inWords(),
                        was.with(adjustment).inWords(),
                        cause));
            } else {
                ItemScore was = kept.item(item);
                kept.save(item, was.with(adjustment));
                kept.saveTotal(kept.total(), outbox);
                tables.log(GradeChange.of(
                        assignment,
                        item,
                        studentId,
                        was.inWords(),
                        was.with(adjustment).inWords(),
                        cause));
            }
        });
    }

    /** Logs a change to a grade that is kept elsewhere. */
    public void log(GradeChange change) {
        database.update(handle -> new ScoreTables(handle).log(change));
    }

    private List<GradeChange> rescore(ScoreTables tables, Assignment assignment, @Nullable Long only, Cause cause) {
        List<Long> students = tables.lock(assignment.courseId(), only);
        Timetable timetable = new Timetables(database).of(assignment, only);
        var work = tables.work(assignment.id(), only);
        var itemScores = tables.itemScores(assignment.id(), only);
        var totals = tables.assignmentScores(assignment.id(), only);
        Map<Long, Map<String, BigFraction>> partPoints = new HashMap<>();
        List<GradeChange> changes = new ArrayList<>();
        students.forEach(student -> {
            Instant due = timetable
                    .window(student, null)
                    .map(window -> window.schedule().due())
                    .orElse(Instant.MAX);
            var rule = new ScoringRule(assignment.policy(), due);
            var kept = new StudentScores(tables, assignment, student, itemScores, totals);
            for (Item item : assignment.items()) {
                ScoreTables.Work done = work.getOrDefault(student, Map.of()).get(item.id());
                ItemScore was = kept.item(item);
                ItemScore now = was.with(
                        done == null
                                ? Tally.NOTHING
                                : rule.tally(
                                        item.points(),
                                        partPoints.computeIfAbsent(done.revisionId(), tables::partPoints),
                                        done.attempts()));
                kept.save(item, now);
                if (!now.points().equals(was.points()) || !now.inWords().equals(was.inWords())) {
                    changes.add(GradeChange.of(assignment, item, student, was.inWords(), now.inWords(), cause));
                }
            }
            kept.saveTotal(kept.total(), outbox);
        });
        changes.forEach(tables::log);
        return changes;
    }
}

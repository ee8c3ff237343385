package plim.course.planning;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.commons.math3.fraction.BigFraction;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import plim.course.NotFound;
import plim.course.Refusal;
import plim.course.assignments.Assignment;
import plim.course.assignments.Assignments;
import plim.course.assignments.Item;
import plim.course.assignments.Policy;
import plim.course.assignments.Schedule;
import plim.course.assignments.Timetables;
import plim.course.scores.Scores;
import plim.course.store.Database;

/** Builds and changes assignments. Each change rescores the class in its own transaction. */
public final class Planner {
    private static final int LONGEST_TITLE = 200;
    private static final int LONGEST_NOTES = 100_000;

    private final Database database;
    private final Assignments assignments;
    private final Scores scores;

    public Planner(Database database) {
        this.database = database;
        this.assignments = new Assignments(database);
        this.scores = new Scores(database);
    }

    /** Adds an assignment with no problems and no dates. */
    public long create(long courseId, String title, Policy policy) {
        checkTitle(title);
        return database.write(handle -> {
            scores.lockClass(courseId);
            Set<String> taken =
                    assignments.of(courseId).stream().map(Assignment::folder).collect(Collectors.toSet());
            String words = title.toLowerCase(Locale.ROOT)
                    .replaceAll("[^a-z0-9]+", " ")
                    .strip()
                    .replace(' ', '-');
            String stem = words.isEmpty() ? "assignment" : words;
            String folder = stem;
            for (int copy = 2; taken.contains(folder); copy++) {
                folder = stem + "-" + copy;
            }
            return assignments.create(courseId, folder, title.strip(), "", policy);
        });
    }

    /** {@link #setRules}, together with a new title and notes. */
    public void configure(
            Assignment assignment,
            String title,
            String notes,
            @Nullable Schedule schedule,
            Policy policy,
            Decision decision) {
        checkTitle(title);
        if (notes.length() > LONGEST_NOTES) {
            throw new Refusal("The notes can have " + LONGEST_NOTES + " characters at most.");
        }
        database.update(handle -> {
            setRules(assignment, schedule, policy, decision);
            assignments.describe(assignment.id(), title.strip(), notes);
        });
    }

    public void setRules(Assignment assignment, @Nullable Schedule schedule, Policy policy, Decision decision) {
        boolean solutionsOut = assignment.policy().solutions() != Policy.Release.NEVER
                && new Timetables(database)
                        .of(assignment)
                        .lastClose()
                        .filter(decision.at()::isAfter)
                        .isPresent();
        if (solutionsOut && schedule != null && schedule.closes().isAfter(decision.at())) {
            decision.require(
                    "This reopens an assignment whose worked solutions are out. They close again, but may have been read."
                            + " Work that was late is scored under the new dates.");
        }
        change(assignment, decision, "The dates or rules of the assignment changed.", handle -> {
            if (schedule == null
                    && assignment.schedule() != null
                    && submitters(handle, "i.assignment_id", assignment.id()) > 0) {
                throw new Refusal("Students have submitted work, so the assignment must keep its dates.");
            }
            assignments.setRules(assignment.id(), schedule, policy);
            // A later end reopens sittings, whose new drafts must be handed in too.
            handle.execute("UPDATE sitting SET collected = FALSE WHERE assignment_id = ?", assignment.id());
        });
    }

    /**
     * Adds items, from which each student gets {@code draws} different problems out of those given.
     *
     * @param points for each item
     */
    public void addPool(
            Assignment assignment, List<Long> problemIds, int draws, BigFraction points, Decision decision) {
        if (problemIds.isEmpty()) {
            throw new Refusal("Choose at least one problem.");
        }
        if (draws < 1 || draws > problemIds.size()) {
            throw new Refusal(
                    "Each student can get from 1 to " + problemIds.size() + " of the problems that you chose.");
        }
        change(assignment, decision, "A problem was added.", handle -> {
            checkNew(handle, assignment, problemIds);
            if (submitters(handle, "i.assignment_id", assignment.id()) > 0) {
                decision.require(
                        "Students have already submitted work. More problems raise the points that their scores are out of.");
            }
            for (int i = 0; i < draws; i++) {
                assignments.addItem(assignment.id(), points, problemIds);
            }
        });
    }

    /** Adds an item for each problem, with the points given for it. All are added or none. */
    public void addEach(Assignment assignment, Map<Long, BigFraction> pointsByProblem, Decision decision) {
        if (pointsByProblem.isEmpty()) {
            throw new Refusal("Choose at least one problem.");
        }
        database.update(handle -> pointsByProblem.forEach(
                (problem, points) -> addPool(assignment, List.of(problem), 1, points, decision)));
    }

    /** Gives the assignment's items the order of the list, and its points. */
    public void arrange(Assignment assignment, List<Item> items, Decision decision) {
        if (!items.stream().allMatch(item -> assignment.item(item.id()).isPresent())) {
            throw new NotFound();
        }
        change(assignment, decision, "The points of a problem changed.", handle -> assignments.arrange(items));
    }

    public void remove(Assignment assignment, Item item, Decision decision) {
        change(assignment, decision, "A problem was removed.", handle -> {
            if (submitters(handle, "i.id", item.id()) > 0) {
                throw new Refusal("Students have submitted answers to problem " + item.number()
                        + ", so it stays. To stop it from counting, give it 0 points.");
            }
            decision.require("This takes problem " + item.number()
                    + " out of the assignment, with any drafts that students have typed for it.");
            handle.execute("UPDATE item SET assignment_id = NULL WHERE id = ?", item.id());
        });
    }

    public void delete(Assignment assignment, Decision decision) {
        database.update(handle -> {
            scores.lockClass(assignment.courseId());
            if (submitters(handle, "i.assignment_id", assignment.id()) > 0) {
                throw new Refusal("Students have submitted work, so the assignment cannot be deleted.");
            }
            decision.require(
                    "This deletes “" + assignment.title()
                            + "” with its notes, settings, extensions and any scores that staff gave. Its problems stay in the course.");
            handle.execute("DELETE FROM assignment WHERE id = ?", assignment.id());
        });
    }

    private void change(Assignment assignment, Decision decision, String reason, Consumer<Handle> change) {
        database.update(handle -> {
            scores.lockClass(assignment.courseId());
            change.accept(handle);
            Assignment changed = assignments.get(assignment.courseId(), assignment.id());
            decision.requireFor(scores.rescoreClass(changed, decision.because(reason)));
        });
    }

    private void checkNew(Handle handle, Assignment assignment, List<Long> problemIds) {
        Set<Long> free = handle.select("SELECT id FROM problem WHERE course_id = ?", assignment.courseId())
                .mapTo(long.class)
                .collect(Collectors.toCollection(HashSet::new));
        assignments
                .get(assignment.courseId(), assignment.id())
                .items()
                .forEach(item -> item.problemIds().forEach(free::remove));
        for (long problem : problemIds) {
            if (!free.remove(problem)) {
                throw new Refusal("A problem can be in an assignment only once, and must belong to this course.");
            }
        }
    }

    private static int submitters(Handle handle, String column, long id) {
        return handle.select("""
            SELECT COUNT(DISTINCT v.student_id)
            FROM item i
            JOIN assignment a ON a.id = i.assignment_id
            JOIN variant v ON v.item_id = i.id
            JOIN enrolment e ON e.course_id = a.course_id AND e.person_id = v.student_id
            WHERE e.role = 'STUDENT' AND NOT v.practice
                AND EXISTS (SELECT 1 FROM submission s WHERE s.variant_id = v.id) AND\s""" + column + " = ?", id).mapTo(int.class).one();
    }

    private static void checkTitle(String title) {
        if (title.isBlank() || title.length() > LONGEST_TITLE) {
            throw new Refusal("An assignment needs a title of " + LONGEST_TITLE + " characters at most.");
        }
    }
}

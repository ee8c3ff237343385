package plim.course.planning;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.math3.fraction.BigFraction;
import plim.course.Refusal;
import plim.course.assignments.Assignment;
import plim.course.assignments.Assignments;
import plim.course.changes.Change;
import plim.course.changes.ChangeContext;

/** Adds problems to the end of an assignment. */
public record AddItems(long assignmentId, List<Pool> pools) implements Change {
    /** Each student gets {@code draws} different problems out of those given, each worth {@code points}. */
    public record Pool(List<Long> problemIds, int draws, BigFraction points) {
        public Pool {
            if (problemIds.isEmpty()) {
                throw new Refusal("Choose at least one problem.");
            }
            if (draws < 1 || draws > problemIds.size()) {
                throw new Refusal(
                        "Each student can get from 1 to " + problemIds.size() + " of the problems that you chose.");
            }
        }
    }

    public AddItems {
        if (pools.isEmpty()) {
            throw new Refusal("Choose at least one problem.");
        }
    }

    @Override
    public String apply(ChangeContext context) {

        Assignment assignment = context.assignment(assignmentId);
        Set<Long> free = context.database()
                .read(handle -> handle.select(
                                "SELECT id FROM problem WHERE course_id = ? AND NOT retired", context.courseId())
                        .mapTo(long.class)
                        .collect(Collectors.toCollection(HashSet::new)));
        assignment.items().forEach(item -> item.problemIds().forEach(free::remove));
        for (Pool pool : pools) {
            for (long problem : pool.problemIds()) {
                if (!free.remove(problem)) {
                    throw new Refusal(
                            "A problem can be in an assignment only once, must belong to this course, and must not be retired.");
                }
            }
            for (int i = 0; i < pool.draws(); i++) {
                new Assignments(context.database()).addItem(assignmentId, pool.points(), pool.problemIds());
            }
        }
        if (new SubmittedWork(context.database()).existsFor(assignment)) {
            context.warn(
                    "Students have already submitted work. More problems raise the points that their scores are out of.");
        }
        return "Added.";
    }

    @Override
    public String reason() {
        return "A problem was added.";
    }
}

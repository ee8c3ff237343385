package plim.course.studio;

import java.util.stream.Collectors;
import plim.course.NotFound;
import plim.course.assignments.Assignments;
import plim.course.changes.Change;
import plim.course.changes.ChangeContext;

/** Stops offering a problem for new work, or offers it again. The assignments that have it keep it, so no grade moves. */
public record SetRetired(long problemId, boolean retired) implements Change {
    @Override
    public String apply(ChangeContext context) {
        if (context.database()
                        .write(handle -> handle.execute(
                                "UPDATE problem SET retired = ? WHERE id = ? AND course_id = ?",
                                retired,
                                problemId,
                                context.courseId()))
                == 0) {
            throw new NotFound();
        }
        if (!retired) {
            return "The problem is back in use.";
        }
        String holders = new Assignments(context.database())
                .of(context.courseId()).stream()
                        .filter(assignment -> assignment.items().stream()
                                .anyMatch(item -> item.problemIds().contains(problemId)))
                        .map(assignment -> "“" + assignment.title() + "”")
                        .collect(Collectors.joining(", "));
        return "The problem is retired."
                + (holders.isEmpty()
                        ? ""
                        : " Students still get it in " + holders + ", until an instructor removes it there.");
    }

    @Override
    public String reason() {
        return retired ? "A problem was retired." : "A problem came back into use.";
    }
}

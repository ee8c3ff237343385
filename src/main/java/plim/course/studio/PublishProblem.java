package plim.course.studio;

import java.util.Map;
import plim.course.changes.Change;
import plim.course.changes.ChangeContext;
import plim.course.problems.ProblemBank;
import plim.course.problems.Revision;
import plim.problem.ProblemFile;

/** Makes a checked text the current revision of its problem. It changes no mark: that is a regrade's job. */
public record PublishProblem(ProblemBank bank, ProblemFile file, String note) implements Change {

    @Override
    public String apply(ChangeContext context) {

        Revision revision = bank.publish(context.courseId(), file, context.authorId(), note, context.at());
        reportLostParts(context, revision);
        return "Revision " + revision.number() + " is published.";
    }

    @Override
    public String reason() {
        return "A problem was published.";
    }

    /** Answers and drafts for a part that is gone, or is now of another kind, can no longer be regraded or sent. */
    private static void reportLostParts(ChangeContext context, Revision revision) {
        context.database()
                .update(handle -> handle.select("""
        SELECT DISTINCT v.student_id, p.part_id FROM revision r
        JOIN revision_part p ON p.revision_id = r.id
        JOIN variant v ON v.problem_id = r.problem_id
        JOIN item i ON i.id = v.item_id
        WHERE r.problem_id = ? AND r.number = ? AND NOT v.practice AND v.retired_at IS NULL
          AND i.assignment_id IS NOT NULL
          AND NOT EXISTS (SELECT 1 FROM revision_part n
                          WHERE n.revision_id = ? AND n.part_id = p.part_id AND n.kind = p.kind)
          AND (EXISTS (SELECT 1 FROM draft d WHERE d.variant_id = v.id AND d.part_id = p.part_id)
               OR EXISTS (SELECT 1 FROM submission s JOIN answer a ON a.submission_id = s.id
                          WHERE s.variant_id = v.id AND a.part_id = p.part_id))
        ORDER BY p.part_id""", revision.problemId(), revision.number() - 1, revision.id())
                        .map((row, statement) -> Map.entry(row.getLong(1), row.getString(2)))
                        .forEach(lost -> context.lose(
                                lost.getKey(),
                                revision.title(),
                                "Has an answer or a draft for the part “" + lost.getValue()
                                        + "”, which is gone or is now of another kind.")));
    }
}

package plim.course.regrade;

import java.util.List;
import java.util.Map;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.PreparedBatch;
import plim.course.Refusal;
import plim.course.ShortText;
import plim.course.assignments.Assignments;
import plim.course.changes.Change;
import plim.course.changes.ChangeContext;

/**
 * Takes an applied regrade back. The very marks that it replaced stand again, with their ticks and comments, and so do
 * the parts' points and the requests for review. Whatever staff or students have done since then stays.
 */
public record UndoRegrade(long regradeId, String why) implements Change {
    private record Replaced(
            long replacedId, long addedId, boolean resolvedReview, long submissionId, String partId, boolean stands) {}

    @Override
    public String apply(ChangeContext context) {
        var records = new RegradeRecords(context.database());
        Regrade regrade = records.get(context.courseId(), regradeId);
        records.obstacleToUndo(context.courseId(), regrade).ifPresent(obstacle -> {
            throw new Refusal(obstacle);
        });
        long kept = context.database().write(handle -> {
            handle.execute(
                    "UPDATE regrade SET state = 'UNDONE', reason = ?, started_by = ?, touched_at = ? WHERE id = ?",
                    ShortText.required("The reason", why, 500),
                    context.authorId(),
                    context.at(),
                    regradeId);
            restoreWeights(handle, regrade);
            return restoreMarks(handle);
        });
        new Assignments(context.database())
                .of(context.courseId()).stream()
                        .filter(assignment -> assignment.items().stream()
                                .anyMatch(item -> item.problemIds().contains(regrade.problemId())))
                        .forEach(context::rescore);
        return "The regrade is undone."
                + (kept == 0
                        ? ""
                        : kept == 1
                                ? " 1 answer has been marked since, and keeps that mark."
                                : " " + kept + " answers have been marked since, and keep those marks.");
    }

    @Override
    public String reason() {
        return "Regrade undone: " + why;
    }

    /** A later submission would have brought the new weights by itself. */
    private void restoreWeights(Handle handle, Regrade regrade) {
        PreparedBatch batch =
                handle.prepareBatch("UPDATE variant SET revision_id = ? WHERE id = ? AND revision_id = ?");
        handle.select("""
                SELECT former_revision_id, variant_id FROM regrade_weight w WHERE regrade_id = ?
                AND NOT EXISTS (SELECT 1 FROM submission s WHERE s.variant_id = w.variant_id AND s.id > w.last_submission_id)""", regradeId)
                .map((row, context) -> Map.entry(row.getLong(1), row.getLong(2)))
                .forEach(weight -> batch.add(weight.getKey(), weight.getValue(), regrade.revisionId()));
        batch.execute();
        handle.execute("DELETE FROM regrade_weight WHERE regrade_id = ?", regradeId);
    }

    /** Returns how many of the regrade's marks have been replaced in their turn. */
    private long restoreMarks(Handle handle) {
        List<Replaced> all = handle.select("""
                SELECT g.replaced_id, g.added_id, g.resolved_review, m.submission_id, m.part_id, NOT m.superseded
                FROM regrade_mark g JOIN mark m ON m.id = g.added_id WHERE g.regrade_id = ?""", regradeId)
                .map((row, context) -> new Replaced(
                        row.getLong(1),
                        row.getLong(2),
                        row.getBoolean(3),
                        row.getLong(4),
                        row.getString(5),
                        row.getBoolean(6)))
                .list();
        handle.execute("DELETE FROM regrade_mark WHERE regrade_id = ?", regradeId);
        PreparedBatch entries = handle.prepareBatch("DELETE FROM staff_mark WHERE mark_id = ?");
        PreparedBatch added = handle.prepareBatch("DELETE FROM mark WHERE id = ?");
        PreparedBatch replaced = handle.prepareBatch("UPDATE mark SET superseded = FALSE WHERE id = ?");
        PreparedBatch reviews = handle.prepareBatch(
                "UPDATE review_request SET resolved_at = NULL WHERE submission_id = ? AND part_id = ?");
        for (Replaced mark : all) {
            if (mark.stands()) {
                entries.add(mark.addedId());
                added.add(mark.addedId());
                replaced.add(mark.replacedId());
                if (mark.resolvedReview()) {
                    reviews.add(mark.submissionId(), mark.partId());
                }
            }
        }
        List.of(entries, added, replaced, reviews).forEach(PreparedBatch::execute);
        return all.stream().filter(mark -> !mark.stands()).count();
    }
}

package plim.course.regrade;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.fraction.BigFraction;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.PreparedBatch;
import plim.course.Points;
import plim.course.Refusal;
import plim.course.changes.ChangeContext;
import plim.course.marking.AnswerId;
import plim.course.marking.StaffMark;
import plim.course.marking.StaffMarks;
import plim.course.problems.Revision;
import plim.course.work.Answer;
import plim.course.work.Coursework;
import plim.course.work.Marks;
import plim.course.work.StoredVariant;
import plim.course.work.StudentItem;
import plim.problem.Problem;
import plim.problem.part.Status;

/** Stores the outcomes of a regrade, and its new marks. Call it in a transaction. */
final class RegradeWriter {
    private final Coursework work;
    private final Revision revision;
    private final Problem corrected;
    private final List<RegradedVariant> verdicts;
    private final Map<Long, Problem> byRevision = new HashMap<>();

    RegradeWriter(Coursework work, Revision revision, List<RegradedVariant> verdicts) {
        this.work = work;
        this.revision = revision;
        this.corrected = work.bank().problem(revision);
        this.verdicts = verdicts;
    }

    /** Replaces the regrade's outcomes. */
    void report(Handle handle, long regradeId) {
        handle.execute("DELETE FROM regrade_outcome WHERE regrade_id = ?", regradeId);
        PreparedBatch batch = handle.prepareBatch("INSERT INTO regrade_outcome VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)");
        for (RegradedVariant verdict : verdicts) {
            StudentItem studentItem = verdict.studentAnswers().studentItem();
            BigFraction was = verdict.unapplied(before(verdict)).earned();
            boolean fits = verdict.fault().isEmpty();
            BigFraction becomes = fits ? verdict.applied(corrected).earned() : was;
            BigFraction unlowered =
                    fits ? verdict.unlowered(before(verdict), corrected).earned() : was;
            if (!fits || verdict.unread() > 0 || !becomes.equals(was) || !unlowered.equals(was)) {
                batch.add(
                        regradeId,
                        studentItem.studentId(),
                        studentItem.assignment().id(),
                        studentItem.item().id(),
                        Points.exact(was),
                        Points.exact(becomes),
                        Points.exact(unlowered),
                        verdict.unread(),
                        verdict.fault());
            }
        }
        batch.execute();
        long answers = verdicts.stream()
                .flatMap(verdict -> verdict.studentAnswers().history().answers().stream())
                .filter(Answer::counted)
                .count();
        handle.execute(
                "UPDATE regrade SET done = ?, total = ?, answers = ? WHERE id = ?",
                verdicts.size(),
                verdicts.size(),
                answers,
                regradeId);
    }

    /** The variants must have been regraded under the change's lock. */
    void apply(ChangeContext context, Handle handle, long regradeId, boolean neverLower) {
        if (verdicts.stream().anyMatch(verdict -> !verdict.fault().isEmpty())) {
            throw new Refusal("The revision cannot grade every stored variant. A new dry run shows which.");
        }
        List<RegradedVariant.NewMark> marks = new ArrayList<>();
        PreparedBatch weights = handle.prepareBatch("UPDATE variant SET revision_id = ? WHERE id = ?");
        PreparedBatch formerWeights = handle.prepareBatch("INSERT INTO regrade_weight VALUES (?, ?, ?, ?)");
        for (RegradedVariant verdict : verdicts) {
            RegradedVariant.Effect effect =
                    neverLower ? verdict.unlowered(before(verdict), corrected) : verdict.applied(corrected);
            marks.addAll(effect.marks());
            StoredVariant stored = verdict.studentAnswers().stored();
            if (effect.reweighed() && stored.revisionId() != revision.id()) {
                weights.add(revision.id(), stored.id());
                formerWeights.add(
                        regradeId,
                        stored.id(),
                        stored.revisionId(),
                        verdict.studentAnswers().history().lastSubmission());
            }
        }
        weights.execute();
        formerWeights.execute();
        writeMarks(context, marks);
        recordMarks(handle, regradeId, marks, context.at());

        verdicts.stream()
                .map(verdict -> verdict.studentAnswers().studentItem().assignment())
                .distinct()
                .forEach(context::rescore);
    }

    private void writeMarks(ChangeContext context, List<RegradedVariant.NewMark> marks) {
        List<Answer> remarked = new ArrayList<>();
        Map<AnswerId, StaffMark> byStaff = new HashMap<>();
        for (RegradedVariant.NewMark each : marks) {
            StaffMark staff = each.staff();
            remarked.add(each.answer().marked(each.mark(), revision.id(), staff == null ? null : staff.markerId()));
            if (staff != null) {
                byStaff.put(AnswerId.of(each.answer()), staff);
            }
        }
        new Marks(work.database()).supersedeAll(remarked, context.at());
        new StaffMarks(work).attach(byStaff);
    }

    /** Keeps what an undo needs. An answer that is now right has nothing left to review, so its request is resolved. */
    private static void recordMarks(Handle handle, long regradeId, List<RegradedVariant.NewMark> marks, Instant at) {
        PreparedBatch replaced = handle.prepareBatch("""
                INSERT INTO regrade_mark SELECT ?, MAX(CASE WHEN superseded THEN id END), MAX(id), ?
                FROM mark WHERE submission_id = ? AND part_id = ?""");
        PreparedBatch reviews = handle.prepareBatch(
                "UPDATE review_request SET resolved_at = ? WHERE submission_id = ? AND part_id = ?");
        for (RegradedVariant.NewMark each : marks) {
            Answer answer = each.answer();
            boolean resolves =
                    answer.review() == Answer.Review.REQUESTED && each.mark().status() == Status.CORRECT;
            replaced.add(regradeId, resolves, answer.submissionId(), answer.partId());
            if (resolves) {
                reviews.add(at, answer.submissionId(), answer.partId());
            }
        }
        replaced.execute();
        reviews.execute();
        handle.execute("UPDATE regrade SET undoable = TRUE WHERE id = ?", regradeId);
    }

    private Problem before(RegradedVariant verdict) {
        return byRevision.computeIfAbsent(
                verdict.studentAnswers().stored().revisionId(),
                id -> work.bank().problem(work.bank().revision(id)));
    }
}

package plim.course.regrade;

import java.util.Map;
import org.apache.commons.math3.fraction.BigFraction;
import plim.course.Refusal;
import plim.course.changes.Change;
import plim.course.changes.ChangeContext;
import plim.course.problems.ProblemBank;
import plim.course.problems.Revision;
import plim.course.work.Coursework;

/** Applies a dry run, with the answers that came since. Its author has seen the losses that the dry run listed. */
record ApplyRegrade(
        Coursework work, long regradeId, Revision revision, RegradeRun run, boolean neverLower, String reason)
        implements Change {

    @Override
    public String apply(ChangeContext context) {

        var records = new RegradeRecords(context.database());
        requireCurrent(work.bank(), revision);
        records.advance(regradeId, Regrade.State.APPLYING, Regrade.State.APPLIED, context.at());
        Map<Long, BigFraction> shown = records.losses(regradeId);
        var writer = new RegradeWriter(work, revision, run.retake(context.at()));
        context.database().update(handle -> {
            writer.report(handle, regradeId);
            writer.apply(context, handle, regradeId, neverLower);
        });
        Map<Long, BigFraction> lost = neverLower ? Map.of() : records.losses(regradeId);
        context.alreadyShown(student ->
                lost.getOrDefault(student, BigFraction.ZERO).compareTo(shown.getOrDefault(student, BigFraction.ZERO))
                        <= 0);
        return "The regrade is applied.";
    }

    static void requireCurrent(ProblemBank bank, Revision revision) {
        if (bank.currentId(revision.problemId()) != revision.id()) {
            throw new Refusal("The problem has a newer revision than this dry run. Make a new dry run.");
        }
    }
}

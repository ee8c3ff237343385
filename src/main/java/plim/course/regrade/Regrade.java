package plim.course.regrade;

import java.time.Instant;

/**
 * One regrade of one problem, in every assignment that has it.
 *
 * @param startedBy who last set it going, by name
 * @param touchedAt when it last moved on
 * @param done how many of the {@code total} variants are graded
 * @param fault why it failed, or empty
 * @param caveat what of the revision cannot reach stored data, or empty
 * @param undoable whether what it replaced was recorded, which release 0.1.0 did not do
 */
public record Regrade(
        long id,
        long problemId,
        long revisionId,
        int revisionNumber,
        String title,
        State state,
        boolean neverLower,
        String reason,
        String startedBy,
        Instant touchedAt,
        int done,
        int total,
        int answers,
        String fault,
        String caveat,
        boolean undoable) {

    /** A regrade goes through these in order, or fails. No grade has changed in any state but APPLIED. */
    public enum State {
        TRYING,
        TRIED,
        APPLYING,
        APPLIED,
        UNDONE,
        FAILED
    }

    public boolean isRunning() {
        return state == State.TRYING || state == State.APPLYING;
    }
}

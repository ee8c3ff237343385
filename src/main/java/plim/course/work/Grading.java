package plim.course.work;

import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import plim.course.Refusal;
import plim.language.Pauses;
import plim.problem.ProblemException;
import plim.problem.part.Mark;
import plim.problem.part.Status;

/**
 * The grading of one submission. Nearly all of it is quick, and is done in the submission's transaction. Work that runs
 * long is put off: the transaction is rolled back, the work is done with no lock or connection held, and the
 * transaction runs again.
 */
final class Grading {
    /** About a tenth of a second of work. */
    private static final int PAUSES_IN_A_TRANSACTION = 100;

    private record Task(WorkState state, Map<String, String> fresh) {}

    private record Done(Task task, Map<String, Mark> marks) {}

    private static final class PutOff extends RuntimeException {
        private static final long serialVersionUID = 1;
        private final transient Task task;

        PutOff(Task task) {
            super(null, null, false, false);
            this.task = task;
        }
    }

    private @Nullable Done done;

    /** Runs a transaction that calls {@link #marks}, twice if need be. */
    <T> T around(Supplier<T> transaction) {
        try {
            return transaction.get();
        } catch (PutOff heavy) {
            done = new Done(heavy.task, atOnce(heavy.task.state(), heavy.task.fresh()));
            return transaction.get();
        }
    }

    Map<String, Mark> marks(WorkState state, Map<String, String> fresh) {
        if (done != null) {
            Task task = done.task();
            if (task.state().history().lastSubmission() != state.history().lastSubmission()) {
                // Stored now, these older answers would stand in place of the newer ones.
                throw new Refusal("You sent other answers to this problem while these were being checked, so these"
                        + " were not taken.");
            }
            boolean holds = task.state().loaded().revision().id()
                            == state.loaded().revision().id()
                    && task.fresh().equals(fresh);
            return holds ? done.marks() : atOnce(state, fresh);
        }
        if (state.window().sitting() != null) {
            // Without the lock, the collection of the student's drafts could overtake these answers.
            return atOnce(state, fresh);
        }
        var pauses = new AtomicInteger();
        return Pauses.during(
                () -> {
                    if (pauses.incrementAndGet() > PAUSES_IN_A_TRANSACTION) {
                        throw new PutOff(new Task(state, fresh));
                    }
                },
                () -> atOnce(state, fresh));
    }

    /** The marks of the new answers that are not blank, in the order of the parts. */
    static Map<String, Mark> atOnce(WorkState state, Map<String, String> fresh) {
        return atOnce(state, fresh, false);
    }

    static Map<String, Mark> atOnce(WorkState state, Map<String, String> fresh, boolean cutOff) {
        try {
            Map<String, Mark> marks = new Replay(state.loaded().variant(), state.history()).next(fresh, cutOff);
            marks.values().removeIf(mark -> mark.status() == Status.BLANK);
            return marks;
        } catch (ProblemException fault) {
            throw Variants.broken(fault);
        }
    }
}

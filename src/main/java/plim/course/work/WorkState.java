package plim.course.work;

import java.util.function.Function;
import plim.course.Refusal;
import plim.course.assignments.Window;
import plim.problem.Variant;

/** A student at a variant, with the rules as they stand now that the transaction holds the student's lock. */
record WorkState(StudentItem studentItem, Window window, StoredVariant stored, LoadedVariant loaded, History history) {

    /** Reads a form, and refuses one that was filled in for other data. */
    AnswerForm take(Function<Variant, AnswerForm> form) {
        AnswerForm entry = form.apply(loaded.variant());
        if (entry.variantId() != stored.id()) {
            throw new Refusal(
                    "You have new data for this problem since this page was opened, so these answers were not taken.");
        }
        return entry;
    }

    /** Practice has no limit on attempts. */
    boolean hasAttemptLeft(String partId) {
        return studentItem.practice() || history.hasAttemptLeft(partId, window.policy());
    }
}

package plim.course.work;

import plim.course.assignments.TimeWindow;

/** All that grading and scoring a student's answers to one problem depend on, as it was read at one time. */
record WorkState(
        StudentItem studentItem, TimeWindow window, StoredVariant stored, LoadedVariant loaded, History history) {
    /** Practice has no limit on attempts. */
    boolean hasAttemptLeft(String partId) {
        return studentItem.practice() || history.hasAttemptLeft(partId, window.policy());
    }

    /** Whether marks that were worked out in this state are still right in {@code now}. */
    boolean gradesLike(WorkState now) {
        return stored.id() == now.stored.id()
                && loaded.revision().id() == now.loaded.revision().id()
                && history.lastSubmission() == now.history.lastSubmission()
                && window.policy().equals(now.window.policy());
    }
}

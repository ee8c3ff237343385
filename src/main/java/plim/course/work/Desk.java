package plim.course.work;

import plim.course.assignments.Window;

/** A student at a variant, with the rules as they stand now that the transaction holds the student's lock. */
record Desk(Place place, Window window, StoredVariant stored, History history) {

    /** Practice has no limit on attempts. */
    boolean hasAttemptLeft(String partId) {
        return place.practice() || history.hasAttemptLeft(partId, window.policy());
    }
}

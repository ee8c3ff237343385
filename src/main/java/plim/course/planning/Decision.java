package plim.course.planning;

import java.time.Instant;
import java.util.List;
import plim.course.scores.Cause;
import plim.course.scores.GradeChange;

/**
 * An instructor's wish to change something.
 *
 * @param consented whether they have been told of its consequences, and want it still
 */
public record Decision(long personId, Instant at, boolean consented) {
    Cause because(String reason) {
        return new Cause(personId, at, reason);
    }

    /** Throws, and so rolls the transaction back, unless the instructor has consented. */
    public void require(String consequences) {
        if (!consented) {
            throw new NeedsConsent(consequences);
        }
    }

    public void requireFor(List<GradeChange> changes) {
        long students = changes.stream().map(GradeChange::studentId).distinct().count();
        if (students > 0) {
            GradeChange first = changes.get(0);
            require("This changes the scores of " + students + (students == 1 ? " student" : " students")
                    + ". For example, one score for “" + first.subject() + "” goes from " + first.was() + " to "
                    + first.became() + ".");
        }
    }
}

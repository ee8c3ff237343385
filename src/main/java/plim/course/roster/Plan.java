package plim.course.roster;

import java.util.List;
import plim.course.Enrolment;

/**
 * What importing a roster would do to a course.
 *
 * @param faults rows that cannot be read, or that contradict the accounts
 * @param absent current students whom the file does not list
 */
public record Plan(List<RowChange> changes, List<Remark> faults, List<Remark> skipped, List<Enrolment> absent) {
    /** How many people the import adds to the course or brings back. */
    public long added() {
        return changes.size() - changed() - unchanged();
    }

    public long changed() {
        return count(RowChange.Kind.CHANGED);
    }

    public long unchanged() {
        return count(RowChange.Kind.UNCHANGED);
    }

    private long count(RowChange.Kind kind) {
        return changes.stream().filter(change -> change.kind() == kind).count();
    }
}
